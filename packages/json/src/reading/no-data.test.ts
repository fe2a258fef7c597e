import { runInNewContext } from 'node:vm';
import { copyWith, dataClass, jsonDescriptor, recordOf } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { codecOf } from '../classes/figures.fixture.js';
import { unchecked, unwritable } from '../fields.fixture.js';
import { refused } from '../shapes.fixture.js';

const q = z.string().optional();
class Search extends dataClass({ q }) {}
const byHand = {
  type: Search,
  schema: z.object({ q }),
  decode: (data: object) => new Search(data),
  encode: () => ({}),
};
const codec = codecOf({ search: Search }, { defaultTag: 'search' });
const readers = [
  codec,
  codec.of({ q }),
  codec.of(recordOf(q)),
  codec.of(jsonDescriptor(Search)),
  codecOf({ search: byHand }, { defaultTag: 'search' }),
  codecOf({ search: byHand }, { defaultTag: 'search', tag: { field: 't', content: 'c' } }),
];

describe.each<[string, unknown]>([
  ['Map', new Map([['q', 'a']])],
  ['Map', runInNewContext('new Map()')],
  ['Set', new Set()],
  ['Date', new Date(0)],
  ['Promise', Promise.resolve({ q: 'a' })],
  ['URLSearchParams', new URLSearchParams('q=a')],
  ['Headers', new Headers({ q: 'a' })],
  ['FormData', new FormData()],
  ['Uint8Array', new Uint8Array(1)],
])('a %s', (name, input) => {
  test('is not read as an object', () => {
    for (const { decode } of readers)
      expect(refused(() => decode(input)).message).toMatch(
        new RegExp(`not an instance of _?${name}`),
      );
  });

  test('is no object of fields', () => {
    const toFields = () => unchecked(input);
    const lossy = jsonDescriptor(Search, { fields: { q }, create: (f) => new Search(f), toFields });
    expect(() => new Search(unchecked(input))).toThrow('an object of its fields');
    expect(() => copyWith(new Search(), unchecked(input))).toThrow('an object of changes');
    expect(unwritable(() => codec.of(lossy).encode(new Search()))).toContain('"toFields" returned');
  });
});

test('an ordinary instance still reads', () => {
  class Query {
    get q() {
      return 'a';
    }
  }
  class Tagged {
    readonly q = 'a';
    readonly [Symbol.toStringTag] = 'Tagged';
  }
  const inputs = [
    new Query(),
    new Tagged(),
    new (class extends Query {
      get [Symbol.toStringTag]() {
        return 'Query';
      }
    })(),
    Object.assign(new Error(), { q: 'a' }),
    runInNewContext('({ q: "a" })') as object,
  ];
  expect(inputs.map((input) => codec.of(jsonDescriptor(Search)).decode(input))).toEqual(
    inputs.map(() => new Search({ q: 'a' })),
  );
});
