// Runs one of the requests of `verify`, and gives its failure instead of throwing it.
import {
  type Adapter,
  type Binding,
  discard,
  ignore,
  isAsyncServiceError,
  isBuilt,
  isSingleton,
  isUnstartedSingleton,
  pendingOf,
} from '@inversify-companion/adapter';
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

export class RequestRunner {
  /** The singletons that were not built when they were last looked at. */
  readonly #unbuilt: Set<Binding>;
  readonly #awaited = new Set<Binding>();

  constructor(private readonly adapter: Adapter) {
    const bindings = adapter.allVisibleBindings();
    this.#unbuilt = new Set(bindings.filter((each) => isSingleton(each) && !isBuilt(each)));
  }

  /**
   * Runs a request, and runs it again if it failed only because an async singleton was not ready. A dynamic
   * value may call `get` for such a singleton, since the application awaits that one first.
   */
  async run(request: () => unknown): Promise<Failure | undefined> {
    let failure = await attempt(request);
    while (failure && this.#cameTooEarly(failure.cause) && (await this.#awaitSingletons()))
      failure = await attempt(request);
    return failure;
  }

  /** Whether an error, or one of its causes, says that a `get` or a `create` met a promise. */
  #cameTooEarly(error: unknown): boolean {
    const errors = new Set([error]);
    for (const each of errors) if (each instanceof Error) errors.add(each.cause);
    return [...errors].some(
      (each) =>
        isAsyncServiceError(this.adapter.container, each) ||
        (each instanceof CompanionError && each.code === 'NOT_STARTED'),
    );
  }

  /**
   * Waits for the singletons that are being built. It returns whether any singleton has begun since the last
   * time, as a quick one may be ready already.
   */
  async #awaitSingletons(): Promise<boolean> {
    const begun = [...this.#unbuilt].filter((binding) => !isUnstartedSingleton(binding));
    const known = this.#awaited.size;
    for (const binding of begun) {
      this.#awaited.add(binding);
      await pendingOf(binding)?.catch(async (cause: unknown) => {
        // Inversify caches a rejection for good. This one was caused only by the order of the requests that
        // `verify` made, so it is cleared.
        if (this.#cameTooEarly(cause)) await discard(this.adapter, binding);
      });
      if (isBuilt(binding)) this.#unbuilt.delete(binding);
    }
    return this.#awaited.size > known;
  }
}

/**
 * Runs a request, and marks every promise that it made as handled if it fails. When one dependency throws,
 * Inversify discards the promises of the earlier ones. If one of those were rejected too, Node would end the
 * process before `verify` could report either.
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
