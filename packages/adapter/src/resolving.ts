// Resolves a list of needs in one request, as if a class had declared them.
import type { Adapter } from './adapter.js';
import type { Binding } from './bindings.js';
import type { Substitute } from './look-ups.js';
import { defineInjections } from './metadata.js';
import { type Need, needOf } from './needs.js';
import { probeOf, transientOf, withConstraint } from './synthetic.js';

/**
 * The name under which the library asks for `requester`, so that its plan is separate from the user's. Inversify
 * keeps every name for good, so all requests share this one.
 */
const NAME = /* @__PURE__ */ Symbol('inversify-companion');

/**
 * Resolves `needs` synchronously, each to a value or a promise. An optional need that is not bound leaves a
 * hole in the array. Constraints such as `whenParentIs` see `requester` as the parent.
 */
export function resolveNeeds(
  adapter: Adapter,
  needs: readonly Need[],
  requester: unknown = NAME,
): unknown[] {
  return resolveAs(adapter, [{ identifier: requester, binding: probeOf(needs) }]);
}

/**
 * Makes a function that resolves `needs` as fast as `get` would. Use it only if all are known to be
 * synchronous. It gives `undefined` where `resolveNeeds` leaves a hole.
 */
export function syncResolverOf(
  adapter: Adapter,
  needs: readonly Need[],
  requester: unknown,
): () => unknown[] {
  function Collector(...values: unknown[]): unknown[] {
    return values;
  }
  defineInjections(Collector, { parameters: needs });
  return withKeptPlan(adapter, transientOf(Collector), requester);
}

/** Makes a function that does what `resolveNeeds` does, but reuses one plan for all its calls. */
export function repeatableResolverOf(
  adapter: Adapter,
  needs: readonly Need[],
  requester: unknown,
): () => unknown[] {
  return withKeptPlan(adapter, probeOf(needs), requester);
}

/**
 * Makes a function whose calls share one cached plan. When a binding changes, Inversify updates that plan or
 * drops it.
 */
function withKeptPlan(adapter: Adapter, binding: object, requester: unknown): () => unknown[] {
  const plan = Symbol('services');
  return () =>
    adapter.hasPlan(plan)
      ? adapter.container.get<unknown[]>(plan)
      : resolveAs(adapter, [{ identifier: requester, binding }], plan);
}

/** Resolves the first substitute, as if it were the only binding of its identifier. */
export function resolveAs(
  adapter: Adapter,
  substitutes: [Substitute, ...Substitute[]],
  keepPlanAs?: symbol,
): unknown[] {
  const requester = substitutes[0].identifier;
  // This call may be nested in another, whose plan is still cached under the same name.
  adapter.moveNamedPlan(requester, NAME);
  try {
    return adapter.substituting(substitutes, () =>
      adapter.notingPlans(() =>
        adapter.container.get<unknown[]>(requester as symbol, { name: NAME }),
      ),
    );
  } finally {
    adapter.moveNamedPlan(requester, NAME, keepPlanAs);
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
