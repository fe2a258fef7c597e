// Makes the JSON Schema of a schema library's schema a part of a larger one.
import { briefly } from '../base/errors.js';
import type { DescribedSchema, JsonSchema, Schema } from '../base/schema.js';
import { type Fields, isObject, own } from '../base/values.js';
import type { Site } from '../format/contexts.js';

type Standard = Schema<unknown>['~standard'];

const REMEDIES: Readonly<Record<string, string>> = {
  zod: 'Use zod 4.2 or later, and not its mini or v3 form.',
  valibot: 'Wrap it in toStandardJsonSchema(...), from @valibot/to-json-schema.',
  arktype: 'Use arktype 2.1.28 or later.',
};

export function embed(standard: Standard, site: Site): JsonSchema {
  const whole = ask(standard, site);
  const { $schema, $id, $defs, definitions, ...root } = whole;

  // Each part that a reference points to, such as the root for "#", becomes a definition.
  const follow = (reference: string): JsonSchema => {
    if (!/^#(\/|$)/.test(reference)) return { $ref: reference };
    const keys = reference.split('/').slice(1).map(unescaped);
    const target = keys.length ? keys.reduce(own, whole) : root;
    const title = [site.title, ...keys.slice(-1)].join('.');
    return site.document.define(standard, reference, title, () => rebased(target) as JsonSchema);
  };
  const rebased = (schema: unknown): unknown => {
    if (Array.isArray(schema)) return schema.map(rebased);
    if (!isObject(schema)) return schema;
    return mapValues(schema, (value, keyword) => {
      if (keyword === '$ref' && typeof value === 'string') return follow(value).$ref;
      if (HOLD_DATA.includes(keyword)) return value;
      return HOLD_NAMES.includes(keyword) && isObject(value)
        ? mapValues(value, rebased)
        : rebased(value);
    });
  };
  return rebased(root) as JsonSchema;
}

const HOLD_DATA = ['const', 'enum', 'default', 'example', 'examples'];
const HOLD_NAMES = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];

/** It always asks for the input, because a codec writes only what its schemas accept. */
function ask(standard: Standard, site: Site): JsonSchema {
  const { jsonSchema } = standard as Partial<DescribedSchema<unknown>['~standard']>;
  const { vendor } = standard;
  if (!jsonSchema) {
    const remedy = own(REMEDIES, vendor) ?? 'Use a schema that implements Standard JSON Schema.';
    throw site.cannotDescribe(`This ${vendor} schema cannot describe itself. ${remedy as string}`);
  }
  const { target } = site.document;
  try {
    return jsonSchema.input({ target });
  } catch (cause) {
    throw site.cannotDescribe(
      `${vendor} cannot describe this schema for ${target} (${briefly(cause)}). Use a schema of ` +
        'plain JSON data, a shape such as isoDate or bigInteger, or another target.',
      cause,
    );
  }
}

function mapValues(object: Fields, change: (value: unknown, key: string) => unknown): Fields {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

/** One step of a JSON Pointer in a URI fragment. */
function unescaped(token: string): string {
  const text = token.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
  return text.replaceAll('~1', '/').replaceAll('~0', '~');
}
