import { CompanionError, invalid } from '@inversify-companion/errors';
import type { Contract, DescriptorOf, Entry } from '../typing/contracts.js';
import { AnyFamily, AnySet, type Family } from '../model/family.js';
import type { AnyEntry, Hint } from '../typing/basics.js';
import type { Under } from '../typing/exact-view.js';
import { requireClass } from '../reflection/classes.js';
import type { Type } from '../reflection/type.js';

type AnyView<C extends Contract, E> = { readonly family: Family<C>; entries(): E[] };

type NotARegistry = 'typesOf() takes a registry: pass what bindDescriptors(container, set) returns';

/** Only the exact view knows its members' names. */
type TypesOf<C extends Contract, E extends AnyEntry, T, Base = unknown> = string extends E['name']
  ? DescriptorOf<C, T>['type']
  : ListedClass<Under<E, T> | Under<E, AnyInstance<Base>>>;

/** For a generic class, `T` is `Field<unknown>`, which a `Field<string>` may not fit. Its prototype is a `Field<any>`. */
type AnyInstance<Base> = Base extends { readonly prototype: infer Instance }
  ? unknown extends Instance
    ? never
    : Instance
  : never;

type ListedClass<E> =
  E extends Entry<unknown, infer Descriptor, string, infer Class>
    ? unknown extends Class
      ? Descriptor['type' & keyof Descriptor]
      : Class
    : never;

/**
 * The members' classes, in binding order. It builds no descriptor. On the exact view each class has its own
 * type, and on the open view it has the contract's `type`.
 *
 * @example
 * ```ts
 * const errors = bindDescriptors(new Container(), family('errors').with({ RangeError, TypeError }));
 * typesOf(errors); // => [RangeError, TypeError]
 * ```
 */
export function typesOf<C extends Contract, E extends AnyEntry>(
  registry: Hint<NotARegistry> & AnyView<C, E>,
): TypesOf<C, E, C['T']>[];
/** The classes of the members that are `base` or extend it, in binding order. It builds no descriptor. */
export function typesOf<C extends Contract, E extends AnyEntry, T extends C['T'], Base = unknown>(
  registry: Hint<NotARegistry> & AnyView<C, E>,
  base: Type<T> & Base,
): TypesOf<C, E, T, Base>[];
export function typesOf(registry: unknown, ...base: unknown[]): unknown[] {
  requireRegistry(registry);
  const entries = base.length
    ? registry.entries(requireClass(base[0], 'The second argument of typesOf()'))
    : registry.entries();
  return entries.map(({ type }) => type);
}

/** It goes by shape, since a registry may be written by hand. An array or a `Map` has `entries` too, but no `family`. */
function requireRegistry(value: unknown): asserts value is { entries(base?: unknown): AnyEntry[] } {
  const { family, entries } = Object(value) as Record<string, unknown>;
  if (family && typeof entries === 'function') return;
  if (!(value instanceof AnyFamily || value instanceof AnySet))
    throw invalid('typesOf()', 'a registry', value);
  throw new CompanionError(
    'INVALID_ARGUMENT',
    `typesOf() needs a registry, not a ${value instanceof AnySet ? 'set' : 'family'}. ` +
      'Pass what bindDescriptors(container, set) returns, or container.get(Family.registry).',
  );
}
