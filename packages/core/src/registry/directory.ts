import type { Binding, Context } from '@inversify-companion/adapter';
import { nearestState, type ContainerState } from '../state/container-state.js';
import { constructorOf, isSameClass, prototypeChain } from '../reflection/classes.js';
import type { AnyType } from '../reflection/type.js';
import type { AnyFamily } from '../model/family.js';
import type { Member } from '../model/members.js';
import type { MemberTable } from '../model/member-table.js';

/**
 * Finds the members of a family that one container can see, by class or by name. It builds no descriptor, and
 * is valid until the bindings next change.
 */
export class Directory {
  readonly #state: ContainerState | undefined;
  readonly #child: Context | undefined;
  #tables: readonly MemberTable[] | undefined;

  /** It answers for the container of `state`, unless it is given the context of a descendant. */
  constructor(
    readonly family: AnyFamily,
    state: ContainerState,
    child?: Context,
  ) {
    this.#state = child ? nearestState(child) : state;
    this.#child = child;
  }

  /** The nearest container's first. */
  get tables(): readonly MemberTable[] {
    this.#tables ??= (this.#state?.chain() ?? []).map((state) => state.tables.of(this.family));
    return this.#tables;
  }

  /**
   * The binding of a class's descriptor. A binding in a descendant that is known only by its context cannot
   * be found.
   */
  bindingOf(type: AnyType): Binding | undefined {
    return this.#state?.adapter.defaultBinding(this.family.of(type));
  }

  isBound(type: AnyType): boolean {
    const identifier = this.family.of(type);
    if (this.#state?.adapter.visibleBindings(identifier).length) return true;
    return this.#child !== undefined && isResolvable(this.#child, identifier);
  }

  /** The class with this name or alias. */
  typeNamed(name: unknown): AnyType | undefined {
    for (const table of this.tables) {
      const type = table.named(name)?.type;
      if (type && this.isBound(type)) return type;
    }
    return undefined;
  }

  /** The nearest member for a class, unless it is unbound or a nearer one took its name. */
  memberOf(type: AnyType): Member | undefined {
    const member = this.tables.find((table) => table.of(type))?.of(type);
    return member && isSameClass(this.typeNamed(member.name), type) ? member : undefined;
  }

  /** The other names that lead to a class, also those that an overridden member had. */
  aliasesOf(type: AnyType): string[] {
    const names = new Set(this.tables.flatMap((table) => table.of(type)?.names ?? []));
    const name = this.memberOf(type)?.name;
    return [...names].filter((each) => each !== name && isSameClass(this.typeNamed(each), type));
  }

  /** Ancestors' members come first, and an override keeps the place of the member that it replaces. */
  members(): Member[] {
    const all = [...this.tables].reverse().flatMap((table) => table.members());
    return [...new Set(all.flatMap(({ type }) => this.memberOf(type) ?? []))];
  }

  /** `family.name`, or the identifier's description for a class that is in no set. */
  labelOf(type: AnyType): string {
    return this.memberOf(type)?.label ?? (this.family.of(type).description as string);
  }

  classWith(prototype: unknown): AnyType | undefined {
    const type = this.family.classWith(prototype) ?? constructorOf(prototype);
    // A member's class is named as its set gives it, which may be in a wrapper.
    return type && (this.tables.find((table) => table.of(type))?.of(type)?.type ?? type);
  }

  /** The class itself, or else its nearest ancestor, that has a descriptor. */
  nearestDescribed(type: AnyType): AnyType | undefined {
    const ancestors = prototypeChain(type.prototype).map((prototype) => this.classWith(prototype));
    return [type, ...ancestors].find((candidate) => candidate && this.isBound(candidate));
  }
}

/** Resolving is the one way to see a plain binding in a descendant. */
function isResolvable(context: Context, identifier: symbol): boolean {
  try {
    // Not `optional` at first: Inversify's plan for that goes stale when a descendant unbinds.
    context.get(identifier);
    return true;
  } catch {
    // Either nothing is bound, or what is bound fails. Only the second throws again.
  }
  try {
    return context.get(identifier, { optional: true }) !== undefined;
  } catch {
    return true;
  }
}
