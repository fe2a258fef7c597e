export type { DecodeResult, FamilyCodec, JsonCodec, ShapeCodec } from './codec-types.js';
export { jsonCodec } from './codec.js';
export type {
  JsonContract,
  JsonDescriptor,
  NestedDecoder,
  NestedEncoder,
} from './base/descriptor.js';
export { DecodeError } from './base/errors.js';
export type { TagLayout } from './format/layouts.js';
export { anyOf } from './shapes/any-of.js';
export { bigInteger } from './shapes/big-integer.js';
export { listOf, mapOf, recordOf, setOf } from './shapes/collections.js';
export { copyWith } from './classes/copy-with.js';
export { dataClass } from './classes/data-class.js';
export type { DataClass } from './classes/data-typing.js';
export { jsonDescriptor } from './classes/json-descriptor.js';
export { isoDate } from './shapes/iso-date.js';
export { orAbsent, orDefault, orNull } from './shapes/optional.js';
export type { FieldShapes, FieldValues, ShapeOf } from './shapes/typing.js';
