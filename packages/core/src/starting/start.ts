import type { AnyContainer, Binding } from '@inversify-companion/adapter';
import { showSome, summarise } from '@inversify-companion/errors';
import { managedStateOf } from '../state/managed.js';
import type { ContainerState } from '../state/container-state.js';
import { buildsOf } from '../building/builds.js';
import { StartupCheck } from './startup-check.js';
import { traced } from '../building/tracing.js';
import { enqueue } from '../building/queue.js';

/**
 * Builds every descriptor, so that all later look-ups are synchronous. Dependencies are built
 * first, and independent descriptors concurrently. It rejects with all the problems that `verify`
 * would find. If `signal` aborts first, it rejects immediately and names what was still pending.
 *
 * @example
 * ```ts
 * const container = new Container();
 * const slow = provide([], () => Promise.resolve({ type: URL, scheme: 'https' }));
 * const values = bindDescriptors(container, family('values').with({ url: [URL, slow] }));
 * await start(container, { signal: AbortSignal.timeout(5000) });
 * values.of(URL).scheme; // => 'https'
 * ```
 */
export async function start(
  container: AnyContainer,
  { signal }: { readonly signal?: AbortSignal | undefined } = {},
): Promise<void> {
  const state = managedStateOf(container, 'start()');
  const check = await runStartupCheck(state, signal);
  const problems = check.problems();
  const pending = check.pending();
  if (signal?.aborted && pending.length) {
    for (const link of state.chain()) for (const build of buildsOf(link).all()) build.stopWaiting();
    const heading = `Start was aborted while waiting for ${showSome(pending)}.`;
    throw summarise('START_ABORTED', heading, { problems, pending, cause: signal.reason });
  }
  if (problems.length) throw summarise('START_FAILED', 'The container cannot start:', { problems });
}

/**
 * Runs a `StartupCheck` after any earlier `start` or `stop`. The queue moves on once the builds have begun,
 * since `stop` waits for builds itself.
 */
export async function runStartupCheck(
  state: ContainerState,
  signal?: AbortSignal,
  failedBindings?: ReadonlySet<Binding>,
): Promise<StartupCheck> {
  let check: StartupCheck | undefined;
  const turn = enqueue(state, () => {
    if (signal?.aborted) return undefined;
    check = new StartupCheck(state, failedBindings);
    // Wrapped in an object, so that the queue does not wait for this promise.
    return { done: check.run() };
  });
  const done = turn.then((begun) => begun?.done);
  await traced(() => untilAborted(done, signal));
  return check ?? new StartupCheck(state);
}

function untilAborted(work: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  if (signal?.aborted) return Promise.resolve();
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', resolve, { once: true });
    work.finally(() => signal?.removeEventListener('abort', resolve)).then(resolve, reject);
  });
}
