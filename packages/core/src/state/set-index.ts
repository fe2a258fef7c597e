// An index from a class or a source to the bound sets that list it. Only unbinding needs it, so it is made on
// first use.
import type { Binding } from '@inversify-companion/adapter';
import { boundSets } from './member-tables.js';
import type { ContainerState } from './container-state.js';

type Index = Map<unknown, Set<Binding>>;

const indexes = /* @__PURE__ */ new WeakMap<ContainerState, Index>();

/** The records of this container's own sets that list a class, given by its prototype, or a source. */
export function recordsWith(state: ContainerState, key: unknown): Binding[] {
  return [...((indexes.get(state) ?? startIndex(state)).get(key) ?? [])];
}

function startIndex(state: ContainerState): Index {
  const index: Index = new Map();
  const file = (record: Binding): void => {
    const set = boundSets.in(record);
    if (set?.tables !== state.tables) return;
    const isBound = state.adapter.bindingWithId(record.id) !== undefined;
    for (const key of set.members.flatMap(({ type, source }) => [type.prototype, source])) {
      const records = index.get(key) ?? new Set();
      if (isBound) records.add(record);
      else records.delete(record);
      if (records.size) index.set(key, records);
      else index.delete(key);
    }
  };
  state.adapter.ownBindings(boundSets.identifier).forEach(file);
  const stopListening = state.listen((binding) => {
    if (binding) file(binding);
    else {
      stopListening();
      indexes.delete(state);
    }
  });
  indexes.set(state, index);
  return index;
}
