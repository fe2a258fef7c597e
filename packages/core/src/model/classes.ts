import type { AnyType } from './descriptor.js';
import { notAClass } from '@inversify-companion/errors';

export function isClass(value: unknown): value is AnyType {
  return typeof value === 'function' && Boolean(value.prototype);
}

export function requireClass(value: unknown, subject: string): AnyType {
  if (isClass(value)) return value;
  throw notAClass(subject, value);
}

/** Whether `type` is `base` or extends it. Unlike `instanceof`, a class cannot override this. */
export function isUnder(type: AnyType, base: AnyType): boolean {
  return lineage(type.prototype).includes(base.prototype);
}

/** An object followed by its prototypes, nearest first. */
export function lineage<T>(start: T): T[] {
  const chain: T[] = [];
  for (let link = start; link; link = Object.getPrototypeOf(link) as T) chain.push(link);
  return chain;
}
