// When the library binds a generic's service in a child, that hides all of an ancestor's bindings of the same
// identifier. A forwarder is a binding in the child that keeps one of those, for a name or a tag, reachable.
import {
  type Adapter,
  type Binding,
  forwarderOf,
  functionOf,
  type Request,
} from '@inversify-companion/adapter';
import { serviceBehind } from './scoped.js';

/** For each forwarding function, the ancestor's binding that it stands for. */
const forwarded = /* @__PURE__ */ new WeakMap<object, Binding>();

function forwardedBy(binding: Binding): Binding | undefined {
  return forwarded.get(functionOf(binding) as object);
}

/** Whether the user made this binding, and not the library. */
export function isExplicit(binding: Binding): boolean {
  return !serviceBehind(binding) && !forwardedBy(binding);
}

/** Adds or removes one forwarder, so that just the `wanted` bindings have one. It says whether it had to. */
export function mendForwarders(
  adapter: Adapter,
  identifier: symbol,
  wanted: readonly Binding[],
): boolean {
  const forwarders = adapter.ownBindings(identifier).filter(forwardedBy);
  const stale = forwarders.find((each) => !wanted.some((binding) => binding === forwardedBy(each)));
  const missing = wanted.find(
    (binding) => !forwarders.some((each) => binding === forwardedBy(each)),
  );
  if (stale) void adapter.unbind(stale);
  else if (missing) forward(adapter, missing);
  return Boolean(stale ?? missing);
}

function forward(adapter: Adapter, binding: Binding): void {
  const resolve = forwarderOf(adapter, binding);
  forwarded.set(resolve, binding);
  const identifier = binding.serviceIdentifier;
  const isOverridden = (request: Request): boolean =>
    adapter.ownBindings(identifier).some((own) => isExplicit(own) && own.isSatisfiedBy(request));
  adapter.bindFunction(
    adapter.container,
    identifier,
    resolve,
    (request) => binding.isSatisfiedBy(request) && !isOverridden(request),
  );
}
