// Tracks which task is running, so that a request which closes a cycle can be detected.
import { isThenable } from '@inversify-companion/adapter';
import type { Task } from '../graph/tasks.js';

interface Storage {
  getStore(): Task | undefined;
  run<T>(task: Task, action: () => T): T;
  disable(): void;
}

interface Host {
  readonly process?: {
    getBuiltinModule?(name: string): { AsyncLocalStorage: new () => Storage } | undefined;
  };
}

/** The task whose code is running now. Between calls into the library there is none. */
let running: Task | undefined;
let storage: Storage | undefined;
let users = 0;

/** The task that is running now, if any. A service that is resolved now is requested by that task. */
export function currentTask(): Task | undefined {
  return running ?? storage?.getStore();
}

/** Whether tasks are being followed past their `await`s. */
export function isTracing(): boolean {
  return storage !== undefined;
}

/**
 * Runs `action`, and records `task` as the requester of each service that it resolves. Inside `traced`, that
 * also holds after an `await`.
 */
export function runAs<T>(task: Task, action: () => T): T {
  const outer = running;
  running = task;
  try {
    return storage ? storage.run(task, action) : action();
  } finally {
    running = outer;
  }
}

/**
 * Runs `action` with tasks tracked across `await`, where the platform has `AsyncLocalStorage`. Without that,
 * a build that asks for another descriptor after an `await` could close a cycle undetected, and hang.
 */
export function traced<T>(action: () => T): T {
  if (users++ === 0) {
    const hooks = (globalThis as Host).process?.getBuiltinModule?.('node:async_hooks');
    storage = hooks && new hooks.AsyncLocalStorage();
  }
  let result: T | undefined;
  try {
    result = action();
    return result;
  } finally {
    if (isThenable(result)) result.then(endTracing, endTracing);
    else endTracing();
  }
}

function endTracing(): void {
  if (--users > 0) return;
  try {
    // In Node it slows every promise in the process for as long as it is on.
    storage?.disable();
  } catch {
    // Cloudflare Workers have no `disable`, and no such cost.
  }
  storage = undefined;
}
