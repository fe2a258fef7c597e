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
  /** Under a constructor of the class's own, what `super()` gave each instance. It may make others of its class. */
  readonly assigned?: Map<object, Fields> | undefined;
  readonly watch: Watch | undefined;
}

/** What the argument of such a constructor holds now, and which of its keys have been read. */
type Watch = { values: Fields; read: Set<string> };

/** The argument has its watch under this key, where a proxy, an heir and a copy of its properties find it too. */
const WATCH = /* @__PURE__ */ Symbol('watch');
type Watched = Fields & { readonly [WATCH]?: Watch };

let current: Building | undefined;

/** The build of this class that is under way, for the constructor that `dataClass` made. */
export function buildingOf(type: AnyType): Building | undefined {
  return current?.type.prototype === type.prototype ? current : undefined;
}

/**
 * Makes a function that gives an instance with those values, or else throws. A constructor may change a field that is
 * declared above it, if it reads it. In a copy, which has `old` values, it may also derive one from the others.
 */
export function builder(type: AnyType, properties: readonly string[]): (old?: Fields) => Build {
  requireNoMethod(type, properties, show(type));
  const owner = constructorOf(type);
  if (owner && arityOf(owner) > 1) throw takesSomethingElse(type, SECOND_PARAMETER);
  const changeable = new Set(owner && dataClassOf(owner)?.properties);
  const watched = watcher(type, properties);
  return (old) => (values) => {
    const watch = owner && { values, read: new Set<string>() };
    const argument = watch ? watched(watch) : values;
    const building = { type, values, watch, assigned: owner && new Map<object, Fields>() };
    const instance = construct(building, argument);
    for (const property of properties) {
      const given = values[property];
      const held = instance[property];
      if (held === argument) throw takesSomethingElse(type);
      if (given === held || given === undefined) continue;
      const isIgnored = watch && !watch.read.has(property) && property in argument;
      if (isIgnored && old && old[property] === given && isDerived(property, old)) continue;
      if (isIgnored && differenceOf(given, held)) throw ignored(type, property);
      if (changeable.has(property) && held !== undefined) continue;
      const assigned = building.assigned?.get(instance) ?? values;
      if (differenceOf(assigned[property], held)) throw overwritten(type, property);
    }
    return instance;
  };

  /** Whether the constructor computes a field from the others: it gives the old value again, without reading it. */
  function isDerived(property: string, old: Fields): boolean {
    const watch = { values: old, read: new Set<string>() };
    const again = construct({ type, values: old, watch }, watched(watch));
    return !watch.read.has(property) && !differenceOf(old[property], again[property]);
  }
}

/** Makes copies that note which keys are read. Unlike a proxy, one can go through `structuredClone`. They share their accessors, for speed. */
function watcher(type: AnyType, properties: readonly string[]): (watch: Watch) => Fields {
  const accessorOf = (key: string): PropertyDescriptor => ({
    get(this: Watched): unknown {
      const { read, values } = watchOf(this);
      read.add(key);
      return values[key];
    },
    set(this: Watched, value: unknown): void {
      watchOf(this).values = { ...watchOf(this).values, [key]: value };
    },
    enumerable: true,
    configurable: true,
  });
  const accessors = new Map(properties.map((key) => [key, accessorOf(key)]));
  // A constructor that expects a number or a string would go on with NaN or "[object Object]".
  const refuse = (): never => {
    throw takesSomethingElse(type);
  };
  return (watch) => {
    const copy = Object.defineProperty({}, WATCH, { value: watch, writable: true });
    for (const key of Object.keys(watch.values))
      Object.defineProperty(copy, key, accessors.get(key) as PropertyDescriptor);
    return Object.defineProperty(copy, Symbol.toPrimitive, { value: refuse });
  };
}

/** An accessor that was copied by itself has no watch beside it. */
const watchOf = (holder: Watched): Watch => (holder[WATCH] ?? current?.watch) as Watch;

/** A copy for a base class's constructor, which `fill` completes. If it is watched, that counts as no reading. */
export function handedOn(given: Watched, fill: (copy: Fields) => Fields): Fields {
  const watch = given[WATCH];
  if (!watch) return fill({ ...given });
  const read = new Set(watch.read);
  const copy = fill(Object.defineProperties({}, Object.getOwnPropertyDescriptors(given)));
  watch.read = read;
  return copy;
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
