import type { AnyContainer } from '@inversify-companion/adapter';
import { summarise } from '@inversify-companion/errors';
import type { Build } from '../building/build.js';
import { buildsOf } from '../building/builds.js';
import { traced } from '../building/tracing.js';
import { enqueue, isCalledByCleanUp } from '../building/queue.js';
import { eagerly } from '../recipes/eagerly.js';
import { managedStateOf } from '../state/managed.js';
import { forgetCached } from '../state/caches.js';
import type { ContainerState } from '../state/container-state.js';
import { cleanUp, lastFirst } from './clean-up.js';
import { pendingCleanUps } from './deactivation.js';

/**
 * Disposes of the descriptors that this container built, dependents first. For each, it runs
 * `onDeactivation` handlers and `@preDestroy`, and then `Symbol.asyncDispose` or `Symbol.dispose`.
 * It continues after a failure, and rejects with all failures at the end. The bindings stay, so the
 * container can be started again.
 *
 * @example
 * ```ts
 * const container = new Container();
 * await start(container);
 * await stop(container);
 * ```
 */
export async function stop(container: AnyContainer): Promise<void> {
  // The user disposes of a plain-object descriptor that is still bound.
  const isOurs = (build: Build): boolean =>
    build.cell.role !== 'ready' || build.cell.build !== build;
  const state = managedStateOf(container, 'stop()');
  const builds = buildsOf(state);
  const disposed = await dispose(state, () => builds.all().filter(isOurs));
  builds.stoppedAt = state.tick();
  reportFailures(disposed);
}

/**
 * Disposes of some builds, after the starts and stops that were called earlier. It
 * resolves to those builds, each with its failures.
 */
export function dispose(state: ContainerState, chosen: () => Build[]): Promise<Build[]> {
  const earlier = isCalledByCleanUp(state) ? undefined : pendingCleanUps(state);
  return enqueue(state, async () => {
    await earlier;
    return traced(() => disposeNow(state, chosen));
  });
}

/**
 * The builds that a disposal is already handling. A clean-up may begin a second disposal, which must skip
 * them.
 */
const claimed = /* @__PURE__ */ new WeakSet<Build>();

async function disposeNow(state: ContainerState, chosen: () => Build[]): Promise<Build[]> {
  const handled: Build[] = [];
  const left = (): Build[] => chosen().filter((build) => !claimed.has(build));

  // A clean-up may look up, and so build, another descriptor: go round until none is left.
  for (let builds = left(); builds.length; builds = left()) {
    if (builds.some(({ isPending }) => isPending)) {
      await Promise.all(builds.map((build) => build.untilSettled()));
      continue;
    }
    for (const build of lastFirst(builds)) {
      if (claimed.has(build)) continue;
      claimed.add(build);
      handled.push(build);
      // An abandoned build must not start on dependencies that are disposed of.
      build.cancel();
      await eagerly(cleanUp(build, 'disposal'));
    }
  }

  // Only now, so that no clean-up rebuilds a descriptor that is already disposed of.
  for (const build of handled) build.cell.builds.forget(build);
  if (handled.length) forgetCached(state.adapter);
  return handled;
}

/** Throws if any clean-up of these builds has failed. */
export function reportFailures(builds: readonly Build[]): void {
  const problems = builds.flatMap(({ failures }) => failures.splice(0));
  if (!problems.length) return;
  const heading = 'Every clean-up was run, but these failed:';
  throw summarise('STOP_FAILED', heading, { problems });
}
