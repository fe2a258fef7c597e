import { CompanionError, invalid } from '@inversify-companion/errors';
import { isClass } from '../reflection/classes.js';
import type { Contract, DescriptorOf } from '../typing/contracts.js';
import type { Type } from '../reflection/type.js';
import { type DescriptorSet, type Family, requireFamily } from '../model/family.js';
import { entriesOf } from '../model/members.js';
import { Provider, refuseForeignSource } from '../model/sources.js';
import type { Provided } from '../typing/member-parts.js';
import type { Checked, EntriesOf, MembersShape, ReadyDescriptor } from '../typing/sets.js';

declare const each: unique symbol;

/** Stands for whichever member is being described. A type parameter would garble the errors. */
interface EachMember {
  readonly [each]: true;
}

/** The classes that are listed with no descriptor of their own. */
type Bare<Members> = Exclude<Members[keyof Members], readonly unknown[] | ReadyDescriptor>;

/** What can be done with each of those classes: read the statics and call `new` where all agree. */
type Shared<Class, T> = Pick<Class, Exclude<keyof Class, 'prototype'>> &
  ([Class] extends [new (...args: infer Args) => unknown]
    ? { new (...args: Args): T; readonly prototype: T }
    : Type<T>);

/**
 * Makes a set in which each class that is listed alone gets the descriptor that `describe` computes
 * for it. Other members keep their own descriptors. `describe` runs when a descriptor is first
 * needed, once for each container, and may return `provide(...)` to have dependencies injected.
 *
 * @example
 * ```ts
 * interface Documented extends Contract<Error> {
 *   readonly page: string;
 * }
 * const set = withDefaults(
 *   family<Documented>('errors'),
 *   { range: RangeError, uri: [URIError, { type: URIError, page: '/links' }] },
 *   (type, name) => ({ type, page: `/errors/${name}` }),
 * );
 * bindDescriptors(new Container(), set).of(RangeError).page; // => '/errors/range'
 * ```
 */
export function withDefaults<C extends Contract, Members extends MembersShape<C>>(
  family: Family<C>,
  members: Checked<C, Members, true>,
  describe: (
    type: Shared<Bare<Members>, C['T'] & EachMember>,
    name: string,
  ) => DescriptorOf<C, C['T'] & EachMember> | Provided<DescriptorOf<C, C['T'] & EachMember>>,
): DescriptorSet<C, EntriesOf<C, Members, true>>;
export function withDefaults(family: unknown, members: unknown, describe: unknown): unknown {
  if (typeof describe !== 'function')
    throw invalid('withDefaults()', 'a function as its last argument', describe);
  const completed = entriesOf(members, 'withDefaults()').map(([name, member]) => {
    if (!isClass(member)) return [name, member];
    const source = new Provider((label, owner) => {
      const described: unknown = Reflect.apply(describe, undefined, [member, name]);
      refuseForeignSource(`Member ${label}`, described);
      // How a member is bound is settled before `describe` runs.
      if (described instanceof Provider && described.isPerCaller) {
        const message = `withDefaults() cannot compute ${label} with resolveIn: 'caller'. List injected(...) as that member instead.`;
        throw new CompanionError('INVALID_ARGUMENT', message, { member: label });
      }
      return described instanceof Provider
        ? described.recipe(label, owner)
        : { needs: [], make: () => described };
    });
    return [name, [member, source]];
  });
  return requireFamily(family, 'withDefaults()').with(Object.fromEntries(completed));
}
