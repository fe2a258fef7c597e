import type { Type } from 'inversify-companion';
import type { JsonDescriptor } from '../base/descriptor.js';
import { Refusal } from '../base/refusal.js';
import { own } from '../base/values.js';
import { noCodec } from '../format/format.js';
import type { Shape } from '../format/shape.js';
import { checkedEncoders, MemberWriter } from '../writing/writer.js';
import { schemaOf } from './standard.js';

/** A descriptor whose `schema` reads a shape, and whose `encode` writes it. */
export function descriptorOver<T, Data>(
  type: Type<T>,
  shape: Shape,
  decode: JsonDescriptor<T, Data>['decode'],
  toData?: (value: T) => unknown,
): JsonDescriptor<T, Data> {
  const schema = schemaOf<Data>(shape);
  const encode = (value: T, nested: unknown): unknown => {
    const writer = nested instanceof MemberWriter ? nested : MemberWriter.for(noCodec());
    const json = shape.write(toData ? toData(value) : value, writer.readingBack(true));
    if (!(json instanceof Refusal)) return json;
    // The codec takes a refusal as it is. Any other caller, such as a wrapper, expects an error.
    if (own(writer.encoding.trail.writing, 'encode') === encode) return json;
    throw json.toPassingError();
  };
  checkedEncoders.set(encode, schema);
  return { type, schema, decode, encode };
}
