import { briefly, carried, DecodeError, depthMessage } from '../base/errors.js';
import type { Key } from '../base/schema.js';
import type { Format } from '../format/format.js';
import { Members } from '../format/members.js';
import { HERE, Place } from '../format/place.js';
import { FAILED, type IsExact, Report } from '../format/report.js';
import type { Reads } from '../format/shape.js';

/** Decodes a whole input, or throws. */
export function decodeInput(
  format: Format,
  shape: Reads,
  input: unknown,
  isExact?: IsExact,
): unknown {
  const top = new Place(Members.of(format), new Report(format.maxIssues, isExact));
  try {
    const path = typeof input === 'object' && input !== null && tooDeep(input, format.maxDepth);
    const value = path
      ? top.refuse(path, depthMessage(format.maxDepth))
      : shape.read(input, top, HERE);
    if (value !== FAILED) return value;
  } catch (cause) {
    if (carried.delete(cause as object)) throw cause;
    // A getter in the input threw, or a raised depth limit let the stack overflow.
    const message = `The input cannot be read: ${briefly(cause)}`;
    throw new DecodeError([{ message, path: [] }], { cause });
  }
  throw top.report.toError();
}

/**
 * The path to the first object or array that lies more than `room` levels deep, if there is one.
 * It stops there, so neither a huge depth nor a cycle costs more than the limit.
 */
function tooDeep(value: object, room: number): Key[] | undefined {
  if (room === 0) return [];
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (typeof item !== 'object' || item === null) continue;
      const path = tooDeep(item, room - 1);
      if (path) return [index, ...path];
    }
  } else {
    for (const key in value) {
      const item = (value as Record<string, unknown>)[key];
      if (typeof item !== 'object' || item === null) continue;
      const path = tooDeep(item, room - 1);
      if (path) return [key, ...path];
    }
  }
  return undefined;
}
