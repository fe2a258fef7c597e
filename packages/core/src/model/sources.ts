import { type Adapter, type Context, type Need, needOf } from '@inversify-companion/adapter';
import { brand, fromAnotherCopy, invalid, notAClass } from '@inversify-companion/errors';
import type { ServiceIdentifier } from 'inversify';
import type { AnyType } from '../reflection/type.js';
import type { Provided, yields } from '../typing/member-parts.js';

/** How to build one object: what to resolve first, and what to do with it. */
export interface Recipe {
  readonly needs: readonly Need[];
  /** Returns the object, or a promise of it. */
  readonly make: (values: unknown[]) => unknown;
  /** What the object resolves for itself, each time that it creates an instance. */
  readonly creation?: Creation;
}

/**
 * The needs of one class, and the identifier that their constraints, such as `whenParentIs`, see as the
 * requester.
 */
export interface ClassNeeds {
  readonly needs: readonly Need[];
  readonly requester: ServiceIdentifier;
}

/** How the `create` of an injected class gets its services. */
export interface Creation extends ClassNeeds {
  readonly member: string;
  readonly owner: Adapter;
  /** The class that is constructed. */
  readonly type: AnyType;
  readonly resolveIn: 'owner' | 'caller';
  readonly isAsync: boolean;
  /** Makes a descriptor whose `create` has the services of this container. */
  readonly descriptorFor: (caller: Context) => object;
}

/** What a `Provided` is at run time. It is bound under `id`, as a descriptor class is under itself. */
export class Provider {
  declare readonly [yields]: never;
  readonly id = Symbol('provide()');
  constructor(
    readonly recipe: (member: string, owner: Adapter) => Recipe,
    /** Whether each container that asks gets a descriptor of its own. */
    readonly isPerCaller = false,
  ) {
    brand(this, 'source');
  }
}

/**
 * Throws for the `provide(...)` of another copy of the library, which would otherwise be taken for a
 * plain-object descriptor.
 */
export function refuseForeignSource(subject: string, source: unknown): void {
  const error = source instanceof Provider ? undefined : fromAnotherCopy(subject, source, 'source');
  if (error) throw error;
}

/** The services that a list of identifiers resolves to. A string or symbol gives `unknown`. */
type Resolved<Identifiers> = {
  -readonly [I in keyof Identifiers]: [Identifiers[I]] extends [ServiceIdentifier<infer Service>]
    ? Service
    : never;
};

/** The compiler prints the sentence with this name. An intersection with `Hint` would keep a generic function from being inferred. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is only there to be printed
type Builder<Dependencies extends readonly unknown[], Descriptor, Sentence> = (
  ...dependencies: Dependencies
) => Descriptor;

/** One identifier for each parameter of a function or constructor. */
type IdentifierList<Dependencies> = {
  readonly [I in keyof Dependencies]: ServiceIdentifier<Dependencies[I]>;
};

/**
 * A descriptor built by a function, with typed dependencies and no decorators. If the function is
 * async, call `start` before the first look-up.
 *
 * @example
 * ```ts
 * class Clock { now = (): number => 0; }
 * const source = provide([Clock], (clock) => ({ type: Date, create: () => new Date(clock.now()) }));
 * ```
 */
export function provide<const List extends readonly ServiceIdentifier[], Descriptor extends object>(
  identifiers: List,
  build: Builder<
    Resolved<List>,
    Descriptor,
    'This takes a function: for a class, write (service) => new Class(service)'
  >,
): Provided<Awaited<Descriptor>>;
/** A string or symbol has no service type, so the compiler trusts the parameter's annotation. */
export function provide<Dependencies extends unknown[], Descriptor extends object>(
  identifiers: IdentifierList<NoInfer<Dependencies>>,
  build: Builder<
    Dependencies,
    Descriptor,
    'This takes a function: for a class, write (service) => new Class(service)'
  >,
): Provided<Awaited<Descriptor>>;
export function provide(identifiers: unknown, build: unknown): Provider {
  const needs = needsFrom(identifiers, 'provide()');
  if (typeof build !== 'function') throw invalid('provide()', 'a function after the list', build);
  return new Provider(() => ({
    needs,
    make: (values): unknown => Reflect.apply(build, undefined, values),
  }));
}

export function needsFrom(identifiers: unknown, subject: string): Need[] {
  if (!Array.isArray(identifiers)) throw invalid(subject, 'a list of identifiers', identifiers);
  return Array.from(identifiers, (identifier: unknown, index) => {
    if (['string', 'symbol', 'function'].includes(typeof identifier)) return needOf(identifier);
    throw notAClass(`Dependency ${index + 1} of ${subject}`, identifier, 'a service identifier');
  });
}
