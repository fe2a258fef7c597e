// Runs a descriptor's schema and `decode` on a value's content.
import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import type { Path } from '../base/descriptor.js';
import { carried, carrying, DecodeError, fault, showInstance } from '../base/errors.js';
import type { Key } from '../base/schema.js';
import { isInstance } from '../base/values.js';
import type { AnyDescriptor, Member, Reader } from '../format/members.js';
import type { Place } from '../format/place.js';
import { FAILED, Report } from '../format/report.js';
import { type Reads, shapeBehind } from '../format/shape.js';
import { readsBy } from '../format/validation.js';
import { incomplete } from '../format/wiring.js';
import { Nested } from './nested.js';

/** Reads the content of a tagged value. `inside` leads from that value to its content. */
export function readContent(
  member: Member,
  content: unknown,
  holder: Place,
  at: Path,
  inside: readonly Key[],
): unknown {
  const { reader, schema, foundBy } = member;
  const place = inside.length ? holder.enter(at) : holder;
  const path = inside.length ? inside : at;
  try {
    const data = schema.read(content, place, path, member, inside);
    if (data === FAILED) return FAILED;
    const value = reader.decode(data, new Nested(place, path, data, content, reader, foundBy));
    if (!member.isFormer || isInstance(value, member.descriptor.type)) return value;
    throw notTheMember(member, value, holder);
  } catch (cause) {
    const lack = carried.has(cause as object) ? undefined : incomplete(holder.members, member);
    if (cause instanceof DecodeError) return failed(cause, show(member.name), reader, place, path);
    return failed(lack ?? cause, show(member.name), reader, holder, at);
  }
}

/** Reads values that have no tag. */
export function readsUntagged(descriptor: AnyDescriptor): Reads['read'] {
  const schema = readsBy(descriptor.schema);
  return (json, holder, at) => {
    try {
      const data = schema.read(json, holder, at);
      if (data === FAILED) return FAILED;
      return descriptor.decode(data, new Nested(holder, at, data, json, descriptor, undefined));
    } catch (cause) {
      return failed(cause, show(descriptor.type), descriptor, holder, at);
    }
  };
}

function notTheMember(found: Member, value: unknown, { members }: Place): CompanionError {
  const { type } = found.descriptor;
  const member = members.labelOf(found);
  return fault(
    'TYPE_MISMATCH',
    `In ${member}, the version ${show(found.foundBy)} of "formerly" gave ${showInstance(value)}. Make it build a ${show(type)}.`,
    { member, type },
  );
}

function failed(
  cause: unknown,
  name: string,
  { schema }: Reader,
  holder: Place,
  at: Path,
): typeof FAILED {
  const nested = carried.get(cause as object);
  if (nested instanceof Report) {
    holder.report.absorb(nested);
    return FAILED;
  }
  // A member that cannot be built is no fault of the input.
  if (nested === 'fault' || (cause instanceof CompanionError && cause.member))
    throw carrying(cause as Error, 'fault');
  // A constructor knows its properties, and not the keys that they are stored under.
  const keyOf = (step: Key): Key =>
    shapeBehind(schema)
      ?.parts?.()
      .find(({ property }) => property === step)?.key ?? step;
  return holder.refuseFor(at, `Cannot build ${name}`, cause, keyOf);
}
