import { isClass, lineage } from './classes.js';
import type { AnyType } from './descriptor.js';

/** A descriptor that is a class's own static side. Unless the class has a `create`, that calls its constructor. */
export function staticsOf(type: AnyType): object {
  const construct = (...args: unknown[]): unknown => Reflect.construct(type as () => void, args);
  // The descriptor's prototypes mirror the class's ancestors, so that `mustOverride` still applies.
  const descriptor = lineage(type)
    .filter((ancestor) => isClass(ancestor))
    .reduceRight<object>(
      (inherited, ancestor) => Object.create(inherited, forwarded(ancestor, type)) as object,
      { create: construct },
    );
  return Object.defineProperty(descriptor, 'type', { value: type, enumerable: true });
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
