import type { Container } from 'inversify';
import { identifierOfSource } from '../registry/binding.js';
import type { Build, Cell } from './build.js';
import type { Contract } from '../model/descriptor.js';
import { CompanionError, reasonOf, summarise } from '@inversify-companion/errors';
import { type DescriptorSet, requireSet } from '../model/family.js';
import { ignore, unbind } from '@inversify-companion/adapter';
import { type Bound, cellOf, type Scope, scopeOf, SETS } from './scope.js';
import { inheritedMetadata } from '../model/source.js';
import { traced } from './tracing.js';
import { asDisposer, inTurn, isAwaited, untilSettled } from './turns.js';
import type { AnyEntry } from '../model/typing.js';

/**
 * Disposes of what this container built, dependents first: `@preDestroy`, then
 * `Symbol.asyncDispose` or else `Symbol.dispose`. It carries on past a failure, and then rejects
 * with them all. The bindings stay, so the container can be started again.
 *
 * @example
 * ```ts
 * const container = new Container();
 * await start(container);
 * await stop(container);
 * ```
 */
export async function stop(container: Container): Promise<void> {
  await dispose(scopeOf(container, 'stop()'), () => true);
}

/**
 * Takes a set out of the container that it was bound in, at once, and then disposes of what it
 * built. Members that are not bound there are passed over.
 *
 * @example
 * ```ts
 * const container = new Container();
 * const plugin = family('values').with({ url: [URL, { type: URL }] });
 * const values = bindDescriptors(container, plugin);
 * await unbindDescriptors(container, plugin);
 * values.has(URL); // => false
 * ```
 */
export async function unbindDescriptors<C extends Contract, E extends AnyEntry>(
  container: Container,
  set: DescriptorSet<C, E>,
): Promise<void> {
  const scope = scopeOf(container, 'unbindDescriptors()');
  const { family, members } = requireSet(set, 'unbindDescriptors()');
  const { byType } = scope.roster(family);
  const leaving = members.filter(({ type, source }) => byType.get(type)?.source === source);
  const types = new Set(leaving.map(({ type }) => type));
  const before = boundCells(scope);

  // A binding that the user put in a member's place goes too, and may deactivate asynchronously.
  const unbinding = [...types]
    .map(family.of)
    .filter((identifier) => scope.own(identifier).length)
    .map((identifier) => unbind(container, identifier));
  for (const binding of scope.own(SETS)) {
    const bound = binding.value as Bound;
    if (bound.family !== family) continue;
    const staying = bound.members.filter(({ type }) => !types.has(type));
    // Replaced rather than changed, because a snapshot may share the old record.
    binding.value = { ...bound, members: staying };
    if (!staying.length) unbinding.push(unbind(container, binding));
  }
  // A source stays bound while a member of another family shares it.
  const shared = new Set(
    scope.sets().flatMap((bound) => bound.members.map(({ source }) => source)),
  );
  for (const { source } of leaving.filter((member) => !shared.has(member.source))) {
    const made = scope.own(identifierOfSource(source)).filter(cellOf);
    unbinding.push(...made.map((binding) => unbind(container, binding)));
  }
  // Open generics follow their members out, and every cache lets go of the classes.
  scope.internals.planResultCacheService.clearCache();

  const remaining = boundCells(scope);
  const disposal = dispose(scope, (cell) => before.has(cell) && !remaining.has(cell));
  await Promise.all([disposal, ...unbinding]);
}

function boundCells(scope: Scope): Set<Cell | undefined> {
  const identifiers = [...scope.internals.bindingService.getNonParentBoundServices()];
  return new Set(identifiers.flatMap((identifier) => scope.own(identifier).map(cellOf)));
}

function dispose(scope: Scope, chosen: (cell: Cell) => boolean): Promise<void> {
  return inTurn(scope, () => traced(() => disposeNow(scope, chosen)));
}

/** The builds that some disposal has taken on. A disposer may begin a second disposal. */
const claimed = /* @__PURE__ */ new WeakSet<Build>();

async function disposeNow(scope: Scope, chosen: (cell: Cell) => boolean): Promise<void> {
  const problems: CompanionError[] = [];
  const handled: Build[] = [];
  const disposed = new Set<unknown>();
  const left = (): Build[] =>
    [...scope.builds].filter((build) => chosen(build.cell) && !claimed.has(build));

  // A disposer may look up, and so build, another descriptor: go round until none is left.
  for (let builds = left(); builds.length; builds = left()) {
    const pending = builds.filter(isAwaited);
    if (pending.length) {
      await untilSettled(scope, pending);
      continue;
    }
    for (const build of builds.reverse()) {
      if (claimed.has(build)) continue;
      claimed.add(build);
      handled.push(build);
      if (!build.madeFrom) {
        // If it is still waiting for dependencies, it must not start on disposed ones.
        build.veto = () => Promise.reject(new Error('The container was stopped.'));
        // It may never finish. If it does, there is nobody left to report a failure to.
        Promise.resolve(build.value).then(() => release(build), ignore);
      } else if (!isBorrowed(build) && !disposed.has(build.value)) {
        disposed.add(build.value);
        problems.push(...(await release(build)));
      }
    }
  }

  // Only now, so that no disposer rebuilds a descriptor that is already disposed of.
  for (const build of handled) {
    build.retire();
    scope.builds.delete(build);
  }
  scope.internals.planResultCacheService.clearCache();
  if (problems.length) {
    throw summarise('STOP_FAILED', 'Everything was disposed of, but not without failures:', {
      problems,
    });
  }
}

/** A build that only passed on one of its dependencies has nothing of its own to dispose of. */
function isBorrowed({ madeFrom, value }: Build): boolean {
  return Boolean(madeFrom?.includes(value));
}

/** Runs each clean-up method of one descriptor once, and returns the failures. */
async function release(build: Build): Promise<CompanionError[]> {
  if (isBorrowed(build)) return [];
  const { cell, label, value } = build;
  const target = Object(value) as Record<PropertyKey, unknown>;
  const disposer = target[Symbol.asyncDispose] ?? target[Symbol.dispose];
  const problems: CompanionError[] = [];
  const decorated = inheritedMetadata((Object.getPrototypeOf(target) as object | null)?.constructor)
    .flatMap(({ lifecycle }) => [...lifecycle.preDestroyMethodNames])
    .map((key) => target[key]);
  for (const method of new Set([...decorated, disposer])) {
    try {
      if (typeof method === 'function')
        await asDisposer(cell.scope, label, () => method.call(target));
    } catch (cause) {
      const message = `Disposing of ${label} failed: ${reasonOf(cause)}`;
      problems.push(new CompanionError('DISPOSE_FAILED', message, { member: label, cause }));
    }
  }
  return problems;
}
