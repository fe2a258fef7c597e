// What a shape is handed when it writes and when it describes. When it reads, it gets a `Place`.
import type { CompanionError } from 'inversify-companion';
import type { At } from '../base/descriptor.js';
import type { JsonSchema } from '../base/schema.js';
import type { Format } from './format.js';
import type { Members } from './members.js';
import type { Place } from './place.js';
import type { Tag } from './tags.js';

/** The member and the field that are being described. */
export interface Site {
  readonly document: SchemaDocument;
  readonly members: Members;
  /** The value objects that it lies in. */
  readonly open: readonly unknown[];
  at(key: string): Site;
  inMember(label: string): Site;
  inValue(descriptor: unknown): Site;
  /** Inside a value object's own definition, which is the same wherever it is used. */
  inDefinition(descriptor: unknown): Site;
  using(format: Format): Site;
  /** Whether a key of this shape may be missing. */
  allowsAbsent(shape: { read(json: unknown, holder: Place, at: At): unknown }): boolean;
  cannotDescribe(reason: string, cause?: unknown): CompanionError;
}

/** `input` is all that a codec reads, and `output` is what it writes. */
export type Side = 'input' | 'output';

/** What a framework asks a Standard JSON Schema for. */
export interface Request {
  readonly side: Side;
  readonly target: string;
  /** For the schema library. */
  readonly libraryOptions: unknown;
  /**
   * Whether the schema is `codec.input`'s or `codec.output`'s, and so made to share a document with
   * others. `codec['~standard']` always has a `oneOf` of members, and names them `family.name`.
   */
  readonly isShared: boolean;
}

/** What is being defined. */
export interface Subject {
  /** Where `key` is unique. */
  readonly scope: unknown;
  readonly key: unknown;
  readonly format: Format;
  /** The name that the user gave it, if any. */
  readonly name?: string | undefined;
  readonly isMember?: boolean;
}

/** Why one subject may have another schema in another codec: the side, `exactIntegers`, a fallback, or a format's tags. */
export type Variation = 'output' | 'exact' | 'open' | Format;

/** One JSON Schema that is being made: its named definitions, and how its target spells things. */
export interface SchemaDocument extends Request {
  /** That of the codec that was asked. */
  readonly format: Format;
  readonly isOpenApi: boolean;
  /** A reference to a definition, which is made the first time. It may refer to itself. */
  define(subject: Subject, make: () => JsonSchema): { $ref: string };
  /** Says that what is being described depends on this, so that its definition's name will show it. */
  vary(variation: Variation): void;
  /** What a reference to a finished definition stands for. Any other schema stands for itself. */
  resolve(schema: JsonSchema): JsonSchema;
  constant(value: Tag): JsonSchema;
  orNull(schema: JsonSchema): JsonSchema;
  pair(first: JsonSchema, second: JsonSchema): JsonSchema;
}
