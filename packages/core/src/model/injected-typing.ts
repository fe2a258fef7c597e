// The descriptor that `injected` gives, and what it demands of a constructor. Nothing here exists at run time.
import type { ServiceIdentifier } from 'inversify';
import type { Statics } from './statics-typing.js';
import type { InstanceOf } from './typing.js';

export type Constructor = new (...args: never) => unknown;

type List = readonly unknown[];
type ParametersOf<Class> = Class extends new (...args: infer All) => unknown ? All : never;
type Tail<All> = All extends readonly [unknown?, ...infer Rest] ? Rest : [];

/** The class's statics, and a `create` that takes `Args`. */
type Creating<Class, Args extends List> = Statics<Class, 'create'> & {
  readonly create: (...args: Args) => InstanceOf<Class>;
};

/** The descriptor of `injected(Class, services)`. */
export type WithServices<Class, Services> = Creating<Class, After<ParametersOf<Class>, Services>>;

/** Tells the source that `injected(Class, services)` gives from any other, so that an error can name its list. */
export type Listed = { readonly '~listed': true };

/** The parameters that remain after one for each service. */
type After<All, Services> = Services extends readonly [unknown, ...infer Rest]
  ? After<Tail<All>, Rest>
  : Extract<All, List>;

/** `Services` if each fits its parameter, or else a sentence for the compiler to print. */
export type Listing<Class, Services extends List> = [
  Misplaced<ParametersOf<Class>, Services>,
] extends [never]
  ? Services
  : NoInfer<Misplaced<ParametersOf<Class>, Services>>;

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
export type FilledIn<Class, Wanted> = Creating<Class, ArgumentsOf<Wanted>>;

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
