import { CompanionError } from 'inversify-companion';
import type { JsonDescriptor } from './descriptor.js';
import { show } from './errors.js';
import type { Format } from './format.js';
import type { Key } from './schema.js';
import type { Tag } from './tags.js';
import type { AnyType } from './values.js';

export type AnyDescriptor = JsonDescriptor<unknown>;

/** A member, as it was found by a name or a value. */
export interface Member {
  readonly descriptor: AnyDescriptor;
  readonly name: string;
  /** The name or alias that it was found by. */
  readonly foundBy: string;
  /** What reads that alias in the descriptor's place, if `formerly` lists it. */
  readonly former: Pick<AnyDescriptor, 'schema' | 'decode'> | undefined;
  /** The tag that the reading schema is given: the current one, or for `former` its own. */
  readonly tag: Tag;
}

/** Remembering costs more than it saves until a call has met a few members. */
const WORTH_REMEMBERING = 4;

/**
 * A format's members, for the length of one call. It remembers those that it finds, since the
 * registry of a request's container asks Inversify at every look-up.
 */
export class Members {
  #asked = 0;
  #found: Map<unknown, Member> | undefined;
  #others: Map<Format, Members> | undefined;

  constructor(readonly format: Format) {}

  /** The members of another codec, for the same call. */
  of(format: Format): Members {
    if (format === this.format) return this;
    this.#others ??= new Map();
    const members = this.#others.get(format) ?? new Members(format);
    this.#others.set(format, members);
    return members;
  }

  withTag(stored: unknown): Member | undefined {
    const name = this.format.tags.nameOf(stored);
    return name === undefined ? undefined : this.named(name);
  }

  named(name: string): Member | undefined {
    const known = this.#found?.get(name);
    if (known) return known;
    const descriptor = this.format.registry.tryNamed(name);
    if (!descriptor) return undefined;
    try {
      return this.#remember(name, this.#memberOf(descriptor, name));
    } catch (error) {
      // The alias of a member whose name a child container gave to another class.
      if (error instanceof CompanionError && error.code === 'UNNAMED_CLASS') return undefined;
      throw error;
    }
  }

  /** The member of a value's class. The registry's error says why there is none. */
  ofValue(value: unknown): Member {
    const { registry, nearest } = this.format;
    const prototype: unknown = this.#found && Object.getPrototypeOf(value ?? {});
    const known = value === null || value === undefined ? undefined : this.#found?.get(prototype);
    if (known) return known;
    const mayBeSubclass = nearest && typeof value === 'object' && value !== null;
    const descriptor = mayBeSubclass ? registry.nearest(value) : registry.ofInstance(value);
    return this.#remember(prototype, this.#memberOf(descriptor));
  }

  /** `family.name`, for messages. */
  labelOf({ name }: Pick<Member, 'name'>): string {
    return `${this.format.registry.family.label}.${name}`;
  }

  /** Where the layout stores the tag. */
  tagPath(): readonly Key[] {
    const { layout, registry, tags } = this.format;
    return layout.tagPath(() => registry.entries().map(({ name }) => tags.tagOf(name)));
  }

  #remember(key: unknown, member: Member): Member {
    if (this.#found) this.#found.set(key, member);
    else if (++this.#asked > WORTH_REMEMBERING) this.#found = new Map();
    return member;
  }

  #memberOf(descriptor: AnyDescriptor, alias?: string): Member {
    const name = this.format.registry.nameOf(descriptor.type);
    const foundBy = alias ?? name;
    const { formerly } = descriptor;
    if (formerly) this.#requireAliases(descriptor.type, name, Object.keys(formerly));
    const former = formerly && Object.hasOwn(formerly, foundBy) ? formerly[foundBy] : undefined;
    return {
      descriptor,
      name,
      foundBy,
      former,
      tag: this.format.tags.tagOf(former ? foundBy : name),
    };
  }

  /** An old version that no alias leads to would never be read. */
  #requireAliases(type: AnyType, name: string, versions: readonly string[]): void {
    const { registry } = this.format;
    const stray = versions.find(
      (key) => key === name || registry.tryNamed(key)?.type.prototype !== type.prototype,
    );
    if (stray === undefined) return;
    const member = this.labelOf({ name });
    throw new CompanionError(
      'INVALID_ARGUMENT',
      `${member} lists ${show(stray)} in "formerly", but that is not one of its aliases. ` +
        `Add it to the member: [Class, descriptor, { aliases: [${show(stray)}] }].`,
      { member, type },
    );
  }
}

/** The error for a descriptor that is no `JsonDescriptor`, which plain JavaScript can bind. */
export function incomplete(members: Members, found: Member): CompanionError | undefined {
  const { schema, decode, encode } = found.descriptor as {
    schema?: { '~standard'?: unknown };
    decode?: unknown;
    encode?: unknown;
  };
  const present = { schema: schema?.['~standard'], decode, encode };
  const missing = Object.entries(present).flatMap(([key, value]) => (value ? [] : key));
  if (!missing.length) return undefined;
  const member = members.labelOf(found);
  return new CompanionError(
    'INCOMPLETE_DESCRIPTOR',
    `${member} lacks ${missing.join(', ')}. A JSON descriptor has a Standard Schema, decode and encode.`,
    { member, type: found.descriptor.type, missing },
  );
}
