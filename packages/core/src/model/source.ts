import type { ServiceIdentifier } from 'inversify';
import { isClass, lineage } from './classes.js';
import type { AnyType } from './descriptor.js';
import { CompanionError, invalid, notAClass, show } from '@inversify-companion/errors';
import {
  type ClassMetadata,
  isThenable,
  metadataOf,
  type Need,
  needOf,
  UNMANAGED,
} from '@inversify-companion/adapter';

/** How to build one object: what to resolve first, and what to do with it. */
export interface Recipe {
  readonly needs: readonly Need[];
  /** Returns the object, or a promise of it. */
  readonly make: (values: unknown[]) => unknown;
}

declare const yields: unique symbol;

/** The source that `provide` returns: it builds a `Descriptor` when first asked. */
export interface Provided<Descriptor> {
  /** For the compiler only. */
  readonly [yields]: Descriptor;
}

/** What a `Provided` is at run time. It is bound under `id`, as a descriptor class is under itself. */
export class Provider {
  declare readonly [yields]: never;
  readonly id = Symbol();
  constructor(readonly recipe: (member: string) => Recipe) {}
}

/** The services that a list of identifiers resolves to. A string or symbol gives `unknown`. */
type Services<Identifiers> = {
  -readonly [I in keyof Identifiers]: [Identifiers[I]] extends [ServiceIdentifier<infer Service>]
    ? Service
    : never;
};

/** One identifier for each parameter of a function or constructor. */
export type Identifiers<Dependencies> = {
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
  build: (...dependencies: Services<List>) => Descriptor,
): Provided<Awaited<Descriptor>>;
/** A string or symbol says nothing of its service, so the parameter's annotation is trusted. */
export function provide<Dependencies extends unknown[], Descriptor extends object>(
  identifiers: Identifiers<NoInfer<Dependencies>>,
  build: (...dependencies: Dependencies) => Descriptor,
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

export function recipeOf(source: Provider | AnyType, member: string): Recipe {
  return source instanceof Provider
    ? source.recipe(member)
    : classRecipe(source, parametersOf(source, member));
}

/** What the decorators recorded on a class and its ancestors, the base class first. */
export function inheritedMetadata(type: object | undefined): ClassMetadata[] {
  return lineage(type as object)
    .reverse()
    .flatMap((ancestor) => metadataOf(ancestor) ?? []);
}

/** Builds a class as Inversify would, but with the decorators of its ancestors too. */
export function classRecipe(type: AnyType, parameters: readonly Need[]): Recipe {
  const chain = inheritedMetadata(type);
  const properties = new Map(chain.flatMap((metadata) => [...metadata.properties]));
  const setUp = new Set(chain.flatMap(({ lifecycle }) => [...lifecycle.postConstructMethodNames]));
  return {
    needs: [...parameters, ...properties.values()],
    make(values) {
      const instance = new (type as new (...args: unknown[]) => Record<PropertyKey, unknown>)(
        ...values.slice(0, parameters.length),
      );
      [...properties.keys()].forEach((key, index) => {
        const value = values[parameters.length + index];
        if (value !== undefined) instance[key] = value;
      });
      let ready: unknown;
      for (const key of setUp) ready = after(ready, () => (instance[key] as () => unknown)());
      return after(ready, () => instance);
    },
  };
}

/**
 * What to inject into the nearest constructor that takes anything. The first `given` parameters
 * are the caller's business.
 */
export function parametersOf(type: AnyType, member: string, lister = 'provide', given = 0): Need[] {
  // Only its source text tells a constructor with no parameters from no constructor. A comment can
  // fool that test, so it only makes the inherited dependencies optional, and never withholds them.
  let overridden: RegExpExecArray | null | undefined;
  for (const ancestor of lineage(type as AnyType & { length: number })) {
    const declared = metadataOf(ancestor)?.constructorArguments ?? [];
    const length = Math.max(declared.length, overridden ? 0 : ancestor.length);
    if (length) {
      return Array.from({ length: length - given }, (_, index) => {
        const need = declared[given + index];
        if (need && need.kind <= UNMANAGED) return overridden ? { ...need, optional: true } : need;
        throw new CompanionError(
          'NOT_INJECTABLE',
          `Building ${member} failed: nothing says what to inject into parameter ${given + index + 1} of ${show(ancestor)}. ` +
            `Add @inject(...) to it, or list the dependencies with ${lister}(...).`,
          { member },
        );
      });
    }
    const own = /\bconstructor\s*\(([^)]*=)?[^]*\bsuper\((?!\.\.\.)/.exec(
      isClass(ancestor) ? Function.toString.call(ancestor) : '',
    );
    if (own?.[1]) break; // Its parameters have defaults, which are not the parent's to fill.
    overridden ??= own;
  }
  return [];
}

/** Continues at once after a plain value, and later after a promise. */
export function after(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}
