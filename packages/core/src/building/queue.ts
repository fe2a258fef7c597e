// Keeps one container's starts and stops in the order in which they were called.
import { ignore } from '@inversify-companion/adapter';
import type { Task } from '../graph/tasks.js';
import type { Scope } from '../state/container-state.js';
import { asker, runAs } from './tracing.js';

const queues = /* @__PURE__ */ new WeakMap<Scope, Promise<unknown>>();

/** The clean-up methods that are running, with the scope that is waiting for each. */
const cleanUps = /* @__PURE__ */ new WeakMap<Task, Scope>();

/** Runs `action` after the earlier ones. A clean-up's call goes at once, since they wait for it. */
export function inTurn<T>(scope: Scope, action: () => T | Promise<T>): Promise<T> {
  if (isCalledByCleanUp(scope)) return Promise.resolve().then(action);
  const result = (queues.get(scope) ?? Promise.resolve()).then(action);
  queues.set(scope, result.then(ignore, ignore));
  return result;
}

export function isCalledByCleanUp(scope: Scope): boolean {
  const caller = asker();
  return caller !== undefined && cleanUps.get(caller) === scope;
}

/** Runs one clean-up method, and yields its result to be waited for. */
export function* asCleanUp(scope: Scope, label: string, action: () => unknown): Generator {
  const task: Task = { label, waiters: new Set() };
  cleanUps.set(task, scope);
  try {
    yield runAs(task, action);
  } finally {
    cleanUps.delete(task);
  }
}
