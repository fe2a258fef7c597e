// The constructor that `dataClass` gives a class.
import { invalid, show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { isData } from '../base/built-ins.js';
import { isFault } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { AnyType, Fields } from '../base/values.js';
import { noCodec } from '../format/format.js';
import { readAbsent } from '../format/place.js';
import { FAILED } from '../format/report.js';
import type { Shape } from '../format/shape.js';
import { Writer } from '../format/writer.js';
import { buildingOf, handedOn, takesSomethingElse } from './building.js';

/** One key of the constructor's argument. With no shape, it keeps the other keys. */
export interface Property {
  readonly name: string;
  readonly shape?: Shape;
}

/** `inherited` are the properties that the base class sets, if it is a data class. */
export function subclass(
  base: AnyType,
  listed: readonly Property[],
  inherited: readonly string[] | undefined,
): { readonly prototype: object } {
  const added = listed.filter(({ name }) => !inherited?.includes(name));
  const narrowed = listed.filter(({ name }) => inherited?.includes(name));
  return class extends (base as new (values?: Fields) => object) {
    constructor(given: unknown = {}) {
      if (!isData(given))
        throw invalid(`new ${show(new.target)}()`, 'an object of its fields', given);
      if (!inherited) super();
      else if (!narrowed.length) super(given);
      else super(handedOn(given, (copy) => assign(copy, narrowed, given, new.target)));
      assign(this as Fields, added, given, new.target);

      const assigned = buildingOf(new.target)?.watch?.assigned;
      if (!assigned) return;
      const values = assigned.get(this) ?? {};
      for (const { name } of added) values[name] = (this as Fields)[name];
      assigned.set(this, values);
    }
  };
}

function assign(
  target: Fields,
  properties: readonly Property[],
  given: Fields,
  type: AnyType,
): Fields {
  for (const property of properties) {
    const value = given[property.name];
    target[property.name] = value === undefined ? whenAbsent(property, type) : value;
  }
  return target;
}

function whenAbsent({ name, shape }: Property, type: AnyType): unknown {
  if (!shape) return {};
  const values = buildingOf(type)?.values;
  const isLost = values?.[name] !== undefined;
  if (values && !isLost && Object.hasOwn(values, name)) return undefined;
  const value = defaultOf(shape);
  if (value !== FAILED) return value;
  if (isLost) throw takesSomethingElse(type);
  const message = `${show(type)} needs the field ${show(name)}. If it is optional, wrap its shape in orAbsent().`;
  throw new CompanionError('INVALID_ARGUMENT', message, { type, missing: [name] });
}

/** It is asked for each time, since it may be a new array or a new id. */
function defaultOf(shape: Shape): unknown {
  const writer = Writer.for(noCodec());
  try {
    const value = readAbsent(shape, writer.members);
    // A two-way schema may store `undefined` as something else, such as `null`.
    return value !== FAILED || shape.write(undefined, writer) instanceof Refusal
      ? value
      : undefined;
  } catch (error) {
    // A member needs a codec to say why it is refused.
    if (isFault(error)) return FAILED;
    throw error;
  }
}
