import { fromAnotherCopy, invalid } from '@inversify-companion/errors';
import type { Path } from '../base/descriptor.js';
import type { JsonSchema, Key, Schema } from '../base/schema.js';
import type { AnyType } from '../base/values.js';
import type { Describer } from './describer.js';
import type { Format } from './format.js';
import type { Member } from './members.js';
import type { Place } from './place.js';
import type { Writer } from './writer.js';

/** One kind of value, and its form in JSON. Whatever it writes, it reads back equal. */
export interface Shape {
  /**
   * The value for the JSON that lies at `at` in `holder`, or `FAILED`. If the JSON is the content
   * of a tagged value, that is `member`'s, and `inside` leads from the value to its content.
   */
  read(json: unknown, holder: Place, at: Path, member?: Member, inside?: readonly Key[]): unknown;
  /** The JSON for a value, or a `Refusal`. */
  write(value: unknown, writer: Writer): unknown;
  describe(describer: Describer): JsonSchema;
  /** For an object: the keys that it declares. */
  readonly keys?: ReadonlySet<string>;
  readonly notes?: Notes;
  /** For a member: the classes that it must be at or under. */
  readonly classes?: readonly AnyType[];
  /** Throws if it is declared wrongly. */
  verify?(): void;
  /** The shapes that it is made of. */
  parts?(): readonly Part[];
}

/** What a JSON Schema tells its human readers. */
export interface Notes {
  readonly title?: string;
  readonly description?: string;
}

export interface Part {
  readonly shape: Shape;
  /** Where the JSON and the value hold it, if it is a field. */
  readonly key?: string;
  readonly property?: string;
  /** The codec that reads it, if that is another. */
  readonly format?: Format;
}

export type Reads = Pick<Shape, 'read'>;
export type Writes = Pick<Shape, 'write'>;
export type TwoWay = Reads & Writes;

/** The library's own schemas carry their shape under this key, so that a codec can run it directly. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol('shape');

/** Plain JavaScript can bind a descriptor that lacks a schema. */
export function shapeBehind(schema: Partial<Schema<unknown>> | undefined): Shape | undefined {
  return (schema?.['~standard'] as { [SHAPE]?: Shape } | undefined)?.[SHAPE];
}

/** The shape behind a descriptor's schema, as its one part. A hand-written descriptor has none. */
export function partsBehind(schema: Schema<unknown>): Part[] {
  const shape = shapeBehind(schema);
  return shape ? [{ shape }] : [];
}

/** A codec carries its format under this key, for `nested.using(codec)`. */
export const FORMAT: unique symbol = /* @__PURE__ */ Symbol('format');

export function formatBehind(codec: unknown): Format {
  const format = (codec as { [FORMAT]?: Format } | null | undefined)?.[FORMAT];
  if (format) return format;
  throw (
    fromAnotherCopy('using()', codec, 'codec') ??
    invalid('using()', 'a codec made by jsonCodec()', codec)
  );
}
