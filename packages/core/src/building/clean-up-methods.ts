// Finds the clean-up methods of a built object that have not run yet.
import { hooksOf } from '../reflection/inheritance.js';

/**
 * A `deactivation` is what Inversify does for its own singletons: the `onDeactivation` handlers
 * and `@preDestroy`. A `disposal` goes on to `Symbol.asyncDispose`, or else `Symbol.dispose`.
 */
export type CleanUpKind = 'deactivation' | 'disposal';

type Methods = Record<PropertyKey, unknown>;

export interface CleanUpMethod {
  /** Identifies the method, so that one function under two names runs only once. */
  readonly identity: unknown;
  readonly run: () => unknown;
}

/**
 * `made` is what a recipe made, and `singleton` is what its activation handlers made of that.
 * `done` has the identities of the methods that have run.
 */
export function methodsLeft(
  made: object,
  singleton: unknown,
  kind: CleanUpKind,
  done: ReadonlySet<unknown> | undefined,
): CleanUpMethod[] {
  const [original, activated] = [made as Methods, Object(singleton) as Methods];
  // A handler may have put an object without these methods in its place, and a disposal still finds them.
  const objects = kind === 'disposal' ? [activated, original] : [activated];
  const keys = preDestroyOf(made);
  if (kind === 'disposal') {
    const isAsync = objects.some((target) => target[Symbol.asyncDispose]);
    keys.push(isAsync ? Symbol.asyncDispose : Symbol.dispose);
  }
  return keys.flatMap((key) => {
    const target = objects.find((each) => typeof each[key] === 'function');
    if (!target) return [];
    const identity = original[key] ?? key;
    return done?.has(identity) ? [] : { identity, run: () => (target[key] as () => unknown)() };
  });
}

/** The names of an object's `@preDestroy` methods, the base class's first. */
function preDestroyOf(instance: object): PropertyKey[] {
  const type = (Object.getPrototypeOf(instance) as object | null)?.constructor;
  return hooksOf(type, 'preDestroy');
}
