import type { Contract, DescriptorOf, Entry, SomeDescriptor } from '../typing/contracts.js';
import type { Type } from '../reflection/type.js';
import type { Family } from './family.js';
import type { AnyEntry } from '../typing/basics.js';
import type {
  Branches,
  Exactly,
  Holding,
  IfMember,
  NoClass,
  NoInstance,
  OfClass,
  OfEach,
  Opens,
  Primitive,
  Related,
  Several,
  Under,
  Widened,
} from '../typing/exact-view.js';

/**
 * Looks up the descriptors of one family in one container. This is the open view: it accepts any
 * class of the family, so use it in generic code and plugins. Inject it with `Family.registry`. It
 * follows later changes to the container's bindings.
 *
 * @example
 * ```ts
 * const nameFor = <E extends Error>(errors: Registry<Contract<Error>>, type: Type<E>): string =>
 *   errors.nameOf(type);
 * ```
 */
export interface Registry<C extends Contract = Contract> {
  /** The family that this registry looks into. */
  readonly family: Family<C>;
  /** The descriptor of exactly this class. It throws for a subclass that is not a member itself. */
  of<T extends C['T']>(this: void, type: Type<T>): DescriptorOf<C, T>;
  /** The descriptor of a primitive's class: `BigInt` for `1n`. */
  ofInstance<T extends C['T'] & Primitive>(this: void, value: T): DescriptorOf<C, Widened<T>>;
  /** The descriptor of the value's real class, whatever its static type or own fields say. */
  ofInstance<T extends C['T']>(this: void, value: T): DescriptorOf<C, T>;
  /** The descriptor of this class (or this object's class), or else of its nearest ancestor. */
  nearest(this: void, typeOrInstance: Type<C['T']> | (C['T'] & object)): SomeDescriptor<C>;
  /** The descriptor with this name or alias. */
  named(this: void, name: string): SomeDescriptor<C>;
  /** Like `named`, but `undefined` for anything that is not a known name. */
  tryNamed(this: void, name: unknown): SomeDescriptor<C> | undefined;
  /** The first descriptor, in binding order, that passes the test. It builds those that it tries. */
  find(this: void, test: (descriptor: SomeDescriptor<C>) => boolean): SomeDescriptor<C> | undefined;
  /** Whether exactly this class, or this name or alias, has a descriptor. */
  has(this: void, typeOrName: Type<unknown> | string): boolean;
  /** The member name of this class, or of this object's class. */
  nameOf(this: void, typeOrInstance: Type<C['T']> | (C['T'] & object)): string;
  /** The members in binding order: all of them, or only one class and its subclasses. */
  entries<T extends C['T'] = C['T']>(this: void, under?: Type<T>): Entry<T, DescriptorOf<C, T>>[];
}

/**
 * The exact view of a registry, which `bindDescriptors` returns. It knows the type of each member
 * of the set that was bound, but not those of other sets. You can pass it wherever a `Registry<C>`
 * is expected.
 */
export type ExactRegistry<C extends Contract, E extends AnyEntry> = Opens & ExactLookUps<C, E>;

interface ExactLookUps<C extends Contract, E extends AnyEntry> extends Pick<
  Registry<C>,
  'family' | 'has' | 'nameOf'
> {
  /** The descriptor of one of several classes, such as the `type` of any entry. */
  of<T, Class>(this: void, type: Several<E, T, Class>): OfEach<E, Class>['descriptor'];
  /** The descriptor of exactly this class. A class outside the set does not compile. */
  of<T, Class = unknown>(
    this: void,
    type: IfMember<Exactly<E, T>, Type<T> & Class, NoClass<Class>>,
  ): OfClass<E, T, Class>['descriptor'];
  /** The descriptor of the value's real class, whatever its static type or own fields say. */
  ofInstance<T>(
    this: void,
    value: IfMember<Holding<E, Widened<T>>, T, NoInstance<T>>,
  ): Holding<E, Widened<T>>['descriptor'];
  /** The descriptor of this class, or else of its nearest described ancestor. */
  nearest<T extends C['T']>(this: void, type: Type<T>): Related<E, T>['descriptor'];
  /** The descriptor of this object's class, or else of its nearest described ancestor. */
  nearest<T extends C['T'] & object>(this: void, instance: T): Related<E, T>['descriptor'];
  /** The descriptor with this name. For a name that came from outside, use `tryNamed`. */
  named<Name extends E['name']>(this: void, name: Name): Extract<E, { name: Name }>['descriptor'];
  /** Like `named`, but `undefined` for anything that is not a known name or alias. */
  tryNamed(this: void, name: unknown): E['descriptor'] | undefined;
  /** The first descriptor, in binding order, that passes the test. It builds those that it tries. */
  find(this: void, test: (descriptor: E['descriptor']) => boolean): E['descriptor'] | undefined;
  /** The members in binding order: all of them, or only one class and its subclasses. */
  entries<T extends C['T'] = C['T']>(this: void, under?: Type<T>): Under<E, T>[];
  /** Calls the branch named after the value's real class. Every member needs a branch. */
  match<Given extends Branches<E>>(
    this: void,
    value: C['T'],
    branches: Given & Record<Exclude<keyof Given, E['name']>, never>,
  ): Given[keyof Given] extends (...args: never) => infer Result ? Result : never;
}
