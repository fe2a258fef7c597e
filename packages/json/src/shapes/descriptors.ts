import type { Type } from 'inversify-companion';
import { isData } from '../base/built-ins.js';
import type { JsonDescriptor } from '../base/descriptor.js';
import { showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { isObject } from '../base/values.js';
import { noCodec } from '../format/format.js';
import type { Shape } from '../format/shape.js';
import { Writer } from '../format/writer.js';
import { ownEncoders } from '../writing/content.js';
import { Nested } from '../writing/nested.js';
import { schemaOf } from './standard.js';

/** A descriptor whose `schema` reads a shape, and whose `encode` writes it. */
export function descriptorOver<T, Data>(
  type: Type<T>,
  shape: Shape,
  decode: JsonDescriptor<T, Data>['decode'],
  toData?: (value: T) => unknown,
): JsonDescriptor<T, Data> {
  const schema = schemaOf<Data>(shape);
  const write = (value: unknown, writer: Writer): unknown => {
    const data = toData ? toData(value as T) : value;
    if (data === value || !isObject(data) || isData(data) || hasAnyField(data, shape))
      return shape.write(data, writer);
    return new Refusal(
      `"toFields" returned ${showInstance(data)}. Return an object of the fields.`,
    );
  };
  // A codec calls `write` itself. This is for any other caller, such as a wrapper.
  const encode = (value: T, nested: unknown): unknown => {
    const outer = nested instanceof Nested ? nested.writer : Writer.for(noCodec());
    const writer = outer.enter(value, write, true);
    return Refusal.orThrow(writer instanceof Refusal ? writer : write(value, writer));
  };
  ownEncoders.set(encode, { schema, write });
  return { type, schema, decode, encode };
}

function hasAnyField(data: object, shape: Shape): boolean {
  return shape.parts?.().some(({ property = '' }) => property in data) ?? false;
}
