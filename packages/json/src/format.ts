import { fromAnotherCopy } from '@inversify-companion/errors';
import { CompanionError, type Registry, type Type } from 'inversify-companion';
import type { JsonContract, JsonDescriptor } from './descriptor.js';
import { invalid } from './errors.js';
import type { Layout } from './layouts.js';

/** Stands in for members that this program does not know, so that they survive a round trip. */
export interface Fallback<T> {
  /** The stand-in's class. It needs no descriptor. */
  readonly type: Type<T>;
  /** Wraps the whole value, tag and all. */
  decode(raw: unknown, tag: string): T;
  /** Returns that value, which is written as it is. */
  encode(value: T): unknown;
}

/** All that one codec was configured with. */
export interface Format {
  readonly registry: Registry<JsonContract>;
  readonly layout: Layout;
  readonly fallback: Fallback<unknown> | undefined;
  readonly maxDepth: number;
  readonly maxIssues: number;
}

/** A codec carries its format under this key, for `nested.using(codec)`. */
export const FORMAT: unique symbol = /* @__PURE__ */ Symbol('format');

export function formatOf(codec: unknown): Format {
  const format = (codec as { [FORMAT]?: Format } | null | undefined)?.[FORMAT];
  if (format) return format;
  throw (
    fromAnotherCopy('using()', codec, 'codec') ??
    invalid('using()', 'a codec made by jsonCodec()', codec)
  );
}

/** The error for a descriptor that is no `JsonDescriptor`, which plain JavaScript can bind. */
export function incomplete(
  { registry }: Format,
  descriptor: JsonDescriptor<unknown>,
): CompanionError | undefined {
  const { schema, decode, encode } = descriptor as {
    schema?: { '~standard'?: unknown };
    decode?: unknown;
    encode?: unknown;
  };
  const present = { schema: schema?.['~standard'], decode, encode };
  const missing = Object.entries(present).flatMap(([key, value]) => (value ? [] : key));
  if (!missing.length) return undefined;
  const member = `${registry.family.label}.${registry.nameOf(descriptor.type)}`;
  return new CompanionError(
    'INCOMPLETE_DESCRIPTOR',
    `${member} lacks ${missing.join(', ')}. A JSON descriptor has a Standard Schema, decode and encode.`,
    { member, type: descriptor.type, missing },
  );
}
