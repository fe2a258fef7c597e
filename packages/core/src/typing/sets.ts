// The compile-time checks of a set's members. Nothing here exists at run time.
import type { Contract, DescriptorOf, Entry, SomeDescriptor } from './contracts.js';
import type { Type } from '../reflection/type.js';
import type {
  DescribedBy,
  FilledIn,
  ImplementationOf,
  IsMarked,
  HasServiceList,
  Marked,
  Untaken,
} from './injected.js';
import type { MemberOptions, Provided } from './member-parts.js';
import type { StaticsOf } from './statics.js';
import type { InstanceOf, NameOf, OneOf, OrElse } from './basics.js';

/**
 * The shape of a member. `object` admits anything, so that `Problem` can word the error; the other
 * branches give inline descriptors their parameter types.
 */
type MemberShape<C extends Contract> = readonly [
  type: Type<unknown>,
  source:
    SomeDescriptor<C> | LiteralHints<C> | Provided<SomeDescriptor<C> | LiteralHints<C>> | Inline<C>,
  options?: MemberOptions,
];

/**
 * Any object. Until the compiler knows an inline descriptor's own type, `this` in its methods has the contract's.
 * That `this` reaches the objects inside the descriptor too, so it must allow their keys.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the types of those keys are not known yet
type Inline<C extends Contract> = object & ThisType<SomeDescriptor<C> & Record<string, any>>;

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

/** The same, once `injected(Class)` has been given the `create` of contract `C`. */
type YieldedFor<C extends Contract, Source, Descriptor = Yielded<Source>> =
  IsMarked<Descriptor> extends true
    ? Descriptor extends Marked<infer Mark>
      ? FilledIn<Mark, DescriptorOf<C, InstanceOf<DescribedBy<Mark>>>>
      : never
    : Descriptor;

/** Type equality, by assignability both ways: a subclass is not its parent. */
type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;

/** One sentence for each key on which a descriptor fails its contract. */
type Misfit<Name extends string, Descriptor, Wanted> = {
  [Key in keyof Wanted]-?: Descriptor extends Pick<Wanted, Key>
    ? never
    : Key extends keyof Descriptor
      ? Key extends 'type'
        ? ProblemOfType<Name, Wanted[Key]>
        : Unfit<Name, Key>
      : object extends Pick<Wanted, Key>
        ? never
        : `Member ${Name}: its descriptor lacks ${KeyName<Key>}`;
}[keyof Wanted];

type ProblemOfType<Name extends string, Wanted> = Wanted extends string | number | boolean | symbol
  ? `Member ${Name}: a descriptor's 'type' is always its class, so give the contract's 'type' another name, such as 'kind'`
  : Wanted extends new (...args: never) => unknown
    ? `Member ${Name}: its constructor does not fit the contract's new(...)`
    : Unfit<Name, 'type'>;

type Unfit<
  Name extends string,
  Key,
> = `Member ${Name}: ${KeyName<Key>} of its descriptor does not fit the contract`;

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
      ? `Member ${Name}: a function cannot be a descriptor; wrap it in provide([...], fn)`
      : `Member ${Name}: its descriptor lacks 'type'`
  : `Member ${Name}: its class is outside the family`;

export type ReadyDescriptor = { readonly type: unknown; readonly prototype?: undefined };

/** A common mistake, which `MembersShape` admits so that `Problems` can word the error. */
type SourceAlone = Provided<unknown> | (new (...args: never) => { readonly type: Type<unknown> });

/** A bare class, where `Defaults` describes it, only has to be in the family. `any` fits anything. */
type Problems<C extends Contract, Members, Defaults> = {
  [Key in keyof Members]: 0 extends 1 & Members[Key]
    ? never
    : Members[Key] extends readonly [infer Class, infer Source, unknown?]
      ? ProblemOfPair<C, NameOf<Key>, Class, Source, Defaults>
      : ProblemAlone<C, NameOf<Key>, Members[Key], Defaults>;
};

type ProblemOfPair<
  C extends Contract,
  Name extends string,
  Class,
  Source,
  Defaults,
  Found = [Class] extends [Type<unknown>]
    ? OrElse<
        Problem<C, Name, InstanceOf<Class>, YieldedFor<C, Source>>,
        ProblemOfMarked<C, Name, Class, Yielded<Source>>
      >
    : `Member ${Name}: write [Class, descriptor], with the class first`,
> = [Found] extends [never]
  ? never
  : OnlyOptions<Source> extends true
    ? ProblemOfOptions<Name, Class, Defaults>
    : IsSource<Class> extends true
      ? `Member ${Name}: write [Class, descriptor], with the class first`
      : [Source] extends [readonly [unknown, Provided<unknown>]]
        ? `Member ${Name}: injected(...) is a whole member; for an implementation of a base class, write injected(Class, { as: Base }), and for aliases [...injected(Class), { aliases }]`
        : [Found] extends [Unfit<Name, 'create'>]
          ? ProblemOfCreate<C, Name, Class, Source>
          : Found;

/** A descriptor may have `aliases` of its own, but then it has other keys too. */
type OnlyOptions<Source> = Same<keyof Source, keyof MemberOptions>;

type ProblemOfOptions<Name extends string, First, Defaults> = [First] extends [readonly unknown[]]
  ? `Member ${Name}: spread the member before its options, as in [...injected(Class), { aliases }]`
  : [IsSource<First>, Defaults] extends [false, false]
    ? [First] extends [Type<unknown>]
      ? `Member ${Name}: to give aliases to a class alone, write [...fromStatics(Class), { aliases }]`
      : OptionsLast<Name>
    : OptionsLast<Name>;

type OptionsLast<Name extends string> = `Member ${Name}: write [Class, descriptor, { aliases }]`;

/** Says more about a `create` that does not fit, if `injected` made it. */
type ProblemOfCreate<
  C extends Contract,
  Name extends string,
  Class,
  Source,
  Async = [GivesPromise<YieldedFor<C, Source>>, GivesPromise<DescriptorOf<C, InstanceOf<Class>>>],
> = true extends IsMarked<Yielded<Source>> | ([Source] extends [HasServiceList] ? true : false)
  ? Async extends [false, true]
    ? `Member ${Name}: the contract's create returns a promise; give injected() the option { async: true }`
    : Async extends [true, false]
      ? `Member ${Name}: with { async: true } its create returns a promise, and the contract's does not`
      : [Source] extends [HasServiceList]
        ? `Member ${Name}: after the listed services, its constructor must take the arguments of the contract's create; list every service`
        : Unfit<Name, 'create'>
  : Unfit<Name, 'create'>;

type GivesPromise<Descriptor> = Descriptor extends {
  readonly create?: (...args: never) => Promise<unknown>;
}
  ? true
  : false;

type ProblemOfMarked<C extends Contract, Name extends string, Class, Descriptor> =
  IsMarked<Descriptor> extends true
    ? Untaken<
        Name,
        ImplementationOf<Descriptor['~injected' & keyof Descriptor]>,
        DescriptorOf<C, InstanceOf<Class>>
      >
    : never;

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
    ? ProblemOfPair<C, Name, Class, Source, Defaults>
    : [Defaults, Member] extends [true, Type<unknown>]
      ? InstanceOf<Member> extends C['T']
        ? never
        : `Member ${Name}: its class is outside the family`
      : IsSource<Member> extends true
        ? `Member ${Name}: write [Class, descriptor], not the descriptor alone`
        : Member extends Type<unknown>
          ? WithRemedy<Problem<C, Name, InstanceOf<Member>, StaticsOf<Member>>, Name, Member>
          : NoMember<Name>;

/** Whoever lists a class alone wrote no descriptor, so the sentence says what to change in the class. */
type WithRemedy<Found, Name extends string, Class> =
  Found extends Unfit<Name, 'create'>
    ? 'create' extends keyof Class
      ? Found
      : `${Found}; if the constructor takes services, write injected(Class)`
    : Found extends `${string} lacks ${string}`
      ? `${Found}; add that static`
      : Found;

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
  SomeDescriptor<C> | LiteralHints<C> | ReadyDescriptor | Provided<unknown> | Inline<C>;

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
        : NoInfer<{
            [Key in keyof Members]: OrElse<
              WithTypes<
                Problems<C, Members, Defaults>[Key],
                C,
                Members[Key],
                EntriesOf<C, Pick<Members, Key>, Defaults>
              >,
              unknown
            >;
          }>;

/** A sentence cannot hold a type. So where a key does not fit, the compiler prints the two types beside it. */
type WithTypes<
  Sentence,
  C extends Contract,
  Member,
  E,
> = Sentence extends `${string}: '${infer Key}' of its descriptor does not fit${string}`
  ? E extends Entry<infer T, infer Found>
    ? Beside<
        Sentence,
        Member,
        {
          found: Found[Key & keyof Found];
          wanted: DescriptorOf<C, T>[Key & keyof DescriptorOf<C, T>];
        }
      >
    : Sentence
  : Sentence;

/** Given an intersection, the compiler would compare each element of an array with a character of the sentence. */
type Beside<Sentence, Member, Types> = [Member] extends [readonly unknown[]]
  ? Sentence | Types
  : Sentence & Types;

/** The members as a union of entries, which is all that the exact view needs to know. */
export type EntriesOf<C extends Contract, Members, Defaults = false> = {
  [Key in keyof Members]: Members[Key] extends readonly [infer Class, infer Source, unknown?]
    ? Entry<InstanceOf<Class>, YieldedFor<C, Source>, NameOf<Key>, Class>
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
