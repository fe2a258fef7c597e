import { ignore, isPreDestroyFirst } from '@inversify-companion/adapter';
import { CompanionError, reasonOf } from '@inversify-companion/errors';
import type { Build } from '../building/build.js';
import type { CleanUpKind } from '../building/clean-up-methods.js';
import { asCleanUp } from '../building/queue.js';
import { eagerly, type Work } from '../recipes/eagerly.js';

/** The builds whose clean-up has begun. */
const begun = /* @__PURE__ */ new WeakSet<Build>();

/**
 * Copies a build's `onDeactivation` handlers to it. Call this before its binding is removed, since Inversify
 * then drops them.
 */
export function noteDeactivations(build: Build): void {
  const { cell } = build;
  if (begun.has(build) || !cell.isBound) return;
  build.deactivations = cell.state.adapter.deactivations(cell.identifier);
  if (build.deactivations.length) cell.builds.keep(build);
}

/** Waits for those of the builds that are under way, then cleans up after all, dependents first. */
export function* cleanUpAll(builds: readonly Build[], kind: CleanUpKind): Work {
  const pending = builds.filter(({ isPending }) => isPending);
  if (pending.length) yield Promise.all(pending.map((build) => build.untilSettled()));
  for (const build of lastFirst(builds)) yield* cleanUp(build, kind);
}

export function lastFirst(builds: readonly Build[]): Build[] {
  return [...builds].sort((a, b) => (a.doneAt === b.doneAt ? 0 : b.doneAt - a.doneAt));
}

/** Runs each clean-up of one build that has not run yet, and adds what fails to its `failures`. */
export function* cleanUp(build: Build, kind: CleanUpKind): Work {
  if (!build.isDone) {
    cleanUpIfItFinishes(build, kind);
    return;
  }
  noteDeactivations(build);
  begun.add(build);
  const { cell, label } = build;
  build.cleanUpsUnderWay++;
  for (const step of stepsOf(build, kind)) {
    try {
      yield* asCleanUp(cell.state, label, step);
    } catch (cause) {
      const message = `Disposing of ${label} failed: ${reasonOf(cause)}`;
      build.failures.push(new CompanionError('DISPOSE_FAILED', message, { member: label, cause }));
    }
  }
  build.cleanUpsUnderWay--;
  cell.builds.review(build);
}

/** The build was abandoned, and may never finish. If it does, nobody is left to hear of a failure. */
function cleanUpIfItFinishes(build: Build, kind: CleanUpKind): void {
  const later = (): unknown => build.isDone && eagerly(cleanUp(build, kind));
  Promise.resolve(build.value).then(later, ignore);
}

/**
 * Gives the clean-up steps in order. Each is marked as run before it is yielded, so that two concurrent
 * clean-ups never both run it.
 */
function* stepsOf(build: Build, kind: CleanUpKind): Generator<() => unknown> {
  if (isPreDestroyFirst(build.cell.state.adapter)) yield* methodSteps(build, 'deactivation');
  while (build.deactivations.length) {
    const handler = build.deactivations.shift();
    yield () => handler?.(build.value);
  }
  yield* methodSteps(build, kind);
}

function* methodSteps(build: Build, kind: CleanUpKind): Generator<() => unknown> {
  const { made, cell } = build;
  for (const method of cell.builds.methodsLeft(build, kind)) {
    if (made && cell.builds.claim(made, method)) yield method.run;
  }
}
