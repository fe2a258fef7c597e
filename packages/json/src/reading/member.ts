// Reads a tagged value: finds its member, and hands the content to that member's descriptor.
import { show } from '@inversify-companion/errors';
import type { Path } from '../base/descriptor.js';
import { asFault, attempt } from '../base/errors.js';
import type { Key } from '../base/schema.js';
import { type AnyType, isObject, isUnder, own } from '../base/values.js';
import type { Split } from '../format/layouts.js';
import type { Member, Members } from '../format/members.js';
import { HERE, type Place } from '../format/place.js';
import type { Reads } from '../format/shape.js';
import type { Tag } from '../format/tags.js';
import { badTag, hintFor, problemWith } from './bad-tags.js';
import { readContent } from './content.js';
import { once } from './once.js';

/** The classes that a member must be at or under. With none, any member will do. */
export type Expected = readonly AnyType[];

export const ANY: Expected = [];

export function isExpected(type: AnyType, expected: Expected): boolean {
  return !expected.length || expected.some((base) => isUnder(type, base));
}

export function readsMember(expected: Expected): Reads {
  const read: Reads['read'] = (json, holder, at) => readTagged(json, holder, at, expected);
  return {
    read(json, holder, at) {
      if (!holder.report.readings) return readTagged(json, holder, at, expected);
      // A tag that fits gives one result, whichever classes are expected.
      const key = hasExpectedTag(json, holder.members, expected) ? ANY : expected;
      return once(key, read)(json, holder, at);
    },
  };
}

function readTagged(json: unknown, holder: Place, at: Path, expected: Expected): unknown {
  const { members } = holder;
  const { layout } = members.format;
  if (layout.kind === 'field' && isObject(json)) {
    // The common case, which needs nothing split.
    const stored = json[layout.field];
    const member = members.withTag(stored);
    if (member && member.tag === stored && isExpected(member.descriptor.type, expected)) {
      return readContent(member, json, holder, at, HERE);
    }
  }
  return readSplit(json, holder, at, expected);
}

/** Has the layout split a value into its tag and its content. */
function readSplit(json: unknown, holder: Place, at: Path, expected: Expected): unknown {
  const { members } = holder;
  let split;
  try {
    split = members.format.layout.split(json);
  } catch (cause) {
    return holder.refuseFor(at, 'Cannot read the tag', cause);
  }
  if (typeof split === 'string') return holder.refuse(at, split + hintFor(members, expected));

  const { name: stored, path = HERE } = split;
  const member = stored === undefined ? defaultMember(members) : members.withTag(stored);
  if (member && isExpected(member.descriptor.type, expected)) {
    return readContent(member, contentFor(member, split, members), holder, at, path);
  }
  if (member && stored !== undefined) {
    return badTag(holder, at, `The tag ${show(stored)} does not belong here.`, expected);
  }
  return readStranger(json, stored, holder, at, expected);
}

/** Whether a value has the tag of a member that is expected. */
export function hasExpectedTag(json: unknown, members: Members, expected: Expected): boolean {
  const member = members.withTag(tagIn(json, members));
  return member !== undefined && isExpected(member.descriptor.type, expected);
}

/** A value's stored tag, if the layout finds one. */
export function tagIn(json: unknown, { format }: Members): unknown {
  const split = attempt(() => format.layout.split(json));
  return typeof split === 'string' ? undefined : split?.name;
}

function defaultMember(members: Members): Member | undefined {
  const { defaultTag, registry, tags } = members.format;
  if (defaultTag === undefined) return undefined;
  // A default that names no member is a fault of the program, and the registry's error says so.
  asFault(() => registry.named(defaultTag));
  return members.withTag(tags.tagOf(defaultTag));
}

/** A schema need not know its member's former names, so a tag inside the content is brought up to date. */
function contentFor(
  { tag }: Member,
  { name, content, path = HERE }: Split,
  members: Members,
): unknown {
  if (name === tag) return content;
  const tagPath = members.tagPath();
  const isInside = tagPath.length > path.length && path.every((key, at) => key === tagPath[at]);
  const inner = tagPath.slice(path.length);
  return isInside && inner.reduce(own, content) === name ? withTag(content, inner, tag) : content;
}

function withTag(holder: unknown, [key, ...rest]: readonly Key[], tag: Tag): unknown {
  if (key === undefined) return tag;
  const changed = { [key]: withTag(own(holder, key), rest, tag) };
  if (Array.isArray(holder)) return Object.assign([...(holder as unknown[])], changed);
  return isObject(holder) ? { ...holder, ...changed } : holder;
}

/** A value whose tag names no member. */
function readStranger(
  json: unknown,
  stored: unknown,
  holder: Place,
  at: Path,
  expected: Expected,
): unknown {
  const { fallback, tags } = holder.members.format;
  if (!fallback || !tags.admits(stored) || !isExpected(fallback.type, expected)) {
    return badTag(holder, at, problemWith(json, stored, holder.members), expected, stored);
  }
  try {
    return fallback.decode(json, String(stored));
  } catch (cause) {
    return holder.refuseFor(at, `The fallback refused ${show(stored)}`, cause);
  }
}
