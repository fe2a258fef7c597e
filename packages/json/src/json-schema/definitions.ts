// The definitions of one JSON Schema. Until all are made, a reference holds a number for a name.
import type { JsonSchema } from '../base/schema.js';
import { isPlainObject, mapValues } from '../base/values.js';
import type { Subject, Variation } from '../format/contexts.js';

export interface Definition {
  readonly subject: Subject;
  schema: JsonSchema;
  readonly variations: Set<Variation>;
  /** The definitions that are made with this one. */
  readonly users: Set<Definition>;
}

/** No name or text of a user's begins like this. */
const MARK = '\0definition ';

export class Definitions {
  readonly #all: Definition[] = [];
  readonly #numbers = new Map<unknown, Map<unknown, number>>();
  /** Those that are being made, innermost last. */
  readonly #open: Definition[] = [];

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

  vary(variation: Variation): void {
    const pending = this.#open.slice(-1);
    for (const { variations, users } of pending) {
      if (variations.has(variation)) continue;
      variations.add(variation);
      for (const user of users) pending.push(user);
    }
  }

  /** The definition that a string refers to, if it is a reference. */
  behind(text: unknown): Definition | undefined {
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
    const definition = this.behind(schema);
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
