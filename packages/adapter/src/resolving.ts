// Resolves a list of needs in one request, as if a class had declared them.
import type { Adapter } from './adapter.js';
import type { Binding } from './bindings.js';
import type { Substitute } from './look-ups.js';
import { defineInjections } from './metadata.js';
import { type Need, needOf } from './needs.js';
import { probeOf, transientOf, withConstraint } from './synthetic.js';

/** Keeps the library's plan for `parent` apart from the user's. Inversify never forgets a name, so there is one. */
const NAME = /* @__PURE__ */ Symbol('inversify-companion');

/**
 * Resolves `needs` at once, each to a value or a promise, with a hole where nothing was injected.
 * Constraints such as `whenParentIs` see `parent` as the one who asks.
 */
export function resolveNeeds(
  adapter: Adapter,
  needs: readonly Need[],
  parent: unknown = NAME,
): unknown[] {
  return resolveAs(adapter, [{ identifier: parent, binding: probeOf(needs) }]);
}

/**
 * Makes a function that resolves `needs` as fast as `get` would, for when all are known to be
 * synchronous. It gives `undefined` where `resolveAll` leaves a hole.
 */
export function syncResolverOf(
  adapter: Adapter,
  needs: readonly Need[],
  parent: unknown,
): () => unknown[] {
  function Collector(...values: unknown[]): unknown[] {
    return values;
  }
  defineInjections(Collector, { parameters: needs });
  return withKeptPlan(adapter, transientOf(Collector), parent);
}

/** Makes a function that does what `resolveAll` does, for a caller that comes back. */
export function repeatableResolverOf(
  adapter: Adapter,
  needs: readonly Need[],
  parent: unknown,
): () => unknown[] {
  return withKeptPlan(adapter, probeOf(needs), parent);
}

/** All calls share one plan, which Inversify brings up to date or else drops. */
function withKeptPlan(adapter: Adapter, binding: object, parent: unknown): () => unknown[] {
  const plan = Symbol('services');
  return () =>
    adapter.hasPlan(plan)
      ? adapter.container.get<unknown[]>(plan)
      : resolveAs(adapter, [{ identifier: parent, binding }], plan);
}

/** Resolves the first substitute, as if it were the only binding of its identifier. */
export function resolveAs(
  adapter: Adapter,
  substitutes: [Substitute, ...Substitute[]],
  keepPlanAs?: symbol,
): unknown[] {
  const parent = substitutes[0].identifier;
  // This call may come from a service of an outer one, whose plan is still there.
  adapter.moveNamedPlan(parent, NAME);
  try {
    return adapter.substituting(substitutes, () =>
      adapter.notingPlans(() => adapter.container.get<unknown[]>(parent as symbol, { name: NAME })),
    );
  } finally {
    adapter.moveNamedPlan(parent, NAME, keepPlanAs);
  }
}

/**
 * Makes a function that resolves one binding of an ancestor, though a nearer binding hides it.
 * Inversify keeps a part of every plan that it makes, so all calls of the function share one.
 */
export function forwarderOf(adapter: Adapter, binding: Binding): () => unknown {
  const [asker, alias] = [Symbol('forwarder'), Symbol('inherited')];
  const substitutes = [
    { identifier: asker, binding: probeOf([needOf(alias)]) },
    { identifier: alias, binding: withConstraint(binding) },
  ];
  return () =>
    adapter.substituting([...substitutes], () => adapter.container.get<unknown[]>(asker))[0];
}
