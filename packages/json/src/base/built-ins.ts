// Knows a built-in by what it is rather than by its prototype. Another realm, a fake clock, `Buffer`
// and a reactive library each give it a prototype of their own.
import { type AnyType, type Fields, isObject } from './values.js';

const KINDS = /^(Date|Set|Map|RegExp|URL|ArrayBuffer|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** The name of the built-in class that a value is one of, if it is. */
export function kindOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  // A proxy hides the tag of a Date, and a subclass may have replaced its own.
  if (value instanceof Date) return 'Date';
  if (value instanceof Set) return 'Set';
  if (value instanceof Map) return 'Map';
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return KINDS.test(tag) ? tag : undefined;
}

/** Whether an object holds what it holds in its properties, unlike a `Map`, a `Promise` or `Headers`. */
export function isData(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  if (Object.getPrototypeOf(value) === Object.prototype) return true;
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Object]' || tag === '[object Error]') return !(value instanceof Date);
  const isBuiltIn = tag.slice('[object '.length, -1) in globalThis || Symbol.iterator in value;
  return !isBuiltIn || (!kindOf(value) && Object.keys(value).length > 0);
}

export function isDate(value: unknown): value is Date {
  return kindOf(value) === 'Date';
}

/** Whether `type` is a built-in class itself, and no subclass, and the value is of its kind. */
export function passesFor(value: unknown, type: AnyType): boolean {
  const kind = kindOf(value);
  if (kind === undefined) return false;
  if (type === Reflect.get(globalThis, kind)) return true;
  return type.name === kind && Function.prototype.toString.call(type).includes('[native code]');
}

/** What a built-in holds, as something that can be compared. */
export function contentsOf(value: object, kind: string): unknown {
  if (kind === 'Date') return (value as Date).getTime();
  if (kind === 'URL') return (value as URL).href;
  if (kind === 'RegExp') return RegExp.prototype.toString.call(value);
  return [
    ...(kind === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : (value as Set<unknown>)),
  ];
}
