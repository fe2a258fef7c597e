import type { Contract, Type, TypeInfo } from 'inversify-companion';
import type { Key, Schema } from './schema.js';

/**
 * A descriptor that turns tagged JSON into instances of its class, and back.
 *
 * @example
 * ```ts
 * const links: JsonDescriptor<URL, { href: string }> = {
 *   type: URL,
 *   schema: z.object({ href: z.url() }),
 *   decode: ({ href }) => new URL(href),
 *   encode: ({ href }) => ({ href }),
 * };
 * ```
 */
export interface JsonDescriptor<T, Data = unknown> extends TypeInfo<T> {
  /**
   * Any synchronous Standard Schema. It is given the object with its tag, or the content alone in
   * a layout that stores the tag separately. It must pass nested members on unchanged, as `z.unknown()` does.
   */
  readonly schema: Schema<Data>;
  /** Builds an instance from what the schema returned. */
  decode(data: Data, nested: NestedDecoder): T;
  /** Converts the instance to JSON data. The codec adds the tag. */
  encode(value: T, nested: NestedEncoder): unknown;
  /** The descriptors that read older versions, keyed by the alias that each was stored under. */
  readonly formerly?:
    Readonly<Record<string, Pick<JsonDescriptor<T>, 'schema' | 'decode'>>> | undefined;
  /** Chooses one of the member's aliases to write. Return `undefined` to write its name. */
  tagOf?(value: T): string | undefined;
}

/** The contract of a family whose descriptors are all `JsonDescriptor`s. */
export interface JsonContract<Base = unknown> extends Contract<Base> {
  /** The descriptor of `this['T']`. */
  readonly descriptor: JsonDescriptor<this['T']>;
  /** For the compiler only. It lets a contract that extends this one require more properties. */
  readonly '~descriptor'?: JsonDescriptor<this['T']>;
}

/** Where a nested value is in the validated data: a key, or a path of keys. */
export type Path = Key | readonly Key[];

/**
 * Decodes the members inside a member. Each method takes a key or a path in the validated data, so
 * that errors can report where they are, and the class that is expected there.
 */
export interface NestedDecoder {
  /** The name or alias that the value was stored under, if it has a tag. */
  readonly tag?: string | undefined;
  /** One member. */
  one<T>(this: void, at: Path, expected: Type<T>): T;
  /** One member, or `null` where the value is `null` or absent. */
  nullable<T>(this: void, at: Path, expected: Type<T>): T | null;
  /** An array of members. Every bad item is reported. */
  list<T>(this: void, at: Path, expected: Type<T>): T[];
  /** An object whose values are members. Every bad value is reported. */
  record<T>(this: void, at: Path, expected: Type<T>): Record<string, T>;
  /** The same methods, for members of the family that another codec reads. */
  using(this: void, codec: Schema<unknown>): NestedDecoder;
}

/** Encodes the members inside a member. */
export interface NestedEncoder {
  /** Encodes a member, or every member inside arrays and plain objects. Primitives stay as they are. */
  encode(this: void, value: unknown): unknown;
  /** The same methods, for members of the family that another codec writes. */
  using(this: void, codec: Schema<unknown>): NestedEncoder;
}
