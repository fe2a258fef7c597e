import { anyOf, isoDate, jsonDescriptor, listOf } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { codec, Item, shopCodec, unchecked, unwritable } from '../fields.fixture.js';
import { checkerOf, targets } from '../json-schema/ajv.fixture.js';
import { refused, thrown } from '../shapes.fixture.js';
import type { Shape } from './random.fixture.js';

const tree: Shape = {
  get x() {
    return anyOf(z.string(), tree);
  },
};
const move = { op: z.literal('move'), to: { x: z.int(), y: z.int() } };
const say = { op: z.literal('say'), text: z.string(), loud: z.boolean() };

describe('the shape that got furthest is reported', () => {
  test.each<[Shape, unknown, unknown[][], RegExp]>([
    [tree, { x: { x: { x: 1 } } }, [['x', 'x', 'x']], /\(1\) .*string.*\(2\) Expected an object/],
    [anyOf(say, move), { op: 'move', to: { x: 1 } }, [['to', 'y']], /^to.y: .*number/],
    [anyOf(move, say), { op: 'say' }, [['text'], ['loud']], /^text: /],
    [
      anyOf(move, say),
      { op: 'say', text: 1, loud: true, to: { x: 'deep' } },
      [['text']],
      /^text: /,
    ],
    [anyOf(move, say), { op: 'jump' }, [['op']], /\(1\) .*"move".*\(2\) .*"say"/],
    [
      anyOf({ a: { b: z.int() } }, { a: { c: z.int() } }),
      { a: {} },
      [['a']],
      /\(1\) b: .*\(2\) c: /,
    ],
    [anyOf({ a: z.int() }, { a: z.int(), b: z.int() }), {}, [['a']], /^a: Invalid/],
    [anyOf(z.null(), listOf(z.int())), [1, 'x'], [[1]], /^\[1\]: Invalid/],
  ])('in reading %#', (shape, json, paths, message) => {
    const error = refused(() => codec.of(shape).decode(json));
    expect(error.issues.map(({ path }) => path)).toEqual(paths);
    expect(error.message).toMatch(message);
  });

  test('in writing', () => {
    expect(thrown(() => codec.of(tree).encode({ x: { x: { x: 1 } } }))).toMatchObject({
      path: ['x', 'x', 'x'],
    });
    const bad = unchecked({ op: 'move', to: { x: 1, y: 'b' } });
    expect(unwritable(() => codec.of(anyOf(say, move)).encode(bad))).toMatch(
      /^to.y: The schema refuses/,
    );
  });
});

test('an earlier shape that would lose private state is seen', () => {
  class Price {
    readonly #currency: string;
    constructor(currency: string) {
      this.#currency = currency;
    }
    code() {
      return this.#currency;
    }
  }
  const old = jsonDescriptor(Price, { fields: {}, create: () => new Price('EUR'), readOnly: true });
  const now = jsonDescriptor(Price, {
    fields: { currency: z.string() },
    create: (f) => new Price(f.currency),
    toFields: (price) => ({ currency: price.code() }),
  });
  const { encode } = codec.of(anyOf(old, now));
  expect(encode(new Price('EUR'))).toEqual({ currency: 'EUR' });
  expect(unwritable(() => encode(new Price('USD')))).toContain('An earlier shape');
});

test("an earlier shape that would take the fallback's value is seen", () => {
  class Unknown extends Item {}
  const fallback = { type: Unknown, decode: () => new Unknown(), encode: () => ({ type: 'pen' }) };
  const { of } = shopCodec({ fallback });
  expect(of(anyOf(z.string(), Item)).encode(new Unknown())).toEqual({ type: 'pen' });
  expect(unwritable(() => of(anyOf(z.unknown(), Item)).encode(new Unknown()))).toContain(
    'An earlier shape',
  );
});

test('a shape that takes a value as it is wins over an earlier one that could convert it', () => {
  class Day extends Date {}
  const day = jsonDescriptor(Day, {
    fields: { ms: z.int() },
    create: (f) => new Day(f.ms),
    toFields: (value) => ({ ms: value.getTime() }),
  });
  expect(codec.of(anyOf(listOf(isoDate), listOf(day))).encode([new Day(0)])).toEqual([{ ms: 0 }]);
  expect(codec.of(anyOf(z.null(), isoDate)).encode(new Day(0))).toBe('1970-01-01T00:00:00.000Z');
  expect(codec.of(anyOf(z.stringbool(), z.boolean())).encode(true)).toBe(true);
  expect(codec.of(anyOf(z.stringbool(), z.int())).encode(true)).toBe('true');
});

test.each(targets)('a recursive object of shapes has a JSON Schema for %s', (target) => {
  const accepts = checkerOf(codec.of(tree), target);
  expect([{ x: { x: { x: 'a' } } }, { x: { x: { x: 1 } } }].map(accepts)).toEqual([true, false]);
});

test('and refuses a circular value', () => {
  const circle: { x: unknown } = { x: 'a' };
  circle.x = circle;
  expect(unwritable(() => codec.of(tree).encode(circle))).toContain('circular');
});

test('a schema that returns a promise is reported as such, whichever shape it is', () => {
  const slow = z.string().refine(() => Promise.resolve(true));
  expect(refused(() => codec.of(anyOf(z.number(), slow)).decode('a')).code).toBe('ASYNC_SCHEMA');
});

test('only the earlier shapes are rivals of the one that writes', () => {
  const { decode, encode } = codec.of(anyOf(z.string(), isoDate));
  expect(decode(encode('1970-01-01T00:00:00.000Z'))).toBe('1970-01-01T00:00:00.000Z');
});
