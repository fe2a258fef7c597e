// Builds a data class for a codec or for `copyWith`, neither of which can know what its author added.
import { show } from '@inversify-companion/errors';
import type { CompanionError } from 'inversify-companion';
import { fault } from '../base/errors.js';
import { type AnyType, type Fields, isClass, prototypesOf } from '../base/values.js';
import { dataClasses, dataClassOf } from '../format/data-classes.js';
import { differenceOf } from '../writing/equality.js';

/** A key that holds `undefined` keeps it. One that is missing gets its default. Only a copy has `old` values. */
export type Build = (values: Fields, old?: Fields) => unknown;

/** A build that is under way. A constructor is synchronous, so it is the innermost one. */
interface Building {
  readonly type: AnyType;
  readonly values: Fields;
  readonly watch: Watch | undefined;
}

/** Under a constructor of the class's own: its argument, the keys that were read, and what `super()` gave each instance that it made. */
type Watch = { argument: Fields; read: Set<string>; assigned: Map<object, Fields> };

let current: Building | undefined;

/** The build of this class that is under way, for the constructor that `dataClass` made. */
export function buildingOf(type: AnyType): Building | undefined {
  return current?.type.prototype === type.prototype ? current : undefined;
}

/**
 * A function that gives an instance with those values, or else throws. A constructor may change a field that is
 * declared above it, if it reads it. In a copy, it may also derive one from the others.
 */
export function builder(type: AnyType, properties: readonly string[]): Build {
  requireNoMethod(type, properties, show(type));
  const owner = constructorOf(type);
  if (owner && arityOf(owner) > 1) throw takesSomethingElse(type, SECOND_PARAMETER);
  const changeable = new Set(owner && dataClassOf(owner)?.properties);
  return function build(values, old, derived?: readonly string[]): unknown {
    const watch = owner && watched(type, values);
    const argument = watch?.argument ?? values;
    const instance = construct({ type, values, watch }, argument);
    for (const property of properties) {
      const given = values[property];
      const held = instance[property];
      if (held === argument) throw takesSomethingElse(type);
      if (given === held || given === undefined) continue;
      const isIgnored = watch && !watch.read.has(property) && property in watch.argument;
      if (isIgnored && derived?.includes(property)) continue;
      const isLost = isIgnored && differenceOf(given, held);
      // The copy is built last, so that whatever its constructor links to `this` does not end at the trial.
      if (isLost && old) return build(values, undefined, derivedFields(values, old));
      if (isLost) throw ignored(type, property);
      if (changeable.has(property) && held !== undefined) continue;
      const assigned = watch?.assigned.get(instance) ?? values;
      if (differenceOf(assigned[property], held)) throw overwritten(type, property);
    }
    return instance;
  };

  /** The unchanged fields that the constructor computes: it gives the old value again, without reading it. */
  function derivedFields(values: Fields, old: Fields): string[] {
    const watch = watched(type, old);
    const again = construct({ type, values: old, watch }, watch.argument);
    const unread = properties.filter((key) => values[key] === old[key] && !watch.read.has(key));
    return unread.filter((key) => !differenceOf(old[key], again[key]));
  }
}

/**
 * A copy that notes which of its keys are read. Unlike a proxy, it can go through `structuredClone`. Accessors that all
 * copies share would be quicker, but could not find their value once a constructor has copied them to another object.
 */
function watched(type: AnyType, values: Fields, read = new Set<string>()): Watch {
  const argument = {};
  for (const key of Object.keys(values)) {
    let value = values[key];
    const get = (): unknown => {
      read.add(key);
      return value;
    };
    const set = (changed: unknown): void => {
      value = changed;
    };
    Object.defineProperty(argument, key, { get, set, enumerable: true, configurable: true });
  }
  // A constructor that expects a number or a string would go on with NaN or "[object Object]".
  Object.defineProperty(argument, Symbol.toPrimitive, {
    value(): never {
      throw takesSomethingElse(type);
    },
  });
  return { argument, read, assigned: new Map() };
}

/** A copy for a base class's constructor, which `fill` completes. If `given` is watched, the copy takes its place, and making it counts as no reading. */
export function handedOn(given: Fields, fill: (copy: Fields) => Fields): Fields {
  if (given !== current?.watch?.argument) return fill({ ...given });
  const { type, watch } = current;
  const unread = Object.keys(given).filter((key) => !watch.read.has(key));
  watch.argument = watched(type, fill({ ...given }), watch.read).argument;
  for (const key of unread) watch.read.delete(key);
  return watch.argument;
}

function construct(building: Building, argument: Fields): Fields {
  const outer = current;
  current = building;
  try {
    return new (building.type as new (values: Fields) => Fields)(argument);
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

/** The nearest class whose constructor needs an argument, of those that were written on top of `dataClass`. */
function constructorOf(type: unknown): AnyType | undefined {
  if (!isClass(type) || !dataClassOf(type)) return undefined;
  const isOwn = !dataClasses.has(type.prototype as object) && arityOf(type) > 0;
  return isOwn ? type : constructorOf(Object.getPrototypeOf(type));
}

const arityOf = (type: unknown): number => (type as () => void).length;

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

function ignored(type: AnyType, property: string): CompanionError {
  const problem = `It never reads ${show(property)}, so the value that was given would be lost.`;
  return takesSomethingElse(
    type,
    `${problem} To generate a value for new instances, give the field a default.`,
  );
}

function overwritten(type: AnyType, property: string): CompanionError {
  const message =
    `${show(type)} did not keep the value that it was given for ${show(property)}. If the class declares ` +
    `that field again, remove the line, or write \`declare ${property}: …\`. A default belongs in the field's shape. ` +
    'If the constructor changes the field on purpose, remove the default value of its parameter.';
  return fault('TYPE_MISMATCH', message, { type });
}
