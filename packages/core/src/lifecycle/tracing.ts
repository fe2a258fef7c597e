import { setTracer, type Step, type Tracer } from './build.js';

type Storage = Tracer & { run(step: Step, action: () => unknown): unknown; disable(): void };

interface Host {
  readonly process?: {
    getBuiltinModule?(name: string): { AsyncLocalStorage: new () => Storage } | undefined;
  };
}

let storage: Storage | undefined;
let users = 0;

/**
 * A build that asks for another descriptor after an `await` could close a cycle unseen, and hang.
 * Where the platform has `AsyncLocalStorage`, this follows builds that far while `action` runs.
 * It is switched off afterwards, because it slows every promise in the process.
 */
export async function traced<T>(action: () => Promise<T>): Promise<T> {
  if (!users++) {
    const hooks = (globalThis as Host).process?.getBuiltinModule?.('node:async_hooks');
    setTracer((storage = hooks && new hooks.AsyncLocalStorage()));
  }
  try {
    return await action();
  } finally {
    if (!--users) {
      storage?.disable();
      setTracer((storage = undefined));
    }
  }
}

/** Attributes to `step` all that `action` asks for, now or later. */
export function trace(step: Step, action: () => unknown): unknown {
  return storage ? storage.run(step, action) : action();
}
