import { clip, show } from '@inversify-companion/errors';
import type { Path } from '../base/descriptor.js';
import { attempt, fault } from '../base/errors.js';
import { keysOf, type Schema, type Standard, type Verdict } from '../base/schema.js';
import { expectsMissing, isExactOptional, strayIn, thrownBy } from '../base/zod.js';
import { HERE, type Place } from './place.js';
import { FAILED } from './report.js';
import { type Reads, type Shape, shapeBehind } from './shape.js';

export const MISSING = 'This key is missing. If it is optional, wrap its schema in orAbsent().';

/** What checks a descriptor's data: one of the library's shapes, or else a schema library. */
export function readsBy(schema: Schema<unknown> | undefined): Reads & Pick<Shape, 'keys'> {
  // Plain JavaScript can bind a descriptor with no schema, which `incomplete` reports when this fails.
  const standard = schema?.['~standard'] as Standard;
  return (
    shapeBehind(schema) ?? {
      read: (json, holder, at) =>
        outcome(schema as object, standard.validate(json), json, holder, at),
    }
  );
}

/** The value that a schema gave for some JSON, or `FAILED`. */
export function outcome(
  schema: object,
  verdict: Verdict<unknown> | Promise<unknown>,
  json: unknown,
  holder: Place,
  at: Path,
): unknown {
  if ('then' in verdict) {
    verdict.then(undefined, () => undefined);
    requireNoStray(schema);
    const thrown = thrownBy(schema, json);
    if (thrown) return holder.refuseFor(at, 'The schema threw', thrown.cause);
    holder.report.isAsync = true;
    return holder.refuse(
      at,
      'The schema returned a promise, but decoding is synchronous. Either it is async (run such ' +
        'checks after decoding), or one of its checks threw, which zod 3 reports this way.',
    );
  }
  if (!verdict.issues) return verdict.value;
  if (json === undefined && isExactOptional(schema)) return holder.refuse(at, MISSING);
  if (!verdict.issues.length) return holder.refuse(at, 'The schema refused it.');
  for (const issue of verdict.issues) {
    if (!holder.report.hasRoom()) break;
    holder.refuse(HERE.concat(at, keysOf(issue)), clip(issue.message, 300));
  }
  return FAILED;
}

/** zod accepts anything as a part of a schema, and fails only when it runs that. */
export function requireNoStray(
  schema: object,
  errorFor = (message: string): Error => fault('INVALID_ARGUMENT', message),
): void {
  const stray = strayIn(schema);
  if (stray === undefined) return;
  throw errorFor(
    `A zod schema contains ${show(stray)}, which is not a zod schema. To wrap a class or a shape, use listOf(...) ` +
      'instead of z.array, { ... } instead of z.object, and recordOf, orNull, orAbsent or anyOf for the others.',
  );
}

type Read = (json: unknown) => unknown;

/** Whether what a missing key gave holds `String(undefined)`, and not a default or a constant with that word in it. */
export function isCoerced(schema: object, value: unknown, read: Read): boolean {
  const texts = expectsMissing(schema) ? '' : textsWithUndefined(value);
  const textsFor = (text: string): string => textsWithUndefined(read({ toString: () => text }));
  return texts !== '' && textsFor('undefined') === texts && textsFor('other') !== texts;
}

/** Each string in a value, at any depth, that has the word "undefined" in it. */
function textsWithUndefined(value: unknown): string {
  if (typeof value === 'string') return /undefined/i.test(value) ? value : '';
  const text = typeof value === 'object' && attempt(() => JSON.stringify(value, opened));
  return text ? text.split('"').filter(textsWithUndefined).join() : '';
}

const opened = (_: string, part: unknown): unknown =>
  part instanceof Set || part instanceof Map ? [...part] : typeof part === 'bigint' || part;
