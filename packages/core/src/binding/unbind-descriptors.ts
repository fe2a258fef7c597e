import { type AnyContainer, replaceConstant } from '@inversify-companion/adapter';
import { buildsOf } from '../building/builds.js';
import { type Cell, cellOf } from '../building/cell.js';
import type { Contract } from '../typing/contracts.js';
import { type AnyFamily, type AnySet, requireSet, type SetArgument } from '../model/family.js';
import type { Member } from '../model/members.js';
import type { AnyEntry } from '../typing/basics.js';
import { forgetCached } from '../state/caches.js';
import { boundSets } from '../state/member-tables.js';
import { type ContainerState, stateOf } from '../state/container-state.js';
import { recordsWith } from '../state/set-index.js';
import { noteDeactivations } from '../teardown/clean-up.js';
import { dispose, reportFailures } from '../teardown/stop.js';
import { unbindCell } from './bind-cell.js';
import { unsharedSources } from './source-bindings.js';

/**
 * Removes a set from the container that it was bound in, and then disposes of its descriptors. The
 * members are gone before this function returns its promise. Members that are not bound there are
 * skipped.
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
export async function unbindDescriptors<C extends Contract, E extends AnyEntry, With = unknown>(
  container: AnyContainer,
  set: SetArgument<C, E, With>,
): Promise<void> {
  const state = stateOf(container, 'unbindDescriptors()');
  const leaving = requireSet(set, 'unbindDescriptors()');
  const unbound = new Set<Cell>();
  const stopListening = state.listen((binding) => {
    const cell = cellOf(binding);
    if (cell?.state === state && !cell.isBound) unbound.add(cell);
  });
  let unbinding;
  try {
    unbinding = takeOut(state, leaving);
  } finally {
    stopListening();
  }
  const disposal = dispose(state, () => buildsOf(state).of(unbound));
  await Promise.all([disposal.then(reportFailures), unbinding]);
}

/**
 * Unbinds a set's members, and the sources that only they use. If the user has rebound a member, that binding
 * is removed too. The promise is for its deactivation, which may be async.
 */
function takeOut(state: ContainerState, { family, members }: AnySet): Promise<unknown> {
  const { adapter } = state;
  const table = state.tables.of(family);
  const leaving = members.filter(({ type, source }) => table.of(type)?.source === source);
  const identifiers = new Set(leaving.map(({ type }) => family.of(type)));
  const bound = [...identifiers].filter((identifier) => adapter.ownBindings(identifier).length);

  // A member's handlers go with its identifier.
  const cells = bound
    .flatMap((identifier) => adapter.ownBindings(identifier))
    .flatMap((binding) => cellOf(binding) ?? []);
  buildsOf(state).of(new Set(cells)).forEach(noteDeactivations);
  const unbinding = bound.map((identifier) => adapter.unbind(identifier));
  unlist(state, family, leaving);
  for (const binding of unsharedSources(state, leaving)) unbindCell(state, binding);
  // Inversify's plans would keep the classes.
  forgetCached(adapter);
  return Promise.all(unbinding);
}

/** Takes the members' classes out of each of the family's sets that lists them. */
function unlist(state: ContainerState, family: AnyFamily, members: readonly Member[]): void {
  const { adapter } = state;
  const prototypes = new Set(members.map(({ type }) => type.prototype));
  const listing = new Set([...prototypes].flatMap((prototype) => recordsWith(state, prototype)));
  for (const record of listing) {
    const set = boundSets.in(record);
    if (set?.family !== family) continue;
    const staying = set.members.filter(({ type }) => !prototypes.has(type.prototype));
    if (staying.length) {
      // Replaced in place, so that the sets keep their order. That notifies no listener, so `reset` does.
      replaceConstant(record, { ...set, members: staying });
      adapter.reset();
    } else void adapter.unbind(record);
  }
}
