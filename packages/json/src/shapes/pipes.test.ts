// A pipe that coerces cannot be run backwards, but what it gives may be written as it is.
import { anyOf } from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { codec, unchecked } from '../fields.fixture.js';
import { thrown } from '../shapes.fixture.js';
import type { Shape } from './random.fixture.js';

const at = z.iso.datetime().pipe(z.coerce.date());
const debug = z.stringbool();
const event = z.object({ at, debug: debug.optional() });
const [time, text] = [new Date(0), '1970-01-01T00:00:00.000Z'];

test.each<[Shape, unknown, unknown]>([
  [event, { at: time }, { at: text }],
  [event, { at: time, debug: true }, { at: text, debug: 'true' }],
  [
    z.array(event.nullable()),
    [null, { at: time, debug: false }],
    [null, { at: text, debug: 'false' }],
  ],
  [z.tuple([at, debug]), [time, true], [text, 'true']],
  [
    z.record(
      z.string(),
      z.lazy(() => event),
    ),
    { a: { at: time } },
    { a: { at: text } },
  ],
])('a pipe beside a two-way schema is written: %#', (shape, value, json) => {
  const { stringify, parse } = codec.of(shape);
  expect([stringify(value), parse(JSON.stringify(json))]).toEqual([JSON.stringify(json), value]);
});

test.each([null, 'text', [], { at: 1 }, { at: time, debug: 'yes' }, { at: time, more: 1 }])(
  'and %j is still refused',
  (value) => {
    expect(thrown(() => codec.of(event).encode(unchecked(value)))).toMatchObject({
      code: 'ENCODE_FAILED',
    });
  },
);

test('anyOf tells one such value from a list of them', () => {
  const seconds = z.codec(z.int(), z.custom<Date>(), {
    decode: (count) => new Date(count * 1000),
    encode: (date) => date.getTime() / 1000,
  });
  const item = z.object({ at, until: seconds });
  const [value, json] = [
    { at: time, until: time },
    { at: text, until: 0 },
  ];
  for (const shape of [anyOf(z.array(item), item), anyOf(item, z.array(item))]) {
    expect([codec.of(shape).encode(value), codec.of(shape).encode([value])]).toEqual([
      json,
      [json],
    ]);
  }
});
