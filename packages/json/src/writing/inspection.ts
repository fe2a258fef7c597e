import { isDate, kindOf } from '../base/built-ins.js';
import { depthMessage, showClassOf, showInstance } from '../base/errors.js';
import type { Memo } from '../base/memo.js';
import { Refusal } from '../base/refusal.js';
import { type Fields, hasToJson, isList, isPlain, put } from '../base/values.js';
import type { Encoding } from '../format/encoding.js';
import type { Format } from '../format/format.js';
import { fitsNumber } from '../text/integers.js';
import { oddNumberText, stringifyWithOddNumbers } from '../text/stringify.js';

/** Looks through data for what `JSON.stringify` would drop, change or crash on. */
export class Inspection {
  /** How many objects and arrays it has met. */
  objects = 0;
  /** Whether it met a number that needs care to be written, such as `-0`. */
  #hasOddNumbers = false;

  constructor(
    private readonly format: Format,
    private readonly memo?: Memo<unknown>,
  ) {}

  /** One that looks at no object twice, for as long as the encoding has a recall. */
  static during({ top, manner }: Encoding): Inspection {
    return new Inspection(top, manner.recall?.stored);
  }

  /** The data as `parse` would see it once it has been stored, or a `Refusal`. What text keeps is not copied. */
  stored(value: unknown, room = this.format.maxDepth): unknown {
    if (isSimple(value)) return value;
    if (typeof value !== 'object' || !value) return this.#storedScalar(value);
    if (room <= 0) return new Refusal(depthMessage(this.format.maxDepth));
    return this.memo ? this.#storedOnce(this.memo, value, room) : this.#storedObject(value, room);
  }

  /** The text of what `stored` gave. */
  textOf(json: unknown, indent?: number | string): string {
    if (!this.#hasOddNumbers) return JSON.stringify(json, null, indent);
    return stringifyWithOddNumbers(json, this.format.exactIntegers, indent);
  }

  #storedOnce(memo: Memo<unknown>, value: object, room: number): unknown {
    return memo.once(value, [], () => this.#storedObject(value, room));
  }

  #storedObject(value: object, room: number): unknown {
    this.objects++;
    if (hasToJson(value)) {
      // A Date or a URL says how it is written; any other instance would lose its class.
      const written = value.toJSON();
      if (written === null && isDate(value))
        return new Refusal('JSON cannot hold an invalid Date.');
      return this.stored(written, room - 1);
    }
    if (isList(value)) return this.#storedItems(value, room - 1);
    if (!isPlain(value)) return new Refusal(aboutInstance(value));
    return this.#storedProperties(value as Fields, room - 1);
  }

  #storedItems(items: readonly unknown[], room: number): unknown {
    let copy: unknown[] | undefined;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const stored = this.stored(item, room);
      if (stored === item) continue;
      if (stored instanceof Refusal) return stored.at(index);
      copy ??= [...items];
      copy[index] = stored;
    }
    return copy ?? items;
  }

  #storedProperties(properties: Fields, room: number): unknown {
    let changes: Map<string, unknown> | undefined;
    for (const key in properties) {
      const item = properties[key];
      if (isSimple(item) || !Object.hasOwn(properties, key)) continue;
      const stored = item === undefined ? item : this.stored(item, room);
      if (stored instanceof Refusal) return stored.at(key);
      if (stored === item && item !== undefined) continue;
      changes ??= new Map();
      changes.set(key, stored);
    }
    if (!changes) return properties;
    const copy: Fields = {};
    for (const key of Object.keys(properties)) {
      const stored = changes.has(key) ? changes.get(key) : properties[key];
      if (stored !== undefined) put(copy, key, stored);
    }
    return copy;
  }

  #storedScalar(value: unknown): unknown {
    const { exactIntegers } = this.format;
    if (Number.isFinite(value) || (typeof value === 'bigint' && exactIntegers)) {
      const stored = typeof value === 'bigint' && fitsNumber(value) ? Number(value) : value;
      if (oddNumberText(stored, exactIntegers)) this.#hasOddNumbers = true;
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
