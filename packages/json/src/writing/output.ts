import { CompanionError } from 'inversify-companion';
import { briefly } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { Fields } from '../base/values.js';
import type { Format } from '../format/format.js';
import type { Shape } from '../format/shape.js';
import { Writer } from '../format/writer.js';
import { beyondLimit, isLonger } from '../text/bytes.js';
import { stringifyWithOddNumbers } from '../text/stringify.js';
import { Copier, isSimple } from './copy.js';
import { writeWhole } from './read-back.js';

/** Encodes a whole value into data that JSON holds whole, and that shares nothing with the value. */
export function encodeOutput(format: Format, shape: Shape, value: unknown): unknown {
  try {
    const json = writeWhole(shape, value, Writer.for(format));
    // A column that may be absent has no JSON at all.
    if (json === undefined && value === undefined) return json;
    return isFlatMember(json, shape, format) ? json : copied(json, new Copier(format, 'program'));
  } catch (cause) {
    throw failure(cause);
  }
}

export function stringifyOutput(
  format: Format,
  shape: Shape,
  value: unknown,
  indent?: number | string,
): string {
  try {
    const { exactIntegers, maxBytes } = format;
    const copier = new Copier(format, 'text');
    const written = writeWhole(shape, value, Writer.for(format));
    const json = isFlatMember(written, shape, format) ? written : copied(written, copier);
    const text = copier.hasOddNumbers
      ? stringifyWithOddNumbers(json, exactIntegers, indent)
      : JSON.stringify(json, null, indent);
    if (maxBytes === undefined || !isLonger(text, maxBytes)) return text;
    throw new Refusal(`The text is too large to be read back: ${beyondLimit(maxBytes)}`).toError();
  } catch (cause) {
    throw failure(cause);
  }
}

/** A built-in layout makes a new object. If that holds only simple values, there is nothing to check or copy. */
function isFlatMember(json: unknown, { classes }: Shape, { layout, fallback }: Format): boolean {
  if (!classes || fallback || layout.kind === 'custom' || json instanceof Refusal) return false;
  for (const key in json as Fields) if (!isSimple((json as Fields)[key])) return false;
  return true;
}

function copied(json: unknown, copier: Copier): unknown {
  const copy = json instanceof Refusal ? json : copier.copy(json);
  if (copy instanceof Refusal) throw copy.toError();
  return copy;
}

function failure(cause: unknown): CompanionError {
  if (cause instanceof CompanionError) return cause;
  return new CompanionError('ENCODE_FAILED', `Encoding failed: ${briefly(cause)}`, { cause });
}
