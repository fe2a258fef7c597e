import { brand, CompanionError, fromAnotherCopy, invalid, show } from '@inversify-companion/errors';
import type { ServiceIdentifier } from 'inversify';
import type { Contract, DescriptorOf, Entry, SomeDescriptor } from '../typing/contracts.js';
import type { AnyType, Type } from '../reflection/type.js';
import { Identifiers } from './identifiers.js';
import { entriesOf, type Member, memberOf, namesIn } from './members.js';
import type { Registry } from './registry-views.js';
import type { Checked, EntriesOf, MembersShape } from '../typing/sets.js';
import type { AnyEntry, Hint } from '../typing/basics.js';

/** A family's demands, checked at run time for code that the compiler never saw. */
interface FamilyOptions<C extends Contract = Contract> {
  /** Properties that every descriptor must have. A set never hands out one that lacks any. */
  readonly required?: readonly PropertyOf<C>[];
  /** Methods that every descriptor must define itself. `verify` and `start` check these. */
  readonly mustOverride?: readonly PropertyOf<C>[];
}

/** A contract's property names; any name where the contract asks for `type` alone. */
type PropertyOf<C extends Contract> = keyof SomeDescriptor<C> extends 'type'
  ? string
  : keyof SomeDescriptor<C> & string;

/** The key under which a group of descriptors is bound. It holds no members itself. */
export interface Family<C extends Contract = Contract> {
  /** Names the family in messages. Two families with one label are still two families. */
  readonly label: string;
  /** The identifier of the family's registry, for `@inject` and `get`. */
  readonly registry: ServiceIdentifier<Registry<C>>;
  /** The identifier of one class's descriptor, for `@inject`, `get`, `bind` and `rebind`. */
  of<T extends C['T']>(type: Type<T>): ServiceIdentifier<DescriptorOf<C, T>>;
  /**
   * Makes a set from `{ name: [Class, descriptor] }`. Each key is that member's stable name, and
   * the descriptor is a class, an object or `provide(...)`. You can also list a descriptor object
   * by itself, or a class whose statics meet the contract.
   */
  with<Members extends MembersShape<C> | readonly unknown[]>(
    this: void,
    members: Checked<C, Members>,
  ): DescriptorSet<C, EntriesOf<C, Members>>;
}

/** An immutable set of members, ready for `bindDescriptors`. */
export interface DescriptorSet<
  C extends Contract = Contract,
  E extends AnyEntry = Entry<C['T'], C['descriptor']>,
> {
  /** The family that the members belong to. */
  readonly family: Family<C>;
  /** The members' names and classes, in order. */
  readonly members: readonly Pick<E, 'name' | 'type'>[];
  /** A new set with the members of this one, then those of `other`. */
  and<Other extends AnyEntry>(
    this: void,
    other: DescriptorSet<C, Other>,
  ): DescriptorSet<C, E | Other>;
}

/** A set. A family in its place has a method `with`, and then this is a sentence for the compiler to print. */
export type SetArgument<C extends Contract, E extends AnyEntry, With> = unknown extends With
  ? DescriptorSet<C, E>
  : With extends (...args: never) => unknown
    ? 'This is a family: pass a set of its members, as in Family.with({ dog: Dog })'
    : { readonly with: With } & DescriptorSet<C, E>;

/**
 * Declares a family. Keep it in a file that imports none of its members.
 *
 * @example
 * ```ts
 * const Values = family('values');
 * const dates = Values.with({ date: [Date, { type: Date, format: 'YYYY-MM-DD' }] });
 * ```
 */
export function family<
  C extends Contract &
    Hint<'This takes a contract, not the type of a descriptor: write interface MyContract extends Contract { ... }'> =
    Contract,
>(label: string, options?: FamilyOptions<NoInfer<C>>): Family<C> {
  // The internals are untyped in `C`; the interfaces above are what they promise.
  return new AnyFamily(label, options) as unknown as Family<C>;
}

export class AnyFamily {
  readonly registry: symbol;
  readonly of: (type: AnyType) => symbol;
  readonly required: readonly string[];
  readonly mustOverride: readonly string[];
  readonly #identifiers: Identifiers;

  constructor(
    readonly label: string,
    options?: { readonly required?: unknown; readonly mustOverride?: unknown },
  ) {
    if (typeof label !== 'string' || !label) throw invalid('family()', 'a label', label);
    this.registry = Symbol(`${label}.registry`);
    this.#identifiers = new Identifiers(`${label}.of()`, (name) => `${label}.of(${name})`);
    this.of = this.#identifiers.of;
    const option = (key: 'required' | 'mustOverride'): string[] =>
      namesIn(options?.[key], `"${key}"`);
    this.required = option('required');
    this.mustOverride = option('mustOverride');
    Object.freeze(brand(this, 'family'));
  }

  /** An old-style class may have replaced its prototype, and lost the link back to itself. */
  classWith(prototype: unknown): AnyType | undefined {
    return this.#identifiers.find(prototype)?.type;
  }

  readonly with = (members: unknown): AnySet => {
    if (members instanceof AnySet) {
      throw new CompanionError(
        'INVALID_ARGUMENT',
        'with() needs an object of members by name, not a set. To join two sets, call first.and(second).',
      );
    }
    return new AnySet(
      this,
      entriesOf(members, 'with()').map(([name, member]) => memberOf(this.label, name, member)),
    );
  };
}

export class AnySet {
  constructor(
    readonly family: AnyFamily,
    readonly members: readonly Member[],
  ) {
    Object.freeze(members);
    Object.freeze(brand(this, 'set'));
  }

  readonly and = (other: unknown): AnySet => {
    const { family, members } = requireSet(other, 'and()');
    if (family !== this.family) {
      throw invalid('and()', `a set of family ${show(this.family.label)}`, family.label);
    }
    return new AnySet(family, [...this.members, ...members]);
  };
}

export function requireFamily(value: unknown, subject: string): AnyFamily {
  if (value instanceof AnyFamily) return value;
  throw (
    fromAnotherCopy(subject, value, 'family') ??
    invalid(subject, 'a family made by family(label)', value)
  );
}

export function requireSet(value: unknown, subject: string): AnySet {
  if (value instanceof AnySet) return value;
  throw (
    fromAnotherCopy(subject, value, 'set') ??
    invalid(subject, 'a set made by Family.with({ ... })', value)
  );
}
