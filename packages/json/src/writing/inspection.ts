import { depthMessage, showClassOf, showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { classOf, type Fields, hasToJson, isList, isPlain } from '../base/values.js';
import type { Format } from '../format/format.js';
import { withExactIntegers } from '../text/integers.js';
import { oddNumberText, stringifyWithOddNumbers } from '../text/stringify.js';

/** Looks through data for what `JSON.stringify` would drop, change or crash on. */
export class Inspection {
  /** Whether it met a number that needs care to be written, such as `-0`. */
  #hasOddNumbers = false;
  /** Whether it met a `toJSON` or an `undefined` property, which text does not keep. */
  #changesInText = false;

  constructor(private readonly format: Format) {}

  refusalOf(value: unknown, room = this.format.maxDepth): Refusal | undefined {
    if (isSimple(value)) return undefined;
    if (typeof value !== 'object' || !value) return this.#refusalOfScalar(value);
    if (room <= 0) return new Refusal(depthMessage(this.format.maxDepth));
    if (hasToJson(value)) {
      // A Date or a URL says how it is written; any other instance would lose its class.
      this.#changesInText = true;
      const written = value.toJSON();
      const isInvalidDate = written === null && value instanceof Date;
      if (isInvalidDate) return new Refusal('JSON cannot hold an invalid Date.');
      return this.refusalOf(written, room - 1);
    }
    if (isList(value)) {
      for (let index = 0; index < value.length; index++) {
        const refusal = this.refusalOf(value[index], room - 1);
        if (refusal) return refusal.at(index);
      }
      return undefined;
    }
    if (!isPlain(value)) return new Refusal(aboutInstance(value));
    for (const key in value) {
      const item = (value as Fields)[key];
      if (isSimple(item)) continue;
      if (item === undefined) this.#changesInText = true;
      const refusal = item === undefined ? undefined : this.refusalOf(item, room - 1);
      if (refusal && Object.hasOwn(value, key)) return refusal.at(key);
    }
    return undefined;
  }

  /** The text of the data that was inspected. */
  textOf(json: unknown, indent?: number | string): string {
    if (!this.#hasOddNumbers) return JSON.stringify(json, null, indent);
    return stringifyWithOddNumbers(json, this.format.exactIntegers, indent);
  }

  /** That data as `parse` would see it, once it has been stored. */
  stored(json: unknown): unknown {
    if (!this.#hasOddNumbers && !this.#changesInText) return json;
    const text = this.textOf(json);
    const parsed: unknown = JSON.parse(text);
    return this.format.exactIntegers ? withExactIntegers(text, parsed).json : parsed;
  }

  #refusalOfScalar(value: unknown): Refusal | undefined {
    const { exactIntegers } = this.format;
    if (Number.isFinite(value) || (typeof value === 'bigint' && exactIntegers)) {
      if (oddNumberText(value, exactIntegers)) this.#hasOddNumbers = true;
      return undefined;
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
  [Set, 'Write [...set] and rebuild it in decode(), or use the shape setOf.'],
  [Map, 'Write [...map] and rebuild it in decode(), or use the shape mapOf.'],
  [RegExp, 'Write its source and flags, and rebuild it in decode().'],
]);

/** How to write a built-in that has no form in JSON. */
export function remedyFor(value: object): string | undefined {
  return REMEDIES.get(classOf(value));
}

function aboutInstance(value: object): string {
  const remedy =
    remedyFor(value) ??
    'If it is a member, pass it through nested.encode(), or make its class the shape. ' +
      'Otherwise write it as plain data, or make a descriptor of it the shape.';
  return `This is an instance of a class, ${showClassOf(value)}. ${remedy}`;
}
