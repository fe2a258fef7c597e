import { briefly } from '../base/errors.js';
import type { Format } from '../format/format.js';
import { refuse, textOf } from './bytes.js';
import { type Parsed, withExactIntegers } from './integers.js';
import { syntaxProblemIn } from './syntax.js';

export function parseText(input: unknown, { maxBytes, exactIntegers }: Format): Parsed {
  const text = textOf(input, maxBytes);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    if (!text.trim()) throw refuse('The input is empty.', cause);
    throw refuse(`The input is not JSON: ${syntaxProblemIn(text) ?? briefly(cause)}`, cause);
  }
  try {
    return exactIntegers ? withExactIntegers(text, json) : { json };
  } catch (cause) {
    throw refuse(`An integer is too large for a bigint: ${briefly(cause)}`, cause);
  }
}
