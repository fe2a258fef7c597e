// The types of data classes. Nothing here exists at run time.
import type { Flat } from '../shapes/typing.js';
import type { Literal, StoringOptions } from './descriptor-typing.js';

/** Carries the constructor's argument on the instance, where a subclass and `copyWith` can find it. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- carrying it is the purpose
export declare abstract class DataInstance<Given> {
  /** Each level of a hierarchy adds an overload, and inference takes the last. */
  protected readonly '~fields': () => Given;
}

export type FieldsOf<T> = T extends DataInstance<infer Given> ? Given : unknown;

type InstanceOf<Base> = Base extends abstract new (...args: never) => infer T ? T : unknown;

/**
 * What `dataClass` returns: `Base`, with the properties `Values`. Its constructor takes those and the
 * inherited ones, of which those that are `Defaulted` or may be `undefined` are optional.
 */
export type DataClass<Values, Defaulted = never, Base = unknown> = Omit<Base, 'prototype'> &
  Constructor<Values, InstanceOf<Base>, Argument<Values, Defaulted, FieldsOf<InstanceOf<Base>>>>;

// The compiler refuses a subclass that declares a property again only if that has two origins, hence `Own`.
type Constructor<Values, Inherited, Given> = abstract new (
  ...args: Partial<Given> extends Given ? [fields?: Given] : [fields: Given]
) => Readonly<Values> & Own<Values> & Inherited & DataInstance<Given>;

type Own<Values> = { readonly [Key in keyof Values]: unknown };

type Argument<
  Values,
  Defaulted,
  Inherited,
  Optional extends keyof Values = OptionalIn<Values, Defaulted>,
> = Flat<
  Omit<Inherited, keyof Values> &
    Omit<Values, Optional> & { [Key in Optional]?: Values[Key] | undefined }
>;

type OptionalIn<Values, Defaulted> = {
  [Key in keyof Values]: Key extends Defaulted ? Key : undefined extends Values[Key] ? Key : never;
}[keyof Values];

/** The fields whose schema is known to take `undefined`. */
export type Defaulted<F> = {
  [Key in keyof F]: F[Key] extends {
    readonly '~standard': { readonly types?: { readonly input: infer Input } | undefined };
  }
    ? unknown extends Input
      ? never
      : undefined extends Input
        ? Key
        : never
    : never;
}[keyof F];

/** The fields. One schema in their place has a `~standard`, and then this is a sentence for the compiler to print. */
export type FieldsArgument<F, Standard> = unknown extends Standard
  ? F
  : Standard extends { readonly version: 1 }
    ? 'Give an object of shapes, not one schema: for a z.object, pass its .shape'
    : { readonly '~standard': Standard };

/** The options of `dataClass`. A subclass inherits `jsonKeys` and `otherKeys`. */
export type DataOptions<Property, Into extends string> = StoringOptions<Property> & {
  /** What to do with JSON keys that no field lists. By default they are dropped. */
  readonly otherKeys?: 'drop' | 'refuse' | { readonly into: Into & Literal<Into> };
};

/** Nothing more if a class can be extended with these values; otherwise a sentence for the compiler to print. */
export type Extensible<
  Base,
  Values,
  // The compiler forgets the keys if one field is not a shape, and that is then the error to show.
  Problem =
    BaseProblem<Base> | (string extends keyof Values ? never : Clash<InstanceOf<Base>, Values>),
> = [Problem] extends [never] ? unknown : Problem;

type BaseProblem<Base> =
  InstanceOf<Base> extends DataInstance<infer Given>
    ? Base extends abstract new (fields: Given) => unknown
      ? never
      : 'The constructor of the base class must take one object of its fields'
    : Base extends abstract new () => unknown
      ? never
      : 'The constructor of the base class needs arguments; use jsonDescriptor with fields and create';

type Clash<Inherited, Values> = {
  [Key in keyof Values & keyof Inherited & string]: Inherited[Key] extends (
    ...args: never
  ) => unknown
    ? 0 extends 1 & Inherited[Key]
      ? never
      : `Field ${Key}: the base class has a method of this name`
    : [Values[Key]] extends [Inherited[Key]]
      ? never
      : `Field ${Key}: the base class has it with another type, which a field may only narrow`;
}[keyof Values & keyof Inherited & string];

export type SharedChanges<T> = Partial<Pick<T, keyof FieldsOf<T> & keyof T>>;

/** Whether a class can be built from its fields, as far as its type shows. */
export type TakesFields<Class> = [Class] extends [new (...args: never) => DataInstance<infer Given>]
  ? [Class] extends [new (fields: Given) => unknown]
    ? true
    : false
  : true;
