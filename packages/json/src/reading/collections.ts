// Reads every item of a collection, and reports all that are bad, up to the cap.
import { isData } from '../base/built-ins.js';
import type { Path } from '../base/descriptor.js';
import { showInput } from '../base/errors.js';
import type { Place } from '../format/place.js';
import { FAILED } from '../format/report.js';
import type { Reads } from '../format/shape.js';

export function readList(item: Reads, json: unknown, holder: Place, at: Path): unknown {
  if (!Array.isArray(json)) return holder.refuse(at, `Expected an array, not ${showInput(json)}.`);
  return readEach(item, json, holder.enter(at));
}

export function readRecord(item: Reads, json: unknown, holder: Place, at: Path): unknown {
  if (!isData(json)) return holder.refuse(at, `Expected an object, not ${showInput(json)}.`);
  const keys = Object.keys(json);
  const values = readEach(item, Object.values(json), holder.enter(at), keys);
  return values === FAILED ? FAILED : Object.fromEntries(keys.map((key, at) => [key, values[at]]));
}

function readEach(
  item: Reads,
  all: unknown[],
  place: Place,
  keys?: string[],
): unknown[] | typeof FAILED {
  const values: unknown[] = [];
  let hasFailed = false;
  for (let index = 0; index < all.length; index++) {
    if (hasFailed && !place.report.hasRoom()) break;
    const value = item.read(all[index], place, keys?.[index] ?? index);
    if (value === FAILED) hasFailed = true;
    else values.push(value);
  }
  return hasFailed ? FAILED : values;
}
