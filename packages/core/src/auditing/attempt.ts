// Runs one of the requests of `verify`, and gives its failure instead of throwing it.
import { type Adapter, ignore, isAsyncRefusal, pendingOf } from '@inversify-companion/adapter';
import { CompanionError } from '@inversify-companion/errors';

export interface Failure {
  readonly cause: unknown;
}

interface Host {
  readonly process?: {
    getBuiltinModule?(name: string): {
      promiseHooks: { onInit(hook: (promise: Promise<unknown>) => void): () => void };
    };
  };
}

export class Attempts {
  readonly #awaited = new Set<Promise<unknown>>();

  constructor(private readonly adapter: Adapter) {}

  /**
   * A function may `get` an async singleton, since the application awaits that one first. So a request
   * that met an unfinished singleton is made again.
   */
  async run(request: () => unknown): Promise<Failure | undefined> {
    let failure = await attempt(request);
    while (failure && this.#cameTooEarly(failure.cause) && (await this.#awaitSingletons()))
      failure = await attempt(request);
    return failure;
  }

  #cameTooEarly(error: unknown): boolean {
    const cause = error instanceof CompanionError ? error.cause : error;
    return isAsyncRefusal(this.adapter.container, cause);
  }

  /** Says whether there was any to wait for. */
  async #awaitSingletons(): Promise<boolean> {
    const pending = [...this.adapter.identifiers()]
      .flatMap((identifier) => this.adapter.visible(identifier))
      .flatMap((binding) => pendingOf(binding) ?? [])
      .filter((promise) => !this.#awaited.has(promise));
    for (const promise of pending) this.#awaited.add(promise);
    await Promise.allSettled(pending);
    return pending.length > 0;
  }
}

/**
 * When one dependency throws, Inversify drops the promises of those before it. If one of them is
 * rejected too, Node would end the process before `verify` could report either.
 */
async function attempt(request: () => unknown): Promise<Failure | undefined> {
  const promises: Promise<unknown>[] = [];
  try {
    await notingPromises(promises, request);
    return undefined;
  } catch (cause) {
    for (const promise of promises) promise.catch(ignore);
    return { cause };
  }
}

function notingPromises(promises: Promise<unknown>[], action: () => unknown): unknown {
  let end: (() => void) | undefined;
  try {
    const hooks = (globalThis as Host).process?.getBuiltinModule?.('node:v8').promiseHooks;
    end = hooks?.onInit((promise) => promises.push(promise));
  } catch {
    // This platform has the module, but no hooks.
  }
  try {
    return action();
  } finally {
    end?.();
  }
}
