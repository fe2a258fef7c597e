// A schema that has a way back decides the stored form.
import Big from 'big.js';
import {
  anyOf,
  dataClass,
  DecodeError,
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

test('in anyOf, a seal that reads only sealed text still comes before a shape for the old, clear text', () => {
  const strict = z.codec(z.string().startsWith('v1:'), z.string(), sealing);
  const { encode, decode } = codec.of(anyOf({ pin: strict }, { pin: z.string() }));
  expect([encode({ pin: PIN }), decode({ pin: PIN })]).toEqual([{ pin: SEALED }, { pin: PIN }]);

  const keyless = z.codec(strict.in, z.string(), {
    ...sealing,
    encode: () => expect.fail('No key'),
  });
  expect(unwritable(() => codec.of(anyOf(keyless, z.string())).encode(PIN))).toContain('No key');
});

test('what a schema throws for bad input is an issue, and the cause', () => {
  const decimal = z.codec(z.string(), z.instanceof(Big), {
    decode: (text) => new Big(text),
    encode: String,
  });
  expect(codec.of({ price: decimal }).safeDecode({ price: '1,5' })).toMatchObject({
    error: {
      code: 'DECODE_FAILED',
      issues: [
        { path: ['price'], message: expect.stringContaining('[big.js] Invalid number') as unknown },
      ],
      cause: expect.any(Error) as unknown,
    },
  });

  const teaching = z.string().transform(() => {
    throw new DecodeError([{ message: 'Write 1.5', path: [] }]);
  });
  expect(() => codec.of({ price: teaching }).decode({ price: '1,5' })).toThrow(
    /^price: Write 1.5$/,
  );
});

test('a transform beside a codec is written', () => {
  const mixed = z.object({ pin: sealed, name: z.string().transform((text) => text.trim()) });
  expect(codec.of(mixed).encode({ pin: PIN, name: 'Ann' })).toEqual({ pin: SEALED, name: 'Ann' });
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

test.each<[string, (leaf: z.ZodType) => z.ZodType]>([
  [
    'z.lazy',
    function tree(leaf): z.ZodType {
      return z.object({ leaf, kids: z.array(z.lazy(() => tree(leaf))) });
    },
  ],
  [
    'a getter',
    function tree(leaf): z.ZodType {
      return z.object({
        leaf,
        get kids() {
          return z.array(tree(leaf));
        },
      });
    },
  ],
])('a function that makes a tree by %s works, and its schema is none the worse', (_, tree) => {
  const holding = (leaf: string) => ({ leaf, kids: [{ leaf, kids: [] }] });
  for (const [leaf, stored] of [
    [z.string().transform((text) => text.trim()), PIN],
    [sealed, SEALED],
  ] as const) {
    const schema = tree(leaf);
    const { encode, decode, verify } = codec.of(schema);
    expect([verify(), encode(holding(PIN))]).toEqual([[], holding(stored)]);
    expect([decode(holding(stored)), schema.parse(holding(stored))]).toEqual([
      holding(PIN),
      holding(PIN),
    ]);
  }
});

test("a way back must keep what a value's toJSON lists, though its valueOf is the same", () => {
  class Price {
    constructor(
      readonly cents: number,
      readonly currency = 'EUR',
    ) {}
    valueOf = () => this.cents;
    toJSON = () => ({ cents: this.cents, currency: this.currency });
  }
  const { encode } = codec.of(
    z.codec(z.int(), z.instanceof(Price), {
      decode: (cents) => new Price(cents),
      encode: ({ cents }) => cents,
    }),
  );
  expect(encode(new Price(1))).toBe(1);
  expect(unwritable(() => encode(new Price(1, 'USD')))).toContain('not the same');
});

test("big.js's negative zero is written", () => {
  const decimal = z.codec(z.string(), z.instanceof(Big), {
    decode: (text) => new Big(text),
    encode: String,
  });
  expect(codec.of(decimal).encode(new Big('-0.001').round(2))).toBe('0');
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

  test('a toJSON may call the codec, whose schema writes that class', () => {
    class Cents {
      constructor(readonly count: number) {}
      toJSON(): unknown {
        return encode(this);
      }
    }
    const { encode } = of(
      z.codec(z.int(), z.instanceof(Cents), {
        decode: (count) => new Cents(count),
        encode: ({ count }) => count,
      }),
    );
    expect(JSON.stringify([new Cents(5)])).toBe('[5]');
  });

  test("Luxon's time may be stored with its offset", () => {
    const iso = z.codec(z.string(), time, {
      decode: (text) => DateTime.fromISO(text, { setZone: true }),
      encode: (value) => value.toISO() ?? '',
    });
    expect(of(iso).encode(DateTime.fromMillis(0, { zone: 'Europe/Paris' }))).toBe(
      '1970-01-01T01:00:00.000+01:00',
    );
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
