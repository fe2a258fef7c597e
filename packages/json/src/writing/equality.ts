import { contentsOf, kindOf, passesFor } from '../base/built-ins.js';
import type { Key } from '../base/schema.js';
import {
  classOf,
  type Fields,
  hasToJson,
  isInstance,
  isList,
  isObject,
  isPlain,
  isPlainObject,
  own,
} from '../base/values.js';
import { dataClassOf } from '../format/data-classes.js';
import type { Format } from '../format/format.js';

interface Comparison {
  /** For each object that was read, the one that it equals or is being compared with. */
  equals?: Map<object, object> | undefined;
  /** Whether a time or a decimal is compared by its `valueOf`, since a schema chooses what else to keep. */
  readonly byValueOf?: boolean;
  /** The codec for which instances are compared in all that they show, their getters too. */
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

/** Whether the JSON has, at each place in the value, something of the same type. */
export function haveOneType(value: unknown, json: unknown): boolean {
  if (!isList(value) && !isPlainObject(value))
    return typeof value === typeof json && !isObject(value);
  if (typeof json !== 'object' || isList(value) !== isList(json)) return false;
  return Object.entries(value).every(([key, item]) => haveOneType(item, own(json, key)));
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
  if (!format) return differenceInLooks(read, original, comparison);
  if (!hasToJson(read) || isMember || dataClassOf(type ?? Object))
    return differenceOfProperties(read, original, comparison);
  const path = isQuantity(read)
    ? firstDifference(publicScalarsOf(original), read, original, comparison)
    : differenceOfProperties(read, original, comparison);
  if (path) return path;
  // A toJSON may show private state, so it can prove a difference, though never the lack of one.
  const [before, got, after] = [original, read, original].map(shownBy);
  return differenceOf(before, after) ? undefined : differenceOf(got, before) && [];
}

/** By `toJSON`, since a time or a decimal keeps its state out of sight, or among caches. */
function differenceInLooks(
  read: object,
  original: object,
  comparison: Comparison,
): Key[] | undefined {
  const shown = shownBy(read);
  if (shown === undefined) return differenceOfKeys(read, original, comparison);
  const isRespelt =
    comparison.byValueOf &&
    typeof shown !== 'object' &&
    isQuantity(read) &&
    read.valueOf() === original.valueOf();
  return isRespelt ? undefined : differenceOf(shown, shownBy(original), comparison) && [];
}

let isAsking = false;

/** What `toJSON` gives. It may call a codec, which then does not ask again. */
function shownBy(instance: object): unknown {
  if (isAsking || !hasToJson(instance)) return undefined;
  isAsking = true;
  const shown = attempt(() => instance.toJSON());
  isAsking = false;
  return shown;
}

/** A time or a decimal has a primitive for its `valueOf`. */
function isQuantity(instance: object): boolean {
  const value = attempt(() => instance.valueOf() as unknown);
  return value !== undefined && Object(value) !== value;
}

/** Its other properties may be caches. */
function publicScalarsOf(instance: object): string[] {
  return Object.entries(instance).flatMap(([key, value]) =>
    key.startsWith('_') || typeof value === 'object' ? [] : key,
  );
}

/** The getters run first, since one may fill a cache. */
function differenceOfProperties(
  read: object,
  original: object,
  comparison: Comparison,
): Key[] | undefined {
  const getter = differingGetter(read, original);
  return differenceOfKeys(read, original, comparison) ?? getter;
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
