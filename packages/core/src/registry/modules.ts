import {
  type AnyContainer,
  aroundUnload,
  type Binding,
  type Removal,
} from '@inversify-companion/adapter';
import type { Build } from '../building/build.js';
import { buildsOf } from '../building/builds.js';
import { type Cell, cellOf } from '../building/cell.js';
import type { Member } from '../model/members.js';
import { answerModules } from '../state/destination.js';
import { sets } from '../state/rosters.js';
import { type Scope, scopeOf } from '../state/scope.js';
import { release } from '../teardown/deactivation.js';
import { dispose, reportFailures } from '../teardown/stop.js';
import { unbindCell } from './bind-cell.js';
import { unsharedSources } from './source-bindings.js';
import { boundCells } from './unbinding.js';

const enabled = /* @__PURE__ */ new WeakSet<Scope>();

/**
 * Lets the modules that this container loads pass their options to `bindDescriptors`, `bindGeneric`
 * and `expectForEach`. The container owns what they bind. Unloading a module takes its members out,
 * and disposes of what they built.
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
  const scope = scopeOf(container, 'enableModules()');
  if (enabled.has(scope)) return;
  enabled.add(scope);
  answerModules(scope);
  aroundUnload(scope.adapter, (removal) =>
    removal.canWait ? unloadAndWait(scope, removal) : unloadAtOnce(scope, removal),
  );
}

// Both forms dispose twice. The first time, the module's ordinary services are still open for the
// descriptors that need them. The second is for whatever those services' own clean-ups looked up.

async function unloadAndWait(scope: Scope, removal: Removal): Promise<void> {
  const cells = cellsGoingWith(scope, removal.bindings);
  const isLeaving = ({ cell }: Build): boolean => cells.has(cell);
  const members = membersIn(removal.bindings);
  const disposed = cells.size ? await dispose(scope, isLeaving) : [];
  try {
    await removal.proceed();
  } catch (error) {
    // The module stays loaded, so the next `stop` reports these.
    for (const build of disposed) if (build.failures.length) build.cell.builds.keep(build);
    throw error;
  }
  dropSources(scope, members);
  if (cells.size) reportFailures([...disposed, ...(await dispose(scope, isLeaving))]);
}

function unloadAtOnce(scope: Scope, removal: Removal): void {
  const cells = cellsGoingWith(scope, removal.bindings);
  const members = membersIn(removal.bindings);
  const disposed = new Set<Build>();
  const disposeOfRest = (): void => {
    const builds = buildsOf(scope)
      .all()
      .filter((each) => cells.has(each.cell) && !disposed.has(each));
    for (const build of builds) disposed.add(build);
    release(scope, builds, 'disposal', false);
  };
  disposeOfRest();
  removal.proceed();
  dropSources(scope, members);
  disposeOfRest();
  reportFailures([...disposed]);
}

function membersIn(bindings: readonly Binding[]): Member[] {
  return bindings.flatMap((binding) => sets.in(binding)?.members ?? []);
}

/** The cells of a module's members, of the sources that only they use, and of their services. */
function cellsGoingWith(scope: Scope, leaving: readonly Binding[]): Set<Cell | undefined> {
  const leavingSets = new Set(leaving.map((binding) => sets.in(binding)));
  const staying = sets.own(scope.adapter).filter((set) => !leavingSets.has(set));
  const sources = unsharedSources(scope, membersIn(leaving), staying);
  const services = [...boundCells(scope)].filter((cell) => cell?.goesWith?.(leaving));
  return new Set([...[...leaving, ...sources].flatMap((each) => cellOf(each) ?? []), ...services]);
}

/** A source is bound in the container, not by the module, because two modules may share it. */
function dropSources(scope: Scope, members: readonly Member[]): void {
  for (const binding of unsharedSources(scope, members, sets.own(scope.adapter))) {
    unbindCell(scope, binding);
  }
}
