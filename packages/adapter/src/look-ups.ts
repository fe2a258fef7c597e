// Inversify finds an identifier's bindings through one method of each container's binding service. By
// intercepting that method, the library can have a binding of its own planned without ever binding it.
import type { Binding } from './bindings.js';

type LookUp = (this: unknown, identifier: unknown) => Iterable<Binding> | undefined;

interface BindingService {
  getNonParentBindings: LookUp;
}

/** The one binding that the next look-up of an identifier is to find. */
export interface Substitute {
  readonly identifier: unknown;
  readonly binding: object;
}

/** Takes the first substitute off the list, if it is for this identifier. */
export function takeSubstitute(pending: Substitute[], identifier: unknown): Binding[] | undefined {
  if (!pending.length || pending[0]?.identifier !== identifier) return undefined;
  return [pending.shift()?.binding as Binding];
}

const intercepted = /* @__PURE__ */ new WeakSet<BindingService>();

/**
 * From now on, each look-up in this one binding service asks `answer` first. Only the first call for a
 * service has any effect.
 */
export function interceptOwn(service: BindingService, answer: LookUp): void {
  if (intercepted.has(service)) return;
  intercepted.add(service);
  // Another copy of the library may have been here first.
  const next = Object.hasOwn(service, 'getNonParentBindings')
    ? { getNonParentBindings: service.getNonParentBindings }
    : (Object.getPrototypeOf(service) as BindingService);
  const value: LookUp = (identifier) =>
    answer(identifier) ?? next.getNonParentBindings.call(service, identifier);
  Object.defineProperty(service, 'getNonParentBindings', { value, configurable: true });
}

/**
 * Passes the look-ups of every container through `answer` while `action` runs. That is the only way
 * to reach a container that the library was never given. Nothing else writes to a prototype of
 * Inversify's, so keep it for the rare case.
 */
export function interceptingAll<T>(
  service: BindingService,
  answer: (
    identifier: unknown,
    found: Iterable<Binding> | undefined,
    asked: unknown,
  ) => ReturnType<LookUp>,
  action: () => T,
): T {
  const shared = Object.getPrototypeOf(service) as BindingService;
  const lookUp = shared.getNonParentBindings;
  shared.getNonParentBindings = function (identifier) {
    return answer(identifier, lookUp.call(this, identifier), this);
  };
  try {
    return action();
  } finally {
    shared.getNonParentBindings = lookUp;
  }
}
