import { Refusal } from '../base/refusal.js';
import type { Key } from '../base/schema.js';
import { type Fields, put } from '../base/values.js';
import type { Writer } from '../format/writer.js';

type Item = { write(value: unknown, writer: Writer, key: Key): unknown };

export function writeList(item: Item, items: Iterable<unknown>, writer: Writer): unknown {
  const json: unknown[] = [];
  for (const each of items) {
    const written = item.write(each, writer, json.length);
    if (written instanceof Refusal) return written.at(json.length);
    json.push(written);
  }
  return json;
}

export function writeRecord(item: Item, record: Fields, writer: Writer): unknown {
  const json: Fields = {};
  for (const key of Object.keys(record)) {
    const written = item.write(record[key], writer, key);
    if (written instanceof Refusal) return written.at(key);
    put(json, key, written);
  }
  return json;
}
