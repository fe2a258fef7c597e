export { bindDescriptors } from './binding/bind-descriptors.js';
export { assertComplete } from './patterns/completeness.js';
export { withDefaults } from './patterns/defaults.js';
export type {
  Contract,
  DescriptorOf,
  Entry,
  TypeDescriptor,
  TypeInfo,
} from './typing/contracts.js';
export type { LateBoundStatics } from './typing/statics.js';
export type { Type } from './reflection/type.js';
export { stop } from './teardown/stop.js';
export { unbindDescriptors } from './binding/unbind-descriptors.js';
export { CompanionError, type ErrorCode } from '@inversify-companion/errors';
export { type DescriptorSet, family, type Family } from './model/family.js';
export { fromStatics } from './patterns/from-statics.js';
export { injected } from './injected/injected.js';
export { bindGeneric, openGeneric } from './services/generics.js';
export { provide } from './model/sources.js';
export type { Provided } from './typing/member-parts.js';
export { start } from './starting/start.js';
export { verify } from './verifying/verify.js';
export type { ExactRegistry, Registry } from './model/registry-views.js';
export { enableModules } from './binding/modules.js';
export { expectForEach } from './services/expectations.js';
export { getAllFor, getAllForAsync } from './services/get-all-for.js';
export { perType, type PerType, type ServiceContract } from './services/per-type.js';
export { getFor, getForAsync } from './services/get-for.js';
export { typesOf } from './patterns/types-of.js';
export { watchMembers } from './patterns/watch-members.js';
