// The faults in how a member's descriptor fits its codec.
import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { dataClassOf, missingParts } from './data-classes.js';
import type { AnyDescriptor, Member, Members } from './members.js';
import { shapeBehind } from './shape.js';

/** The faults that keep a member from being used at all. */
export function miswiring(
  members: Members,
  { type, schema, formerly = {} }: AnyDescriptor,
  name: string,
): CompanionError[] {
  const { registry, layout } = members.format;
  const member = members.labelOf({ name });
  // An old version that no alias leads to would never be read.
  const messages = Object.keys(formerly)
    .filter((key) => key === name || registry.tryNamed(key)?.type.prototype !== type.prototype)
    .map(
      (stray) =>
        `${member} lists ${show(stray)} in "formerly", but that is not one of its aliases. ` +
        `Add it to the member: [Class, descriptor, { aliases: [${show(stray)}] }].`,
    );
  // A data class would read its tag into such a field, and could write nothing else there.
  if (layout.kind === 'field' && shapeBehind(schema)?.keys?.has(layout.field) && dataClassOf(type))
    messages.push(
      `${member} stores a field under ${show(layout.field)}, which is the tag's key. Rename the field, ` +
        'store it under another key with "jsonKeys", or give the codec another "tag".',
    );
  return messages.map((text) => new CompanionError('INVALID_ARGUMENT', text, { member, type }));
}

/** The error for a descriptor that is no `JsonDescriptor`, which plain JavaScript can bind. */
export function incomplete(
  members: Members,
  found: Pick<Member, 'name' | 'descriptor'>,
): CompanionError | undefined {
  const missing = missingParts(found.descriptor);
  if (!missing.length) return undefined;
  const member = members.labelOf(found);
  return new CompanionError(
    'INCOMPLETE_DESCRIPTOR',
    `${member} lacks ${missing.join(', ')}. A JSON descriptor has a Standard Schema, decode and encode. The descriptor of a data class may leave out all three.`,
    { member, type: found.descriptor.type, missing },
  );
}
