// How the exact view finds a member's entry. Nothing here exists at run time.
import type { Entry } from './contracts.js';
import type { Type } from '../reflection/type.js';
import type { AnyEntry, Identical, InstanceOf, OneOf, OrElse } from './basics.js';

export type Primitive = string | number | bigint | boolean | symbol;

/** The descriptor for `1n` is the one for `bigint`. */
export type Widened<T> = T extends Primitive ? ReturnType<T['valueOf']> : T;

/** The entries that a value of static type `T` could turn out to have. */
export type Under<E, T> = E extends Entry<T, unknown> ? E : never;

/**
 * The entries for `T` itself. Classes of one shape are one type, so there may be several. `infer`
 * is slow, so it only sees the few entries that `Under` leaves.
 */
export type Exactly<E, T> = AtOrAbove<Under<E, T>, T>;

/** The entries for a class. `infer` names them once, or a consumer's declarations would spell them out at each use. */
export type OfClass<E, T, Class> =
  Exactly<E, T> extends infer Found extends E ? Narrowed<Found, Class> : never;

/**
 * A union of members' classes, of which the compiler takes only the first for `T`. For anything else
 * this is a sentence, which leaves the call to the next overload. The last branch only serves to infer.
 */
export type Several<E extends AnyEntry, T, Class> = [Class] extends [unknown]
  ? NoInfer<[Class] extends [Type<T>] ? NoClass<Class> : OrElse<Members<E, Class>, NoClass<Class>>>
  : Type<T> & Class;

/** Those of several classes that are members. */
type Members<E extends AnyEntry, Class> = [Within<E, Class>] extends [never]
  ? Class extends Type<unknown>
    ? IfMember<Exactly<E, InstanceOf<Class>>, Class, never>
    : never
  : Within<E, Class>['type'];

/** The entries whose own `type` is among several, as when those were read from `entries()`. */
type Within<E extends AnyEntry, Class> = E extends { readonly type: Class } ? E : never;

/** The entries for each of several classes. */
export type OfEach<E extends AnyEntry, Class> = [Within<E, Class>] extends [never]
  ? Class extends unknown
    ? OfClass<E, InstanceOf<Class>, Class>
    : never
  : Within<E, Class>;

/** Of several entries whose instances have one shape, those that were listed with this very class, if any. */
type Narrowed<Found, Class> = [Found] extends [OneOf<Found>]
  ? Found
  : Class extends unknown
    ? OrElse<ListedWith<Found, Class>, Found>
    : never;

type ListedWith<E, Class> =
  E extends Entry<unknown, unknown, string, infer Own>
    ? Identical<Own, Class> extends true
      ? E
      : never
    : never;

type AtOrAbove<E, T> =
  E extends Entry<infer Own, unknown> ? ([T] extends [Own] ? E : never) : never;

/** Like `Under`, or else the generic member, such as `Map`, of which `T` is an instantiation. */
export type Holding<E, T> = [Under<E, T>] extends [never]
  ? SameKeys<AtOrAbove<E, T>, T>
  : Under<E, T>;

type SameKeys<E, T> =
  E extends Entry<infer Own, unknown> ? (keyof T extends keyof Own ? E : never) : never;

/** The entries that could be the nearest one at or above a `T`, or below it at run time. */
export type Related<E, T> =
  E extends Entry<infer Own, unknown> ? (T extends Own ? E : Under<E, T>) : never;

/** `Argument` if a look-up found an entry; otherwise a sentence for the compiler to print. */
export type IfMember<Found, Argument, Sentence> = [Found] extends [never]
  ? NoInfer<Sentence>
  : Argument;

type NotAMember = 'This class is not a member of the set that was bound';

export type NoClass<Given> = unknown extends Given
  ? NotAMember
  : Given extends Type<unknown>
    ? NotAMember
    : 'of() takes a class: for an instance call ofInstance(value), and for a name call named(name)';

export type NoInstance<Given> =
  Given extends Type<unknown>
    ? 'ofInstance() takes an instance: for a class call of(Class)'
    : NotAMember;

/** One branch for each member, given the narrowed value and its descriptor. */
export type Branches<E extends AnyEntry> = {
  readonly [One in E as One['name']]: One extends Entry<infer T, infer Descriptor>
    ? (value: T, descriptor: Descriptor) => unknown
    : never;
};

/**
 * Makes the exact view assignable to the open one, whose methods accept more. These overloads fit
 * any signature, cannot be called, and by their arity stay out of the compiler's messages.
 */
export type Opens = Readonly<
  Record<
    'of' | 'ofInstance' | 'nearest' | 'named' | 'tryNamed' | 'find' | 'entries',
    (this: never) => never
  >
>;
