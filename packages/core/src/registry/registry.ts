import { isAsyncRefusal, isSingleton } from '@inversify-companion/adapter';
import { CompanionError, invalid } from '@inversify-companion/errors';
import { cellOf } from '../lifecycle/cell.js';
import { buildFailed } from '../lifecycle/failures.js';
import type { Scope } from '../lifecycle/scope.js';
import { isSameClass, isUnder, requireClass } from '../model/classes.js';
import type { AnyDescriptor, AnyType, Entry } from '../model/descriptor.js';
import type { AnyFamily } from '../model/family.js';
import { checked } from '../model/members.js';
import { type Context, Directory } from './directory.js';
import { noBranch, noDescriptor, notStarted, unknownName, unnamedClass } from './messages.js';

/**
 * Both views of the registry. Every answer comes from the container that it was resolved from, and
 * is remembered until a binding changes.
 *
 * Inversify does not tell a binding which container asks, so a registry resolved from a child that
 * has no set of this family cannot listen to that child. It asks the child each time instead.
 */
export class AnyRegistry {
  readonly #scope: Scope;
  readonly #child: Context | undefined;
  readonly #byType = new Map<unknown, AnyDescriptor>();
  readonly #byPrototype = new Map<unknown, AnyDescriptor>();
  readonly #byName = new Map<unknown, AnyDescriptor>();
  readonly #names = new Map<unknown, string>();
  #known: Directory | undefined;

  constructor(
    readonly family: AnyFamily,
    scope: Scope,
    child?: Context,
  ) {
    this.#scope = scope;
    this.#child = child;
    if (!child) scope.listen(() => this.#forget());
  }

  of(type: unknown): AnyDescriptor {
    return this.#byType.get(type) ?? this.#resolve(requireClass(type, 'of()'));
  }

  ofInstance(value: unknown): AnyDescriptor {
    if (value === null || value === undefined) {
      throw invalid('ofInstance()', 'an instance of a class', value);
    }
    const prototype: unknown = Object.getPrototypeOf(value);
    return (
      this.#byPrototype.get(prototype) ??
      this.#remember(this.#byPrototype, prototype, this.#classOfInstance(value, 'ofInstance()'))
    );
  }

  nearest(subject: unknown): AnyDescriptor {
    const type = this.#classOf(subject, 'nearest()');
    return this.of(this.#directory.nearestDescribed(type) ?? type);
  }

  named(name: unknown): AnyDescriptor {
    const descriptor = this.tryNamed(name);
    if (descriptor) return descriptor;
    throw typeof name === 'string'
      ? unknownName(this.#directory, name)
      : invalid('named()', 'a string', name);
  }

  tryNamed(name: unknown): AnyDescriptor | undefined {
    const known = this.#byName.get(name);
    if (known) return known;
    const type = this.#directory.typeNamed(name);
    return type && this.#remember(this.#byName, name, type);
  }

  find(test: (descriptor: AnyDescriptor) => boolean): AnyDescriptor | undefined {
    if (typeof test !== 'function') throw invalid('find()', 'a function', test);
    return this.entries().find(({ descriptor }) => test(descriptor))?.descriptor;
  }

  has(subject: unknown): boolean {
    if (typeof subject === 'string') return this.#directory.typeNamed(subject) !== undefined;
    return this.#directory.isBound(requireClass(subject, 'has()'));
  }

  nameOf(subject: unknown): string {
    return this.#names.get(subject) ?? this.#nameOf(this.#classOf(subject, 'nameOf()'));
  }

  entries(...under: unknown[]): Entry<unknown, AnyDescriptor>[] {
    const base = under.length ? requireClass(under[0], 'entries()') : undefined;
    const members = this.#directory.members().filter(({ type }) => !base || isUnder(type, base));
    return members.map(({ name, type }) => {
      const read = (): AnyDescriptor => this.of(type);
      return {
        name,
        type,
        get descriptor() {
          return read();
        },
      };
    });
  }

  match(value: unknown, branches: unknown): unknown {
    const descriptor = this.ofInstance(value);
    const name = this.nameOf(descriptor.type);
    const branch = (Object(branches) as Record<string, unknown>)[name];
    if (typeof branch === 'function' && branch !== ({} as Record<string, unknown>)[name]) {
      return branch.call(branches, value, descriptor);
    }
    throw noBranch(this.#directory, descriptor.type, name);
  }

  /** For the codec's JSON Schema. It is no part of either view. */
  aliasesOf(type: AnyType): string[] {
    return this.#directory.aliasesOf(type);
  }

  get #directory(): Directory {
    if (this.#child) return new Directory(this.family, this.#scope, this.#child);
    this.#known ??= new Directory(this.family, this.#scope);
    return this.#known;
  }

  #forget(): void {
    if (!this.#known) return;
    this.#known = undefined;
    for (const map of [this.#byType, this.#byPrototype, this.#byName, this.#names]) map.clear();
  }

  #remember(map: Map<unknown, AnyDescriptor>, key: unknown, type: AnyType): AnyDescriptor {
    const descriptor = this.of(type);
    if (this.#byType.has(type)) map.set(key, descriptor);
    return descriptor;
  }

  #resolve(type: AnyType): AnyDescriptor {
    const before = this.#child ? undefined : this.#directory;
    let descriptor;
    try {
      const context = this.#child ?? this.#scope.container;
      descriptor = context.get<AnyDescriptor | undefined>(this.family.of(type));
    } catch (cause) {
      throw this.#explain(type, cause);
    }
    if (!descriptor || !isSameClass(descriptor.type, type)) {
      return checked(descriptor, { type, label: this.#directory.labelOf(type) });
    }
    // A transient binding must be asked again, and so must any if the build changed the bindings.
    const binding = before && before === this.#known ? before.bindingOf(type) : undefined;
    if (binding && (cellOf(binding) ?? isSingleton(binding))) this.#byType.set(type, descriptor);
    return descriptor;
  }

  #explain(type: AnyType, cause: unknown): CompanionError {
    if (cause instanceof CompanionError && cause.member) return cause;
    const directory = this.#directory;
    if (isAsyncRefusal(this.#scope.container, cause))
      return notStarted(directory, type, this.#scope);
    if (!directory.isBound(type)) return noDescriptor(directory, type);
    return buildFailed(directory.labelOf(type), cause);
  }

  #nameOf(type: AnyType): string {
    const directory = this.#directory;
    const name = directory.memberOf(type)?.name;
    if (name === undefined) {
      throw directory.isBound(type) ? unnamedClass(directory, type) : noDescriptor(directory, type);
    }
    if (!this.#child) this.#names.set(type, name);
    return name;
  }

  #classOf(subject: unknown, caller: string): AnyType {
    return typeof subject === 'object' && subject
      ? this.#classOfInstance(subject, caller)
      : requireClass(subject, caller);
  }

  #classOfInstance(value: unknown, caller: string): AnyType {
    const type = this.#directory.classWith(Object.getPrototypeOf(value));
    if (type && typeof value !== 'function') return type;
    throw invalid(caller, 'an instance of a class', value);
  }
}
