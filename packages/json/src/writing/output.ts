import { CompanionError } from 'inversify-companion';
import { isDate } from '../base/built-ins.js';
import { briefly } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { type Fields, hasToJson, put } from '../base/values.js';
import type { Format } from '../format/format.js';
import type { TwoWay } from '../format/shape.js';
import { beyondLimit, isLonger } from '../text/bytes.js';
import { Inspection } from './inspection.js';
import { writeWhole } from './whole.js';
import { MemberWriter } from './writer.js';

/** Encodes a whole value into data that JSON holds whole, and that shares nothing with the value. */
export function encodeOutput(format: Format, shape: TwoWay, value: unknown): unknown {
  try {
    const writer = MemberWriter.for(format);
    const json = writeWhole(shape, value, writer);
    // A column that may be absent has no JSON at all.
    if (json === undefined && value === undefined) return json;
    const inspection = new Inspection(format);
    storedOrThrown(json, inspection);
    return inspection.objects === 1 && json === writer.encoding.joined ? json : detached(json);
  } catch (cause) {
    throw failure(cause);
  }
}

export function stringifyOutput(
  format: Format,
  shape: TwoWay,
  value: unknown,
  indent?: number | string,
): string {
  try {
    const inspection = new Inspection(format);
    const json = storedOrThrown(writeWhole(shape, value, MemberWriter.for(format)), inspection);
    const text = inspection.textOf(json, indent);
    const { maxBytes } = format;
    if (maxBytes === undefined || !isLonger(text, maxBytes)) return text;
    throw new Refusal(`The text is too large to be read back: ${beyondLimit(maxBytes)}`).toError();
  } catch (cause) {
    throw failure(cause);
  }
}

function storedOrThrown(json: unknown, inspection: Inspection): unknown {
  const stored = json instanceof Refusal ? json : inspection.stored(json);
  if (stored instanceof Refusal) throw stored.toError();
  return stored;
}

/** A copy of data that has passed inspection. A `Date` stays one, since a database may want it so. */
function detached(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (hasToJson(json)) return isDate(json) ? new Date(json.getTime()) : detached(json.toJSON());
  if (Array.isArray(json)) return [...(json as unknown[])].map(detached);
  const copy: Fields = {};
  for (const key of Object.keys(json)) put(copy, key, detached((json as Fields)[key]));
  return copy;
}

function failure(cause: unknown): CompanionError {
  if (cause instanceof CompanionError) return cause;
  return new CompanionError('ENCODE_FAILED', `Encoding failed: ${briefly(cause)}`, { cause });
}
