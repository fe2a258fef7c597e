import { invalid } from '@inversify-companion/errors';
import { Refusal } from '../base/refusal.js';
import type { Conversion } from '../base/schema.js';
import { nullableSchema } from '../json-schema/targets.js';
import { asStored } from '../writing/copy.js';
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

/**
 * A field that may be missing, and then gets the value that `make` returns: in the constructor, in
 * `copyWith` and in decoding. `make` runs each time. `null` does not trigger the default.
 *
 * @example
 * ```ts
 * class Calendar extends dataClass({ days: orDefault(listOf(isoDate), () => []) }) {}
 * new Calendar({}).days; // => []
 * ```
 */
export function orDefault<S extends AnyShape>(
  shape: S,
  make: NoInfer<() => ValueOf<S>>,
): Conversion<undefined, ValueOf<S>>;
export function orDefault(given: unknown, make: () => unknown): unknown {
  const shape = shapeOf(given, 'orDefault()');
  if (typeof make !== 'function')
    throw invalid('orDefault()', 'a function that gives the default', make);
  return schemaOf({
    read: (json, holder, at) => (json === undefined ? make() : shape.read(json, holder, at)),
    write(value, writer) {
      const json = shape.write(value, writer);
      if (json !== undefined || make() === undefined) return json;
      return new Refusal('It is written as a missing key, and would be read back as its default.');
    },
    describe(describer) {
      const schema = shape.describe(describer);
      const { writer } = describer;
      const written = shape.write(make(), writer);
      const json = written instanceof Refusal ? written : asStored(written, writer);
      if (json instanceof Refusal)
        throw describer.cannotDescribe(`Its default cannot be written. ${json.reason}`);
      // The older targets ignore whatever stands beside a reference.
      return {
        ...('$ref' in schema ? { allOf: [schema] } : schema),
        ...(json !== undefined && { default: json }),
      };
    },
    parts: () => [{ shape }],
  });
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
