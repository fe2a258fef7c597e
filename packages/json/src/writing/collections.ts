import { Refusal } from '../base/refusal.js';
import { type Fields, put } from '../base/values.js';
import type { Writes } from '../format/shape.js';
import type { Writer } from '../format/writer.js';

export function writeList(item: Writes, items: Iterable<unknown>, writer: Writer): unknown {
  const json: unknown[] = [];
  for (const each of items) {
    const written = item.write(each, writer);
    if (written instanceof Refusal) return written.at(json.length);
    json.push(written);
  }
  return json;
}

export function writeRecord(item: Writes, record: Fields, writer: Writer): unknown {
  const json: Fields = {};
  for (const key of Object.keys(record)) {
    const written = item.write(record[key], writer);
    if (written instanceof Refusal) return written.at(key);
    put(json, key, written);
  }
  return json;
}
