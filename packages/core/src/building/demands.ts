import { CompanionError } from '@inversify-companion/errors';
import { lineage } from '../reflection/classes.js';
import type { AnyFamily } from '../model/family.js';
import { checked, type Member } from '../model/members.js';
import { HOLDER } from '../model/statics.js';

/**
 * Holds a built descriptor to its family's options. `members` are the nearest member for its
 * class, then those that this one overrides.
 */
export function unmetDemands(
  descriptor: unknown,
  family: AnyFamily,
  members: readonly Member[],
): CompanionError[] {
  const [member] = members;
  // A fake is partial by design, and asking it for more would build the real descriptor.
  if (!member || Symbol.for('inversify-companion/fake') in Object(descriptor)) return [];
  const whole = checked(descriptor, member, family.required);
  // The descriptor of a class alone shows every static as its own, so the class is asked instead.
  const holder = (whole as { [HOLDER]?: object })[HOLDER] ?? whole;
  const chain = lineage<object>(holder);
  // Its own class counts, and so does a class that describes the same type in an ancestor.
  const own = new Set<unknown>([
    holder,
    ...chain.slice(1, 2).filter((prototype) => Object.hasOwn(prototype, 'constructor')),
    ...members.map(({ source }) => (source as { prototype?: unknown }).prototype),
  ]);
  const missing = family.mustOverride.filter(
    (key) => !own.has(chain.find((link) => Object.hasOwn(link, key)) ?? key),
  );
  if (!missing.length) return [];
  return [
    new CompanionError(
      'NOT_OVERRIDDEN',
      `${member.label} does not define ${missing.join(', ')} itself. An inherited one would ` +
        'answer for another type: override it, if only to call super.',
      { family: family.label, member: member.label, type: member.type, missing },
    ),
  ];
}
