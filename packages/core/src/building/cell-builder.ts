import {
  type Binding,
  ignore,
  isBuilt,
  isSingleton,
  isSingletonFunction,
} from '@inversify-companion/adapter';
import { type CompanionError, labelOf } from '@inversify-companion/errors';
import { depthFirst, type Visit } from '../graph/depth-first.js';
import { chainOfWaits, type Task } from '../graph/tasks.js';
import type { ClassNeeds } from '../model/sources.js';
import type { ContainerState } from '../state/container-state.js';
import { Build } from './build.js';
import type { Cell } from './cell.js';
import {
  dependenciesOf,
  dependenciesOfNeeds,
  type Dependency,
  queriesOfBinding,
  type BindingDependency,
} from './dependencies.js';
import { type Holder, holderOfCell } from './holder.js';
import { buildFailed, cycle, missingDependency } from './messages.js';
import { currentTask, isTracing, runAs } from './tracing.js';

/** A cell or a binding whose dependencies are being visited. */
interface Open extends Visit<Dependency> {
  readonly task: Task;
  readonly holder?: Holder | undefined;
}

/**
 * The ordinary singletons that `verify` is building now. If one asks for a descriptor that needs it, that is
 * a cycle.
 */
export const singletonsUnderWay = /* @__PURE__ */ new WeakMap<Binding, Task>();

/** A cell's singleton, or a promise of it while an async build is under way. */
export function valueOfCell(cell: Cell): unknown {
  if (cell.build?.isDone) return cell.build.value;
  const builder = new CellBuilder();
  const build = builder.build(cell);
  if (build) return build.value;
  throw builder.problems[0] as CompanionError;
}

/**
 * Builds a cell, after the cells that it depends on directly or through ordinary bindings. It collects every
 * problem with its path, and does not retry what has failed. Look-ups, `start` and `verify` all build cells
 * through it.
 */
export class CellBuilder {
  readonly problems: CompanionError[] = [];
  /**
   * The build that was begun for each cell. It is kept here, since the user's code may empty the cell
   * meanwhile.
   */
  readonly #builds = new Map<Cell | undefined, Build>();
  readonly #bindingTasks = new Map<Binding, Task>();
  readonly #failed = new Set<Cell | Binding>();

  /** `checked` is the container that `start` or `verify` was given. */
  constructor(private readonly checked?: ContainerState) {}

  /**
   * Returns the cell's build, which may still be under way. If it could not begin, this returns nothing, and
   * `problems` says why.
   */
  build(cell: Cell): Build | undefined {
    return this.#visit({ kind: 'cell', cell }, currentTask()) ? this.#builds.get(cell) : undefined;
  }

  /** Builds the cells that an injected class depends on, and returns whether it found no problem. */
  buildDependencies(
    label: string,
    state: ContainerState,
    { needs, requester }: ClassNeeds,
  ): boolean {
    const dependencies = dependenciesOfNeeds(state, needs, requester);
    const task = { label, waiters: new Set<Task>() };
    return this.#visit({ task, holder: { kind: 'injected', label }, dependencies, leave: Boolean });
  }

  #visit(root: Dependency | Open, outermost?: Task): boolean {
    return depthFirst<Dependency | Open, Open>(root, (next, path) => {
      if ('task' in next) return next;
      const waiter = path.at(-1)?.task ?? outermost;
      if (next.kind === 'cell') return this.#enterCell(next.cell, waiter);
      if (next.kind === 'binding') return this.#enterBinding(next, waiter as Task);
      // It is bound, but no constraint accepts the request. Inversify's own error explains that best.
      if (next.hasOthers) return true;
      const needers = path.map(({ task }) => task);
      const { identifier } = next.query;
      const holder = path.findLast((open) => open.holder)?.holder;
      const isBoundBelow = Boolean(this.checked?.adapter.visibleBindings(identifier).length);
      return this.#report(
        missingDependency(needers, {
          identifier,
          holder,
          isBoundBelow,
          adapter: next.place.state.adapter,
        }),
      );
    });
  }

  #enterCell(cell: Cell, waiter: Task | undefined): Open | boolean {
    if (this.#failed.has(cell)) return false;
    const existing = cell.build;
    const build = existing ?? new Build(cell, waiter);
    this.#builds.set(cell, build);
    try {
      if (existing) {
        existing.neededBy(waiter);
        return true;
      }
      const dependencies = cell.source
        ? [{ kind: 'cell', cell: cell.source } as const].values()
        : dependenciesOfNeeds(cell.state, cell.recipe.needs, cell.requester);
      const leave = (canBuild: boolean): boolean => this.#leaveCell(build, canBuild);
      return { task: build, holder: holderOfCell(cell), dependencies, leave };
    } catch (cause) {
      return this.#report(existing ? buildFailed(cell.label, cause) : this.#fail(build, cause));
    }
  }

  #leaveCell(build: Build, canBuild: boolean): boolean {
    if (!canBuild) {
      // A dependency has failed, and has reported the problem itself.
      this.#fail(build, this.problems[0]);
      return false;
    }
    try {
      build.begin(this.#builds.get(build.cell.source));
      return true;
    } catch (cause) {
      return this.#report(this.#fail(build, cause));
    }
  }

  #enterBinding(dependency: BindingDependency, waiter: Task): Open | boolean {
    const { place, binding } = dependency;
    const { state } = place;
    if (isBuilt(binding)) return true;
    const underWay = singletonsUnderWay.get(binding);
    const ring = underWay && chainOfWaits(underWay, waiter);
    if (ring) return this.#report(cycle(ring));
    const seen = this.#bindingTasks.get(binding);
    if (seen) {
      seen.waiters.add(waiter);
      // If its visit is still open, this is a cycle among ordinary services: Inversify's to report.
      return !this.#failed.has(binding);
    }
    const { serviceIdentifier } = binding;
    const task = { label: labelOf(serviceIdentifier), waiters: new Set([waiter]) };
    this.#bindingTasks.set(binding, task);
    const leave = (canBuild: boolean): boolean => {
      if (!canBuild) this.#failed.add(binding);
      // Several descriptors may share this singleton's promise. So it is begun as a task of its own, or its
      // requests would be attributed to the first descriptor, and could look like a cycle.
      const isShared = isSingletonFunction(binding) && isTracing();
      if (isShared && state.adapter.defaultBinding(serviceIdentifier) === binding) {
        runAs(task, () => state.container.getAsync(serviceIdentifier)).catch(ignore);
      }
      return canBuild;
    };
    const holder = isSingleton(binding)
      ? ({ kind: 'singleton', label: task.label } as const)
      : undefined;
    return {
      task,
      holder,
      dependencies: dependenciesOf(place, queriesOfBinding(dependency)),
      leave,
    };
  }

  #fail(build: Build, cause: unknown): CompanionError {
    this.#failed.add(build.cell);
    return build.fail(cause);
  }

  #report(problem: CompanionError): false {
    this.problems.push(problem);
    return false;
  }
}
