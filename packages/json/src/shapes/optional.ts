import { Refusal } from '../base/refusal.js';
import { nullableSchema } from '../json-schema/targets.js';
import { shapeOf } from './shape-of.js';
import { schemaOf } from './standard.js';
import type { AnyShape, ShapeOf, ValueOf } from './typing.js';

/** A value of this shape, or `null`. */
export function orNull<S extends AnyShape>(shape: S): ShapeOf<ValueOf<S> | null> {
  return or(null, shape, 'orNull()');
}

/** A field that may be missing. It is read as `undefined`, and stays missing when it is written. */
export function orAbsent<S extends AnyShape>(shape: S): ShapeOf<ValueOf<S> | undefined> {
  return or(undefined, shape, 'orAbsent()');
}

function or<T>(nothing: null | undefined, given: unknown, subject: string): ShapeOf<T> {
  const shape = shapeOf(given, subject);
  return schemaOf({
    read: (json, holder, at) => (json === nothing ? nothing : shape.read(json, holder, at)),
    write(value, writer) {
      if (value === nothing) return nothing;
      const json = shape.write(value, writer);
      if (json !== nothing) return json;
      return new Refusal(`It is written as ${String(nothing)}, and would be read back as that.`);
    },
    describe: (describer) =>
      nothing === null
        ? nullableSchema(shape.describe(describer), describer.document)
        : shape.describe(describer),
    parts: () => [{ shape }],
  });
}
