// Resolves in whichever descendant of a container asks. Inversify shows such a caller only as a
// context, which can resolve services and nothing more.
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
 * Makes a function that does what `resolveAll` does, in `owner` or any of its descendants. Each of
 * those keeps one plan: a root under a private identifier, and beneath it a probe under `parent`.
 */
export function resolverForCallers(
  owner: Adapter,
  needs: readonly Need[],
  parent: unknown,
): (caller: Context) => unknown[] {
  const identifier = Symbol('create()');
  let pending: Substitute[] = [];
  function Root(values: unknown[]): unknown[] {
    return values;
  }
  // It is planned after the probe. If a descendant has bound `parent` itself, then that binding was
  // planned in the probe's place, and must not be built.
  const guard = {
    get kind(): number {
      if (pending.length === 1) throw new Error('The probe is hidden.');
      return UNMANAGED;
    },
  };
  const need = needOf(parent);
  defineInjections(Root, { parameters: [need, guard] });
  const root = {
    ...transientOf(Root),
    onActivation: (_: unknown, values: unknown) => values,
    isSatisfiedBy(request: Request) {
      addExtraTags(need);
      // Inversify drops a plan that has looked at an ancestor, rather than add a new binding of `parent` to it.
      return !request.getAncestor();
    },
  };
  const substitutes = [
    { identifier, binding: root },
    {
      identifier: parent,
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
    // Only newer versions of Inversify say whether there is a handler. That spares a plan.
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
