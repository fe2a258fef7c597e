import type { AnyType } from './type.js';
import { notAClass } from '@inversify-companion/errors';

export function isClass(value: unknown): value is AnyType {
  return typeof value === 'function' && Object(value.prototype) === value.prototype;
}

export function requireClass(value: unknown, subject: string): AnyType {
  if (isClass(value)) return value;
  throw notAClass(subject, value);
}

/**
 * A class is known by its prototype. A decorator may wrap it in a Proxy or a function, and then
 * the wrapper and the class inside are the same class.
 */
export function isSameClass(value: unknown, type: AnyType): boolean {
  return value === type || (typeof value === 'function' && value.prototype === type.prototype);
}

/** The class that a prototype names as its own, if that is true. */
export function constructorOf(prototype: unknown): AnyType | undefined {
  const claimed = (prototype as object | null | undefined)?.constructor;
  return isClass(claimed) && claimed.prototype === prototype ? claimed : undefined;
}

/** Whether `type` is `base` or extends it. Unlike `instanceof`, a class cannot override this. */
export function isSameOrSubclass(type: AnyType, base: AnyType): boolean {
  return prototypeChain(type.prototype).includes(base.prototype);
}

/** An object followed by its prototypes, nearest first. */
export function prototypeChain<T>(start: T): T[] {
  const chain: T[] = [];
  for (let link = start; link; link = Object.getPrototypeOf(link) as T) chain.push(link);
  return chain;
}
