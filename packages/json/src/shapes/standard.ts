import { brand } from '@inversify-companion/errors';
import { DecodeError } from '../base/errors.js';
import type { DescribedSchema } from '../base/schema.js';
import { type Format, noCodec } from '../format/format.js';
import { type Shape, SHAPE } from '../format/shape.js';
import { jsonSchemaOf } from '../json-schema/document.js';
import { decodeInput } from '../reading/input.js';
import { writeWhole } from '../writing/whole.js';

/** A shape as a Standard Schema. Without a format, it knows no members until a codec runs it. */
export function schemaOf<T>(shape: Shape, format?: Format): DescribedSchema<T> {
  const standard: DescribedSchema<T>['~standard'] = {
    version: 1,
    vendor: 'inversify-companion',
    validate(json) {
      try {
        return { value: decodeInput(format ?? noCodec(), shape, json) as T };
      } catch (error) {
        if (error instanceof DecodeError) return { issues: error.issues };
        throw error;
      }
    },
    jsonSchema: {
      input: (options) => jsonSchemaOf(shape, format ?? noCodec(), 'input', options),
      output: (options) => jsonSchemaOf(shape, format ?? noCodec(), 'output', options),
    },
  };
  // Not enumerable, so that a copy with a `validate` of its own is not passed by.
  Object.defineProperty(standard, SHAPE, { value: format ? inFormat(shape, format) : shape });
  return { '~standard': brand(standard, 'shape') };
}

/** A codec's shape keeps that codec's members and layout, whichever codec it is nested in. */
function inFormat(shape: Shape, format: Format): Shape {
  return {
    read: (json, holder, at) => shape.read(json, holder.using(format), at),
    write: (value, writer) => writeWhole(shape, value, writer.in(format)),
    describe: (site) => shape.describe(site.using(format)),
    parts: () => [{ shape, format }],
  };
}
