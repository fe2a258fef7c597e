import {
  acceptsDefault,
  type Binder,
  type Binding,
  type BindingId,
  bindRecipe,
  type Request,
  resetWhenConstrained,
} from '@inversify-companion/adapter';
import { Cell, cellOf } from '../building/cell.js';
import type { AnyType } from '../reflection/type.js';
import type { AnyFamily } from '../model/family.js';
import type { MemberTable } from '../model/member-table.js';
import type { Recipe } from '../model/sources.js';
import { bindCell, unbindCell } from '../binding/bind-cell.js';
import { propertiesOf } from '../reflection/inheritance.js';
import { forgetCached } from '../state/caches.js';
import { boundSets } from '../state/member-tables.js';
import { type ContainerState, type Watcher, watchers } from '../state/container-state.js';
import { isExplicit, mendForwarders } from './forwarding.js';
import { lazily, type Lifetime, serviceBehind } from './scoped.js';

/** What the library bound one service for. If any of this changes, the service is bound again. */
interface BoundService {
  readonly type: AnyType;
  /** The binding of its descriptor. */
  readonly descriptor: BindingId;
  readonly lifetime: Lifetime;
}

/** One call of `bindGeneric`. */
interface GenericCall {
  readonly state: ContainerState;
  readonly lifetime: Lifetime;
}

/** Keeps the services of one open generic in step with its family's members, in every container. */
export class GenericServices {
  readonly #calls = new WeakMap<Watcher, GenericCall>();
  /**
   * For each container, the classes that get a service there. Each is listed under its service's and its
   * descriptor's identifier.
   */
  readonly #covered = new WeakMap<ContainerState, Map<unknown, AnyType>>();
  readonly #served = new WeakMap<object, BoundService>();

  constructor(
    private readonly family: AnyFamily,
    private readonly implementation: AnyType,
    private readonly identify: (type: AnyType) => symbol,
    private readonly recipeFor: (type: AnyType, label: string) => Recipe,
  ) {}

  bind(binder: Binder, call: GenericCall): void {
    const watcher: Watcher = {
      changed: (state, binding) => this.#changed(state, binding),
      dependentBindings: (state, leaving) => this.#dependentBindings(state, leaving),
    };
    this.#calls.set(watcher, call);
    call.state.exposeToChildren();
    watchers.add(binder, watcher);
  }

  #changed(state: ContainerState, changed: Binding | undefined): void {
    const covered = this.#covered.get(state) ?? new Map<unknown, AnyType>();
    this.#covered.set(state, covered);
    for (const type of this.#affected(state, covered, changed)) {
      const isCovered = this.#covers(state, type);
      for (const identifier of [this.identify(type), this.family.of(type)]) {
        if (isCovered) covered.set(identifier, type);
        else covered.delete(identifier);
      }
      // The user has just bound this service in an ancestor. A `whenNamed` may still follow, so look again if
      // it does.
      const isExplicitAbove =
        changed?.serviceIdentifier === this.identify(type) &&
        isExplicit(changed) &&
        !state.adapter.hasOwnBinding(changed);
      if (isExplicitAbove) resetWhenConstrained(changed, state.adapter);
      this.#reconcile(state, type, isCovered);
    }
  }

  #dependentBindings(state: ContainerState, leaving: readonly Binding[]): Binding[] {
    const covered = this.#covered.get(state) ?? new Map<unknown, AnyType>();
    const ids = new Set<unknown>(leaving.map(({ id }) => id));
    const gone = new Set(leaving.flatMap((binding) => watchers.in(binding) ?? []));
    const types = new Set(
      leaving.flatMap((binding) => [...this.#affected(state, covered, binding)]),
    );
    return [...types].flatMap((type) =>
      state.adapter.ownBindings(this.identify(type)).filter((binding) => {
        const served = this.#servedBy(binding);
        return served && (ids.has(served.descriptor) || !this.#covers(state, type, gone));
      }),
    );
  }

  /** Whether a class would still be covered without the watchers that are `gone`. */
  #covers(state: ContainerState, type: AnyType, gone?: ReadonlySet<Watcher>): boolean {
    return this.#tables(state, gone).some((table) => table.of(type));
  }

  /** The classes whose services a change may concern. */
  #affected(
    state: ContainerState,
    covered: Map<unknown, AnyType>,
    changed?: Binding,
  ): Iterable<AnyType> {
    if (!changed || watchers.in(changed)) {
      const members = this.#tables(state).flatMap((table) => table.members());
      // A restore may bring back the service of a member that an ancestor has lost since.
      const own = changed ? [] : state.adapter.allOwnBindings();
      const restored = own.flatMap((each) => this.#servedBy(each)?.type ?? []);
      return new Set([...covered.values(), ...restored, ...members.map(({ type }) => type)]);
    }
    const set = boundSets.in(changed);
    if (set) return set.family === this.family ? set.members.map(({ type }) => type) : [];
    const type = covered.get(changed.serviceIdentifier);
    return type ? [type] : [];
  }

  /**
   * The members that get a service in this container. Where `bindGeneric` was called, those are all that it
   * can see. In a descendant, they are only its own.
   */
  #tables(state: ContainerState, gone?: ReadonlySet<Watcher>): MemberTable[] {
    const calls = this.#callsFor(state, gone);
    if (!calls.length) return [];
    const isBoundHere = calls.some((call) => call.state === state);
    return (isBoundHere ? state.chain() : [state]).map((link) => link.tables.of(this.family));
  }

  /** The nearest container's first. */
  #callsFor(state: ContainerState, gone?: ReadonlySet<Watcher>): GenericCall[] {
    return watchers
      .chained(state.adapter)
      .filter((watcher) => !gone?.has(watcher))
      .flatMap((watcher) => this.#calls.get(watcher) ?? []);
  }

  /** The scope that was given to the last `bindGeneric` in the nearest container that has one. */
  #lifetimeIn(state: ContainerState): Lifetime {
    const calls = this.#callsFor(state);
    return calls.findLast((call) => call.state === calls[0]?.state)?.lifetime ?? 'Singleton';
  }

  #servedBy(binding: Binding): BoundService | undefined {
    return this.#served.get(serviceBehind(binding) as object);
  }

  /**
   * Makes one change towards the bindings that this class should have. That change notifies the watcher,
   * which calls this again.
   */
  #reconcile(state: ContainerState, type: AnyType, isCovered: boolean): void {
    const { adapter } = state;
    const identifier = this.identify(type);
    const own = adapter.ownBindings(identifier);
    const explicitAbove = adapter.chainedBindings(identifier).slice(own.length).filter(isExplicit);
    const isNeeded = isCovered && !explicitAbove.some(acceptsDefault);
    const descriptor = isNeeded ? adapter.visibleBindings(this.family.of(type))[0]?.id : undefined;
    const lifetime = this.#lifetimeIn(state);

    const service = own.find(serviceBehind);
    const served = service && this.#servedBy(service);
    if (service && (served?.descriptor !== descriptor || served?.lifetime !== lifetime)) {
      // A service never outlives its descriptor's binding.
      if (cellOf(service)) unbindCell(state, service);
      else void adapter.unbind(service);
      return;
    }
    if (mendForwarders(adapter, identifier, descriptor === undefined ? [] : explicitAbove)) return;
    if (!service && descriptor !== undefined)
      this.#bindService(state, { type, descriptor, lifetime });
  }

  #bindService(state: ContainerState, served: BoundService): void {
    const identifier = this.identify(served.type);
    const label = identifier.description as string;
    const recipe = (): Recipe => this.recipeFor(served.type, label);
    const when = (request: Request): boolean =>
      !state.adapter
        .ownBindings(identifier)
        .some((other) => !serviceBehind(other) && other.isSatisfiedBy(request));
    if (served.lifetime === 'Singleton') {
      const cell = new Cell({ state, label, identifier, role: 'generic', recipe });
      this.#served.set(cell, served);
      bindCell(state.container, cell, { when });
    } else {
      const lazy = lazily(recipe);
      this.#served.set(lazy, served);
      const wasPlanned = bindRecipe(state.adapter, {
        identifier,
        scope: served.lifetime,
        recipe: lazy,
        hasOptionalProperty: [...propertiesOf(this.implementation).values()].some(
          (need) => need.optional,
        ),
        when,
      });
      if (wasPlanned) forgetCached(state.adapter);
    }
  }
}
