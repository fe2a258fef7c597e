// Reads the integers that `JSON.parse` would round. It scans the text once, knowing at each point
// which part of the parsed value it is in, and mends that value in place.
import type { Key } from '../base/schema.js';
import { own } from '../base/values.js';
import type { IsExact } from '../format/report.js';

export interface Parsed {
  readonly json: unknown;
  readonly isExact?: IsExact;
}

/** Whether a number has this integer's value, and would be written with the same digits. */
export function fitsNumber(integer: bigint, number = Number(integer)): boolean {
  return (
    Math.abs(number) < 1e21 && BigInt(number) === integer && String(number) === String(integer)
  );
}

/** `json` is what `JSON.parse` made of `text`. */
export function withExactIntegers(text: string, json: unknown): Parsed {
  const top = [json];
  // The large numbers that have a fraction or an exponent, and the keys that they lie under.
  const rounded = new Set<number>();
  const roundedKeys = new Map<unknown, Set<string>>();
  scan(text, top, (holder, key, digits, isInteger) => {
    // Where an object repeats a key, this may be a value that was dropped. If so, either it differs
    // from the one that was kept, or that one comes later and has the last word.
    const held = holder[key];
    const number = typeof held === 'bigint' ? Number(held) : held;
    const integer = isInteger ? BigInt(digits) : undefined;
    if (typeof number !== 'number' || number !== Number(integer ?? digits)) return;
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return;
    holder[key] = integer === undefined || fitsNumber(integer, number) ? number : integer;
    const keys = roundedKeys.get(holder);
    if (isInteger) keys?.delete(String(key));
    else roundedKeys.set(holder, (keys ?? new Set<string>()).add(String(key)));
    if (!isInteger) rounded.add(number);
  });

  const isExact: IsExact = (value, pathOf) => {
    if (!rounded.has(value)) return true;
    const path = [0, ...pathOf()];
    const key = path.pop() as Key;
    const holder = path.reduce<unknown>(own, top);
    // A layout of your own may have moved the value, and then its digits are not known.
    return own(holder, key) === value && !roundedKeys.get(holder)?.has(String(key));
  };
  return { json: top[0], isExact };
}

type Holder = Record<Key, unknown>;

/** An array or an object whose end has not been reached. */
interface Open {
  readonly parent: Open | undefined;
  readonly isArray: boolean;
  /** In an array, the index of the current item. In an object, where the current key begins. */
  at: number;
  /** Its parsed value, once that has been needed, or `null` if that was dropped. */
  value: Holder | null | undefined;
}

const QUOTE = 34;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const COLON = 58;
const OPEN_ARRAY = 91;
const BACKSLASH = 92;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** Calls `found` for each number in valid JSON that may be beyond 2⁵³. `top` holds the parsed value. */
function scan(
  text: string,
  top: unknown[],
  found: (holder: Holder, key: Key, digits: string, isInteger: boolean) => void,
): void {
  let open: Open = { parent: undefined, isArray: true, at: 0, value: top as unknown as Holder };
  let lastString = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      lastString = at;
      at = endOfString(text, at);
    } else if (code === COMMA) {
      if (open.isArray) open.at++;
    } else if (code === COLON) {
      open.at = lastString;
    } else if (code === MINUS || isDigit(code)) {
      const endOfDigits = skipDigits(text, at + 1);
      const endOfFraction =
        text.charCodeAt(endOfDigits) === POINT ? skipDigits(text, endOfDigits + 1) : endOfDigits;
      const hasExponent = text[endOfFraction] === 'e' || text[endOfFraction] === 'E';
      const end = hasExponent ? skipDigits(text, endOfFraction + 2) : endOfFraction;
      const holder = (hasExponent || endOfDigits - at >= 16) && valueOf(open, text);
      if (holder) found(holder, keyOf(open, text), text.slice(at, end), end === endOfDigits);
      at = end - 1;
    } else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      open = { parent: open, isArray: code === OPEN_ARRAY, at: 0, value: undefined };
    } else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
      open = open.parent as Open;
    }
  }
}

/** It loops rather than recurses, because the depth has not been checked yet. */
function valueOf(open: Open, text: string): Holder | null | undefined {
  if (open.value !== undefined) return open.value;
  const unknown: Open[] = [];
  for (let link = open; link.value === undefined; link = link.parent as Open) unknown.push(link);
  for (const link of unknown.reverse()) {
    const parent = link.parent as Open;
    const value = own(parent.value, keyOf(parent, text));
    link.value = typeof value === 'object' ? (value as Holder | null) : null;
  }
  return open.value;
}

function keyOf({ isArray, at }: Open, text: string): Key {
  if (isArray) return at;
  const key = text.slice(at + 1, endOfString(text, at));
  return key.includes('\\') ? (JSON.parse(`"${key}"`) as string) : key;
}

/** Where the closing quote is, for the string that begins at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(at)) {
    at += code === BACKSLASH ? 2 : 1;
  }
  return at;
}

function skipDigits(text: string, start: number): number {
  let at = start;
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}
