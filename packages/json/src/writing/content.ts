// Runs a descriptor's `encode` on a value.
import { CompanionError } from 'inversify-companion';
import { briefly, carried } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { AnyDescriptor } from '../format/members.js';
import type { Writes } from '../format/shape.js';
import type { Writer } from '../format/writer.js';
import { Nested } from './nested.js';

/** For each `encode` that the library made: the schema that it was made with, and what it does. */
export const ownEncoders = /* @__PURE__ */ new WeakMap<object, Writes & { schema: unknown }>();

/** Nothing for a hand-written descriptor, whose `encode` may give what its schema refuses. */
function ownEncoderOf(descriptor: AnyDescriptor): Writes | undefined {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only a key here
  const found = ownEncoders.get(descriptor.encode);
  return found && found.schema === descriptor.schema ? found : undefined;
}

/** Whether the caller of `writeContent` must show that the result decodes. */
export function mustReadBack(descriptor: AnyDescriptor, writer: Writer): boolean {
  return writer.readsBack && !ownEncoderOf(descriptor);
}

/** What a descriptor makes of a value, or a `Refusal`. */
export function writeContent(descriptor: AnyDescriptor, value: unknown, writer: Writer): unknown {
  if (!writer.manner.isChoosing) return encodeBy(descriptor, value, writer);
  return writer.once(descriptor, value, () => encodeBy(descriptor, value, writer));
}

function encodeBy(descriptor: AnyDescriptor, value: unknown, outer: Writer): unknown {
  const own = ownEncoderOf(descriptor);
  // Each field is checked. Inside a hand-written descriptor, reading that back covers all, if it is asked for.
  const writer = outer.enter(value, descriptor, own !== undefined);
  if (writer instanceof Refusal) return writer;
  try {
    return own ? own.write(value, writer) : descriptor.encode(value, new Nested(writer));
  } catch (cause) {
    const refusal = carried.get(cause as object);
    if (refusal instanceof Refusal) return own ? refusal : refusal.afterGap();
    if (cause instanceof CompanionError) throw cause;
    return new Refusal(briefly(cause), cause);
  }
}
