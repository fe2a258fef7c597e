// Resolves services in whichever descendant container made the request. The library knows that caller only by
// Inversify's context, which can resolve services but does not show its bindings.
import type { ResolutionContext } from 'inversify';
import type { Adapter } from './adapter.js';
import type { Request } from './bindings.js';
import type { Substitute } from './look-ups.js';
import { defineInjections } from './metadata.js';
import { type Need, needOf, UNMANAGED } from './needs.js';
import { isThenable } from './promises.js';
import { addExtraTags, dropExtraTags, probeOf, transientOf } from './synthetic.js';

/** A container, or what Inversify hands to a dynamic value. */
export type Context = Pick<ResolutionContext, 'get'>;

/**
 * Makes a function that does what `resolveNeeds` does, in `owner` or any of its descendants. Each container
 * caches one plan for it. The plan's root is `Root`, under a private identifier, and its one child is a probe
 * under the identifier `requester`, so that `whenParentIs` sees the right parent.
 */
export function resolverForCallers(
  owner: Adapter,
  needs: readonly Need[],
  requester: unknown,
): (caller: Context) => unknown[] {
  const identifier = Symbol('create()');
  let pending: Substitute[] = [];
  function Root(values: unknown[]): unknown[] {
    return values;
  }
  // Inversify reads this parameter after it has planned the probe. If a substitute is still unused by then, a
  // descendant has its own binding of `requester`, which was planned in the probe's place and must not be built.
  const guard = {
    get kind(): number {
      if (pending.length === 1) throw new Error('The probe is hidden.');
      return UNMANAGED;
    },
  };
  const need = needOf(requester);
  defineInjections(Root, { parameters: [need, guard] });
  const root = {
    ...transientOf(Root),
    onActivation: (_: unknown, values: unknown) => values,
    isSatisfiedBy(request: Request) {
      addExtraTags(need);
      // Reading the ancestor makes Inversify drop this plan when `requester` gets a new binding, instead of
      // adding that binding to it.
      return !request.getAncestor();
    },
  };
  const substitutes = [
    { identifier, binding: root },
    {
      identifier: requester,
      binding: { ...probeOf(needs), isSatisfiedBy: () => dropExtraTags(need) },
    },
  ];

  return (caller) => {
    const get = (): unknown[] => caller.get<unknown[]>(identifier);
    const left = [...substitutes];
    pending = left;
    try {
      return owner.substituting(left, get);
    } catch (error) {
      if (left.length !== 1) throw error;
    }
    pending = [...substitutes];
    return owner.substitutingEverywhere(pending, get);
  };
}

/**
 * Makes a function that calls `make` once for each caller, and passes the result through the
 * `onActivation` handlers that this caller has for `identifier`. An async one gives a promise until it is done.
 */
export function oncePerCaller(
  owner: Adapter,
  identifier: unknown,
  make: (caller: Context) => unknown,
): (caller: Context) => unknown {
  const [asker, alias] = [Symbol('asker'), Symbol('descriptor')];
  // Inversify finds the handlers by the binding's own identifier, and not by the one that was asked for.
  const binding = {
    ...transientOf(Object),
    type: 'DynamicValue',
    serviceIdentifier: identifier,
    value: make,
  };
  const substitutes = [
    { identifier: asker, binding: probeOf([needOf(alias)]) },
    { identifier: alias, binding },
  ];
  const activated = (caller: Context): unknown =>
    owner.substituting([...substitutes], () => caller.get<unknown[]>(asker))[0];
  const made = new WeakMap<Context, unknown>();
  return (caller) => {
    if (made.has(caller)) return made.get(caller);
    // Newer versions of Inversify can tell that there is no handler, which saves making a plan.
    const { getActivations } = caller as Partial<ResolutionContext>;
    const mayHaveHandlers = !getActivations || getActivations(identifier as symbol) !== undefined;
    const value = mayHaveHandlers ? activated(caller) : make(caller);
    made.set(caller, value);
    if (isThenable(value))
      value.then(
        (ready) => made.set(caller, ready),
        () => made.delete(caller),
      );
    return value;
  };
}
