// Data classes, exported to show how small their declarations are.
import { Container } from 'inversify';
import { bindDescriptors, type Contract, family } from 'inversify-companion';
import {
  copyWith,
  dataClass,
  type FieldShapes,
  type FieldValues,
  jsonCodec,
  jsonDescriptor,
  listOf,
  orAbsent,
  type ShapeOf,
} from 'inversify-companion/json';
import * as v from 'valibot';

export abstract class Note extends dataClass(
  { authorName: v.optional(v.string(), 'Ann') },
  { jsonKeys: 'snake_case' },
) {}
export class Size extends dataClass({ lines: v.number() }) {}
export class Thread extends dataClass(Note, {
  size: orAbsent(jsonDescriptor(Size)),
  get replies(): ShapeOf<Thread[]> {
    return listOf(Thread);
  },
}) {}
export const manyNotes = listOf(Note);

export function strict<F extends FieldShapes, T extends FieldValues<F>>(
  type: new (values: FieldValues<F>) => T,
  fields: F,
) {
  return jsonDescriptor(type, { fields, create: (f) => new type(f), otherKeys: 'refuse' });
}

const set = family<Contract<Note>>('notes').with({ thread: Thread });
const codec = jsonCodec(bindDescriptors(new Container(), set));

export function resized(): string {
  const thread = codec.parse('{"type":"thread","replies":[]}', Thread);
  return codec.stringify(copyWith(thread, { size: new Size({ lines: 2 }) }));
}
