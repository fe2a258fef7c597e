import type { CompanionError, Contract, Family, Type } from 'inversify-companion';
import type { JsonDescriptor } from './base/descriptor.js';
import type { DecodeError } from './base/errors.js';
import type { Conversion, DescribedSchema, Schema } from './base/schema.js';
import type { DataInstance, TakesFields } from './classes/data-typing.js';
import type { AnyShape, ValueOf, Writable } from './shapes/typing.js';
import type { Text } from './text/bytes.js';

/** What `safeDecode` and `safeParse` return. */
export type DecodeResult<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: DecodeError };

type Amount<T, Many> = Many extends true ? T[] : T;

/** Reads and writes the members of a family. It is itself a Standard Schema. */
export interface JsonCodec<
  Base,
  Decoded = Base,
  Json = Record<string, unknown>,
  Many = false,
  Input = unknown,
> extends DescribedSchema<Amount<Decoded, Many>> {
  /** Creates an instance of the class that the tag names, from parsed JSON. Bad input throws `DecodeError`. */
  decode(this: void, json: unknown): Amount<Decoded, Many>;
  /** Accepts only an instance of `expected`, or of one of its subclasses. */
  decode<T extends Base>(this: void, json: unknown, expected: Type<T>): Amount<T, Many>;
  /** Like `decode`, but takes JSON text, or its UTF-8 or UTF-16 bytes. */
  parse(this: void, text: Text): Amount<Decoded, Many>;
  /** Accepts only an instance of `expected`, or of one of its subclasses. */
  parse<T extends Base>(this: void, text: Text, expected: Type<T>): Amount<T, Many>;
  /** Like `decode`, but returns the error for bad input instead of throwing it. */
  safeDecode(this: void, json: unknown): DecodeResult<Amount<Decoded, Many>>;
  /** Accepts only an instance of `expected`, or of one of its subclasses. */
  safeDecode<T extends Base>(
    this: void,
    json: unknown,
    expected: Type<T>,
  ): DecodeResult<Amount<T, Many>>;
  /** Like `parse`, but returns the error for bad input instead of throwing it. */
  safeParse(this: void, text: Text): DecodeResult<Amount<Decoded, Many>>;
  /** Accepts only an instance of `expected`, or of one of its subclasses. */
  safeParse<T extends Base>(
    this: void,
    text: Text,
    expected: Type<T>,
  ): DecodeResult<Amount<T, Many>>;
  /** Converts an instance to JSON data, with the tag of its class at run time. */
  encode(this: void, value: Many extends true ? readonly Base[] : Base): Amount<Json, Many>;
  /** Like `encode`, but returns JSON text. */
  stringify(
    this: void,
    value: Many extends true ? readonly Base[] : Base,
    indent?: number | string,
  ): string;
  /** Builds every descriptor, and returns the configuration errors, such as `formerly` with no alias. The array is empty if there are none. */
  verify(this: void): CompanionError[];
  /** A Standard Schema for a framework's requests, which turns JSON into instances. */
  readonly input: Conversion<
    unknown extends Input ? unknown : Amount<Input, Many>,
    Amount<Decoded, Many>
  >;
  /** A Standard Schema for a framework's responses, which turns instances into JSON. Both of its JSON Schemas describe that JSON. */
  readonly output: Conversion<Many extends true ? readonly Base[] : Base, Amount<Json, Many>>;
  /** A codec for any shape, such as a page of members or a value object. It uses this codec's options. */
  of<S extends AnyShape>(this: void, shape: S): ShapeCodec<ValueOf<S>>;
  /** The same methods, for JSON that is an array of members. */
  readonly list: Omit<JsonCodec<Base, Decoded, Json, true, Input>, 'list'>;
  /** The same codec, with types for one member's JSON: what `input` takes, and what `encode` and `output` give. */
  typed<Read, Written = Read>(
    this: void,
  ): Many extends true
    ? JsonCodec<Base, Decoded, Written, false, Read>['list']
    : JsonCodec<Base, Decoded, Written, false, Read>;
}

/** A `JsonCodec` with a built-in tag layout. The separate name keeps editor tooltips short. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would show all four arguments
export interface FamilyCodec<Base> extends JsonCodec<Base> {}

/** Reads and writes the values of one shape. It is what `codec.of` returns, and a Standard Schema. */
export interface ShapeCodec<T, Input = unknown, Json = unknown> extends DescribedSchema<T> {
  /** Builds the value from parsed JSON. Bad input throws `DecodeError`. */
  decode(this: void, json: unknown): T;
  /** Like `decode`, but takes JSON text, or its UTF-8 or UTF-16 bytes. */
  parse(this: void, text: Text): T;
  /** Like `decode`, but returns the error for bad input instead of throwing it. */
  safeDecode(this: void, json: unknown): DecodeResult<T>;
  /** Like `parse`, but returns the error for bad input instead of throwing it. */
  safeParse(this: void, text: Text): DecodeResult<T>;
  /** Converts the value to JSON data. */
  encode(this: void, value: Writable<T>): Json;
  /** Like `encode`, but returns JSON text. */
  stringify(this: void, value: Writable<T>, indent?: number | string): string;
  /** A Standard Schema for a framework's requests, which turns JSON into values. */
  readonly input: Conversion<Input, T>;
  /** A Standard Schema for a framework's responses, which turns values into JSON. Both of its JSON Schemas describe that JSON. */
  readonly output: Conversion<Writable<T>, Json>;
  /** Returns the configuration errors in this shape and in its family. */
  verify(this: void): CompanionError[];
  /** The same codec, with types for its JSON: what `input` takes, and what `encode` and `output` give. */
  typed<Read, Written = Read>(this: void): ShapeCodec<T, Read, Written>;
}

/** The family's base type; with no contract to name one, the union of the described types. */
export type Decodable<C extends Contract, Descriptor> = unknown extends C['T']
  ? Descriptor extends { decode(...args: never): infer T }
    ? T
    : Descriptor extends { readonly type: Type<infer T> }
      ? T
      : never
  : C['T'];

/** What keeps a descriptor from having JSON, as a sentence, or `never`. */
type Problem<Descriptor> = Descriptor extends JsonDescriptor<unknown> | undefined
  ? Mismatch<Descriptor>
  : Descriptor extends { readonly type: infer Class extends Type<DataInstance<unknown>> }
    ? Descriptor extends { decode: unknown } | { encode: unknown } | { schema: Schema<unknown> }
      ? 'A descriptor of a data class must have all of schema, decode and encode, or none'
      : TakesFields<Class> extends true
        ? never
        : 'The constructor of a data class must take one object of its fields'
    : 'Every descriptor must be a JsonDescriptor, with schema, decode and encode, or describe a data class; for an open view, the contract must say so, as Contract<BaseDataClass> does';

/** `decode` is a method, so that a contract need not know `Data`; that leaves this to check. */
type Mismatch<Descriptor> = Descriptor extends {
  schema: Schema<infer Output>;
  decode(data: infer Taken, ...rest: never): unknown;
}
  ? [Output] extends [Taken]
    ? never
    : "A descriptor's schema does not give what its decode takes"
  : never;

type Problems<Descriptor> = 0 extends 1 & Descriptor
  ? Problem<Descriptor>
  : unknown extends Descriptor
    ? 'jsonCodec() takes a registry: pass what bindDescriptors(container, set) returns'
    : Problem<Descriptor>;

/**
 * A registry that is also `Further`, or else a sentence for the compiler to print. A constraint
 * would not do: the exact view's uncallable overloads satisfy any.
 */
export type JsonRegistry<C extends Contract, Descriptor, Further = unknown> = [
  Problems<Descriptor>,
] extends [never]
  ? { readonly family: Family<C>; tryNamed(name: unknown): Descriptor | undefined } & Further
  : NoInfer<Problems<Descriptor>>;
