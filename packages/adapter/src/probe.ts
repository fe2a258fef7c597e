// `get` drops the promise of an async dependency, so that its failure goes unhandled, and
// `getAsync` delays a synchronous one. Property injection hands over either as it is. So needs
// become the properties of a probe, a class that is bound only while it is resolved.
import type { Adapter } from './adapter.js';
import { type Binding, type BindingFields, fieldsOf, type Request } from './bindings.js';
import { defineInjections } from './metadata.js';
import { type Need, needOf, UNMANAGED } from './needs.js';
import { ignore } from './promises.js';

/**
 * Resolves `needs` at once, each to a value or a promise, with a hole where nothing was injected.
 * Constraints such as `whenParentIs` see `parent` as the one who asks. Inversify remembers each
 * `name`, so a caller that comes back should bring the same one.
 */
export function resolveAll(
  adapter: Adapter,
  needs: readonly Need[],
  parent: unknown = Symbol('descriptor'),
  name = Symbol('descriptor'),
): unknown[] {
  const { binding, takeValues } = probeFor(needs, name, (request) => request.name === name);
  ask(adapter, binding, parent);
  return takeValues();
}

/**
 * Makes a function that resolves `needs` as fast as `get` would, for when all are known to be
 * synchronous. It keeps one plan, which Inversify brings up to date or else drops.
 */
export function resolverOf(
  adapter: Adapter,
  needs: readonly Need[],
  parent: unknown,
): () => unknown[] {
  const plan = Symbol('services');
  function Collector(...values: unknown[]): unknown[] {
    return values;
  }
  defineInjections(Collector, { parameters: needs });
  const binding = transient(Collector, plan, (request) => request.name === plan);
  return () =>
    (adapter.hasPlan(plan)
      ? adapter.container.get(plan)
      : ask(adapter, binding, parent, plan)) as unknown[];
}

/** Resolves a binding in the name of `parent`. Its `id` is the name that tells it from the user's bindings there. */
function ask(
  adapter: Adapter,
  binding: BindingFields,
  parent: unknown,
  keepPlanAs?: symbol,
): unknown {
  const name = binding.id as symbol;
  const rivals = adapter.own(parent).filter(({ id }) => id !== name);
  const uncover = rivals.map((rival) => cover(fieldsOf(rival), name));
  try {
    return whileBound(adapter, binding, parent, () =>
      adapter.container.get(parent as symbol, { name }),
    );
  } finally {
    for (const undo of uncover) undo();
    adapter.moveNamedPlan(parent, name, keepPlanAs);
  }
}

function transient(
  implementationType: object,
  id: symbol,
  isSatisfiedBy: (request: Request) => boolean,
): BindingFields {
  return {
    id,
    serviceIdentifier: id,
    type: 'Instance',
    scope: 'Transient',
    implementationType,
    isSatisfiedBy,
  };
}

/** The binding of a class that has a property for each need, and that records what is injected into them. */
function probeFor(
  needs: readonly Need[],
  id: symbol,
  isSatisfiedBy: (request: Request) => boolean,
): { binding: BindingFields; takeValues: () => unknown[] } {
  const values = new Array<unknown>(needs.length);
  const recorder: ProxyHandler<object> = {
    set(_, index, value) {
      // A later need may throw, and then nobody waits for this one.
      if (value instanceof Promise) value.catch(ignore);
      return Reflect.set(values, index, value);
    },
  };
  function Probe(): object {
    return new Proxy({}, recorder);
  }
  const managed = [...needs.entries()].filter(([, need]) => need.kind !== UNMANAGED);
  defineInjections(Probe, { properties: new Map(managed) });
  const binding = {
    ...transient(Probe, id, isSatisfiedBy),
    // Keeps the probe off Inversify's generated resolvers, which await before they assign.
    onActivation: ignore,
  };
  // Inversify's plans for the needs keep the class, which must not keep the values.
  return { binding, takeValues: () => values.splice(0) };
}

/**
 * Makes a function that resolves one binding of an ancestor, though a nearer binding hides it.
 * Inversify keeps a part of every plan that it makes, so all calls of the function share one.
 */
export function forwarderOf(adapter: Adapter, binding: Binding): () => unknown {
  const alias = Symbol('inherited');
  // The binding itself must hold the singleton, so what Inversify writes goes through to it.
  const overrides: Record<PropertyKey, unknown> = { id: alias, isSatisfiedBy: () => true };
  const view = new Proxy(fieldsOf(binding), {
    get: (fields, key): unknown => overrides[key] ?? Reflect.get(fields, key),
  });
  const asker = Symbol('forwarder');
  const probe = probeFor([needOf(alias)], asker, () => true);
  return () => {
    whileBound(adapter, view, alias, () =>
      whileBound(adapter, probe.binding, asker, () => adapter.container.get(asker)),
    );
    return probe.takeValues()[0];
  };
}

/**
 * Files a binding under `identifier` while `action` runs. It keeps its own identifier, which is
 * what Inversify finds activation handlers by.
 */
function whileBound<T>(
  adapter: Adapter,
  binding: BindingFields,
  identifier: unknown,
  action: () => T,
): T {
  if (adapter.withId(binding.id)) return action();
  const { serviceIdentifier } = binding;
  binding.serviceIdentifier = identifier;
  adapter.insert(binding);
  binding.serviceIdentifier = serviceIdentifier;
  try {
    return action();
  } finally {
    adapter.remove(binding);
  }
}

/** Makes a binding refuse the request for the probe, and returns a function that undoes this. */
function cover(rival: BindingFields, name: symbol): () => void {
  const { isSatisfiedBy } = rival;
  rival.isSatisfiedBy = (request) => request.name !== name && isSatisfiedBy(request);
  return () => {
    rival.isSatisfiedBy = isSatisfiedBy;
  };
}
