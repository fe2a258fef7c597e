// Reads what was written, to see that it decodes, or that it gives the value again.
import { showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { Key } from '../base/schema.js';
import { HERE, Place } from '../format/place.js';
import { FAILED, Report } from '../format/report.js';
import type { Reads, TwoWay, Writes } from '../format/shape.js';
import { Memos, type Writer } from '../format/writer.js';
import { ANY } from '../reading/member.js';
import { asStored } from './copy.js';
import { differenceOf, valueAt } from './equality.js';

/** What a shape would read from this JSON once it has been stored, or a `Refusal`. */
export function readBack(shape: Reads, json: unknown, writer: Writer): unknown {
  const value = tryReadBack(shape, json, writer);
  if (!(value instanceof Refusal) || !writer.manner.memos) return value;
  // Memos know no paths, and a hand-written `encode` may have changed what they remember.
  return tryReadBack(shape, json, writer.with({ memos: undefined }));
}

/** The same, for a caller that needs no reason. */
export function tryReadBack(shape: Reads, json: unknown, writer: Writer): unknown {
  const { top, memos } = writer.manner;
  const stored = asStored(json, writer);
  if (stored instanceof Refusal) return stored;
  const report = new Report(1, () => top.exactIntegers, memos?.readings);
  const value = shape.read(stored, new Place(writer.members, report), HERE);
  if (value !== FAILED) return value;
  const [finding] = report.findings;
  const refusal = new Refusal(`It could not be read back. ${finding?.message ?? ''}`, report.cause);
  return memos ? refusal : refusal.at(...(finding?.path() ?? HERE));
}

/** The JSON, unless `shape` could not decode it. */
export function ifReadable(shape: Reads, json: unknown, writer: Writer): unknown {
  const read = json instanceof Refusal ? json : readBack(shape, json, writer);
  return read instanceof Refusal ? read : json;
}

/** Private state cannot be compared, but it shows in how a value is written. */
export function differenceInWriting(
  shape: Writes,
  read: unknown,
  json: unknown,
  writer: Writer,
): Key[] | undefined {
  const again = shape.write(read, writer.with({ isRewriting: true }));
  if (again instanceof Refusal) return again.path;
  return differenceOf(again, json, { equals: writer.manner.memos?.equals });
}

/** Writes a value that a codec was given, itself or as another codec's field, and obeys `readBack: 'equal'`. */
export function writeWhole(shape: TwoWay, value: unknown, writer: Writer): unknown {
  const { standIns, isRewriting } = writer.manner;
  if (writer.members.format.readBack !== 'equal' || standIns || isRewriting)
    return shape.write(value, writer);
  return writeIfEqual(shape, value, writer.with({ standIns: [] }));
}

function writeIfEqual(shape: TwoWay, value: unknown, writer: Writer): unknown {
  const json = shape.write(value, writer);
  if (json instanceof Refusal) return json;
  const read = readBack(shape, json, knowingStandIns(writer));
  if (read instanceof Refusal) return read;

  const path = differenceOf(read, value, { thoroughlyFor: writer.members.format });
  if (path) return changed(path, `It would be read back as ${showInstance(valueAt(read, path))}`);
  const hidden = differenceInWriting(shape, read, json, writer);
  // What is never written the same way twice, such as the time of saving, proves nothing.
  if (!hidden || differenceInWriting(shape, value, json, writer)) return json;
  return changed(hidden, 'It would be read back as something else');
}

/** A stand-in is meant to be read back as the member that it stood in for, so it counts as itself. */
function knowingStandIns(outer: Writer): Writer {
  const memos = new Memos();
  const writer = outer.with({ memos });
  for (const { value, json, format } of outer.manner.standIns ?? []) {
    const stored = asStored(json, writer);
    const reading = { value, report: new Report(1) };
    memos.readings.memo.once(stored, [ANY, format, stored], () => reading);
  }
  return writer;
}

function changed(path: readonly Key[], outcome: string): Refusal {
  return new Refusal(
    `${outcome}, which is not the same. List every property as a field, and have "create" or ` +
      'decode() restore each one.',
  ).at(...path);
}
