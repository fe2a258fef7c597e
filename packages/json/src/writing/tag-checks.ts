// Makes sure that a tag and a layout lead back to the member that was written.
import { show } from '@inversify-companion/errors';
import { Refusal } from '../base/refusal.js';
import { isObject, own } from '../base/values.js';
import type { Writer } from '../format/writer.js';
import type { Member } from '../format/members.js';
import type { Tag } from '../format/tags.js';
import { differenceOf } from './equality.js';

/** Whether reading this name's tag would lead to anything but the member's own descriptor. */
export function refusalOfTag(
  member: Member,
  name: string,
  { members }: Writer,
): Refusal | undefined {
  const tag = members.format.tags.tagOf(name);
  const found = members.withTag(tag);
  if (found?.name === member.name && !found.isFormer) return undefined;
  if (name === member.name) {
    return new Refusal(
      `"tagValues" gives its tag ${show(tag)} to another member. List this member there too.`,
    );
  }
  const problem = found?.name === member.name ? 'an old version' : 'not one of its aliases';
  return new Refusal(`tagOf() chose ${show(name)}, which is ${problem}.`);
}

/** Whether the layout would keep a descriptor by fields from reading back what it wrote. */
export function refusalOfLayout(
  member: Member,
  tag: Tag,
  content: unknown,
  json: unknown,
  writer: Writer,
): Refusal | undefined {
  const { layout } = writer.members.format;
  const { keys } = member.schema;
  if (!keys) return undefined;
  if (layout.kind === 'field') {
    // Reading puts the member's current tag in a field of that name, and in no other place.
    const wanted = keys.has(layout.field) ? member.tag : undefined;
    if (own(content, layout.field) === wanted) return undefined;
    return new Refusal("This is the tag's key. Rename the field, or the tag.").at(layout.field);
  }
  if (layout.kind !== 'custom' || !isObject(content)) return undefined;
  const split = layout.split(json);
  if (typeof split === 'string' || split.name !== tag) {
    const other = typeof split === 'string' ? undefined : split.name;
    return new Refusal(`The layout would read it back as ${show(other)}.`);
  }
  const lost = [...keys, ...Object.keys(content)].find((key) =>
    differenceOf(own(split.content, key), own(content, key)),
  );
  return lost === undefined
    ? undefined
    : new Refusal('The layout does not keep this field.').at(lost);
}
