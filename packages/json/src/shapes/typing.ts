// The types of shapes and fields. Nothing here exists at run time.
import type { Type } from 'inversify-companion';
import type { Schema } from '../base/schema.js';

/** A Standard Schema (which includes codecs and `listOf`), a class, a descriptor, or an object of those. */
export type AnyShape =
  | { readonly '~standard': object }
  | Type<unknown>
  | { readonly type: unknown; readonly schema: unknown; decode(...args: never): unknown }
  | FieldShapes
  | [NoArray];

/** No shape is an array. This is there for the compiler to print. */
type NoArray = 'For an array, write listOf(shape)';

/**
 * A shape whose values are `T`, as `listOf` and the like return. A field that names its own class
 * needs it: `get next(): ShapeOf<Chain | undefined> { return orAbsent(Chain); }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would not keep its name
export interface ShapeOf<T> extends Schema<T> {}

/** An object of shapes: the fields that `dataClass` and `jsonDescriptor` take. */
export type FieldShapes = { readonly [key: string]: AnyShape };

/** The value that a shape reads. */
export type ValueOf<S> = S extends { readonly '~standard': { readonly types?: infer Types } }
  ? OutputOf<Types>
  : S extends Type<infer T>
    ? T
    : S extends { readonly schema: unknown; decode(...args: never): infer T }
      ? T
      : WithOptionalKeys<FieldValues<S>>;

type OutputOf<Types> = unknown extends Types
  ? unknown
  : Types extends { readonly output: infer T }
    ? T
    : never;

/** The values of an object of shapes, and of its other keys. */
export type FieldValues<F, Into extends string = never> = {
  -readonly [Key in keyof F | Into]: Key extends keyof F
    ? ValueOf<F[Key]>
    : Record<string, unknown>;
};

/** A key is optional if its value may be `undefined`. */
export type WithOptionalKeys<V> = Flat<
  { [Key in keyof V as undefined extends V[Key] ? never : Key]: V[Key] } & {
    [Key in keyof V as undefined extends V[Key] ? Key : never]?: V[Key];
  }
>;

/** `& {}` makes a hover show the keys. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** What can be written as a `T`: writing changes nothing, so collections may be read-only. */
export type Writable<T> = T | ReadOnly<T>;

export type ReadOnly<T> =
  T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Writable<K>, Writable<V>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<Writable<Item>>
      : T extends (...args: never) => unknown
        ? T
        : { readonly [Key in keyof T]: T[Key] | ReadOnly<T[Key]> };
