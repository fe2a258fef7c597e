import { ignore, isPreDestroyFirst } from '@inversify-companion/adapter';
import { CompanionError, reasonOf } from '@inversify-companion/errors';
import { preDestroyOf } from '../recipes/class-recipe.js';
import { eagerly, type Work } from '../recipes/eagerly.js';
import type { Build } from '../building/build.js';
import { asCleanUp } from '../building/turns.js';

/**
 * A `deactivation` is what Inversify does for its own singletons: the `onDeactivation` handlers
 * and `@preDestroy`. A `disposal` goes on to `Symbol.asyncDispose`, or else `Symbol.dispose`.
 */
export type Extent = 'deactivation' | 'disposal';

/** The builds whose clean-up has begun. */
const begun = /* @__PURE__ */ new WeakSet<Build>();

/** Looks up a build's `onDeactivation` handlers, which must be done before its binding goes. */
export function noteDeactivations(build: Build): void {
  const { cell } = build;
  if (begun.has(build) || !cell.isBound) return;
  build.deactivations = cell.scope.adapter.deactivations(cell.identifier);
}

/** Waits for those of the builds that are under way, then cleans up after all, dependents first. */
export function* cleanUpAll(builds: readonly Build[], extent: Extent): Work {
  const pending = builds.filter(({ isAwaited }) => isAwaited);
  if (pending.length) yield Promise.all(pending.map((build) => build.whileAwaited()));
  for (const build of lastFirst(builds)) yield* cleanUp(build, extent);
}

export function lastFirst(builds: readonly Build[]): Build[] {
  return [...builds].sort((a, b) => (a.doneAt === b.doneAt ? 0 : b.doneAt - a.doneAt));
}

/** Runs each clean-up of one build that has not run yet, and adds what fails to its `failures`. */
export function* cleanUp(build: Build, extent: Extent): Work {
  if (!build.isDone) {
    // It was abandoned, and may never finish. If it does, nobody is left to hear of a failure.
    const later = (): unknown => build.isDone && eagerly(cleanUp(build, extent));
    Promise.resolve(build.value).then(later, ignore);
    return;
  }
  noteDeactivations(build);
  begun.add(build);
  const { cell, label } = build;
  for (const step of stepsOf(build, extent)) {
    try {
      yield* asCleanUp(cell.scope, label, step);
    } catch (cause) {
      const message = `Disposing of ${label} failed: ${reasonOf(cause)}`;
      build.failures.push(new CompanionError('DISPOSE_FAILED', message, { member: label, cause }));
    }
  }
}

/** Whether a disposal would find nothing to do, and nothing to report. */
export function isSpent(build: Build): boolean {
  const left = [build.deactivations, methodsLeft(build, 'disposal'), build.failures];
  return build.isDone && left.every(({ length }) => !length);
}

/** Each step is struck off before it is handed out, so that two clean-ups never share one. */
function* stepsOf(build: Build, extent: Extent): Generator<() => unknown> {
  if (isPreDestroyFirst(build.cell.scope.adapter)) yield* methodSteps(build, 'deactivation');
  while (build.deactivations.length) {
    const handler = build.deactivations.shift();
    yield () => handler?.(build.value);
  }
  yield* methodSteps(build, extent);
}

function* methodSteps(build: Build, extent: Extent): Generator<() => unknown> {
  for (const { identity, run } of methodsLeft(build, extent)) {
    const done = doneFor(build);
    if (done.has(identity)) continue;
    done.add(identity);
    yield run;
  }
}

interface Method {
  /** One function under two names is one method. */
  readonly identity: unknown;
  readonly run: () => unknown;
}

function methodsLeft(build: Build, extent: Extent): Method[] {
  if (!build.made) return [];
  const made = build.made as Record<PropertyKey, unknown>;
  const singleton = Object(build.value) as Record<PropertyKey, unknown>;
  const keys = preDestroyOf(made);
  // An activation handler may have put an object without these methods in its place.
  const holders = extent === 'disposal' ? [singleton, made] : [singleton];
  if (extent === 'disposal') {
    const isAsync = holders.some((holder) => holder[Symbol.asyncDispose]);
    keys.push(isAsync ? Symbol.asyncDispose : Symbol.dispose);
  }
  return keys.flatMap((key) => {
    const holder = holders.find((each) => typeof each[key] === 'function');
    const identity = holder && (made[key] ?? key);
    if (!holder || doneFor(build).has(identity)) return [];
    return { identity, run: () => (holder[key] as () => unknown)() };
  });
}

/** Kept for the object rather than the build, since two sources may return one object. */
function doneFor({ cell, made }: Build): Set<unknown> {
  const done = cell.scope.cleanedUp.get(made as object) ?? new Set();
  cell.scope.cleanedUp.set(made as object, done);
  return done;
}
