import { Refusal } from '../base/refusal.js';
import type { Key } from '../base/schema.js';
import type { Writer } from '../format/contexts.js';
import type { Recall } from '../format/encoding.js';
import { HERE, Place } from '../format/place.js';
import { FAILED, Report } from '../format/report.js';
import type { Reads, Writes } from '../format/shape.js';
import { differenceOf } from './equality.js';
import { Inspection } from './inspection.js';

/**
 * What a shape would read from this JSON once it has been stored, or a `Refusal`. It reuses what
 * `recall` has read before, so a refusal may have the wrong path.
 */
export function reread(shape: Reads, json: unknown, writer: Writer, recall?: Recall): unknown {
  const { top } = writer.encoding;
  // A member's content may be `undefined`, where the layout keeps it apart.
  const stored = json === undefined ? json : new Inspection(top, recall?.stored).stored(json);
  if (stored instanceof Refusal) return stored;
  const report = new Report(1, () => top.exactIntegers, recall?.readings);
  const value = shape.read(stored, new Place(writer.members, report), HERE);
  if (value !== FAILED) return value;
  const [finding] = report.findings;
  const refusal = new Refusal(`It could not be read back. ${finding?.message ?? ''}`, report.cause);
  return recall ? refusal : refusal.at(...(finding?.path() ?? HERE));
}

/** The same, with the right path. A hand-written `encode` may also have changed what was recalled. */
export function readBack(
  shape: Reads,
  json: unknown,
  writer: Writer,
  recall = writer.encoding.manner.recall,
): unknown {
  const value = reread(shape, json, writer, recall);
  return recall && value instanceof Refusal ? reread(shape, json, writer) : value;
}

/** What `write` gives, unless `shape` could not decode it. */
export function ifReadable(shape: Reads, writer: Writer, write: () => unknown): unknown {
  // What is read back on the way is recalled, and not built again.
  return writer.encoding.with({}, () => {
    const json = write();
    const read = json instanceof Refusal ? json : readBack(shape, json, writer);
    return read instanceof Refusal ? read : json;
  });
}

/** Private state cannot be compared, but it shows in how a value is written. */
export function differenceInWriting(
  shape: Writes,
  read: unknown,
  json: unknown,
  writer: Writer,
): Key[] | undefined {
  const { encoding } = writer;
  const again = encoding.with({ isRewriting: true }, () => shape.write(read, writer));
  if (again instanceof Refusal) return again.path;
  return differenceOf(again, json, { equals: encoding.manner.recall?.equals });
}
