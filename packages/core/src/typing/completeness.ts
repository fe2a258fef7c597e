// How the compiler finds an exported class that a set has left out.
import type { Type } from '../reflection/type.js';
import type { Identical, InstanceOf, NameOf } from './basics.js';
import type { Exactly } from './exact-view.js';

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
  [Key in keyof Exports]: IsConcrete<Exports[Key]> extends true
    ? IsBase<Exports[Key], BaseClass> extends true
      ? never
      : InstanceOf<Exports[Key]> extends Base
        ? [Exactly<E, InstanceOf<Exports[Key]>>] extends [never]
          ? NameOf<Key>
          : never
        : never
    : never;
}[keyof Exports];
