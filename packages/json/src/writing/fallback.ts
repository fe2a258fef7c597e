import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { briefly } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { Writer } from '../format/contexts.js';
import { tagIn } from '../reading/member.js';

/** What the fallback writes for a value, or `undefined` if the value is not the fallback's. */
export function writeStranger(value: unknown, writer: Writer): unknown {
  const { members } = writer;
  const { fallback, registry, tags } = members.format;
  if (!fallback || Object.getPrototypeOf(value ?? {}) !== fallback.type.prototype) return undefined;
  let refusal;
  try {
    const json = fallback.encode(value);
    const stored = tagIn(json, members);
    const member = members.withTag(stored);
    if (tags.admits(stored) && !member) return json;
    refusal = new Refusal(
      member
        ? `The fallback's encode() returned the tag ${show(stored)}, which would be read back as ${show(member.descriptor.type)}. Write an instance of that class instead.`
        : "The fallback's encode() returned a value with no tag. Return the whole value that its decode() was given.",
    );
  } catch (cause) {
    if (cause instanceof CompanionError) throw cause;
    refusal = new Refusal(`The fallback's encode() failed: ${briefly(cause)}`, cause);
  }
  // If its class is a member too, then this value is that member's.
  return registry.has(fallback.type) ? undefined : refusal;
}
