import { clip, show } from '@inversify-companion/errors';
import { briefly } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { keysOf, type Schema } from '../base/schema.js';
import type { Writer } from '../format/contexts.js';
import type { Shape } from '../format/shape.js';
import { embed } from '../json-schema/embedding.js';
import { ASYNC_MESSAGE, validated } from '../reading/validation.js';
import { differenceOf } from '../writing/equality.js';
import { Inspection, isSimple } from '../writing/inspection.js';

type Standard = Schema<unknown>['~standard'];

/** Plain data, which a schema library checks. */
export function plainShape(standard: Standard): Shape {
  return {
    read(json, holder, at) {
      try {
        return validated(standard, json, holder, at);
      } catch (cause) {
        return holder.refuse(at, `The schema failed: ${briefly(cause)}`, cause);
      }
    },
    write: (value, writer) => writePlain(standard, value, writer),
    describe: (site) => embed(standard, site),
  };
}

/** A schema works in one direction. So the value is its own JSON, if the schema gives it back unchanged. */
export function writePlain(standard: Standard, value: unknown, writer: Writer): unknown {
  let json = value;
  if (!isSimple(value) && value !== undefined) {
    const inspection = new Inspection(writer.top);
    const refusal = inspection.refusalOf(value);
    if (refusal) return refusal;
    json = inspection.stored(value);
  }
  let verdict;
  try {
    verdict = standard.validate(json);
  } catch (cause) {
    return new Refusal(`The schema failed: ${briefly(cause)}`, cause);
  }
  if ('then' in verdict) {
    verdict.then(undefined, () => undefined);
    return new Refusal(ASYNC_MESSAGE);
  }
  if (verdict.issues) {
    const [issue = { message: '' }] = verdict.issues;
    const message = `The schema refuses this value. ${clip(issue.message, 300).replace(/[^.!?…]$/, '$&.')}`;
    return new Refusal(message + hintFor(value)).at(...keysOf(issue));
  }
  const path = differenceOf(verdict.value, value);
  if (!path) return json;
  const changed = path.reduce(
    (holder, key) => Reflect.get(Object(holder) as object, key) as unknown,
    verdict.value,
  );
  const message =
    `It would be read back as ${show(changed)}, which is not the same. A schema cannot undo a ` +
    'transform, so for a value that is not plain data, make a descriptor the shape.';
  return new Refusal(message + hintFor(value)).at(...path);
}

function hintFor(value: unknown): string {
  if (value instanceof Date) return ' For a Date, use isoDate.';
  return typeof value === 'bigint' ? ' For a bigint, use bigInteger.' : '';
}
