import {
  anyOf,
  bigInteger,
  isoDate,
  jsonDescriptor,
  listOf,
  mapOf,
  orAbsent,
  orNull,
  recordOf,
  setOf,
} from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  anOrder,
  Book,
  Bundle,
  codec,
  Item,
  Money,
  money,
  Order,
  shopCodec,
  unchecked,
  unwritable,
} from '../fields.fixture.js';
import { Circle, codec as drawings, refused } from '../shapes.fixture.js';

type Shape = Parameters<typeof codec.of>[0];
const paths = (action: () => unknown) => refused(action).issues.map(({ path }) => path);
const emma = new Book('Emma');
const EMMA = '{"type":"book","title":"Emma"}';

class Person {
  constructor(readonly hobby: Item) {}
}
const person = jsonDescriptor(Person, {
  fields: { hobby: Item },
  create: (f) => new Person(f.hobby),
});

test.each<[Shape, string, unknown]>([
  [person, `{"hobby":${EMMA}}`, new Person(emma)],
  [listOf(orNull(Book)), `[null,${EMMA}]`, [null, emma]],
  [
    { page: z.int(), items: listOf(Item) },
    `{"page":1,"items":[${EMMA}]}`,
    { page: 1, items: [emma] },
  ],
  [{ a: orAbsent(Book), constructor: orAbsent(Book) }, '{}', {}],
  [recordOf(Book), `{"__proto__":${EMMA}}`, Object.fromEntries([['__proto__', emma]])],
  [{ ['__proto__']: Book }, `{"__proto__":${EMMA}}`, Object.fromEntries([['__proto__', emma]])],
  [setOf(z.string()), '["a","b"]', new Set(['a', 'b'])],
  [mapOf(isoDate, Book), `[["1970-01-01T00:00:00.000Z",${EMMA}]]`, new Map([[new Date(0), emma]])],
  [
    listOf(anyOf(z.number(), Book, money)),
    `[1,${EMMA},{"cents":1,"currency":"EUR"}]`,
    [1, emma, new Money(1, 'EUR')],
  ],
  [anyOf(z.unknown(), Book), EMMA, emma],
  [
    { art: drawings, all: drawings.list },
    '{"art":{"type":"circle","radius":1},"all":[]}',
    { art: new Circle(1), all: [] },
  ],
  [bigInteger, '"-9007199254740993"', -9007199254740993n],
])('shape %# reads %2$s, and writes the same text', (shape, text, value) => {
  const { parse, stringify } = codec.of(shape);
  expect(parse(text)).toStrictEqual(value);
  expect(stringify(unchecked(value))).toBe(text);
});

test.each<[Shape, unknown, unknown[][]]>([
  [recordOf(z.int()), { a: 'x', b: 1, c: null }, [['a'], ['c']]],
  [setOf(Book), {}, [[]]],
  [mapOf(z.string(), z.int()), [[1, 'x'], ['a'], ['a', 1]], [[0, 0], [0, 1], [1]]],
  [
    mapOf(z.string(), z.int()),
    [
      ['a', 1],
      ['a', 2],
    ],
    [[1, 0]],
  ],
  [{ a: orNull(Book) }, {}, [['a']]],
  [{ a: orAbsent(Book) }, { a: null }, [['a']]],
  [anyOf(Book, Bundle), { type: 'order' }, [['type']]],
  [anyOf(z.unknown(), Book), { type: 'book' }, [['title']]],
])('shape %# says where bad input is', (shape, json, wanted) => {
  expect(paths(() => codec.of(shape).decode(json))).toEqual(wanted);
});

test.each<[Shape, unknown, RegExp]>([
  [listOf(Book), new Set(), /Expected an array, not an instance of Set/],
  [listOf(orAbsent(Book)), [undefined], /^\[0\]: JSON cannot hold undefined/],
  [recordOf(Book), new Map(), /Expected a plain object/],
  [setOf(Book), [], /Expected a Set, not an array/],
  [setOf(Book), new Map(), /not an instance of Map/],
  [
    mapOf(z.string(), Book),
    new Map([['a', anOrder()]]),
    /^\[0\]\[1\]: Expected an instance of Book/,
  ],
  [{ a: Book }, { a: emma, b: 1 }, /^b: The shape does not list this key/],
  [{ hobby: Book }, new Person(emma), /Expected a plain object, not an instance of Person/],
  [orNull({ ...money, schema: z.null(), encode: () => null }), new Money(1, ''), /written as null/],
  [anyOf(z.string(), isoDate), new Date(0), /An earlier shape/],
  [anyOf(z.unknown(), Book), { type: 'book', title: 'a' }, /a member's tag/],
  [anyOf(z.string(), Book), anOrder(), /an instance of Order, fits no shape/],
  [drawings, { size: 1 }, /Expected a member, not a plain object/],
  [bigInteger, 1, /Expected an instance of BigInt, not 1/],
])('shape %# does not write what would come back changed', (shape, value, message) => {
  expect(unwritable(() => codec.of(shape).encode(unchecked(value)))).toMatch(message);
});

test('anyOf says why each shape did not fit', () => {
  expect(
    refused(() => codec.of({ x: anyOf(isoDate, money, Order) }).decode({ x: { cents: 1 } }))
      .message,
  ).toMatch(
    /^x: This value fits no shape of anyOf\(\): \(1\) Expected a date.*\(2\) currency: .*\(3\) type: The tag is missing/,
  );
});

describe.each<[string, (item: Shape) => Shape, (items: unknown[]) => unknown]>([
  ['listOf', listOf, (items) => items],
  ['setOf', setOf, (items) => items],
  ['recordOf', recordOf, (items) => Object.fromEntries(items.entries())],
  ['mapOf', (item) => mapOf(z.int(), item), (items) => [...items.entries()]],
])('%s', (_, of, holding) => {
  test('stops at the cap on issues', () => {
    let tries = 0;
    const { decode } = shopCodec({ maxIssues: 5 }).of(of(z.custom(() => ++tries < 0)));
    expect(refused(() => decode(holding(Array.from({ length: 500 }, () => 0))))).toMatchObject({
      issues: { length: 5 },
      truncated: true,
    });
    expect(tries).toBe(5);
  });

  test('keeps to the limit on depth, in both directions', () => {
    const shape = of(z.unknown());
    const json = holding([[[[0]]]]);
    const shallow = shopCodec({ maxDepth: 3 }).of(shape);
    expect(refused(() => shallow.decode(json)).message).toContain('3 levels');
    expect(unwritable(() => shallow.encode(codec.of(shape).decode(json)))).toContain('3 levels');
  });
});

test('isoDate reads any zone, and nothing that is ambiguous or no real day', () => {
  const { safeDecode, decode } = codec.of(isoDate);
  expect(decode('2028-02-29T01:00:00.5+01:00')).toEqual(
    new Date(Date.UTC(2028, 1, 29, 0, 0, 0, 500)),
  );
  const bad = [
    '2030-02-30T00:00:00Z',
    '2030-13-01T00:00:00Z',
    '2030-01-01',
    '2030-01-01T00:00:00',
    '2030-01-01T24:00:00Z',
    0,
    null,
  ];
  expect(bad.filter((json) => safeDecode(json).ok)).toEqual([]);
});
