// The descriptor that `injected` gives, and what it demands of a constructor. Nothing here exists at run time.
import type { ServiceIdentifier } from 'inversify';
import type { Type } from '../reflection/type.js';
import type { Provided } from './member-parts.js';
import type { Statics } from './statics.js';
import type { InstanceOf } from './basics.js';

export type Constructor = new (...args: never) => unknown;

type List = readonly unknown[];
type ParametersOf<Class> = Class extends new (...args: infer All) => unknown ? All : never;
type Tail<All> = All extends readonly [unknown?, ...infer Rest] ? Rest : [];

/** The class's statics, and a `create` that takes `Args`. */
type Creating<Class, Args extends List> = Statics<Class, 'create'> & {
  readonly create: (...args: Args) => InstanceOf<Class>;
};

/** The descriptor of `injected(Class, services)`. */
type WithServices<Class, Services> = Creating<Class, After<ParametersOf<Class>, Services>>;

/** The options of `injected`. */
export type InjectedOptions = {
  /**
   * Which container has the services. By default it is the `'owner'`, in which the set was bound. With
   * `'caller'`, it is the one that the descriptor or its registry came from, such as a request's.
   */
  readonly resolveIn?: 'owner' | 'caller' | undefined;
  /** Makes `create` return a promise. It waits for async services, and then for each `@postConstruct`. */
  readonly async?: boolean | undefined;
  /** The class that the member stands for, which may be abstract. `create` still makes the implementation. */
  readonly as?: Type<unknown>;
};

/** A list of services or the options if all is well, or else a sentence for the compiler to print. */
export type CheckedArgument<Class, Given> = [ProblemOf<Class, Given>] extends [never]
  ? Given
  : NoInfer<ProblemOf<Class, Given>>;

type ProblemOf<Class, Given> = [Given] extends [List]
  ? Misplaced<ParametersOf<Class>, Given>
  : keyof Given extends keyof InjectedOptions
    ? 'as' extends keyof Given
      ? ProblemOfBase<Class, Given>
      : never
    : "The options of injected() are 'resolveIn', 'async' and 'as'";

type ProblemOfBase<Class, Options> = [Options] extends [{ readonly as: infer Base }]
  ? InstanceOf<Class> extends InstanceOf<Base>
    ? never
    : "The class does not fit the base class that the option 'as' names"
  : "The option 'as' decides which class the member is, so it cannot be optional";

/** The class that the member stands for. */
export type BaseOf<Class, Given> = [Given] extends [List]
  ? Class
  : [Given] extends [{ readonly as: infer Base }]
    ? Base
    : Class;

/** The source of `injected(Class, services)` or `injected(Class, options)`. */
export type SourceOf<Class, Given> = [Given] extends [List]
  ? Provided<WithServices<Class, Given>> & HasServiceList
  : Provided<MarkedWith<Class, Given>>;

/** It is `boolean` where the compiler cannot tell. */
type IsAsync<Options> = 'async' extends keyof Options
  ? Options['async'] extends infer Flag
    ? Flag extends true
      ? true
      : false
    : never
  : false;

/** Like `Creating`, for a member that stands for `Base`, and whose `create` may be async. */
type CreatingAs<Class, Args extends List, Base, Async> = Statics<Class, 'create', Base> & {
  readonly create: (
    ...args: Args
  ) => Async extends true ? Promise<InstanceOf<Class>> : InstanceOf<Class>;
};

/** The descriptor of `injected(Class, services, options)`. */
export type WithServicesAnd<Class, Services, Options> = CreatingAs<
  Class,
  After<ParametersOf<Class>, Services>,
  BaseOf<Class, Options>,
  IsAsync<Options>
>;

/** Tells the source that `injected(Class, services)` gives from any other, so that an error can name its list. */
export type HasServiceList = { readonly '~listed': true };

/** The parameters that remain after one for each service. */
type After<All, Services> = Services extends readonly [unknown, ...infer Rest]
  ? After<Tail<All>, Rest>
  : Extract<All, List>;

type Misplaced<
  All extends List,
  Services extends List,
  Seen extends List = [unknown],
> = Services extends readonly [infer First, ...infer Rest]
  ? All extends readonly []
    ? 'There are more services than the constructor has parameters: list one for each of its first parameters'
    : [First] extends [ServiceIdentifier<All[0]>]
      ? Misplaced<Tail<All>, Rest, [...Seen, unknown]>
      : `Service ${Seen['length']} does not fit parameter ${Seen['length']}: list the services in the order of the constructor's first parameters`
  : number extends Services['length']
    ? 'Write the list of services in the call, or add `as const` to it, so that its length is known'
    : never;

/** Stands for the descriptor of `injected(Class)`, until a set gives it the `create` of its contract. */
export type Marked<Class> = { readonly '~injected': Class };

/** The same for `injected(Class, options)`. */
type MarkedWith<Class, Options> = Marked<{
  readonly implementation: Class;
  readonly base: BaseOf<Class, Options>;
  readonly isAsync: IsAsync<Options>;
}>;

/** The class that is constructed, given what `Marked` holds. */
export type ImplementationOf<Mark> = [Mark] extends [Constructor]
  ? Mark
  : Mark['implementation' & keyof Mark];

/** The class that the member stands for, given what `Marked` holds. */
export type DescribedBy<Mark> = [Mark] extends [Constructor] ? Mark : Mark['base' & keyof Mark];

/** `any` and `never` have every key. */
export type IsMarked<Descriptor> = [keyof Descriptor, '~injected'] extends [
  '~injected',
  keyof Descriptor,
]
  ? true
  : false;

/** The arguments of `create` in the descriptor that a contract wants. */
type ArgumentsOf<Wanted> = 'create' extends keyof Wanted
  ? NonNullable<Wanted['create']> extends (...args: infer Args) => unknown
    ? Args
    : []
  : [];

/** The descriptor of `injected(Class)`, for a contract that wants `Wanted`. */
export type FilledIn<Mark, Wanted> = [Mark] extends [Constructor]
  ? Creating<Mark, ArgumentsOf<Wanted>>
  : CreatingAs<
      ImplementationOf<Mark>,
      ArgumentsOf<Wanted>,
      DescribedBy<Mark>,
      Mark['isAsync' & keyof Mark]
    >;

/** A sentence, unless the constructor can take the arguments that the contract's `create` has. */
export type Untaken<Name extends string, Class, Wanted> =
  Takes<ParametersOf<Class>, ArgumentsOf<Wanted>> extends true
    ? never
    : `Member ${Name}: its constructor does not take the arguments of the contract's create; add them in that order, or list its services, as in injected(Class, [Service])`;

/** Whether each argument has a parameter, in order. Any parameter between them may be a service. */
type Takes<All extends List, Args extends List> = Args extends readonly [] | All
  ? true
  : All extends readonly []
    ? false
    : IsRest<Args> extends true
      ? IsRest<All> extends true
        ? false
        : Takes<Tail<All>, Args>
      : [Args[0]] extends [All[0]]
        ? Takes<Tail<All>, Tail<Args>>
        : IsRest<All> extends true
          ? false
          : Takes<Tail<All>, Args>;

/** Whether nothing but a rest parameter is left. */
type IsRest<All extends List> = '0' extends keyof All ? false : true;
