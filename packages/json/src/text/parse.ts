import { DecodeError, invalid, reasonOf } from '../errors.js';
import { hasToJson } from '../layouts.js';

export type Text = string | ArrayBuffer | ArrayBufferView;

function refuse(message: string, cause?: unknown): DecodeError {
  return new DecodeError([{ message, path: [] }], { cause });
}

export function parseText(input: Text): unknown {
  const text = typeof input === 'string' ? input.replace(/^\uFEFF/, '') : textOf(bytesOf(input));
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw refuse(
      text.trim() ? `The input is not JSON: ${reasonOf(cause)}` : 'The input is empty.',
      cause,
    );
  }
}

function bytesOf(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // By its tag, since a buffer from another realm fails `instanceof`.
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]') {
    return new Uint8Array(input as ArrayBuffer);
  }
  throw invalid('parse()', 'text or bytes (decode() takes parsed JSON)', input);
}

/** JSON begins with an ASCII character, so with no byte-order mark its zero bytes tell the encoding. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  const isLittle = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if ((isLittle && c === 0 && d === 0) || (a === 0 && b === 0)) return 'UTF-32';
  if (isLittle) return 'UTF-16LE';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'UTF-16BE' : 'UTF-8';
}

function textOf(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const remedy = 'Save the file as UTF-8 or UTF-16.';
  if (encoding === 'UTF-32')
    throw refuse(`The encoding looks like UTF-32, which is not supported. ${remedy}`);
  try {
    // The decoder drops the byte-order mark.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const guess = encoding === 'UTF-8' ? 'a legacy code page such as Windows-1252' : 'cut short';
    throw refuse(
      `The encoding is not valid ${encoding}: the input may be ${guess}, or no text at all. ${remedy}`,
      cause,
    );
  }
}

/** `JSON.stringify`, but it keeps the sign of `-0`, which `JSON.parse` reads. */
export function stringifyText(json: unknown, indent?: number | string): string {
  const text = JSON.stringify(json, null, indent);
  if (!hasNegativeZero(json)) return text;
  // A stand-in that occurs nowhere in the text, so that replacing it touches nothing else.
  let standIn = '-0!';
  while (text.includes(standIn)) standIn += standIn;
  const marked = JSON.stringify(
    json,
    (_, value: unknown) => (Object.is(value, -0) ? standIn : value),
    indent,
  );
  return marked.replaceAll(`"${standIn}"`, '-0');
}

function hasNegativeZero(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || hasToJson(value)) {
    return Object.is(value, -0);
  }
  return (Array.isArray(value) ? value : Object.values(value)).some(hasNegativeZero);
}
