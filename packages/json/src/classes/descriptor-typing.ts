// The compile-time checks of `jsonDescriptor`. Nothing here exists at run time.
import type { JsonDescriptor } from '../base/descriptor.js';
import type { FieldValues, ReadOnly, WithOptionalKeys, Writable } from '../shapes/typing.js';

/** The options that `jsonDescriptor` shares with `dataClass`. */
export type StoringOptions<Property> = {
  /** The JSON keys, if they differ from the fields' names: `'snake_case'`, or a key for each field to rename. */
  readonly jsonKeys?: 'snake_case' | NoInfer<{ readonly [Key in Property & string]?: string }>;
  /** The title in the JSON Schema. For a value object, it also names the definition. */
  readonly title?: string;
  /** The description in the JSON Schema. */
  readonly description?: string;
};

/** A constant forgets which string it holds, unless it is told to keep it. */
type InAConstant = 'Options that are kept in a constant need "as const"';
export type Literal<Into> = string extends Into ? InAConstant : unknown;
export type Known<Into extends string> = string extends Into ? never : Into;

type VersionOptions<T> = {
  /** The descriptors that read older versions, keyed by the alias that each was stored under. */
  readonly formerly?: JsonDescriptor<T>['formerly'];
  /** Chooses one of the member's aliases to write. Return `undefined` to write its name. */
  readonly tagOf?: (value: T) => string | undefined;
};

export type DataDescriptorOptions<T, Given> = StoringOptions<keyof Given> &
  VersionOptions<T> & {
    /** Leave this out: a data class declares its own fields. */
    readonly fields?: undefined;
    /** Builds an instance, if the constructor does not take the fields. */
    readonly create?: (fields: Pick<T, keyof Given & keyof T>, tag: string | undefined) => T;
    /** What to do with JSON keys that no field lists. */
    readonly otherKeys?: 'drop' | 'refuse';
  };

export type FieldOptions<T, F, Into extends string, Made = unknown> = StoringOptions<keyof F> &
  VersionOptions<T> & {
    /** The shape of each field. */
    readonly fields: F;
    /** Builds an instance. `tag` is the name or alias that it was stored under, if it has a tag. */
    readonly create: (fields: NoInfer<FieldValues<F, Into>>, tag: string | undefined) => Made & T;
    /** Returns the fields of an instance, if they are not its public properties. */
    readonly toFields?: (
      value: T,
    ) => NoInfer<
      EachWritable<FieldValues<F, Into>> | ReadOnly<WithOptionalKeys<FieldValues<F, Into>>>
    >;
    /** What to do with JSON keys that `fields` does not list. By default they are dropped. */
    readonly otherKeys?: 'drop' | 'refuse' | { readonly into: Into };
    /** For an old version in `formerly`. It is never written, so the class need not have its fields. */
    readonly readOnly?: true;
  };

/** What is wrong with one field, as a sentence, or `never`. */
type Problem<T, Key, Value> = Key extends keyof T
  ? [T[Key]] extends [Value]
    ? never
    : [T[Key]] extends [Writable<Value>]
      ? never
      : `Field ${Key & string}: the class holds it with another type; change its shape, or add toFields`
  : // The compiler forgets the keys if one field is not a shape.
    string extends Key
    ? 'A field is not a shape, or its key is not known; for an array write listOf(shape), and for computed keys add toFields'
    : `Field ${Key & string}: the class has no public property of this name; rename it, add toFields, or set readOnly for an old version`;

type Problems<T, Values> = { [Key in keyof Values]: Problem<T, Key, Values[Key]> }[keyof Values];

/**
 * Nothing more if the class holds every field, or if `toFields` or `readOnly` is given. Otherwise a
 * sentence for the compiler to print. In generic code the condition stays open, and the class
 * passes if it is a `ClassWith` the values.
 */
export type Held<T, Values, Given, Made, Into> = (
  'toFields' extends Given ? true : 'readOnly' extends Given ? true : false
) extends true
  ? unknown
  : // `Made` is unknown until `create` has its parameter's type, which an earlier error would cost it.
    unknown extends Made
    ? object
    : [Problems<T, Values>] extends [never]
      ? unknown
      : (string extends Into ? InAConstant : Problems<T, Values>) | ClassWith<Values>;

type ClassWith<Values> = abstract new (...args: never) => EachWritable<Values>;

type EachWritable<Values> = { readonly [Key in keyof Values]: Writable<Values[Key]> };
