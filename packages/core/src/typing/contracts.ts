import type { Type } from '../reflection/type.js';

/** The smallest descriptor: it only names its class. Use it for types that you never create. */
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
 * What every descriptor of a family must have, besides `type`. Extend this interface, and list the
 * required properties in it. There, `this['T']` is the instance type of the described class.
 *
 * @example
 * ```ts
 * interface ErrorStatics extends Contract<Error> {
 *   readonly status: number;
 *   create(message: string): this['T'];
 * }
 * ```
 */
export interface Contract<Base = unknown> {
  /** The described type: `Base`, or the member that a look-up asks about. */
  readonly T: this extends { readonly applied: infer T extends Base } ? T : Base;
  /**
   * Declare this to give the descriptor's whole type, such as a base class of descriptors. The
   * contract's other keys are then ignored.
   */
  readonly descriptor: TypeInfo<this['T']>;
}

/**
 * The type of descriptor that contract `C` requires for `T`. If you leave `T` out, it is the type
 * of any member's descriptor.
 *
 * @example
 * ```ts
 * const info: DescriptorOf<Contract<Error>, RangeError> = { type: RangeError };
 * ```
 */
// `T` goes in through `applied`: intersecting `T` itself would give `Animal & Dog`, not `Dog`.
export type DescriptorOf<C extends Contract, T = C['T']> = Applied<C, T>['descriptor'] &
  Listed<C, Applied<C, T>> &
  Constructed<C, Applied<C, T>, T>;

/** The descriptor of a member about which nothing more is known. */
export type SomeDescriptor<C extends Contract> = C['descriptor'] &
  Listed<C, C> &
  Constructed<C, C, C['T']>;

type Applied<C, T> = C & { readonly applied: T };

/**
 * The keys that `C` lists, with their types in `Source`. Where `C` is generic, the compiler judges
 * an index by the constraint of `C`, while it would let nothing be assigned to a conditional type.
 */
type Listed<C extends Contract, Source> = {
  some: Omit<Source, Reserved>;
  none: unknown;
}[Lists<C>];

/** A contract's `new (...)` is a demand on the class, which is the descriptor's `type`. */
type Constructed<C, Source, T> = {
  some: Source extends new (...args: infer Args) => unknown
    ? { readonly type: new (...args: Args) => T }
    : unknown;
  none: unknown;
}[Constructs<C>];

type Constructs<C> = C extends infer Known extends Contract
  ? Known extends new (...args: never) => unknown
    ? 'some'
    : 'none'
  : 'none';

type Reserved = keyof Contract | 'applied' | '~descriptor';

/** Going through `infer` keeps a family or a registry assignable to one of a wider contract. */
type Lists<C> = C extends infer Known extends Contract
  ? [ListedKeys<Known>] extends [never]
    ? 'none'
    : 'some'
  : 'none';

/** None, if `C` has declared a `descriptor` of its own. */
type ListedKeys<C extends Contract> = [Inherited<C>, keyof C['descriptor']] extends [
  C['descriptor'],
  keyof Inherited<C>,
]
  ? Exclude<keyof C, Reserved>
  : never;

/** A contract of the library's that asks for more than `type` repeats that under `~descriptor`. */
type Inherited<C extends Contract> = '~descriptor' extends keyof C
  ? NonNullable<C['~descriptor']>
  : TypeInfo<C['T']>;

/** One member of a family, as `entries()` lists it. `Class` is the class's own type, where a set knows it. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `of` infers it, and nothing else must depend on it
export interface Entry<T, Descriptor, Name extends string = string, Class = unknown> {
  /** The member's key in its set. */
  readonly name: Name;
  /** The described class. */
  readonly type: Type<T>;
  /** The descriptor. Reading this is what builds it. */
  readonly descriptor: Descriptor;
}

/** A descriptor of no particular type, as the internals see it. */
export type AnyDescriptor = TypeInfo<unknown>;
