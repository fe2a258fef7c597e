import { brand } from '@inversify-companion/errors';
import type { Contract, Family, Type } from 'inversify-companion';
import { decodeInput } from './reading/member.js';
import type { JsonDescriptor } from './descriptor.js';
import { encodeInput } from './writing/writer.js';
import { DecodeError, invalid } from './errors.js';
import { type Fallback, FORMAT, type Format } from './format.js';
import { isObject, layoutOf, type TagOption } from './layouts.js';
import type { Schema } from './schema.js';
import { parseText, stringifyText, type Text } from './text/parse.js';

/** How a codec lays out and limits its JSON. */
export interface JsonOptions<Stranger, Json> {
  /**
   * Where the tag is: a field name (`'type'` by default), `{ field, content }` for a tag beside the
   * content, `{ wrapper: true }` for a single key, or your own `{ read, write }`.
   */
  readonly tag?: TagOption<Json>;
  /** What an unknown tag decodes to. Without it, an unknown tag is an error. */
  readonly fallback?: Fallback<Stranger>;
  /** How many levels of objects and arrays are allowed. The default is 256. */
  readonly maxDepth?: number;
  /** How many issues are gathered before decoding stops. The default is 100. */
  readonly maxIssues?: number;
}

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
> extends Schema<Amount<Decoded, Many>> {
  /** Builds the right class from parsed JSON. Bad input throws `DecodeError`. */
  decode(this: void, json: unknown): Amount<Decoded, Many>;
  /** The same, but admits only `expected` and its subclasses. */
  decode<T extends Base>(this: void, json: unknown, expected: Type<T>): Amount<T, Many>;
  /** `decode`, from text or from UTF-8 or UTF-16 bytes. */
  parse(this: void, text: Text): Amount<Decoded, Many>;
  /** The same, but admits only `expected` and its subclasses. */
  parse<T extends Base>(this: void, text: Text, expected: Type<T>): Amount<T, Many>;
  /** `decode`, but bad input is returned rather than thrown. */
  safeDecode(this: void, json: unknown): DecodeResult<Amount<Decoded, Many>>;
  /** The same, but admits only `expected` and its subclasses. */
  safeDecode<T extends Base>(
    this: void,
    json: unknown,
    expected: Type<T>,
  ): DecodeResult<Amount<T, Many>>;
  /** `parse`, but bad input is returned rather than thrown. */
  safeParse(this: void, text: Text): DecodeResult<Amount<Decoded, Many>>;
  /** The same, but admits only `expected` and its subclasses. */
  safeParse<T extends Base>(
    this: void,
    text: Text,
    expected: Type<T>,
  ): DecodeResult<Amount<T, Many>>;
  /** Tagged JSON data for an instance, by its real class. */
  encode(this: void, value: Many extends true ? readonly Base[] : Base): Amount<Json, Many>;
  /** `encode`, as text. */
  stringify(
    this: void,
    value: Many extends true ? readonly Base[] : Base,
    indent?: number | string,
  ): string;
  /** The same methods, for an array of members at the top. */
  readonly list: Omit<JsonCodec<Base, Decoded, Json, true>, 'list'>;
}

/** The family's base type; with no contract to name one, the union of the described types. */
type Decodable<C extends Contract, Descriptor> = unknown extends C['T']
  ? Descriptor extends { decode(...args: never): infer T }
    ? T
    : never
  : C['T'];

/** `decode` is a method, so that a contract need not know `Data`; that leaves this to check. */
type Mismatched<Descriptor> = Descriptor extends {
  schema: Schema<infer Output>;
  decode(data: infer Data, ...rest: never): unknown;
}
  ? [Output] extends [Data]
    ? never
    : Descriptor
  : never;

/** A constraint would not do: the exact view's uncallable overloads satisfy any. */
type AllJson<Descriptor> = [Descriptor] extends [JsonDescriptor<unknown>]
  ? [Mismatched<Descriptor>] extends [never]
    ? unknown
    : "A descriptor's schema does not give what its decode takes"
  : 'Every descriptor must be a JsonDescriptor, with schema, decode and encode';

/**
 * Makes a codec for a registry whose descriptors are `JsonDescriptor`s. It looks members up as it
 * meets them, so those that are bound later work at once.
 *
 * @example
 * ```ts
 * const links: JsonDescriptor<URL, { href: string }> = {
 *   type: URL,
 *   schema: z.object({ href: z.url() }),
 *   decode: ({ href }) => new URL(href),
 *   encode: ({ href }) => ({ href }),
 * };
 * const codec = jsonCodec(bindDescriptors(new Container(), family('values').with({ link: [URL, links] })));
 * codec.parse('{"type":"link","href":"https://example.com/a"}').pathname; // => '/a'
 * ```
 */
export function jsonCodec<
  C extends Contract,
  Descriptor,
  Stranger extends C['T'] = never,
  Json = Record<string, unknown>,
>(
  registry: {
    readonly family: Family<C>;
    tryNamed(name: unknown): Descriptor | undefined;
  } & AllJson<Descriptor>,
  options?: JsonOptions<Stranger, Json>,
): JsonCodec<C['T'], Decodable<C, Descriptor> | (unknown extends C['T'] ? Stranger : never), Json>;
export function jsonCodec(registry: unknown, options: JsonOptions<unknown, unknown> = {}): unknown {
  if (!isObject(registry) || typeof registry.tryNamed !== 'function') {
    throw invalid('jsonCodec()', 'a registry, such as bindDescriptors() returns', registry);
  }
  if (Object(options) !== options) throw invalid('jsonCodec()', 'an object of options', options);
  const { tag = 'type', fallback, maxDepth = 256, maxIssues = 100 } = options;
  if (
    fallback !== undefined &&
    ['type', 'decode', 'encode'].some(
      (key) => typeof Reflect.get(Object(fallback) as object, key) !== 'function',
    )
  ) {
    throw invalid('The option "fallback"', 'the form { type, decode, encode }', fallback);
  }
  for (const [name, limit] of Object.entries({ maxDepth, maxIssues })) {
    if (Number.isInteger(limit) && limit > 0) continue;
    throw invalid(`The option "${name}"`, 'a positive whole number', limit);
  }
  const layout = layoutOf(tag);
  const format: Format = { registry: registry as never, layout, fallback, maxDepth, maxIssues };
  return brand(
    { ...methods(format, false), list: methods(format, true), [FORMAT]: format },
    'codec',
  );
}

function methods(format: Format, many: boolean): object {
  // `inputs.map(codec.decode)` passes an index where the expected class would be.
  const decode = (json: unknown, expected?: Type<unknown> | number): unknown =>
    decodeInput(format, json, typeof expected === 'number' ? undefined : expected, many);
  const parse = (text: Text, expected?: Type<unknown>): unknown =>
    decode(parseText(text), expected);
  const encode = (value: unknown): unknown => encodeInput(format, value, many);
  const safeDecode = safely(decode);
  const standard: Schema<unknown>['~standard'] = {
    version: 1,
    vendor: 'inversify-companion',
    validate(json) {
      const result = safeDecode(json);
      return result.ok ? { value: result.value } : { issues: result.error.issues };
    },
  };
  return {
    decode,
    parse,
    safeDecode,
    safeParse: safely(parse),
    encode,
    // `values.map(codec.stringify)` passes an index where the indent would be, and then the array.
    stringify: (value: unknown, indent?: number | string, array?: unknown) =>
      stringifyText(encode(value), array ? undefined : indent),
    '~standard': standard,
  };
}

/** Returns bad input as a result. A fault of the program, such as a missing `start`, still throws. */
function safely<Input>(
  read: (input: Input, expected?: Type<unknown>) => unknown,
): (input: Input, expected?: Type<unknown>) => DecodeResult<unknown> {
  return (input, expected) => {
    try {
      return { ok: true, value: read(input, expected) };
    } catch (error) {
      if (error instanceof DecodeError) return { ok: false, error };
      throw error;
    }
  };
}
