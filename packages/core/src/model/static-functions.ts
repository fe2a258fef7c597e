// A function that is read from the descriptor of a class alone runs with the class as `this`, which
// `new this()` and private statics need.
import { isClass, lineage } from '../reflection/classes.js';
import type { AnyType } from '../reflection/type.js';

export type Callable = (...args: unknown[]) => unknown;

/** A static function as its class's descriptor gives it. */
export function onClass(method: Callable, type: AnyType): Callable {
  if (!needsThis(method)) return method;
  // It may be called with `new`, or have statics of its own.
  if ('prototype' in method)
    return new Proxy(method, {
      apply: (_, __, args: unknown[]) => Reflect.apply(method, type, args),
    });
  // A call through a Proxy takes twice as long.
  const wrapper: Callable = (...args) => Reflect.apply(method, type, args);
  for (const key of Reflect.ownKeys(wrapper)) Reflect.deleteProperty(wrapper, key);
  return Object.setPrototypeOf(wrapper, method) as Callable;
}

const ARROW = /^(async +)?(\(|[\w$]+ *=>)/;
const MAY_USE_THIS = /\b(this|super)\b|\[(native code|bytecode)\]/;

/** Any other function keeps its identity: a class, an arrow, and one whose code has no `this`. */
function needsThis(value: object): boolean {
  const code = Function.prototype.toString.call(value);
  return !isConstructor(value) && !ARROW.test(code) && MAY_USE_THIS.test(code);
}

/** A plain `function` has a prototype too, but that can be replaced, is empty and extends nothing. */
function isConstructor(value: object): boolean {
  if (!isClass(value)) return false;
  if (!Object.getOwnPropertyDescriptor(value, 'prototype')?.writable) return true;
  // A generator has a tag, and its prototype is that of its results.
  if (Symbol.toStringTag in value) return false;
  return (
    Reflect.ownKeys(value.prototype as object).some((key) => key !== 'constructor') ||
    lineage(value.prototype).length > 2
  );
}
