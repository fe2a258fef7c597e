import { isClass, lineage } from '../reflection/classes.js';
import type { AnyType } from '../reflection/type.js';
import { plainCreate } from './plain-create.js';

/** Under this key, the descriptor of a class alone gives its `Holders`. It is not listed, so a copy lacks it. */
export const HOLDER = /* @__PURE__ */ Symbol('the class whose statics these are');

/** Where such a descriptor's properties come from. */
export interface Holders {
  /** What was put on the descriptor itself. */
  readonly own: object;
  readonly type: AnyType;
}

type Callable = (...args: unknown[]) => unknown;

/**
 * A descriptor that is a live view of a class's statics, each as an own property, so that a spread
 * has them all. Unless one is given or the class has one, `create` calls its constructor.
 */
export function staticsOf(type: AnyType, create?: Callable): object {
  const own = Object.defineProperty(create ? { create } : {}, 'type', {
    value: type,
    enumerable: true,
  });
  const read = readerOf(type);
  const isViewed = (key: PropertyKey): boolean =>
    (key === 'create' || isStatic(type, key)) &&
    !Object.hasOwn(own, key) &&
    Object.isExtensible(own);
  const viewedKeys = (): (string | symbol)[] =>
    [...new Set([...lineage(type).flatMap(Reflect.ownKeys), 'create'])].filter(isViewed);
  const viewOf = (key: PropertyKey): PropertyDescriptor => ({
    get: () => read(key),
    set: (value) => Reflect.set(type, key, value),
    enumerable: true,
    configurable: true,
  });
  const view: object = new Proxy(own, {
    get(_, key): unknown {
      if (key === HOLDER) return { own, type };
      return isViewed(key) ? read(key) : Reflect.get(own, key);
    },
    set(_, key, value, receiver: object): boolean {
      // An object that inherits from the descriptor, as a tenant's may, keeps its changes to itself.
      if (lineage(receiver).includes(view, 1)) return Reflect.set({}, key, value, receiver);
      return Reflect.set(isViewed(key) && key in type ? type : own, key, value);
    },
    has: (_, key) => isViewed(key) || key in own,
    ownKeys: () => [...viewedKeys(), ...Reflect.ownKeys(own)],
    getOwnPropertyDescriptor: (_, key) =>
      isViewed(key) ? viewOf(key) : Reflect.getOwnPropertyDescriptor(own, key),
    // A frozen proxy may show only what its target has.
    preventExtensions() {
      for (const key of viewedKeys()) Object.defineProperty(own, key, viewOf(key));
      return Reflect.preventExtensions(own);
    },
  });
  return view;
}

/** What every function has, such as `name` and `call`, is a static only if a class declares it. */
function isStatic(type: AnyType, key: PropertyKey): boolean {
  if (key !== 'prototype' && !(key in Function.prototype)) return key in type;
  return lineage(type).some((holder) => {
    const found = isClass(holder) && Object.getOwnPropertyDescriptor(holder, key);
    return found && (found.enumerable || !('value' in found) || typeof found.value === 'function');
  });
}

/** Reads a static. A function runs with the class as `this`, which `new this()` and private statics need. */
function readerOf(type: AnyType): (key: PropertyKey) => unknown {
  const construct: Callable = plainCreate(type);
  const onClass: ProxyHandler<Callable> = {
    apply: (method, _, args: unknown[]) => Reflect.apply(method, type, args),
  };
  const methods = new WeakMap<object, unknown>();
  return (key) => {
    if (key === 'create' && !(key in type)) return construct;
    const value: unknown = Reflect.get(type, key);
    if (typeof value !== 'function') return value;
    if (!methods.has(value))
      methods.set(value, needsThis(value) ? new Proxy(value as Callable, onClass) : value);
    return methods.get(value);
  };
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
