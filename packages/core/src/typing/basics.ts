// What the compile-time checks of sets, look-ups and completeness share.
import type { Entry } from './contracts.js';
import type { Type } from '../reflection/type.js';

export type AnyEntry = Entry<unknown, unknown>;

/** `Boolean` and `Symbol` have no static for `Type` to infer their primitive from. */
export type InstanceOf<Class> = [Class] extends [BooleanConstructor]
  ? boolean
  : [Class] extends [SymbolConstructor]
    ? symbol
    : [Class] extends [Type<infer T>]
      ? T
      : never;

/** The instances of each class of a union. */
export type InstancesOf<Class> = Class extends unknown ? InstanceOf<Class> : never;

/** One type of a union. Given several sentences for an array, the compiler would print none. */
export type OneOf<Union> = (Union extends unknown ? (get: () => Union) => void : never) extends (
  get: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

export type OrElse<T, Otherwise> = [T] extends [never] ? Otherwise : T;

export type NameOf<Key> = `${Key & (string | number)}`;

/** Stricter than assignability both ways: an optional parameter is a difference. */
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- the compiler compares these for identity */
export type Identical<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
/* eslint-enable @typescript-eslint/no-unnecessary-type-parameters */

/** Demands nothing. The compiler prints the sentence when the type beside this one is not met. */
export type Hint<Sentence extends string> = { readonly '~hint'?: Sentence };
