import { asker, Build, type Cell, labelOf, type Step, unbound } from './build.js';
import type { CompanionError } from '@inversify-companion/errors';
import {
  type Binding,
  identifierOf,
  ignore,
  isRequired,
  isThenable,
  type Need,
  needsOf,
} from '@inversify-companion/adapter';
import { cellOf, type Scope } from './scope.js';
import { trace } from './tracing.js';

/** Visits one dependency. It yields the visits that it needs, and is told if each went well. */
type Visit = Generator<Visit, boolean, boolean>;

/**
 * How `start` and `verify` build. Unlike a look-up, it follows dependencies through ordinary
 * services too, gathers every problem with its path, and tries nothing twice.
 */
export class Walk {
  readonly problems: CompanionError[] = [];
  readonly #failed = new Set<Cell | Binding>();
  readonly #steps = new Map<Binding, Step>();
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
    if (this.#failed.has(cell)) return false;
    const existing = cell.build;
    const build = existing ?? new Build(cell, waiter);
    try {
      if (existing) {
        existing.awaitedBy(waiter);
        return true;
      }
      if (yield this.#needs(cell.scope, cell.recipe.needs, build)) {
        trace(build, () => build.begin());
        return true;
      }
      build.fail(this.problems[0]);
    } catch (cause) {
      this.problems.push(existing ? (cause as CompanionError) : build.fail(cause));
    }
    if (!existing) this.#failed.add(cell);
    return false;
  }

  *#service(scope: Scope, binding: Binding, waiter: Step): Visit {
    if (binding.cache?.isRight && !isThenable(binding.cache.value)) return true;
    const seen = this.#steps.get(binding);
    if (seen) {
      seen.waiters.add(waiter);
      // If its visit is still open, this is a cycle among ordinary services: Inversify's to report.
      return !this.#failed.has(binding);
    }
    const step = { label: labelOf(binding.serviceIdentifier), waiters: new Set([waiter]) };
    this.#steps.set(binding, step);
    const ok = yield this.#needs(scope, needsOf(binding), step);
    if (!ok) this.#failed.add(binding);
    // Several descriptors may wait for this one promise, so what it asks for is none of theirs.
    if (binding.type === 'DynamicValue' && binding.scope === 'Singleton') {
      trace(step, () =>
        scope.container.getAsync(binding.serviceIdentifier as symbol).catch(ignore),
      );
    }
    return ok;
  }

  *#needs(scope: Scope, needs: readonly (Need | undefined)[], step: Step): Visit {
    let ok = true;
    this.#path.push(step.label);
    for (const need of needs.filter(isRequired)) {
      let identifier, bindings;
      try {
        bindings = scope.visible((identifier = identifierOf(need)));
      } catch {
        continue; // Resolving it throws the same, and that is reported as a failed build.
      }
      const [binding, another] = bindings;
      const cell = cellOf(binding);
      if (!binding) {
        this.problems.push(unbound(this.#path, identifier));
        ok = false;
      } else if (!another) {
        ok = (yield cell ? this.#cell(cell, step) : this.#service(scope, binding, step)) && ok;
      }
    }
    this.#path.pop();
    return ok;
  }
}
