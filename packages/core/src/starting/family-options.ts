import { CompanionError } from '@inversify-companion/errors';
import { prototypeChain } from '../reflection/classes.js';
import type { AnyFamily } from '../model/family.js';
import { checkDescriptor, type Member } from '../model/members.js';
import { VIEW_PARTS, type ViewParts } from '../class-view/class-view.js';

/**
 * Checks a built descriptor against its family's `required` and `mustOverride` options. `members` has the
 * nearest member for its class, and then those that this one overrides.
 */
export function problemsWithOptions(
  descriptor: unknown,
  family: AnyFamily,
  members: readonly Member[],
): CompanionError[] {
  const [member] = members;
  // A fake is partial by design, and asking it for more would build the real descriptor.
  if (!member || Symbol.for('inversify-companion/fake') in Object(descriptor)) return [];
  const whole = checkDescriptor(descriptor, member, family.required);
  const definers = new Set(
    members.map(({ source }) => (source as { prototype?: unknown }).prototype),
  );
  const missing = family.mustOverride.filter((key) => !defines(whole, key, definers));
  if (!missing.length) return [];
  return [
    new CompanionError(
      'NOT_OVERRIDDEN',
      `${member.label} does not define ${missing.join(', ')} itself. The inherited method ` +
        'was written for another class. Override it, even if the override only calls super.',
      { family: family.label, member: member.label, type: member.type, missing },
    ),
  ];
}

/**
 * Whether the descriptor defines `key` itself, and does not inherit it. `definers` has the prototypes of the
 * descriptor classes for the same class, in this container or an ancestor, which count as itself.
 */
function defines(descriptor: object, key: string, definers: ReadonlySet<unknown>): boolean {
  const chain = prototypeChain(descriptor);
  const definer = chain.find((link) => Object.hasOwn(link, key));
  // The descriptor of a class alone shows every static as its own, so the class is asked instead.
  const view = chain.findLast(viewPartsOf);
  const parts = view && (definer ?? view) === view ? viewPartsOf(view) : undefined;
  if (parts) return Object.hasOwn(parts.own, key) || defines(parts.type, key, definers);
  if (!definer) return false;
  const isOwnClass = definer === chain[1] && Object.hasOwn(definer, 'constructor');
  return definer === descriptor || isOwnClass || definers.has(definer);
}

function viewPartsOf(descriptor: object): ViewParts | undefined {
  return (descriptor as { [VIEW_PARTS]?: ViewParts })[VIEW_PARTS];
}
