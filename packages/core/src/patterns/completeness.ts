import { isClass, isSameOrSubclass, requireClass } from '../reflection/classes.js';
import type { Contract, Entry } from '../typing/contracts.js';
import type { Type } from '../reflection/type.js';
import { CompanionError, invalid, SECOND_COPY, show, showSome } from '@inversify-companion/errors';
import { type DescriptorSet, requireSet } from '../model/family.js';
import { entriesOf } from '../model/members.js';
import type { AnyEntry, InstanceOf } from '../typing/basics.js';
import type { Forgotten } from '../typing/completeness.js';

type AsEntry<Class> = Class extends unknown ? Entry<InstanceOf<Class>, unknown> : never;

type Complete<Exports, Missing extends string> = [Missing] extends [never]
  ? Exports
  : `The exported class ${Missing} has no member in the set`;

/**
 * Checks that every concrete subclass of `base` that a module exports is a member of the set. A
 * missing one is a compile error, and also throws. JavaScript cannot see `abstract`, so list
 * abstract subclasses in `except`, along with any class that you leave out on purpose.
 *
 * @example
 * ```ts
 * abstract class Model { id = 0; }
 * class User extends Model { email = ''; }
 * const models = { Model, User }; // as from `import * as models from './models.js'`
 * assertComplete(family('models').with({ user: [User, { type: User }] }), models, Model);
 * ```
 */
export function assertComplete<
  C extends Contract,
  E extends AnyEntry,
  Exports extends object,
  Base,
  Except extends readonly Type<unknown>[] | [] = [],
  BaseClass = Type<Base>,
>(
  set: DescriptorSet<C, E>,
  exports: Complete<Exports, Forgotten<Exports, Base, E | AsEntry<Except[number]>, BaseClass>>,
  base: Type<Base> & BaseClass,
  options?: { readonly except?: Except },
): void;
export function assertComplete(
  set: unknown,
  exports: unknown,
  base: unknown,
  options?: { readonly except?: unknown },
): void {
  const subject = 'assertComplete()';
  const { family, members } = requireSet(set, subject);
  const root = requireClass(base, subject);
  const except = options?.except ?? [];
  if (!Array.isArray(except)) throw invalid('The option "except"', 'a list of classes', except);
  const accounted = new Set(
    [root, ...members.map(({ type }) => type), ...(except as unknown[])].map(
      (type) => requireClass(type, 'The option "except"').prototype,
    ),
  );
  const forgotten = entriesOf(exports, subject, "a module's exports").filter(
    ([, value]) =>
      isClass(value) && isSameOrSubclass(value, root) && !accounted.has(value.prototype),
  );
  if (forgotten.length) {
    const missing = forgotten.map(([name]) => name);
    const names = new Set(members.map(({ type }) => show(type)));
    const namesake = forgotten.map(([, value]) => show(value)).find((name) => names.has(name));
    throw new CompanionError(
      'INCOMPLETE_SET',
      `The set for family "${family.label}" has no member for ${showSome(missing)}. ` +
        'Add each to the set, or to `except` if it is abstract or left out on purpose.' +
        (namesake ? ` The set has another class named ${namesake}. ${SECOND_COPY}` : ''),
      { family: family.label, missing },
    );
  }
}
