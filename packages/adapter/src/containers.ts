import { invalid } from '@inversify-companion/errors';
import type { Container } from 'inversify';
import { Adapter } from './adapter.js';
import { type Binding, fieldsOf } from './bindings.js';
import { type ErrorKind, traitsOf } from './support.js';

/** Keyed weakly, so an adapter lives exactly as long as its container. */
const adapters = /* @__PURE__ */ new WeakMap<object, Adapter>();

export function isContainer(value: unknown): value is Container {
  const { bind, get, snapshot } = Object(value) as Record<string, unknown>;
  return [bind, get, snapshot].every((method) => typeof method === 'function');
}

/** Throws unless `container` is a container, of an Inversify that works as this package expects. */
export function adapterOf(container: unknown, subject: string): Adapter {
  let adapter = adapters.get(container as object);
  if (!adapter) {
    if (!isContainer(container)) throw invalid(subject, 'an Inversify Container', container);
    traitsOf(container);
    adapter = new Adapter(container);
    adapters.set(container, adapter);
  }
  return adapter;
}

/** Whether this is what `get` throws for a service that is only a promise so far. */
export function isAsyncServiceError(container: Container, error: unknown): boolean {
  return isOfKind(error, traitsOf(container).asyncServiceError);
}

/** Whether this is what `get` throws when it cannot make a plan, as when a service is not bound. */
export function isPlanningError(container: Container, error: unknown): boolean {
  return isOfKind(error, traitsOf(container).planningError);
}

function isOfKind(error: unknown, wanted: ErrorKind): boolean {
  const { constructor, kind } = Object(error) as ErrorKind;
  return constructor === wanted.constructor && kind === wanted.kind;
}

/**
 * Whether `autobind` made this binding. The only sign of that is its constraint, which is a different
 * function from the one that `bind` uses.
 */
export function isAutobound({ container }: Adapter, binding: Binding): boolean {
  const { implementationType, serviceIdentifier, isSatisfiedBy } = fieldsOf(binding);
  const { autobindPredicate, bindPredicate } = traitsOf(container);
  return (
    implementationType === serviceIdentifier &&
    isSatisfiedBy !== bindPredicate &&
    // In a bytecode build, any two texts of one length are the same. A constraint of the user's takes a request.
    isSatisfiedBy.length === 0 &&
    String(isSatisfiedBy) === autobindPredicate
  );
}

/** Whether this Inversify runs `@preDestroy` before the `onDeactivation` handlers, or after them. */
export function isPreDestroyFirst({ container }: Adapter): boolean {
  return traitsOf(container).isPreDestroyFirst;
}

/** Whether this Inversify makes a request of its own for the target of a `toService`. */
export function isRedirectAParent({ container }: Adapter): boolean {
  return traitsOf(container).isRedirectAParent;
}
