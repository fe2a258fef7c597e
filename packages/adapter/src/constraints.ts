import type { Adapter } from './adapter.js';
import type { Binding } from './bindings.js';

/**
 * The adapters to reset for each binding. They are held weakly, since a parent's binding may outlive a child
 * container.
 */
const waiting = /* @__PURE__ */ new WeakMap<Binding, WeakRef<Adapter>[]>();

/**
 * Inversify announces a new binding before a call such as `whenNamed` constrains it, and never
 * afterwards. This resets `adapter` if that call comes, so that its listeners look again.
 */
export function resetWhenConstrained(binding: Binding, adapter: Adapter): void {
  const adapters = waiting.get(binding) ?? [];
  adapters.push(new WeakRef(adapter));
  if (waiting.has(binding)) return;
  waiting.set(binding, adapters);
  const { isSatisfiedBy } = binding;
  Object.defineProperty(binding, 'isSatisfiedBy', {
    get: () => isSatisfiedBy,
    set(value: unknown) {
      Object.defineProperty(binding, 'isSatisfiedBy', { value, writable: true });
      for (const each of adapters) each.deref()?.reset();
    },
  });
}
