import { invalid, show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { isData } from '../base/built-ins.js';
import { showInstance } from '../base/errors.js';
import { classOf, type Fields, isObject, isPlain } from '../base/values.js';
import type { DataInstance, SharedChanges } from './data-typing.js';
import { Model } from './model.js';

/**
 * Makes a shallow copy of a data class's instance, with some fields changed. Setting a field to
 * `undefined` is like leaving it out of `new`: it gets its default, or is cleared if it is optional.
 *
 * @example
 * ```ts
 * class Point extends dataClass({ x: z.number(), y: z.number() }) {}
 * copyWith(new Point({ x: 1, y: 2 }), { y: 3 }); // => new Point({ x: 1, y: 3 })
 * ```
 */
export function copyWith<T, Fields>(
  value: T & DataInstance<Fields>,
  changes: NoInfer<Partial<Fields>>,
): T;
/** Copies a value whose type is a union of data classes. Only the fields that they share can be changed. */
export function copyWith<T extends DataInstance<unknown>>(
  value: T,
  changes: NoInfer<SharedChanges<T>>,
): T;
export function copyWith(value: unknown, changes: unknown): unknown {
  const type = isObject(value) ? classOf(value) : undefined;
  const model = type && Model.of(type);
  if (!model) {
    const message = `copyWith() needs an instance of a data class, not ${showInstance(value)}.`;
    throw new CompanionError('INVALID_ARGUMENT', message);
  }
  if (!isData(changes)) throw invalid('copyWith()', 'an object of changes', changes);
  const stray = Object.keys(changes).find((key) => !(key in (value as Fields)));
  if (stray !== undefined && isPlain(changes)) {
    const message = `copyWith() cannot change ${show(stray)}: ${show(type)} has no such field. Its fields: ${model.properties.join(', ')}.`;
    throw new CompanionError('INVALID_ARGUMENT', message, { type });
  }
  const old: Fields = {};
  const values: Fields = {};
  for (const name of model.properties) {
    old[name] = (value as Fields)[name];
    if (!(name in changes)) values[name] = old[name];
    else if (changes[name] !== undefined) values[name] = changes[name];
  }
  return model.builderOf(type, old)(values);
}
