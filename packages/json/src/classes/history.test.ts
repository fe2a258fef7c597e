// The same call gives the same answer, whatever came before.
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { copyWith, dataClass, jsonDescriptor, orAbsent } from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { unchecked } from '../fields.fixture.js';
import { codecOf } from './figures.fixture.js';

type Fields = Record<string, unknown>;

/** New classes and a new codec. Most of the classes misbehave for some values only. */
function world(outside: { user?: string | undefined }, readBack: boolean | 'equal') {
  class Plain extends dataClass({
    n: z.int(),
    flag: z.boolean().default(false),
    note: z.string().optional(),
    author: z
      .string()
      .optional()
      .default(() => unchecked(outside.user)),
  }) {}
  class Clamped extends Plain {
    readonly reset = Reflect.defineProperty(this, 'n', {
      value: Math.min(this.n, 2),
      enumerable: true,
    });
  }
  class Picky extends Plain {
    constructor(fields: Fields) {
      super(unchecked(fields.flag ? fields : { ...fields, note: undefined }));
    }
  }
  class Wiping extends Plain {
    constructor(fields: Fields) {
      super(unchecked(fields));
      if (this.n > 2) Object.assign(this, { note: undefined });
    }
  }
  class Narrowed extends dataClass(Plain, { note: z.string().default('none') }) {}
  const classes = { Plain, Clamped, Picky, Wiping, Narrowed };
  return { classes, codec: codecOf(classes, { readBack }) };
}

const fields = fc.record(
  {
    n: fc.nat(4),
    flag: fc.boolean(),
    note: fc.constantFrom('a', 'b', undefined),
    author: fc.constant('bob'),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const call = fc.record({
  way: fc.constantFrom('decode', 'encode', 'new', 'copyWith'),
  type: fc.constantFrom('Plain', 'Clamped', 'Picky', 'Wiping', 'Narrowed'),
  given: fields,
  changes: fields,
  user: fc.constantFrom('ann', undefined),
});
type Call = typeof call extends fc.Arbitrary<infer Value> ? Value : never;

function outcome(
  { way, type, given, changes }: Call,
  { classes, codec }: ReturnType<typeof world>,
) {
  const make = () => new classes[type](unchecked({ ...given }));
  const ways = {
    decode: () => codec.decode({ type, ...given }),
    encode: () => codec.encode(make()),
    new: make,
    copyWith: () => copyWith(make(), unchecked(changes)),
  };
  try {
    return { entries: Object.entries(ways[way]()) };
  } catch (error) {
    return { error: String(error) };
  }
}

test(
  'each call of a random run gives what it gives on fresh classes and a fresh codec',
  { tags: ['slow'], timeout: 3_600_000 },
  async () => {
    const seen = { entries: 0, error: 0 };
    const readBacks = fc.constantFrom<boolean | 'equal'>(false, true, 'equal');
    const property = fc.asyncProperty(
      fc.array(call, { maxLength: 30, size: 'max' }),
      readBacks,
      async (calls, readBack) => {
        // Containers are held weakly, and those are freed only between turns of the event loop.
        await setImmediate();
        const outside: Parameters<typeof world>[0] = {};
        const used = world(outside, readBack);
        for (const each of calls) {
          outside.user = each.user;
          const result = outcome(each, used);
          expect(result).toEqual(outcome(each, world(outside, readBack)));
          seen['error' in result ? 'error' : 'entries']++;
        }
      },
    );
    await fc.assert(property, { seed: 24, numRuns: Number(process.env.MODEL_RUNS ?? 60) });
    expect(Math.min(seen.entries, seen.error)).toBeGreaterThan(100);
  },
);

test('a field that is declared again is refused, though it happened to be right before', () => {
  let count = 0;
  class Ticket extends dataClass({ id: z.int() }) {
    override readonly id: number = ++count;
  }
  const { decode } = codecOf({ ticket: Ticket });
  for (const id of [1, 2]) expect(decode({ type: 'ticket', id })).toMatchObject({ id });
  expect(() => decode({ type: 'ticket', id: 40 })).toThrow('did not keep');
});

test('a field that does not reach super() is missed, though a default takes its place', () => {
  class Order extends dataClass({ isGift: z.boolean(), note: z.string().default('') }) {
    constructor(fields: { isGift: boolean; note?: string }) {
      super(fields.isGift ? fields : { isGift: false });
    }
  }
  const { decode } = codecOf({}).of(jsonDescriptor(Order));
  for (const note of ['a', 'b']) expect(decode({ isGift: true, note }).note).toBe(note);
  expect(() => decode({ isGift: false, note: 'Ring twice' })).toThrow('pass them all to super()');
});

test('a constructor that computes with its argument is told to take the fields', () => {
  class Price extends dataClass({ cents: z.number() }) {
    constructor(euros: number) {
      super({ cents: euros * 100 });
    }
  }
  expect(() => codecOf({ price: Price }).decode({ type: 'price', cents: 1 })).toThrow(
    'must take one object of its fields',
  );
});

test('a constructor may make another instance of its class, with fewer fields', () => {
  class Note extends dataClass({ text: z.string(), author: orAbsent(z.string()) }) {
    readonly anonymous: Note | undefined;
    constructor(fields: { text: string; author?: string }) {
      super({ ...fields });
      this.anonymous = fields.author ? new Note({ text: fields.text }) : undefined;
    }
  }
  expect(codecOf({ note: Note }).decode({ type: 'note', text: 'Hi', author: 'Ann' })).toMatchObject(
    {
      author: 'Ann',
      anonymous: { text: 'Hi', author: undefined },
    },
  );
});

test('a default is asked for again after it has given undefined', () => {
  const outside: { user?: string } = {};
  const { Plain } = world(outside, false).classes;
  const before = new Plain({ n: 1 });
  outside.user = 'ann';
  expect([new Plain({ n: 1 }).author, copyWith(before, { n: 2 }).author]).toEqual([
    'ann',
    undefined,
  ]);
});
