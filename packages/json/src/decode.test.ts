import { setImmediate as tick } from 'node:timers/promises';
import { type } from 'arktype';
import { Container, inject } from 'inversify';
import { bindDescriptors, CompanionError, family, provide, start } from 'inversify-companion';
import { jsonCodec, type JsonDescriptor, type NestedDecoder } from 'inversify-companion/json';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  Circle,
  circle,
  circles,
  codec,
  codecWith,
  container,
  Group,
  group,
  Label,
  refused,
  Round,
  Shape,
  shapes,
  Shapes,
  thrown,
} from './shapes.fixture.js';

const paths = (action: () => unknown) => refused(action).issues.map(({ path }) => path);

test('the descriptor builds the instance, once, with injected services', () => {
  let built = 0;
  class Price {
    readonly #cents: number;
    constructor(
      cents: number,
      readonly currency: string,
    ) {
      built++;
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  class Prices implements JsonDescriptor<Price, { cents: number }> {
    readonly type = Price;
    readonly schema = z.strictObject({ type: z.literal('price'), cents: z.coerce.number() });
    constructor(@inject('currency') private readonly currency: string) {}
    decode({ cents }: { cents: number }) {
      return new Price(cents, this.currency);
    }
    encode({ cents }: Price) {
      return { cents };
    }
  }
  const shop = new Container();
  shop.bind('currency').toConstantValue('EUR');
  const prices = jsonCodec(
    bindDescriptors(shop, family('prices').with({ price: [Price, Prices, { aliases: ['cost'] }] })),
  );
  const price = prices.decode(Object.freeze({ type: 'cost', cents: '250' }));
  expect([price.cents, price.currency, built]).toEqual([250, 'EUR', 1]);
  expect(prices.encode(price)).toEqual({ type: 'price', cents: 250 });
});

test.each([
  ['zod', z.object({ radius: z.number(), dashes: z.array(z.number()) })],
  ['valibot', v.object({ radius: v.number(), dashes: v.array(v.number()) })],
  ['arktype', type({ radius: 'number', dashes: 'number[]' })],
])('%s validates, and its paths become plain keys', (_, schema) => {
  const typed: (typeof circles)['schema'] = schema;
  const { decode } = codecWith({ schema: typed });
  expect(decode({ ...circle(1), dashes: [] })).toStrictEqual(new Circle(1));
  expect(paths(() => decode(group({ ...circle(1), dashes: [1, 'x'] })))).toStrictEqual([
    ['items', 0, 'dashes', 1],
  ]);
  expect(
    refused(() => decode({ ...circle('x'.repeat(1e5)), dashes: [] })).message.length,
  ).toBeLessThan(400);
});

test('an expected class admits itself and its subclasses alone', () => {
  expect([codec.decode(circle(1), Circle), codec.decode(circle(1), Round)]).toStrictEqual([
    new Circle(1),
    new Circle(1),
  ]);
  expect(refused(() => codec.decode(group(), Round)).message).toBe(
    'type: The tag "group" does not belong here. Valid tags: circle.',
  );
  expect(paths(() => codec.decode({ ...group(), cover: group() }))).toEqual([['cover', 'type']]);
  expect([circle(1)].map(codec.decode)).toStrictEqual([new Circle(1)]);
});

describe('nested members', () => {
  test('may be single, absent, in arrays and in records', () => {
    const json = {
      ...group(group(circle(1))),
      cover: circle(2),
      layers: { top: { ...group(), cover: null } },
    };
    expect(codec.decode(json)).toStrictEqual(
      new Group([new Group([new Circle(1)])], new Circle(2), { top: new Group([]) }),
    );
  });

  test('report every bad item with its whole path', () => {
    const json = group(
      circle(1),
      { ...group(), layers: { 'top left': circle('x'), ok: circle(1), '': null } },
      group(7),
    );
    const error = refused(() => codec.decode(json));
    expect(error.issues.map(({ path }) => path)).toEqual([
      ['items', 1, 'layers', 'top left', 'radius'],
      ['items', 1, 'layers', ''],
      ['items', 2, 'items', 0],
    ]);
    expect(error.message.split('\n').map((line) => line.split(': ')[0])).toEqual([
      'items[1].layers["top left"].radius',
      'items[1].layers[""]',
      'items[2].items[0]',
    ]);
    expect(error).toMatchObject({ name: 'DecodeError', code: 'DECODE_FAILED', truncated: false });
    expect(error).toBeInstanceOf(CompanionError);
    expect(error).not.toHaveProperty('cause');
  });

  test('stop at the cap', () => {
    const bad = (count: number) => Array.from({ length: count }, () => circle(null));
    const capped = (json: unknown, maxIssues?: number) => {
      const { issues, truncated, message } = refused(() =>
        jsonCodec(shapes, maxIssues ? { maxIssues } : {}).decode(json),
      );
      return [issues.length, truncated, message.split('\n')[10]];
    };
    expect(capped(group(...bad(10)))).toEqual([10, false, undefined]);
    expect(capped(group(...bad(100)))).toEqual([100, false, '…and 90 more.']);
    expect(capped(group(...bad(5000)))).toEqual([100, true, '…and more.']);
    expect(capped(group(group(...bad(4))), 3)).toEqual([3, true, undefined]);
    expect(capped(group(group(...bad(2)), group(...bad(2))), 3)).toEqual([3, true, undefined]);
    const many = codecWith({ schema: z.object({ radius: z.array(z.string()) }) });
    expect(refused(() => many.decode(circle(bad(101))))).toMatchObject({
      issues: { length: 100 },
      truncated: true,
    });
  });

  test('must be in the container that was asked for', () => {
    expect(refused(() => codec.decode({ type: 'group' })).message).toBe(
      'items: Expected an array, not undefined.',
    );
    expect(refused(() => codec.decode({ ...group(), layers: [] })).message).toBe(
      'layers: Expected an object, not an array.',
    );
  });

  test('may lie at a path, and belong to another family', () => {
    const drawings: JsonDescriptor<Label> = {
      type: Label,
      schema: z.unknown(),
      decode: (_, nested) => new Label(nested.using(codec).one(['pages', 0, 'art'], Shape)),
      encode: ({ data }, nested) => ({ pages: [{ art: nested.using(codec).encode(data) }] }),
    };
    const outer = jsonCodec(
      bindDescriptors(new Container(), family('drawings').with({ drawing: [Label, drawings] })),
      { tag: 'kind' },
    );
    const json = { kind: 'drawing', pages: [{ art: circle(1) }] };
    expect(outer.decode(json).data).toStrictEqual(new Circle(1));
    expect(outer.encode(outer.decode(json))).toEqual(json);
    expect(paths(() => outer.decode({ ...json, pages: [{ art: circle('x') }] }))).toEqual([
      ['pages', 0, 'art', 'radius'],
    ]);
    expect(paths(() => outer.decode({ ...json, pages: null }))).toEqual([['pages', 0, 'art']]);
  });

  test('at the top are a list', () => {
    expect(codec.list.parse(codec.list.stringify([new Circle(1), new Label('a')]))).toStrictEqual([
      new Circle(1),
      new Label('a'),
    ]);
    expect(paths(() => codec.list.decode([circle('x'), circle(1), group()], Round))).toEqual([
      [0, 'radius'],
      [2, 'type'],
    ]);
    expect(refused(() => codec.list.decode(circle(1))).message).toBe(
      'Expected an array, not an object.',
    );
  });
});

describe('bad input', () => {
  const valid = 'Valid tags: circle, label, group.';
  test.each([
    [null, 'Expected an object with a "type" tag, not null.'],
    [undefined, 'Expected an object with a "type" tag, not undefined.'],
    [[circle(1)], 'Expected an object with a "type" tag, not an array.'],
    ['circle', 'Expected an object with a "type" tag, not "circle".'],
    [{}, `type: The tag is missing. ${valid}`],
    [{ type: 7 }, `type: The tag must be a string, not 7. ${valid}`],
    [{ type: null }, `type: The tag must be a string, not null. ${valid}`],
    [{ type: ['circle'] }, `type: The tag must be a string, not an array. ${valid}`],
    [
      { type: 'Circle' },
      `type: Unknown tag "Circle". Did you mean "circle"? Tags are case-sensitive. ${valid}`,
    ],
    [{ type: 'toString' }, `type: Unknown tag "toString". ${valid}`],
    [{ type: '__proto__' }, `type: Unknown tag "__proto__". ${valid}`],
    [{ type: 'x'.repeat(1e6) }, `type: Unknown tag "${'x'.repeat(60)}…". ${valid}`],
  ])('case %# is refused in words', (json, message) => {
    expect(refused(() => codec.decode(json)).message).toBe(message);
  });

  test('lists a few of many tags, or none', () => {
    const members = Array.from({ length: 25 }, (_, index) => {
      const described = class extends Circle {};
      return [`c${index}`, [described, { ...circles, type: described }]] as const;
    });
    const many = jsonCodec(
      bindDescriptors(new Container(), Shapes.with(Object.fromEntries(members))),
    );
    expect(refused(() => many.decode({})).message).toMatch(/c18, c19 and 5 more\.$/);
    expect(refused(() => many.decode({}, Label)).message).toMatch(/Valid tags: none\.$/);
  });

  test('that a constructor refuses keeps the cause', () => {
    const error = refused(() => codec.decode(group(circle('x'), circle(13))));
    expect(error.issues[1]).toEqual({
      message: 'Cannot build "circle": unlucky',
      path: ['items', 1],
    });
    expect(error.cause).toEqual(new RangeError('unlucky'));
    const inner = codecWith({ decode: () => codec.decode({}) });
    expect(paths(() => inner.decode(group(circle(1))))).toEqual([['items', 0, 'type']]);
  });

  test('that cannot even be read is refused too', () => {
    const cause = new Error('no peeking');
    const json = {
      get type() {
        throw cause;
      },
    };
    expect(refused(() => codec.decode(json))).toMatchObject({
      message: 'The input cannot be read: no peeking',
      cause,
      issues: [{ path: [] }],
    });
  });

  test('changes no prototype', () => {
    const text =
      '{"type":"group","items":[],"cover":null,"layers":{"__proto__":{"type":"circle","radius":1}}}';
    const decoded = codec.parse(text, Group);
    expect(Object.getPrototypeOf(decoded.layers)).toBe(Object.prototype);
    expect(codec.stringify(decoded)).toBe(text);
    expect(
      refused(() => codec.parse('{"__proto__":{"type":"circle","radius":1}}')).message,
    ).toContain('missing');
  });
});

describe('depth', () => {
  const nest = (levels: number, wrap: (inner: unknown) => unknown, core: unknown) =>
    Array.from({ length: levels }).reduce(wrap, core);
  const labelOfDepth = (levels: number) => ({
    type: 'label',
    data: nest(levels - 1, (inner) => [inner], 0),
  });

  test('is allowed up to the limit, and what is read can be written', () => {
    expect(codec.encode(codec.decode(labelOfDepth(256)))).toEqual(labelOfDepth(256));
    const error = refused(() => codec.decode(labelOfDepth(257)));
    expect(error.issues[0]?.path).toEqual(['data', ...Array.from({ length: 255 }, () => 0)]);
    expect(error.message).toMatch(
      /^data(\[0\]){19}…(\[0\]){20}: Nested more than 256 levels.*maxDepth/,
    );
    expect(jsonCodec(shapes, { maxDepth: 257 }).safeDecode(labelOfDepth(257)).ok).toBe(true);
  });

  test('of 100,000 levels or a cycle is refused, whatever the limit', () => {
    const loop = group();
    loop.items.push(loop, loop);
    const deep = nest(100_000, (inner) => group(inner), circle(1));
    for (const json of [deep, loop, labelOfDepth(100_000)])
      expect(refused(() => codec.decode(json)).message).toContain('256 levels');
    expect(refused(() => codec.parse('['.repeat(100_000) + ']'.repeat(100_000))).message).toContain(
      '256 levels',
    );
    expect(refused(() => jsonCodec(shapes, { maxDepth: 1e9 }).decode(deep)).cause).toBeInstanceOf(
      RangeError,
    );
  });
});

describe('a fallback', () => {
  class Unknown extends Shape {
    readonly size = 0;
    constructor(
      readonly raw: unknown,
      readonly tag: string,
    ) {
      super();
      if (tag === 'evil') throw new Error('not that one');
    }
  }
  const lenient = jsonCodec(shapes, {
    fallback: {
      type: Unknown,
      decode: (raw, tag) => new Unknown(raw, tag),
      encode: ({ raw }) => raw,
    },
  });
  const star = { type: 'star', points: [5, { sharp: true }] };

  test('keeps unknown members whole', () => {
    const decoded = lenient.decode(group(star, circle(1)), Group);
    expect(decoded.items).toStrictEqual([new Unknown(star, 'star'), new Circle(1)]);
    expect(lenient.encode(decoded).items).toEqual([star, circle(1)]);
    expect(lenient.decode(star)).toBeInstanceOf(Unknown);
  });

  test('excuses nothing else', () => {
    expect(
      [{}, { type: 1 }, circle('x'), { ...group(), cover: star }].map(
        (json) => lenient.safeDecode(json).ok,
      ),
    ).toEqual([false, false, false, false]);
    expect(refused(() => lenient.decode({ type: 'evil' }))).toMatchObject({
      message: 'The fallback refused "evil": not that one',
      cause: new Error('not that one'),
    });
  });
});

test('a member that is bound later works at once', () => {
  class Dot extends Circle {}
  const child = new Container({ parent: container });
  const early = jsonCodec(child.get(Shapes.registry));
  expect(early.safeDecode({ type: 'dot', radius: 0 }).ok).toBe(false);
  bindDescriptors(
    child,
    Shapes.with({ dot: [Dot, { ...circles, type: Dot, decode: () => new Dot(0) }] }),
  );
  expect(early.encode(early.decode({ type: 'dot', radius: 0 }))).toEqual({
    type: 'dot',
    radius: 0,
  });
});

test('a schema that returns a promise is named as the cause', async () => {
  for (const schema of [
    z.unknown().refine(() => Promise.resolve(true)),
    z.unknown().transform(() => Promise.resolve(1)),
    v.pipeAsync(v.unknown()),
  ]) {
    const error = refused(() => codecWith({ schema }).decode(group(null, circle(1))));
    expect(error.code).toBe('ASYNC_SCHEMA');
    expect(error.issues[1]).toMatchObject({
      path: ['items', 1],
      message: expect.stringContaining('returned a promise') as unknown,
    });
  }
  await tick();
});

test('a schema that fails without saying why is still a failure', () => {
  const schema = { '~standard': { validate: () => ({ issues: [] }) } };
  expect(refused(() => codecWith({ schema }).decode(circle(1))).issues).toEqual([
    { message: 'The schema refused it.', path: [] },
  ]);
});

describe("the program's own faults are not bad input", () => {
  test('a descriptor that is not started', async () => {
    const child = new Container({ parent: container });
    const slow = jsonCodec(
      bindDescriptors(child, Shapes.with({ circle: [Circle, provide([], () => tick(circles))] })),
    );
    expect(thrown(() => slow.safeDecode(group(circle(1))))).toMatchObject({ code: 'NOT_STARTED' });
    const asking = codecWith({ decode: () => child.get(Shapes.registry).of(Circle) });
    expect(thrown(() => asking.safeDecode(circle(1)))).toMatchObject({ code: 'NOT_STARTED' });
    await start(child);
    expect(slow.safeDecode(circle(1))).toStrictEqual({ ok: true, value: new Circle(1) });
  });

  test('a schema that drops a nested member', () => {
    const dropping = codecWith({
      decode: (_: unknown, nested: NestedDecoder) => nested.nullable('cover', Shape),
    });
    expect(() => dropping.safeDecode({ ...circle(1), cover: circle(2) })).toThrow(
      'cover: The schema dropped this value',
    );
  });

  test('a descriptor that lacks its JSON parts', () => {
    const lacking = codecWith({ schema: {}, encode: undefined });
    const fault = {
      code: 'INCOMPLETE_DESCRIPTOR',
      member: 'shapes.circle',
      missing: ['schema', 'encode'],
      message: expect.stringContaining('lacks schema, encode') as unknown,
    };
    expect(thrown(() => lacking.safeDecode(group(circle(1))))).toMatchObject(fault);
    expect(thrown(() => lacking.encode(new Circle(1)))).toMatchObject(fault);
  });

  test.each<(nested: NestedDecoder) => unknown>([
    (nested) => nested.one('radius', undefined as never),
    (nested) => nested.list<unknown>('radius', () => 1),
    (nested) => nested.list([circle(1)] as never, Shape),
    (nested) => nested.using(undefined as never),
  ])('a wrong argument %#', (misuse) => {
    const misusing = codecWith({ decode: (_: unknown, nested: NestedDecoder) => misuse(nested) });
    expect(thrown(() => misusing.safeDecode(circle(1)))).toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
    expect(thrown(() => codec.decode(circle(1), 'circle' as never))).toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
  });
});

test('past the cap, no more of a list is decoded', () => {
  const tried: number[] = [];
  const counting = codecWith({
    decode({ radius }: { radius: number }) {
      tried.push(radius);
      throw new Error('no');
    },
  });
  refused(() =>
    counting.decode(group(...Array.from({ length: 500 }, (_, index) => circle(index)))),
  );
  expect(tried).toHaveLength(100);
});

test('a cap that is reached deep inside is reported at the top', () => {
  const json = group(circle(null), group(circle(null), circle(null), circle(null)));
  expect(refused(() => jsonCodec(shapes, { maxIssues: 2 }).decode(json)).truncated).toBe(true);
});

test('a path segment of any kind becomes a key', () => {
  const issues = [{ message: 'bad', path: [{ key: 0 }, Symbol('s')] }, { message: 'bad' }];
  const odd = codecWith({ schema: { '~standard': { validate: () => ({ issues }) } } });
  expect(paths(() => odd.decode(circle(1)))).toEqual([[0, 'Symbol(s)'], []]);
});

test('the alias of a member that lost its name in a child is an unknown tag', () => {
  class Oval extends Shape {
    readonly size = 1;
  }
  const ovals = { type: Oval, schema: z.object({}), decode: () => new Oval(), encode: () => ({}) };
  const child = new Container({ parent: container });
  const { safeDecode } = jsonCodec(bindDescriptors(child, Shapes.with({ circle: [Oval, ovals] })));
  expect(safeDecode({ type: 'disc', radius: 1 })).toMatchObject({
    ok: false,
    error: {
      issues: [{ path: ['type'], message: expect.stringContaining('Unknown tag') as unknown }],
    },
  });
});
