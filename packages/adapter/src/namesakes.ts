import { labelOf, SECOND_COPY } from '@inversify-companion/errors';
import type { Adapter } from './adapter.js';

/** The classes and symbols that are bound, by their labels. It is emptied at each change. */
const indexes = /* @__PURE__ */ new WeakMap<Adapter, Map<string, unknown[]>>();

/**
 * A sentence for a message about an identifier that is not bound, if another with its label is. Two
 * copies of one class give that, and so do the identifiers that the library makes for them.
 */
export function namesakeHint(adapter: Adapter, label: string, identifier?: unknown): string {
  const others = indexOf(adapter)
    .get(label)
    ?.some((each) => each !== identifier);
  return others
    ? ` Something else is bound as ${label}, perhaps for another class of that name. ${SECOND_COPY}`
    : '';
}

function indexOf(adapter: Adapter): ReadonlyMap<string, readonly unknown[]> {
  const index = indexes.get(adapter) ?? new Map<string, unknown[]>();
  if (!indexes.has(adapter)) adapter.listen(() => index.clear());
  indexes.set(adapter, index);
  if (index.size) return index;
  for (const identifier of adapter.identifiers()) {
    if (typeof identifier === 'string') continue;
    const known = index.get(labelOf(identifier));
    if (known) known.push(identifier);
    else index.set(labelOf(identifier), [identifier]);
  }
  return index;
}
