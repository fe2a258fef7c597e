import type { Adapter } from './adapter.js';
import type { Binding, Request } from './bindings.js';
import type { Substitute } from './look-ups.js';
import { type Need, needOf } from './needs.js';
import { resolveAs } from './resolving.js';
import { addExtraTags, dropExtraTags, probeOf, withConstraint } from './synthetic.js';

const ROOT = /* @__PURE__ */ Symbol('inversify-companion');

/**
 * Resolves this one binding, to a value or a promise, even if others share its identifier. `requests` starts
 * with the request for the binding, and goes on with its ancestors. A probe stands in for each ancestor, so
 * that constraints such as `whenAnyAncestorIs` see the real chain.
 */
export function resolveOne(
  adapter: Adapter,
  binding: Binding,
  need: Need,
  requests: readonly Request[],
): unknown {
  const substitutes: Substitute[] = [];
  let inner = binding;
  for (const { serviceIdentifier: identifier, name, tags } of requests) {
    const baseNeed = inner === binding ? { ...need, chained: false } : needOf(identifier);
    const asked = { ...baseNeed, value: identifier, name, tags: new Map(tags) };
    addExtraTags(asked);
    substitutes.unshift({ identifier, binding: withConstraint(inner, () => dropExtraTags(asked)) });
    inner = probeOf([asked]) as Binding;
  }
  const nested = resolveAs(adapter, [{ identifier: ROOT, binding: inner }, ...substitutes]);
  return requests.reduce<unknown>((values) => (values as unknown[])[0], nested);
}
