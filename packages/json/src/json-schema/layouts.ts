// Where each built-in layout puts the tag and the content, in JSON Schema.
import type { JsonSchema } from '../base/schema.js';
import type { Document } from '../format/document.js';
import type { Layout } from '../format/layouts.js';
import type { Tag } from '../format/tags.js';
import { constantSchema } from './targets.js';

export type BuiltIn = Exclude<Layout, { kind: 'custom' }>;

interface Content {
  readonly schema: JsonSchema;
  readonly mayBeAbsent: boolean;
}

/** One member under one tag. If it is the default, then data with no tag fits too. */
export function taggedSchema(
  layout: BuiltIn,
  tag: Tag,
  isDefault: boolean,
  { schema, mayBeAbsent }: Content,
  document: Document,
): JsonSchema {
  if (layout.kind === 'wrapper') {
    const key = String(tag);
    return {
      type: 'object',
      properties: { [key]: schema },
      required: [key],
      additionalProperties: false,
    };
  }
  const { field } = layout;
  if (layout.kind === 'field')
    return withTagField(schema, field, constantSchema(tag, document), isDefault, document);

  const { content } = layout;
  const properties = { [field]: constantSchema(tag, document), [content]: schema };
  const required = mayBeAbsent ? [field] : [field, content];
  if (!isDefault) return { type: 'object', properties, required };
  const hasEither = { anyOf: [{ required: [field] }, { required: [content] }] };
  return {
    type: 'object',
    anyOf: [
      { properties, ...(mayBeAbsent ? hasEither : { required: [content] }) },
      { allOf: [schema], not: hasEither },
    ],
  };
}

/** Puts the tag among the properties of a schema, and of each of its branches, in place of any that it lists. */
function withTagField(
  given: JsonSchema,
  field: string,
  tag: JsonSchema,
  isOptional: boolean,
  document: Document,
): JsonSchema {
  const schema = document.resolve(given);
  const { [field]: listed, ...properties } = (schema.properties ?? {}) as JsonSchema;
  const others = ((schema.required ?? []) as string[]).filter((key) => key !== field);
  const required = isOptional ? others : [field, ...others];
  const { required: replaced, ...rest } = schema;
  const result: JsonSchema = {
    type: 'object',
    ...rest,
    properties: { [field]: tag, ...properties },
    ...(required.length > 0 && { required }),
  };
  for (const keyword of ['anyOf', 'oneOf', 'allOf']) {
    const branches = schema[keyword] as JsonSchema[] | undefined;
    if (branches)
      result[keyword] = branches.map((each) =>
        withTagField(each, field, tag, isOptional, document),
      );
  }
  return result;
}

/** Any value that has one of these tags. */
export function withAnyTag(layout: BuiltIn, tags: readonly Tag[]): JsonSchema {
  if (!tags.length) return { not: {} };
  if (layout.kind === 'wrapper') {
    return {
      type: 'object',
      maxProperties: 1,
      anyOf: tags.map((tag) => ({ required: [String(tag)] })),
    };
  }
  const { field } = layout;
  return { type: 'object', properties: { [field]: { enum: tags } }, required: [field] };
}

/** Any value whose tag is none of these, as a fallback takes. */
export function withOtherTag(
  layout: BuiltIn,
  tags: readonly Tag[],
  areStrings: boolean,
): JsonSchema {
  const not = withAnyTag(layout, tags);
  if (layout.kind === 'wrapper') return { type: 'object', minProperties: 1, maxProperties: 1, not };
  const anyTag = areStrings
    ? { type: 'string' }
    : { anyOf: ['string', 'number', 'boolean'].map((type) => ({ type })) };
  return { type: 'object', properties: { [layout.field]: anyTag }, required: [layout.field], not };
}
