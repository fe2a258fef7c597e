import { invalid, show } from '@inversify-companion/errors';
import { isData } from '../base/built-ins.js';
import { attempt, showInput } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { Key } from '../base/schema.js';
import { type Fields, hasToJson, isObject, isPlainObject, own } from '../base/values.js';
import type { Tag } from './tags.js';

/**
 * A custom layout, for a tag that is nested, or that is worked out from the content.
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
  /** Combines a member name and its encoded content into the JSON to store. */
  write(name: string, content: unknown): Json;
}

export type BuiltInLayout =
  string | { readonly field: string; readonly content: string } | { readonly wrapper: true };

export type Split = ReturnType<TagLayout<unknown>['read']>;

/** A layout as reading and writing use it. */
export type Layout = {
  /** A string says why the value has no place for a tag. */
  split(json: unknown): Split | string;
  /** The JSON, or a `Refusal`. */
  join(tag: Tag, content: unknown): unknown;
  /** Where the tag is stored, or `[]` if it has no one place. `someTags` gives a member's, or two. */
  tagPath(someTags: () => readonly Tag[]): readonly Key[];
} & (
  | { readonly kind: 'field'; readonly field: string }
  | { readonly kind: 'beside'; readonly field: string; readonly content: string }
  | { readonly kind: 'wrapper' }
  | { readonly kind: 'custom'; keysFor(tag: Tag): Fields }
);

export function layoutOf(tag: unknown): Layout {
  if (typeof tag === 'string') return inField(tag);
  if (isObject(tag)) {
    const { field, content, wrapper, read, write } = tag;
    if (typeof read === 'function' && typeof write === 'function') {
      return custom(tag as unknown as TagLayout<unknown>);
    }
    if (typeof field === 'string' && typeof content === 'string' && field !== content) {
      return besideContent(field, content);
    }
    if (wrapper === true) return asWrapper;
  }
  const forms = 'a field name, { field, content }, { wrapper: true } or { read, write }';
  throw invalid('The option "tag"', forms, tag);
}

const noObject = (field: string, json: unknown): string =>
  `Expected an object with a ${show(field)} tag, not ${showInput(json)}.`;

function inField(field: string): Layout {
  const path = [field];
  return {
    kind: 'field',
    field,
    tagPath: () => path,
    split: (json) =>
      isData(json) ? { name: own(json, field), content: json } : noObject(field, json),
    join(tag, content) {
      if (!isPlainObject(content) || hasToJson(content)) {
        return new Refusal(
          `encode() returned ${show(content)} that cannot hold the tag ${show(field)}. ` +
            'Return a plain object, or choose a layout that keeps the tag apart.',
        );
      }
      // A literal key is much faster than a computed one.
      const json = field === 'type' ? { type: tag, ...content } : { [field]: tag, ...content };
      const written = (json as typeof content)[field];
      if (written === tag) return json;
      if (written === undefined) return { ...json, [field]: tag };
      return new Refusal(
        `The tag ${show(field)} would overwrite ${show(written)}. Rename that field, or the tag. ` +
          'To write an alias, give the descriptor a tagOf method.',
      );
    },
  };
}

function besideContent(field: string, key: string): Layout {
  const path = [key];
  return {
    kind: 'beside',
    field,
    content: key,
    tagPath: () => [field],
    split(json) {
      if (!isData(json)) return noObject(field, json);
      const name = own(json, field);
      // With `defaultTag`, this is data from before the envelope.
      if (name === undefined && !Object.hasOwn(json, key)) return { name, content: json };
      return { name, content: own(json, key), path };
    },
    join: (tag, content) => ({ [field]: tag, [key]: content }),
  };
}

const asWrapper: Layout = {
  kind: 'wrapper',
  tagPath: () => [],
  split(json) {
    const keys = isData(json) ? Object.keys(json) : undefined;
    const name = keys?.length === 1 ? keys[0] : undefined;
    if (name !== undefined) return { name, content: own(json, name), path: [name] };
    const got = keys ? `one with ${keys.length} keys` : showInput(json);
    return `Expected an object whose only key is the tag, not ${got}.`;
  },
  // JSON has no `undefined`, and the key must not vanish with it.
  join: (tag, content) => ({ [String(tag)]: content ?? null }),
};

function custom(given: TagLayout<unknown>): Layout {
  // The option `tagValues` is what makes a tag anything but a string.
  const join = (tag: Tag, content: unknown): unknown => given.write(tag as string, content);
  const added = new Map<Tag, Fields>();
  return {
    kind: 'custom',
    join,
    keysFor(tag) {
      const keys = added.get(tag) ?? addedBy(given, tag);
      added.set(tag, keys);
      return keys;
    },
    split(json) {
      const { name, content, path = [] } = given.read(json);
      return { name, content, path };
    },
    tagPath: (someTags) => findTag(join, someTags()),
  };
}

/** What an empty content has gained once it has been written and read. A layout may want real content. */
function addedBy(layout: TagLayout<unknown>, tag: Tag): Fields {
  const written = attempt(() => layout.write(tag as string, {}));
  const { content } = attempt(() => layout.read(written)) ?? { content: written };
  return isObject(content) ? content : {};
}

/** The tag is stored at the one place where the output for two tags differs. A layout may want a real name. */
function findTag(join: Layout['join'], [first = 'a', second = 'b']: readonly Tag[]): Key[] {
  const [path = [], another] = attempt(() => differences(join(first, {}), join(second, {}))) ?? [];
  return another ? [] : path;
}

function differences(a: unknown, b: unknown): Key[][] {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b ? [] : [[]];
  const keys = Array.isArray(a) ? [...a.keys()] : new Set(Object.keys({ ...a, ...b }));
  return [...keys].flatMap((key) =>
    differences(own(a, key), own(b, key)).map((path) => [key, ...path]),
  );
}
