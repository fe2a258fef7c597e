import { invalid, notAClass, show } from '@inversify-companion/errors';
import { CompanionError, type Type } from 'inversify-companion';
import type { JsonDescriptor, NestedDecoder } from '../base/descriptor.js';
import { passOn, showInstance } from '../base/errors.js';
import { type AnyType, isClass, isInstance, isObject, isPlainObject } from '../base/values.js';
import { descriptorOver } from '../shapes/descriptors.js';
import { objectShape, type OtherKeys } from '../shapes/object.js';
import { fieldsOf, isSchema } from '../shapes/shape-of.js';
import type { FieldShapes, FieldValues } from '../shapes/typing.js';
import type { FieldOptions, Held } from './descriptor-typing.js';

/**
 * Makes a descriptor from one declaration of a class's data, which gives decoding, encoding, the
 * types and the JSON Schema. It refuses to write a field that it could not read back.
 *
 * @example
 * ```ts
 * class Note {
 *   constructor(readonly text: string, readonly at: Date) {}
 * }
 * const note = jsonDescriptor(Note, {
 *   fields: { text: z.string(), at: isoDate },
 *   create: (f) => new Note(f.text, f.at),
 * });
 * const codec = jsonCodec(bindDescriptors(new Container(), family('notes').with({ note: [Note, note] })));
 * codec.encode(new Note('Hi', new Date(0))); // => { type: 'note', text: 'Hi', at: '1970-01-01T00:00:00.000Z' }
 * ```
 */
export function jsonDescriptor<
  T,
  F extends FieldShapes,
  Given extends keyof FieldOptions<T, F, Into>,
  Made,
  Into extends string = never,
>(
  type: Type<T> & NoInfer<Held<T, FieldValues<F, Into>, Given, Made>>,
  options: FieldOptions<NoInfer<T>, F, Into, Made> & { readonly [Key in Given]?: unknown },
): JsonDescriptor<T, FieldValues<F, Into>>;
export function jsonDescriptor(type: unknown, options: unknown): unknown {
  if (!isClass(type)) throw notAClass('jsonDescriptor()', type);
  const subject = `jsonDescriptor(${show(type)})`;
  if (!isObject(options)) throw invalid(subject, 'the options { fields, create }', options);
  const { fields, create, toFields, otherKeys = 'drop', formerly, tagOf } = options;
  const { readOnly = false } = options;
  if (!isPlainObject(fields) || isSchema(fields)) {
    throw invalid(
      subject,
      '"fields" to be an object of shapes, such as { id: z.string() }',
      fields,
    );
  }
  for (const [name, given] of Object.entries({ create, toFields, tagOf })) {
    if (typeof given === 'function' || (given === undefined && name !== 'create')) continue;
    throw invalid(subject, `"${name}" to be a function`, given);
  }
  if (typeof readOnly !== 'boolean') throw invalid(subject, '"readOnly" to be true', readOnly);
  requireVersions(formerly, subject);
  const shape = objectShape(
    fieldsOf(fields, subject),
    otherKeysOf(otherKeys, fields, subject),
    'loose',
  );
  const decode = (data: unknown, nested?: NestedDecoder): unknown => {
    const value = (create as (data: unknown, tag: unknown) => unknown)(data, nested?.tag);
    if (isInstance(value, type)) return value;
    throw passOn(wrongClass(subject, type, value));
  };
  const toData = readOnly ? refuseToWrite : (toFields as ((value: unknown) => unknown) | undefined);
  return {
    ...descriptorOver(type, shape, decode, toData),
    ...(formerly !== undefined && { formerly }),
    ...(tagOf !== undefined && { tagOf }),
  };
}

/** The compiler lets this through if two classes have the same fields. */
function wrongClass(subject: string, type: AnyType, value: unknown): CompanionError {
  return new CompanionError(
    'TYPE_MISMATCH',
    `In ${subject}, "create" returned ${showInstance(value)}. Return a new ${show(type)}.`,
    { type },
  );
}

function refuseToWrite(): never {
  throw new Error('Its descriptor has "readOnly" set. Use that option only in "formerly".');
}

function otherKeysOf(option: unknown, fields: object, subject: string): OtherKeys {
  if (option === 'drop' || option === 'refuse') return option;
  if (!isObject(option) || typeof option.into !== 'string') {
    throw invalid(subject, `"otherKeys" to be 'drop', 'refuse' or { into: 'property' }`, option);
  }
  if (!Object.hasOwn(fields, option.into)) return { into: option.into };
  throw new CompanionError(
    'INVALID_ARGUMENT',
    `${subject} has both a field and "otherKeys" named ${show(option.into)}. Remove the field.`,
  );
}

function requireVersions(formerly: unknown, subject: string): void {
  if (formerly === undefined) return;
  if (!isPlainObject(formerly))
    throw invalid(subject, '"formerly" to be an object of descriptors by alias', formerly);
  for (const [alias, given] of Object.entries(formerly)) {
    if (isObject(given) && isSchema(given.schema) && typeof given.decode === 'function') continue;
    throw notAClass(subject, given, `a descriptor for ${show(alias)} in "formerly"`);
  }
}
