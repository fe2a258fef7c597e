import { contentsOf, kindOf, passesFor } from '../base/built-ins.js';
import type { Key } from '../base/schema.js';
import {
  classOf,
  type Fields,
  hasToJson,
  isInstance,
  isList,
  isPlain,
  own,
} from '../base/values.js';
import { dataClassOf } from '../format/data-classes.js';
import type { Format } from '../format/format.js';

interface Comparison {
  /** For each object that was read, the one that it equals or is being compared with. */
  equals?: Map<object, object> | undefined;
  /** Whether a time or a decimal is compared by its `valueOf`, since a schema chooses what else to keep. */
  readonly byValueOf?: boolean;
  /** The codec for which instances are compared in all that they show, their getters too, and never by `toJSON`. */
  readonly thoroughlyFor?: Format;
}

/** The path to the first place where two values differ, if they do. A property that is `undefined` counts as absent. */
export function differenceOf(
  read: unknown,
  original: unknown,
  comparison: Comparison = {},
): Key[] | undefined {
  if (Object.is(read, original)) return undefined;
  // Each instance has its own copy of a method that is an arrow function.
  if (typeof read === 'function' && typeof original === 'function') return undefined;
  if (typeof read !== 'object' || typeof original !== 'object' || !read || !original) return [];
  // JSON has no circles, but a constructor can link a child to its parent.
  if (!isList(read) && !isPlain(read)) comparison.equals ??= new Map();
  const { equals } = comparison;
  if (equals?.get(read) === original) return undefined;
  equals?.set(read, original);
  const path = differenceOfObjects(read, original, comparison);
  if (path) equals?.delete(read);
  return path;
}

/** What lies at the end of a path that `differenceOf` gave. */
export function valueAt(value: unknown, path: readonly Key[]): unknown {
  return path.reduce((holder, key) => {
    const kind = kindOf(holder);
    const parts = kind && typeof key === 'number' ? contentsOf(holder as object, kind) : holder;
    return Reflect.get(Object(parts) as object, key) as unknown;
  }, value);
}

function differenceOfObjects(
  read: object,
  original: object,
  comparison: Comparison,
): Key[] | undefined {
  if (isList(read)) {
    if (!isList(original) || read.length !== original.length) return [];
    return firstDifference(read.keys(), read, original, comparison);
  }
  if (isPlain(read)) return isPlain(original) ? differenceOfKeys(read, original, comparison) : [];

  const format = comparison.thoroughlyFor;
  const type = classOf(read);
  const isMember = type !== undefined && format?.registry.has(type) && !passesFor(read, type);
  const kind = kindOf(read);
  if (kind) {
    if (kindOf(original) !== kind) return [];
    const path = differenceOf(contentsOf(read, kind), contentsOf(original, kind), comparison);
    if (path ?? !isMember) return path;
  }
  const isAlike =
    Object.getPrototypeOf(read) === Object.getPrototypeOf(original) ||
    (format?.nearest && type && isInstance(original, type));
  if (!isAlike) return [];
  const face = isMember ? undefined : faceOf(read, comparison);
  if (face !== undefined) return differenceOf(face, faceOf(original, comparison), comparison) && [];
  return (
    differenceOfKeys(read, original, comparison) ?? (format && differingGetter(read, original))
  );
}

/** What stands for an instance that keeps its state out of sight or among caches, as a time or a decimal does. */
function faceOf(instance: object, { byValueOf, thoroughlyFor }: Comparison): unknown {
  if (!hasToJson(instance)) return undefined;
  const value = byValueOf || thoroughlyFor ? attempt(() => instance.valueOf()) : undefined;
  const isScalar = value !== undefined && Object(value) !== value;
  if (!thoroughlyFor) return isScalar ? value : instance.toJSON();
  const hasText = instance.toString !== Object.prototype.toString;
  if (!isScalar || !hasText || dataClassOf(classOf(instance) ?? Object)) return undefined;
  return [value, (instance as { toString(): string }).toString()];
}

function differenceOfKeys(
  read: object,
  original: object,
  comparison: Comparison,
): Key[] | undefined {
  const added = Object.keys(read).find(
    (key) => !Object.hasOwn(original, key) && (read as Fields)[key] !== undefined,
  );
  if (added !== undefined) return [added];
  return firstDifference(Object.keys(original), read, original, comparison);
}

function firstDifference(
  keys: Iterable<Key>,
  read: object,
  original: object,
  comparison: Comparison,
): Key[] | undefined {
  for (const key of keys) {
    const path = differenceOf(own(read, key), (original as Record<Key, unknown>)[key], comparison);
    if (path) return [key, ...path];
  }
  return undefined;
}

/** Only a getter that gives a primitive counts, since one that gives objects may make them for ever. */
function differingGetter(read: object, original: object): Key[] | undefined {
  const key = gettersOf(read).find((each) => {
    const [before, got, after] = [original, read, original].map((holder) =>
      attempt(() => Reflect.get(holder, each)),
    );
    // One that depends on the clock differs from itself.
    return Object(before) !== before && Object.is(before, after) && !Object.is(before, got);
  });
  return key === undefined ? undefined : [key];
}

function gettersOf(prototype: object | null): string[] {
  if (!prototype || !Object.getPrototypeOf(prototype)) return [];
  const properties = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const keys = properties.flatMap(([key, property]) => ('get' in property ? key : []));
  return [...keys, ...gettersOf(Object.getPrototypeOf(prototype) as object | null)];
}

function attempt(get: () => unknown): unknown {
  try {
    return get();
  } catch {
    return undefined;
  }
}
