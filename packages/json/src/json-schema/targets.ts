// What the targets spell differently.
import type { JsonSchema } from '../base/schema.js';
import type { Document } from '../format/document.js';
import type { Tag } from '../format/tags.js';

export function constantSchema(value: Tag, { isOpenApi }: Document): JsonSchema {
  return { type: typeof value, ...(isOpenApi ? { enum: [value] } : { const: value }) };
}

/** These apply to `null` too, whatever the `type` is. */
const NOT_SIMPLE = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

/** Where it can, it avoids `anyOf`, under which an Ajv that coerces types turns `null` into `0` or `""`. */
export function nullableSchema(schema: JsonSchema, { isOpenApi }: Document): JsonSchema {
  const { type, enum: values, const: constant, ...rest } = schema;
  if (typeof type !== 'string' || type === 'null' || NOT_SIMPLE.some((word) => word in rest)) {
    const nothing = isOpenApi ? { type: 'string', nullable: true, enum: [null] } : { type: 'null' };
    return { anyOf: [schema, nothing] };
  }
  const listed = constant === undefined ? (values as unknown[] | undefined) : [constant];
  return {
    ...(isOpenApi ? { type, nullable: true } : { type: [type, 'null'] }),
    ...rest,
    ...(listed && { enum: [...new Set([...listed, null])] }),
  };
}

/** OpenAPI 3.0 has no tuples, so there either part may have either schema. */
export function pairSchema(parts: JsonSchema[], { isOpenApi, options }: Document): JsonSchema {
  const pair = { type: 'array', minItems: 2, maxItems: 2 };
  if (isOpenApi) return { ...pair, items: { anyOf: parts } };
  return { ...pair, [options.target === 'draft-07' ? 'items' : 'prefixItems']: parts };
}
