import { runInNewContext } from 'node:vm';
import { enableMapSet, produce } from 'immer';
import {
  isoDate,
  jsonDescriptor,
  type JsonDescriptor,
  mapOf,
  setOf,
} from 'inversify-companion/json';
import { observable } from 'mobx';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { Book, book, codec, shopCodec, unchecked, unwritable } from '../fields.fixture.js';
import type { Shape } from './random.fixture.js';

const EPOCH = '1970-01-01T00:00:00.000Z';
const foreign = (source: string): unknown => runInNewContext(source);
const bytes: JsonDescriptor<Uint8Array, string> = {
  type: Uint8Array,
  schema: z.base64(),
  decode: (text) => new Uint8Array(Buffer.from(text, 'base64')),
  encode: (value) => Buffer.from(value).toString('base64'),
};
const [set, map] = [setOf(z.int()), mapOf(z.string(), z.int())];

describe.each([false, 'equal'] as const)('with readBack %s, a built-in may be', (readBack) => {
  const { of } = shopCodec({ readBack });
  afterEach(() => vi.useRealTimers());

  test.each<[string, Shape, unknown, unknown]>([
    ['a Date of another realm', isoDate, foreign('new Date(0)'), EPOCH],
    ['a Set of another realm', set, foreign('new Set([1])'), [1]],
    ['a Map of another realm', map, foreign('new Map([["a", 1]])'), [['a', 1]]],
    ['bytes of another realm', bytes, foreign('new Uint8Array([1, 2])'), 'AQI='],
    ['a Date for a plain schema', z.coerce.date(), foreign('new Date(0)'), EPOCH],
    ['a subclass of Date', isoDate, new (class extends Date {})(0), EPOCH],
    ['a subclass of Set', set, new (class extends Set {})([1]), [1]],
    ['a Buffer', bytes, Buffer.from([1, 2]), 'AQI='],
    ["MobX's set", set, observable.set([1]), [1]],
    ["MobX's map", map, observable.map({ a: 1 }), [['a', 1]]],
  ])('%s', (_, shape, value, json) => {
    expect(of(shape).encode(value)).toEqual(json);
  });

  test("Immer's draft", () => {
    enableMapSet();
    let json;
    produce({ set: new Set([1]), map: new Map([['a', 1]]) }, (draft) => {
      draft.set.add(2);
      json = of({ set, map }).encode(draft);
    });
    expect(json).toEqual({ set: [1, 2], map: [['a', 1]] });
  });

  test('made by a fake clock', () => {
    vi.useFakeTimers({ now: 0 });
    expect(of(isoDate).encode(new Date())).toBe(EPOCH);
  });
});

test('that holds for a built-in that is a member too', () => {
  const date = jsonDescriptor(Date, {
    fields: { at: isoDate },
    create: (f) => f.at,
    toFields: (at) => ({ at }),
  });
  const at = foreign('new Date(0)') as Date;
  const { encode, of } = shopCodec({}, { date: [Date, date] });
  const byHand: JsonDescriptor<Book> = { ...book, encode: (_, nested) => nested.encode(at) };
  const json = { type: 'date', at: EPOCH };
  expect([encode(at), of(Date).encode(at), of(byHand).encode(new Book('a'))]).toEqual([
    json,
    json,
    json,
  ]);
});

test('but another kind is refused, and a class of your own stays exact', () => {
  class Day extends Date {}
  class Holiday extends Day {}
  const day = { ...isoDate, type: Day };
  for (const [shape, value] of [
    [bytes, new Int8Array(1)],
    [day, new Date(0)],
    [day, new Holiday(0)],
  ] as const) {
    expect(unwritable(() => codec.of(shape).encode(unchecked(value)))).toContain(
      'Expected an instance',
    );
  }
});
