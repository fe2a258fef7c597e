// Writes an instance as a tagged value.
import { CompanionError } from 'inversify-companion';
import { passesFor } from '../base/built-ins.js';
import { briefly, notAnInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { type AnyType, isInstance, isPlainObject } from '../base/values.js';
import type { Writer } from '../format/writer.js';
import type { Member } from '../format/members.js';
import type { Tag } from '../format/tags.js';
import { incomplete } from '../format/wiring.js';
import { hintFor } from '../reading/bad-tags.js';
import { ANY, type Expected, isExpected, readsMember } from '../reading/member.js';
import { mustReadBack, writeContent } from './content.js';
import { writeStranger } from './fallback.js';
import { ifReadable } from './read-back.js';
import { refusalOfLayout, refusalOfTag } from './tag-checks.js';

/** The JSON, or a `Refusal`. For a class that is no member, the registry's error is thrown. */
export function writeMember(value: unknown, writer: Writer): unknown {
  const stranger = writeStranger(value, writer, ANY);
  return stranger === undefined ? writeAs(writer.members.ofValue(value), value, writer) : stranger;
}

/** Whether a value is an instance of a class, or may be written as one. */
export function countsAs(value: unknown, type: AnyType, { manner }: Writer): boolean {
  return isInstance(value, type) || (!manner.isStrict && passesFor(value, type));
}

/** The same for a field, where every value that does not belong is a `Refusal`. */
export function writeExpected(value: unknown, writer: Writer, expected: Expected): unknown {
  const misfit = (): Refusal => new Refusal(notAnInstance(expected, value));
  const fits = expected.length
    ? expected.some((type) => countsAs(value, type, writer))
    : value !== null && value !== undefined && !isPlainObject(value);
  if (!fits) return misfit();
  const stranger = writeStranger(value, writer, expected);
  if (stranger !== undefined) return stranger;

  let member;
  try {
    member = writer.members.ofValue(value, writer.manner.isStrict);
  } catch (cause) {
    const codes: unknown[] = ['NO_DESCRIPTOR', 'UNNAMED_CLASS'];
    if (!(cause instanceof CompanionError) || !codes.includes(cause.code)) throw cause;
    // Where no member could fit, the registry's advice to add one is the less likely remedy.
    const hint = hintFor(writer.members, expected);
    return new Refusal(
      hint ? `${cause.message.replace(/\n.*/s, '')}${hint}` : cause.message,
      cause,
    );
  }
  // The nearest member may lie above the class that is expected.
  return isExpected(member.descriptor.type, expected) ? writeAs(member, value, writer) : misfit();
}

function writeAs(member: Member, value: unknown, writer: Writer): unknown {
  const { members } = writer;
  let json;
  try {
    const tag = tagFor(member, value, writer);
    json = tag instanceof Refusal ? tag : writeTagged(member, tag, value, writer);
  } catch (cause) {
    if (cause instanceof CompanionError) throw cause;
    json = new Refusal(briefly(cause), cause);
  }
  if (!(json instanceof Refusal)) return json;
  const fault = incomplete(members, member);
  if (fault) throw fault;
  return json.inMember(members.labelOf(member));
}

function tagFor(member: Member, value: unknown, writer: Writer): Tag | Refusal {
  const { tags } = writer.members.format;
  const name = member.descriptor.tagOf?.(value) ?? member.name;
  const tag = tags.tagOf(name);
  const isOwn = name === member.name && tags.nameOf(tag) === name;
  return isOwn ? tag : (refusalOfTag(member, name, writer) ?? tag);
}

function writeTagged(member: Member, tag: Tag, value: unknown, outer: Writer): unknown {
  const { descriptor } = member;
  const readsBack = mustReadBack(descriptor, outer);
  // With memos, what is read back on the way is not built again.
  const writer = readsBack ? outer.with({}) : outer;
  const content = writeContent(descriptor, value, writer);
  if (content instanceof Refusal) return content;
  const json = writer.members.format.layout.join(tag, content);
  if (readsBack) return ifReadable(readsMember([descriptor.type]), json, writer);
  if (json instanceof Refusal) return json;
  return refusalOfLayout(member, tag, content, json, writer) ?? json;
}
