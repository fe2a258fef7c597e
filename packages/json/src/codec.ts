import { brand, invalid } from '@inversify-companion/errors';
import type { Contract } from 'inversify-companion';
import { DecodeError } from './base/errors.js';
import { isList } from './base/values.js';
import type {
  Decodable,
  DecodeResult,
  FamilyCodec,
  JsonCodec,
  JsonRegistry,
} from './codec-types.js';
import { type Format, formatOf, type JsonOptions } from './format/format.js';
import type { BuiltInLayout } from './format/layouts.js';
import { FORMAT, type Shape, type Writes } from './format/shape.js';
import { decodeInput } from './reading/input.js';
import { ANY } from './reading/member.js';
import { requireClass } from './reading/nested.js';
import { listShape } from './shapes/collections.js';
import { memberShape } from './shapes/instances.js';
import { shapeOf } from './shapes/shape-of.js';
import { outputSchemaOf, schemaOf, writtenBy } from './shapes/standard.js';
import { parseText } from './text/parse.js';
import { faultsOf } from './verify.js';
import { writeList } from './writing/collections.js';
import { writeMember } from './writing/member.js';
import { encodeOutput, stringifyOutput } from './writing/output.js';

/**
 * Makes a codec for a registry whose members are data classes, or have `JsonDescriptor`s. It looks up each member
 * when it is needed, so members that are bound later work too.
 *
 * @example
 * ```ts
 * class Link extends dataClass({ href: z.url() }) {}
 * const codec = jsonCodec(bindDescriptors(new Container(), family('values').with({ link: Link })));
 * codec.parse('{"type":"link","href":"https://example.com/"}'); // => new Link({ href: 'https://example.com/' })
 * ```
 */
export function jsonCodec<C extends Contract, Descriptor, Stranger extends C['T'] = never>(
  registry: JsonRegistry<C, Descriptor, unknown extends C['T'] ? never : unknown>,
  options?: JsonOptions<Stranger, unknown> & { readonly tag?: BuiltInLayout },
): FamilyCodec<C['T']>;
/** Makes a codec with a custom tag layout, or for a family whose contract names no base class. */
export function jsonCodec<
  C extends Contract,
  Descriptor,
  Stranger extends C['T'] = never,
  Json = Record<string, unknown>,
>(
  registry: JsonRegistry<C, Descriptor>,
  options?: JsonOptions<Stranger, Json>,
): JsonCodec<C['T'], Decodable<C, Descriptor> | (unknown extends C['T'] ? Stranger : never), Json>;
export function jsonCodec(registry: unknown, options: JsonOptions<unknown, unknown> = {}): unknown {
  const format = formatOf(registry, options);
  const of = (given: unknown): object => methods(format, shapeOf(given, 'of()'));
  const under = (expected: unknown): Shape => memberShape([requireClass(expected)]);
  const any = memberShape(ANY);
  const list = methods(format, listShape(any), SEVERAL, (expected) => listShape(under(expected)));
  const extras = { of, list: Object.assign(list, { of }), [FORMAT]: format };
  return brand(Object.assign(methods(format, any, ONE, under), extras), 'codec');
}

// At the top, a class that is no member gets the registry's own error.
const ONE: Writes = {
  write(value, writer) {
    if (!isList(value) || writer.members.format.registry.has(Array))
      return writeMember(value, writer);
    throw invalid('encode()', 'one member (list.encode() takes several)', value);
  },
};
const EACH: Writes = { write: writeMember };
const SEVERAL: Writes = {
  write(value, writer) {
    if (Array.isArray(value)) return writeList(EACH, value, writer);
    throw invalid('list.encode()', 'an array', value);
  },
};

/** `narrowed` gives the shape for a call that names the class that it expects. */
function methods(
  format: Format,
  shape: Shape,
  writes?: Writes,
  narrowed: (expected: unknown) => Shape = () => shape,
): object {
  const whole: Shape = writes ? { ...shape, ...writes } : shape;
  // `inputs.map(codec.decode)` passes an index where the expected class would be.
  const shapeFor = (expected: unknown): Shape =>
    expected === undefined || typeof expected === 'number' ? shape : narrowed(expected);
  const decode = (json: unknown, expected?: unknown): unknown =>
    decodeInput(format, shapeFor(expected), json);
  const parse = (text: unknown, expected?: unknown): unknown => {
    const { json, isExact } = parseText(text, format);
    return decodeInput(format, shapeFor(expected), json, isExact);
  };
  const codec: object = {
    decode,
    parse,
    safeDecode: safely(decode),
    safeParse: safely(parse),
    encode(value: unknown) {
      const json = encodeOutput(format, whole, value);
      // A member's JSON cannot be taken for a member, so `output` needs no help with that.
      if (!writes && typeof json === 'object' && json) writtenBy.set(json, { shape, format });
      return json;
    },
    // `values.map(codec.stringify)` passes an index where the indent would be, and then the array.
    stringify: (value: unknown, indent?: number | string, array?: unknown) =>
      stringifyOutput(format, whole, value, array ? undefined : indent),
    verify: () => faultsOf(format, shape),
    input: schemaOf(shape, format, true),
    output: outputSchemaOf(shape, format),
    typed: () => codec,
    ...schemaOf(shape, format),
  };
  return codec;
}

type Read<Result> = (input: unknown, expected?: unknown) => Result;

/** Returns bad input as a result. A fault of the program, such as a missing `start`, still throws. */
function safely(read: Read<unknown>): Read<DecodeResult<unknown>> {
  return (input, expected) => {
    try {
      return { ok: true, value: read(input, expected) };
    } catch (error) {
      if (error instanceof DecodeError) return { ok: false, error };
      throw error;
    }
  };
}
