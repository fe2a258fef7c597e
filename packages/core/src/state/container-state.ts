import {
  type Adapter,
  adapterOf,
  type Binding,
  replaceConstant,
} from '@inversify-companion/adapter';
import type { Container, ResolutionContext } from 'inversify';
import { announcedRemoval } from './removal-notices.js';
import { Records } from './records.js';
import { MemberTables, boundSets } from './member-tables.js';

/** Is told of a binding that came or went; with none, that anything may have. */
type Listener = (changed?: Binding) => void;

/** A listener for a container and for all its descendants, which is told which of them hears. */
export interface Watcher {
  readonly changed: (state: ContainerState, changed?: Binding) => void;
  /** Those of its own bindings in this scope that it will unbind once these have gone. */
  readonly dependentBindings: (state: ContainerState, leaving: readonly Binding[]) => Binding[];
}

/** Says that a container has a scope, and what its clock read. A snapshot preserves that time. */
interface StateRecord {
  readonly state: ContainerState;
  readonly time: number;
}

export const watchers = /* @__PURE__ */ new Records<Watcher>();
const stateRecords = /* @__PURE__ */ new Records<StateRecord>();
/** Every installed copy of the library files its `Scope` class under this one identifier. */
const copies = /* @__PURE__ */ new Records<unknown>(
  /* @__PURE__ */ Symbol.for('inversify-companion/copy'),
);

/** Keyed weakly, so a scope lives exactly as long as its container. */
const states = /* @__PURE__ */ new WeakMap<Adapter, ContainerState>();

/** `subject` names the caller, for the error if this is no container. */
export function stateOf(container: unknown, subject: string): ContainerState {
  const adapter = adapterOf(container, subject);
  let state = states.get(adapter);
  if (!state) {
    state = new ContainerState(adapter);
    states.set(adapter, state);
  }
  return state;
}

/** The scope of the container that a request came from, or else of its nearest ancestor with one. */
export function nearestState(context: Pick<ResolutionContext, 'get'>): ContainerState | undefined {
  return context.get<StateRecord>(stateRecords.identifier, { optional: true })?.state;
}

/** The library's state for one container. It hears of every change to the bindings. */
export class ContainerState {
  readonly container: Container;
  readonly tables: MemberTables;
  readonly #listeners = new Set<Listener>();
  readonly #contextId = Symbol('context');
  #watchers: readonly Watcher[] = [];
  #clock = 0;

  constructor(readonly adapter: Adapter) {
    this.container = adapter.container;
    this.tables = new MemberTables(adapter);
    adapter.listen((binding) => {
      adapter.reviewPlans(binding);
      const changes = binding ? [binding] : (announcedRemoval(adapter) ?? [undefined]);
      for (const each of changes) this.#changed(each);
    });
  }

  /** It returns a function that ends the listening. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Makes this scope known to its descendants. Call it before binding anything. */
  announce(): void {
    if (stateRecords.own(this.adapter).length) return;
    stateRecords.add(this.container, { state: this, time: this.#clock });
    copies.add(this.container, ContainerState);
    this.container
      .bind(this.#contextId)
      .toDynamicValue((context) => context)
      .inTransientScope();
  }

  /** This scope and its ancestors, as far as they are announced, nearest first. */
  chain(): ContainerState[] {
    return stateRecords.inherited(this.adapter).map(({ state }) => state);
  }

  /** Whether a second installed copy of the library has bound something here or above. */
  hasAnotherCopy(): boolean {
    return copies.inherited(this.adapter).some((copy) => copy !== ContainerState);
  }

  /** What Inversify hands to a handler or a dynamic value when this container itself is asked. */
  context(): ResolutionContext {
    return this.container.get(this.#contextId);
  }

  /** Advances the clock, so that `restore` can tell which builds came after its snapshot. */
  tick(): number {
    const time = ++this.#clock;
    for (const binding of this.adapter.ownBindings(stateRecords.identifier)) {
      replaceConstant(binding, { state: this, time });
    }
    return time;
  }

  /** What the clock read at the snapshot, if a `restore` or `unbindAll` has gone back since its last tick. */
  restoredTime(): number | undefined {
    const time = stateRecords.own(this.adapter)[0]?.time ?? 0;
    return time < this.#clock ? time : undefined;
  }

  #changed(binding?: Binding): void {
    const set = boundSets.in(binding);
    if (binding) set?.tables.update(set, binding);
    else this.tables.refresh();
    // A watcher that has gone is told that anything may have changed.
    const earlier = this.#watchers;
    for (const listener of [...this.#listeners]) listener(binding);
    this.#watchers = watchers.inherited(this.adapter);
    if (!earlier.length && !this.#watchers.length) return;
    // A watcher reads the ancestors' rosters at once, and they may not have heard yet.
    if (!binding) for (const link of this.chain()) if (link !== this) link.tables.refresh();
    const current = new Set(this.#watchers);
    for (const watcher of new Set([...earlier, ...current])) {
      watcher.changed(this, current.has(watcher) ? binding : undefined);
    }
  }
}
