// Reads the integers that `JSON.parse` would round.
import { type Fields, put } from '../base/values.js';

export interface Parsed {
  readonly json: unknown;
  /** Whether a number beyond 2⁵³ came from digits that it holds exactly. */
  readonly isExact?: (value: number) => boolean;
}

const SIXTEEN_DIGITS = /(?<![.\d])\d{16}/;

/** Whether a number has this integer's value, and would be written with these digits. */
export function fitsNumber(digits: string): boolean {
  const number = Number(digits);
  return String(number) === digits && BigInt(number) === BigInt(digits);
}

/** `json` is what `JSON.parse` made of `text`. It is changed in place. */
export function withExactIntegers(text: string, json: unknown): Parsed {
  if (!SIXTEEN_DIGITS.test(text)) return { json };
  const exact = new Set<number>();
  const inexact = new Set<number>();
  const top: Fields = { json };
  // In the twin, each large number is a string of its text.
  const pending = [{ values: top, twin: { json: JSON.parse(quoteLarge(text)) } as Fields }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { values, twin } = next;
    for (const key of Object.keys(values)) {
      const [value, digits] = [values[key], twin[key]];
      if (typeof value === 'object' && value) {
        pending.push({ values: value as Fields, twin: digits as Fields });
      } else if (typeof value === 'number' && typeof digits === 'string') {
        if (/[.eE]/.test(digits)) inexact.add(value);
        else if (fitsNumber(digits)) exact.add(value);
        else put(values, key, BigInt(digits));
      }
    }
  }
  return { json: top.json, isExact: (value) => exact.has(value) && !inexact.has(value) };
}

/** Puts quotes round each number beyond 2⁵³ in valid JSON. */
function quoteLarge(text: string): string {
  let isInString = false;
  return text.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') isInString = !isInString;
    const isLarge = !isInString && Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER;
    return isLarge ? `"${token}"` : token;
  });
}
