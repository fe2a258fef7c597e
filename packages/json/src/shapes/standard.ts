import { brand } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { attempt, DecodeError } from '../base/errors.js';
import type { DescribedSchema, JsonSchema } from '../base/schema.js';
import { haveOneType } from '../base/values.js';
import type { Side } from '../format/document.js';
import { type Format, noCodec } from '../format/format.js';
import { type Shape, SHAPE } from '../format/shape.js';
import { jsonSchemaOf } from '../json-schema/document.js';
import { decodeInput } from '../reading/input.js';
import { differenceOf } from '../writing/equality.js';
import { encodeOutput } from '../writing/output.js';
import { writeWhole } from '../writing/read-back.js';

/** A shape as a Standard Schema. Without a format, it knows no members until a codec runs it. */
export function schemaOf<T>(shape: Shape, format?: Format, isShared = false): DescribedSchema<T> {
  const describe = (side: Side) => (options: unknown) =>
    jsonSchemaOf(shape, format ?? noCodec(), side, isShared, options);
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
    jsonSchema: { input: describe('input'), output: describe('output') },
  };
  // Not enumerable, so that a copy with a `validate` of its own is not passed by.
  Object.defineProperty(standard, SHAPE, { value: format ? inFormat(shape, format) : shape });
  return { '~standard': brand(standard, 'shape') };
}

/** For each object that the `encode` or `output` of a shape's codec gave, that shape and its format. */
export const writtenBy = /* @__PURE__ */ new WeakMap<object, { shape: Shape; format: Format }>();

/** The way back, as a Standard Schema: it takes the shape's values, and gives their JSON. */
export function outputSchemaOf(shape: Shape, format: Format): DescribedSchema<unknown> {
  const describe = (options: unknown): JsonSchema =>
    jsonSchemaOf(shape, format, 'output', true, options);
  return {
    '~standard': {
      version: 1,
      vendor: 'inversify-companion',
      validate(value) {
        const source = writtenBy.get(value as object);
        const asJson = (): unknown => attempt(() => encodedAlready(value, shape, format, !!source));
        const isOwn =
          source && (source.shape === shape || isReadAlike(value, source, { shape, format }));
        const own = isOwn ? asJson() : undefined;
        try {
          const json = own ?? encodeOutput(format, shape, value);
          if (typeof json === 'object' && json) writtenBy.set(json, { shape, format });
          return { value: json };
        } catch (error) {
          if (!(error instanceof CompanionError) || error.code !== 'ENCODE_FAILED') throw error;
          const json = isOwn ? own : asJson();
          if (json !== undefined) return { value: json };
          return { issues: [{ message: error.message, path: error.path ?? [] }] };
        }
      },
      jsonSchema: { input: describe, output: describe },
    },
  };
}

/** Whether two shapes read some JSON as one value, as they do if one shape was written twice. */
function isReadAlike(json: unknown, ...readers: { shape: Shape; format: Format }[]): boolean {
  const [one, other] = readers.map(({ shape, format }) =>
    attempt(() => decodeInput(format, shape, json)),
  );
  return one !== undefined && !differenceOf(one, other);
}

/**
 * MCP checks a result, but sends it as it was given. So what `encode` has written passes too, and is
 * written again, since it may have been changed. Unless it is known to be JSON, it must not look like
 * a value: that would be an invalid one.
 */
function encodedAlready(json: unknown, shape: Shape, format: Format, isKnown: boolean): unknown {
  const value = decodeInput(format, shape, json);
  if (!isKnown && haveOneType(value, json)) return undefined;
  const again = encodeOutput(format, shape, value);
  if (!differenceOf(again, json)) return again;
  // A seal may differ each time that it is written.
  const isAlike = haveOneType(again, json) && haveOneType(json, again);
  return isAlike && differenceOf(again, encodeOutput(format, shape, value)) ? again : undefined;
}

/** A codec's shape keeps that codec's members and layout, whichever codec it is nested in. */
function inFormat(shape: Shape, format: Format): Shape {
  return {
    read: (json, holder, at) => shape.read(json, holder.using(format), at),
    write: (value, writer) => writeWhole(shape, value, writer.using(format)),
    describe: (describer) => shape.describe(describer.using(format)),
    parts: () => [{ shape, format }],
  };
}
