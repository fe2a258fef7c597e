import { fitsNumber } from './integers.js';

/** The text of a number that `JSON.stringify` would not write so that it reads back the same. */
export function oddNumberText(value: unknown, exactIntegers: boolean): string | undefined {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'number') return undefined;
  if (value === 0) return 1 / value < 0 ? '-0' : undefined;
  const size = Math.abs(value);
  const wouldBeBigint = exactIntegers && size > Number.MAX_SAFE_INTEGER && size < 1e21;
  return wouldBeBigint && !fitsNumber(BigInt(value)) ? value.toExponential() : undefined;
}

/** `JSON.stringify` for data that may hold such numbers. */
export function stringifyWithOddNumbers(
  json: unknown,
  exactIntegers: boolean,
  indent?: number | string,
  attempt = 0,
): string {
  // Each is written as a string between two marks, which then come off with their quotes.
  const mark = `#${attempt}:${Math.random().toString(36).slice(2)}#`;
  let count = 0;
  function marked(this: Record<string, unknown>, key: string, value: unknown): unknown {
    // A program may have given bigints a `toJSON`, which has run by now.
    const text = oddNumberText(typeof this[key] === 'bigint' ? this[key] : value, exactIntegers);
    if (text === undefined) return value;
    count++;
    return mark + text + mark;
  }
  const parts = JSON.stringify(json, marked, indent).split(new RegExp(`"${mark}|${mark}"`));
  // If the data happens to hold the mark too, there are more parts.
  if (parts.length === 2 * count + 1) return parts.join('');
  return stringifyWithOddNumbers(json, exactIntegers, indent, attempt + 1);
}
