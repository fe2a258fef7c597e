import { fitsNumber } from './integers.js';

/** The text of a number that `JSON.stringify` would not write so that it reads back the same. */
export function oddNumberText(value: unknown, exactIntegers: boolean): string | undefined {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'number') return undefined;
  if (value === 0) return 1 / value < 0 ? '-0' : undefined;
  const size = Math.abs(value);
  const wouldBeBigint = exactIntegers && size > Number.MAX_SAFE_INTEGER && size < 1e21;
  return wouldBeBigint && !fitsNumber(String(value)) ? value.toExponential() : undefined;
}

/** `JSON.stringify` for data that may hold such numbers. */
export function stringifyWithOddNumbers(
  json: unknown,
  exactIntegers: boolean,
  indent?: number | string,
): string {
  const marked = (mark: string): string =>
    JSON.stringify(
      json,
      function (this: Record<string, unknown>, key, value: unknown) {
        // A program may have given bigints a `toJSON`, which has run by now.
        const text = oddNumberText(
          typeof this[key] === 'bigint' ? this[key] : value,
          exactIntegers,
        );
        return text === undefined ? value : mark + text;
      },
      indent,
    );
  // A mark that occurs nowhere in the text, so that replacing it touches nothing else.
  const unmarked = marked('');
  let mark = '#!';
  while (unmarked.includes(mark)) mark += mark;
  return marked(mark).replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1');
}
