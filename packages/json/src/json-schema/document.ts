import { invalid } from '@inversify-companion/errors';
import type { JsonSchema } from '../base/schema.js';
import { type Fields, isObject } from '../base/values.js';
import type { Request, SchemaDocument, Side, Subject, Variation } from '../format/contexts.js';
import type { Format } from '../format/format.js';
import { Members } from '../format/members.js';
import type { Shape } from '../format/shape.js';
import type { Tag } from '../format/tags.js';
import { Definitions } from './definitions.js';
import { namesFor } from './names.js';
import { FieldSite } from './site.js';

const DIALECTS: Readonly<Record<string, JsonSchema>> = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#' },
  'openapi-3.0': {},
};

/** These apply to `null` too, whatever the `type` is. */
const NOT_SIMPLE = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

/** `options` is what a framework passed. */
export function jsonSchemaOf(
  shape: Shape,
  format: Format,
  { side, isShared }: Pick<Request, 'side' | 'isShared'>,
  options: unknown,
): JsonSchema {
  const { target, libraryOptions } = Object(options) as Fields;
  if (typeof target !== 'string' || !Object.hasOwn(DIALECTS, target)) {
    throw invalid(
      'A JSON Schema',
      `a target, which is one of ${Object.keys(DIALECTS).join(', ')}`,
      target,
    );
  }
  const document = new Draft(format, side, target, libraryOptions, isShared);
  return document.around(shape.describe(new FieldSite(document, Members.of(format))));
}

class Draft implements SchemaDocument {
  readonly #definitions = new Definitions();

  constructor(
    readonly format: Format,
    readonly side: Side,
    readonly target: string,
    readonly libraryOptions: unknown,
    readonly isShared: boolean,
  ) {}

  get isOpenApi(): boolean {
    return this.target === 'openapi-3.0';
  }

  define(subject: Subject, make: () => JsonSchema): { $ref: string } {
    return this.#definitions.define(subject, make);
  }

  vary(variation: Variation): void {
    this.#definitions.vary(variation);
  }

  resolve(schema: JsonSchema): JsonSchema {
    const { $ref, ...rest } = schema;
    const definition = this.#definitions.behind($ref);
    return definition ? { ...definition.schema, ...rest } : schema;
  }

  constant(value: Tag): JsonSchema {
    return { type: typeof value, ...(this.isOpenApi ? { enum: [value] } : { const: value }) };
  }

  /** Where it can, it avoids `anyOf`, under which an Ajv that coerces types turns `null` into `0` or `""`. */
  orNull(schema: JsonSchema): JsonSchema {
    const { type, enum: values, const: constant, ...rest } = schema;
    if (
      typeof type !== 'string' ||
      type === 'null' ||
      NOT_SIMPLE.some((keyword) => keyword in rest)
    ) {
      const nothing = this.isOpenApi
        ? { type: 'string', nullable: true, enum: [null] }
        : { type: 'null' };
      return { anyOf: [schema, nothing] };
    }
    const listed = constant === undefined ? (values as unknown[] | undefined) : [constant];
    return {
      ...(this.isOpenApi ? { type, nullable: true } : { type: [type, 'null'] }),
      ...rest,
      ...(listed && { enum: [...new Set([...listed, null])] }),
    };
  }

  /** OpenAPI 3.0 has no tuples, so there either part may have either schema. */
  pair(first: JsonSchema, second: JsonSchema): JsonSchema {
    const pair = { type: 'array', minItems: 2, maxItems: 2 };
    if (this.isOpenApi) return { ...pair, items: { anyOf: [first, second] } };
    return { ...pair, [this.target === 'draft-07' ? 'items' : 'prefixItems']: [first, second] };
  }

  /** The whole schema, with the definitions that it needs under their final names. */
  around(described: JsonSchema): JsonSchema {
    const definitions = this.#definitions;
    const root = this.#asObject(described);
    const names = namesFor(definitions.reachedFrom(root), definitions, this.isShared);
    const home = this.target === 'draft-2020-12' ? '$defs' : 'definitions';
    const entries = [...names].map(([{ schema }, name]) => [name, schema] as const);
    const whole = {
      ...DIALECTS[this.target],
      ...root,
      ...(entries.length > 0 && { [home]: Object.fromEntries(entries) }),
    };
    return definitions.rewritten(whole, (definition, key) => {
      // A framework moves definitions and changes each `$ref` to match, but not a discriminator's mapping.
      const path = key === '$ref' || !this.isShared ? home : 'components/schemas';
      return `#/${path}/${names.get(definition) ?? ''}`;
    }) as JsonSchema;
  }

  /** A tool's input must say at the root that it is an object. */
  #asObject(root: JsonSchema): JsonSchema {
    const resolved = this.resolve(root);
    if (!Array.isArray(resolved.oneOf)) return resolved;
    const branches = (resolved.oneOf as JsonSchema[]).map((branch) => this.resolve(branch));
    if (branches.some(({ type }) => type !== 'object')) return resolved;
    if (this.target !== 'draft-07') return { type: 'object', ...resolved };
    // The AI SDK asks for this target, and then forbids every key that an object does not list.
    const keys = branches.flatMap(({ properties }) =>
      isObject(properties) ? Object.keys(properties) : [],
    );
    return {
      type: 'object',
      properties: Object.fromEntries(keys.map((key) => [key, {}])),
      ...resolved,
    };
  }
}
