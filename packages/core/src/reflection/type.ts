/**
 * A class as a value. Abstract classes, private constructors and built-ins such as `Date` and
 * `BigInt` all fit.
 *
 * @example
 * ```ts
 * const types: [Type<Date>, Type<bigint>] = [Date, BigInt];
 * ```
 */
export type Type<T> = ClassOf<T> &
  ((abstract new (...args: never) => T | Wrapper) | PrivateClass<T> | PrimitiveClass<T>);

/** What every class has. Which `T` to infer is left to the three kinds of class. */
type ClassOf<T> = {
  readonly name: string;
  readonly prototype: NoInfer<T> | { valueOf(): NoInfer<T> };
  /** Lets it stand to the right of `instanceof`. */
  [Symbol.hasInstance](value: unknown): boolean;
};

/** `& {}` ranks this guess at `T` last, because a `prototype` is often typed with `any`. */
type PrivateClass<T> = {
  readonly prototype: (T & {}) | Wrapper;
};

/** These statics make `T` infer as `bigint`, `string` or `number`. */
type PrimitiveClass<T> = {
  (value: never): NoInfer<T>;
  readonly asUintN?: (...args: never) => T;
  readonly fromCodePoint?: (...args: never) => T;
  readonly NEGATIVE_INFINITY?: T;
};

/** Naming the wrappers beside `T` keeps them from being inferred as `T`. */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- they are the subject here
type Wrapper = BigInt | Number | String;

/** A class of no particular type, as the internals see it. */
export type AnyType = Type<unknown>;
