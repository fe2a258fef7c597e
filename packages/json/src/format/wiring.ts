// The faults in how a member's descriptor fits its codec.
import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { dataClassOf, missingParts } from './data-classes.js';
import type { AnyDescriptor, Member, Members } from './members.js';
import { shapeBehind } from './shape.js';

/** The faults that keep a member from being used at all. */
export function miswiring(
  members: Members,
  descriptor: AnyDescriptor,
  name: string,
): CompanionError[] {
  return [...strayVersions(members, descriptor, name), ...tagAsField(members, descriptor, name)];
}

/** A data class would read its tag into such a field, and could write nothing else there. */
function tagAsField(
  members: Members,
  { type, schema }: AnyDescriptor,
  name: string,
): CompanionError[] {
  const { layout } = members.format;
  if (
    layout.kind !== 'field' ||
    !shapeBehind(schema)?.keys?.has(layout.field) ||
    !dataClassOf(type)
  )
    return [];
  const member = members.labelOf({ name });
  const message =
    `${member} stores a field under ${show(layout.field)}, which is the tag's key. Rename the field, ` +
    'store it under another key with "jsonKeys", or give the codec another "tag".';
  return [new CompanionError('INVALID_ARGUMENT', message, { member, type })];
}

/** An error for each old version that no alias leads to, and that would never be read. */
function strayVersions(
  members: Members,
  descriptor: AnyDescriptor,
  name: string,
): CompanionError[] {
  const { type, formerly = {} } = descriptor;
  const { registry } = members.format;
  const member = members.labelOf({ name });
  return Object.keys(formerly)
    .filter((key) => key === name || registry.tryNamed(key)?.type.prototype !== type.prototype)
    .map(
      (stray) =>
        new CompanionError(
          'INVALID_ARGUMENT',
          `${member} lists ${show(stray)} in "formerly", but that is not one of its aliases. ` +
            `Add it to the member: [Class, descriptor, { aliases: [${show(stray)}] }].`,
          { member, type },
        ),
    );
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
    `${member} lacks ${missing.join(', ')}. A JSON descriptor has a Standard Schema, decode and encode. For a data class, it may have none of them.`,
    { member, type: found.descriptor.type, missing },
  );
}
