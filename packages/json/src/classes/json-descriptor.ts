import { invalid, notAClass, show } from '@inversify-companion/errors';
import type { CompanionError, Type } from 'inversify-companion';
import type { JsonDescriptor, NestedDecoder } from '../base/descriptor.js';
import { fault, showInstance } from '../base/errors.js';
import { type AnyType, isClass, isInstance, isObject, isPlainObject, own } from '../base/values.js';
import { descriptorOver } from '../shapes/descriptors.js';
import { isSchema } from '../shapes/shape-of.js';
import type { FieldShapes, FieldValues, Flat } from '../shapes/typing.js';
import type { DataInstance, FieldsOf } from './data-typing.js';
import { declare, NOTHING_DECLARED, shapeFor } from './declaration.js';
import type { DataDescriptorOptions, FieldOptions, Held } from './descriptor-typing.js';
import { Model } from './model.js';

/**
 * Returns the descriptor of a data class. Use it as a field's shape to store the class without a
 * tag, as a value object. A member of a family needs it only for options such as `formerly`.
 *
 * @example
 * ```ts
 * class Money extends dataClass({ cents: z.int() }) {}
 * class Offer extends dataClass({ price: jsonDescriptor(Money) }) {}
 * const codec = jsonCodec(bindDescriptors(new Container(), family('shop').with({ offer: Offer })));
 * codec.parse('{"type":"offer","price":{"cents":5}}').price; // => new Money({ cents: 5 })
 * ```
 */
export function jsonDescriptor<T extends DataInstance<unknown>>(
  type: Type<T>,
  options?: NoInfer<DataDescriptorOptions<T, FieldsOf<T>>>,
): JsonDescriptor<T>;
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
  type: Type<T> & NoInfer<Held<T, FieldValues<F, Into>, Given, Made, Into>>,
  options: FieldOptions<NoInfer<T>, F, Into, Made> & { readonly [Key in Given]?: unknown },
): JsonDescriptor<T, Flat<FieldValues<F, Into>>>;
export function jsonDescriptor(type: unknown, given?: unknown): unknown {
  if (!isClass(type)) throw notAClass('jsonDescriptor()', type);
  const subject = `jsonDescriptor(${show(type)})`;
  const model = own(given, 'fields') === undefined ? Model.of(type) : undefined;
  if (model && given === undefined) return model.descriptorOf(type);
  if (!isObject(given))
    throw invalid(subject, 'a data class, or the options { fields, create }', given);
  const { fields, toFields, formerly, tagOf, readOnly = false } = given;
  const { create = model?.builderOf(type) } = given;

  // The class's title names the schema of its own stored form.
  const isStoredOtherwise = given.jsonKeys !== undefined || given.otherKeys !== undefined;
  const declaration = model
    ? declare(subject, isStoredOtherwise ? model.heritage : model.declarationOf(type), {}, given)
    : declare(subject, NOTHING_DECLARED, fields, given);
  const into = own(declaration.otherKeys, 'into') as string | undefined;
  if (into !== undefined && model?.properties.includes(into) === false) {
    throw invalid(
      subject,
      `"otherKeys" to be 'drop' or 'refuse' (give { into } to dataClass())`,
      given.otherKeys,
    );
  }
  for (const [name, option] of Object.entries({ create, toFields, tagOf })) {
    if (typeof option === 'function' || (option === undefined && name !== 'create')) continue;
    throw invalid(subject, `"${name}" to be a function`, option);
  }
  if (typeof readOnly !== 'boolean') throw invalid(subject, '"readOnly" to be true', readOnly);
  requireVersions(formerly, subject);
  const decode = (data: unknown, nested?: NestedDecoder): unknown => {
    const value = (create as (data: unknown, tag: unknown) => unknown)(data, nested?.tag);
    if (isInstance(value, type)) return value;
    throw wrongClass(subject, type, value);
  };
  const toData = readOnly ? refuseToWrite : (toFields as ((value: unknown) => unknown) | undefined);
  return {
    ...descriptorOver(type, shapeFor(declaration), decode, toData),
    ...(formerly !== undefined && { formerly }),
    ...(tagOf !== undefined && { tagOf }),
  };
}

/** The compiler lets this through if two classes have the same fields. */
function wrongClass(subject: string, type: AnyType, value: unknown): CompanionError {
  const message = `In ${subject}, "create" returned ${showInstance(value)}. Return a new ${show(type)}.`;
  return fault('TYPE_MISMATCH', message, { type });
}

function refuseToWrite(): never {
  throw new Error('Its descriptor has "readOnly" set. Use that option only in "formerly".');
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
