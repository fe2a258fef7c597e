import { type Context, isAsyncServiceError, isSingleton } from '@inversify-companion/adapter';
import { CompanionError, invalid } from '@inversify-companion/errors';
import { cellOf } from '../building/cell.js';
import { buildFailed } from '../building/messages.js';
import { isSameClass, isSameOrSubclass, requireClass } from '../reflection/classes.js';
import type { AnyDescriptor, Entry } from '../typing/contracts.js';
import type { AnyType } from '../reflection/type.js';
import type { AnyFamily } from '../model/family.js';
import { checkDescriptor } from '../model/members.js';
import type { ContainerState } from '../state/container-state.js';
import { Answers, type Cache, type Match } from './answers.js';
import { Directory } from './directory.js';
import { noBranch, noDescriptor, notStarted, unknownName, unnamedClass } from './messages.js';

type RuntimeEntry = Entry<unknown, AnyDescriptor>;
type Store<Key, Value> = { set(key: Key, value: Value): unknown };

const NO_ANSWERS = /* @__PURE__ */ new Answers();

/**
 * The one class behind both views of the registry. Every result comes from the container that the registry
 * was resolved from, and is cached until a binding changes. A child that has no set of this family is known
 * only by its context, which cannot be listened to, so its registry caches nothing and asks the child each
 * time. The methods are arrow functions, so that they work when detached, and behind a proxy.
 */
export class AnyRegistry {
  readonly #state: ContainerState;
  readonly #child: Context | undefined;
  /** It stays empty in a child's registry. */
  #answers: Answers;
  #known: Directory | undefined;

  constructor(
    readonly family: AnyFamily,
    state: ContainerState,
    child?: Context,
  ) {
    this.#state = state;
    this.#child = child;
    this.#answers = child ? NO_ANSWERS : new Answers();
  }

  readonly of = (type: unknown): AnyDescriptor => {
    return this.#answers.of.get(type) ?? this.#resolve(requireClass(type, 'of()'));
  };

  readonly ofInstance = (value: unknown): AnyDescriptor => {
    if (value === null || value === undefined) {
      throw invalid('ofInstance()', 'an instance of a class', value);
    }
    const prototype: unknown = Object.getPrototypeOf(value);
    const { ofInstance } = this.#answers;
    return (
      ofInstance.get(prototype) ??
      this.#resolveAndCache(ofInstance, prototype, this.#classOfInstance(value, 'ofInstance()'))
    );
  };

  readonly nearest = (subject: unknown): AnyDescriptor => {
    const key = keyOf(subject);
    const { nearest } = this.#answers;
    const known = nearest.get(key);
    if (known) return known;
    const type = this.#classOf(subject, 'nearest()');
    return this.#resolveAndCache(nearest, key, this.#directory.nearestDescribed(type) ?? type);
  };

  readonly named = (name: unknown): AnyDescriptor => {
    const descriptor = this.tryNamed(name);
    if (descriptor) return descriptor;
    throw typeof name === 'string'
      ? unknownName(this.#directory, name)
      : invalid('named()', 'a string', name);
  };

  readonly tryNamed = (name: unknown): AnyDescriptor | undefined => {
    const { named } = this.#answers;
    const known = named.get(name);
    if (known) return known;
    const type = this.#directory.typeNamed(name);
    return type && this.#resolveAndCache(named, name, type);
  };

  readonly find = (test: (descriptor: AnyDescriptor) => boolean): AnyDescriptor | undefined => {
    if (typeof test !== 'function') throw invalid('find()', 'a function', test);
    const answers = this.#answers;
    const entries = this.#allEntries();
    for (let at = 0; at < entries.length; at++) {
      let descriptor = answers.tried[at];
      if (!descriptor) {
        const { type } = entries[at] as RuntimeEntry;
        descriptor = this.of(type);
        if (answers.of.has(type)) answers.tried[at] = descriptor;
      }
      if (test(descriptor)) return descriptor;
    }
    return undefined;
  };

  readonly has = (subject: unknown): boolean => {
    const { names, has } = this.#answers;
    if (typeof subject === 'string') {
      if (names.has(subject)) return true;
      const exists = this.#directory.typeNamed(subject) !== undefined;
      if (exists && !this.#child) names.add(subject);
      return exists;
    }
    return (
      has.get(subject as object) ??
      this.#cacheUnlessChild(
        has,
        subject as object,
        this.#directory.isBound(requireClass(subject, 'has()')),
      )
    );
  };

  readonly nameOf = (subject: unknown): string => {
    const key = keyOf(subject);
    const { nameOf } = this.#answers;
    return (
      nameOf.get(key) ??
      this.#cacheUnlessChild(nameOf, key, this.#nameOf(this.#classOf(subject, 'nameOf()')))
    );
  };

  readonly entries = (...under: unknown[]): RuntimeEntry[] => {
    if (!under.length) return this.#allEntries().slice();
    const base = requireClass(under[0], 'entries()');
    const { entriesUnder } = this.#answers;
    const entries =
      entriesUnder.get(base) ??
      this.#cacheUnlessChild(
        entriesUnder,
        base,
        this.#allEntries().filter(({ type }) => isSameOrSubclass(type, base)),
      );
    return entries.slice();
  };

  readonly match = (value: unknown, branches: unknown): unknown => {
    const prototype: unknown =
      value === null || value === undefined || Object.getPrototypeOf(value);
    const { descriptor, name, inherited } =
      this.#answers.match.get(prototype) ?? this.#matchOf(value, prototype);
    const branch = (branches as Record<string, unknown> | null | undefined)?.[name];
    if (typeof branch === 'function' && branch !== inherited) {
      return branch.call(branches, value, descriptor);
    }
    throw noBranch(this.#directory, descriptor.type, name);
  };

  // The next three are for the JSON codec, and are no part of either view.

  readonly aliasesOf = (type: AnyType): string[] => {
    return this.#directory.aliasesOf(type);
  };

  /**
   * A cache that is emptied when a binding changes. A child's registry is not notified of changes, so it has
   * none.
   */
  readonly cache = (): Cache | undefined => {
    return this.#child ? undefined : this.#answers.others;
  };

  /** Whether the descriptor that was just given for a class was cached, so that a codec may cache it too. */
  readonly keeps = (type: AnyType): boolean => {
    return this.#answers.of.has(type);
  };

  get #directory(): Directory {
    if (this.#child) return new Directory(this.family, this.#state, this.#child);
    if (!this.#known) {
      this.#known = new Directory(this.family, this.#state);
      AnyRegistry.#forgetAtNextChange(new WeakRef(this), this.#state);
    }
    return this.#known;
  }

  /**
   * Holds the registry weakly, so that the container's state does not keep an unused family from being
   * collected.
   */
  static #forgetAtNextChange(reference: WeakRef<AnyRegistry>, state: ContainerState): void {
    const end = state.listen(() => {
      end();
      const registry = reference.deref();
      if (registry) registry.#forget();
    });
  }

  #matchOf(value: unknown, prototype: unknown): Match {
    const descriptor = this.ofInstance(value);
    const name = this.nameOf(descriptor.type);
    const match = { descriptor, name, inherited: Reflect.get({}, name) as unknown };
    if (this.#answers.ofInstance.has(prototype)) this.#answers.match.set(prototype, match);
    return match;
  }

  #forget(): void {
    this.#known = undefined;
    this.#answers = new Answers();
  }

  #cacheUnlessChild<Key, Value>(answers: Store<Key, Value>, key: Key, value: Value): Value {
    if (!this.#child) answers.set(key, value);
    return value;
  }

  /** Gives a class's descriptor, and keeps it under another key too, if it is a singleton. */
  #resolveAndCache<Key>(
    answers: Store<Key, AnyDescriptor>,
    key: Key,
    type: AnyType,
  ): AnyDescriptor {
    const descriptor = this.of(type);
    if (this.#answers.of.has(type)) answers.set(key, descriptor);
    return descriptor;
  }

  #allEntries(): readonly RuntimeEntry[] {
    const entries =
      this.#answers.entries ??
      this.#directory.members().map(({ name, type }) => {
        const read = (): AnyDescriptor => this.of(type);
        return {
          name,
          type,
          get descriptor() {
            return read();
          },
        };
      });
    if (!this.#child) this.#answers.entries = entries;
    return entries;
  }

  #resolve(type: AnyType): AnyDescriptor {
    const before = this.#child ? undefined : this.#directory;
    let descriptor;
    try {
      const context = this.#child ?? this.#state.container;
      descriptor = context.get<AnyDescriptor | undefined>(this.family.of(type));
    } catch (cause) {
      throw this.#explain(type, cause);
    }
    if (!descriptor || !isSameClass(descriptor.type, type)) {
      return checkDescriptor(descriptor, { type, label: this.#directory.labelOf(type) });
    }
    // Only a singleton is cached, and only if building it did not change the bindings.
    const binding = before && before === this.#known ? before.bindingOf(type) : undefined;
    if (binding && (cellOf(binding) ?? isSingleton(binding)))
      this.#answers.of.set(type, descriptor);
    return descriptor;
  }

  #explain(type: AnyType, cause: unknown): CompanionError {
    if (cause instanceof CompanionError && cause.member) return cause;
    const directory = this.#directory;
    if (isAsyncServiceError(this.#state.container, cause))
      return notStarted(directory, type, this.#state);
    if (!directory.isBound(type)) return noDescriptor(directory, type);
    return buildFailed(directory.labelOf(type), cause);
  }

  #nameOf(type: AnyType): string {
    const directory = this.#directory;
    const name = directory.memberOf(type)?.name;
    if (name === undefined) {
      throw directory.isBound(type) ? unnamedClass(directory, type) : noDescriptor(directory, type);
    }
    return name;
  }

  #classOf(subject: unknown, functionName: string): AnyType {
    return typeof subject === 'object' && subject
      ? this.#classOfInstance(subject, functionName)
      : requireClass(subject, functionName);
  }

  #classOfInstance(value: unknown, functionName: string): AnyType {
    const type = this.#directory.classWith(Object.getPrototypeOf(value));
    if (type && typeof value !== 'function') return type;
    throw invalid(functionName, 'an instance of a class', value);
  }
}

/** An instance is known by its prototype. */
function keyOf(subject: unknown): object {
  return (
    typeof subject === 'object' && subject ? Object.getPrototypeOf(subject) : subject
  ) as object;
}
