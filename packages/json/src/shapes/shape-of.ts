import { fromAnotherCopy, notAClass } from '@inversify-companion/errors';
import { Refusal } from '../base/refusal.js';
import type { Schema } from '../base/schema.js';
import { type Fields, isClass, isObject, isPlainObject } from '../base/values.js';
import type { AnyDescriptor } from '../format/members.js';
import { type Shape, shapeBehind } from '../format/shape.js';
import { describeValue } from '../json-schema/members.js';
import { once } from '../reading/once.js';
import { memberShape, untaggedShape } from './instances.js';
import { type Field, ObjectShape } from './object.js';
import { PlainShape } from './plain.js';

const WANTED = 'a schema, a class, a descriptor, a codec or an object of those';
const FOR_ARKTYPE = /* @__PURE__ */ new Map<unknown, string>([
  ['=', "for arktype's default(), write orDefault(schema, () => value)"],
  ['?', "for arktype's optional(), write orAbsent(schema)"],
]);

/** The shape for what a user wrote. `subject` names it in an error. */
export function shapeOf(given: unknown, subject: string): Shape {
  // An arktype schema is a function, so this comes before classes.
  if (isSchema(given)) {
    const foreign = shapeBehind(given)
      ? undefined
      : fromAnotherCopy(subject, given['~standard'], 'shape');
    if (foreign) throw foreign;
    return shapeBehind(given) ?? new PlainShape(given);
  }
  if (isClass(given)) return memberShape([given]);
  if (isDescriptor(given)) return untaggedShape(given);
  if (isPlainObject(given)) return objectOf(given, subject);
  if (!Array.isArray(given)) throw notAClass(subject, given, WANTED);
  // arktype's default() and optional() give a tuple, which only its own objects understand.
  const remedy = FOR_ARKTYPE.get(given[1]) ?? 'for an array, write listOf(...)';
  throw notAClass(subject, given, `${WANTED} (${remedy})`);
}

/** An object that has a getter may hold itself, and must then be one shape at every level. */
const withGetters = /* @__PURE__ */ new WeakMap<object, Shape>();

function objectOf(shapes: Fields, subject: string): Shape {
  const known = withGetters.get(shapes);
  if (known) return known;
  const shape = new ObjectShape(fieldsOf(shapes, subject), 'drop', 'exact');
  if (!Object.keys(shapes).some((key) => isGetter(shapes, key))) return shape;
  const recursive = mayHoldItself(shape);
  withGetters.set(shapes, recursive);
  return recursive;
}

function mayHoldItself(shape: Shape): Shape {
  return {
    read: once(shape, (json, holder, at) => shape.read(json, holder, at)),
    write(value, outer) {
      const writer = outer.enter(value, shape);
      if (writer instanceof Refusal) return writer;
      return writer.once(shape, value, () => shape.write(value, writer));
    },
    describe: (describer) => describeValue(shape, shape, describer),
    parts: () => [{ shape }],
  };
}

function isGetter(holder: object, key: string): boolean {
  return !('value' in (Object.getOwnPropertyDescriptor(holder, key) ?? {}));
}

export function fieldsOf(shapes: object, subject: string): Field[] {
  return Object.keys(shapes).map((key) => {
    const make = (): Shape =>
      shapeOf(Reflect.get(shapes, key), `The field "${key}" of ${subject.replace(/^The/, 'the')}`);
    return { property: key, key, shape: isGetter(shapes, key) ? lazily(make) : make() };
  });
}

export function isSchema(value: unknown): value is Schema<unknown> {
  return (
    typeof (value as Partial<Schema<unknown>> | null | undefined)?.['~standard']?.validate ===
    'function'
  );
}

function isDescriptor(value: unknown): value is AnyDescriptor {
  if (!isObject(value) || !isClass(value.type) || !isSchema(value.schema)) return false;
  return typeof value.decode === 'function' && typeof value.encode === 'function';
}

/** A getter lets a descriptor be a field of itself, so it is not read before the first use. */
function lazily(make: () => Shape): Shape {
  let made: Shape | undefined;
  const shape = (): Shape => {
    made ??= make();
    return made;
  };
  return {
    read: (json, holder, at) => shape().read(json, holder, at),
    write: (value, writer) => shape().write(value, writer),
    describe: (describer) => shape().describe(describer),
    parts: () => [{ shape: shape() }],
  };
}
