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
 * Constraints such as `whenParentIs` see `parent` as the one who asks.
 */
export function resolveAll(
  adapter: Adapter,
  needs: readonly Need[],
  parent: unknown = Symbol('descriptor'),
  keepPlanAs?: symbol,
): unknown[] {
  // The probe is filed under `parent`, where only this name tells it from the user's bindings.
  const name = Symbol('descriptor');
  const binding = probeFor(needs, name, (request) => request.name === name);
  const uncover = adapter.own(parent).map((rival) => cover(fieldsOf(rival), name));
  try {
    return whileBound(adapter, binding, parent, () =>
      adapter.container.get(parent as symbol, { name }),
    );
  } finally {
    for (const undo of uncover) undo();
    adapter.moveNamedPlan(parent, name, keepPlanAs);
  }
}

/**
 * Makes a function that does what `resolveAll` does, but plans only once. Inversify keeps that plan
 * up to date as bindings come and go, or else drops it.
 */
export function resolverOf(
  adapter: Adapter,
  needs: readonly Need[],
  parent: unknown,
): () => unknown[] {
  const plan = Symbol('services');
  return () =>
    adapter.hasPlan(plan) ? adapter.container.get(plan) : resolveAll(adapter, needs, parent, plan);
}

interface Probe {
  values: unknown[];
}

/** The binding of a class that has a setter for each need. It resolves to what was injected into them. */
function probeFor(
  needs: readonly Need[],
  id: symbol,
  isSatisfiedBy: (request: Request) => boolean,
): BindingFields {
  const { length } = needs;
  function Probe(this: Probe): void {
    this.values = new Array<unknown>(length);
  }
  const properties = new Map<string, Need>();
  for (const [at, need] of needs.entries()) {
    if (need.kind === UNMANAGED) continue;
    properties.set(`need${at}`, need);
    Object.defineProperty(Probe.prototype, `need${at}`, {
      set(this: Probe, value: unknown) {
        // A later need may throw, and then nobody waits for this one.
        if (value instanceof Promise) value.catch(ignore);
        this.values[at] = value;
      },
    });
  }
  defineInjections(Probe, { properties });
  const binding = {
    id,
    serviceIdentifier: id,
    type: 'Instance',
    scope: 'Transient',
    implementationType: Probe,
    isSatisfiedBy,
    // This also keeps the probe off Inversify's generated resolvers, which await before they assign.
    onActivation: (_: unknown, { values }: Probe) => values,
  };
  return binding;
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
  return () =>
    whileBound(adapter, view, alias, () =>
      whileBound(adapter, probe, asker, () => adapter.container.get<unknown[]>(asker)),
    )[0];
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
