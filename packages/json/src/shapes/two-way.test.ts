// A schema that has a way back decides the stored form.
import Big from 'big.js';
import {
  anyOf,
  dataClass,
  jsonDescriptor,
  listOf,
  mapOf,
  orAbsent,
  orNull,
  recordOf,
  setOf,
} from 'inversify-companion/json';
import { DateTime } from 'luxon';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { codec, shopCodec, unwritable } from '../fields.fixture.js';
import type { Shape } from './random.fixture.js';

const sealing = {
  decode: (text: string) => (text.startsWith('v1:') ? atob(text.slice(3)) : text),
  encode: (text: string) => `v1:${btoa(text)}`,
};
const sealed = z.codec(z.string(), z.string(), sealing);
const [PIN, SEALED] = ['1234', 'v1:MTIzNA=='];
class Card extends dataClass({ pin: sealed }) {}
const endless = (): z.ZodType =>
  z.object({ pin: sealed.optional(), next: z.lazy(() => endless()).optional() });

describe.each<[string, Shape, (pin: string) => unknown, unknown?]>([
  ['itself', sealed, (pin) => pin],
  [
    'its mini form',
    mini.object({ pin: mini.codec(mini.string(), mini.string(), sealing) }),
    (pin) => ({ pin }),
  ],
  ['z.object', z.object({ a: z.object({ pin: sealed.optional() }) }), (pin) => ({ a: { pin } })],
  ['catchall', z.object({}).catchall(sealed), (pin) => ({ pin })],
  ['z.array', z.array(sealed.nullable().default(null)).readonly(), (pin) => [pin]],
  ['z.tuple', z.tuple([z.int(), sealed]), (pin) => [1, pin]],
  ["a tuple's rest", z.tuple([z.int()], sealed), (pin) => [1, pin]],
  ['z.record', z.record(z.string(), sealed), (pin) => ({ pin })],
  ['z.union', z.union([z.int(), sealed]), (pin) => pin],
  [
    'z.intersection',
    z.object({ n: z.int() }).and(z.object({ pin: sealed })),
    (pin) => ({ n: 1, pin }),
  ],
  ['a pipe', sealed.pipe(z.string().max(9)), (pin) => pin],
  ['z.lazy', z.lazy(() => sealed), (pin) => pin],
  ['shapes', { a: listOf(recordOf(orNull(orAbsent(sealed)))) }, (pin) => ({ a: [{ pin }] })],
  ['setOf', setOf(sealed), (pin) => new Set([pin]), [SEALED]],
  ['mapOf', mapOf(sealed, sealed), (pin) => new Map([[pin, pin]]), [[SEALED, SEALED]]],
  ['anyOf', anyOf(z.int(), sealed), (pin) => pin],
  ['anyOf, before a shape that would take it', anyOf(sealed, z.string()), (pin) => pin],
  ['a data class', jsonDescriptor(Card), (pin) => new Card({ pin }), { pin: SEALED }],
])('a sealed string in %s', (_, shape, holding, json = holding(SEALED)) => {
  test.each([false, 'equal'] as const)('is never stored in clear (readBack: %s)', (readBack) => {
    const { encode, decode } = shopCodec({ readBack }).of(shape);
    expect(encode(holding(PIN))).toEqual(json);
    expect(decode(json)).toEqual(holding(PIN));
  });

  test('still opens if it was', () => {
    const inClear: unknown = JSON.parse(JSON.stringify(json).replaceAll(SEALED, PIN));
    expect(codec.of(shape).decode(inClear)).toEqual(holding(PIN));
  });
});

test('if the way back fails, nothing is written', () => {
  const throwing = z.codec(z.string(), z.string(), {
    ...sealing,
    encode() {
      throw new Error('No key');
    },
  });
  const refusing = z.codec(z.string(), z.string(), {
    ...sealing,
    encode(input, { issues }) {
      issues.push({ code: 'custom', message: 'No key', input });
      return z.NEVER;
    },
  });
  for (const schema of [throwing, refusing]) {
    for (const shape of [{ pin: schema }, anyOf({ pin: anyOf(schema, z.int()) }, z.unknown())])
      expect(unwritable(() => codec.of(shape).encode({ pin: PIN }))).toMatch(/^pin: .*No key/);
  }
});

test('a transform beside a codec is told to be a codec', () => {
  const mixed = z.object({ pin: sealed, name: z.string().transform((text) => text.trim()) });
  expect(unwritable(() => codec.of(mixed).encode({ pin: PIN, name: 'Ann' }))).toContain(
    'make each transform a z.codec too',
  );
});

test('the mini form is refused as the other is', () => {
  const short = mini.codec(mini.string(), mini.string().check(mini.maxLength(2)), sealing);
  const late = mini.codec(mini.string(), mini.string(), {
    ...sealing,
    encode: () => Promise.resolve(''),
  });
  expect(unwritable(() => codec.of(short).encode(PIN))).toContain('The schema refuses');
  expect(unwritable(() => codec.of(late).encode(PIN))).toContain('async');
});

test('the search for a way back ends, though a function makes schemas for ever', () => {
  const schema = z.union([sealed, z.lazy(endless)]);
  expect(codec.of(schema).encode(PIN)).toBe(SEALED);
});

test('a schema with no way back is never run backwards', () => {
  const schema = z.object({ name: z.string().transform((text) => text.trim()) });
  const safeEncode = vi.spyOn(schema, 'safeEncode');
  expect(codec.of(schema).encode({ name: 'Ann' })).toEqual({ name: 'Ann' });
  expect(safeEncode).not.toHaveBeenCalled();
});

describe.each([false, 'equal'] as const)('with readBack %s', (readBack) => {
  const { of } = shopCodec({ readBack });
  const decimal = z.codec(z.string(), z.instanceof(Big), {
    decode: (text) => new Big(text),
    encode: (amount) => amount.toFixed(8),
  });
  const time = z.custom<DateTime>((value) => DateTime.isDateTime(value));
  const zoned = z.codec(z.object({ ms: z.int(), zone: z.string() }), time, {
    decode: ({ ms, zone }) => DateTime.fromMillis(ms, { zone }),
    encode: (value) => ({ ms: value.toMillis(), zone: value.zoneName ?? 'utc' }),
  });

  test("big.js's toJSON has no say, and digits are not lost", () => {
    const { encode, decode } = of(decimal);
    expect(encode(new Big('0.0000001'))).toBe('0.00000010');
    expect(decode('1e-7').eq('0.0000001')).toBe(true);
    expect(unwritable(() => encode(new Big('0.123456789')))).toContain('round the value first');
  });

  test("Luxon's time keeps its zone, whatever it has cached", () => {
    const paris = DateTime.fromMillis(5000, { zone: 'Europe/Paris' });
    expect(paris.weekNumber).toBe(1);
    expect(of(zoned).encode(paris)).toEqual({ ms: 5000, zone: 'Europe/Paris' });
  });
});

test("a schema may drop a time's zone, which only readBack: 'equal' refuses, but not its moment", () => {
  const seconds = z.codec(z.int(), z.custom<DateTime>(), {
    decode: (count) => DateTime.fromSeconds(count, { zone: 'utc' }),
    encode: (value) => Math.floor(value.toSeconds()),
  });
  const inZone = (zone: string, ms = 5000) => DateTime.fromMillis(ms, { zone });
  for (const zone of ['Europe/Paris', 'Africa/Abidjan'])
    expect(codec.of(seconds).encode(inZone(zone))).toBe(5);
  for (const [readBack, value] of [
    [false, inZone('utc', 5001)],
    ['equal', inZone('Europe/Paris')],
  ] as const)
    expect(unwritable(() => shopCodec({ readBack }).of(seconds).encode(value))).toContain(
      'not the same',
    );
});
