import { clip } from '@inversify-companion/errors';
import { isDate } from '../base/built-ins.js';
import { briefly, passing, showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { keysOf, type Schema, type SchemaIssue, type Standard } from '../base/schema.js';
import { backwards, hasWayBack } from '../base/zod.js';
import type { Shape } from '../format/shape.js';
import { ASYNC_MESSAGE, outcome, requireNoStray } from '../format/validation.js';
import type { Writer } from '../format/writer.js';
import { embed } from '../json-schema/embedding.js';
import { asStored } from '../writing/copy.js';
import { differenceOf, valueAt } from '../writing/equality.js';

/** Plain data, which a schema library checks. A schema that has a way back decides the stored form. */
export function plainShape(schema: Schema<unknown>): Shape {
  const standard = schema['~standard'];
  // Not found out at once, since a lazy schema may name what is not declared yet.
  let isTwoWay: boolean | undefined;
  return {
    read(json, holder, at) {
      try {
        return outcome(schema, standard.validate(json), json, holder, at);
      } catch (cause) {
        if (passing.has(cause as object)) throw cause;
        return holder.refuse(at, `The schema failed: ${briefly(cause)}`, cause);
      }
    },
    write(value, writer) {
      isTwoWay ??= hasWayBack(schema);
      const json = isTwoWay
        ? writeBackwards(schema, value, writer)
        : writePlain(standard, value, writer);
      if (json instanceof Refusal && !writer.manner.isChoosing) requireNoStray(schema);
      return json;
    },
    verify: () => requireNoStray(schema),
    describe: (describer) => embed(standard, describer, true),
  };
}

/** The value as its own JSON, if the schema makes that value of it. */
export function writePlain(standard: Standard, value: unknown, writer: Writer): unknown {
  const remedy =
    'A transform cannot be undone, so make the shape a two-way schema, such as z.codec, or a descriptor.';
  return checked(standard, value, asStored(value, writer), remedy);
}

function writeBackwards(schema: Schema<unknown>, value: unknown, writer: Writer): unknown {
  const standard = schema['~standard'];
  // In anyOf, this decides only which shape writes the value, and never in what form.
  const asItIs = writer.manner.isStrict ? writePlain(standard, value, writer) : undefined;
  if (asItIs instanceof Refusal) return asItIs;
  let verdict;
  try {
    verdict = backwards(schema, value);
  } catch (cause) {
    const isOneWay = (cause as Error | undefined)?.name === 'ZodEncodeError';
    const remedy = isOneWay ? '. Beside a z.codec, make each transform a z.codec too.' : '';
    const refusal = new Refusal(`The schema cannot encode it: ${briefly(cause)}${remedy}`, cause);
    return refusal.final();
  }
  const remedy = "Make the schema's encode keep all of the value, or round the value first.";
  const json = verdict.issues
    ? refusedBy(verdict.issues, value)
    : checked(standard, value, asStored(verdict.value, writer), remedy, true);
  return json instanceof Refusal && writer.manner.isStrict ? json.final() : json;
}

/** The JSON, if the schema reads it as the value. */
function checked(
  standard: Standard,
  value: unknown,
  json: unknown,
  remedy: string,
  byValueOf = false,
): unknown {
  if (json !== value && json instanceof Refusal) return json;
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
  if (verdict.issues) return refusedBy(verdict.issues, value);
  const read = verdict.value;
  const path = Object.is(read, value) ? undefined : differenceOf(read, value, { byValueOf });
  if (!path) return json;
  const problem = `It would be read back as ${showInstance(valueAt(read, path))}, which is not the same.`;
  return new Refusal(`${problem} ${remedy}${byValueOf ? '' : hintFor(value)}`).at(...path);
}

function refusedBy([issue = { message: '' }]: readonly SchemaIssue[], value: unknown): Refusal {
  const reason = clip(issue.message, 300).replace(/[^.!?…]$/, '$&.');
  const refusal = new Refusal(`The schema refuses this value. ${reason}${hintFor(value)}`);
  return refusal.at(...keysOf(issue));
}

function hintFor(value: unknown): string {
  if (isDate(value)) return ' For a Date, use isoDate.';
  if (value === undefined) return ' If it may be absent, wrap its shape in orAbsent().';
  return typeof value === 'bigint' ? ' For a bigint, use bigInteger.' : '';
}
