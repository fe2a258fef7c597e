import type { ResolutionContext } from 'inversify';
import { buildError } from '../lifecycle/build.js';
import { isClass, isUnder, lineage, requireClass } from '../model/classes.js';
import type { AnyDescriptor, AnyType, Entry } from '../model/descriptor.js';
import { CompanionError, invalid, reasonOf, show, showSome } from '@inversify-companion/errors';
import type { AnyFamily } from '../model/family.js';
import { checked, type Member } from '../model/members.js';
import { cellOf, MARK, type Mark, type Roster, type Scope } from '../lifecycle/scope.js';
import { suggest } from './suggestion.js';

/**
 * Both views of the registry. Every answer comes from the container that it was resolved from.
 *
 * Inversify does not tell a binding which container asks, so a registry resolved from a child that
 * has no set of this family cannot listen to that child. It asks the child each time instead.
 */
export class AnyRegistry {
  readonly #context: Pick<ResolutionContext, 'get'>;
  readonly #scope: Scope | undefined;
  readonly #byType = new Map<unknown, AnyDescriptor>();
  readonly #byPrototype = new Map<unknown, AnyDescriptor>();
  readonly #byName = new Map<unknown, AnyDescriptor>();
  readonly #names = new Map<unknown, string>();

  constructor(
    readonly family: AnyFamily,
    context: Pick<ResolutionContext, 'get'>,
    scope?: Scope,
  ) {
    this.#context = context;
    this.#scope = scope;
  }

  of(type: unknown): AnyDescriptor {
    return this.#byType.get(type) ?? this.#resolve(requireClass(type, 'of()'));
  }

  ofInstance(value: unknown): AnyDescriptor {
    if (value === null || value === undefined)
      throw invalid('ofInstance()', 'an instance of a class', value);
    const prototype: unknown = Object.getPrototypeOf(value);
    return (
      this.#byPrototype.get(prototype) ??
      this.#remember(this.#byPrototype, prototype, this.#classOfInstance(value, 'ofInstance()'))
    );
  }

  nearest(subject: unknown): AnyDescriptor {
    const type = this.#classOf(subject, 'nearest()');
    return this.of(this.#described(type) ?? type);
  }

  named(name: unknown): AnyDescriptor {
    return this.tryNamed(name) ?? this.#unknown(name);
  }

  tryNamed(name: unknown): AnyDescriptor | undefined {
    const known = this.#byName.get(name);
    if (known) return known;
    const type = this.#typeNamed(name, this.#rosters());
    return type && this.#remember(this.#byName, name, type);
  }

  find(test: (descriptor: AnyDescriptor) => boolean): AnyDescriptor | undefined {
    if (typeof test !== 'function') throw invalid('find()', 'a function', test);
    return this.entries().find(({ descriptor }) => test(descriptor))?.descriptor;
  }

  has(subject: unknown): boolean {
    if (typeof subject === 'string') return Boolean(this.#typeNamed(subject, this.#rosters()));
    return this.#isBound(requireClass(subject, 'has()'));
  }

  nameOf(subject: unknown): string {
    return this.#names.get(subject) ?? this.#nameOf(this.#classOf(subject, 'nameOf()'));
  }

  entries(...under: unknown[]): Entry<unknown, AnyDescriptor>[] {
    const base = under.length ? requireClass(under[0], 'entries()') : undefined;
    const rosters = this.#rosters();
    // Ancestors first, so that an override keeps the place of the member that it replaces.
    const types = new Set([...rosters].reverse().flatMap(({ byType }) => [...byType.keys()]));
    return [...types].flatMap((type) => {
      const read = (): AnyDescriptor => this.of(type);
      const name = this.#member(type, rosters)?.name;
      if (name === undefined || (base && !isUnder(type, base))) return [];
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
    const member = this.#label(descriptor.type);
    throw new CompanionError(
      'NO_BRANCH',
      `match() has no branch for ${member}. Add \`${name}: ...\`.`,
      {
        family: this.family.label,
        member,
      },
    );
  }

  forget(): void {
    for (const map of [this.#byType, this.#byPrototype, this.#byName, this.#names])
      if (map.size) map.clear();
  }

  #remember(map: Map<unknown, AnyDescriptor>, key: unknown, type: AnyType): AnyDescriptor {
    const descriptor = this.of(type);
    if (this.#byType.has(type)) map.set(key, descriptor);
    return descriptor;
  }

  #resolve(type: AnyType): AnyDescriptor {
    const identifier = this.family.of(type);
    const binding = this.#scope?.visible(identifier)[0];
    let descriptor;
    try {
      descriptor = this.#context.get<AnyDescriptor | undefined>(identifier);
    } catch (cause) {
      throw this.#explain(type, cause);
    }
    if (descriptor?.type !== type) return checked(descriptor, { type, label: this.#label(type) });
    // A transient binding must be asked again, and so must one that the build itself replaced.
    const lasting = cellOf(binding) ?? binding?.scope === 'Singleton';
    if (lasting && binding === this.#scope?.visible(identifier)[0]) {
      this.#byType.set(type, descriptor);
    }
    return descriptor;
  }

  /** The nearest scope that the library knows, which is the registry's own if it has one. */
  #home(): Scope | undefined {
    return this.#scope ?? this.#context.get<Mark>(MARK, { optional: true })?.scope;
  }

  #rosters(): Roster[] {
    return (this.#home()?.chain() ?? []).map((scope) => scope.roster(this.family));
  }

  #isBound(type: AnyType): boolean {
    const identifier = this.family.of(type);
    if (this.#home()?.visible(identifier).length) return true;
    if (this.#scope) return false;
    // Only a plain binding in a child is left, and resolving it is the one way to see it.
    // Not with `optional`: Inversify's plan for that goes stale when a descendant unbinds.
    try {
      this.#context.get(identifier);
      return true;
    } catch (cause) {
      return !reasonOf(cause).startsWith(`No bindings found for service: "${String(identifier)}`);
    }
  }

  #typeNamed(name: unknown, rosters: Roster[]): AnyType | undefined {
    for (const { byName } of rosters) {
      const type = byName.get(name as string)?.type;
      if (type && this.#isBound(type)) return type;
    }
    return undefined;
  }

  /** The nearest member for a class, unless it is unbound or a nearer one took its name. */
  #member(type: AnyType, rosters = this.#rosters()): Member | undefined {
    const member = rosters.find(({ byType }) => byType.has(type))?.byType.get(type);
    return member && this.#typeNamed(member.name, rosters) === type ? member : undefined;
  }

  #nameOf(type: AnyType): string {
    const name = this.#member(type)?.name;
    if (name === undefined) {
      if (!this.#isBound(type)) throw this.#explain(type);
      throw new CompanionError(
        'UNNAMED_CLASS',
        `${this.#label(type)} has a descriptor but no name. Bind it in a set to name it.`,
        { family: this.family.label, type },
      );
    }
    if (this.#scope) this.#names.set(type, name);
    return name;
  }

  #classOf(subject: unknown, caller: string): AnyType {
    return typeof subject === 'object' && subject
      ? this.#classOfInstance(subject, caller)
      : requireClass(subject, caller);
  }

  #classOfInstance(value: unknown, caller: string): AnyType {
    const type = this.#classWith(Object.getPrototypeOf(value));
    if (type && typeof value !== 'function') return type;
    throw invalid(caller, 'an instance of a class', value);
  }

  #classWith(prototype: unknown): AnyType | undefined {
    const claimed = (prototype as object | null)?.constructor;
    if (isClass(claimed) && claimed.prototype === prototype) return claimed;
    // An old-style class may have replaced its prototype and lost the link back.
    return this.entries().find(({ type }) => type.prototype === prototype)?.type;
  }

  /** The class itself or its nearest ancestor that has a descriptor. */
  #described(type: AnyType): AnyType | undefined {
    const ancestors = lineage(type.prototype).map((prototype) => this.#classWith(prototype));
    return [type, ...ancestors].find((candidate) => candidate && this.#isBound(candidate));
  }

  #label(type: AnyType): string {
    return this.#member(type)?.label ?? (this.family.of(type).description as string);
  }

  #explain(type: AnyType, cause?: unknown): CompanionError {
    const family = this.family.label;
    if (this.#isBound(type)) {
      const member = this.#label(type);
      if (!reasonOf(cause).startsWith('Unexpected asynchronous')) return buildError(member, cause);
      return new CompanionError(
        'NOT_STARTED',
        `${member} is built asynchronously and is not ready. Call \`await start(container)\` first, ` +
          'or list it as a dependency of the descriptor that needs it.',
        { family, member, type },
      );
    }
    const ancestor = this.#described(type);
    const name = show(type);
    const parent = ancestor && show(ancestor);
    const key = name.slice(0, 1).toLowerCase() + name.slice(1);
    const relation = Object.getPrototypeOf(type) === ancestor ? 'parent' : 'ancestor';
    return new CompanionError(
      'NO_DESCRIPTOR',
      `No descriptor for ${name} in family "${family}".` +
        (parent ? ` Its ${relation} ${parent} has one.` : '') +
        `\nAdd \`${key}: [${name}, ${name}Descriptor]\` to the set` +
        (parent ? `, or call nearest(${name}) to use ${parent}'s.` : '.'),
      { family, type, ancestor },
    );
  }

  #unknown(name: unknown): never {
    if (typeof name !== 'string') throw invalid('named()', 'a string', name);
    const family = this.family.label;
    const known = this.entries().map((entry) => entry.name);
    const suggestion = suggest(name, known);
    throw new CompanionError(
      'UNKNOWN_NAME',
      `No member named ${show(name)} in family "${family}".` +
        (suggestion === undefined ? '' : ` Did you mean ${show(suggestion)}?`) +
        `\nKnown names: ${showSome(known) || 'none'}. To allow a miss, call tryNamed().`,
      { family, known, suggestion },
    );
  }
}
