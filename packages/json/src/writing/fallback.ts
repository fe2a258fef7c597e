import { CompanionError } from 'inversify-companion';
import { briefly } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { Writer } from '../format/writer.js';
import { type Expected, readsMember, tagIn } from '../reading/member.js';
import { ifReadable } from './read-back.js';

/** What the fallback writes for a value, or `undefined` if the value is not the fallback's. */
export function writeStranger(value: unknown, writer: Writer, expected: Expected): unknown {
  const { members } = writer;
  const { fallback, registry, tags } = members.format;
  if (!fallback || Object.getPrototypeOf(value ?? {}) !== fallback.type.prototype) return undefined;
  // If its class is a member too, then a value that has no unknown tag is that member's.
  const isMember = registry.has(fallback.type);
  try {
    const json = fallback.encode(value);
    const stored = tagIn(json, members);
    const member = members.withTag(stored);
    if (tags.admits(stored) && !member) return json;
    if (isMember) return undefined;
    if (member) {
      // Its tag has become a member's since it was read, as when a plugin loads. That member must accept it.
      writer.manner.standIns?.push({ value, json, format: members.format });
      return ifReadable(readsMember(expected), json, writer);
    }
    return new Refusal(
      "The fallback's encode() returned a value with no tag. Return the whole value that its decode() was given.",
    );
  } catch (cause) {
    if (cause instanceof CompanionError) throw cause;
    if (isMember) return undefined;
    return new Refusal(`The fallback's encode() failed: ${briefly(cause)}`, cause);
  }
}
