import { invalid } from '@inversify-companion/errors';
import { CompanionError, type Registry, type Type } from 'inversify-companion';
import type { JsonContract } from '../base/descriptor.js';
import { fault } from '../base/errors.js';
import { isObject } from '../base/values.js';
import { type BuiltInLayout, type Layout, layoutOf, type TagLayout } from './layouts.js';
import { Tags } from './tags.js';

/** A placeholder for members that this program does not know, so that they survive a round trip. */
interface Fallback<T> {
  /** The placeholder's class. It needs no descriptor. */
  readonly type: Type<T>;
  /** Wraps the whole JSON value, including its tag. */
  decode(raw: unknown, tag: string): T;
  /** Returns that value, which is written as it is. It must still have its unknown tag. */
  encode(value: T): unknown;
}

/** How a codec lays out and limits its JSON. */
export interface JsonOptions<Stranger, Json> {
  /**
   * Where the tag is: a field name (`'type'` by default), `{ field, content }` for a tag beside the
   * content, `{ wrapper: true }` for a single key, or your own `{ read, write }`.
   */
  readonly tag?: BuiltInLayout | TagLayout<Json>;
  /** The tag's stored value for each name or alias. A name that is not listed is stored as it is. */
  readonly tagValues?: Readonly<Record<string, string | number | boolean>>;
  /** The name or alias of the member for data that has no tag. */
  readonly defaultTag?: string;
  /** What an unknown tag decodes to. Without it, an unknown tag is an error. */
  readonly fallback?: Fallback<Stranger>;
  /** Makes `parse` return a `bigint` for an integer that a number would round, and `stringify` write its digits. */
  readonly exactIntegers?: boolean;
  /**
   * `true` decodes what each hand-written `encode` returns, and refuses to write it if that fails.
   * `'equal'` decodes all that is written, and refuses it unless the result equals the value.
   */
  readonly readBack?: boolean | 'equal';
  /** Writes a subclass that has no descriptor, such as an ORM's proxy class, as its nearest ancestor that has one. */
  readonly nearest?: boolean;
  /** How many levels of objects and arrays are allowed. The default is 256. */
  readonly maxDepth?: number;
  /** How many issues are collected before decoding stops. The default is 100. */
  readonly maxIssues?: number;
  /** The largest JSON text allowed, in bytes. By default only the engine's string length limits it. */
  readonly maxBytes?: number;
}

/** What core's registry offers beyond its public type. An older copy of the library lacks it. */
interface RegistryInternals {
  aliasesOf(type: unknown): string[];
  cache(): { readonly all: WeakMap<object, unknown>; latest: unknown } | undefined;
  keeps(type: unknown): boolean;
}

/** All that one codec was configured with. */
export interface Format {
  readonly registry: Registry<JsonContract> & Partial<RegistryInternals>;
  readonly layout: Layout;
  readonly tags: Tags;
  readonly defaultTag: string | undefined;
  readonly fallback: Fallback<unknown> | undefined;
  readonly exactIntegers: boolean;
  readonly readBack: boolean | 'equal';
  readonly nearest: boolean;
  readonly maxDepth: number;
  readonly maxIssues: number;
  readonly maxBytes: number | undefined;
}

export function formatOf(registry: unknown, options: JsonOptions<unknown, unknown>): Format {
  if (!isObject(registry) || typeof registry.tryNamed !== 'function') {
    throw invalid('jsonCodec()', 'a registry, such as bindDescriptors() returns', registry);
  }
  if (Object(options) !== options) throw invalid('jsonCodec()', 'an object of options', options);
  const { tag = 'type', tagValues = {}, defaultTag, fallback } = options;
  const { exactIntegers = false, readBack = false, nearest = false } = options;
  const { maxDepth = 256, maxIssues = 100, maxBytes } = options;
  const flags = { exactIntegers, nearest };
  const limits = { maxDepth, maxIssues, maxBytes };

  requireEach(flags, 'true or false', (flag) => typeof flag === 'boolean');
  requireEach(
    { readBack },
    "true, false or 'equal'",
    (it) => typeof it === 'boolean' || it === 'equal',
  );
  requireEach(limits, 'a positive whole number', (it) => Number.isInteger(it) && Number(it) > 0);
  requireEach({ defaultTag }, "a member's name", (name) => typeof name === 'string');
  requireEach({ fallback }, 'the form { type, decode, encode }', (given) =>
    ['type', 'decode', 'encode'].every(
      (key) => typeof Reflect.get(Object(given) as object, key) === 'function',
    ),
  );
  const layout = layoutOf(tag);
  if (layout.kind === 'wrapper' && defaultTag !== undefined) {
    throw new CompanionError(
      'INVALID_ARGUMENT',
      'The option "defaultTag" does not work with { wrapper: true }, where a missing tag looks ' +
        'the same as an unknown one. Write a custom layout: { read, write }.',
    );
  }
  const tags = new Tags(tagValues, layout.kind === 'wrapper');
  return {
    registry: registry as never,
    layout,
    tags,
    defaultTag,
    fallback,
    readBack,
    ...flags,
    ...limits,
  };
}

function requireEach(options: object, wanted: string, isRight: (value: unknown) => boolean): void {
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !isRight(value))
      throw invalid(`The option "${name}"`, wanted, value);
  }
}

let outsideAnyCodec: Format | undefined;

/** The format for a shape or a descriptor by fields that is used outside any codec. */
export function noCodec(): Format {
  if (outsideAnyCodec) return outsideAnyCodec;
  const cache = { all: new WeakMap(), latest: undefined };
  const lookUps = { tryNamed: refuse, ofInstance: refuse, entries: refuse, has: () => false };
  outsideAnyCodec = formatOf({ ...lookUps, cache: () => cache }, {});
  return outsideAnyCodec;
}

function refuse(): never {
  throw fault(
    'INVALID_ARGUMENT',
    'This shape contains tagged members, so it needs a codec. Use codec.of(shape), or make its ' +
      'descriptor a member, with `schema` as jsonDescriptor() returned it.',
  );
}
