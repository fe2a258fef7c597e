// `codec.output` and its JSON Schema agree with `encode`.
import { dataClass, jsonDescriptor, listOf, orNull } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { codec, unchecked } from '../fields.fixture.js';
import type { Shape } from '../shapes/random.fixture.js';
import { checkerOf } from './ajv.fixture.js';

const status = z.codec(z.enum(['A', 'I']), z.enum(['active', 'inactive']), {
  decode: (code) => (code === 'A' ? 'active' : 'inactive'),
  encode: (word) => (word === 'active' ? 'A' : 'I'),
});
const euros = z.codec(z.int(), z.number().max(100), {
  decode: (cents) => cents / 100,
  encode: (amount) => Math.round(amount * 100),
});

describe('the object that encode gave', () => {
  test.each<[Shape, unknown, unknown]>([
    [{ status }, { status: 'active' }, { status: 'A' }],
    [listOf(status), ['inactive'], ['I']],
    [z.object({ price: euros }), { price: 2.5 }, { price: 250 }],
    [{ price: euros }, { price: 0.5 }, { price: 50 }],
  ])('passes output, and is not encoded twice: %#', (shape, value, json) => {
    const { encode, output } = codec.of(shape);
    const { validate } = output['~standard'];
    expect([validate(encode(value)), validate(value)]).toEqual([{ value: json }, { value: json }]);
  });

  test('passes the output of another codec for that shape', () => {
    const json = codec.of({ status }).encode({ status: 'active' });
    expect(codec.of({ status }).output['~standard'].validate(json)).toEqual({ value: json });
  });

  const offer = z.object({ price: euros });
  test.each<[string, () => Shape]>([
    ['one schema', () => offer],
    ['an object of shapes', () => ({ price: euros, note: z.string().optional() })],
    ['a z.object', () => z.object({ price: euros })],
    ['orNull', () => orNull({ price: euros })],
  ])('is not encoded again by a second codec.of(), with %s', (_, write) => {
    const json = codec.of(write()).encode({ price: 0.5 });
    const { validate } = codec.of(write()).output['~standard'];
    expect([validate(json), validate({ price: 50 })]).toEqual([
      { value: { price: 50 } },
      { value: { price: 5000 } },
    ]);
  });

  test('nor is the object that output gave', () => {
    const { validate } = codec.of({ price: euros }).output['~standard'];
    const { value } = validate({ price: 0.5 }) as { value: unknown };
    expect(validate(value)).toEqual({ value: { price: 50 } });
  });

  test('is a value to a codec that can write it', () => {
    const json = codec.of({ price: z.int() }).encode({ price: 2 });
    const { validate } = codec.of({ price: euros }).output['~standard'];
    expect(validate(json)).toEqual({ value: { price: 200 } });
  });

  test('is checked again, since it may have been changed', () => {
    const { encode, output } = codec.of({ status });
    const changed = (changes: object) =>
      output['~standard'].validate(Object.assign(encode({ status: 'active' }) as object, changes));
    expect(changed({ status: 'I' })).toEqual({ value: { status: 'I' } });
    for (const changes of [{ status: 'X' }, { password: 'secret' }])
      expect(changed(changes)).toHaveProperty('issues');
  });

  test('is read only once, even if it is then refused', () => {
    let reads = 0;
    const counted = z.string().refine(() => ++reads > 0);
    const { encode, output } = codec.of({ n: z.int(), counted });
    const json = Object.assign(encode({ n: 1, counted: 'a' }) as object, { n: 'one' });
    reads = 0;
    expect(output['~standard'].validate(json)).toHaveProperty('issues');
    expect(reads).toBe(1);
  });

  test('does not vouch for a copy, which might be an invalid value', () => {
    const { encode, output } = codec.of({ price: euros });
    const copy = structuredClone(encode({ price: 2.5 }));
    expect(output['~standard'].validate(copy)).toHaveProperty('issues');
  });
});

describe('a key that encode may leave out', () => {
  const texts = z.array(z.string());
  const tags = z.codec(texts.optional(), texts, {
    decode: (list) => list ?? [],
    encode: (list) => (list.length ? list : undefined),
  });
  class Post extends dataClass({ tags }) {}

  test.each<[string, Shape, unknown?]>([
    ['an object of shapes', { tags }],
    ['orNull', { tags: orNull(tags) }],
    ['a data class', jsonDescriptor(Post), new Post({ tags: [] })],
    ['z.object', z.object({ tags })],
    ['a default', { tags: tags.default([]) }],
    ['a default in z.object', z.object({ tags: tags.default([]) })],
    ['a prefault in z.object', z.object({ tags: tags.prefault([]) })],
  ])('is not required by the JSON Schema of output: %s', (_, shape, value = { tags: [] }) => {
    const { stringify, output } = codec.of(shape);
    expect(stringify(unchecked(value))).toBe('{}');
    expect(checkerOf(output, 'draft-07')({})).toBe(true);
  });

  test('is required if encode writes the default too', () => {
    const always = z.codec(texts.optional(), texts, {
      decode: (list) => list ?? [],
      encode: (list) => list,
    });
    expect(checkerOf(codec.of({ tags: always }).output, 'draft-07')({})).toBe(false);
  });
});
