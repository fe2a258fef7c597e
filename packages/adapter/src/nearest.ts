import type { Adapter } from './adapter.js';
import { type Binding, requestFor } from './bindings.js';
import { forwarderOf } from './resolving.js';

export interface Nearest {
  readonly bindings: readonly Binding[];
  /** Whether `get` cannot reach them, since a nearer container has bindings for a name or a tag. */
  readonly isHidden: boolean;
}

/** The bindings of the nearest container that has any for a bare request. A constraint may throw. */
export function nearestBindings(adapter: Adapter, identifier: symbol): Nearest {
  const accepts = (binding: Binding): boolean => binding.isSatisfiedBy(requestFor(identifier));
  const visible = adapter.visibleBindings(identifier);
  const bindings = visible.filter(accepts);
  if (bindings.length || !visible.length) return { bindings, isHidden: false };
  const above = adapter.chainedBindings(identifier).slice(visible.length).filter(accepts);
  if (above.length < 2) return { bindings: above, isHidden: true };
  const together = adapter
    .bindingsByContainer(identifier)
    .find((list) => list.includes(above[0] as Binding));
  return { bindings: above.filter((binding) => together?.includes(binding)), isHidden: true };
}

interface Forwarder {
  readonly resolve: () => unknown;
  /**
   * How many `onActivation` handlers there were when its plan was made. Inversify does not update a plan when
   * an ancestor gains one.
   */
  readonly activations: number;
}

const forwarders = /* @__PURE__ */ new WeakMap<Adapter, Map<Binding, Forwarder>>();

/**
 * Resolves an ancestor's binding in this container, although a nearer binding hides it from `get`. It gives a
 * value or a promise.
 */
export function resolveHidden(adapter: Adapter, binding: Binding): unknown {
  const known = forwarders.get(adapter) ?? watchedForwarders(adapter);
  const activations = adapter.activations(binding.serviceIdentifier).length;
  let forwarder = known.get(binding);
  if (forwarder?.activations !== activations) {
    forwarder = { resolve: forwarderOf(adapter, binding), activations };
    known.set(binding, forwarder);
  }
  return forwarder.resolve();
}

/** A forwarder's plan would keep its binding alive, so the plans are dropped when that is unbound. */
function watchedForwarders(adapter: Adapter): Map<Binding, Forwarder> {
  const known = new Map<Binding, Forwarder>();
  forwarders.set(adapter, known);
  adapter.listen((changed) => {
    if (!changed) known.clear();
    else if (known.has(changed)) adapter.reset();
  });
  return known;
}
