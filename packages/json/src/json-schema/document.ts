import { invalid } from '@inversify-companion/errors';
import type { JsonSchema } from '../base/schema.js';
import { isObject } from '../base/values.js';
import { Describer } from '../format/describer.js';
import { Document, type Side } from '../format/document.js';
import type { Format } from '../format/format.js';
import { Members } from '../format/members.js';
import { Place } from '../format/place.js';
import type { Shape } from '../format/shape.js';
import { namesFor } from './names.js';

const DIALECTS: Readonly<Record<string, JsonSchema>> = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#' },
  'openapi-3.0': {},
};

/** The whole schema, with the definitions that it needs under their final names. `given` is what a framework passed. */
export function jsonSchemaOf(
  shape: Shape,
  format: Format,
  side: Side,
  isShared: boolean,
  given: unknown,
): JsonSchema {
  const { target, libraryOptions } = Object(given) as Document['options'];
  if (typeof target !== 'string' || !Object.hasOwn(DIALECTS, target)) {
    const wanted = `a target, which is one of ${Object.keys(DIALECTS).join(', ')}`;
    throw invalid('A JSON Schema', wanted, target);
  }
  const options = { target, ...(libraryOptions && { libraryOptions }) };
  const document = new Document(format, side, isShared, options);
  const described = shape.describe(new Describer(document, new Place(Members.of(format))));
  const root = asObject(described, document);
  const names = namesFor(document.reachedFrom(root), document);
  const home = target === 'draft-2020-12' ? '$defs' : 'definitions';
  const entries = [...names].map(([{ schema }, name]) => [name, schema] as const);
  const whole = {
    ...DIALECTS[target],
    ...root,
    ...(entries.length > 0 && { [home]: Object.fromEntries(entries) }),
  };
  return document.rewritten(whole, (definition, key) => {
    // A framework moves definitions and changes each `$ref` to match, but not a discriminator's mapping.
    const path = key === '$ref' || !isShared ? home : 'components/schemas';
    return `#/${path}/${names.get(definition) ?? ''}`;
  }) as JsonSchema;
}

/** A tool's input must say at the root that it is an object. */
function asObject(described: JsonSchema, document: Document): JsonSchema {
  const root = document.resolve(described);
  if (!Array.isArray(root.oneOf)) return root;
  const branches = (root.oneOf as JsonSchema[]).map((branch) => document.resolve(branch));
  if (branches.some(({ type }) => type !== 'object')) return root;
  if (document.options.target !== 'draft-07') return { type: 'object', ...root };
  // The AI SDK asks for this target, and then forbids every key that an object does not list.
  const keys = branches.flatMap(({ properties }) =>
    isObject(properties) ? Object.keys(properties) : [],
  );
  return { type: 'object', properties: Object.fromEntries(keys.map((key) => [key, {}])), ...root };
}
