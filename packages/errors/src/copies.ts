// A plugin can bring its own copy of the library. Values carry a brand that every copy knows, so
// that one which strays into another copy is named for what it is.
import { CompanionError } from './error.js';

const KIND = /* @__PURE__ */ Symbol.for('inversify-companion/kind');

type Kind =
  | 'family'
  | 'set'
  | 'source'
  | 'open generic'
  | 'per-type identifier'
  | 'codec'
  | 'shape'
  | 'data class';

export const TWO_COPIES =
  'There are two copies of inversify-companion in this program. Make it a peer dependency of ' +
  'each plugin, so that all share one; `npm ls inversify-companion` shows where each copy comes from.';

/** For two classes of one name. */
export const SECOND_COPY =
  'One may be a second copy of the other, as after a hot reload, or when its module is loaded twice.';

export const REPLACE_SET =
  'take the old set out with unbindDescriptors() or by unloading its module, and then bind the new one';

/** A function, since a bundler would keep a constant that is made from a template. */
export function whichCopy(): string {
  return `If this one is newer, ${REPLACE_SET}. If it is a second copy, load its module only once.`;
}

export function brand<Value extends object>(value: Value, kind: Kind): Value {
  return Object.defineProperty(value, KIND, { value: kind });
}

/** The error for a value that this copy does not recognise, if it has the brand of its kind. */
export function fromAnotherCopy(
  subject: string,
  value: unknown,
  kind: Kind,
): CompanionError | undefined {
  if (Object.getOwnPropertyDescriptor(Object(value), KIND)?.value !== kind) return undefined;
  const message = `${subject} cannot use this ${kind}, which another copy made. ${TWO_COPIES}`;
  return new CompanionError('INVALID_ARGUMENT', message);
}
