import { runInNewContext } from 'node:vm';
import { isoDate } from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { codec } from '../fields.fixture.js';
import { refused } from '../shapes.fixture.js';

const { decode, encode } = codec.of(isoDate);
const at = new Date('2026-01-27T03:44:00Z');

test.each<unknown>([
  '2026-01-27T04:44+01:00',
  '2026-01-27T03:44Z',
  '2026-01-27T04:44+01:00[Europe/Paris]',
  '2026-01-27 04:44:00+01',
  '2026-01-27 09:14:00.000000+05:30',
  '2026-01-27 09:37:28+05:53:28',
  '2026-01-27T03:44:00.000+0000',
  '2026-01-26 22:44:00 -0500',
  '2026-01-27t03:44:00,0z',
  at,
  runInNewContext(`new Date(${at.getTime()})`),
])('reads %s', (json) => {
  expect(decode(json)).toStrictEqual(at);
  expect(decode(json)).not.toBe(json);
});

test.each([
  ['0123456789', 12],
  ['5', 500],
  ['9'.repeat(40), 999],
])('reads the fraction .%s', (digits, ms) => {
  expect(decode(`2026-01-27T03:44:00.${digits}Z`).getTime()).toBe(at.getTime() + ms);
});

test.each([
  ['9999-12-31T23:59:59-05:00', '9999-12-31T23:59:59.000-05:00'],
  ['9999-12-31T23:59:59.999-23:59', '9999-12-31T23:59:59.999-23:59'],
  ['0000-01-01T00:00:00+00:30', '0000-01-01T00:30:00.000+01:00'],
])('can write %s, which UTC cannot', (text, written) => {
  expect(encode(decode(text))).toBe(written);
  expect(decode(written)).toEqual(decode(text));
});

test.each([
  ['2026-01-27T03:44:00', "depend on the machine's time zone"],
  ['2026-01-27 03:44', "depend on the machine's time zone"],
  ['2026-01-27Z', 'Expected a date and time'],
  ['2026-01-27T03:44+1', 'Expected a date and time'],
  [new Date(NaN), 'invalid Date'],
  [new Date(1e15), 'from 0 to 9999'],
])('refuses %s', (json, message) => {
  expect(refused(() => decode(json)).message).toContain(message);
});
