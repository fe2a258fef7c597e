export { type DecodeResult, jsonCodec, type JsonCodec } from './codec.js';
export type { JsonContract, JsonDescriptor, NestedDecoder, NestedEncoder } from './descriptor.js';
export { DecodeError } from './errors.js';
export type { TagLayout } from './layouts.js';
