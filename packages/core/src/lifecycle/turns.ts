// Keeps one container's starts and stops in the order in which they were called.
import { asker, type Build, type Step } from './build.js';
import { ignore } from '@inversify-companion/adapter';
import type { Scope } from './scope.js';
import { trace } from './tracing.js';

const queues = /* @__PURE__ */ new WeakMap<Scope, Promise<unknown>>();

/** The steps that stand for a running disposer, with the scope that is waiting for each. */
const disposers = /* @__PURE__ */ new WeakMap<Step, Scope>();
/** The disposer that has not yet reached its first `await`, for platforms that cannot trace. */
let entered: Step | undefined;

/** Runs `action` after the earlier ones. A disposer goes at once, since they are waiting for it. */
export function inTurn<T>(scope: Scope, action: () => T | Promise<T>): Promise<T> {
  const caller = entered ?? asker();
  if (caller && disposers.get(caller) === scope) return Promise.resolve().then(action);
  const result = (queues.get(scope) ?? Promise.resolve()).then(action);
  queues.set(scope, result.then(ignore, ignore));
  return result;
}

export async function asDisposer(
  scope: Scope,
  label: string,
  action: () => unknown,
): Promise<void> {
  const step: Step = { label, waiters: new Set() };
  disposers.set(step, scope);
  let result;
  entered = step;
  try {
    result = trace(step, action);
  } finally {
    entered = undefined;
  }
  await Promise.resolve(result).finally(() => disposers.delete(step));
}

/** Builds that an aborted `start` gave up on, and who to wake when that happens. */
const abandoned = /* @__PURE__ */ new WeakSet<Build>();
const sleepers = /* @__PURE__ */ new WeakMap<Scope, () => void>();

export function abandonBuilds(scope: Scope): void {
  for (const build of scope.builds) abandoned.add(build);
  sleepers.get(scope)?.();
}

export function isAwaited(build: Build): boolean {
  return !build.madeFrom && !abandoned.has(build);
}

/** Resolves when these builds have settled, or when they are abandoned. */
export function untilSettled(scope: Scope, builds: readonly Build[]): Promise<void> {
  return new Promise<void>((resolve) => {
    sleepers.set(scope, resolve);
    void Promise.allSettled(builds.map(({ value }) => value)).then(() => resolve());
  });
}
