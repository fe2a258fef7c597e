import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Item, shopCodec } from '../fields.fixture.js';
import { Box, boxOf, builtInLayouts, samples } from '../shapes/random.fixture.js';
import { checkerOf, targets } from './ajv.fixture.js';

class Unknown extends Item {}
const fallback = { type: Unknown, decode: () => new Unknown(), encode: () => ({}) };
const options = fc
  .record(
    {
      tag: fc.constantFrom(...builtInLayouts),
      tagValues: fc.constant({ book: 1, box: true }),
      defaultTag: fc.constantFrom('box', 'novel'),
      fallback: fc.constant(fallback),
    },
    { requiredKeys: ['tag'] },
  )
  .filter(({ tag, defaultTag }) => !(defaultTag && typeof tag === 'object' && 'wrapper' in tag));

const words = [
  'type',
  't',
  'c',
  'a',
  'title',
  'items',
  'book',
  'novel',
  'bundle',
  'box',
  'order',
  '1',
  '',
  'other',
];
const replacements = fc.oneof(
  fc.constantFrom<unknown>(
    ...words,
    1,
    0.5,
    true,
    null,
    [],
    {},
    '2030-01-01T00:00:00Z',
    '2030-02-30T00:00:00Z',
    2 ** 60,
  ),
  fc.constantFrom<unknown>(
    { type: 'novel', title: 'a' },
    { title: 'a' },
    { t: 'pen' },
    { pen: 1 },
    { type: 'pen' },
  ),
);
const edit = fc.record({
  kind: fc.constantFrom('replace', 'remove', 'add', 'rename'),
  where: fc.nat(),
  key: fc.constantFrom(...words),
  replacement: replacements,
});
type Edit = typeof edit extends fc.Arbitrary<infer T> ? T : never;

/** A copy of some JSON, with one small change somewhere in it. */
function edited(json: unknown, { kind, where, key, replacement }: Edit): unknown {
  const top: Record<string, unknown> = { json: structuredClone(json) };
  const slots: [Record<string, unknown>, string][] = [[top, 'json']];
  for (const [holder, at] of slots) {
    const value = holder[at];
    if (typeof value !== 'object' || !value) continue;
    for (const each of Object.keys(value)) slots.push([value as typeof holder, each]);
  }
  const [holder, at] = slots[where % slots.length] ?? [top, 'json'];
  if (kind === 'replace') holder[at] = replacement;
  if (kind === 'add') holder[key] = replacement;
  if (kind === 'rename') holder[key] = holder[at];
  if (kind === 'remove' || kind === 'rename') Reflect.deleteProperty(holder, at);
  return JSON.parse(JSON.stringify(top.json ?? null));
}

test(
  'Ajv accepts just what the codec accepts, and all that it writes',
  { tags: ['slow'], timeout: 3_600_000 },
  () => {
    // Ajv's work doubles with each link of a chain.
    const cases = samples(fc.constantFrom('a', 'b', 'title'), 2).object.chain(({ shape, values }) =>
      fc.record({
        shape: fc.constant(shape),
        fields: values,
        otherKeys: fc.constantFrom('drop', 'refuse'),
      }),
    );
    const verdicts = { accepted: 0, refused: 0 };
    const property = fc.property(
      options,
      cases,
      fc.constantFrom(...targets),
      fc.array(edit, { minLength: 25, maxLength: 25 }),
      (given, { shape, fields, otherKeys }, target, edits) => {
        const codec = shopCodec(given, { box: [Box, boxOf(shape, otherKeys)] });
        const accepts = checkerOf(codec, target);
        const written: unknown = JSON.parse(codec.stringify(new Box(fields)));
        const acceptsInput = checkerOf(codec.input, target);
        const isOutput = checkerOf(codec.output, target);
        expect(
          [accepts, acceptsInput, isOutput, checkerOf(codec, target, 'output')].map((check) =>
            check(written),
          ),
        ).toEqual([true, true, true, true]);
        expect(codec.output['~standard'].validate(new Box(fields))).toEqual({
          value: codec.encode(new Box(fields)),
        });

        for (const json of edits.map((each) => edited(written, each))) {
          const result = codec.safeDecode(json);
          verdicts[result.ok ? 'accepted' : 'refused']++;
          // All that may be written is read, and both forms of the input's schema agree.
          expect([acceptsInput(json), accepts(json) || isOutput(json)]).toEqual([
            accepts(json),
            accepts(json),
          ]);
          if (accepts(json) === result.ok) continue;
          // No JSON Schema can demand that a Map's keys differ, and OpenAPI 3.0 has no tuples.
          const message = result.ok ? '' : result.error.message;
          const isInPair = target === 'openapi-3.0' && /\]\[[01]\]/.test(message);
          expect(
            isInPair || message.includes('is repeated'),
            `${JSON.stringify(json)} ${message}`,
          ).toBe(true);
        }
      },
    );
    fc.assert(property, {
      seed: 20_261_220,
      numRuns: Number(process.env.MODEL_RUNS ?? 120),
      endOnFailure: true,
    });
    expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(500);
  },
);
