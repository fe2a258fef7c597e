import { show } from '@inversify-companion/errors';
import { requireClass } from '../reflection/classes.js';
import type { Contract, SomeDescriptor } from '../typing/contracts.js';
import type { AnyType, Type } from '../reflection/type.js';
import { type Family, requireFamily } from '../model/family.js';
import { checkDescriptor } from '../model/members.js';
import { classViewOf } from '../class-view/class-view.js';
import type { StaticsOf } from '../typing/statics.js';

/**
 * Makes a member whose descriptor is the class's own statics. Unless the class has a static
 * `create`, `create` calls its constructor. Listing the class alone in `with` does the same, so you
 * need this only in `withDefaults`, or to add aliases: `[...fromStatics(Csv), { aliases }]`.
 *
 * @example
 * ```ts
 * class Csv {
 *   static readonly extension = '.csv';
 *   constructor(readonly path: string) {}
 * }
 * const formats = bindDescriptors(new Container(), family('formats').with({ csv: fromStatics(Csv) }));
 * formats.of(Csv).extension; // => '.csv'
 * formats.of(Csv).create('a.csv').path; // => 'a.csv'
 * ```
 */
export function fromStatics<Class extends Type<unknown>>(
  type: Class,
): readonly [Class, StaticsOf<Class>];
/**
 * Makes a member from a value of unknown type, such as a loaded plugin. It throws unless the value
 * is a class that has every static in the family's `required` option.
 */
export function fromStatics<C extends Contract>(
  loaded: unknown,
  family: Family<C>,
): readonly [Type<C['T']>, SomeDescriptor<C>];
export function fromStatics(value: unknown, family?: unknown): readonly [AnyType, unknown] {
  const type = requireClass(value, 'fromStatics()');
  const descriptor = classViewOf(type);
  if (family !== undefined) {
    checkDescriptor(
      descriptor,
      { type, label: show(type) },
      requireFamily(family, 'fromStatics()').required,
    );
  }
  return [type, descriptor];
}
