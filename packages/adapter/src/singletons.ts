// Watches, and can empty, one of Inversify's singletons. `verify` uses this to keep a child's services out of a
// parent's singleton.
import type { Adapter } from './adapter.js';
import { type Binding, fieldsOf, isBuilt, type Request } from './bindings.js';

/** Calls `listener` each time that a binding accepts a request, which is before it is built. It returns a function that ends this. */
export function onAccepted(binding: Binding, listener: (request: Request) => void): () => void {
  const fields = fieldsOf(binding);
  const { isSatisfiedBy } = fields;
  let isListening = true;
  const wrapper = (request: Request): boolean => {
    const accepts = isSatisfiedBy(request);
    if (accepts && isListening) listener(request);
    return accepts;
  };
  fields.isSatisfiedBy = wrapper;
  return () => {
    isListening = false;
    // Another listener may have come since.
    if (fields.isSatisfiedBy === wrapper) fields.isSatisfiedBy = isSatisfiedBy;
  };
}

/**
 * Empties a singleton's cache, so that the next request builds it again, and runs its deactivation on the old
 * value.
 */
export async function discard(adapter: Adapter, binding: Binding): Promise<void> {
  const id = Symbol('inversify-companion');
  const copy = { ...fieldsOf(binding), id, serviceIdentifier: id as unknown, moduleId: undefined };
  const hasValue = isBuilt(binding);
  fieldsOf(binding).cache = { isRight: false, value: undefined };
  if (!hasValue) return;
  adapter.insert(copy);
  // The copy is stored under a private identifier, where no request finds it. But Inversify looks up its
  // handlers by this field.
  copy.serviceIdentifier = binding.serviceIdentifier;
  try {
    await adapter.unbind(copy as Binding);
  } finally {
    adapter.remove(copy);
  }
}
