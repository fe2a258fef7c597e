// What `nested.encode` does: it encodes every member inside arrays and plain objects.
import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { Refusal } from '../base/refusal.js';
import {
  type AnyType,
  classOf,
  type Fields,
  hasToJson,
  isInstance,
  isList,
  isPlain,
  put,
} from '../base/values.js';
import type { Writer } from '../format/contexts.js';
import type { Format } from '../format/format.js';
import type { TwoWay } from '../format/shape.js';
import { ANY, readMember } from '../reading/member.js';
import { remedyFor } from './inspection.js';
import { writeMember } from './member.js';
import { writeWhole } from './whole.js';

const MEMBER: TwoWay = {
  read: (json, holder, at) => readMember(json, holder, at, ANY),
  write: (value, writer) => writeMember(value, writer),
};

function writeOne(value: unknown, writer: Writer): unknown {
  return writeWhole(MEMBER, value, writer);
}

export function writeAnything(value: unknown, writer: Writer): unknown {
  if (value === null || value === undefined) return value;
  const { format } = writer.members;
  if (typeof value !== 'object') {
    const { constructor } = Object(value) as { constructor: AnyType };
    return format.registry.has(constructor) ? writeOne(value, writer) : value;
  }
  const isArray = isList(value);
  if (!isArray && !isPlain(value)) return writeInstance(value, writer);

  const circular = writer.encoding.trail.enter(value);
  if (circular) return circular;
  try {
    return isArray ? writeItems(value, writer) : writeProperties(value as Fields, writer);
  } finally {
    writer.encoding.trail.leave();
  }
}

function writeItems(items: readonly unknown[], writer: Writer): unknown {
  const json: unknown[] = [];
  for (const item of items) {
    const written = writeAnything(item, writer);
    if (written instanceof Refusal) return written.at(json.length);
    json.push(written);
  }
  return json;
}

function writeProperties(properties: Fields, writer: Writer): unknown {
  const json: Fields = {};
  for (const key of Object.keys(properties)) {
    const written = writeAnything(properties[key], writer);
    if (written instanceof Refusal) return written.at(key);
    put(json, key, written);
  }
  return json;
}

function writeInstance(value: object, writer: Writer): unknown {
  const { format } = writer.members;
  const remedy = remedyFor(value);
  const mayBeData = remedy !== undefined || hasToJson(value);
  if (!mayBeData || !isOutsider(value, format) || writer.members.builtInFor(value)) {
    return writeOne(value, writer);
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
