import {
  type AnyContainer,
  type ModuleOptions,
  type Need,
  needOf,
} from '@inversify-companion/adapter';
import { brand, fromAnotherCopy, invalid, show } from '@inversify-companion/errors';
import type { ServiceIdentifier } from 'inversify';
import { destinationOf } from '../state/destination.js';
import { isClass, requireClass } from '../reflection/classes.js';
import type { Contract, DescriptorOf, TypeInfo } from '../typing/contracts.js';
import type { AnyType, Type } from '../reflection/type.js';
import { type Family, requireFamily } from '../model/family.js';
import { Identifiers } from '../model/identifiers.js';
import { needsFrom, type Recipe } from '../model/sources.js';
import { classRecipe } from '../recipes/class-recipe.js';
import { parametersOf } from '../reflection/parameters.js';
import { GenericServices } from './generic-services.js';
import { type Lifetime, LIFETIMES } from './scoped.js';

/** What lies behind each function that `openGeneric` returned. */
const generics = /* @__PURE__ */ new WeakMap<object, GenericServices>();

/** For each parameter an identifier, or a function that gives one for the member's class. */
type DependencyList<T, Dependencies> = {
  readonly [I in keyof Dependencies]:
    | ServiceIdentifier<Dependencies[I]>
    | ForClass<Type<T>, Dependencies[I]>
    // The compiler looks at the list once before it has inferred anything from the class.
    | (unknown extends Dependencies[I] ? ForClass<never, unknown> : never);
};

/** A class that can be called, such as `Date`, must not pass for one of these. */
type ForClass<Class, Service> = ((type: Class) => ServiceIdentifier<Service>) & {
  readonly prototype?: undefined;
};

/**
 * Turns a generic class into one service for each member of a family. The result maps a class to
 * the identifier of its service; `bindGeneric` binds them all. The constructor takes the member's
 * descriptor first, and then the `dependencies` listed here, or else those of its `@inject`s.
 * List another open generic, or the result of `perType`, to get its service for the same class.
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
  dependencies?: DependencyList<NoInfer<T>, NoInfer<Dependencies>>,
): (type: Type<T>) => ServiceIdentifier<Service>;
/** The same, for a class whose type parameter is not limited to the family's base class. */
export function openGeneric<C extends Contract, T, Dependencies extends unknown[], Service>(
  family: Family<C>,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would not carry the type parameter over
  service: new (
    descriptor: TypeInfo<T> & DescriptorOf<C, T & C['T']>,
    ...dependencies: Dependencies
  ) => Service,
  dependencies?: DependencyList<NoInfer<T>, NoInfer<Dependencies>>,
): (type: Type<T>) => ServiceIdentifier<Service>;
export function openGeneric(key: unknown, service: unknown, dependencies?: unknown): unknown {
  const family = requireFamily(key, 'openGeneric()');
  const implementation = requireClass(service, 'openGeneric()');
  const listed = dependencies === undefined ? undefined : needsFrom(dependencies, 'openGeneric()');
  const recipeFor = (type: AnyType, member: string): Recipe =>
    classRecipe(implementation, [
      needOf(family.of(type)),
      ...(listed?.map((need) => forClass(need, type)) ??
        parametersOf(implementation, { member, lister: 'openGeneric' }, 1)),
    ]);
  const name = show(implementation);
  const { of } = new Identifiers(`The open generic ${name}`, (member) => `${name}<${member}>`);
  generics.set(of, new GenericServices(family, implementation, of, recipeFor));
  return brand(of, 'open generic');
}

/** A function that is no class gives the identifier for each class. */
function forClass(need: Need, type: AnyType): Need {
  const { value } = need;
  if (typeof value !== 'function' || isClass(value)) return need;
  return needOf(Reflect.apply(value, undefined, [type]));
}

/**
 * Binds an open generic's service in one of Inversify's scopes. A `'Transient'` or `'Request'` service
 * is resolved in the container that asks for it, so it gets that request's transaction. Plain `start`
 * and `verify` leave such a service alone.
 */
export function bindGeneric(
  container: AnyContainer | ModuleOptions,
  generic: (type: never) => ServiceIdentifier,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- with one signature, `forEach` could not pass its index
  options: { readonly scope?: Lifetime | undefined } | undefined,
): void;
/**
 * Binds an open generic's service, as a lazy singleton, for every member of its family, including
 * members that are bound later. A child container that binds members gets its own services for
 * those. If you bind the service for one class yourself, before or after, your binding wins.
 */
export function bindGeneric(
  container: AnyContainer | ModuleOptions,
  generic: (type: never) => ServiceIdentifier,
): void;
export function bindGeneric(container: unknown, generic: object, options?: unknown): void {
  const subject = 'bindGeneric()';
  const { state, binder } = destinationOf(container, subject);
  const services = generics.get(generic);
  if (!services) {
    throw (
      fromAnotherCopy(subject, generic, 'open generic') ??
      invalid(subject, 'the result of openGeneric()', generic)
    );
  }
  services.bind(binder, { state, lifetime: lifetimeIn(options) });
}

function lifetimeIn(options: unknown): Lifetime {
  if (typeof options === 'string')
    throw invalid('bindGeneric()', `the options { scope: '${options}' }`, options);
  const { scope = 'Singleton' } = Object(options) as { scope?: unknown };
  const lifetime = LIFETIMES.find((each) => each === scope);
  if (lifetime) return lifetime;
  throw invalid('The option "scope"', "'Singleton', 'Transient' or 'Request'", scope);
}
