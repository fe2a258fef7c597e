import { sValidator } from '@hono/standard-validator';
import fc from 'fast-check';
import { Hono } from 'hono';
import { DecodeError, jsonCodec, type JsonDescriptor } from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { z } from 'zod';
import {
  Circle,
  circle,
  codec,
  Group,
  group,
  Label,
  Shape,
  shapes,
  Shapes,
  thrown,
} from './shapes.fixture.js';

const seeded = { seed: 7946, numRuns: 300 };
const codecs = [
  codec,
  jsonCodec(shapes, { tag: { field: 'type', content: 'items' } }),
  jsonCodec(shapes, { tag: { wrapper: true } }),
];

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

test('every tree round-trips through text, in every layout', () => {
  const round = fc
    .double({ noNaN: true, noDefaultInfinity: true })
    .filter((size) => size !== 13)
    .map((size) => new Circle(size));
  const { shape } = fc.letrec<{ shape: Shape }>((tie) => ({
    shape: fc.oneof(
      { maxDepth: 4 },
      round,
      fc.json({ maxDepth: 2, stringUnit: 'binary' }).map((text) => new Label(JSON.parse(text))),
      fc
        .tuple(
          fc.array(tie('shape'), { maxLength: 3 }),
          fc.option(round),
          fc.array(fc.tuple(fc.oneof(fc.string(), fc.constant('__proto__')), tie('shape')), {
            maxLength: 2,
          }),
        )
        .map(([items, cover, layers]) => new Group(items, cover, Object.fromEntries(layers))),
    ),
  }));
  const property = fc.property(shape, fc.constantFrom(...codecs), (value, { parse, stringify }) => {
    expect(parse(new TextEncoder().encode(stringify(frozen(value))))).toStrictEqual(value);
  });
  fc.assert(property, seeded);
});

test('any JSON either decodes or throws DecodeError, and is left as it was', () => {
  const words = fc.constantFrom(
    'type',
    'circle',
    'disc',
    'group',
    'label',
    'items',
    'cover',
    'layers',
    'radius',
    '__proto__',
  );
  const { json } = fc.letrec<{ json: unknown }>((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(words, fc.nat(14), fc.jsonValue({ maxDepth: 1 })),
      fc.array(tie('json'), { maxLength: 2 }),
      fc.dictionary(words, tie('json'), { maxKeys: 3 }),
      fc.record({
        type: words,
        items: fc.array(tie('json'), { maxLength: 2 }),
        radius: tie('json'),
      }),
    ),
  }));
  const outcomes = new Set<boolean>();
  const property = fc.property(json, fc.constantFrom(...codecs), (value, { safeDecode }) => {
    const result = safeDecode(frozen(value));
    outcomes.add(result.ok);
    expect(result.ok ? result.value : result.error).toBeInstanceOf(result.ok ? Shape : DecodeError);
    // A write to the frozen input would surface as this cause.
    if (!result.ok) expect(result.error.cause).not.toBeInstanceOf(TypeError);
  });
  fc.assert(property, { ...seeded, numRuns: 2000 });
  expect(outcomes.size).toBe(2);
});

test('any bytes either parse or throw DecodeError', () => {
  fc.assert(
    fc.property(
      fc.uint8Array(),
      (bytes) => thrown(() => codec.parse(bytes)) instanceof DecodeError,
    ),
    seeded,
  );
});

test('the safe forms return bad input as a result', () => {
  expect(codec.safeParse('{"type":"circle","radius":1}')).toStrictEqual({
    ok: true,
    value: new Circle(1),
  });
  expect(codec.safeParse('{')).toMatchObject({ ok: false, error: { code: 'DECODE_FAILED' } });
  expect(codec.safeParse('{"type":"circle","radius":1}', Group).ok).toBe(false);
});

test('Hono takes the codec as a Standard Schema', async () => {
  const app = new Hono().post('/', sValidator('json', codec), (context) => {
    const shape = context.req.valid('json');
    return context.json({ isCircle: shape instanceof Circle, size: shape.size });
  });
  const post = (json: unknown) =>
    app.request('/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(json),
    });
  expect(await (await post(circle(2))).json()).toEqual({ isCircle: true, size: 2 });
  const refusal = await post(group(circle('x')));
  expect([refusal.status, await refusal.json()]).toMatchObject([
    400,
    { error: [{ path: ['items', 0, 'radius'] }] },
  ]);
  expect(codec['~standard']).toMatchObject({ version: 1, vendor: 'inversify-companion' });
});

test.each<[string, unknown, unknown]>([
  ['a registry', Shapes, {}],
  ['a registry', undefined, {}],
  ['options', shapes, 'kind'],
  ['"maxDepth"', shapes, { maxDepth: 0 }],
  ['"maxIssues"', shapes, { maxIssues: 1.5 }],
  ['"fallback"', shapes, { fallback: () => null }],
  ['"fallback"', shapes, { fallback: { type: Label, decode: String } }],
])('bad arguments are told of %s', (text, registry, options) => {
  expect(thrown(() => jsonCodec(registry as never, options as never))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(text) as unknown,
  });
});

test('the methods of `nested` work when detached', () => {
  const groups: JsonDescriptor<Group> = {
    type: Group,
    schema: z.unknown(),
    decode: (_, { list, nullable, record, using }) =>
      new Group(list('items', Shape), nullable('cover', Circle), {
        ...record('layers', Shape),
        top: using(codec).one('top', Shape),
      }),
    encode: ({ items, layers: { top } }, { encode, using }) => ({
      items: items.map(encode),
      layers: {},
      top: using(codec).encode(top),
    }),
  };
  const { encode, decode } = codec.of(groups);
  const value = new Group([new Circle(1)], null, { top: new Circle(2) });
  expect(decode(encode(value))).toStrictEqual(value);
});

test('typed gives the very same codec, also when it is detached', () => {
  for (const each of [codec, codec.list, codec.of(Circle)]) {
    const { typed } = each;
    expect((typed as () => unknown)()).toBe(each);
  }
});
