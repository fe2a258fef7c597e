import type { ContainerState } from '../state/container-state.js';
import type { Build } from './build.js';
import { type Cell, cellOf } from './cell.js';
import { type CleanUpKind, type CleanUpMethod, methodsLeft } from './clean-up-methods.js';

const buildsByState = /* @__PURE__ */ new WeakMap<ContainerState, Builds>();

export function buildsOf(state: ContainerState): Builds {
  const builds = buildsByState.get(state) ?? new Builds(state);
  buildsByState.set(state, builds);
  return builds;
}

/**
 * Tracks the builds of one container. Only this class empties a cell or drops a build. A build is kept for as
 * long as it fills a bound cell, or has a clean-up to run or a failure to report.
 */
export class Builds {
  /** The builds that are in their cells. */
  readonly #current = new Set<Build>();
  /**
   * The builds that have left their cells, but still have a clean-up to run or a failure to report. The next
   * `stop` handles them.
   */
  readonly #retired = new Set<Build>();
  /** When the last `stop` ended, as a reading of `ContainerState.tick`. */
  stoppedAt = 0;
  /**
   * The clean-up methods that have run, for each object. Two sources may return the same object, which is
   * cleaned up once.
   */
  readonly #cleanedUp = new WeakMap<object, Set<unknown>>();

  constructor(private readonly state: ContainerState) {
    state.listen((binding) => {
      const time = binding ? undefined : state.restoredTime();
      if (time === undefined) return;
      for (const build of this.#inCells()) {
        // As with Inversify's own singletons, a restore forgets what was built since the snapshot.
        const missedAStop = !this.#current.has(build) && build.begunAt < this.stoppedAt;
        if (build.begunAt > time || missedAStop) this.retire(build);
      }
    });
  }

  all(): Build[] {
    return [...this.#retired, ...this.#inCells()];
  }

  /**
   * The builds that are in a cell. `restore` may have brought back a cell whose build was dropped when it was
   * unbound.
   */
  #inCells(): Set<Build> {
    const bound = this.state.adapter
      .allOwnBindings()
      .flatMap((binding) => cellOf(binding)?.build ?? []);
    return new Set([...this.#current, ...bound.filter(({ cell }) => cell.builds === this)]);
  }

  /** The builds of these cells, both current and retired. */
  of(cells: ReadonlySet<Cell>): Build[] {
    const retired = [...this.#retired].filter(({ cell }) => cells.has(cell));
    return [...retired, ...[...cells].flatMap(({ build }) => build ?? [])];
  }

  /** Puts a new build in its cell. */
  add(build: Build): void {
    build.cell.build = build;
    build.cell.source?.memberBuilds.push(build);
    this.#current.add(build);
  }

  finish(build: Build): void {
    // A recipe may return an object that was cleaned up before, and is now in use again.
    if (build.made) this.#cleanedUp.delete(build.made);
    if (build.cell.build !== build) this.review(build);
  }

  /** Empties a build's cell, so that the next request builds anew. */
  retire(build: Build): void {
    this.#empty(build);
    if (this.#current.delete(build)) this.#retired.add(build);
    this.review(build);
  }

  /** Empties a build's cell and drops the build, because it has failed or has been disposed of. */
  forget(build: Build): void {
    this.#empty(build);
    this.#current.delete(build);
    this.#retired.delete(build);
  }

  /**
   * Drops a build if nothing needs it any more. Call it when its cell is unbound, or when a clean-up is over.
   */
  review(build: Build): void {
    if (!this.#isSpent(build) || (build.cell.build === build && build.cell.isBound)) return;
    this.#current.delete(build);
    this.#retired.delete(build);
  }

  /** Holds on to a build that has gained a handler to run, or a failure to report. */
  keep(build: Build): void {
    (build.cell.build === build ? this.#current : this.#retired).add(build);
  }

  methodsLeft({ made, value }: Build, kind: CleanUpKind): CleanUpMethod[] {
    return made ? methodsLeft(made, value, kind, this.#cleanedUp.get(made)) : [];
  }

  /** Marks a clean-up method as run. It returns `false` if it was already marked. */
  claim(made: object, { identity }: CleanUpMethod): boolean {
    const done = this.#cleanedUp.get(made) ?? new Set();
    if (done.has(identity)) return false;
    this.#cleanedUp.set(made, done.add(identity));
    return true;
  }

  #isSpent(build: Build): boolean {
    if (
      !build.isDone ||
      build.cleanUpsUnderWay ||
      build.deactivations.length ||
      build.failures.length
    )
      return false;
    return !this.methodsLeft(build, 'disposal').length;
  }

  #empty(build: Build): void {
    const { cell } = build;
    if (cell.build !== build) return;
    cell.build = undefined;
    cell.source?.memberBuilds.splice(cell.source.memberBuilds.indexOf(build), 1);
  }
}
