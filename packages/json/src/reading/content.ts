// Runs a descriptor's schema and `decode` on a value's content.
import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import type { At } from '../base/descriptor.js';
import { briefly, passing, passOn, showInstance } from '../base/errors.js';
import type { Key } from '../base/schema.js';
import { isInstance } from '../base/values.js';
import { type AnyDescriptor, checkerOf, type Member, type Reader } from '../format/members.js';
import type { Place } from '../format/place.js';
import { FAILED, Report } from '../format/report.js';
import { incomplete } from '../format/wiring.js';
import { Nested } from './nested.js';
import { validated } from './validation.js';

/** Reads the content of a tagged value. `inside` leads from that value to its content. */
export function readContent(
  member: Member,
  content: unknown,
  holder: Place,
  at: At,
  inside: readonly Key[],
): unknown {
  try {
    const value = inside.length
      ? build(member.reader, content, holder.enter(at), inside, member, inside)
      : build(member.reader, content, holder, at, member, inside);
    if (!member.isFormer || value === FAILED || isInstance(value, member.descriptor.type))
      return value;
    throw passOn(notTheMember(member, value, holder));
  } catch (cause) {
    const fault = passing.has(cause as object) ? undefined : incomplete(holder.members, member);
    return failed(passOn(fault) ?? cause, show(member.name), holder, at);
  }
}

/** Reads a value that has no tag. */
export function readUntagged(
  descriptor: AnyDescriptor,
  json: unknown,
  holder: Place,
  at: At,
): unknown {
  try {
    return build(descriptor, json, holder, at);
  } catch (cause) {
    return failed(cause, show(descriptor.type), holder, at);
  }
}

function build(
  reader: Reader,
  json: unknown,
  holder: Place,
  at: At,
  member?: Member,
  inside?: readonly Key[],
): unknown {
  const { standard, shape } = member?.checker ?? checkerOf(reader);
  const data = shape
    ? shape.read(json, holder, at, member, inside)
    : validated(standard, json, holder, at);
  if (data === FAILED) return FAILED;
  return reader.decode(data, new Nested(holder, at, data, json, reader, member?.foundBy));
}

function notTheMember(found: Member, value: unknown, { members }: Place): CompanionError {
  const { type } = found.descriptor;
  const member = members.labelOf(found);
  return new CompanionError(
    'TYPE_MISMATCH',
    `In ${member}, the version ${show(found.foundBy)} of "formerly" gave ${showInstance(value)}. Make it build a ${show(type)}.`,
    { member, type },
  );
}

function failed(cause: unknown, name: string, holder: Place, at: At): typeof FAILED {
  const nested = Report.behind(cause);
  if (nested) {
    holder.report.absorb(nested);
    return FAILED;
  }
  // A member that cannot be built is no fault of the input.
  if (passing.has(cause as object) || (cause instanceof CompanionError && cause.member)) {
    throw passOn(cause);
  }
  return holder.refuse(at, `Cannot build ${name}: ${briefly(cause)}`, cause);
}
