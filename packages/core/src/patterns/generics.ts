import type { Container, ServiceIdentifier } from 'inversify';
import { Cell } from '../lifecycle/build.js';
import { requireClass } from '../model/classes.js';
import type { AnyType, Contract, DescriptorOf, Type, TypeInfo } from '../model/descriptor.js';
import { invalid, show } from '@inversify-companion/errors';
import { type AnyFamily, type Family, identifiers, requireFamily } from '../model/family.js';
import { type Binding, needOf, unbind } from '@inversify-companion/adapter';
import {
  type Bound,
  cellOf,
  type Follower,
  FOLLOWERS,
  type Scope,
  scopeOf,
  SETS,
} from '../lifecycle/scope.js';
import {
  classRecipe,
  type Identifiers,
  needsFrom,
  parametersOf,
  type Recipe,
} from '../model/source.js';

const DEFINITION = /* @__PURE__ */ Symbol('definition');

interface Generic {
  (type: AnyType): symbol;
  readonly [DEFINITION]: {
    readonly family: AnyFamily;
    recipeFor(type: AnyType, label: string): Recipe;
  };
}

/**
 * Turns a generic class into one service for each member of a family. The result maps a class to
 * the identifier of its service; `bindGeneric` binds them all. The constructor takes the member's
 * descriptor first, and then the `dependencies` listed here, or else those of its `@inject`s.
 *
 * @example
 * ```ts
 * class Log<T> {
 *   readonly items: T[] = [];
 *   constructor(readonly descriptor: TypeInfo<T>) {}
 * }
 * const Values = family('values');
 * const logOf = openGeneric(Values, Log);
 *
 * const container = new Container();
 * bindGeneric(container, logOf);
 * bindDescriptors(container, Values.with({ date: [Date, { type: Date }] }));
 * container.get(logOf(Date)).items.push(new Date()); // => 1
 * ```
 */
// The compiler carries the class's type parameter over only to a bare function type like this one.
export function openGeneric<C extends Contract, T, Dependencies extends unknown[], Service>(
  family: Family<C>,
  service: new (
    descriptor: TypeInfo<T> & DescriptorOf<C, T>,
    ...dependencies: Dependencies
  ) => Service,
  dependencies?: Identifiers<NoInfer<Dependencies>>,
): (type: Type<T>) => ServiceIdentifier<Service>;
export function openGeneric(key: unknown, service: unknown, dependencies?: unknown): unknown {
  const family = requireFamily(key, 'openGeneric()');
  const implementation = requireClass(service, 'openGeneric()');
  const listed = dependencies === undefined ? undefined : needsFrom(dependencies, 'openGeneric()');
  const recipeFor = (type: AnyType, label: string): Recipe =>
    classRecipe(implementation, [
      needOf(family.of(type)),
      ...(listed ?? parametersOf(implementation, label, 'openGeneric', 1)),
    ]);
  const name = show(implementation);
  const identify = identifiers(`The open generic ${name}`, (member) => `${name}<${member}>`);
  return Object.assign(identify, { [DEFINITION]: { family, recipeFor } });
}

/**
 * Binds an open generic's service, as a lazy singleton, for every member that its family has or
 * gains. A child that binds members gets its own services for those. An explicit binding for one
 * type wins, whether it comes earlier or later.
 */
export function bindGeneric(
  container: Container,
  generic: (type: never) => ServiceIdentifier,
): void {
  const home = scopeOf(container, 'bindGeneric()');
  if (typeof generic !== 'function' || !(DEFINITION in generic)) {
    throw invalid('bindGeneric()', 'the result of openGeneric()', generic);
  }
  home.mark();
  container
    .bind<Follower>(FOLLOWERS)
    .toConstantValue(follower(generic as unknown as Generic, home));
}

/** Keeps the services of `home` and its descendants in step with the family's members. */
function follower(generic: Generic, home: Scope): Follower {
  const { family } = generic[DEFINITION];
  /** For each scope, the members that it has been asked to cover, by both of their identifiers. */
  const covered = new WeakMap<Scope, Map<unknown, AnyType>>();

  return (scope, changed) => {
    let types = covered.get(scope);
    if (!types) covered.set(scope, (types = new Map<unknown, AnyType>()));
    const rosters = (): ReadonlyMap<AnyType, unknown>[] =>
      (scope === home ? scope.chain() : [scope]).map((link) => link.roster(family).byType);

    let affected: Iterable<AnyType>;
    if (!changed || changed.serviceIdentifier === FOLLOWERS) {
      affected = new Set([...types.values(), ...rosters().flatMap((roster) => [...roster.keys()])]);
    } else if (changed.serviceIdentifier === SETS) {
      const bound = changed.value as Bound;
      affected = bound.family === family ? bound.members.map(({ type }) => type) : [];
    } else {
      const type = types.get(changed.serviceIdentifier);
      affected = type ? [type] : [];
    }

    for (const type of affected) {
      const isMember = rosters().some((roster) => roster.has(type));
      // Never covered here: the service may belong to a nearer container's own registration.
      if (!isMember && !types.has(generic(type))) continue;
      for (const key of [generic(type), family.of(type)]) {
        if (isMember) types.set(key, type);
        else types.delete(key);
      }
      reconcile(scope, generic, type, isMember);
    }
  };
}

function reconcile(scope: Scope, generic: Generic, type: AnyType, isMember: boolean): void {
  const identifier = generic(type);
  const isExplicit = (binding: Binding): boolean => !cellOf(binding);
  const own = scope.own(identifier);
  const ours = own.find(cellOf);
  // Any binding here would hide an ancestor's explicit one.
  const above = [...scope.internals.bindingService.getChained(identifier)].slice(own.length);
  const [descriptor] = scope.visible(generic[DEFINITION].family.of(type));
  const wanted = isMember && descriptor && !above.some(isExplicit);

  // A service never outlives its descriptor's binding. Unbinding it brings the follower back here.
  if (ours && (!wanted || cellOf(ours)?.serves !== descriptor.id))
    void unbind(scope.container, ours);
  if (ours || !wanted) return;
  const cell = new Cell(scope, identifier.description as string, (label) =>
    generic[DEFINITION].recipeFor(type, label),
  );
  cell.serves = descriptor.id;
  scope.container
    .bind(identifier)
    .toDynamicValue(Object.assign(() => cell.get(), { cell }))
    .inTransientScope()
    .when(
      (request) =>
        !scope.own(identifier).some((other) => isExplicit(other) && other.isSatisfiedBy(request)),
    );
}
