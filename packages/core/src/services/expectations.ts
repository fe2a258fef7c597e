import {
  type AnyContainer,
  type ModuleOptions,
  nearestBindings,
} from '@inversify-companion/adapter';
import { CompanionError, invalid, labelOf, reasonOf, show } from '@inversify-companion/errors';
import { cellOf } from '../building/cell.js';
import { creationOf } from '../service-graph/nodes.js';
import { memberChecks } from '../starting/startup-check.js';
import type { Member } from '../model/members.js';
import { destinationOf } from '../state/destination.js';
import type { ContainerState } from '../state/container-state.js';
import {
  namesakeAlong,
  type PerType,
  requireKind,
  type ServiceContract,
  type ServiceKind,
} from './per-type.js';

/**
 * Makes `verify` and `start` report each member of the family that lacks this service, including
 * members that are bound later. `'one'` requires exactly one binding for the member's own class,
 * where a child container's overrides its parent's. `'some'` requires at least one, for the class
 * or a base class. `'nearest'` requires exactly one for the nearest class that has any, which is the one
 * that `getFor` chooses. The check counts bindings, and builds no service.
 *
 * @example
 * ```ts
 * const Values = family('values');
 * const container = new Container();
 * bindDescriptors(container, Values.with({ date: [Date, { type: Date }] }));
 * expectForEach(container, perType(Values, 'printer'), 'one');
 * (await verify(container)).map(({ code }) => code); // => ['NO_SERVICE']
 * ```
 */
export function expectForEach<S extends ServiceContract>(
  container: AnyContainer | ModuleOptions,
  serviceOf: PerType<S>,
  count: 'one' | 'some' | 'nearest',
): void;
export function expectForEach(container: unknown, serviceOf: unknown, count: unknown): void {
  const subject = 'expectForEach()';
  const { binder } = destinationOf(container, subject);
  const kind = requireKind(serviceOf, subject);
  if (count !== 'one' && count !== 'some' && count !== 'nearest')
    throw invalid(subject, "'one', 'some' or 'nearest' as its last argument", count);
  memberChecks.add(binder, {
    family: kind.family,
    problemsOf(member, state) {
      try {
        return problemsOf(kind, count, member, state);
      } catch (cause) {
        return [constraintFailed(kind, member, cause)];
      }
    },
  });
}

function problemsOf(
  kind: ServiceKind,
  count: 'one' | 'some' | 'nearest',
  member: Member,
  { adapter }: ContainerState,
): CompanionError[] {
  const { family, label, identifiers } = kind;
  const countOf = (identifier: symbol): number =>
    nearestBindings(adapter, identifier).bindings.length;
  // With the option `as`, the member's instances are of another class, and `getFor` begins at that one.
  const cell = count === 'one' ? undefined : cellOf(adapter.defaultBinding(family.of(member.type)));
  const type = (cell && creationOf(cell)?.type) ?? member.type;
  const own = countOf(identifiers.of(type));
  const nearest = identifiers.along(type.prototype).find(countOf);
  const found = count === 'one' || !nearest ? own : countOf(nearest);
  if (count === 'some' ? found > 0 : found === 1) return [];

  const facts = { family: family.label, member: member.label, type: member.type };
  const name = show(type);
  if (found) {
    const where = own ? `for ${name}` : `as ${labelOf(nearest)}`;
    const message =
      `${member.label} must have one ${label}, but ${found} are bound ${where} in one ` +
      'container. Remove all but one.';
    return [new CompanionError('TOO_MANY_SERVICES', message, facts)];
  }
  let remedy = `Bind one for ${name}`;
  if (count !== 'one') remedy += ', or for one of its base classes';
  else if (nearest)
    remedy += ` itself: a binding for a base class counts only if you expect 'some' or 'nearest'`;
  const message = `${member.label} has no ${label}. ${remedy}.${namesakeAlong(adapter, kind, type.prototype)}`;
  return [new CompanionError('NO_SERVICE', message, facts)];
}

function constraintFailed({ label }: ServiceKind, member: Member, cause: unknown): CompanionError {
  const message =
    `The when() constraint of a ${label} for ${member.label} threw: ${reasonOf(cause)}\n` +
    'getFor() and getAllFor() ask with no parent, so getAncestor() gives undefined.';
  return new CompanionError('BUILD_FAILED', message, { member: member.label, cause });
}
