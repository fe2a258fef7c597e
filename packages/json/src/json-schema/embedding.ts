// Makes the JSON Schema of a schema library's schema a part of a larger one.
import { attempt, briefly } from '../base/errors.js';
import type { DescribedSchema, JsonSchema, Standard } from '../base/schema.js';
import { isObject, mapValues, own } from '../base/values.js';
import type { Describer } from '../format/describer.js';
import type { Document } from '../format/document.js';
import { nullableSchema } from './targets.js';

type Described = DescribedSchema<unknown>['~standard'];

const REMEDIES: Readonly<Record<string, string>> = {
  zod: 'Use zod 4.2 or later, and not its mini or v3 form.',
  valibot: 'Wrap it in toStandardJsonSchema(...), from @valibot/to-json-schema.',
  arktype: 'Use arktype 2.1.28 or later.',
};

/** `isChecked` says that all that is written has been through the schema, and so has its defaults. */
export function embed(standard: Standard, describer: Describer, isChecked = false): JsonSchema {
  const { document } = describer;
  const whole = ask(standard, describer);
  // The library may be unable to describe the output, as for a transform.
  const output = (): JsonSchema => (standard as Described).jsonSchema.output(document.options);
  const written = isChecked && document.side === 'output' ? attempt(output) : undefined;
  const { $schema, $id, $defs, definitions, ...root } = whole;

  // Each part that a reference points to, such as the root for "#", becomes a definition.
  const follow = (reference: string): string => {
    if (!/^#(\/|$)/.test(reference)) return reference;
    const keys = keysIn(reference, whole);
    const target = keys.length ? keys.reduce(own, whole) : root;
    const subject = {
      scope: standard,
      key: `${String(isChecked)} ${reference}`,
      format: describer.members.format,
      name: idIn(keys, standard),
    };
    return document.define(subject, () => rebased(target, keys.reduce(own, written)) as JsonSchema)
      .$ref;
  };
  // `twin` is the same part of the schema of what is written.
  const rebased = (schema: unknown, twin: unknown): unknown => {
    if (Array.isArray(schema)) return schema.map((each, at) => rebased(each, own(twin, at)));
    if (!isObject(schema)) return schema;
    const result = mapValues(schema, (value, keyword) => {
      if (keyword === '$ref' && typeof value === 'string') return follow(value);
      if (HOLD_DATA.includes(keyword)) return value;
      const inner = own(twin, keyword);
      return HOLD_NAMES.includes(keyword) && isObject(value)
        ? mapValues(value, (each, name) => rebased(each, own(inner, name)))
        : rebased(value, inner);
    });
    return withSimpleNull(withDefaultsRequired(result, twin, document), document);
  };
  return rebased(root, written) as JsonSchema;
}

/** The id that a user gave with zod's `.meta({ id })`. Any other name may have been made up. */
function idIn([, id, ...deeper]: readonly string[], { vendor }: Standard): string | undefined {
  return vendor !== 'zod' || deeper.length || id?.startsWith('__schema') ? undefined : id;
}

function withDefaultsRequired(schema: JsonSchema, twin: unknown, document: Document): JsonSchema {
  const required = (schema.required ?? []) as string[];
  const added = ((own(twin, 'required') ?? []) as string[]).filter(
    (key) => !required.includes(key) && own(own(schema.properties, key), 'default') !== undefined,
  );
  if (!added.length) return schema;
  document.vary('output');
  return { ...schema, required: [...required, ...added] };
}

function withSimpleNull(schema: JsonSchema, document: Document): JsonSchema {
  const { anyOf, ...rest } = schema;
  const [value, nothing, ...more] = Array.isArray(anyOf) ? (anyOf as unknown[]) : [];
  const isNullable = isObject(value) && own(nothing, 'type') === 'null' && !more.length;
  return isNullable && !('type' in rest) ? { ...nullableSchema(value, document), ...rest } : schema;
}

const HOLD_DATA = ['const', 'enum', 'default', 'example', 'examples'];
const HOLD_NAMES = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];

/** It always asks for the input, because a codec writes only what its schemas accept. */
function ask(standard: Standard, describer: Describer): JsonSchema {
  const { jsonSchema } = standard as Partial<Described>;
  const { vendor } = standard;
  if (!jsonSchema) {
    const remedy = own(REMEDIES, vendor) ?? 'Use a schema that implements Standard JSON Schema.';
    throw describer.cannotDescribe(
      `This ${vendor} schema cannot be converted to JSON Schema. ${remedy as string}`,
    );
  }
  const { options } = describer.document;
  try {
    return jsonSchema.input(options);
  } catch (cause) {
    throw describer.cannotDescribe(
      `${vendor} cannot describe this schema for ${options.target} (${briefly(cause)}). Use a schema of ` +
        'plain JSON data, a shape such as isoDate or bigInteger, or another target.',
      cause,
    );
  }
}

/** The steps of a JSON Pointer. A URI would escape a percent sign, but zod leaves it as it is. */
function keysIn(reference: string, whole: JsonSchema): string[] {
  const steps = (pointer: string): string[] =>
    pointer
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const literal = steps(reference);
  return literal.reduce(own, whole) === undefined ? steps(decodeURIComponent(reference)) : literal;
}
