import { clip } from '@inversify-companion/errors';
import { isDate } from '../base/built-ins.js';
import { briefly, showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { keysOf, type Schema, type SchemaIssue, type Standard } from '../base/schema.js';
import type { Writer } from '../format/writer.js';
import type { Shape } from '../format/shape.js';
import { ASYNC_MESSAGE, readsBy } from '../format/validation.js';
import { embed } from '../json-schema/embedding.js';
import { differenceOf, valueAt } from '../writing/equality.js';
import { asStored } from '../writing/copy.js';

/** Plain data, which a schema library checks. */
export function plainShape(schema: Schema<unknown>): Shape {
  const standard = schema['~standard'];
  const { read } = readsBy(schema);
  return {
    read(json, holder, at) {
      try {
        return read(json, holder, at);
      } catch (cause) {
        return holder.refuse(at, `The schema failed: ${briefly(cause)}`, cause);
      }
    },
    write(value, writer) {
      const json = writePlain(standard, value, writer, value);
      if (!(json instanceof Refusal) || writer.manner.isStrict) return json;
      return writeBackwards(schema, value, writer, json);
    },
    describe: (describer) => embed(standard, describer, true),
  };
}

/** `data` is the JSON for a value, if the schema makes that value of it. Usually it is the value itself. */
export function writePlain(
  standard: Standard,
  value: unknown,
  writer: Writer,
  data: unknown,
): unknown {
  const json = asStored(data, writer);
  if (json !== data && json instanceof Refusal) return json;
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
  if (verdict.issues) return refusedBy(verdict.issues, hintFor(value));
  const path = Object.is(verdict.value, value) ? undefined : differenceOf(verdict.value, value);
  if (!path) return json;
  const message =
    `It would be read back as ${showInstance(valueAt(verdict.value, path))}, which is not the same. A transform ` +
    'cannot be undone, so make the shape a two-way schema, such as z.codec, or a descriptor.';
  return new Refusal(message + hintFor(value)).at(...path);
}

/** zod's way to run a schema from its output to its input. Standard Schema has none. */
interface TwoWaySchema {
  safeEncode?(
    value: unknown,
  ): { success: true; data: unknown } | { success: false; error: { issues: SchemaIssue[] } };
}

/** `refusal` says why the value is not its own JSON. It stands if the schema cannot do better. */
function writeBackwards(
  schema: Schema<unknown> & TwoWaySchema,
  value: unknown,
  writer: Writer,
  refusal: Refusal,
): unknown {
  let result;
  try {
    result = schema.safeEncode?.(value);
  } catch {
    // It has a transform that works in one direction only.
  }
  if (!result || (result.success && Object.is(result.data, value))) return refusal;
  if (result.success) return writePlain(schema['~standard'], value, writer, result.data);
  return refusal.reason.startsWith(REFUSED)
    ? refusedBy(result.error.issues, hintFor(value))
    : refusal;
}

const REFUSED = 'The schema refuses this value.';

function refusedBy([issue = { message: '' }]: readonly SchemaIssue[], hint: string): Refusal {
  const reason = clip(issue.message, 300).replace(/[^.!?…]$/, '$&.');
  return new Refusal(`${REFUSED} ${reason}${hint}`).at(...keysOf(issue));
}

function hintFor(value: unknown): string {
  if (isDate(value)) return ' For a Date, use isoDate.';
  return typeof value === 'bigint' ? ' For a bigint, use bigInteger.' : '';
}
