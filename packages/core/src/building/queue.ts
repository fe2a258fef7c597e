// Keeps one container's starts and stops in the order in which they were called.
import { ignore } from '@inversify-companion/adapter';
import type { Task } from '../graph/tasks.js';
import type { ContainerState } from '../state/container-state.js';
import { currentTask, runAs } from './tracing.js';

const queues = /* @__PURE__ */ new WeakMap<ContainerState, Promise<unknown>>();

/** The clean-up methods that are running, each with the container that waits for it. */
const cleanUps = /* @__PURE__ */ new WeakMap<Task, ContainerState>();

/**
 * Runs `action` after the container's earlier starts and stops. A call from a clean-up skips the queue, since
 * the queue is waiting for that clean-up.
 */
export function enqueue<T>(state: ContainerState, action: () => T | Promise<T>): Promise<T> {
  if (isCalledByCleanUp(state)) return Promise.resolve().then(action);
  const result = (queues.get(state) ?? Promise.resolve()).then(action);
  queues.set(state, result.then(ignore, ignore));
  return result;
}

export function isCalledByCleanUp(state: ContainerState): boolean {
  const task = currentTask();
  return task !== undefined && cleanUps.get(task) === state;
}

/** Runs one clean-up method, and yields its result to be waited for. */
export function* asCleanUp(state: ContainerState, label: string, action: () => unknown): Generator {
  const task: Task = { label, waiters: new Set() };
  cleanUps.set(task, state);
  try {
    yield runAs(task, action);
  } finally {
    cleanUps.delete(task);
  }
}
