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

/** The least that a descriptor is. It suits types that are never created. */
export interface TypeInfo<T> {
  /** The class that this descriptor stands for. */
  readonly type: Type<T>;
}

/**
 * A descriptor that makes instances of its class. It is a plain interface: no base class is needed.
 *
 * @example
 * ```ts
 * const dates: TypeDescriptor<Date, [iso: string]> = { type: Date, create: (iso) => new Date(iso) };
 * ```
 */
export interface TypeDescriptor<T, Args extends readonly unknown[] = []> extends TypeInfo<T> {
  /** Makes a new instance. A property, not a method, so that its arguments are checked strictly. */
  readonly create: (...args: Args) => T;
}

/**
 * What every descriptor of a family must offer, as a function of the described type `this['T']`.
 *
 * @example
 * ```ts
 * interface ErrorContract extends Contract<Error> {
 *   readonly descriptor: TypeDescriptor<this['T'], [message: string]>;
 * }
 * ```
 */
export interface Contract<Base = unknown> {
  /** The described type: `Base`, or the member that a look-up asks about. */
  readonly T: this extends { readonly applied: infer T extends Base } ? T : Base;
  /** The descriptor of `this['T']`. */
  readonly descriptor: TypeInfo<this['T']>;
}

/**
 * The descriptor that contract `C` demands for `T`. Without `T`, that of any member.
 *
 * @example
 * ```ts
 * const info: DescriptorOf<Contract<Error>, RangeError> = { type: RangeError };
 * ```
 */
// `T` goes in through `applied`: intersecting `T` itself would give `Animal & Dog`, not `Dog`.
export type DescriptorOf<C extends Contract, T = C['T']> = (C & {
  readonly applied: T;
})['descriptor'];

/** One member of a family, as `entries()` lists it. */
export interface Entry<T, Descriptor, Name extends string = string> {
  /** The member's key in its set. */
  readonly name: Name;
  /** The described class. */
  readonly type: Type<T>;
  /** The descriptor. Reading this is what builds it. */
  readonly descriptor: Descriptor;
}

/** A class or a descriptor of no particular type, as the internals see them. */
export type AnyType = Type<unknown>;
export type AnyDescriptor = TypeInfo<unknown>;
