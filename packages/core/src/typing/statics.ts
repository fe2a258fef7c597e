// The descriptor that a class's static side makes. Nothing here exists at run time.

import type { InstanceOf } from './basics.js';

/** A class's statics, but for those under `Replaced`, and the `Described` class as `type`. A static's own signature comes first, so that it stays exact where the descriptor fits its `this`. */
export type Statics<Class, Replaced extends string = never, Described = Class> = Omit<
  Class,
  'prototype' | 'type' | Replaced
> &
  Callable<Class, Replaced> & { readonly type: Described };

type Callable<Class, Replaced extends string> = [LateBoundKeys<Class, Replaced>] extends [never]
  ? unknown
  : LateBoundStatics<Class, Replaced>;

/**
 * The statics of a class that have a `this` parameter, as its descriptor has them. The descriptor
 * passes the class as `this`, so here they accept any. You need not write this type: it is exported
 * so that your declaration files can name it.
 */
export type LateBoundStatics<Class, Replaced extends string = never> = {
  [Key in LateBoundKeys<Class, Replaced>]: Called<Class[Key], Class>;
};

type LateBoundKeys<Class, Replaced> = LateBound<
  Class,
  Exclude<keyof Class, 'prototype' | 'type' | Replaced>
>;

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
    ? (this: unknown, ...args: Args) => Guess<Result, InstanceOf<Class>>
    : (this: unknown, ...args: Args) => Result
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
