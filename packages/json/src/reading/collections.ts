// Reads every item of a collection, and reports all that are bad, up to the cap.
import { isData } from '../base/built-ins.js';
import type { Path } from '../base/descriptor.js';
import { showInput } from '../base/errors.js';
import { type Fields, put } from '../base/values.js';
import type { Place } from '../format/place.js';
import { FAILED } from '../format/report.js';
import type { Reads } from '../format/shape.js';

export function readList(
  item: Reads,
  json: unknown,
  holder: Place,
  at: Path,
): unknown[] | typeof FAILED {
  if (!Array.isArray(json)) return holder.refuse(at, `Expected an array, not ${showInput(json)}.`);
  const place = holder.enter(at);
  const values: unknown[] = [];
  let hasFailed = false;
  for (let index = 0; index < json.length; index++) {
    if (hasFailed && !place.report.hasRoom()) break;
    const value = item.read(json[index], place, index);
    if (value === FAILED) hasFailed = true;
    else values.push(value);
  }
  return hasFailed ? FAILED : values;
}

export function readRecord(
  item: Reads,
  json: unknown,
  holder: Place,
  at: Path,
): Fields | typeof FAILED {
  if (!isData(json)) return holder.refuse(at, `Expected an object, not ${showInput(json)}.`);
  const place = holder.enter(at);
  const values: Fields = {};
  let hasFailed = false;
  for (const key of Object.keys(json)) {
    if (hasFailed && !place.report.hasRoom()) break;
    const value = item.read(json[key], place, key);
    if (value === FAILED) hasFailed = true;
    else put(values, key, value);
  }
  return hasFailed ? FAILED : values;
}
