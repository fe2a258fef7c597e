// A value with every shape's form, and the codecs that stored it in format-2.fixture.jsonl.
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import {
  anyOf,
  bigInteger,
  isoDate,
  jsonCodec,
  jsonDescriptor,
  listOf,
  mapOf,
  orAbsent,
  orNull,
  recordOf,
  setOf,
} from 'inversify-companion/json';
import { z } from 'zod';

class Note {
  constructor(
    readonly text: string,
    readonly rest: Record<string, unknown>,
  ) {}
}
class Money {
  constructor(readonly cents: bigint) {}
}
const note = jsonDescriptor(Note, {
  fields: { text: z.string() },
  otherKeys: { into: 'rest' },
  create: (f) => new Note(f.text, f.rest),
});
const money = jsonDescriptor(Money, {
  fields: { cents: bigInteger },
  create: (f) => new Money(f.cents),
});
const notes = bindDescriptors(new Container(), family('notes').with({ note: [Note, note] }));

export const codecs = (
  [
    {},
    { tag: { field: 't', content: 'c' }, tagValues: { note: 7 }, exactIntegers: true },
    { tag: { wrapper: true }, tagValues: { note: true } },
  ] as const
).map((options) =>
  jsonCodec(notes, options).of({
    dates: listOf(isoDate),
    prices: recordOf(money),
    labels: setOf(z.string()),
    byDay: mapOf(isoDate, orNull(Note)),
    either: listOf(anyOf(Note, isoDate, z.number())),
    absent: orAbsent(z.string()),
  }),
);

export const value = {
  dates: ['0000-01-01T00:00:00Z', '9999-12-31T23:59:59.999Z'].map((text) => new Date(text)),
  prices: { small: new Money(-5n), large: new Money(2n ** 64n + 1n) },
  labels: new Set(['Zoë', '東京']),
  byDay: new Map([
    [new Date(0), new Note('Hi', { later: [1, { a: null }] })],
    [new Date(1), null],
  ]),
  either: [new Note('', {}), new Date(2), -0],
};
