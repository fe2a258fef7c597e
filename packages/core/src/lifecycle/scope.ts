import type { Container, ResolutionContext } from 'inversify';
import type { Build, Cell } from './build.js';
import type { AnyType } from '../model/descriptor.js';
import { invalid } from '@inversify-companion/errors';
import type { AnyFamily } from '../model/family.js';
import {
  type Binding,
  type Change,
  type Internals,
  internalsOf,
  type Listener,
} from '@inversify-companion/adapter';
import type { Member } from '../model/members.js';

// The library keeps its records as bindings, so that children inherit them and `snapshot`,
// `restore` and `unbindAll` treat them like everything else.

/** Holds a `Mark` in each container that has bound something. */
export const MARK: unique symbol = /* @__PURE__ */ Symbol();
/** Holds one `Bound` for each bound set. */
export const SETS: unique symbol = /* @__PURE__ */ Symbol();
/** Holds one `Follower` for each bound open generic. */
export const FOLLOWERS: unique symbol = /* @__PURE__ */ Symbol();

export interface Mark {
  readonly scope: Scope;
  /** The scope's clock when a build last began. A snapshot preserves it. */
  readonly time: number;
}

export interface Bound {
  readonly scope: Scope;
  readonly family: AnyFamily;
  readonly members: readonly Member[];
}

/** Told, in each scope that can see it, of a binding that came or went, or that anything may have. */
export type Follower = (scope: Scope, changed?: Binding) => void;

/** One container's own members of one family. A later member replaces an earlier one. */
export class Roster {
  readonly byName = new Map<string, Member>();
  readonly byType = new Map<AnyType, Member>();

  add(members: readonly Member[]): void {
    for (const member of members) {
      for (const name of member.names) this.byName.set(name, member);
      this.byType.delete(member.type);
      this.byType.set(member.type, member);
    }
  }
}

/** Keyed weakly, so a scope lives exactly as long as its container. */
const scopes = /* @__PURE__ */ new WeakMap<object, Scope>();

export function scopeOf(container: Container, subject: string): Scope {
  let scope = scopes.get(container);
  if (!scope) {
    if (typeof (container as Partial<Container> | null | undefined)?.register !== 'function') {
      throw invalid(subject, 'an Inversify Container', container);
    }
    scopes.set(container, (scope = new Scope(container)));
  }
  return scope;
}

/** The library's state for one container. It hears of every change to the bindings. */
export class Scope implements Listener {
  readonly internals: Internals;
  /** Each family's registry, which remembers its answers until told to forget. */
  readonly registries = new Map<AnyFamily, { forget(): void }>();
  /** Derived from the `SETS` bindings. */
  readonly rosters = new Map<AnyFamily, Roster>();
  /** Builds under way and done, the done ones in the order in which they finished. */
  readonly builds = new Set<Build>();
  readonly #contextId = Symbol();
  #clock = 0;

  constructor(readonly container: Container) {
    this.internals = internalsOf(container);
    this.internals.planResultCacheService.subscribe(this);
  }

  /** This container's own bindings of an identifier. */
  own(identifier: unknown): Binding[] {
    return [...(this.internals.bindingService.getNonParentBindings(identifier) ?? [])];
  }

  /** The bindings that `get` would choose from: its own, or else the nearest ancestor's. */
  visible(identifier: unknown): Binding[] {
    return [...(this.internals.bindingService.get(identifier) ?? [])];
  }

  /** The values bound here, then in each ancestor. Inversify's `getAll` can go stale on a child. */
  inherited<T>(identifier: symbol): T[] {
    return [...this.internals.bindingService.getChained(identifier)].map(({ value }) => value as T);
  }

  /** This scope and its ancestors that have bound something, nearest first. */
  chain(): Scope[] {
    return this.inherited<Mark>(MARK).map(({ scope }) => scope);
  }

  /** The sets bound in this container itself. */
  sets(): Bound[] {
    return this.own(SETS).map(({ value }) => value as Bound);
  }

  roster(family: AnyFamily): Roster {
    let roster = this.rosters.get(family);
    if (!roster) {
      this.rosters.set(family, (roster = new Roster()));
      for (const bound of this.sets()) if (bound.family === family) roster.add(bound.members);
    }
    return roster;
  }

  /** Puts this scope in the chain of its descendants. */
  mark(): void {
    if (this.own(MARK).length) return;
    this.container.bind(MARK).toConstantValue({ scope: this, time: this.#clock });
    this.container
      .bind(this.#contextId)
      .toDynamicValue((context) => context)
      .inTransientScope();
  }

  /** Whether a request came from this container itself rather than from a descendant. */
  owns(context: ResolutionContext): boolean {
    return context === this.container.get(this.#contextId);
  }

  /** Advances the clock, so that `restore` can tell which builds came after its snapshot. */
  tick(): number {
    const time = ++this.#clock;
    for (const binding of this.own(MARK)) binding.value = { scope: this, time };
    return time;
  }

  clearCache(): void {
    // As with Inversify's own singletons, a restore forgets what was built since the snapshot.
    const restored = (this.own(MARK)[0]?.value as Mark | undefined)?.time ?? 0;
    for (const build of this.builds) if (build.time > restored) build.retire();
    this.rosters.clear();
    this.invalidateServiceBinding({});
  }

  invalidateServiceBinding({ binding }: Partial<Change>): void {
    for (const registry of this.registries.values()) registry.forget();
    for (const follow of this.inherited<Follower>(FOLLOWERS)) follow(this, binding);
  }
}

/** The cell behind a binding, if the library made it. */
export function cellOf(binding: Binding | undefined): Cell | undefined {
  const value = binding?.value;
  return typeof value === 'function' ? (value as { cell?: Cell }).cell : undefined;
}
