// The descriptor that a class's static side makes. Nothing here exists at run time.

import type { InstanceOf } from './typing.js';

/** A class's statics, but for those under `Replaced`, and the `Described` class as `type`. */
export type Statics<Class, Replaced extends string = never, Described = Class> = Callable<
  Class,
  Exclude<keyof Class, 'prototype' | 'type' | Replaced>
> &
  Omit<Class, 'prototype' | 'type' | Replaced> & { readonly type: Described };

/** A static whose `this` parameter wants the class gets it at run time, so here it has a signature without one. */
type Callable<
  Class,
  Keys extends keyof Class,
  Late extends keyof Class = LateBound<Class, Keys>,
> = [Late] extends [never] ? unknown : { [Key in Late]: Called<Class[Key], Class> };

type LateBound<Class, Key extends keyof Class> = Key extends unknown
  ? unknown extends ThisParameterType<Class[Key]>
    ? never
    : Class extends ThisParameterType<Class[Key]>
      ? Key
      : never
  : never;

/**
 * The compiler reads a generic method's result as that for the base class. So this guesses the
 * result for `Class`, and keeps the guess only if the method does give that.
 */
type Called<Method, Class> = Method extends (this: never, ...args: infer Args) => infer Result
  ? Method extends (this: Class, ...args: Args) => Guess<Result, InstanceOf<Class>>
    ? (...args: Args) => Guess<Result, InstanceOf<Class>>
    : (...args: Args) => Result
  : unknown;

type Guess<Result, T> =
  Result extends Promise<infer Value>
    ? Promise<Guess<Value, T>>
    : Result extends (infer Item)[]
      ? Guess<Item, T>[]
      : T extends Result
        ? T
        : Result;

/** The descriptor of a class alone. */
export type StaticsOf<Class> = Statics<Class> &
  (Class extends { create: unknown }
    ? unknown
    : Class extends new (...args: infer Args) => infer T
      ? { readonly create: (...args: Args) => T }
      : unknown);
