// How a codec knows a data class, and gets the JSON that a member's descriptor leaves out.
import { fromAnotherCopy, show } from '@inversify-companion/errors';
import { type AnyType, prototypesOf } from '../base/values.js';
import type { AnyDescriptor } from './members.js';

/** What one call of `dataClass` gives to every class that extends its result. */
export interface DataClassSource {
  /** The fields, and the properties that keep other keys. */
  readonly properties: readonly string[];
  /** The descriptor by the class's fields. It is the same one each time. */
  descriptorOf(type: AnyType): AnyDescriptor;
}

/** By the prototype of the class that `dataClass` returned. */
export const dataClasses = /* @__PURE__ */ new WeakMap<object, DataClassSource>();

/** The nearest call of `dataClass` that a class extends. */
export function dataClassOf(type: AnyType): DataClassSource | undefined {
  for (const prototype of prototypesOf(type)) {
    const found = dataClasses.get(prototype);
    if (found) return found;
    const foreign = fromAnotherCopy(`The JSON of ${show(type)}`, prototype, 'data class');
    if (foreign) throw foreign;
  }
  return undefined;
}

/** The descriptor itself if it has any part of its JSON, and otherwise its data class's. */
export function withJson(descriptor: AnyDescriptor): AnyDescriptor {
  const { type, formerly } = descriptor;
  if (missingParts(descriptor).length < 3) return descriptor;
  const byFields = dataClassOf(type)?.descriptorOf(type);
  if (!byFields || !(formerly ?? 'tagOf' in descriptor)) return byFields ?? descriptor;
  return { ...byFields, formerly, tagOf: descriptor.tagOf?.bind(descriptor) } as AnyDescriptor;
}

/** Plain JavaScript can bind a descriptor that is no `JsonDescriptor`. */
export function missingParts(descriptor: {
  readonly schema?: { readonly '~standard'?: unknown };
  readonly decode?: unknown;
  readonly encode?: unknown;
}): string[] {
  const { schema, decode, encode } = descriptor;
  const present = { schema: schema?.['~standard'], decode, encode };
  return Object.entries(present).flatMap(([key, value]) => (value ? [] : key));
}
