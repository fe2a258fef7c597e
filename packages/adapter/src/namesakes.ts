import { labelOf, SECOND_COPY } from '@inversify-companion/errors';
import type { Adapter } from './adapter.js';

/** The classes and symbols that are bound, by their labels. It is emptied at each change. */
const indexes = /* @__PURE__ */ new WeakMap<Adapter, Map<string, unknown[]>>();

/**
 * A hint for an error about an unbound identifier, if a different identifier with the same label is bound.
 * That happens when a bundler has made two copies of one class.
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
