import type { Key } from '../base/schema.js';
import { type Fields, hasToJson, isList, isPlain, own } from '../base/values.js';

/**
 * The path to the first place where two values differ, if they do. `read` was made from JSON, so
 * the walk ends. A property that is `undefined` counts as absent.
 */
export function differenceOf(read: unknown, original: unknown): Key[] | undefined {
  if (Object.is(read, original)) return undefined;
  if (typeof read !== 'object' || typeof original !== 'object' || !read || !original) return [];
  if (isList(read)) {
    if (!isList(original) || read.length !== original.length) return [];
    return firstDifference(read.keys(), read, original);
  }
  const areAlike = isPlain(read)
    ? isPlain(original)
    : Object.getPrototypeOf(read) === Object.getPrototypeOf(original);
  if (!areAlike) return [];
  if (read instanceof Set || read instanceof Map) {
    return differenceOf([...read], [...(original as Set<unknown>)]);
  }
  // A Date or a URL keeps its state out of sight.
  if (hasToJson(read) && hasToJson(original))
    return differenceOf(read.toJSON(), original.toJSON()) && [];
  const added = Object.keys(read).find(
    (key) => !Object.hasOwn(original, key) && (read as Fields)[key] !== undefined,
  );
  return added === undefined ? firstDifference(Object.keys(original), read, original) : [added];
}

function firstDifference(keys: Iterable<Key>, read: object, original: object): Key[] | undefined {
  for (const key of keys) {
    const path = differenceOf(own(read, key), (original as Record<Key, unknown>)[key]);
    if (path) return [key, ...path];
  }
  return undefined;
}
