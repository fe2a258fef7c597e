// The fields of a class, and the options that say how they are stored.
import { invalid, show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { type Fields, isObject, isPlain, isPlainObject } from '../base/values.js';
import type { Notes, Shape } from '../format/shape.js';
import { type Field, ObjectShape, type OtherKeys } from '../shapes/object.js';
import { fieldsOf, isSchema } from '../shapes/shape-of.js';

export interface Declaration {
  /** The shape of each property, in the order of the JSON. */
  readonly shapes: ReadonlyMap<string, Shape>;
  /** The stored keys that were given one by one. */
  readonly keys: ReadonlyMap<string, string>;
  readonly isSnakeCase: boolean;
  readonly otherKeys: OtherKeys;
  readonly notes: Notes;
}

export const NOTHING_DECLARED: Declaration = {
  shapes: /* @__PURE__ */ new Map(),
  keys: /* @__PURE__ */ new Map(),
  isSnakeCase: false,
  otherKeys: 'drop',
  notes: {},
};

/** Adds a user's fields and options to what is declared already. `subject` names the call in an error. */
export function declare(
  subject: string,
  earlier: Declaration,
  fields: unknown,
  options: Fields,
): Declaration {
  const { jsonKeys, otherKeys = earlier.otherKeys, title, description } = options;
  const shapes = new Map([...earlier.shapes, ...shapesIn(fields, subject)]);
  const declaration = {
    shapes,
    keys: new Map([...earlier.keys, ...keysIn(jsonKeys, shapes, subject)]),
    isSnakeCase: earlier.isSnakeCase || jsonKeys === 'snake_case',
    otherKeys: otherKeysOf(otherKeys, shapes, subject),
    notes: { ...earlier.notes, ...notesIn({ title, description }, subject) },
  };
  requireDistinctKeys(declaration, subject);
  return declaration;
}

export function shapeFor(declaration: Declaration): Shape {
  const { otherKeys, notes } = declaration;
  return new ObjectShape(storedFields(declaration), otherKeys, 'loose', notes);
}

function storedFields({ shapes, keys, isSnakeCase }: Declaration): Field[] {
  return [...shapes].map(([property, shape]) => {
    const key = keys.get(property) ?? (isSnakeCase ? inSnakeCase(property) : property);
    return { property, key, shape };
  });
}

/** `htmlURLPath` is `html_url_path`, and `sha256Sum` is `sha256_sum`. This is stored data, so it never changes. */
function inSnakeCase(property: string): string {
  return property
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1_$2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1_$2')
    .toLowerCase();
}

function shapesIn(fields: unknown, subject: string): [string, Shape][] {
  if (isObject(fields) && hasProtoField(fields)) {
    throw new CompanionError(
      'INVALID_ARGUMENT',
      `${subject} cannot have a field named __proto__. Give it another name, and store it under that key with "jsonKeys".`,
    );
  }
  if (isPlainObject(fields) && !isSchema(fields))
    return fieldsOf(fields, subject).map(({ property, shape }) => [property, shape]);
  const wanted = '"fields" to be an object of shapes, such as { id: z.string() }';
  if (!isSchema(fields)) throw invalid(subject, wanted, fields);
  throw new CompanionError(
    'INVALID_ARGUMENT',
    `${subject} needs ${wanted}, not one schema. For a z.object, pass its .shape.`,
  );
}

/** In an object literal, `__proto__: shape` makes the shape its prototype. */
function hasProtoField(fields: object): boolean {
  return !isPlain(fields) && !Object.hasOwn(Object.getPrototypeOf(fields) as object, 'constructor');
}

function keysIn(
  option: unknown,
  shapes: Declaration['shapes'],
  subject: string,
): [string, string][] {
  if (option === undefined || option === 'snake_case') return [];
  if (!isPlainObject(option))
    throw invalid(subject, `"jsonKeys" to be 'snake_case', or stored keys by property`, option);
  return Object.entries(option).map(([property, key]) => {
    if (typeof key !== 'string')
      throw invalid(subject, `a string for ${show(property)} in "jsonKeys"`, key);
    if (shapes.has(property)) return [property, key];
    throw new CompanionError(
      'INVALID_ARGUMENT',
      `${subject} lists ${show(property)} in "jsonKeys", but has no such field. Write { property: 'stored_key' }.`,
    );
  });
}

function otherKeysOf(option: unknown, shapes: Declaration['shapes'], subject: string): OtherKeys {
  if (option === 'drop' || option === 'refuse') return option;
  if (!isObject(option) || typeof option.into !== 'string') {
    throw invalid(subject, `"otherKeys" to be 'drop', 'refuse' or { into: 'property' }`, option);
  }
  if (!shapes.has(option.into)) return { into: option.into };
  throw new CompanionError(
    'INVALID_ARGUMENT',
    `${subject} has both a field and "otherKeys" named ${show(option.into)}. Remove the field.`,
  );
}

function notesIn(options: Fields, subject: string): Notes {
  const given = Object.entries(options).filter(([, text]) => text !== undefined);
  for (const [name, text] of given) {
    if (typeof text !== 'string') throw invalid(subject, `"${name}" to be a string`, text);
  }
  return Object.fromEntries(given);
}

function requireDistinctKeys(declaration: Declaration, subject: string): void {
  const owners = new Map<string, string>();
  for (const { property, key } of storedFields(declaration)) {
    const rival = owners.get(key);
    if (rival !== undefined) {
      throw new CompanionError(
        'INVALID_ARGUMENT',
        `${subject} would store both ${show(rival)} and ${show(property)} under the key ${show(key)}. Change one in "jsonKeys".`,
      );
    }
    owners.set(key, property);
  }
}
