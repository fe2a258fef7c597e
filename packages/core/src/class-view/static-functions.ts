// A function that is read from the descriptor of a class alone runs with the class as `this`, which
// `new this()` and private statics need.
import { isClass, prototypeChain } from '../reflection/classes.js';
import { isFunctionBody, isGroup, type Token, tokenize } from '../reflection/tokens.js';
import type { AnyType } from '../reflection/type.js';

export type Callable = (...args: unknown[]) => unknown;

/** A static function as `view`, its class's descriptor, gives it. */
export function onClass(method: Callable, type: AnyType, view: object): Callable {
  if (!needsThis(method)) return method;
  const source = (): string => method.toString();
  // A plain wrapper would be quicker to call, but would not have the method's own properties.
  return new Proxy(method, {
    apply(_, self, args: unknown[]): unknown {
      const isHook = self !== view && isHookOf(self, method, type);
      return Reflect.apply(method, isHook ? self : type, args);
    },
    // A proxy has no source of its own.
    get: (_, key): unknown =>
      key === 'toString' && !Object.hasOwn(method, key) ? source : Reflect.get(method, key),
  });
}

/**
 * Whether a function in a static field is being called on an instance, as a hook is. Then it keeps that
 * instance as `this`.
 */
function isHookOf(receiver: unknown, method: Callable, type: AnyType): boolean {
  return (
    prototypeChain(receiver).includes(type.prototype, 1) &&
    prototypeChain<object>(type).some((definer) =>
      Object.values(Object.getOwnPropertyDescriptors(definer)).some(
        ({ value, enumerable }) => enumerable && value === method,
      ),
    )
  );
}

const ARROW = /^(async +)?(\(|[\w$]+ *=>)/;
/** What engines and packagers show in place of a function's source, such as `{ [native code] }` or `class {}`. */
const HIDDEN = /\{\s*\[[a-z ]+\]\s*\}\s*$|^class\b/;

/**
 * Whether a function may use `this`. A class, an arrow, a bound function and one whose code has no `this` do
 * not, so they are not wrapped.
 */
function needsThis(value: Callable): boolean {
  const code = Function.prototype.toString.call(value);
  if (isConstructor(value) || ARROW.test(code)) return false;
  if (HIDDEN.test(code)) return !/^bound /.test(value.name);
  const tokens = tokenize(code) ?? [];
  // A bytecode build shows text that is no function, and then it may well use `this`.
  if (!isGroup(tokens.at(-1), '{')) return !tokens.includes('=>');
  return tokens.some((part) => typeof part !== 'string' && usesThis(part.tokens));
}

function usesThis(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) =>
    typeof token === 'string'
      ? /^(this|super|eval)$/.test(token)
      : !isFunctionBody(tokens, index) && usesThis(token.tokens),
  );
}

/**
 * Tells a constructor from a plain `function`, which has a prototype too. A constructor's prototype is
 * read-only, has members or extends another.
 */
function isConstructor(value: object): boolean {
  if (!isClass(value)) return false;
  if (!Object.getOwnPropertyDescriptor(value, 'prototype')?.writable) return true;
  // A generator has a tag, and its prototype is that of its results.
  if (Symbol.toStringTag in value) return false;
  return (
    Reflect.ownKeys(value.prototype as object).some((key) => key !== 'constructor') ||
    prototypeChain(value.prototype).length > 2
  );
}
