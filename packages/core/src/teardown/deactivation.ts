// Cleans up after a cell when the user unbinds it, as Inversify does for its own singletons.
import { aroundUnbind, type Binding } from '@inversify-companion/adapter';
import type { Build } from '../building/build.js';
import { cellOf } from '../building/cell.js';
import type { CleanUpKind } from '../building/clean-up-methods.js';
import { currentTask, traced } from '../building/tracing.js';
import { andThen, eagerly } from '../recipes/eagerly.js';
import type { ContainerState } from '../state/container-state.js';
import { cleanUpAll, lastFirst, noteDeactivations } from './clean-up.js';

/** For each container whose unbinding is watched, the clean-ups that are still running. */
const underWay = /* @__PURE__ */ new WeakMap<ContainerState, Set<Promise<unknown>>>();

export function watchUnbinding(state: ContainerState): void {
  if (underWay.has(state)) return;
  underWay.set(state, new Set());
  const { adapter } = state;
  aroundUnbind(adapter, ({ bindings, canWait, proceed }) =>
    andThen(
      cleanUpAndEmpty(state, buildsBehind(state, bindings), 'deactivation', canWait),
      proceed,
    ),
  );
  // A module's `unbind` and `rebind` do not call the container's methods, so they can be handled only
  // afterwards.
  state.listen((binding) => {
    if (
      !binding ||
      !cellOf(binding)?.build ||
      adapter.isUnbinding ||
      adapter.hasOwnBinding(binding)
    )
      return;
    void cleanUpAndEmpty(state, buildsBehind(state, [binding]), 'deactivation', false);
  });
}

/** Resolves when the clean-ups that unbinding has begun so far are over. */
export function pendingCleanUps(state: ContainerState): Promise<unknown> {
  return Promise.all([...(underWay.get(state) ?? [])]);
}

/** The builds of these bindings' cells, and of the members that pass one of those on. */
function buildsBehind(state: ContainerState, bindings: readonly Binding[]): Build[] {
  const cells = bindings
    .flatMap((binding) => cellOf(binding) ?? [])
    .filter((cell) => cell.state === state);
  return [
    ...new Set(cells.flatMap(({ build, memberBuilds }) => [build ?? [], memberBuilds].flat())),
  ];
}

/**
 * Cleans up after builds, and empties their cells. It never throws: a failure is stored on the build, for the
 * next `stop` to report. It returns a promise only if `canWait` is true and a clean-up is async.
 */
export function cleanUpAndEmpty(
  state: ContainerState,
  builds: readonly Build[],
  kind: CleanUpKind,
  canWait: boolean,
): unknown {
  if (!builds.length) return undefined;
  builds.forEach(noteDeactivations);
  const run = (some: readonly Build[]): Promise<unknown> | undefined => {
    const result = traced(() => eagerly(cleanUpAll(some, kind)));
    if (result) track(state, result);
    return result;
  };
  const retire = (): void => {
    for (const build of builds) build.cell.builds.retire(build);
  };

  // A build that unbinds must not wait for itself.
  if (canWait && !currentTask()) return andThen(run(builds), retire);
  // With nobody to wait, each begins at once, so that a slow one does not hold up the others.
  for (const build of lastFirst(builds)) void run([build]);
  retire();
  return undefined;
}

function track(state: ContainerState, cleanUp: Promise<unknown>): void {
  const running = underWay.get(state);
  running?.add(cleanUp);
  void cleanUp.then(() => running?.delete(cleanUp));
}
