import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { CompanionError } from 'inversify-companion';
import { anyOf, type TagLayout } from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { shopCodec } from '../fields.fixture.js';
import { Box, boxOf, builtInLayouts, calls, samples, type Shape } from './random.fixture.js';

const pairs: TagLayout<unknown> = {
  read: (json) =>
    Array.isArray(json)
      ? { name: json[0], content: json[1], path: [1] }
      : { name: undefined, content: json },
  write: (name, content) => [name, content],
};
const options = fc.record({
  tag: fc.constantFrom(...builtInLayouts, pairs),
  exactIntegers: fc.boolean(),
  tagValues: fc.constantFrom({}, { book: 1, box: true }),
});
const seeded = { seed: 20_261_220, numRuns: Number(process.env.MODEL_RUNS ?? 400) };
const { sample, object } = samples(
  fc.constantFrom('a', 'b', '__proto__', 'constructor', 'toJSON', ''),
  14,
);

/** They are held weakly, and those are freed only between turns of the event loop. */
const freeContainers = () => setImmediate();

function roundTrip(
  given: Parameters<typeof shopCodec>[0],
  fields: Record<string, Shape>,
  value: Box,
) {
  const { parse, stringify } = shopCodec(given, { box: [Box, boxOf(fields)] });
  return parse(stringify(value));
}

test(
  'every value of every shape comes back equal, in every layout',
  { tags: ['slow'], timeout: 3_600_000 },
  async () => {
    const cases = object.chain(({ shape, values }) =>
      values.map((fields) => ({ shape, value: new Box(fields) })),
    );
    const property = fc.asyncProperty(options, cases, async (given, { shape, value }) => {
      await freeContainers();
      return isDeepStrictEqual(roundTrip(given, shape, value), value);
    });
    await fc.assert(property, seeded);
  },
);

test(
  'a recursive shape runs its schemas a few times for each link, however deep',
  { tags: ['slow'], timeout: 3_600_000 },
  async () => {
    let longest = 0;
    const cases = sample.chain(({ shape, values }) => values.map((value) => ({ shape, value })));
    const property = fc.asyncProperty(options, cases, async (given, { shape, value }) => {
      await freeContainers();
      const { parse, stringify } = shopCodec(given).of(shape);
      calls.count = 0;
      const text = stringify(value);
      parse(text);
      const links = text.split(/"next"|"end"/).length - 1;
      longest = Math.max(longest, links);
      expect(calls.count).toBeLessThanOrEqual(8 * links);
    });
    await fc.assert(property, seeded);
    expect(longest).toBeGreaterThan(14);
  },
);

test(
  'any other value either comes back equal, or is refused with ENCODE_FAILED',
  { tags: ['slow'], timeout: 3_600_000 },
  async () => {
    const lossy = fc.constantFrom<Shape>(
      z.unknown(),
      z.string().trim(),
      z.coerce.string(),
      z.object({}),
      z.number().transform(Math.abs),
    );
    const cases = fc.tuple(sample, sample, lossy).chain(([first, second, third]) =>
      fc.record({
        shape: fc.constantFrom(
          first.shape,
          third,
          anyOf(first.shape, second.shape),
          anyOf(third, second.shape),
        ),
        value: fc.oneof(
          second.values,
          second.values,
          fc.constantFrom(NaN, null, new Set([1]), [undefined]),
        ),
      }),
    );
    const outcomes = { written: 0, refused: 0 };
    const property = fc.asyncProperty(options, cases, async (given, { shape, value }) => {
      await freeContainers();
      const box = new Box({ value });
      try {
        const read = roundTrip(given, { value: shape }, box);
        outcomes.written++;
        return isDeepStrictEqual(read, box);
      } catch (error) {
        outcomes.refused++;
        return (
          error instanceof CompanionError &&
          error.code === 'ENCODE_FAILED' &&
          error.path?.[0] === 'value'
        );
      }
    });
    await fc.assert(property, { ...seeded, numRuns: seeded.numRuns * 2 });
    expect(Math.min(outcomes.written, outcomes.refused)).toBeGreaterThan(100);
  },
);
