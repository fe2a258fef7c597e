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

/** Called with a binding that was added or removed, or with nothing if any binding may have changed. */
type Listener = (changed?: Binding) => void;

/**
 * A listener that is bound in a container, and is called for that container and for each of its descendants.
 */
export interface Watcher {
  readonly changed: (state: ContainerState, changed?: Binding) => void;
  /** The bindings that this watcher made in the container, and will remove once `leaving` are gone. */
  readonly dependentBindings: (state: ContainerState, leaving: readonly Binding[]) => Binding[];
}

/**
 * Lets descendants find a container's state. A snapshot preserves `time`, which tells `restore` how far it
 * went back.
 */
interface StateRecord {
  readonly state: ContainerState;
  readonly time: number;
}

export const watchers = /* @__PURE__ */ new Records<Watcher>();
const stateRecords = /* @__PURE__ */ new Records<StateRecord>();
/** Every installed copy of the library binds its `ContainerState` class under this one identifier. */
const copies = /* @__PURE__ */ new Records<unknown>(
  /* @__PURE__ */ Symbol.for('inversify-companion/copy'),
);

/** Keyed weakly, so that a state lives exactly as long as its container. */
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

/** The state of the container that a request came from, or else of its nearest ancestor that has one. */
export function nearestState(context: Pick<ResolutionContext, 'get'>): ContainerState | undefined {
  return context.get<StateRecord>(stateRecords.identifier, { optional: true })?.state;
}

/**
 * The library's state for one container. It is notified of every change to that container's bindings, and its
 * ancestors'.
 */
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

  /** Adds a listener, and returns a function that removes it. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Makes this state known to the container's descendants. Call it before binding anything. */
  exposeToChildren(): void {
    if (stateRecords.own(this.adapter).length) return;
    stateRecords.add(this.container, { state: this, time: this.#clock });
    copies.add(this.container, ContainerState);
    this.container
      .bind(this.#contextId)
      .toDynamicValue((context) => context)
      .inTransientScope();
  }

  /** The states of this container and its ancestors that have called `exposeToChildren`, nearest first. */
  chain(): ContainerState[] {
    return stateRecords.chained(this.adapter).map(({ state }) => state);
  }

  /** Whether a second installed copy of the library has bound something here or above. */
  hasAnotherCopy(): boolean {
    return copies.chained(this.adapter).some((copy) => copy !== ContainerState);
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

  /**
   * After a `restore`, this gives the clock's reading at the snapshot, and after `unbindAll` it gives 0. It gives
   * nothing if neither has undone a tick.
   */
  restoredTime(): number | undefined {
    const time = stateRecords.own(this.adapter)[0]?.time ?? 0;
    return time < this.#clock ? time : undefined;
  }

  #changed(binding?: Binding): void {
    const set = boundSets.in(binding);
    if (binding) set?.tables.update(set, binding);
    else this.tables.refresh();
    // A watcher that has just been unbound is called once more, with no binding, so that it can clean up.
    const earlier = this.#watchers;
    for (const listener of [...this.#listeners]) listener(binding);
    this.#watchers = watchers.chained(this.adapter);
    if (!earlier.length && !this.#watchers.length) return;
    // A watcher reads the ancestors' member tables, and Inversify may notify a child before its parent.
    if (!binding) for (const link of this.chain()) if (link !== this) link.tables.refresh();
    const current = new Set(this.#watchers);
    for (const watcher of new Set([...earlier, ...current])) {
      watcher.changed(this, current.has(watcher) ? binding : undefined);
    }
  }
}
