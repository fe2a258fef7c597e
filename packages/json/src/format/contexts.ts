// What a shape is handed when it writes and when it describes. When it reads, it gets a `Place`.
import type { CompanionError } from 'inversify-companion';
import type { At, NestedEncoder } from '../base/descriptor.js';
import type { JsonSchema } from '../base/schema.js';
import type { Encoding } from './encoding.js';
import type { Format } from './format.js';
import type { AnyDescriptor, Members } from './members.js';
import type { Place } from './place.js';
import type { Tag } from './tags.js';

/** The state of one encoding. A descriptor's `encode` gets it as `nested`. */
export interface Writer extends NestedEncoder {
  readonly members: Members;
  readonly encoding: Encoding;
  /** Whether what a hand-written `encode` returns must be shown to decode. */
  readonly readsBack: boolean;
  /** The same encoding, with the members of another codec. */
  in(format: Format): Writer;
  /** The same encoding, in which what a hand-written `encode` returns must decode, or need not. */
  readingBack(readsBack: boolean): Writer;
  /** Whether the caller of `content` must show that the result decodes. */
  mustReadBack(descriptor: AnyDescriptor): boolean;
  /** What a descriptor makes of a value, or a `Refusal`. */
  content(descriptor: AnyDescriptor, value: unknown): unknown;
}

/** The member and the field that are being described. */
export interface Site {
  readonly document: SchemaDocument;
  readonly members: Members;
  /** A name for the definitions that are made here. */
  readonly title: string;
  /** The value objects that it lies in. */
  readonly open: readonly unknown[];
  at(key: string): Site;
  inMember(label: string): Site;
  inValue(descriptor: unknown): Site;
  using(format: Format): Site;
  /** Whether a key of this shape may be missing. */
  allowsAbsent(shape: { read(json: unknown, holder: Place, at: At): unknown }): boolean;
  cannotDescribe(reason: string, cause?: unknown): CompanionError;
}

/** `input` is all that a codec reads, and `output` is what it writes. */
export type Side = 'input' | 'output';

/** One JSON Schema that is being made: its named definitions, and how its target spells things. */
export interface SchemaDocument {
  /** That of the codec that was asked. */
  readonly format: Format;
  readonly side: Side;
  readonly target: string;
  readonly isOpenApi: boolean;
  /** A reference to the definition of `key` in `scope`, which is made the first time. It may refer to itself. */
  define(scope: unknown, key: unknown, title: string, make: () => JsonSchema): { $ref: string };
  /** What a reference to a finished definition stands for. Any other schema stands for itself. */
  resolve(schema: JsonSchema): JsonSchema;
  constant(value: Tag): JsonSchema;
  null(): JsonSchema;
  pair(first: JsonSchema, second: JsonSchema): JsonSchema;
}
