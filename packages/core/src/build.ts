// Builds each descriptor once, in its owner, after its dependencies. Inversify's own singletons
// will not do: they take a child's dependencies, keep a rejection for good and hang on a cycle.
import { CompanionError, reasonOf, show } from './errors.js';
import {
  type Binding,
  identifierOf,
  ignore,
  isThenable,
  type Need,
  needsOf,
  resolverOf,
  SINGLE,
} from './inversify.js';
import { cellOf, type Scope } from './scope.js';
import { after, type Recipe } from './source.js';

/** A link in a chain of dependencies, which knows who is waiting for it. */
export interface Step {
  readonly label: string;
  readonly waiters: Set<Step>;
}

/** The step whose code is running now. Between calls into the library there is none. */
let running: Step | undefined;

/** Follows a build past its `await`s. `tracing.ts` lends one while `start` or `verify` runs. */
export interface Tracer {
  run<T>(step: Step, action: () => T): T;
  getStore(): Step | undefined;
}

let tracer: Tracer | undefined;

export function setTracer(next: Tracer | undefined): void {
  tracer = next;
}

function asker(): Step | undefined {
  return running ?? tracer?.getStore();
}

/** A lazy singleton that belongs to one container. */
export class Cell {
  build: Build | undefined;
  /** It holds the service of an open generic, not a descriptor. */
  declare generic?: boolean;
  #recipe?: Recipe;
  #resolve?: (parent: unknown) => unknown[];

  constructor(
    readonly scope: Scope,
    readonly label: string,
    private readonly findRecipe: () => Recipe,
    /** The identifier that the cell is bound under, if its dependencies may see it as their parent. */
    private readonly identifier?: unknown,
  ) {}

  get recipe(): Recipe {
    return (this.#recipe ??= this.findRecipe());
  }

  /** The object, or a promise of it while an async build is under way. */
  get(): unknown {
    if (this.build) {
      this.build.join(asker());
    } else {
      const walk = new Walk();
      walk.run(this);
      if (walk.problems[0]) throw walk.problems[0];
    }
    return this.build?.value;
  }

  dependencies(): unknown[] {
    const { scope, identifier, recipe } = this;
    if (!recipe.needs.length) return [];
    this.#resolve ??= resolverOf(scope.container, scope.internals, recipe.needs);
    // The user's own bindings and activation handlers for that identifier must not meet the probe.
    const usable =
      cellOf(scope.own(identifier)[0]) === this &&
      !scope.internals.activationService.get(identifier);
    return this.#resolve(usable ? identifier : this.#standIn);
  }

  readonly #standIn = Symbol('descriptor');
}

/** One attempt to fill a cell. */
export class Build implements Step {
  readonly label: string;
  readonly waiters = new Set<Step>();
  readonly time: number;
  /** A promise until an async build is done. */
  value: unknown;
  done = false;
  /** The value was one of the dependencies, so it is not this build's to dispose of. */
  borrowed = false;
  /** An aborted `start` gave up on it, so `stop` does not wait for it either. */
  abandoned = false;

  constructor(readonly cell: Cell) {
    this.label = cell.label;
    this.time = cell.scope.tick();
    cell.build = this;
    cell.scope.builds.add(this);
  }

  /** Notes that `waiter` needs this build, and throws if this build in turn needs `waiter`. */
  join(waiter: Step | undefined): void {
    if (this.done || !waiter || this.waiters.has(waiter)) return;
    // Searches back from the waiter, and records for each step the one that it waits for.
    const waitsFor = new Map<Step, Step | undefined>([[waiter, undefined]]);
    for (const [step] of waitsFor) {
      for (const earlier of step.waiters) if (!waitsFor.has(earlier)) waitsFor.set(earlier, step);
    }
    if (waitsFor.has(this)) {
      const path = [this.label];
      for (let step = waitsFor.get(this); step; step = waitsFor.get(step)) path.push(step.label);
      path.push(this.label);
      throw new CompanionError(
        'CYCLE',
        `Descriptors need each other to be built: ${path.join(' -> ')}. ` +
          "Let one inject the family's registry instead, and look the other up when it is used.",
        { member: this.label, path },
      );
    }
    this.waiters.add(waiter);
  }

  begin(): void {
    const make = (values: unknown): unknown => {
      const made = this.#run(() => this.cell.recipe.make(values as unknown[]));
      return after(made, (value) => {
        const { builds } = this.cell.scope;
        if (builds.delete(this)) builds.add(this);
        this.borrowed = (values as unknown[]).includes(value);
        this.done = true;
        this.waiters.clear();
        return (this.value = value);
      });
    };
    const values = this.#run(() => this.cell.dependencies());
    const result = after(values.some(isThenable) ? Promise.all(values) : values, make);
    if (result instanceof Promise) {
      const promise = result.catch((cause: unknown) => Promise.reject(this.fail(cause)));
      promise.catch(ignore);
      this.value = promise;
    }
  }

  /** Empties the cell, so that the next request builds anew. */
  retire(): void {
    if (this.cell.build === this) this.cell.build = undefined;
  }

  /** Ends the attempt, and returns the error to report. A dependency's own error is kept as it is. */
  fail(cause: unknown): CompanionError {
    this.retire();
    this.cell.scope.builds.delete(this);
    this.waiters.clear();
    return buildError(this.label, cause);
  }

  #run<T>(action: () => T): T {
    const outer = running;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it marks this build as running
    running = this;
    try {
      return tracer && this.cell.recipe.mayAwait ? tracer.run(this, action) : action();
    } finally {
      running = outer;
    }
  }
}

export function buildError(member: string, cause: unknown): CompanionError {
  if (cause instanceof CompanionError && cause.member) return cause;
  return new CompanionError(
    cause instanceof CompanionError && cause.code === 'NOT_INJECTABLE'
      ? cause.code
      : 'BUILD_FAILED',
    `Building ${member} failed: ${reasonOf(cause)}\nMend the cause; the next look-up tries again.`,
    { member, cause },
  );
}

/** Visits one dependency. It yields the visits that it needs, and is told if each went well. */
type Visit = Generator<Visit, boolean, boolean>;

/**
 * Builds cells depth first along their declared dependencies, through ordinary services too. It
 * keeps its own stack, so no chain is too long, and it gathers problems rather than stop at one.
 */
export class Walk {
  readonly problems: CompanionError[] = [];
  readonly #outcomes = new Map<Cell | Binding, boolean>();
  readonly #path: string[] = [];

  run(cell: Cell): boolean {
    const stack = [this.#cell(cell, asker())];
    let ok = true;
    for (let visit; (visit = stack.at(-1));) {
      const next = visit.next(ok);
      if (next.done) {
        ok = next.value;
        stack.pop();
      } else stack.push(next.value);
    }
    return ok;
  }

  *#cell(cell: Cell, waiter: Step | undefined): Visit {
    if (this.#outcomes.get(cell) === false) return false;
    const existing = cell.build;
    const build = existing ?? new Build(cell);
    try {
      if (existing) {
        existing.join(waiter);
        return true;
      }
      if (waiter) build.waiters.add(waiter);
      if (yield this.#needs(cell.scope, cell.recipe.needs, build)) {
        build.begin();
        return true;
      }
      build.fail(this.problems[0]);
    } catch (cause) {
      this.problems.push(existing ? (cause as CompanionError) : build.fail(cause));
    }
    if (!existing) this.#outcomes.set(cell, false);
    return false;
  }

  *#service(scope: Scope, binding: Binding, waiter: Step): Visit {
    if (binding.cache?.isRight && !isThenable(binding.cache.value)) return true;
    if (!this.#outcomes.has(binding)) {
      // Marked as fine meanwhile: a cycle among ordinary services is Inversify's to report.
      this.#outcomes.set(binding, true);
      const step = { label: labelOf(binding.serviceIdentifier), waiters: new Set([waiter]) };
      this.#outcomes.set(binding, yield this.#needs(scope, needsOf(binding), step));
    }
    return this.#outcomes.get(binding) as boolean;
  }

  *#needs(scope: Scope, needs: readonly (Need | undefined)[], step: Step): Visit {
    let ok = true;
    this.#path.push(step.label);
    for (const need of needs) {
      // Only a required dependency with a single binding is sure to be resolved through it.
      if (need?.kind !== SINGLE || need.optional) continue;
      let identifier, bindings;
      try {
        bindings = scope.visible((identifier = identifierOf(need)));
      } catch {
        continue; // Resolving it throws the same, and that is reported as a failed build.
      }
      const [binding, another] = bindings;
      const cell = cellOf(binding);
      if (!binding) ok = this.#missing(identifier);
      else if (!another) {
        ok = (yield cell ? this.#cell(cell, step) : this.#service(scope, binding, step)) && ok;
      }
    }
    this.#path.pop();
    return ok;
  }

  #missing(identifier: unknown): false {
    const path = [...this.#path, labelOf(identifier)];
    const remedy =
      identifier === undefined
        ? 'An undefined identifier usually comes from an import cycle.'
        : 'Bind it in the container that holds the set, or in a parent: a child does not count.';
    this.problems.push(
      new CompanionError(
        'MISSING_DEPENDENCY',
        `A dependency is not bound: ${path.join(' -> ')}. ${remedy}`,
        {
          member: path[0] as string,
          path,
        },
      ),
    );
    return false;
  }
}

function labelOf(identifier: unknown): string {
  if (typeof identifier === 'string') return identifier;
  return (typeof identifier === 'symbol' && identifier.description) || show(identifier);
}
