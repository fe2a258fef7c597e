// Finds the sets that list a class or a source, without a look at all the others. Only taking a set
// out needs that, so a container has no index until then.
import type { Binding } from '@inversify-companion/adapter';
import { sets } from './member-tables.js';
import type { Scope } from './container-state.js';

type Index = Map<unknown, Set<Binding>>;

const indexes = /* @__PURE__ */ new WeakMap<Scope, Index>();

/** The records of this container's own sets that list a class, given by its prototype, or a source. */
export function recordsWith(scope: Scope, key: unknown): Binding[] {
  return [...((indexes.get(scope) ?? startIndex(scope)).get(key) ?? [])];
}

function startIndex(scope: Scope): Index {
  const index: Index = new Map();
  const file = (record: Binding): void => {
    const set = sets.in(record);
    if (set?.rosters !== scope.rosters) return;
    const isBound = scope.adapter.withId(record.id) !== undefined;
    for (const key of set.members.flatMap(({ type, source }) => [type.prototype, source])) {
      const records = index.get(key) ?? new Set();
      if (isBound) records.add(record);
      else records.delete(record);
      if (records.size) index.set(key, records);
      else index.delete(key);
    }
  };
  scope.adapter.own(sets.identifier).forEach(file);
  const stopListening = scope.listen((binding) => {
    if (binding) file(binding);
    else {
      stopListening();
      indexes.delete(scope);
    }
  });
  indexes.set(scope, index);
  return index;
}
