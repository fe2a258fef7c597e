// Builds each descriptor once, in its owner, after its dependencies. Inversify's own singletons
// will not do: they take a child's dependencies, keep a rejection for good and hang on a cycle.
import { CompanionError, reasonOf, show } from '@inversify-companion/errors';
import {
  identifierOf,
  ignore,
  isRequired,
  isThenable,
  type Need,
  resolverOf,
} from '@inversify-companion/adapter';
import { cellOf, type Scope } from './scope.js';
import { after, type Recipe } from '../model/source.js';

/** A link in a chain of dependencies, which knows who is waiting for it. */
export interface Step {
  readonly label: string;
  readonly waiters: Set<Step>;
}

/** Follows a build past its `await`s. `tracing.ts` lends one during start-up and disposal. */
export interface Tracer {
  getStore(): Step | undefined;
}

/** The step whose code is running now. Between calls into the library there is none. */
let running: Step | undefined;
let tracer: Tracer | undefined;

export function setTracer(next: Tracer | undefined): void {
  tracer = next;
}

/** The step on whose behalf a descriptor is being asked for. */
export function asker(): Step | undefined {
  return running ?? tracer?.getStore();
}

/** A lazy singleton that belongs to one container. */
export class Cell {
  declare build: Build | undefined;
  /** For the service of an open generic: the id of its descriptor's binding. */
  declare serves?: unknown;
  /** Kept for a second attempt, which then reuses Inversify's plan. */
  declare resolver?: (parent: unknown) => unknown[];
  #recipe?: Recipe;

  constructor(
    readonly scope: Scope,
    readonly label: string,
    private readonly findRecipe: (label: string) => Recipe,
    /** What the cell is bound under, if its dependencies may see that as their parent. */
    readonly boundAs?: unknown,
  ) {}

  get recipe(): Recipe {
    return (this.#recipe ??= this.findRecipe(this.label));
  }

  /** The object, or a promise of it while an async build is under way. */
  get(): unknown {
    if (this.build) this.build.awaitedBy(asker());
    else fill(this);
    return this.build?.value;
  }
}

/** Builds a cell after the cells that it names. It keeps its own stack, so no chain is too long. */
function fill(root: Cell): void {
  const stack: [Build, Need[]?][] = [[new Build(root, asker())]];
  try {
    for (let top; (top = stack.at(-1));) {
      const [build] = top;
      const { recipe, scope } = build.cell;
      const need = (top[1] ??= recipe.needs.filter(isRequired)).shift();
      if (need) {
        const identifier = identifierOf(need);
        const [binding, another] = scope.visible(identifier);
        if (!binding)
          throw unbound(
            stack.map(([{ label }]) => label),
            identifier,
          );
        const cell = another ? undefined : cellOf(binding);
        if (cell?.build) cell.build.awaitedBy(build);
        else if (cell) stack.push([new Build(cell, build)]);
      } else {
        build.begin();
        stack.pop();
      }
    }
  } catch (cause) {
    throw stack.reduceRight((error, [build]) => build.fail(error), cause);
  }
}

/** One attempt to fill a cell. */
export class Build implements Step {
  readonly label: string;
  readonly waiters = new Set<Step>();
  readonly time: number;
  /** A promise until an async build is done. */
  declare value: unknown;
  /** Set when it is done: the dependencies that it was made from. */
  declare madeFrom?: unknown[];
  /** Runs in place of the recipe, if the container was stopped meanwhile. */
  declare veto?: Recipe['make'];

  constructor(
    readonly cell: Cell,
    waiter: Step | undefined,
  ) {
    this.label = cell.label;
    this.time = cell.scope.tick();
    cell.build = this;
    cell.scope.builds.add(this);
    if (waiter) this.waiters.add(waiter);
  }

  /** Notes that `waiter` needs this build, and throws if this build in turn needs `waiter`. */
  awaitedBy(waiter: Step | undefined): void {
    if (this.madeFrom || !waiter || this.waiters.has(waiter)) return;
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
        `Descriptors need each other: ${path.join(' -> ')}. ` +
          "Let one inject the family's registry, and look the other up later.",
        { member: this.label, path },
      );
    }
    this.waiters.add(waiter);
  }

  /** Resolves the dependencies and makes the object, at once unless something is async. */
  begin(): void {
    const { scope, recipe, boundAs } = this.cell;
    const run = <T>(action: () => T): T => {
      const outer = running;
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- it marks this build as running
      running = this;
      try {
        return action();
      } finally {
        running = outer;
      }
    };
    // The user's own binding of the identifier must not meet the probe that is bound there.
    const parent = cellOf(scope.own(boundAs)[0]) === this.cell && boundAs;
    const needed = recipe.needs.length
      ? run(() => (this.cell.resolver ??= resolverOf(scope, recipe.needs))(parent))
      : [];
    const result = after(needed.some(isThenable) ? Promise.all(needed) : needed, (values) =>
      after(
        run(() => (this.veto ?? recipe.make)(values as unknown[])),
        (value) => {
          if (scope.builds.delete(this)) scope.builds.add(this);
          this.madeFrom = values as unknown[];
          this.waiters.clear();
          return (this.value = value);
        },
      ),
    );
    if (result instanceof Promise) {
      (this.value = result.catch((cause: unknown) => Promise.reject(this.fail(cause)))).catch(
        ignore,
      );
    }
  }

  /** Empties the cell, so that the next request builds anew. */
  retire(): void {
    if (this.cell.build === this) this.cell.build = undefined;
  }

  /** Ends the attempt, and returns the error to report. */
  fail(cause: unknown): CompanionError {
    this.retire();
    this.cell.scope.builds.delete(this);
    this.waiters.clear();
    return buildError(this.label, cause);
  }
}

/** An error that already names its member, such as a dependency's, is kept as it is. */
export function buildError(member: string, cause: unknown): CompanionError {
  if (cause instanceof CompanionError && cause.member) return cause;
  return new CompanionError(
    'BUILD_FAILED',
    `Building ${member} failed: ${reasonOf(cause)}\nThe next look-up tries again.`,
    { member, cause },
  );
}

export function unbound(needers: readonly string[], identifier: unknown): CompanionError {
  const path = [...needers, labelOf(identifier)];
  const remedy =
    identifier === undefined
      ? 'The usual cause is an import cycle.'
      : "Bind it in the set's container, or in a parent.";
  return new CompanionError(
    'MISSING_DEPENDENCY',
    `A dependency is not bound: ${path.join(' -> ')}. ${remedy}`,
    { member: path[0] as string, path },
  );
}

export function labelOf(identifier: unknown): string {
  return typeof identifier === 'string'
    ? identifier
    : (typeof identifier === 'symbol' && identifier.description) || show(identifier);
}
