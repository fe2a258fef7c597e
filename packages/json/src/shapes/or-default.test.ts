import {
  anyOf,
  copyWith,
  dataClass,
  isoDate,
  jsonDescriptor,
  listOf,
  orAbsent,
  orDefault,
  orNull,
  setOf,
} from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { codecOf } from '../classes/figures.fixture.js';
import { unchecked, unwritable } from '../fields.fixture.js';
import { checkerOf, targets } from '../json-schema/ajv.fixture.js';
import { refused, thrown } from '../shapes.fixture.js';

class Money extends dataClass({ cents: z.int() }, { title: 'Money' }) {}
class Pickup extends dataClass({}) {}
class Cart extends dataClass({
  days: orDefault(listOf(isoDate), () => []),
  tags: orDefault(setOf(z.string()), () => new Set(['new'])),
  tip: orDefault(orNull(jsonDescriptor(Money)), () => new Money({ cents: 0 })),
  fee: orDefault(jsonDescriptor(Money), () => new Money({ cents: 5 })),
  delivery: orDefault(Pickup, () => new Pickup()),
}) {}
const codec = codecOf({ cart: Cart, pickup: Pickup });
const defaults = {
  days: [],
  tags: ['new'],
  tip: { cents: 0 },
  fee: { cents: 5 },
  delivery: { type: 'pickup' },
};

test('the constructor, copyWith and decoding each get a new default, which is always written', () => {
  const full = new Cart({ days: [new Date(0)] });
  const carts = [
    new Cart(),
    copyWith(full, { days: undefined }),
    codec.decode({ type: 'cart' }, Cart),
  ];
  for (const cart of carts) expect(codec.encode(cart)).toEqual({ type: 'cart', ...defaults });
  expect(new Set(carts.map(({ days }) => days)).size).toBe(3);
});

test('null is no absence', () => {
  expect([
    new Cart({ tip: null }).tip,
    codec.decode({ type: 'cart', tip: null }, Cart).tip,
  ]).toEqual([null, null]);
  expect(refused(() => codec.decode({ type: 'cart', days: null })).issues).toMatchObject([
    { path: ['days'] },
  ]);
});

test('undefined is not written, since it would come back as the default', () => {
  const { encode } = codec.of({ n: orDefault(orAbsent(z.int()), () => 1) });
  expect(unwritable(() => encode({ n: undefined }))).toContain('read back as its default');
});

test.each(targets)(
  'the JSON Schema for %s shows it, and requires the field only of what is written',
  (target) => {
    const { input, output } = codec.of(Cart);
    const { properties } = input['~standard'].jsonSchema.input({ target });
    for (const [key, json] of Object.entries(defaults))
      expect(properties).toHaveProperty([key, 'default'], json);
    const cases = [{ type: 'cart' }, { type: 'cart', ...defaults }, { type: 'cart', fee: null }];
    expect(cases.map(checkerOf(input, target))).toEqual([true, true, false]);
    expect(cases.map(checkerOf(output, target))).toEqual([false, true, false]);
  },
);

test('a default that is no function, that throws or that does not fit is reported', () => {
  expect(() => orDefault(listOf(isoDate), unchecked([]))).toThrow(
    'a function that gives the default',
  );
  class Broken extends dataClass({
    fee: orDefault(jsonDescriptor(Money), () => new Money(unchecked({}))),
  }) {}
  expect(() => new Broken()).toThrow('Money needs the field "cents"');
  const { input } = codec.of({ n: orDefault(anyOf(z.int()), () => 0.5) });
  expect(thrown(() => input['~standard'].jsonSchema.input({ target: 'draft-07' }))).toMatchObject({
    code: 'NO_JSON_SCHEMA',
    path: ['n'],
  });
});
