import {
  acceptsDefault,
  type Binder,
  type Binding,
  type BindingId,
  type Request,
  resetWhenConstrained,
} from '@inversify-companion/adapter';
import { Cell, cellOf } from '../building/cell.js';
import type { AnyType } from '../reflection/type.js';
import type { AnyFamily } from '../model/family.js';
import type { Roster } from '../model/roster.js';
import type { Recipe } from '../model/sources.js';
import { bindCell, unbindCell } from '../registry/bind-cell.js';
import { sets } from '../state/rosters.js';
import { type Scope, type Watcher, watchers } from '../state/scope.js';
import { isExplicit, mendForwarders } from './forwarding.js';

/** For each service, the binding of the descriptor that it was made for. */
const served = /* @__PURE__ */ new WeakMap<Cell, BindingId>();

/** Keeps the services of one open generic in step with its family's members, in every container. */
export class GenericServices {
  /** For each `bindGeneric`, the container that it was called for. */
  readonly #homes = new WeakMap<Watcher, Scope>();
  /** For each scope, the classes that it covers, by the identifiers of their service and descriptor. */
  readonly #covered = new WeakMap<Scope, Map<unknown, AnyType>>();

  /** The class of each service that it has bound. */
  readonly #classes = new WeakMap<Cell, AnyType>();

  constructor(
    private readonly family: AnyFamily,
    private readonly identify: (type: AnyType) => symbol,
    private readonly recipeFor: (type: AnyType, label: string) => Recipe,
  ) {}

  bind(binder: Binder, home: Scope): void {
    const watcher: Watcher = {
      changed: (scope, binding) => this.#changed(scope, binding),
      followers: (scope, leaving) => this.#followers(scope, leaving),
    };
    this.#homes.set(watcher, home);
    home.announce();
    watchers.add(binder, watcher);
  }

  #changed(scope: Scope, changed: Binding | undefined): void {
    const covered = this.#covered.get(scope) ?? new Map<unknown, AnyType>();
    this.#covered.set(scope, covered);
    for (const type of this.#affected(scope, covered, changed)) {
      const isCovered = this.#covers(scope, type);
      for (const identifier of [this.identify(type), this.family.of(type)]) {
        if (isCovered) covered.set(identifier, type);
        else covered.delete(identifier);
      }
      // What an ancestor has just bound for this service may yet turn out to be for a name alone.
      const isExplicitAbove =
        changed?.serviceIdentifier === this.identify(type) &&
        isExplicit(changed) &&
        !scope.adapter.holds(changed);
      if (isExplicitAbove) resetWhenConstrained(changed, scope.adapter);
      this.#reconcile(scope, type, isCovered);
    }
  }

  #followers(scope: Scope, leaving: readonly Binding[]): Binding[] {
    const covered = this.#covered.get(scope) ?? new Map<unknown, AnyType>();
    const ids = new Set<unknown>(leaving.map(({ id }) => id));
    const gone = new Set(leaving.flatMap((binding) => watchers.in(binding) ?? []));
    const types = new Set(
      leaving.flatMap((binding) => [...this.#affected(scope, covered, binding)]),
    );
    return [...types].flatMap((type) =>
      scope.adapter.own(this.identify(type)).filter((binding) => {
        const cell = cellOf(binding);
        return cell && (ids.has(served.get(cell)) || !this.#covers(scope, type, gone));
      }),
    );
  }

  /** Whether a class would still be covered without the watchers that are `gone`. */
  #covers(scope: Scope, type: AnyType, gone?: ReadonlySet<Watcher>): boolean {
    return this.#rosters(scope, gone).some((roster) => roster.of(type));
  }

  /** The classes whose services a change may concern. */
  #affected(scope: Scope, covered: Map<unknown, AnyType>, changed?: Binding): Iterable<AnyType> {
    if (!changed || watchers.in(changed)) {
      const members = this.#rosters(scope).flatMap((roster) => roster.members());
      // A restore may bring back the service of a member that an ancestor has lost since.
      const cells = changed ? [] : scope.adapter.allOwn().flatMap((each) => cellOf(each) ?? []);
      const restored = cells.flatMap((cell) => this.#classes.get(cell) ?? []);
      return new Set([...covered.values(), ...restored, ...members.map(({ type }) => type)]);
    }
    const set = sets.in(changed);
    if (set) return set.family === this.family ? set.members.map(({ type }) => type) : [];
    const type = covered.get(changed.serviceIdentifier);
    return type ? [type] : [];
  }

  /** Where the generic was bound it covers all members, and in a descendant that one's own. */
  #rosters(scope: Scope, gone?: ReadonlySet<Watcher>): Roster[] {
    const homes = watchers
      .inherited(scope.adapter)
      .filter((watcher) => !gone?.has(watcher))
      .flatMap((watcher) => this.#homes.get(watcher) ?? []);
    if (!homes.length) return [];
    return (homes.includes(scope) ? scope.chain() : [scope]).map((link) =>
      link.rosters.of(this.family),
    );
  }

  /** Makes one change towards what should be bound. Each change brings the watcher back here. */
  #reconcile(scope: Scope, type: AnyType, isCovered: boolean): void {
    const { adapter } = scope;
    const identifier = this.identify(type);
    const own = adapter.own(identifier);
    const explicitAbove = adapter.inherited(identifier).slice(own.length).filter(isExplicit);
    const isNeeded = isCovered && !explicitAbove.some(acceptsDefault);
    const descriptor = isNeeded ? adapter.visible(this.family.of(type))[0]?.id : undefined;

    const service = own.find(cellOf);
    if (service && served.get(cellOf(service) as Cell) !== descriptor) {
      // A service never outlives its descriptor's binding.
      unbindCell(scope, service);
      return;
    }
    if (mendForwarders(adapter, identifier, descriptor === undefined ? [] : explicitAbove)) return;
    if (!service && descriptor !== undefined) this.#bindService(scope, type, descriptor);
  }

  #bindService(scope: Scope, type: AnyType, descriptor: BindingId): void {
    const identifier = this.identify(type);
    const label = identifier.description as string;
    const recipe = (): Recipe => this.recipeFor(type, label);
    const cell = new Cell({ scope, label, identifier, role: 'service', recipe });
    served.set(cell, descriptor);
    this.#classes.set(cell, type);
    const isUsers = (request: Request): boolean =>
      scope.adapter.own(identifier).some((other) => !cellOf(other) && other.isSatisfiedBy(request));
    bindCell(scope.container, cell, (request) => !isUsers(request));
  }
}
