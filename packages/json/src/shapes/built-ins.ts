import { show } from '@inversify-companion/errors';
import type { JsonDescriptor } from '../base/descriptor.js';
import { Refusal } from '../base/refusal.js';
import type { Shape } from '../format/shape.js';
import { descriptorOver } from './descriptors.js';

const DATE_TIME =
  /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

const dateShape: Shape = {
  read(json, holder, at) {
    if (typeof json === 'string' && DATE_TIME.test(json) && isRealDay(json.slice(0, 10)))
      return new Date(json);
    return holder.refuse(
      at,
      `Expected a date and time with seconds and a zone, such as "2030-01-31T12:00:00Z", not ${show(json)}.`,
    );
  },
  write(value) {
    const year = (value as Date).getUTCFullYear();
    if (year >= 0 && year <= 9999) return (value as Date).toISOString();
    return new Refusal(
      Number.isNaN(year) ? 'JSON cannot hold an invalid Date.' : 'The year must be from 0 to 9999.',
    );
  },
  describe: () => ({ type: 'string', format: 'date-time', pattern: DATE_TIME.source }),
};

/** `Date` would take 30 February for a day in March. */
function isRealDay(day: string): boolean {
  return new Date(day).getUTCDate() === Number(day.slice(8));
}

/** A `Date`, stored as RFC 3339 text. It reads any time zone, and writes UTC. */
export const isoDate: JsonDescriptor<Date, Date> = /* @__PURE__ */ descriptorOver(
  Date,
  dateShape,
  (date: Date) => date,
);

const DIGITS = /^-?(?:0|[1-9]\d*)$/;

const integerShape: Shape = {
  read(json, holder, at) {
    if (typeof json === 'bigint' || (typeof json === 'string' && DIGITS.test(json)))
      return BigInt(json);
    if (typeof json !== 'number' || !Number.isInteger(json)) {
      return holder.refuse(
        at,
        `Expected an integer, or its digits in a string, not ${show(json)}.`,
      );
    }
    if (Number.isSafeInteger(json) || holder.report.isExact(json)) return BigInt(json);
    return holder.refuse(
      at,
      `${show(json)} is beyond 2⁵³, so it may have been rounded. Store its digits in a string, or ` +
        'read the text with parse() and the option "exactIntegers".',
    );
  },
  write(value, { encoding: { top } }) {
    if (!top.exactIntegers) return String(value);
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  },
  describe({ document }) {
    const text = { type: 'string', pattern: DIGITS.source };
    const isExact = document.format.exactIntegers;
    if (document.side === 'output') return isExact ? { type: 'integer' } : text;
    const safe = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
    return { anyOf: [{ type: 'integer', ...(!isExact && safe) }, text] };
  },
};

/**
 * A `bigint`. It is written as a string of digits, or as a JSON number if the codec has
 * `exactIntegers`. It reads both, but never a number that may have been rounded.
 */
export const bigInteger: JsonDescriptor<bigint, bigint> = /* @__PURE__ */ descriptorOver(
  BigInt,
  integerShape,
  (value: bigint) => value,
);
