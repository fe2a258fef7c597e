import { CompanionError, type Type } from 'inversify-companion';
import { depthMessage } from '../reading/depth.js';
import type { NestedEncoder } from '../descriptor.js';
import { invalid, reasonOf, show, showPlace } from '../errors.js';
import { type Format, formatOf, incomplete } from '../format.js';
import { hasToJson, isPlain, Refusal } from '../layouts.js';
import type { Key } from '../schema.js';

/** Encodes one member, or an array of them, into data that JSON holds whole and that can be read back. */
export function encodeInput(format: Format, value: unknown, many: boolean): unknown {
  if (many && !Array.isArray(value)) throw invalid('list.encode()', 'an array', value);
  if (!many && isList(value) && !format.registry.has(Array)) {
    throw invalid('encode()', 'one member (list.encode() takes several)', value);
  }
  try {
    const encoder = new Encoder(format, new Set(), format.maxDepth);
    const json = many
      ? Array.from(value as unknown[], (item) => encoder.member(item))
      : encoder.member(value);
    requireJson(json, [], format.maxDepth);
    return json;
  } catch (cause) {
    if (cause instanceof CompanionError) throw cause;
    throw new CompanionError('ENCODE_FAILED', `Encoding failed: ${reasonOf(cause)}`, { cause });
  }
}

class Encoder implements NestedEncoder {
  constructor(
    private readonly format: Format,
    /** The values that are being encoded, from the top down. */
    private readonly open: Set<unknown>,
    private readonly maxDepth: number,
  ) {}

  encode(value: unknown): unknown {
    if (value === null || value === undefined) return value;
    if (typeof value !== 'object') {
      const { constructor } = Object(value) as { constructor: Type<unknown> };
      return this.format.registry.has(constructor) ? this.member(value) : value;
    }
    if (isList(value)) {
      return this.#within(value, () => Array.from(value, (item) => this.encode(item)));
    }
    if (!isPlain(value)) return this.member(value);
    return this.#within(value, () =>
      Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.encode(item)])),
    );
  }

  using(codec: unknown): NestedEncoder {
    return new Encoder(formatOf(codec), this.open, this.maxDepth);
  }

  member(value: unknown): unknown {
    const { registry, layout, fallback } = this.format;
    if (fallback && Object.getPrototypeOf(value ?? {}) === fallback.type.prototype) {
      return fallback.encode(value);
    }
    const descriptor = registry.ofInstance(value);
    const name = registry.nameOf(descriptor.type);
    try {
      const content = this.#within(value, () => descriptor.encode(value, this));
      return layout.write(name, content);
    } catch (cause) {
      if (cause instanceof CompanionError) throw cause;
      const member = `${registry.family.label}.${name}`;
      const facts = cause instanceof Refusal ? { member } : { member, cause };
      throw (
        incomplete(this.format, descriptor) ??
        new CompanionError('ENCODE_FAILED', `Cannot encode ${member}: ${reasonOf(cause)}`, facts)
      );
    }
  }

  #within(value: unknown, encode: () => unknown): unknown {
    if (this.open.has(value)) {
      throw new Refusal('The value is circular. Store an id in place of the reference back.');
    }
    // A member and the object that it returns are one level, so the exact count comes afterwards.
    if (this.open.size >= 2 * this.maxDepth) throw new Refusal(depthMessage(this.maxDepth));
    this.open.add(value);
    try {
      return encode();
    } finally {
      this.open.delete(value);
    }
  }
}

/** An array, and no instance of a subclass. `Array.prototype` is itself an array, in any realm. */
function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value));
}

/** Refuses what `JSON.stringify` would drop, change or crash on. */
function requireJson(value: unknown, path: Key[], maxDepth: number): void {
  const refuse = (message: string): CompanionError =>
    new CompanionError('ENCODE_FAILED', showPlace(path) + message);

  if (value === null || typeof value === 'string' || typeof value === 'boolean') return;
  if (Number.isFinite(value)) return;
  if (typeof value !== 'object') {
    const what = typeof value === 'bigint' ? 'a bigint' : show(value);
    throw refuse(`JSON cannot hold ${what}. Have encode() write it in another form.`);
  }
  if (path.length >= maxDepth) throw refuse(depthMessage(maxDepth));
  const isArray = isList(value);
  if (hasToJson(value)) {
    // A Date or a URL says how it is written; any other instance would lose its class.
    const written = value.toJSON();
    if (written === null && value instanceof Date)
      throw refuse('JSON cannot hold an invalid Date.');
    requireJson(written, path, maxDepth - 1);
    return;
  }
  if (!isArray && !isPlain(value)) {
    throw refuse(
      'This is an instance of a class. Pass it through nested.encode(), or write it as plain data.',
    );
  }
  for (const [key, item] of isArray ? value.entries() : Object.entries(value)) {
    if (item === undefined && !isArray) continue;
    path.push(key);
    requireJson(item, path, maxDepth);
    path.pop();
  }
}
