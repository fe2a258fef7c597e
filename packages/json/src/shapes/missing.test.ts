// What a schema that coerces makes of a key that is missing.
import { dataClass, jsonDescriptor, orAbsent, orNull } from 'inversify-companion/json';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { codec, unchecked } from '../fields.fixture.js';
import { refused } from '../shapes.fixture.js';
import type { Shape } from './random.fixture.js';

test.each<[string, Shape]>([
  ['z.coerce.string', z.coerce.string().min(1)],
  ['one that changes the text', z.coerce.string().toUpperCase()],
  ['one that adds to the text', z.coerce.string().transform((id) => `user:${id}`)],
  ['a nullable one', z.coerce.string().nullable()],
  ['one with a catch', z.coerce.string().catch('none')],
  ['one after an optional', z.any().optional().pipe(z.coerce.string())],
  ['orNull', orNull(z.coerce.string())],
  ['z.preprocess', z.preprocess(String, z.string())],
  ['zod/mini', mini.coerce.string()],
  ['zod 3', z3.coerce.string()],
  ['valibot', v.pipe(v.unknown(), v.transform(String))],
])('a missing key does not become the text "undefined": %s', (_, id) => {
  const { decode } = codec.of({ id });
  expect(refused(() => decode({})).issues).toEqual([
    { path: ['id'], message: expect.stringContaining('This key is missing') as unknown },
  ]);
  expect(JSON.stringify(decode({ id: 'undefined' }))).toMatch(/undefined/i);
});

test.each<[string, (text: string) => unknown]>([
  ['a list', (text) => text.split(',')],
  ['a set', (text) => new Set(text.split(','))],
  ['a map', (text) => new Map([[1, { text }]])],
  ['a key', (text) => ({ flags: { [text]: true } })],
  ['a URL', (text) => new URL(text, 'https://example.com')],
])('nor does that text reach the result inside %s', (_, change) => {
  const { decode } = codec.of({ id: z.coerce.string().transform(change) });
  expect(refused(() => decode({})).issues).toMatchObject([{ path: ['id'] }]);
  expect(decode({ id: 'undefined' })).toEqual({ id: change('undefined') });
});

test('nor beside a part that differs at each call', () => {
  let serial = 0;
  const { decode } = codec.of({
    tag: z.coerce.string().transform((name) => ({ id: ++serial, name })),
  });
  expect(refused(() => decode({})).issues).toMatchObject([{ path: ['tag'] }]);
});

test("a data class's constructor and its JSON Schema need such a key too", () => {
  class User extends dataClass({ id: z.coerce.string() }) {}
  const { decode, input } = codec.of(jsonDescriptor(User));
  expect(decode({ id: 7 })).toEqual(new User({ id: '7' }));
  expect(() => new User(unchecked({}))).toThrow('needs the field "id"');
  expect(input['~standard'].jsonSchema.input({ target: 'draft-07' }).required).toEqual(['id']);
});

test.each<[string, Shape, unknown]>([
  ['z.coerce.boolean', z.coerce.boolean(), false],
  ['an optional one', z.coerce.string().optional(), undefined],
  ['orAbsent', orAbsent(z.coerce.string()), undefined],
  ['a default', z.coerce.string().default('none'), 'none'],
  ['a default that has the word in it', z.coerce.string().default('is undefined'), 'is undefined'],
  [
    'a default that is the word',
    z.enum(['defined', 'undefined']).default('undefined'),
    'undefined',
  ],
  ['a list that is the default', z.array(z.coerce.string()).default(['undefined']), ['undefined']],
  ['a coerced default that is the word', z.coerce.string().default('undefined'), 'undefined'],
  [
    'a constant with the word',
    z.coerce.string().transform((text) => ({ ignoreUndefined: text !== 'no' })),
    { ignoreUndefined: true },
  ],
  [
    'a default before a transform',
    z.coerce
      .string()
      .default('null,undefined')
      .transform((text) => text.split(',')),
    ['null', 'undefined'],
  ],
  [
    'such a default inside a wrapper',
    z.coerce
      .string()
      .default('undefined')
      .transform((text) => [text])
      .readonly(),
    ['undefined'],
  ],
  [
    "a transform's own fallback",
    z.coerce
      .string()
      .optional()
      .transform((mode) => ({ mode: mode ?? 'undefined' })),
    { mode: 'undefined' },
  ],
  ['a prefault', z.coerce.string().prefault('undefined'), 'undefined'],
  ['a comparison', z.coerce.string().transform((text) => text === 'true'), false],
  [
    'a transform that knows the word',
    z.coerce.string().transform((text) => (text === 'undefined' ? [] : [text])),
    [],
  ],
  ['a catch that is the word', z.string().catch('undefined'), 'undefined'],
  ['z.preprocess', z.preprocess((flag) => String(flag) === 'true', z.boolean()), false],
])('any other missing key reads as its schema says: %s', (_, id, expected) => {
  expect(codec.of({ id }).decode({})).toEqual({ id: expected });
});

test("a transform's own fallback is not searched for the word", () => {
  const table = { toJSON: vi.fn() };
  const rates = z
    .string()
    .optional()
    .transform((name) => name ?? table);
  expect(codec.of({ rates }).decode({}).rates).toBe(table);
  expect(table.toJSON).not.toHaveBeenCalled();
});
