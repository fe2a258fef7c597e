// Inversify's synchronous `unbind` throws if a deactivation returns a promise, and a handler cannot tell
// which form was called. The library must wait for an async clean-up in the async forms, and must not throw
// in the others. So it wraps these methods, on the one container.
import type { Adapter } from './adapter.js';
import type { Binding } from './bindings.js';

/** A call that is about to remove bindings. */
export interface Removal {
  /** Those of the container's own bindings that will go. */
  readonly bindings: readonly Binding[];
  /** Whether the method is an async one. */
  readonly canWait: boolean;
  /** Calls Inversify's method, and returns its result. */
  readonly proceed: () => unknown;
}

type Handler = (removal: Removal) => unknown;

/** Routes every form of `unbind`, `rebind` and `unbindAll` through `handle`. */
export function aroundUnbind(adapter: Adapter, handle: Handler): void {
  const bindingsOf = ([target]: readonly unknown[]): Binding[] => {
    if (typeof target !== 'object' || !target || !('id' in target))
      return adapter.ownBindings(target);
    const binding = adapter.bindingWithId(target.id);
    return binding && adapter.hasOwnBinding(binding) ? [binding] : [];
  };
  around(adapter, 'unbind', bindingsOf, handle);
  around(adapter, 'rebind', bindingsOf, handle);
  around(adapter, 'unbindAll', () => adapter.allOwnBindings(), handle);
}

/** Routes every form of `unload` through `handle`. */
export function aroundUnload(adapter: Adapter, handle: Handler): void {
  const bindingsOf = (modules: readonly unknown[]): Binding[] => {
    const ids = new Set(modules.map((module) => (Object(module) as { id?: unknown }).id));
    return [...ids].flatMap((id) => (id === undefined ? [] : adapter.bindingsOfModule(id)));
  };
  around(adapter, 'unload', bindingsOf, handle);
}

/** Inversify 7 has `unbindSync` and an async `unbind`, where 8 has `unbind` and `unbindAsync`. */
function around(
  { container }: Adapter,
  verb: string,
  bindingsOf: (args: readonly unknown[]) => Binding[],
  handle: Handler,
): void {
  const asyncName = `${verb}Async` in container ? `${verb}Async` : verb;
  for (const name of [verb, `${verb}Sync`, `${verb}Async`]) {
    const original: unknown = Reflect.get(container, name);
    if (typeof original !== 'function') continue;
    const wrapper = (...args: unknown[]): unknown =>
      handle({
        bindings: bindingsOf(args),
        canWait: name === asyncName,
        proceed: (): unknown => Reflect.apply(original, container, args),
      });
    Reflect.defineProperty(container, name, { value: wrapper, writable: true, configurable: true });
  }
}
