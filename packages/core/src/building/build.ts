import { ignore, isThenable } from '@inversify-companion/adapter';
import type { CompanionError } from '@inversify-companion/errors';
import { chainOfWaits, type Task } from '../graph/tasks.js';
import { andThen, awaitAll } from '../recipes/eagerly.js';
import type { Cell } from './cell.js';
import { buildFailed, cycle } from './messages.js';
import { runAs } from './tracing.js';

/**
 * One attempt to build a cell's value. It is put in the cell as soon as it is created, so that a cycle can be
 * seen. `begin` is called once the builds of its dependencies have begun.
 */
export class Build implements Task {
  readonly label: string;
  readonly waiters = new Set<Task>();
  /** `begunAt` and `doneAt` are readings of the container's counter, `ContainerState.tick`. */
  readonly begunAt: number;
  doneAt = Infinity;
  /** The singleton, which is a promise until an async build is done. */
  value: unknown;
  /**
   * The object that the recipe created, before any `onActivation` handler. It is not set if the recipe only
   * passed on an existing object, which is not this build's to dispose of.
   */
  made: object | undefined;
  /**
   * The `onDeactivation` handlers that have not run yet. They are copied here, since Inversify drops them
   * with the binding.
   */
  deactivations: ((value: unknown) => unknown)[] = [];
  /** Clean-ups that failed, and have not been reported. */
  readonly failures: CompanionError[] = [];
  cleanUpsUnderWay = 0;
  #hasValue = false;
  #isPending = true;
  #isCancelled = false;
  readonly #sleepers: (() => void)[] = [];

  constructor(
    readonly cell: Cell,
    waiter: Task | undefined,
  ) {
    this.label = cell.label;
    this.begunAt = cell.state.tick();
    cell.builds.add(this);
    if (waiter) this.waiters.add(waiter);
  }

  get isDone(): boolean {
    return this.doneAt !== Infinity;
  }

  /** Whether it is under way, and no aborted `start` has given up on it. */
  get isPending(): boolean {
    return this.#isPending;
  }

  /**
   * Records that `waiter` waits for this build. It throws `CYCLE` if this build is itself waiting for
   * `waiter`.
   */
  neededBy(waiter: Task | undefined): void {
    if (this.isDone) return;
    const ring = waiter && !this.waiters.has(waiter) && chainOfWaits(this, waiter);
    // A build that has no value or promise yet is still on the call stack, so it has asked for itself.
    if (ring || !this.#hasValue) throw cycle(ring || [this]);
    if (waiter) this.waiters.add(waiter);
  }

  /**
   * Runs the recipe, synchronously unless something is async. A member's cell takes its input from the build
   * of its `source`.
   */
  begin(sourceBuild: Build | undefined): void {
    const needed = sourceBuild ? [sourceBuild.value] : runAs(this, () => this.cell.resolveNeeds());
    const result = andThen(needed.some(isThenable) ? awaitAll(needed) : needed, (values) =>
      this.#make(values as unknown[]),
    );
    this.#hasValue = true;
    if (!isThenable(result)) return;
    const promise = Promise.resolve(result).catch((cause: unknown) => {
      throw this.fail(cause);
    });
    // A synchronous `get` discards this promise, which would leave a rejection unhandled.
    promise.catch(ignore);
    this.value = promise;
  }

  #make(values: unknown[]): unknown {
    if (this.#isCancelled) throw new Error('The container was stopped.');
    return andThen(
      runAs(this, () => this.cell.recipe.make(values)),
      (made) =>
        andThen(this.#activate(made), (value) => {
          if (this.cell.role !== 'ready' && !values.includes(made))
            this.made = Object(made) as object;
          return this.#finish(value);
        }),
    );
  }

  /** Passes the object through the handlers that the owner sees, with the owner's context. */
  #activate(made: unknown): unknown {
    const { state, identifier } = this.cell;
    let value = made;
    for (const handler of state.adapter.activations(identifier)) {
      value = andThen(value, (given) => runAs(this, () => handler(state.context(), given)));
    }
    return value;
  }

  #finish(value: unknown): unknown {
    const { state, identifier } = this.cell;
    this.value = value;
    this.doneAt = state.tick();
    if (this.cell.isBound) this.deactivations = state.adapter.deactivations(identifier);
    this.cell.builds.finish(this);
    this.waiters.clear();
    this.stopWaiting();
    return value;
  }

  /** Ends the attempt, and returns the error to report. */
  fail(cause: unknown): CompanionError {
    this.cell.builds.forget(this);
    this.waiters.clear();
    this.stopWaiting();
    return buildFailed(this.label, cause);
  }

  /** Keeps the recipe from running, if it is still waiting for its dependencies. */
  cancel(): void {
    this.#isCancelled = true;
  }

  /** Wakes all who wait in `untilSettled`. */
  stopWaiting(): void {
    this.#isPending = false;
    for (const wake of this.#sleepers.splice(0)) wake();
  }

  /** Resolves when it is done, has failed or is abandoned. */
  untilSettled(): Promise<void> {
    return new Promise((resolve) => (this.#isPending ? this.#sleepers.push(resolve) : resolve()));
  }
}
