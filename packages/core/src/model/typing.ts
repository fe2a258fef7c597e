// The type-level checks of sets and of the exact view. Nothing here exists at run time.
import type { Contract, DescriptorOf, Entry, SomeDescriptor, Type } from './descriptor.js';
import type { MemberOptions } from './members.js';
import type { Provided } from './sources.js';

export type AnyEntry = Entry<unknown, unknown>;

/** `Boolean` and `Symbol` have no static for `Type` to infer their primitive from. */
export type InstanceOf<Class> = [Class] extends [BooleanConstructor]
  ? boolean
  : [Class] extends [SymbolConstructor]
    ? symbol
    : [Class] extends [Type<infer T>]
      ? T
      : never;

export type Primitive = string | number | bigint | boolean | symbol;

/** The descriptor for `1n` is the one for `bigint`. */
export type Widened<T> = T extends Primitive ? ReturnType<T['valueOf']> : T;

/**
 * The shape of a member. `object` admits anything, so that `Problem` can word the error; the other
 * branches give inline descriptors their parameter types.
 */
type MemberShape<C extends Contract> = readonly [
  type: Type<unknown>,
  source:
    SomeDescriptor<C> | LiteralHints<C> | Provided<SomeDescriptor<C> | LiteralHints<C>> | object,
  options?: MemberOptions,
];

/** Keeps literals in data that is keyed by a member's fields, which the base type does not have. */
type LiteralHints<C extends Contract, D = DescriptorOf<C, C['T'] & Record<string, unknown>>> = {
  [Key in keyof D as D[Key] extends (...args: never) => unknown ? never : Key]: D[Key];
};

/** The descriptor that a source yields. */
type Yielded<Source> = Source extends new (...args: never) => infer Descriptor
  ? Descriptor
  : Source extends Provided<infer Descriptor>
    ? Descriptor
    : Source;

/** Type equality, by assignability both ways: a subclass is not its parent. */
type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;

/** One sentence for each key on which a descriptor fails its contract. */
type Misfit<Name extends string, Descriptor, Wanted> = {
  [Key in keyof Wanted]-?: Descriptor extends Pick<Wanted, Key>
    ? never
    : Key extends keyof Descriptor
      ? `Member ${Name}: ${KeyName<Key>} of its descriptor does not fit the contract`
      : `Member ${Name}: its descriptor lacks ${KeyName<Key>}`;
}[keyof Wanted];

type KeyName<Key> = Key extends string | number ? `'${Key}'` : 'a symbol property';

/** What is wrong with one member, as a sentence, or `never`. */
type Problem<C extends Contract, Name extends string, T, Descriptor> = [T] extends [C['T']]
  ? Descriptor extends { readonly type: infer Class }
    ? Same<InstanceOf<Class>, T> extends true
      ? Descriptor extends DescriptorOf<C, T>
        ? never
        : OrElse<
            OneOf<Misfit<Name, Descriptor, DescriptorOf<C, T>>>,
            `Member ${Name}: its descriptor does not fit the contract`
          >
      : `Member ${Name}: its descriptor describes another class`
    : Descriptor extends (...args: never) => unknown
      ? `Member ${Name}: a function is no source; wrap it in provide([...], ...)`
      : `Member ${Name}: its descriptor lacks 'type'`
  : `Member ${Name}: its class is outside the family`;

/** One type of a union. Given several sentences for an array, the compiler would print none. */
type OneOf<Union> = (Union extends unknown ? (get: () => Union) => void : never) extends (
  get: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

type OrElse<T, Otherwise> = [T] extends [never] ? Otherwise : T;

type NameOf<Key> = `${Key & (string | number)}`;

/** The descriptor that a class's static side makes. */
export type StaticsOf<Class> = Omit<Class, 'prototype' | 'type'> & {
  readonly type: Class;
} & (Class extends { create: unknown }
    ? unknown
    : Class extends new (...args: infer Args) => infer T
      ? { readonly create: (...args: Args) => T }
      : unknown);

export type ReadyDescriptor = { readonly type: unknown; readonly prototype?: undefined };

/** A common mistake, which `MembersShape` admits so that `Problems` can word the error. */
type SourceAlone = Provided<unknown> | (new (...args: never) => { readonly type: Type<unknown> });

/** A bare class, where `Defaults` describes it, only has to be in the family. `any` fits anything. */
type Problems<C extends Contract, Members, Defaults> = {
  [Key in keyof Members]: 0 extends 1 & Members[Key]
    ? never
    : Members[Key] extends readonly [infer Class, infer Source, unknown?]
      ? ProblemOfPair<C, NameOf<Key>, Class, Source>
      : ProblemAlone<C, NameOf<Key>, Members[Key], Defaults>;
};

type ProblemOfPair<
  C extends Contract,
  Name extends string,
  Class,
  Source,
  Found = [Class] extends [Type<unknown>]
    ? Problem<C, Name, InstanceOf<Class>, Yielded<Source>>
    : `Member ${Name}: write [Class, descriptor], with the class first`,
> = [Found] extends [never]
  ? never
  : IsSource<Class> extends true
    ? `Member ${Name}: write [Class, descriptor], with the class first`
    : Found;

type ProblemAlone<
  C extends Contract,
  Name extends string,
  Member,
  Defaults,
> = Member extends ReadyDescriptor
  ? Member['type'] extends Type<unknown>
    ? Problem<C, Name, InstanceOf<Member['type']>, Member>
    : NoMember<Name>
  : // In a computed list, a member may be a pair or not.
    Member extends readonly [infer Class, infer Source, unknown?]
    ? ProblemOfPair<C, Name, Class, Source>
    : [Defaults, Member] extends [true, Type<unknown>]
      ? InstanceOf<Member> extends C['T']
        ? never
        : `Member ${Name}: its class is outside the family`
      : IsSource<Member> extends true
        ? `Member ${Name}: write [Class, descriptor], not the descriptor alone`
        : Member extends Type<unknown>
          ? Problem<C, Name, InstanceOf<Member>, StaticsOf<Member>>
          : NoMember<Name>;

type NoMember<Name extends string> =
  `Member ${Name}: write the class itself, [Class, descriptor], or a descriptor whose 'type' is the class`;

/** A class whose own `type` is `any` is no descriptor class. */
type IsSource<Member> = Member extends SourceAlone
  ? 0 extends 1 & Yielded<Member>['type' & keyof Yielded<Member>]
    ? false
    : true
  : false;

/** What `with` and `withDefaults` are given, before `Checked` looks closer. */
export type MembersShape<C extends Contract, Alone = DescriptorShape<C>> = Readonly<
  Record<string, MemberShape<C> | Type<unknown> | Alone>
>;

type DescriptorShape<C extends Contract> =
  SomeDescriptor<C> | LiteralHints<C> | ReadyDescriptor | Provided<unknown> | object;

/**
 * `Members` if all is well; otherwise each offender's type is its problem, so that the compiler
 * prints the sentence on the offender's line. `Members & Problems` would be several times slower.
 */
export type Checked<C extends Contract, Members, Defaults = false> =
  // While inline functions still wait for their parameter types, `Members` is only its constraint.
  [string, MembersShape<C, never>] extends [keyof Exclude<Members, readonly unknown[]>, Members]
    ? Members
    : [Members] extends [readonly unknown[]]
      ? 0 extends 1 & Members
        ? Members
        : 'Give each member a name, as in { dog: Dog }, rather than a list'
      : [Problems<C, Members, Defaults>[keyof Members]] extends [never]
        ? Members
        : NoInfer<{ [Key in keyof Members]: OrElse<Problems<C, Members, Defaults>[Key], unknown> }>;

/** The members as a union of entries, which is all that the exact view needs to know. */
export type EntriesOf<C extends Contract, Members, Defaults = false> = {
  [Key in keyof Members]: Members[Key] extends readonly [infer Class, infer Source, unknown?]
    ? Entry<InstanceOf<Class>, Yielded<Source>, NameOf<Key>, Class>
    : EntryAlone<C, NameOf<Key>, Members[Key], Defaults>;
}[keyof Members];

/** Of a member that is `any`, nothing is known but the contract. */
type EntryAlone<C extends Contract, Name extends string, Member, Defaults> = 0 extends 1 & Member
  ? Entry<InstanceOf<Member>, DescriptorOf<C, InstanceOf<Member>>, Name>
  : [Member] extends [ReadyDescriptor]
    ? Entry<InstanceOf<Member['type']>, Member, Name, Member['type']>
    : Entry<
        InstanceOf<Member>,
        Defaults extends true ? DescriptorOf<C, InstanceOf<Member>> : StaticsOf<Member>,
        Name,
        Member
      >;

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

/** Stricter than `Same`: an optional parameter is a difference. */
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- the compiler compares these for identity */
type Identical<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
/* eslint-enable @typescript-eslint/no-unnecessary-type-parameters */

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

/* eslint-disable @typescript-eslint/no-unused-vars -- only their types are needed */
// These accept a public or a protected constructor. A private one would accept any, but loses its
// parameters when declarations are emitted.
declare class Concrete {
  protected constructor(...args: never);
}
declare abstract class Abstract {
  protected constructor(...args: never);
}
/* eslint-enable @typescript-eslint/no-unused-vars */

/** A function that can be neither extended nor called is a class with a private constructor. */
type IsConcrete<Value> = Value extends typeof Concrete
  ? true
  : Value extends typeof Abstract | ((...args: never) => unknown)
    ? false
    : Value extends Type<unknown>
      ? true
      : false;

/** `Identical` cannot see `abstract`. */
type IsBase<Class, BaseClass> =
  IsConcrete<BaseClass> extends true ? Identical<Class, BaseClass> : false;

/** The export names of the concrete classes below `Base` that have no entry in `E`. */
export type Forgotten<Exports, Base, E, BaseClass> = {
  [Key in keyof Exports]: [IsConcrete<Exports[Key]>, IsBase<Exports[Key], BaseClass>] extends [
    true,
    false,
  ]
    ? InstanceOf<Exports[Key]> extends Base
      ? [Exactly<E, InstanceOf<Exports[Key]>>] extends [never]
        ? NameOf<Key>
        : never
      : never
    : never;
}[keyof Exports];
