import {
  acceptsDefault,
  type Binder,
  type Binding,
  type BindingId,
  forwarderOf,
  functionOf,
  type Request,
  resetWhenConstrained,
} from '@inversify-companion/adapter';
import { Cell, cellOf } from '../building/cell.js';
import type { AnyType } from '../model/descriptor.js';
import type { AnyFamily } from '../model/family.js';
import type { Roster } from '../model/roster.js';
import type { Recipe } from '../model/sources.js';
import { bindCell, unbindCell } from '../registry/bind-cell.js';
import { sets } from '../state/rosters.js';
import { type Scope, type Watcher, watchers } from '../state/scope.js';

/** For each service, the binding of the descriptor that it was made for. */
const served = /* @__PURE__ */ new WeakMap<Cell, BindingId>();
/** For each forwarding function, the ancestor's binding that it stands for. */
const forwarded = /* @__PURE__ */ new WeakMap<object, Binding>();

const forwardedBy = (binding: Binding): Binding | undefined =>
  forwarded.get(functionOf(binding) as object);
const isExplicit = (binding: Binding): boolean => !cellOf(binding) && !forwardedBy(binding);

/** Keeps the services of one open generic in step with its family's members, in every container. */
export class GenericServices {
  /** For each `bindGeneric`, the container that it was called for. */
  readonly #homes = new WeakMap<Watcher, Scope>();
  /** For each scope, the classes that it covers, by the identifiers of their service and descriptor. */
  readonly #covered = new WeakMap<Scope, Map<unknown, AnyType>>();

  constructor(
    private readonly family: AnyFamily,
    private readonly identify: (type: AnyType) => symbol,
    private readonly recipeFor: (type: AnyType, label: string) => Recipe,
  ) {}

  bind(binder: Binder, home: Scope): void {
    const watcher: Watcher = { changed: (scope, binding) => this.#changed(scope, binding) };
    this.#homes.set(watcher, home);
    home.announce();
    watchers.add(binder, watcher);
  }

  #changed(scope: Scope, changed: Binding | undefined): void {
    const covered = this.#covered.get(scope) ?? new Map<unknown, AnyType>();
    this.#covered.set(scope, covered);
    for (const type of this.#affected(scope, covered, changed)) {
      const isMember = this.#rosters(scope).some((roster) => roster.of(type));
      for (const identifier of [this.identify(type), this.family.of(type)]) {
        if (isMember) covered.set(identifier, type);
        else covered.delete(identifier);
      }
      const isAncestors =
        changed?.serviceIdentifier === this.identify(type) &&
        isExplicit(changed) &&
        !scope.adapter.holds(changed);
      if (isAncestors) resetWhenConstrained(changed, scope.adapter);
      this.#reconcile(scope, type, isMember);
    }
  }

  #affected(scope: Scope, covered: Map<unknown, AnyType>, changed?: Binding): Iterable<AnyType> {
    if (!changed || watchers.in(changed)) {
      const members = this.#rosters(scope).flatMap((roster) => roster.members());
      return new Set([...covered.values(), ...members.map(({ type }) => type)]);
    }
    const set = sets.in(changed);
    if (set) return set.family === this.family ? set.members.map(({ type }) => type) : [];
    const type = covered.get(changed.serviceIdentifier);
    return type ? [type] : [];
  }

  /** Where the generic was bound it covers all members, and in a descendant that one's own. */
  #rosters(scope: Scope, leaving: readonly Binding[] = []): Roster[] {
    const homes = watchers
      .inherited(scope.adapter)
      .filter((watcher) => !leaving.some((binding) => watchers.in(binding) === watcher))
      .flatMap((watcher) => this.#homes.get(watcher) ?? []);
    if (!homes.length) return [];
    return (homes.includes(scope) ? scope.chain() : [scope]).map((link) =>
      link.rosters.of(this.family),
    );
  }

  /** Makes one change towards what should be bound. Each change brings the watcher back here. */
  #reconcile(scope: Scope, type: AnyType, isMember: boolean): void {
    const { adapter } = scope;
    const identifier = this.identify(type);
    const own = adapter.own(identifier);
    // Any binding here hides those of the ancestors.
    const hidden = adapter.inherited(identifier).slice(own.length).filter(isExplicit);
    const [descriptor] = adapter.visible(this.family.of(type));
    const wanted = isMember && !hidden.some(acceptsDefault) ? descriptor?.id : undefined;

    const ours = own.find(cellOf);
    const cell = cellOf(ours);
    const toForward = wanted === undefined ? [] : hidden;
    const stale = own.find(
      (each) => forwardedBy(each) && !toForward.includes(forwardedBy(each) as Binding),
    );
    const unforwarded = toForward.find((each) => !own.map(forwardedBy).includes(each));

    // A service never outlives its descriptor's binding.
    if (ours && cell && served.get(cell) !== wanted) unbindCell(scope, ours);
    else if (stale) void adapter.unbind(stale);
    else if (unforwarded) this.#forward(scope, unforwarded);
    else if (!ours && wanted !== undefined) this.#bindService(scope, type, wanted);
  }

  #bindService(scope: Scope, type: AnyType, descriptor: BindingId): void {
    const identifier = this.identify(type);
    const label = identifier.description as string;
    const recipe = (): Recipe => this.recipeFor(type, label);
    const goesWith = (leaving: readonly Binding[]): boolean =>
      leaving.some(({ id }) => id === descriptor) ||
      !this.#rosters(scope, leaving).some((roster) => roster.of(type));
    const cell = new Cell({ scope, label, identifier, role: 'service', recipe, goesWith });
    served.set(cell, descriptor);
    bindCell(
      scope.container,
      cell,
      (request) =>
        !scope.adapter
          .own(identifier)
          .some((other) => !cellOf(other) && other.isSatisfiedBy(request)),
    );
  }

  /** Keeps an ancestor's explicit binding for a name or a tag within reach. */
  #forward(scope: Scope, binding: Binding): void {
    const resolve = forwarderOf(scope.adapter, binding);
    forwarded.set(resolve, binding);
    const { adapter, container } = scope;
    const identifier = binding.serviceIdentifier;
    const isOverridden = (request: Request): boolean =>
      adapter.own(identifier).some((own) => isExplicit(own) && own.isSatisfiedBy(request));
    adapter.bindFunction(
      container,
      identifier,
      resolve,
      (request) => binding.isSatisfiedBy(request) && !isOverridden(request),
    );
  }
}
