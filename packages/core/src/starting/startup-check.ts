import { type Binding, isPerCaller, resolveNeeds } from '@inversify-companion/adapter';
import type { CompanionError } from '@inversify-companion/errors';
import type { ServiceIdentifier } from 'inversify';
import type { AnyFamily } from '../model/family.js';
import type { Member } from '../model/members.js';
import type { Creation } from '../model/sources.js';
import { forgetCached } from '../state/caches.js';
import { Records } from '../state/records.js';
import { boundSets } from '../state/member-tables.js';
import type { ContainerState } from '../state/container-state.js';
import { type Cell, cellOf } from '../building/cell.js';
import { problemsWithOptions } from './family-options.js';
import { buildFailed } from '../building/messages.js';
import { ReachableSingletons } from './reachable-singletons.js';
import { CellBuilder } from '../building/cell-builder.js';

/** An extra check for each member of a family, as `expectForEach` adds. */
interface MemberCheck {
  readonly family: AnyFamily;
  readonly problemsOf: (member: Member, state: ContainerState) => CompanionError[];
}

export const memberChecks = /* @__PURE__ */ new Records<MemberCheck>();

/**
 * The injected classes whose services have been checked before. A first check ends by clearing the cached
 * plans of the owner and all its children. This set keeps every later `start` of a child from doing that again.
 */
const checkedCreations = /* @__PURE__ */ new WeakSet<Creation>();

/** One thing to build: a member, or the service of an open generic. */
interface Item {
  readonly label: string;
  readonly family?: AnyFamily;
  /** The nearest member for the class, then those that it overrides. */
  readonly members: Member[];
  readonly problems: CompanionError[];
  isSettled?: boolean;
}

/**
 * Builds every descriptor that a container can see, and collects the problems. Both `start` and `verify` run
 * it.
 */
export class StartupCheck {
  readonly #items = new Map<ServiceIdentifier, Item>();
  /** The sources whose services have been tried. Two families may share one. */
  readonly #tried = new Set<Cell>();
  /** The containers in which Inversify has cached plans for this check. */
  readonly #plannedIn = new Set<ContainerState>();
  readonly #reachable = new Map<ContainerState, ReachableSingletons>();

  /**
   * Only `verify` with `all` passes `failedBindings`, after it has checked all services. Then this skips
   * those bindings, and the services of injected classes.
   */
  constructor(
    private readonly state: ContainerState,
    private readonly failedBindings?: ReadonlySet<Binding>,
  ) {
    const { adapter } = state;
    const bound = state
      .chain()
      .reverse()
      .flatMap((link) => boundSets.own(link.adapter));
    for (const { family, members } of bound) {
      for (const member of members) {
        const identifier = family.of(member.type);
        if (!adapter.visibleBindings(identifier).length) continue;
        const all = [member, ...(this.#items.get(identifier)?.members ?? [])];
        this.#items.set(identifier, { label: member.label, family, members: all, problems: [] });
      }
    }
    for (const identifier of adapter.identifiers()) {
      const cells = adapter.visibleBindings(identifier).map(cellOf);
      const service = cells.find((cell) => cell?.role === 'generic');
      if (service) this.#items.set(identifier, { label: service.label, members: [], problems: [] });
    }
  }

  async run(): Promise<void> {
    this.#runMemberChecks();
    const builder = new CellBuilder(this.state);
    const builds = [...this.#items].map(([id, item]) => this.#build(id, item, builder));
    // Clear the plans that this check made. Inversify would add a later binding to them before its scope or
    // constraint is set.
    for (const { adapter } of this.#plannedIn) forgetCached(adapter);
    await Promise.all(builds);
  }

  #runMemberChecks(): void {
    for (const check of memberChecks.chained(this.state.adapter)) {
      for (const { family, members, problems } of this.#items.values()) {
        const [member] = members;
        if (member && family === check.family)
          problems.push(...check.problemsOf(member, this.state));
      }
    }
  }

  async #build(identifier: ServiceIdentifier, item: Item, builder: CellBuilder): Promise<void> {
    const { family, members, problems } = item;
    try {
      const binding = this.state.adapter.defaultBinding(identifier);
      if (binding && this.failedBindings?.has(binding)) return;
      const cell = cellOf(binding);
      if (!cell?.build) this.#plannedIn.add(cell?.state ?? this.state);
      const build = cell && builder.build(cell);
      const services = build && cell.source ? this.#servicesOf(cell.source, builder) : [];
      problems.push(...builder.problems.splice(0));
      if (build ?? !cell) {
        const isShared = build && binding && !isPerCaller(binding);
        const descriptor = isShared ? build.value : this.state.container.getAsync(identifier);
        const [built] = await Promise.all([descriptor, ...services]);
        if (family) problems.push(...problemsWithOptions(built, family, members));
      }
    } catch (cause) {
      problems.push(buildFailed(item.label, cause));
    } finally {
      item.isSettled = true;
    }
  }

  /** Resolves the services of an injected class, each to a value or a promise. It creates no instance. */
  #servicesOf(source: Cell, builder: CellBuilder): unknown[] {
    const { label, state } = source;
    const { creation } = source.recipe;
    const areCheckedAlready = this.failedBindings !== undefined;
    if (!creation || areCheckedAlready || this.#tried.has(source)) return [];
    this.#tried.add(source);
    if (state === this.state || !checkedCreations.has(creation)) this.#plannedIn.add(state);
    checkedCreations.add(creation);
    if (creation.resolveIn === 'caller') {
      this.#plannedIn.add(this.state);
      return [state, this.state].flatMap((each) => this.#reachableIn(each).build(creation));
    }
    const { needs, requester } = creation;
    return builder.buildDependencies(label, state, creation)
      ? resolveNeeds(state.adapter, needs, requester)
      : [];
  }

  #reachableIn(state: ContainerState): ReachableSingletons {
    const reachable = this.#reachable.get(state) ?? new ReachableSingletons(state);
    this.#reachable.set(state, reachable);
    return reachable;
  }

  pending(): string[] {
    return [...this.#items.values()].filter((item) => !item.isSettled).map((item) => item.label);
  }

  problems(): CompanionError[] {
    const items = [...this.#items.values()];
    const places = new Map(items.map((item, index) => [item.label, index]));
    const placeOf = ({ member = '' }: CompanionError): number => places.get(member) ?? items.length;
    // Several descriptors can meet one fault, and each meets a cycle from its own side.
    const unique = new Map<string, CompanionError>();
    for (const problem of items.flatMap((item) => item.problems)) {
      const key = keyOf(problem);
      if (!unique.has(key)) unique.set(key, problem);
    }
    return [...unique.values()].sort((a, b) => placeOf(a) - placeOf(b));
  }
}

/**
 * Gives equal keys to the same problem. A missing dependency is compared by its path, since its message
 * depends on who asked.
 */
function keyOf({ code, path, message }: CompanionError): string {
  if (code === 'CYCLE') return [...new Set(path)].sort().join();
  return code === 'MISSING_DEPENDENCY' && path ? JSON.stringify(path) : message;
}
