import { Refusal } from '../base/refusal.js';
import type { Writer } from '../format/contexts.js';
import { HERE, Place } from '../format/place.js';
import { FAILED, Report } from '../format/report.js';
import type { Reads } from '../reading/collections.js';
import { Inspection } from './inspection.js';

/** What a shape would read from this JSON once it has been stored, or a `Refusal`. */
export function reread(shape: Reads, json: unknown, writer: Writer): unknown {
  const inspection = new Inspection(writer.top);
  // A member's content may be `undefined`, where the layout keeps it apart.
  const refusal = json === undefined ? undefined : inspection.refusalOf(json);
  if (refusal) return refusal;
  const report = new Report(1, () => writer.top.exactIntegers);
  const value = shape.read(inspection.stored(json), new Place(writer.members, report), HERE);
  if (value !== FAILED) return value;
  const [{ message, path } = { message: '', path: HERE }] = report.issues;
  return new Refusal(`It could not be read back. ${message}`, report.cause).at(...path);
}

/** The reason why this JSON would not decode, if there is one. */
export function readBack(shape: Reads, json: unknown, writer: Writer): Refusal | undefined {
  const value = reread(shape, json, writer);
  return value instanceof Refusal ? value : undefined;
}
