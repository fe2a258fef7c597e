import {
  type AnyContainer,
  aroundUnload,
  type Binding,
  ignore,
  moduleOf,
  type Removal,
} from '@inversify-companion/adapter';
import type { Build } from '../building/build.js';
import { buildsOf } from '../building/builds.js';
import { type Cell, cellOf } from '../building/cell.js';
import type { Member } from '../model/members.js';
import { answerModules } from '../state/destination.js';
import { announceRemoval } from '../state/removal-notices.js';
import { boundSets } from '../state/member-tables.js';
import { type ContainerState, stateOf, watchers } from '../state/container-state.js';
import { cleanUpAndEmpty } from '../teardown/deactivation.js';
import { dispose, reportFailures } from '../teardown/stop.js';
import { unbindCell } from './bind-cell.js';
import { unsharedSources } from './source-bindings.js';

const enabled = /* @__PURE__ */ new WeakSet<ContainerState>();

/**
 * Lets the modules that this container loads pass their options to `bindDescriptors`, `bindGeneric`
 * and `expectForEach`. Their descriptors get this container's services. Unloading a module removes
 * its members, and disposes of their descriptors.
 *
 * @example
 * ```ts
 * const Values = family('values');
 * const dates = new ContainerModule((options) => {
 *   bindDescriptors(options, Values.with({ date: [Date, { type: Date }] }));
 * });
 *
 * const container = new Container();
 * enableModules(container);
 * container.load(dates);
 * container.get(Values.registry).has(Date); // => true
 * await container.unloadAsync(dates);
 * container.get(Values.registry).has(Date); // => false
 * ```
 */
export function enableModules(container: AnyContainer): void {
  const state = stateOf(container, 'enableModules()');
  if (enabled.has(state)) return;
  enabled.add(state);
  answerModules(state);
  aroundUnload(state.adapter, (removal) =>
    removal.canWait ? unloadAndWait(state, removal) : unloadAtOnce(state, removal),
  );
}

// Both forms dispose twice. The first time, the module's ordinary services are still open for the
// descriptors that need them. The second is for whatever those services' own clean-ups looked up.

async function unloadAndWait(state: ContainerState, removal: Removal): Promise<void> {
  const cells = cellsGoingWith(state, removal.bindings);
  const disposeOfRest = (): Promise<Build[]> => dispose(state, () => buildsOf(state).of(cells));
  const withdraw = announceUnload(state, removal.bindings);
  const disposed = cells.size ? await disposeOfRest() : [];
  try {
    await removal.proceed();
  } catch (error) {
    // The module stays loaded, so the next `stop` reports these.
    for (const build of disposed) if (build.failures.length) build.cell.builds.keep(build);
    throw error;
  } finally {
    withdraw();
  }
  dropSources(state, removal.bindings);
  if (cells.size) reportFailures([...disposed, ...(await disposeOfRest())]);
}

function unloadAtOnce(state: ContainerState, removal: Removal): void {
  const cells = cellsGoingWith(state, removal.bindings);
  const disposed = new Set<Build>();
  const disposeOfRest = (): void => {
    const builds = buildsOf(state)
      .of(cells)
      .filter((build) => !disposed.has(build));
    for (const build of builds) disposed.add(build);
    cleanUpAndEmpty(state, builds, 'disposal', false);
  };
  const withdraw = announceUnload(state, removal.bindings);
  try {
    disposeOfRest();
    removal.proceed();
  } finally {
    withdraw();
  }
  dropSources(state, removal.bindings);
  disposeOfRest();
  reportFailures([...disposed]);
}

/**
 * Announces the bindings that the unloading will remove. The notice is withdrawn if a module that is still
 * loading adds another.
 */
function announceUnload(state: ContainerState, leaving: readonly Binding[]): () => void {
  if (!leaving.length) return ignore;
  const withdraw = announceRemoval(state.adapter, leaving);
  const known = new Set(leaving);
  const stopListening = state.listen((binding) => {
    if (binding && moduleOf(binding) !== undefined && !known.has(binding)) withdraw();
  });
  return () => {
    stopListening();
    withdraw();
  };
}

function membersIn(bindings: readonly Binding[]): Member[] {
  return bindings.flatMap((binding) => boundSets.in(binding)?.members ?? []);
}

/** The cells of a module's members, of the sources that only they use, and of their services. */
function cellsGoingWith(state: ContainerState, leaving: readonly Binding[]): Set<Cell> {
  const sources = unsharedSources(state, membersIn(leaving), new Set(leaving));
  const services = watchers
    .chained(state.adapter)
    .flatMap(({ dependentBindings }) => dependentBindings(state, leaving));
  return new Set([...leaving, ...sources, ...services].flatMap((each) => cellOf(each) ?? []));
}

/** A source is bound in the container, not by the module, because two modules may share it. */
function dropSources(state: ContainerState, gone: readonly Binding[]): void {
  for (const binding of unsharedSources(state, membersIn(gone))) unbindCell(state, binding);
}
