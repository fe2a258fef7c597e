import { isClass, lineage, requireClass } from '../model/classes.js';
import type { AnyType, Contract, Type } from '../model/descriptor.js';
import { show } from '@inversify-companion/errors';
import { type Family, requireFamily } from '../model/family.js';
import { checked } from '../model/members.js';

/**
 * A member whose descriptor is the class's own static side. Unless the class has a static `create`,
 * `create` calls its constructor. The compiler holds it to the contract like any other member.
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
): readonly [
  Class,
  Omit<Class, 'prototype' | 'type'> & { readonly type: Class } & (Class extends { create: unknown }
      ? unknown
      : Class extends new (...args: infer Args) => infer T
        ? { readonly create: (...args: Args) => T }
        : unknown),
];
/**
 * The same for a value that the compiler never saw, such as a loaded plugin. It throws unless the
 * value is a class with all that the family's `required` option lists.
 */
export function fromStatics<C extends Contract>(
  loaded: unknown,
  family: Family<C>,
): readonly [Type<C['T']>, C['descriptor']];
export function fromStatics(value: unknown, family?: unknown): readonly [AnyType, unknown] {
  const type = requireClass(value, 'fromStatics()');
  const construct = (...args: unknown[]): unknown => Reflect.construct(type as () => void, args);
  // The descriptor's prototypes mirror the class's ancestors, so that `mustOverride` still applies.
  const descriptor = lineage(type)
    .filter((ancestor) => isClass(ancestor))
    .reduceRight<object>(
      (inherited, ancestor) => Object.create(inherited, forwarded(ancestor, type)) as object,
      { create: construct },
    );
  Object.defineProperty(descriptor, 'type', { value: type, enumerable: true });
  if (family !== undefined) {
    checked(
      descriptor,
      { type, label: show(type) },
      requireFamily(family, 'fromStatics()').required,
    );
  }
  return [type, descriptor];
}

/** Every function has these, and they are no part of a contract unless the class declares them. */
const BUILT_IN: readonly PropertyKey[] = ['length', 'name', 'prototype', 'arguments', 'caller'];

/** Live views of the statics that `holder` declares, as `type` sees them. */
function forwarded(holder: AnyType, type: AnyType): PropertyDescriptorMap {
  const properties = Reflect.ownKeys(holder).flatMap((key): [PropertyKey, PropertyDescriptor][] => {
    const own = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
    const isMethod = typeof own.value === 'function' && !own.enumerable;
    if (BUILT_IN.includes(key) && !own.enumerable && !own.get && !isMethod) return [];
    if (key === 'type') return [];
    const read = (): unknown => Reflect.get(type, key);
    // A method runs with the class as `this`, which `new this()` and private statics need.
    const call = (...args: unknown[]): unknown =>
      Reflect.apply(read() as () => unknown, type, args);
    const write = (next: unknown): boolean => Reflect.set(type, key, next);
    return [
      [
        key,
        { get: isMethod ? () => call : read, set: write, enumerable: true, configurable: true },
      ],
    ];
  });
  return Object.fromEntries(properties);
}
