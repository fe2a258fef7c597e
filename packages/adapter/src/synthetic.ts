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

/**
 * Gives a need two extra tags. Inversify neither uses nor fills its cache of plans for a need that has
 * several tags.
 */
export function addExtraTags({ tags }: Need): void {
  for (const tag of EXTRA_TAGS) tags?.set(tag, true);
}

/**
 * Removes those tags once Inversify has seen them, so that no constraint of the user's does. It returns
 * `true`, so that it can serve as a constraint itself.
 */
export function dropExtraTags({ tags }: Need): true {
  for (const tag of EXTRA_TAGS) tags?.delete(tag);
  return true;
}

/**
 * Collects what is injected into it. Its properties have only setters, so Inversify cannot read a promise
 * back and wait for it.
 */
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
 * A probe is a binding that resolves to the values of `needs`, without waiting for those that are promises.
 * An unbound optional need leaves a hole. With constructor parameters, `get` would drop a promise and leave
 * its rejection unhandled, and `getAsync` would delay plain values. So the needs are injected as properties.
 */
export function probeOf(needs: readonly Need[]): BindingFields {
  function Probe(): Recorder {
    return new Recorder(new Array<unknown>(needs.length));
  }
  const managed = [...needs.entries()].filter(([, need]) => need.kind !== UNMANAGED);
  defineInjections(Probe, { properties: new Map(managed.map(([at, need]) => [keyAt(at), need])) });
  // Having a handler also keeps Inversify from using a generated resolver, which would await each value
  // before assigning it.
  return { ...transientOf(Probe), onActivation: (_: unknown, { values }: Recorder) => values };
}
