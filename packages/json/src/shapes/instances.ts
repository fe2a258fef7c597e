// The shapes of class instances: members, which have a tag, and value objects, which have none.
import { show } from '@inversify-companion/errors';
import { passesFor } from '../base/built-ins.js';
import { notAnInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { classOf, isInstance } from '../base/values.js';
import type { Writer } from '../format/writer.js';
import type { AnyDescriptor } from '../format/members.js';
import { partsBehind, type Shape } from '../format/shape.js';
import { contentShape, describeMembers, describeValue } from '../json-schema/members.js';
import { readsUntagged } from '../reading/content.js';
import { type Expected, readsMember } from '../reading/member.js';
import { once } from '../reading/once.js';
import { mustReadBack, writeContent } from '../writing/content.js';
import { writeExpected } from '../writing/member.js';
import { ifReadable } from '../writing/read-back.js';

export function memberShape(expected: Expected): Shape {
  return {
    ...readsMember(expected),
    write: (value, writer) => writeExpected(value, writer, expected),
    describe: (describer) => describeMembers(expected, describer),
    classes: expected,
  };
}

export function untaggedShape(descriptor: AnyDescriptor): Shape {
  const shape: Shape = {
    read: once(descriptor, readsUntagged(descriptor)),
    write(value, writer) {
      if (!isExactly(value, descriptor, writer)) {
        const why = isInstance(value, descriptor.type)
          ? ` With no tag, it would be read back as a ${show(descriptor.type)}. If its decode restores the subclass, set the option "nearest", or use a z.codec.`
          : '';
        return new Refusal(notAnInstance([descriptor.type], value) + why);
      }
      if (!mustReadBack(descriptor, writer)) return writeContent(descriptor, value, writer);
      const remembering = writer.with({});
      return ifReadable(shape, writeContent(descriptor, value, remembering), remembering);
    },
    describe: (describer) => describeValue(descriptor, contentShape(descriptor.schema), describer),
    parts: () => partsBehind(descriptor.schema),
  };
  return shape;
}

function isExactly(value: unknown, { type }: AnyDescriptor, { members, manner }: Writer): boolean {
  if (value === null || value === undefined) return false;
  if (Object.getPrototypeOf(value) === type.prototype) return true;
  if (!manner.isStrict && passesFor(value, type)) return true;
  const { nearest, registry } = members.format;
  return nearest && isInstance(value, type) && !registry.has(classOf(value) ?? type);
}
