export { bindDescriptors } from './binding.js';
export { assertComplete } from './completeness.js';
export { withDefaults } from './defaults.js';
export type {
  Contract,
  DescriptorOf,
  Entry,
  Type,
  TypeDescriptor,
  TypeInfo,
} from './descriptor.js';
export { stop, unbindDescriptors } from './disposal.js';
export { CompanionError, type ErrorCode } from './errors.js';
export { type DescriptorSet, family, type Family } from './family.js';
export { fromStatics } from './from-statics.js';
export { bindGeneric, openGeneric } from './generics.js';
export { provide, type Provided } from './source.js';
export { start, verify } from './startup.js';
export type { ExactRegistry, Registry } from './views.js';
