// A transform, which zod cannot run backwards, in the same schema as a codec.
import fc from 'fast-check';
import { CompanionError } from 'inversify-companion';
import { anyOf, listOf } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { codec, unchecked, unwritable } from '../fields.fixture.js';
import type { Shape } from './random.fixture.js';

const [CLEAR, ENCRYPTED] = ['<pin>', 'v1:PHBpbj4='];
// Both also read clear text, so reading back cannot show that an `encode` was skipped.
const coding = {
  decode: (text: string) => (text.startsWith('v1:') ? atob(text.slice(3)) : text),
  encode: (text: string) => `v1:${btoa(text)}`,
};
const pin = z.codec(z.string(), z.string(), coding);
const boxedPin = z.codec(z.union([z.object({ ct: z.string() }), z.string()]), z.string(), {
  decode: (stored) => (typeof stored === 'string' ? stored : atob(stored.ct)),
  encode: (text) => ({ ct: btoa(text) }),
});
const name = z.string().transform((text) => text.trim());
const person = z.object({ name, pin });
const ann = (pin: string) => ({ name: 'Ann', pin });
const unlessEmpty = (value: unknown) => (value === '' ? undefined : value);
const tree: z.ZodType = z.object({ kids: z.array(z.lazy(() => tree)), name, pin });
const same = <T>(value: T): T => value;

test.each<[string, Shape, (pin: string) => unknown]>([
  ['z.object', person, ann],
  ['a refined object', person.refine((value) => value.pin === CLEAR), ann],
  ['z.looseObject', person.loose(), (pin) => ({ ...ann(pin), age: 3 })],
  ['catchall', z.object({ name }).catchall(pin), ann],
  ['z.array', z.array(person.nullable()).min(1), (pin) => [ann(pin), null]],
  ['z.tuple', z.tuple([name, pin], pin), (pin) => ['Ann', pin, pin]],
  ['z.record', z.record(z.string(), person), (pin) => ({ a: ann(pin) })],
  ['wrappers', person.default(ann('')).readonly().optional(), ann],
  ['a recursive schema', tree, (pin) => ({ ...ann(pin), kids: [{ ...ann(pin), kids: [] }] })],
  ['z.preprocess', z.preprocess(unlessEmpty, pin.optional()), same],
  ['z.preprocess around an object', z.preprocess(same, person), ann],
  ['a pipe into the codec', name.pipe(pin), same],
  [
    'a union that holds only one of them',
    z.object({ name: name.or(z.int()), pin: z.int().or(pin) }),
    ann,
  ],
  ['a key that is absent', person.extend({ old: pin.exactOptional() }), ann],
  ['anyOf', anyOf(z.int(), person, z.unknown()), ann],
  [
    'the mini form',
    mini.object({
      name: mini.transform(same),
      pin: mini.codec(mini.string(), mini.string(), coding),
    }),
    ann,
  ],
])('the codec runs, and the rest is written as it is, in %s', (_, shape, holding) => {
  const { encode, decode } = codec.of(shape);
  expect(encode(unchecked(holding(CLEAR)))).toEqual(holding(ENCRYPTED));
  expect(decode(holding(ENCRYPTED))).toEqual(holding(CLEAR));
});

test("zod's own codecs may be absent beside a transform", () => {
  const { stringify } = codec.of(z.object({ q: name, debug: z.stringbool().optional() }));
  expect(stringify({ q: 'a' })).toBe('{"q":"a"}');
  expect(stringify({ q: 'a', debug: true })).toBe('{"q":"a","debug":"true"}');
});

describe('nothing is written', () => {
  test.each<[string, Shape, unknown]>([
    ['in a union', z.union([person, z.unknown()]), ann(CLEAR)],
    ['in an intersection', z.object({ name }).and(z.object({ pin })), ann(CLEAR)],
    ['inside the codec', z.codec(name, z.string(), coding), CLEAR],
    ['in a record whose keys are encoded', z.record(pin, name), { [CLEAR]: 'Ann' }],
    [
      'after the codec, where it could move the secret to another key',
      z.looseObject({ pin: pin.optional() }).transform((it) => ({ code: it.pin ?? it.code })),
      { code: CLEAR },
    ],
  ])('for a transform %s', (_, shape, value) => {
    expect(unwritable(() => codec.of(shape).encode(unchecked(value)))).toContain(
      'make each transform a z.codec too',
    );
  });

  test.each<[unknown, RegExp]>([
    [{ name: ' Ann', pin: CLEAR }, /^\[0\]\.name: It would be read back as "Ann"/],
    [{ name: 'Ann', pin: 5 }, /^\[0\]\.pin: The schema refuses/],
    [{ name: 'Ann' }, /^\[0\]\.pin: The schema refuses/],
    [{ ...ann(CLEAR), age: 3 }, /^\[0\]\.age: It would be read back as undefined/],
  ])('for a value that would not be read back: %o', (value, message) => {
    expect(unwritable(() => codec.of(z.array(person)).encode(unchecked([value])))).toMatch(message);
  });
});

interface Sample {
  readonly schema: z.ZodType;
  readonly value: unknown;
  /** Whether a transform may lie where nothing shows that each codec would run. */
  readonly mayBeRefused?: boolean;
}

const leaves = fc.constantFrom<Sample>(
  { schema: pin, value: CLEAR },
  { schema: boxedPin, value: CLEAR },
  { schema: name, value: 'Ann' },
  { schema: z.int(), value: 1 },
);

type Join = (a: Sample, b: Sample) => [schema: z.ZodType, value: unknown];
const certain: Join[] = [
  (a, b) => [z.object({ a: a.schema, b: b.schema }), { a: a.value, b: b.value }],
  (a) => [z.looseObject({ a: a.schema, b: pin.optional() }), { a: a.value, c: 1 }],
  (a, b) => [z.object({ a: a.schema }).catchall(b.schema), { b: b.value, a: a.value }],
  (a, b) => [z.tuple([a.schema], b.schema), [a.value, b.value, b.value]],
  (a) => [z.array(a.schema.nullable()), [a.value, null]],
  (a) => [z.record(z.string(), a.schema), { a: a.value }],
  (a) => [a.schema.default(0).readonly(), a.value],
  (a) => [a.schema.optional().nonoptional().catch(0), a.value],
  (a) => [a.schema.refine(() => true), a.value],
  (a) => [z.lazy(() => a.schema), a.value],
  (a) => [z.preprocess(same, a.schema), a.value],
];
const uncertain: Join[] = [
  (a) => [z.union([z.boolean(), a.schema, z.unknown()]), a.value],
  (a, b) => [
    z.discriminatedUnion('is', [
      z.object({ is: z.literal('a'), a: a.schema }),
      z.object({ is: z.literal('b'), b: b.schema }),
    ]),
    { is: 'b', b: b.value },
  ],
  (a, b) => [z.object({ a: a.schema }).and(z.object({ b: b.schema })), { a: a.value, b: b.value }],
  (a) => [a.schema.transform(same), a.value],
  (a) => [a.schema.pipe(z.unknown()), a.value],
];

const { sample } = fc.letrec<{ sample: Sample }>((tie) => ({
  sample: fc.oneof(
    { maxDepth: 4 },
    leaves,
    ...[certain, certain, certain, uncertain].map((joins) =>
      fc.tuple(fc.constantFrom(...joins), tie('sample'), tie('sample')).map(([join, a, b]) => {
        const [schema, value] = join(a, b);
        const mayBeRefused = joins === uncertain || [a, b].some((each) => each.mayBeRefused);
        return { schema, value, mayBeRefused };
      }),
    ),
  ),
}));

test('in any tree of schemas, the clear text is never written', () => {
  let encrypted = 0;
  const property = fc.property(sample, ({ schema, value, mayBeRefused }) => {
    const { stringify, parse, output } = codec.of(listOf(schema));
    expect(JSON.stringify(output['~standard'].validate([value]))).not.toContain(CLEAR);
    let text;
    try {
      text = stringify([value]);
    } catch (error) {
      if (mayBeRefused && error instanceof CompanionError && error.code === 'ENCODE_FAILED') return;
      throw error;
    }
    expect(text).not.toContain(CLEAR);
    expect(parse(text)).toEqual([value]);
    if (text.includes(btoa(CLEAR))) encrypted++;
  });
  fc.assert(property, { seed: 20_261_224, numRuns: Number(process.env.MODEL_RUNS ?? 400) });
  expect(encrypted).toBeGreaterThan(100);
});
