// The option `readBack: 'equal'`.
import { showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { Key } from '../base/schema.js';
import type { Writer } from '../format/contexts.js';
import { Recall, type StandIn } from '../format/encoding.js';
import { Report } from '../format/report.js';
import type { TwoWay } from '../format/shape.js';
import { ANY } from '../reading/member.js';
import { differenceOf, valueAt } from './equality.js';
import { Inspection } from './inspection.js';
import { differenceInWriting, readBack } from './read-back.js';

/** Writes a value that a codec was given, itself or as the shape of another codec's field. */
export function writeWhole(shape: TwoWay, value: unknown, writer: Writer): unknown {
  const { standIns, isRewriting } = writer.encoding.manner;
  const mustCompare = writer.members.format.readBack === 'equal' && !standIns && !isRewriting;
  return mustCompare ? writeAndCompare(shape, value, writer) : shape.write(value, writer);
}

function writeAndCompare(shape: TwoWay, value: unknown, writer: Writer): unknown {
  const standIns: StandIn[] = [];
  return writer.encoding.with({ standIns }, () => {
    const json = shape.write(value, writer);
    if (json instanceof Refusal) return json;
    const read = readBack(shape, json, writer, recalling(standIns, writer));
    if (read instanceof Refusal) return read;

    const path = differenceOf(read, value, { thoroughlyFor: writer.members.format });
    if (path) return changed(path, `It would be read back as ${showInstance(valueAt(read, path))}`);
    const hidden = differenceInWriting(shape, read, json, writer);
    // What is never written the same way twice, such as the time of saving, proves nothing.
    if (!hidden || differenceInWriting(shape, value, json, writer)) return json;
    return changed(hidden, 'It would be read back as something else');
  });
}

/** A stand-in is meant to be read back as the member that it stood in for, so it counts as itself. */
function recalling(standIns: readonly StandIn[], { encoding }: Writer): Recall {
  const recall = new Recall();
  for (const { value, json, format } of standIns) {
    const stored = new Inspection(encoding.top, recall.stored).stored(json);
    const reading = { value, report: new Report(1, () => false) };
    recall.readings.memo.once(stored, [ANY, format, stored], () => reading);
  }
  return recall;
}

function changed(path: readonly Key[], outcome: string): Refusal {
  return new Refusal(
    `${outcome}, which is not the same. List every property as a field, and have "create" or ` +
      'decode() restore each one.',
  ).at(...path);
}
