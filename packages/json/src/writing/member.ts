// Writes an instance as a tagged value.
import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { briefly, showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { isInstance, isPlainObject } from '../base/values.js';
import type { Writer } from '../format/contexts.js';
import { incomplete, type Member } from '../format/members.js';
import { hintFor } from '../reading/bad-tags.js';
import type { Reads } from '../reading/collections.js';
import { type Expected, isExpected, readMember } from '../reading/member.js';
import { writeStranger } from './fallback.js';
import { readBack } from './read-back.js';
import { refusalOfLayout, refusalOfTag } from './tag-checks.js';

/** The JSON, or a `Refusal`. For a class that is no member, the registry's error is thrown. */
export function writeMember(value: unknown, writer: Writer): unknown {
  const stranger = writeStranger(value, writer);
  return stranger === undefined ? writeAs(writer.members.ofValue(value), value, writer) : stranger;
}

/** The same for a field, where every value that does not belong is a `Refusal`. */
export function writeExpected(value: unknown, writer: Writer, expected: Expected): unknown {
  const misfit = (): Refusal => {
    const wanted = expected.length
      ? `an instance of ${expected.map(show).join(' or ')}`
      : 'a member';
    return new Refusal(`Expected ${wanted}, not ${showInstance(value)}.`);
  };
  const fits = expected.length
    ? expected.some((type) => isInstance(value, type))
    : value !== null && value !== undefined && !isPlainObject(value);
  if (!fits) return misfit();
  const stranger = writeStranger(value, writer);
  if (stranger !== undefined) return stranger;

  let member;
  try {
    member = writer.members.ofValue(value);
  } catch (cause) {
    const codes: unknown[] = ['NO_DESCRIPTOR', 'UNNAMED_CLASS'];
    if (!(cause instanceof CompanionError) || !codes.includes(cause.code)) throw cause;
    return new Refusal(cause.message + hintFor(writer.members, expected), cause);
  }
  // The nearest member may lie above the class that is expected.
  return isExpected(member.descriptor.type, expected) ? writeAs(member, value, writer) : misfit();
}

function writeAs(member: Member, value: unknown, writer: Writer): unknown {
  const { members } = writer;
  let json;
  try {
    json = tagged(member, value, writer);
  } catch (cause) {
    if (cause instanceof CompanionError) throw cause;
    json = new Refusal(briefly(cause), cause);
  }
  if (!(json instanceof Refusal)) return json;
  const fault = incomplete(members, member);
  if (fault) throw fault;
  json.member ??= members.labelOf(member);
  return json;
}

function tagged(member: Member, value: unknown, writer: Writer): unknown {
  const { descriptor } = member;
  const { layout, tags } = writer.members.format;
  const name = descriptor.tagOf?.(value) ?? member.name;
  const tag = tags.tagOf(name);
  if (name !== member.name || tags.nameOf(tag) !== name) {
    const refusal = refusalOfTag(member, name, writer);
    if (refusal) return refusal;
  }
  const content = writer.content(descriptor, value);
  if (content instanceof Refusal) return content;
  const json = layout.join(tag, content);
  if (json instanceof Refusal) return json;
  if (writer.mustReadBack(descriptor)) {
    const shape: Reads = {
      read: (stored, holder, at) => readMember(stored, holder, at, [descriptor.type]),
    };
    return readBack(shape, json, writer) ?? json;
  }
  return refusalOfLayout(member, tag, content, json, writer) ?? json;
}
