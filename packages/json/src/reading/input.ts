import { briefly, DecodeError } from '../base/errors.js';
import type { Format } from '../format/format.js';
import { Members } from '../format/members.js';
import { HERE, Place } from '../format/place.js';
import { FAILED, Report } from '../format/report.js';
import type { Shape } from '../format/shape.js';
import { depthMessage, tooDeep } from './depth.js';
import { passing } from './passing.js';

const never = (): boolean => false;

/** Decodes a whole input, or throws. */
export function decodeInput(
  format: Format,
  shape: Pick<Shape, 'read'>,
  input: unknown,
  isExact: Report['isExact'] = never,
): unknown {
  const top = new Place(Members.of(format), new Report(format.maxIssues, isExact));
  try {
    const path = typeof input === 'object' && input !== null && tooDeep(input, format.maxDepth);
    const value = path
      ? top.refuse(path, depthMessage(format.maxDepth))
      : shape.read(input, top, HERE);
    if (value !== FAILED) return value;
  } catch (cause) {
    if (passing.delete(cause as object)) throw cause;
    // A getter in the input threw, or a raised depth limit let the stack overflow.
    const message = `The input cannot be read: ${briefly(cause)}`;
    throw new DecodeError([{ message, path: [] }], { cause });
  }
  throw top.report.toError();
}
