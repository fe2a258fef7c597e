import { isDate } from '../base/built-ins.js';
import type { Path } from '../base/descriptor.js';
import { briefly, isFault, showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { JsonSchema, Key, Schema, Standard } from '../base/schema.js';
import { type Fields, haveOneType } from '../base/values.js';
import { backwards, hasWayBack, innerOf, mayOmitDefault, partsByKey } from '../base/zod.js';
import type { Describer } from '../format/describer.js';
import { HERE, Place } from '../format/place.js';
import { FAILED } from '../format/report.js';
import type { Shape } from '../format/shape.js';
import { isCoerced, MISSING, outcome, requireNoStray } from '../format/validation.js';
import type { Writer } from '../format/writer.js';
import { embed } from '../json-schema/embedding.js';
import { writeList, writeRecord } from '../writing/collections.js';
import { asStored } from '../writing/copy.js';
import { differenceOf, valueAt } from '../writing/equality.js';

/** Plain data, which a schema library checks. A schema that has a way back decides the stored form. */
export class PlainShape implements Shape {
  private readonly standard: Standard;
  /** Not found out at once, since a lazy schema may name what is not declared yet. */
  private isTwoWay: boolean | undefined;

  constructor(private readonly schema: Schema<unknown>) {
    this.standard = schema['~standard'];
  }

  read(json: unknown, holder: Place, at: Path): unknown {
    const value = this.validated(json, holder, at);
    if (json !== undefined || value === undefined) return value;
    const read = (text: unknown): unknown => this.validated(text, new Place(holder.members), HERE);
    return isCoerced(this.schema, value, read) ? holder.refuse(at, MISSING) : value;
  }

  write(value: unknown, writer: Writer): unknown {
    this.isTwoWay ??= hasWayBack(this.schema);
    if (!this.isTwoWay) return this.checked(value, value, writer, false);
    const data = encoded(this.schema, value, writer);
    const json = data instanceof Refusal ? data : this.checked(value, data, writer, true);
    if (!writer.manner.isStrict) return json;
    // In anyOf, the rest decides only which shape writes the value, and never in what form.
    const isRefused = json instanceof Refusal;
    if (isRefused ? json.isFinal : haveOneType(value, json)) return json;
    const asItIs = this.checked(value, value, writer, false);
    if (asItIs instanceof Refusal) return asItIs;
    return isRefused ? json.final() : json;
  }

  describe(describer: Describer): JsonSchema {
    requireNoStray(this.schema, (message) => describer.cannotDescribe(message));
    return embed(this.standard, describer, !mayOmitDefault(this.schema));
  }

  verify(): void {
    requireNoStray(this.schema);
  }

  private validated(json: unknown, holder: Place, at: Path): unknown {
    try {
      return outcome(this.schema, this.standard.validate(json), json, holder, at);
    } catch (cause) {
      if (isFault(cause)) throw cause;
      return holder.refuseFor(at, 'The schema failed', cause);
    }
  }

  /** `data` as JSON, if the schema reads that as the value. */
  private checked(value: unknown, data: unknown, writer: Writer, isEncoded: boolean): unknown {
    const json = asStored(data, writer);
    if (json !== data && json instanceof Refusal) {
      if (!writer.manner.isChoosing) this.verify();
      return json;
    }
    const place = new Place(writer.members);
    const read = this.validated(json, place, HERE);
    if (read === FAILED) return refusalOf(place, value);
    const path = Object.is(read, value)
      ? undefined
      : differenceOf(read, value, { byValueOf: isEncoded });
    if (!path) return json;
    const problem = `It would be read back as ${showInstance(valueAt(read, path))}, which is not the same.`;
    const remedy = isEncoded
      ? "Make the schema's encode keep all of the value, or round the value first."
      : `A transform cannot be undone, so make the shape a two-way schema, such as z.codec, or a descriptor.${hintFor(value)}`;
    return new Refusal(`${problem} ${remedy}`).at(...path);
  }
}

/** What each codec in a schema makes of its share of the value, or a `Refusal`. */
function encoded(schema: object | undefined, value: unknown, writer: Writer): unknown {
  // A key that the schema does not list is left out, which reading back then refuses.
  if (!schema || !hasWayBack(schema)) return schema && value;
  let refusal: Refusal;
  try {
    const place = new Place(writer.members);
    const data = outcome(schema, backwards(schema, value), value, place, HERE);
    if (data !== FAILED) return data;
    refusal = refusalOf(place, value);
  } catch (cause) {
    const problem = `The schema cannot encode it: ${briefly(cause)}`;
    if ((cause as Error | undefined)?.name !== 'ZodEncodeError')
      return new Refusal(problem, cause).final();
    refusal = new Refusal(`${problem}. ${ONE_WAY}`, cause).final();
  }
  // zod stops at a transform, and at a pipe that coerces. So write the parts one by one, where it is certain which takes what.
  const inner = innerOf(schema);
  if (inner) return encoded(inner, value, writer);
  const partAt = partsByKey(schema, Array.isArray(value));
  if (!partAt || typeof value !== 'object' || !value) return refusal;
  const each = {
    write: (item: unknown, _: Writer, key: Key) => encoded(partAt(key), item, writer),
  };
  return Array.isArray(value)
    ? writeList(each, value, writer)
    : writeRecord(each, value as Fields, writer);
}

const ONE_WAY =
  'After a z.codec, inside one, or in a union or intersection with one, make each transform a z.codec too.';

function refusalOf({ report }: Place, value: unknown): Refusal {
  const [finding] = report.findings;
  const reason = finding?.message.replace(/[^.!?…]$/, '$&.') ?? '';
  if (report.isAsync || report.cause) return new Refusal(reason, report.cause);
  const refusal = new Refusal(`The schema refuses this value. ${reason}${hintFor(value)}`);
  return refusal.at(...(finding?.path() ?? HERE));
}

function hintFor(value: unknown): string {
  if (isDate(value)) return ' For a Date, use isoDate.';
  if (value === undefined) return ' If it is optional, wrap its shape in orAbsent().';
  return typeof value === 'bigint' ? ' For a bigint, use bigInteger.' : '';
}
