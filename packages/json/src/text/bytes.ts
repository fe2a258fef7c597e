// Turns what `parse` is given into a string.
import { invalid } from '@inversify-companion/errors';
import { DecodeError } from '../base/errors.js';

export type Text = string | ArrayBuffer | ArrayBufferView;

/** tRPC takes any `parse` method for a validator's, and passes it parsed JSON. */
const FOR_FRAMEWORKS = 'and a framework such as tRPC takes codec.input or codec.output';

export function refuse(message: string, cause?: unknown): DecodeError {
  return new DecodeError([{ message, path: [] }], { cause });
}

export function textOf(input: unknown, maxBytes: number | undefined): string {
  const given = typeof input === 'string' ? input : bytesOf(input);
  if (maxBytes !== undefined && isLonger(given, maxBytes)) {
    throw refuse(`The input is too large: ${beyondLimit(maxBytes)}`);
  }
  return typeof given === 'string' ? given.replace(/^\uFEFF/, '') : decoded(given);
}

/** A string counts as the UTF-8 that it would be stored as: one to three bytes for each unit. */
export function isLonger(text: string | Uint8Array, maxBytes: number): boolean {
  if (text.length > maxBytes) return true;
  if (typeof text !== 'string' || text.length * 3 <= maxBytes) return false;
  return new TextEncoder().encode(text).length > maxBytes;
}

export function beyondLimit(maxBytes: number): string {
  return `it has more than ${maxBytes} bytes. If that is intended, raise the option "maxBytes".`;
}

function bytesOf(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // By its tag, since a buffer from another realm fails `instanceof`.
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]') {
    return new Uint8Array(input as ArrayBuffer);
  }
  throw invalid('parse()', `text or bytes (decode() takes parsed JSON, ${FOR_FRAMEWORKS})`, input);
}

/** JSON begins with an ASCII character, so with no byte-order mark its zero bytes tell the encoding. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  const isLittle = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if ((isLittle && c === 0 && d === 0) || (a === 0 && b === 0)) return 'UTF-32';
  if (isLittle) return 'UTF-16LE';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'UTF-16BE' : 'UTF-8';
}

function decoded(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const remedy = 'Save the file as UTF-8 or UTF-16.';
  if (encoding === 'UTF-32') {
    throw refuse(`The encoding looks like UTF-32, which is not supported. ${remedy}`);
  }
  try {
    // The decoder drops the byte-order mark.
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // Where others throw for too long a string, Chromium returns an empty one.
    if (!text && bytes.length > 3) throw new RangeError('Invalid string length');
    return text;
  } catch (cause) {
    if (isValid(bytes, encoding)) {
      throw refuse(
        `The input is too large: its ${bytes.length} bytes are more than a string can hold. ` +
          'Store it in parts, such as JSON Lines, and parse each by itself.',
        cause,
      );
    }
    const guess = encoding === 'UTF-8' ? 'a legacy code page such as Windows-1252' : 'cut short';
    throw refuse(
      `The encoding is not valid ${encoding}: the input may be ${guess}, or not text at all. ${remedy}`,
      cause,
    );
  }
}

/** Decodes in parts, so that size alone cannot make it fail. */
function isValid(bytes: Uint8Array, encoding: string): boolean {
  const PART = 2 ** 24;
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += PART) {
      decoder.decode(bytes.subarray(at, at + PART), { stream: at + PART < bytes.length });
    }
    return true;
  } catch {
    return false;
  }
}
