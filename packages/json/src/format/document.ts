// One JSON Schema that is being made. Until all its definitions are, a reference holds a number for a name.
import type { JsonSchema } from '../base/schema.js';
import { isPlainObject, mapValues } from '../base/values.js';
import type { Format } from './format.js';

/** `input` is all that a codec reads, and `output` is what it writes. */
export type Side = 'input' | 'output';

/** What is being defined. */
interface Subject {
  /** Where `key` is unique. */
  readonly scope: unknown;
  readonly key: unknown;
  readonly format: Format;
  /** The name that the user gave it, if any. */
  readonly name?: string | undefined;
  readonly isMember?: boolean;
}

/** Why one subject may have another schema in another codec: the side, `exactIntegers`, a fallback, or a format's tags. */
type Variation = 'output' | 'exact' | 'open' | Format;

export interface Definition {
  readonly subject: Subject;
  schema: JsonSchema;
  readonly variations: Set<Variation>;
  /** The definitions that are made with this one. */
  readonly users: Set<Definition>;
}

/** No name or text of a user's begins like this. */
const MARK = '\0definition ';

export class Document {
  readonly #all: Definition[] = [];
  readonly #numbers = new Map<unknown, Map<unknown, number>>();
  /** Those that are being made, innermost last. */
  readonly #open: Definition[] = [];

  constructor(
    /** That of the codec that was asked. */
    readonly format: Format,
    readonly side: Side,
    /** Whether it is `input`'s or `output`'s, and so made to be merged with others. */
    readonly isShared: boolean,
    /** What the framework asked for. Schema libraries are asked for the same. */
    readonly options: {
      readonly target: string;
      readonly libraryOptions?: Record<string, unknown>;
    },
  ) {}

  get isOpenApi(): boolean {
    return this.options.target === 'openapi-3.0';
  }

  /** A reference to a definition, which is made the first time. It may refer to itself. */
  define(subject: Subject, make: () => JsonSchema): { $ref: string } {
    const numbers = this.#numbers.get(subject.scope) ?? new Map<unknown, number>();
    this.#numbers.set(subject.scope, numbers);
    const number = numbers.get(subject.key) ?? this.#all.length;
    numbers.set(subject.key, number);
    const definition = this.#all[number] ?? this.#make(subject, make);
    const user = this.#open.at(-1);
    if (user) definition.users.add(user);
    for (const variation of definition.variations) this.vary(variation);
    return { $ref: MARK + String(number) };
  }

  /** Says that what is being described depends on this, so that its definition's name will show it. */
  vary(variation: Variation): void {
    const pending = this.#open.slice(-1);
    for (const { variations, users } of pending) {
      if (variations.has(variation)) continue;
      variations.add(variation);
      for (const user of users) pending.push(user);
    }
  }

  /** What a reference to a finished definition stands for. Any other schema stands for itself. */
  resolve(schema: JsonSchema): JsonSchema {
    const { $ref, ...rest } = schema;
    const definition = this.#behind($ref);
    return definition ? { ...definition.schema, ...rest } : schema;
  }

  #behind(text: unknown): Definition | undefined {
    const isReference = typeof text === 'string' && text.startsWith(MARK);
    return isReference ? this.#all[Number(text.slice(MARK.length))] : undefined;
  }

  /** All that a schema leads to, in the order in which they were made. */
  reachedFrom(schema: JsonSchema): Definition[] {
    const reached = new Set<Definition>();
    this.rewritten(schema, (definition) => reached.add(definition));
    for (const each of reached)
      this.rewritten(each.schema, (definition) => reached.add(definition));
    return this.#all.filter((definition) => reached.has(definition));
  }

  /** A copy, with something else for each reference. `key` is the one that the reference lies under. */
  rewritten(
    schema: unknown,
    replace: (definition: Definition, key: string) => unknown,
    key = '',
  ): unknown {
    if (Array.isArray(schema)) return schema.map((each) => this.rewritten(each, replace));
    if (isPlainObject(schema))
      return mapValues(schema, (value, inner) => this.rewritten(value, replace, inner));
    const definition = this.#behind(schema);
    return definition ? replace(definition, key) : schema;
  }

  #make(subject: Subject, make: () => JsonSchema): Definition {
    const definition: Definition = { subject, schema: {}, variations: new Set(), users: new Set() };
    this.#all.push(definition);
    this.#open.push(definition);
    definition.schema = make();
    this.#open.pop();
    return definition;
  }
}
