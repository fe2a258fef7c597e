import { show } from '@inversify-companion/errors';
import { isData } from '../base/built-ins.js';
import type { Path } from '../base/descriptor.js';
import { showInput, showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { JsonSchema, Key } from '../base/schema.js';
import { type Fields, isObject, isPlainObject, own, put } from '../base/values.js';
import type { Describer } from '../format/describer.js';
import type { Writer } from '../format/writer.js';
import type { Member } from '../format/members.js';
import type { Place } from '../format/place.js';
import { FAILED } from '../format/report.js';
import type { Notes, Part, Shape } from '../format/shape.js';
import { differenceOf } from '../writing/equality.js';
import { PlainShape } from './plain.js';

export interface Field {
  /** Where the value holds it. */
  readonly property: string;
  /** Where the JSON holds it. */
  readonly key: string;
  readonly shape: Shape;
}

/** What becomes of the keys that no field declares. */
export type OtherKeys = 'drop' | 'refuse' | { readonly into: string };

/**
 * An `exact` object is the value itself, so it must be plain and have no other keys. `loose` is
 * for an instance, from which the fields are picked.
 */
export class ObjectShape implements Shape {
  readonly keys: ReadonlySet<string>;
  readonly #properties: ReadonlySet<string>;
  /** Whether a key, such as `constructor`, is one that every object seems to have. */
  readonly #hasInheritedKey: boolean;

  constructor(
    private readonly fields: readonly Field[],
    private readonly otherKeys: OtherKeys,
    private readonly fit: 'exact' | 'loose',
    readonly notes: Notes = {},
  ) {
    this.keys = new Set(fields.map(({ key }) => key));
    this.#properties = new Set(fields.map(({ property }) => property));
    this.#hasInheritedKey = fields.some(({ key, property }) => key in {} || property in {});
  }

  read(json: unknown, holder: Place, at: Path, member?: Member, inside?: readonly Key[]): unknown {
    if (!isData(json)) return holder.refuse(at, `Expected an object, not ${showInput(json)}.`);
    const place = holder.enter(at);
    const values: Fields = {};
    let hasFailed = false;
    for (const { property, key, shape } of this.fields) {
      if (hasFailed && !place.report.hasRoom()) break;
      const given = this.#get(json, key);
      const value = shape.read(given, place, key);
      if (value === FAILED) hasFailed = true;
      // A constructor must not take what a schema made `undefined` for a field that is missing.
      else if (value !== undefined || (given !== undefined && this.fit === 'loose'))
        put(values, property, value);
      // Nor may `create` find what `Object` has under this name.
      else if (this.#hasInheritedKey && this.fit === 'loose' && property in {})
        Object.defineProperty(values, property, { writable: true, configurable: true });
    }
    if (hasFailed) place.report.progress = Object.keys(values).length;
    if (this.otherKeys === 'drop') return hasFailed ? FAILED : values;

    const tagKey = inside && tagKeyIn(place, inside);
    const layouts = member ? place.members.layoutKeysOf(member) : {};
    // Where a layout's key holds something else than the layout would write, that is worth keeping.
    const isLayouts = (key: string): boolean =>
      key === tagKey ||
      (Object.hasOwn(layouts, key) &&
        (this.otherKeys === 'refuse' || !differenceOf(layouts[key], json[key])));
    const others = Object.keys(json).filter((key) => !this.keys.has(key) && !isLayouts(key));
    if (this.otherKeys === 'refuse') {
      for (const key of others) {
        if (!place.report.hasRoom()) break;
        place.refuse(key, `Unknown key. Known keys: ${[...this.keys].join(', ') || 'none'}.`);
      }
      if (others.length) place.report.progress = Object.keys(values).length;
      return hasFailed || others.length ? FAILED : values;
    }
    put(values, this.otherKeys.into, Object.fromEntries(others.map((key) => [key, json[key]])));
    return hasFailed ? FAILED : values;
  }

  write(value: unknown, writer: Writer): unknown {
    const misfit = this.#misfit(value);
    if (misfit) return misfit;
    const json: Fields = {};
    for (const { property, key, shape } of this.fields) {
      const held = this.#get(value as Fields, property);
      const misspelt = held === undefined ? this.#misspelling(value, property) : undefined;
      const written = misspelt ?? shape.write(held, writer);
      if (written instanceof Refusal) return written.at(key);
      if (written !== undefined) put(json, key, written);
    }
    if (typeof this.otherKeys === 'string') return json;
    const { into } = this.otherKeys;
    return this.#addOthers(json, this.#get(value as Fields, into), writer)?.at(into) ?? json;
  }

  describe(describer: Describer): JsonSchema {
    const properties = this.fields.map(
      ({ key, shape }) => [key, shape.describe(describer.enter(key))] as const,
    );
    const required = this.fields
      .filter(({ shape }) => !describer.allowsAbsent(shape))
      .map(({ key }) => key);
    return {
      ...this.notes,
      type: 'object',
      properties: Object.fromEntries(properties),
      ...(required.length > 0 && { required }),
      ...(this.otherKeys === 'refuse' && { additionalProperties: false }),
    };
  }

  parts(): readonly Part[] {
    return this.fields;
  }

  #get(holder: Fields, key: string): unknown {
    return this.#hasInheritedKey && key in {} ? own(holder, key) : holder[key];
  }

  #misfit(value: unknown): Refusal | undefined {
    if (this.fit === 'loose' && value !== null && value !== undefined) return undefined;
    if (!isPlainObject(value))
      return new Refusal(`Expected a plain object, not ${showInstance(value)}.`);
    const extra = Object.keys(value).find((key) => !this.keys.has(key) && value[key] !== undefined);
    if (extra === undefined) return undefined;
    return new Refusal('The shape does not list this key, so it would be lost.').at(extra);
  }

  /** A field that is missing may be there under another spelling, and then would be lost. */
  #misspelling(value: unknown, key: string): Refusal | undefined {
    if (!isObject(value) || key in value) return undefined;
    const other = Object.keys(value).find(
      (each) =>
        !this.#properties.has(each) &&
        value[each] !== undefined &&
        spellingOf(each) === spellingOf(key),
    );
    if (other === undefined) return undefined;
    return new Refusal(
      `This field is missing, and the key ${show(other)}, which no field lists, would be lost. Spell both ${show(key)}.`,
    );
  }

  #addOthers(json: Fields, others: unknown, writer: Writer): Refusal | undefined {
    if (!isPlainObject(others))
      return new Refusal(`Expected a plain object, not ${showInstance(others)}.`);
    const written = ANYTHING.write(others, writer) as Refusal | Fields;
    if (written instanceof Refusal) return written;
    for (const [key, item] of Object.entries(written)) {
      if (this.keys.has(key))
        return new Refusal('A field has this key, and would read it.').at(key);
      put(json, key, item);
    }
    return undefined;
  }
}

/** Without case, and without the separators between words. A leading `_` marks another thing. */
function spellingOf(key: string): string {
  return key.toLowerCase().replace(/(?<=[^-_ .])[-_ .]+(?=[^-_ .])/g, '');
}

const ANYTHING = /* @__PURE__ */ new PlainShape({
  '~standard': { version: 1, vendor: 'inversify-companion', validate: (value) => ({ value }) },
});

/** The key of the tag, if the layout keeps it among the content's own keys. */
function tagKeyIn({ members }: Place, inside: readonly Key[]): Key | undefined {
  const path = members.tagPath();
  return inside.every((key, at) => key === path[at]) ? path[inside.length] : undefined;
}
