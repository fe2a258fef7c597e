// Builds a data class for a codec or for `copyWith`, neither of which can know what its author added.
import { show } from '@inversify-companion/errors';
import type { CompanionError } from 'inversify-companion';
import { fault } from '../base/errors.js';
import { type AnyType, type Fields, isClass, prototypesOf } from '../base/values.js';
import { dataClasses, dataClassOf } from '../format/data-classes.js';
import { differenceOf } from '../writing/equality.js';

/** A key that holds `undefined` keeps it. One that is missing gets its default. */
export type Build = (values: Fields) => unknown;

/** A build that is under way. A constructor is synchronous, so it is the innermost one. */
interface Building {
  readonly type: AnyType;
  readonly values: Fields;
  /** The instances whose `super()` did not get all the values. A constructor may make others of its class. */
  readonly incomplete: object[];
}

let current: Building | undefined;

/** The build of this class that is under way, for the constructor that `dataClass` made. */
export function buildingOf(type: AnyType): Building | undefined {
  return current?.type.prototype === type.prototype ? current : undefined;
}

/** A function that gives an instance with those values, or else throws. It remembers nothing. */
export function builder(type: AnyType, properties: readonly string[]): Build {
  requireNoMethod(type, properties, show(type));
  const arity = arityOf(type);
  if (arity > 1) throw takesSomethingElse(type, SECOND_PARAMETER);
  // A constructor that expects a number or a string would go on with NaN or "[object Object]".
  const asPrimitive = {
    value(): never {
      throw takesSomethingElse(type);
    },
  };
  return (values) => {
    if (arity) Reflect.defineProperty(values, Symbol.toPrimitive, asPrimitive);
    const instance = construct({ type, values, incomplete: [] });
    for (const property of properties) {
      const given = values[property];
      const held = instance[property];
      if (held === values) throw takesSomethingElse(type);
      if (given === held || given === undefined) continue;
      // A constructor that takes the fields may change them on purpose.
      if (arity ? held === undefined : differenceOf(given, held)) throw overwritten(type, property);
    }
    return instance;
  };
}

function construct(building: Building): Fields {
  const outer = current;
  current = building;
  try {
    const instance = new (building.type as new (values: Fields) => Fields)(building.values);
    if (building.incomplete.includes(instance)) throw takesSomethingElse(building.type);
    return instance;
  } finally {
    current = outer;
  }
}

/** An own property would hide a method, and could not be set over a getter. */
export function requireNoMethod(
  type: AnyType,
  properties: readonly string[],
  subject: string,
): void {
  const clash = properties.find((property) =>
    prototypesOf(type).some((prototype) => {
      const found = Object.getOwnPropertyDescriptor(prototype, property);
      return found && (!('value' in found) || typeof found.value === 'function');
    }),
  );
  if (clash === undefined) return;
  throw fault(
    'INVALID_ARGUMENT',
    `In ${subject}, ${show(clash)} is both a field and a method or accessor. Rename the field; "jsonKeys" can keep its stored key.`,
  );
}

/** How many parameters the nearest constructor needs, of those that were written on top of `dataClass`. */
function arityOf(type: unknown): number {
  if (!isClass(type) || !dataClassOf(type)) return 0;
  const own = dataClasses.has(type.prototype as object) ? 0 : (type as () => void).length;
  return own || arityOf(Object.getPrototypeOf(type));
}

const SECOND_PARAMETER =
  'It has a second parameter, which nothing would pass. If that is optional, give it a default, as in `parent = null`.';

export function takesSomethingElse(
  type: AnyType,
  remedy = 'For another way to make one, add a static method.',
): CompanionError {
  const message =
    `The constructor of ${show(type)} must take one object of its fields, and pass them all to super(). ` +
    `${remedy} Or give jsonDescriptor() a "create".`;
  return fault('TYPE_MISMATCH', message, { type });
}

function overwritten(type: AnyType, property: string): CompanionError {
  const message =
    `${show(type)} did not keep the value that it was given for ${show(property)}. If the class declares ` +
    `that field again, remove the line, or write \`declare ${property}: …\`. A default belongs in the field's shape. ` +
    'A constructor that changes a field on purpose must have no default for its parameter.';
  return fault('TYPE_MISMATCH', message, { type });
}
