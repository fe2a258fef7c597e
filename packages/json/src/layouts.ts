import { invalid, show } from './errors.js';
import type { Key } from './schema.js';

/**
 * Your own place for the tag, such as a nested or a numeric one.
 *
 * @example
 * ```ts
 * const pairs: TagLayout<[string, unknown]> = {
 *   read: (json) => (Array.isArray(json) ? { name: json[0], content: json[1], path: [1] } : { name: undefined, content: json }),
 *   write: (name, content) => [name, content],
 * };
 * ```
 */
export interface TagLayout<Json> {
  /**
   * Splits any JSON value into a member name, the content for that member's schema, and the path
   * to that content, for errors. It may throw to refuse the value.
   */
  read(json: unknown): { name: unknown; content: unknown; path?: readonly Key[] };
  /** Joins a member name and what its descriptor encoded. */
  write(name: string, content: unknown): Json;
}

export type TagOption<Json> =
  | string
  | { readonly field: string; readonly content: string }
  | { readonly wrapper: true }
  | TagLayout<Json>;

/** A layout as the decoder and encoder use it. `field` is set for the default one alone. */
export interface Layout extends TagLayout<unknown> {
  readonly field?: string;
  readonly tagPath: readonly Key[];
}

/** A layout's own refusal, whose message needs no further wording. */
export class Refusal extends Error {}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether an object belongs to no class, in this realm or another. */
export function isPlain(value: unknown): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether `JSON.stringify` writes what this object's `toJSON` returns, rather than the object. */
export function hasToJson(value: object): value is { toJSON(): unknown } {
  return 'toJSON' in value && typeof value.toJSON === 'function';
}

export function own(holder: unknown, key: Key): unknown {
  const found = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key);
  return found ? (holder as Record<Key, unknown>)[key] : undefined;
}

export function layoutOf(tag: unknown): Layout {
  if (typeof tag === 'string') return inField(tag);
  if (isObject(tag)) {
    const { field, content, wrapper, read, write } = tag;
    if (typeof read === 'function' && typeof write === 'function') {
      const custom = tag as unknown as TagLayout<unknown>;
      return { tagPath: [], read: custom.read.bind(custom), write: custom.write.bind(custom) };
    }
    if (typeof field === 'string' && typeof content === 'string' && field !== content) {
      return besideContent(field, content);
    }
    if (wrapper === true) return asWrapper;
  }
  const forms = 'a field name, { field, content }, { wrapper: true } or { read, write }';
  throw invalid('The option "tag"', forms, tag);
}

function tagIn(json: unknown, field: string): unknown {
  if (isObject(json)) return own(json, field);
  throw new Refusal(`Expected an object with a ${show(field)} tag, not ${show(json)}.`);
}

function inField(field: string): Layout {
  return {
    field,
    tagPath: [field],
    read: (json) => ({ name: tagIn(json, field), content: json }),
    write(name, content) {
      if (!isObject(content) || !isPlain(content) || hasToJson(content)) {
        throw new Refusal(
          `encode() returned ${show(content)} that cannot hold the tag ${show(field)}. ` +
            'Return a plain object, or choose a layout that keeps the tag apart.',
        );
      }
      const clash = own(content, field);
      if (clash !== undefined && clash !== name) {
        throw new Refusal(
          `The tag ${show(field)} would overwrite ${show(clash)}. Rename that field, or the tag.`,
        );
      }
      const json = { [field]: name, ...content };
      // The content may hold the key with `undefined`.
      return json[field] === name ? json : { ...json, [field]: name };
    },
  };
}

function besideContent(field: string, key: string): Layout {
  const path = [key];
  return {
    tagPath: [field],
    read: (json) => ({ name: tagIn(json, field), content: own(json, key), path }),
    write: (name, content) => ({ [field]: name, [key]: content }),
  };
}

const asWrapper: Layout = {
  tagPath: [],
  read(json) {
    const keys = isObject(json) ? Object.keys(json) : undefined;
    const name = keys?.length === 1 ? keys[0] : undefined;
    if (name !== undefined) return { name, content: own(json, name), path: [name] };
    const got = keys ? `one with ${keys.length} keys` : show(json);
    throw new Refusal(`Expected an object whose only key is the tag, not ${got}.`);
  },
  // JSON has no `undefined`, and the key must not vanish with it.
  write: (name, content) => ({ [name]: content ?? null }),
};
