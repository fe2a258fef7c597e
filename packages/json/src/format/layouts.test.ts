import { jsonCodec, type TagLayout } from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Circle, Group, refused, shapes, thrown } from '../shapes.fixture.js';

const ids = ['circle', 'group'];
const numeric: TagLayout<{ meta: { id: number }; body: unknown }> = {
  read(json) {
    const { meta, body } = z
      .object({ meta: z.object({ id: z.number() }), body: z.unknown() })
      .parse(json);
    return { name: ids[meta.id] ?? String(meta.id), content: body, path: ['body'] };
  },
  write: (name, body) => ({ meta: { id: ids.indexOf(name) }, body }),
};
const beside = jsonCodec(shapes, { tag: { field: 't', content: 'c' } });
const wrapped = jsonCodec(shapes, { tag: { wrapper: true } });
const custom = jsonCodec(shapes, { tag: numeric });

test.each([
  [
    jsonCodec(shapes, { tag: '$kind' }),
    (name: string, content: object) => ({ $kind: name, ...content }),
    ['items', 0, 'radius'],
  ],
  [beside, (t: string, c: object) => ({ t, c }), ['c', 'items', 0, 'c', 'radius']],
  [
    wrapped,
    (name: string, content: object) => ({ [name]: content }),
    ['group', 'items', 0, 'circle', 'radius'],
  ],
  [
    custom,
    (name: string, body: object) => numeric.write(name, body),
    ['body', 'items', 0, 'body', 'radius'],
  ],
])('layout %# round-trips, and its errors know their path', ({ encode, decode }, tagged, path) => {
  const json = (radius: unknown) =>
    tagged('group', { items: [tagged('circle', { radius })], cover: null, layers: {} });
  expect(encode(new Group([new Circle(1)]))).toStrictEqual(json(1));
  expect(decode(json(1))).toStrictEqual(new Group([new Circle(1)]));
  expect(refused(() => decode(json('x'))).issues).toMatchObject([{ path }]);
});

test('an alias is read in every layout', () => {
  expect([
    beside.decode({ t: 'disc', c: { radius: 1 } }),
    wrapped.decode({ disc: { radius: 1 } }),
  ]).toStrictEqual([new Circle(1), new Circle(1)]);
});

test('each layout says what it expected', () => {
  const messageOf = (decode: (json: unknown) => unknown, json: unknown) =>
    refused(() => decode(json)).message;
  expect(messageOf(beside.decode, { c: {} })).toMatch(/^t: The tag is missing/);
  expect(messageOf(beside.decode, { t: 'circle' })).toMatch(/^c: /);
  expect(messageOf(beside.decode, 1)).toBe('Expected an object with a "t" tag, not 1.');
  expect(messageOf(wrapped.decode, { circle: {}, label: {} })).toBe(
    'Expected an object whose only key is the tag, not one with 2 keys.',
  );
  expect(messageOf(wrapped.decode, ['circle'])).toMatch(/only key is the tag, not an array/);
  expect(messageOf(wrapped.decode, { star: {} })).toMatch(/^Unknown tag "star"/);
  expect(messageOf(custom.decode, { meta: { id: 9 }, body: {} })).toMatch(
    /^meta.id: Unknown tag "9"/,
  );
  expect(messageOf(jsonCodec(shapes, { tag: 'constructor' }).decode, {})).toMatch(
    /^constructor: The tag is missing/,
  );
  expect(refused(() => custom.decode({}))).toMatchObject({
    message: expect.stringMatching(/^Cannot read the tag/) as unknown,
    cause: expect.any(z.ZodError) as unknown,
  });
});

test.each([
  1,
  null,
  {},
  { field: 'a' },
  { content: 'a' },
  { field: 'a', content: 'a' },
  { wrapper: false },
  { read: String },
  { write: String },
])('%j is no layout', (tag) => {
  expect(thrown(() => jsonCodec(shapes, { tag: tag as never }))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining('"tag"') as unknown,
  });
});
