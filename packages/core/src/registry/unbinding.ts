import { type AnyContainer, replaceConstant } from '@inversify-companion/adapter';
import { buildsOf } from '../building/builds.js';
import { type Cell, cellOf } from '../building/cell.js';
import type { Contract } from '../model/descriptor.js';
import { type AnySet, type DescriptorSet, requireSet } from '../model/family.js';
import type { AnyEntry } from '../model/typing.js';
import { sets } from '../state/rosters.js';
import { type Scope, scopeOf } from '../state/scope.js';
import { noteDeactivations } from '../teardown/clean-up.js';
import { dispose, reportFailures } from '../teardown/stop.js';
import { unbindCell } from './bind-cell.js';
import { unsharedSources } from './source-bindings.js';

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
  container: AnyContainer,
  set: DescriptorSet<C, E>,
): Promise<void> {
  const scope = scopeOf(container, 'unbindDescriptors()');
  const leaving = requireSet(set, 'unbindDescriptors()');
  const before = boundCells(scope);
  const unbinding = takeOut(scope, leaving);
  const remaining = boundCells(scope);
  const disposal = dispose(scope, ({ cell }) => before.has(cell) && !remaining.has(cell));
  await Promise.all([disposal.then(reportFailures), unbinding]);
}

export function boundCells({ adapter }: Scope): Set<Cell | undefined> {
  return new Set(adapter.allOwn().map(cellOf));
}

/**
 * Unbinds a set's members, and what was bound for their sake. A binding that the user put in a
 * member's place goes too; the promise is for its deactivation, which may be async.
 */
function takeOut(scope: Scope, { family, members }: AnySet): Promise<unknown> {
  const { adapter } = scope;
  const roster = scope.rosters.of(family);
  const leaving = members.filter(({ type, source }) => roster.of(type)?.source === source);
  const identifiers = new Set(leaving.map(({ type }) => family.of(type)));
  const bound = [...identifiers].filter((identifier) => adapter.own(identifier).length);

  // A member's handlers go with its identifier.
  for (const build of buildsOf(scope).all()) {
    if (identifiers.has(build.cell.identifier as symbol)) noteDeactivations(build);
  }
  const unbinding = bound.map((identifier) => adapter.unbind(identifier));
  for (const binding of adapter.own(sets.identifier)) {
    const set = sets.in(binding);
    if (set?.family !== family) continue;
    const staying = set.members.filter(({ type }) => !identifiers.has(family.of(type)));
    if (!staying.length) void adapter.unbind(binding);
    else if (staying.length < set.members.length)
      replaceConstant(binding, { ...set, members: staying });
  }
  for (const binding of unsharedSources(scope, leaving, sets.own(adapter))) {
    unbindCell(scope, binding);
  }
  // Open generics follow their members out, and every cache lets go of the classes.
  adapter.reset();
  return Promise.all(unbinding);
}
