// Runs one of the requests of `verify`, and gives its failure instead of throwing it.
import {
  type Adapter,
  type Binding,
  discard,
  ignore,
  isAsyncServiceError,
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
  readonly #awaited = new Set<Binding>();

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
    return isAsyncServiceError(this.adapter.container, cause);
  }

  /** Says whether another attempt could go better. */
  async #awaitSingletons(): Promise<boolean> {
    const bindings = [...this.adapter.identifiers()].flatMap((each) =>
      this.adapter.visibleBindings(each),
    );
    const pending = bindings.filter((binding) => pendingOf(binding) !== undefined);
    const known = this.#awaited.size;
    for (const binding of pending) {
      this.#awaited.add(binding);
      await pendingOf(binding)?.catch(async (cause: unknown) => {
        // Inversify keeps a rejection for good, and this one only came of the order of our requests.
        if (this.#cameTooEarly(cause)) await discard(this.adapter, binding);
      });
    }
    return this.#awaited.size > known;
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
