import { CompanionError } from 'inversify-companion';
import { briefly } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { Format } from '../format/format.js';
import type { Shape } from '../format/shape.js';
import { beyondLimit, isLonger } from '../text/bytes.js';
import { Inspection } from './inspection.js';
import { MemberWriter } from './writer.js';

export type Writes = Pick<Shape, 'write'>;

/** Encodes a whole value into data that JSON holds whole, or throws. */
export function encodeOutput(
  format: Format,
  shape: Writes,
  value: unknown,
  inspection = new Inspection(format),
): unknown {
  try {
    const json = shape.write(value, MemberWriter.for(format));
    const refusal = json instanceof Refusal ? json : inspection.refusalOf(json);
    if (refusal) throw refusal.toError();
    return json;
  } catch (cause) {
    throw failure(cause);
  }
}

export function stringifyOutput(
  format: Format,
  shape: Writes,
  value: unknown,
  indent?: number | string,
): string {
  const inspection = new Inspection(format);
  const json = encodeOutput(format, shape, value, inspection);
  try {
    const text = inspection.textOf(json, indent);
    const { maxBytes } = format;
    if (maxBytes === undefined || !isLonger(text, maxBytes)) return text;
    throw new Refusal(`The text is too large to be read back: ${beyondLimit(maxBytes)}`).toError();
  } catch (cause) {
    throw failure(cause);
  }
}

function failure(cause: unknown): CompanionError {
  if (cause instanceof CompanionError) return cause;
  return new CompanionError('ENCODE_FAILED', `Encoding failed: ${briefly(cause)}`, { cause });
}
