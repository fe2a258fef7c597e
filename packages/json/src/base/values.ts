// What kind of thing a value is.
import type { Type } from 'inversify-companion';
import type { Key } from './schema.js';

export type AnyType = Type<unknown>;
export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether an object belongs to no class, in this realm or another. */
export function isPlain(value: unknown): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null;
}

export function isPlainObject(value: unknown): value is Fields {
  return isObject(value) && isPlain(value);
}

/** An array, and no instance of a subclass. `Array.prototype` is itself an array, in any realm. */
export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value));
}

/** Whether the JSON has, at each place in the value, something of the same type. */
export function haveOneType(value: unknown, json: unknown): boolean {
  if (!isList(value) && !isPlainObject(value))
    return typeof value === typeof json && !isObject(value);
  if (typeof json !== 'object' || isList(value) !== isList(json)) return false;
  return Object.entries(value).every(([key, item]) => haveOneType(item, own(json, key)));
}

/** Whether `JSON.stringify` writes what this object's `toJSON` returns, rather than the object. */
export function hasToJson(value: object): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown }).toJSON === 'function';
}

export function isClass(value: unknown): value is AnyType {
  return typeof value === 'function' && Boolean(value.prototype);
}

/** Whether `type` is `base` or extends it. A class is known by its prototype. */
export function isUnder(type: AnyType, base: AnyType): boolean {
  return type.prototype === base.prototype || isInstance(type.prototype, base);
}

/** Like `instanceof`, but it holds for primitives, and a class cannot override it. */
export function isInstance(value: unknown, type: AnyType): boolean {
  if (value === null || value === undefined) return false;
  return Object.prototype.isPrototypeOf.call(type.prototype, Object(value) as object);
}

/** The class that an object's prototype names. */
export function classOf(value: unknown): AnyType | undefined {
  const type = (Object.getPrototypeOf(value) as object | null)?.constructor;
  return isClass(type) ? type : undefined;
}

/** A class's prototype, and then those of its ancestors. */
export function prototypesOf(type: AnyType): object[] {
  const chain: object[] = [];
  for (let link: unknown = type.prototype; link; link = Object.getPrototypeOf(link))
    chain.push(link);
  return chain;
}

export function own(holder: unknown, key: Key): unknown {
  const found = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key);
  return found ? (holder as Record<Key, unknown>)[key] : undefined;
}

/** Like an assignment, but `__proto__` is a key like any other. */
export function put(holder: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') holder[key] = value;
  else {
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(holder, key, property);
  }
}

export function mapValues(
  object: Fields,
  change: (value: unknown, key: string) => unknown,
): Fields {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}
