// Bindings that the library hands to Inversify for one plan, and that no container holds.
import { type Binding, type BindingFields, fieldsOf } from './bindings.js';
import { defineInjections } from './metadata.js';
import { type Need, UNMANAGED } from './needs.js';
import { ignore } from './promises.js';

const accept = (): boolean => true;

/** A transient binding of a class. Its identifier is private, so no handler of the user's runs on it. */
export function transientOf(implementationType: object): BindingFields {
  const id = Symbol('inversify-companion');
  return {
    id,
    serviceIdentifier: id,
    type: 'Instance',
    scope: 'Transient',
    implementationType,
    isSatisfiedBy: accept,
  };
}

/** The same binding with another constraint. A singleton's value is still written to the original. */
export function withConstraint(binding: Binding, constraint = accept): object {
  return new Proxy(fieldsOf(binding), {
    get: (fields, key): unknown =>
      key === 'isSatisfiedBy' ? constraint : Reflect.get(fields, key),
  });
}

const EXTRA_TAGS = [/* @__PURE__ */ Symbol('first'), /* @__PURE__ */ Symbol('second')];

/** Inversify neither looks for a cached plan nor shares one, if a need has several tags. */
export function addExtraTags({ tags }: Need): void {
  for (const tag of EXTRA_TAGS) tags?.set(tag, true);
}

/** Takes those tags away again, once Inversify has seen them, so that no constraint does. It accepts the request. */
export function dropExtraTags({ tags }: Need): true {
  for (const tag of EXTRA_TAGS) tags?.delete(tag);
  return true;
}

/** Records what is injected into it. Its properties have no getters, so Inversify sees no promise to wait for. */
class Recorder {
  constructor(readonly values: unknown[]) {}
}

/** The keys of those properties. All probes share them, since a class for each would be slow to make. */
const keys: symbol[] = [];

function keyAt(at: number): symbol {
  if (keys[at]) return keys[at];
  const key = Symbol(at);
  Object.defineProperty(Recorder.prototype, key, {
    set(this: Recorder, value: unknown) {
      // A later need may throw, and then nobody waits for this one.
      if (value instanceof Promise) value.catch(ignore);
      this.values[at] = value;
    },
  });
  keys[at] = key;
  return key;
}

/**
 * A binding that resolves to the values of `needs`, each as it is or as a promise, with a hole where
 * nothing is bound. `get` would drop a promise, so that its failure goes unhandled, and `getAsync`
 * would delay a plain value. Property injection does neither, so the needs become properties.
 */
export function probeOf(needs: readonly Need[]): BindingFields {
  function Probe(): Recorder {
    return new Recorder(new Array<unknown>(needs.length));
  }
  const managed = [...needs.entries()].filter(([, need]) => need.kind !== UNMANAGED);
  defineInjections(Probe, { properties: new Map(managed.map(([at, need]) => [keyAt(at), need])) });
  // A handler also keeps the probe off Inversify's generated resolvers, which await before they assign.
  return { ...transientOf(Probe), onActivation: (_: unknown, { values }: Recorder) => values };
}
