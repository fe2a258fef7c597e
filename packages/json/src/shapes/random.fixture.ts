// Random shapes, each with random values that it must be able to write.
import fc from 'fast-check';
import {
  anyOf,
  bigInteger,
  isoDate,
  jsonDescriptor,
  listOf,
  mapOf,
  orAbsent,
  orNull,
  recordOf,
  setOf,
} from 'inversify-companion/json';
import { z } from 'zod';
import { Book, Bundle, type codec, Item, Money, money } from '../fields.fixture.js';

export type Shape = Parameters<typeof codec.of>[0];
export interface Sample {
  readonly shape: Shape;
  readonly values: fc.Arbitrary<unknown>;
}

const few = { maxLength: 2 };
const books = fc.string({ minLength: 1, maxLength: 3 }).map((title) => new Book(title));
const { items } = fc.letrec<{ items: Item }>((tie) => ({
  items: fc.oneof(
    { maxDepth: 2 },
    books,
    fc.array(tie('items'), few).map((all) => new Bundle(all)),
  ),
}));
const dates = fc.date({
  min: new Date('0000-01-01T00:00:00Z'),
  max: new Date('9999-12-31T00:00:00Z'),
  noInvalidDate: true,
});
const numbers = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(-0, 2 ** 53, 2 ** 60, 1e21),
);

export const leaves: Sample[] = [
  { shape: z.string(), values: fc.string({ unit: 'binary', maxLength: 3 }) },
  { shape: z.number(), values: numbers },
  { shape: z.object({ on: z.boolean() }), values: fc.boolean().map((on) => ({ on })) },
  { shape: isoDate, values: dates },
  { shape: bigInteger, values: fc.oneof(fc.bigInt(), fc.bigInt(-9n, 9n), fc.constant(2n ** 53n)) },
  { shape: money, values: fc.integer().map((cents) => new Money(cents, 'EUR')) },
  { shape: Book, values: books },
  { shape: Item, values: items },
  {
    shape: anyOf(z.boolean(), Bundle, Book, money),
    values: fc.oneof(fc.boolean(), items, fc.constant(new Money(1, ''))),
  },
];

/** Holds any fields, so that one class can serve for every random descriptor. */
export class Box {
  constructor(readonly fields: Record<string, unknown>) {}
}
export const boxOf = (fields: Record<string, Shape>, otherKeys: 'drop' | 'refuse' = 'drop') =>
  jsonDescriptor(Box, {
    fields,
    otherKeys,
    create: (f) => new Box(f),
    toFields(box) {
      // Only the declared fields are written, so a Box of another descriptor is another class.
      if (Object.keys(box.fields).every((key) => Object.hasOwn(fields, key)))
        return box.fields as never;
      throw new Error('Not this kind of Box.');
    },
  });

/** How often the schemas of recursive shapes have been run. */
export const calls = { count: 0 };

function counted(word: string) {
  const { validate, jsonSchema, vendor } = z.literal(word)['~standard'];
  const counting = (json: unknown) => {
    calls.count++;
    return validate(json);
  };
  return { '~standard': { version: 1, vendor, jsonSchema, validate: counting } };
}

/** A chain of links of two kinds that ends in the sample. The field that tells them apart comes last. */
function chainTo({ shape, values }: Sample, maxLength: number): Sample {
  const link = (kind: string) => ({
    get next() {
      return chain;
    },
    kind: counted(kind),
  });
  const chain: Shape = anyOf(link('a'), boxOf(link('b')), { end: listOf(shape) });
  const linked = (next: unknown, isBox: boolean) =>
    isBox ? new Box({ next, kind: 'b' }) : { next, kind: 'a' };
  return {
    shape: chain,
    values: fc
      .tuple(fc.array(fc.boolean(), { maxLength, size: 'max' }), values)
      .map(([links, value]) => links.reduce(linked, { end: [value] })),
  };
}

export function samples(keys: fc.Arbitrary<string>, longestChain: number) {
  return fc.letrec<{
    sample: Sample;
    object: { shape: Record<string, Shape>; values: fc.Arbitrary<Record<string, unknown>> };
  }>((tie) => ({
    object: fc
      .uniqueArray(fc.record({ key: keys, sample: tie('sample'), isOptional: fc.boolean() }), {
        maxLength: 3,
        selector: ({ key }) => key,
      })
      .map((fields) => ({
        shape: Object.fromEntries(
          fields.map(({ key, sample, isOptional }) => [
            key,
            isOptional ? orAbsent(sample.shape) : sample.shape,
          ]),
        ),
        values: fc
          .tuple(
            ...fields.map(({ sample, isOptional }) =>
              isOptional ? fc.option(sample.values, { nil: undefined }) : sample.values,
            ),
          )
          .map((values) =>
            Object.fromEntries(
              fields.flatMap(({ key }, at) =>
                values[at] === undefined ? [] : [[key, values[at]]],
              ),
            ),
          ),
      })),
    sample: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      tie('sample').map((end) => chainTo(end, longestChain)),
      tie('object'),
      tie('object').map(({ shape, values }) => ({
        shape: boxOf(shape),
        values: values.map((fields) => new Box(fields)),
      })),
      tie('sample').chain(({ shape, values }) =>
        fc.constantFrom<Sample>(
          { shape: listOf(shape), values: fc.array(values, few) },
          { shape: orNull(shape), values: fc.option(values) },
          { shape: setOf(shape), values: fc.array(values, few).map((all) => new Set(all)) },
          {
            shape: recordOf(shape),
            values: fc.array(fc.tuple(keys, values), few).map((all) => Object.fromEntries(all)),
          },
          {
            shape: mapOf(z.string(), shape),
            values: fc.array(fc.tuple(keys, values), few).map((all) => new Map(all)),
          },
        ),
      ),
    ),
  }));
}

export const builtInLayouts = ['type', { field: 't', content: 'c' }, { wrapper: true }] as const;
