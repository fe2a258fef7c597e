import type { Container, ServiceIdentifier } from 'inversify';
import { Cell } from '../lifecycle/build.js';
import type { AnyType, Contract } from '../model/descriptor.js';
import { CompanionError, show } from '@inversify-companion/errors';
import { type AnyFamily, type DescriptorSet, requireSet } from '../model/family.js';
import { ignore, needOf } from '@inversify-companion/adapter';
import { checked, type Member } from '../model/members.js';
import { AnyRegistry } from './registry.js';
import { type Bound, cellOf, type Scope, scopeOf, SETS } from '../lifecycle/scope.js';
import { after, Provider, recipeOf } from '../model/source.js';
import type { AnyEntry } from '../model/typing.js';
import type { ExactRegistry, Registry } from '../model/views.js';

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
  const { family, members } = requireSet(set, 'bindDescriptors()');
  admit(scope, family, members);
  const registry = scope.registries.get(family) ?? new AnyRegistry(family, container, scope);
  scope.registries.set(family, registry);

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
function admit(scope: Scope, family: AnyFamily, members: readonly Member[]): void {
  const roster = scope.roster(family);
  const bindings = (type: AnyType): number => scope.own(family.of(type)).length;
  const taken = new Map<unknown, Member>();

  for (const member of members) {
    const { type, source, label } = member;
    const refuse = (code: 'DUPLICATE_NAME' | 'DUPLICATE_CLASS', problem: string): CompanionError =>
      new CompanionError(code, `Cannot bind ${label}: ${problem} Nothing was bound.`, {
        family: family.label,
        member: label,
        type,
      });

    for (const name of member.names) {
      const earlier = roster.byName.get(name);
      const live = earlier && roster.byType.get(earlier.type) === earlier && bindings(earlier.type);
      const holder = taken.get(name) ?? (live ? earlier : undefined);
      if (holder) {
        throw refuse(
          'DUPLICATE_NAME',
          `the name ${show(name)} is taken by ${show(holder.type)}. Remove one, or override it in a child container.`,
        );
      }
      taken.set(name, member);
    }
    if (taken.has(type) || bindings(type)) {
      throw refuse(
        'DUPLICATE_CLASS',
        `${show(type)} has a descriptor already. Remove one, or override it in a child container.`,
      );
    }
    taken.set(type, member);

    const identifier = identifierOfSource(source);
    if (!identifier) checked(source, member, family.required);
    else if (scope.own(identifier).some((own) => !cellOf(own) && own.scope !== 'Singleton')) {
      throw refuse(
        'DUPLICATE_CLASS',
        `${show(source)} is bound already, and not as a singleton. Remove that binding.`,
      );
    }
  }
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
  const resolve = (): unknown => {
    const result = after(cell.get(), (built) => checked(built, member, family.required));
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
  const cell = new Cell(
    scope,
    label,
    () => recipeOf(source as Provider | AnyType, label),
    identifier,
  );
  scope.container
    .bind(identifier)
    .toDynamicValue(Object.assign(() => cell.get(), { cell }))
    .inTransientScope()
    .whenDefault();
  return cell;
}
