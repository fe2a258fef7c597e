import { invalid } from '@inversify-companion/errors';
import type { JsonSchema } from '../base/schema.js';
import { type Fields, isObject } from '../base/values.js';
import type { SchemaDocument, Side } from '../format/contexts.js';
import type { Format } from '../format/format.js';
import { Members } from '../format/members.js';
import type { Shape } from '../format/shape.js';
import type { Tag } from '../format/tags.js';
import { FieldSite } from './site.js';

const DIALECTS: Readonly<Record<string, JsonSchema>> = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#' },
  'openapi-3.0': {},
};

export function jsonSchemaOf(
  shape: Shape,
  format: Format,
  side: Side,
  options: unknown,
): JsonSchema {
  const { target } = Object(options) as Fields;
  if (typeof target !== 'string' || !Object.hasOwn(DIALECTS, target)) {
    throw invalid(
      'A JSON Schema',
      `a target, which is one of ${Object.keys(DIALECTS).join(', ')}`,
      target,
    );
  }
  const document = new Definitions(format, side, target);
  return document.around(shape.describe(new FieldSite(document, Members.of(format))));
}

class Definitions implements SchemaDocument {
  readonly #definitions = new Map<string, JsonSchema>();
  readonly #references = new Map<unknown, Map<unknown, string>>();
  readonly #home: string;

  constructor(
    readonly format: Format,
    readonly side: Side,
    readonly target: string,
  ) {
    this.#home = target === 'draft-2020-12' ? '$defs' : 'definitions';
  }

  get isOpenApi(): boolean {
    return this.target === 'openapi-3.0';
  }

  define(scope: unknown, key: unknown, title: string, make: () => JsonSchema): { $ref: string } {
    const references = this.#references.get(scope) ?? new Map<unknown, string>();
    this.#references.set(scope, references);
    let name = references.get(key);
    if (name === undefined) {
      name = this.#freeName(title);
      references.set(key, name);
      this.#definitions.set(name, {}).set(name, make());
    }
    return { $ref: `#/${this.#home}/${name}` };
  }

  resolve(schema: JsonSchema): JsonSchema {
    const { $ref, ...rest } = schema;
    const name = typeof $ref === 'string' ? $ref.slice($ref.lastIndexOf('/') + 1) : '';
    const definition = this.#definitions.get(name);
    return definition ? { ...definition, ...rest } : schema;
  }

  constant(value: Tag): JsonSchema {
    return { type: typeof value, ...(this.isOpenApi ? { enum: [value] } : { const: value }) };
  }

  null(): JsonSchema {
    return this.isOpenApi ? { type: 'string', nullable: true, enum: [null] } : { type: 'null' };
  }

  /** OpenAPI 3.0 has no tuples, so there either part may have either schema. */
  pair(first: JsonSchema, second: JsonSchema): JsonSchema {
    const pair = { type: 'array', minItems: 2, maxItems: 2 };
    if (this.isOpenApi) return { ...pair, items: { anyOf: [first, second] } };
    return { ...pair, [this.target === 'draft-07' ? 'items' : 'prefixItems']: [first, second] };
  }

  around(root: JsonSchema): JsonSchema {
    return {
      ...DIALECTS[this.target],
      ...this.#asObject(root),
      ...(this.#definitions.size > 0 && { [this.#home]: Object.fromEntries(this.#definitions) }),
    };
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

  /** OpenAPI allows only these characters in the name of a component. */
  #freeName(title: string): string {
    const base = title.replace(/[^\w.-]/g, '_');
    let name = base;
    for (let count = 2; this.#definitions.has(name); count++) name = `${base}-${count}`;
    return name;
  }
}
