import type { Container, ServiceIdentifier } from 'inversify';
import { Cell } from './build.js';
import type { AnyType, Contract } from './descriptor.js';
import { CompanionError, show } from './errors.js';
import { type AnyFamily, type AnySet, type DescriptorSet, requireSet } from './family.js';
import { ignore, needOf } from './inversify.js';
import { checked, type Member } from './members.js';
import { AnyRegistry, registryOf } from './registry.js';
import { type Bound, cellOf, type Scope, scopeOf, SETS } from './scope.js';
import { after, Provider, recipeOf } from './source.js';
import type { AnyEntry } from './typing.js';
import type { ExactRegistry, Registry } from './views.js';

/**
 * Binds all of a set or none of it, builds nothing, and returns the exact view of the registry
 * (the open view, if the names are not known to the compiler). Each descriptor is built once, on
 * first use, with the dependencies of this container, whichever child asks.
 *
 * @example
 * ```ts
 * const Values = family('values');
 * const values = bindDescriptors(new Container(), Values.with({ url: [URL, { type: URL, tag: 'a' }] }));
 * values.of(URL).tag; // => 'a'
 * ```
 */
export function bindDescriptors<C extends Contract, E extends AnyEntry>(
  container: Container,
  set: DescriptorSet<C, E>,
): string extends E['name'] ? Registry<C> : ExactRegistry<C, E>;
export function bindDescriptors(container: Container, set: unknown): unknown {
  const scope = scopeOf(container, 'bindDescriptors()');
  const { family, members } = admitted(scope, requireSet(set, 'bindDescriptors()'));
  const registry = registryOf(scope, family);

  scope.mark();
  if (!scope.own(family.registry).length) {
    container
      .bind(family.registry)
      .toDynamicValue((context) =>
        scope.owns(context) ? registry : new AnyRegistry(family, context),
      )
      .inTransientScope();
  }
  for (const member of members) bindMember(scope, family, member);
  scope.roster(family).add(members);
  container.bind<Bound>(SETS).toConstantValue({ scope, family, members });
  return registry;
}

/** Throws unless every member can be bound. */
function admitted(scope: Scope, set: AnySet): AnySet {
  const { family } = set;
  const roster = scope.roster(family);
  const isBound = (type: AnyType): boolean => scope.own(family.of(type)).length > 0;
  const taken = new Map<unknown, Member>();

  for (const member of set.members) {
    const { type, source, label } = member;
    const facts = { family: family.label, member: label, type };
    const refuse = (code: 'DUPLICATE_NAME' | 'DUPLICATE_CLASS', problem: string): CompanionError =>
      new CompanionError(
        code,
        `Cannot bind ${label}: ${problem} Nothing of the set was bound.`,
        facts,
      );

    for (const name of member.names) {
      const earlier = roster.byName.get(name);
      const live = earlier && roster.byType.get(earlier.type) === earlier && isBound(earlier.type);
      const holder = taken.get(name) ?? (live ? earlier : undefined);
      if (holder) {
        throw refuse(
          'DUPLICATE_NAME',
          `the name ${show(name)} is taken by ${show(holder.type)}. Rename one, or override it in a child container.`,
        );
      }
      taken.set(name, member);
    }
    if (taken.has(type) || isBound(type)) {
      throw refuse(
        'DUPLICATE_CLASS',
        `${show(type)} has a descriptor already. Drop one, or override it in a child container.`,
      );
    }
    taken.set(type, member);

    const identifier = identifierOfSource(source);
    if (!identifier) checked(source, member, family.required);
    else if (scope.own(identifier).some((own) => !cellOf(own) && own.scope !== 'Singleton')) {
      throw refuse(
        'DUPLICATE_CLASS',
        `${show(source)} is bound already, and not as a singleton. Remove that binding: the set makes its own.`,
      );
    }
  }
  return set;
}

/** A source is bound under this, so that two families share its one descriptor. A ready object needs none. */
export function identifierOfSource(source: object): ServiceIdentifier | undefined {
  if (source instanceof Provider) return source.id;
  return typeof source === 'function' ? (source as ServiceIdentifier) : undefined;
}

function bindMember(scope: Scope, family: AnyFamily, member: Member): void {
  const binder = scope.container.bind(family.of(member.type));
  const identifier = identifierOfSource(member.source);
  if (!identifier) {
    binder.toConstantValue(member.source);
    return;
  }
  const cell = cellFor(scope, member, identifier);
  let approved: unknown = cell;
  const approve = (built: unknown): unknown => (approved = checked(built, member, family.required));
  const resolve = (): unknown => {
    const value = cell.get();
    if (value === approved) return value;
    const result = after(value, approve);
    // A synchronous `get` drops this promise.
    if (result instanceof Promise) result.catch(ignore);
    return result;
  };
  binder.toDynamicValue(Object.assign(resolve, { cell })).inTransientScope();
}

function cellFor(scope: Scope, { label, source }: Member, identifier: ServiceIdentifier): Cell {
  const [existing] = scope.own(identifier);
  if (existing) {
    // Another family's cell, or else the user's own singleton, which stays theirs.
    const adopted = { needs: [needOf(identifier)], make: ([own]: unknown[]) => own };
    return cellOf(existing) ?? new Cell(scope, label, () => adopted);
  }
  const cell = new Cell(scope, label, () => recipeOf(source), identifier);
  scope.container
    .bind(identifier)
    .toDynamicValue(Object.assign(() => cell.get(), { cell }))
    .inTransientScope()
    .whenDefault();
  return cell;
}
