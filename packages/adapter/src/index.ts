// All that the library knows of Inversify beyond its documented API. Nothing outside this package
// reads a binding's fields, a decorator's metadata or a plugin's context.
export { Adapter, type Binder, moveAside } from './adapter.js';
export {
  accepts,
  acceptsDefault,
  type Binding,
  type BindingId,
  classOf,
  constantOf,
  functionOf,
  isBuilt,
  isDynamicValue,
  isFunctionTarget,
  isPerCaller,
  isRedirect,
  isRequestScoped,
  isSingleton,
  isSingletonFunction,
  isUnstartedSingleton,
  moduleOf,
  needsOfBinding,
  pendingOf,
  recipeOfBinding,
  replaceConstant,
  type Request,
  requestFor,
  takesContext,
  targetOf,
} from './bindings.js';
export { type Context, oncePerCaller, resolverForCallers } from './callers.js';
export { ChainedGetAll } from './chained-get-all.js';
export { resetWhenConstrained } from './constraints.js';
export {
  adapterOf,
  isAutobound,
  isAsyncServiceError,
  isContainer,
  isPlanningError,
  isPreDestroyFirst,
  isRedirectAParent,
} from './containers.js';
export { type Injections, injectionsOf } from './metadata.js';
export { namesakeHint } from './namesakes.js';
export { nearestBindings, resolveHidden } from './nearest.js';
export {
  identifierOf,
  hasKnownKind,
  isManaged,
  isMarked,
  isMultiple,
  isRequired,
  isUnmanaged,
  type Need,
  needOf,
  needOfAll,
} from './needs.js';
export { resolveOne } from './one-binding.js';
export { forwarderOf, repeatableResolverOf, resolveNeeds, syncResolverOf } from './resolving.js';
export { ignore, isThenable } from './promises.js';
export { bindRecipe } from './recipes.js';
export { aroundUnbind, aroundUnload, type Removal } from './removals.js';
export { discard, onAccepted } from './singletons.js';
export type { AnyContainer, ModuleOptions } from './container-types.js';
