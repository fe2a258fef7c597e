// Builds a data class for a codec or for `copyWith`, neither of which can know what its author added.
import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { passOn } from '../base/errors.js';
import { type AnyType, type Fields, isClass, prototypesOf } from '../base/values.js';
import { dataClasses, dataClassOf } from '../format/data-classes.js';
import { differenceOf } from '../writing/equality.js';

export type Build = (values: Fields) => unknown;

/** A function that gives an instance with those values, or else throws. */
export function builder(type: AnyType, properties: readonly string[]): Build {
  requireNoMethod(type, properties, show(type));
  const arity = arityOf(type);
  if (arity > 1) throw takesSomethingElse(type);
  const construct = arity ? watching(type, properties) : (values: Fields) => newOf(type, values);
  const keeping = new Keeping(type, properties, arity > 0);
  return (values) => {
    const instance = construct(values);
    keeping.check(instance, values);
    return instance;
  };
}

/** Finds a field that the class declares again. One that has kept two different values is trusted from then on. */
class Keeping {
  /** For each property that is in doubt, the primitive that it last kept. */
  readonly #doubtful: Map<string, unknown>;

  constructor(
    private readonly type: AnyType,
    properties: readonly string[],
    /** Whether a constructor takes the fields, and so may change them on purpose. */
    private readonly mayChange: boolean,
  ) {
    this.#doubtful = new Map(properties.map((property) => [property, undefined]));
  }

  check(instance: Fields, values: Fields): void {
    if (!this.#doubtful.size) return;
    for (const [property, last] of this.#doubtful) {
      const given = values[property];
      if (given === undefined || given === last) continue;
      const held = instance[property];
      if (this.mayChange ? held === undefined : differenceOf(given, held))
        throw overwritten(this.type, property);
      if (last === undefined && typeof given !== 'object') this.#doubtful.set(property, given);
      else if (given === held) this.#doubtful.delete(property);
    }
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
  throw passOn(
    new CompanionError(
      'INVALID_ARGUMENT',
      `In ${subject}, ${show(clash)} is both a field and a method or accessor. Rename the field; "jsonKeys" can keep its stored key.`,
    ),
  );
}

function newOf(type: AnyType, values: Fields): Fields {
  return new (type as new (values: Fields) => Fields)(values);
}

/** The most parameters that a constructor has, of those that were written on top of `dataClass`. */
function arityOf(type: AnyType): number {
  let arity = 0;
  for (
    let link: unknown = type;
    isClass(link) && dataClassOf(link);
    link = Object.getPrototypeOf(link)
  ) {
    if (!dataClasses.has(link.prototype as object))
      arity = Math.max(arity, (link as () => void).length);
  }
  return arity;
}

/** A constructor that takes the fields reads each one. It is watched until it has been seen to. */
function watching(type: AnyType, properties: readonly string[]): (values: Fields) => Fields {
  const unread = new Set(properties);
  return (values) => {
    const doubtful = [...unread].filter((property) => values[property] !== undefined);
    if (!doubtful.length) return newOf(type, values);
    let instance;
    try {
      instance = newOf(
        type,
        watched(values, doubtful, (property) => unread.delete(property)),
      );
    } catch (cause) {
      throw unread.size === properties.length ? takesSomethingElse(type, cause) : cause;
    }
    if (doubtful.some((property) => unread.has(property))) throw takesSomethingElse(type);
    return instance;
  };
}

function watched(
  values: Fields,
  properties: readonly string[],
  onRead: (property: string) => void,
): Fields {
  const copy = { ...values };
  for (const property of properties) {
    Object.defineProperty(copy, property, {
      get() {
        onRead(property);
        return values[property];
      },
      set(value: unknown) {
        values[property] = value;
      },
    });
  }
  return copy;
}

function takesSomethingElse(type: AnyType, cause?: unknown): unknown {
  const message =
    `The constructor of ${show(type)} must take one object of its fields, and pass them all to super(). ` +
    'For another way to make one, add a static method, or give jsonDescriptor() a "create".';
  return passOn(
    new CompanionError('TYPE_MISMATCH', message, { type, ...(cause !== undefined && { cause }) }),
  );
}

function overwritten(type: AnyType, property: string): unknown {
  const message =
    `${show(type)} did not keep the value that it was given for ${show(property)}. If the class declares ` +
    `that field again, remove the line, or write \`declare ${property}: …\`. A default belongs in the field's schema.`;
  return passOn(new CompanionError('TYPE_MISMATCH', message, { type }));
}
