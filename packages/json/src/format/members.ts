import { CompanionError } from 'inversify-companion';
import { kindOf, passesFor } from '../base/built-ins.js';
import type { JsonDescriptor } from '../base/descriptor.js';
import { asFault } from '../base/errors.js';
import type { Key } from '../base/schema.js';
import { type AnyType, classOf, type Fields, isInstance } from '../base/values.js';
import { withJson } from './data-classes.js';
import type { Format } from './format.js';
import type { Tag } from './tags.js';
import { readsBy } from './validation.js';
import { miswiring } from './wiring.js';
import type { Writer } from './writer.js';

export type AnyDescriptor = JsonDescriptor<unknown>;

/** The half of a descriptor that reads. */
export type Reader = Pick<AnyDescriptor, 'schema' | 'decode'>;

/** A member, as it was found by a name or a value. */
export interface Member {
  readonly descriptor: AnyDescriptor;
  readonly name: string;
  /** The name or alias that it was found by. */
  readonly foundBy: string;
  /** Whether that alias is an old version, which `formerly` lists. */
  readonly isFormer: boolean;
  /** What reads it: the descriptor, or that old version's. */
  readonly reader: Reader;
  /** What runs that one's schema. */
  readonly schema: ReturnType<typeof readsBy>;
  /** The tag that the reading schema is given: the current one, or an old version's own. */
  readonly tag: Tag;
}

/**
 * A format's members, as far as they have been asked for. It lasts until a binding changes. The
 * registry of a request's container cannot tell when that is, so there it lasts for one call.
 */
export class Members {
  /** The writer that every call begins with. */
  writer: Writer | undefined;
  readonly #byTag = new Map<unknown, Member>();
  readonly #byPrototype = new Map<unknown, Member>();
  #tagPath: readonly Key[] | undefined;
  #others: Map<Format, Members> | undefined;

  private constructor(
    readonly format: Format,
    private readonly isForOneCall: boolean,
  ) {}

  static of(format: Format): Members {
    const cache = format.registry.cache?.();
    if (!cache) return new Members(format, true);
    const latest = cache.latest as Members | undefined;
    if (latest?.format === format) return latest;
    let members = cache.all.get(format) as Members | undefined;
    if (!members) {
      members = new Members(format, false);
      cache.all.set(format, members);
    }
    cache.latest = members;
    return members;
  }

  /** The members of another codec, for the same call. */
  using(format: Format): Members {
    if (format === this.format) return this;
    // What outlasts this call must not keep what does not.
    if (!this.isForOneCall) return Members.of(format);
    this.#others ??= new Map();
    const members = this.#others.get(format) ?? Members.of(format);
    this.#others.set(format, members);
    return members;
  }

  withTag(stored: unknown): Member | undefined {
    const known = this.#byTag.get(stored);
    if (known) return known;
    const name = this.format.tags.nameOf(stored);
    const member = name === undefined ? undefined : asFault(() => this.named(name));
    return member && this.#remember(this.#byTag, stored, member);
  }

  named(name: string): Member | undefined {
    const descriptor = this.format.registry.tryNamed(name);
    if (!descriptor) return undefined;
    try {
      return this.#memberOf(descriptor, name);
    } catch (error) {
      // The alias of a member whose name a child container gave to another class.
      if (error instanceof CompanionError && error.code === 'UNNAMED_CLASS') return undefined;
      throw error;
    }
  }

  /**
   * The member of a value's class, or of the built-in that it passes for unless `isStrict`. The
   * registry's error says why there is none.
   */
  ofValue(value: unknown, isStrict = false): Member {
    const prototype: unknown =
      value === null || value === undefined || Object.getPrototypeOf(value);
    const known = this.#byPrototype.get(prototype);
    if (known) return known;
    const { registry, nearest } = this.format;
    const builtIn = isStrict ? undefined : this.builtInFor(value);
    if (builtIn) return this.#memberOf(registry.of(builtIn));
    const mayBeSubclass = nearest && typeof value === 'object' && value !== null;
    const descriptor = mayBeSubclass ? registry.nearest(value) : registry.ofInstance(value);
    const member = this.#memberOf(descriptor);
    // A generated subclass must not be kept alive.
    if (descriptor.type.prototype !== prototype) return member;
    return this.#remember(this.#byPrototype, prototype, member);
  }

  /** The built-in class that is a member, and that this look-alike of it is written as. */
  builtInFor(value: unknown): AnyType | undefined {
    if (!kindOf(value)) return undefined;
    const { registry, nearest } = this.format;
    const type = classOf(value);
    if (type && registry.has(type)) return undefined;
    const types = registry.entries().map((entry) => entry.type);
    const hasNearer = nearest && types.some((each) => isInstance(value, each));
    return hasNearer ? undefined : types.find((each) => passesFor(value, each));
  }

  /** `family.name`, for messages. */
  labelOf({ name }: Pick<Member, 'name'>): string {
    return `${this.format.registry.family.label}.${name}`;
  }

  /** Where the layout stores the tag. */
  tagPath(): readonly Key[] {
    const { layout, registry, tags } = this.format;
    this.#tagPath ??= layout.tagPath(() => registry.entries().map(({ name }) => tags.tagOf(name)));
    return this.#tagPath;
  }

  /** What a layout of your own adds to a member's content, and leaves there when it reads. */
  layoutKeysOf({ foundBy }: Member): Fields {
    const { layout, tags } = this.format;
    return layout.kind === 'custom' ? layout.keysFor(tags.tagOf(foundBy)) : {};
  }

  #remember<Key>(found: Map<Key, Member>, key: Key, member: Member): Member {
    if (this.isForOneCall || this.format.registry.keeps?.(member.descriptor.type))
      found.set(key, member);
    return member;
  }

  #memberOf(bound: AnyDescriptor, alias?: string): Member {
    const descriptor = withJson(bound);
    const name = this.format.registry.nameOf(descriptor.type);
    const foundBy = alias ?? name;
    const { formerly } = descriptor;
    const [fault] = miswiring(this, descriptor, name);
    if (fault) throw fault;
    const former = formerly && Object.hasOwn(formerly, foundBy) ? formerly[foundBy] : undefined;
    return {
      descriptor,
      name,
      foundBy,
      isFormer: former !== undefined,
      reader: former ?? descriptor,
      schema: readsBy((former ?? descriptor).schema),
      tag: this.format.tags.tagOf(former ? foundBy : name),
    };
  }
}
