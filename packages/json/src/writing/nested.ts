import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import type { NestedEncoder } from '../base/descriptor.js';
import { Refusal } from '../base/refusal.js';
import {
  type AnyType,
  classOf,
  type Fields,
  hasToJson,
  isInstance,
  isList,
  isPlain,
} from '../base/values.js';
import type { Format } from '../format/format.js';
import { formatBehind, type TwoWay } from '../format/shape.js';
import type { Writer } from '../format/writer.js';
import { ANY, readsMember } from '../reading/member.js';
import { writeList, writeRecord } from './collections.js';
import { remedyFor } from './copy.js';
import { writeMember } from './member.js';
import { writeWhole } from './read-back.js';

/** What a hand-written `encode` writes its nested members with. As getters, its methods work when detached. */
export class Nested implements NestedEncoder {
  constructor(readonly writer: Writer) {}

  get encode(): NestedEncoder['encode'] {
    return (value) => Refusal.orThrow(writeAnything(value, this.writer));
  }

  get using(): NestedEncoder['using'] {
    return (codec) => new Nested(this.writer.using(formatBehind(codec)));
  }
}

const ANYTHING = { write: writeAnything };
const MEMBER: TwoWay = {
  read: (json, holder, at) => readsMember(ANY).read(json, holder, at),
  write: (value, writer) => writeMember(value, writer),
};

/** Encodes every member inside arrays and plain objects. */
function writeAnything(value: unknown, writer: Writer): unknown {
  if (value === null || value === undefined) return value;
  if (typeof value !== 'object') {
    const { constructor } = Object(value) as { constructor: AnyType };
    const isMember = writer.members.format.registry.has(constructor);
    return isMember ? writeWhole(MEMBER, value, writer) : value;
  }
  const isArray = isList(value);
  if (!isArray && !isPlain(value)) return writeInstance(value, writer);
  const inner = writer.enter(value);
  if (inner instanceof Refusal) return inner;
  return isArray
    ? writeList(ANYTHING, value, inner)
    : writeRecord(ANYTHING, value as Fields, inner);
}

function writeInstance(value: object, writer: Writer): unknown {
  const { format } = writer.members;
  const remedy = remedyFor(value);
  const mayBeData = remedy !== undefined || hasToJson(value);
  if (!mayBeData || !isOutsider(value, format) || writer.members.builtInFor(value)) {
    return writeWhole(MEMBER, value, writer);
  }
  if (!remedy || hasToJson(value)) return value;
  const type = classOf(value) as AnyType;
  throw new CompanionError(
    'NO_DESCRIPTOR',
    `nested.encode() cannot write a ${show(type)}, which JSON cannot hold. ${remedy}`,
    { family: format.registry.family.label, type },
  );
}

/**
 * Whether a value is no member, and shares no base class with one. If it does share one, it was
 * probably forgotten, and writing its `toJSON` would silently drop its tag.
 */
function isOutsider(value: object, { registry, fallback }: Format): boolean {
  const type = classOf(value);
  if (!type || registry.has(type) || (fallback && isInstance(value, fallback.type))) return false;
  let root: unknown = value;
  while (!isPlain(Object.getPrototypeOf(root))) root = Object.getPrototypeOf(root);
  return !registry.entries(classOf(root) ?? type).length;
}
