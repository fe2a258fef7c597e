import { isDate, kindOf } from '../base/built-ins.js';
import { depthMessage, showClassOf, showInstance } from '../base/errors.js';
import type { Memo } from '../base/memo.js';
import { Refusal } from '../base/refusal.js';
import { type Fields, hasToJson, isList, isPlain, put } from '../base/values.js';
import type { Format } from '../format/format.js';
import type { Writer } from '../format/writer.js';
import { fitsNumber } from '../text/integers.js';
import { oddNumberText } from '../text/stringify.js';

/** The data as `parse` would see it once it has been stored, or a `Refusal`. With memos, each object is copied once. */
export function asStored(data: unknown, { manner }: Writer): unknown {
  if (isSimple(data) || data === undefined) return data;
  return new Copier(manner.top, 'text', manner.memos?.copies).copy(data);
}

/**
 * The one walk over what is written. It copies data, and refuses what `JSON.stringify` would drop,
 * change or crash on. For a program, a `Date`, a `bigint` and a key with `undefined` stay as they are.
 */
export class Copier {
  /** Whether it met a number that needs care to be written, such as `-0`. */
  hasOddNumbers = false;

  constructor(
    private readonly format: Format,
    private readonly purpose: 'text' | 'program',
    private readonly memo?: Memo<unknown>,
  ) {}

  copy(value: unknown, room = this.format.maxDepth): unknown {
    if (isSimple(value)) return value;
    if (typeof value !== 'object' || !value) return this.#copyScalar(value);
    if (room <= 0) return new Refusal(depthMessage(this.format.maxDepth));
    if (!this.memo) return this.#copyObject(value, room - 1);
    return this.memo.once(value, [], () => this.#copyObject(value, room - 1));
  }

  #copyObject(value: object, room: number): unknown {
    if (hasToJson(value)) {
      // A Date or a URL says how it is written; any other instance would lose its class.
      const written = value.toJSON();
      if (!isDate(value)) return this.copy(written, room);
      if (written === null) return new Refusal('JSON cannot hold an invalid Date.');
      return this.purpose === 'program' ? new Date(value.getTime()) : this.copy(written, room);
    }
    if (isList(value)) {
      const items: unknown[] = [];
      for (const item of value) {
        const copy = this.copy(item, room);
        if (copy instanceof Refusal) return copy.at(items.length);
        items.push(copy);
      }
      return items;
    }
    if (!isPlain(value)) return new Refusal(aboutInstance(value));
    const properties: Fields = {};
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      const item = (value as Fields)[key];
      const copy = item === undefined ? item : this.copy(item, room);
      if (copy instanceof Refusal) return copy.at(key);
      if (copy !== undefined || this.purpose === 'program') put(properties, key, copy);
    }
    return properties;
  }

  #copyScalar(value: unknown): unknown {
    const { exactIntegers } = this.format;
    if (Number.isFinite(value) || (typeof value === 'bigint' && exactIntegers)) {
      if (this.purpose === 'program') return value;
      const stored = typeof value === 'bigint' && fitsNumber(value) ? Number(value) : value;
      if (oddNumberText(stored, exactIntegers)) this.hasOddNumbers = true;
      return stored;
    }
    return new Refusal(
      typeof value === 'bigint'
        ? 'JSON cannot hold a bigint. Use the shape bigInteger, write it as a string, or set the option "exactIntegers".'
        : `JSON cannot hold ${showInstance(value)}. Write it in another form.`,
    );
  }
}

/** Whether `JSON.stringify` and `JSON.parse` carry this scalar as it is, under any options. */
export function isSimple(value: unknown): boolean {
  if (typeof value === 'number')
    return value === 0 ? 1 / value > 0 : Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return typeof value === 'string' || typeof value === 'boolean' || value === null;
}

const REMEDIES = /* @__PURE__ */ new Map<unknown, string>([
  ['Set', 'Write [...set] and rebuild it in decode(), or use the shape setOf.'],
  ['Map', 'Write [...map] and rebuild it in decode(), or use the shape mapOf.'],
  ['RegExp', 'Write its source and flags, and rebuild it in decode().'],
]);

/** How to write a built-in that has no form in JSON. */
export function remedyFor(value: object): string | undefined {
  return REMEDIES.get(kindOf(value));
}

function aboutInstance(value: object): string {
  const remedy =
    remedyFor(value) ??
    'If it is a member, pass it through nested.encode(), or make its class the shape. ' +
      'Otherwise write it as plain data, or make a descriptor of it the shape.';
  return `This is an instance of a class, ${showClassOf(value)}. ${remedy}`;
}
