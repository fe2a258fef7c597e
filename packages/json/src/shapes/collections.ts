import { show } from '@inversify-companion/errors';
import { passesFor } from '../base/built-ins.js';
import { showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { classOf, isList, isPlainObject } from '../base/values.js';
import type { Place } from '../format/place.js';
import { FAILED } from '../format/report.js';
import type { Shape, Writes } from '../format/shape.js';
import { pairSchema } from '../json-schema/targets.js';
import { readList, readRecord } from '../reading/collections.js';
import { writeList, writeRecord } from '../writing/collections.js';
import { shapeOf } from './shape-of.js';
import { schemaOf } from './standard.js';
import type { AnyShape, ShapeOf, ValueOf } from './typing.js';

/** An array of values of one shape, as in `listOf(isoDate)`. */
export function listOf<S extends AnyShape>(item: S): ShapeOf<ValueOf<S>[]> {
  return schemaOf(listShape(shapeOf(item, 'listOf()')));
}

export function listShape(item: Shape): Shape {
  const each = present(item);
  return {
    read: (json, holder, at) => readList(item, json, holder, at),
    write: (value, writer) =>
      isList(value) ? writeList(each, value, writer) : misfit('an array', value),
    describe: (describer) => ({ type: 'array', items: item.describe(describer) }),
    parts: () => [{ shape: item }],
  };
}

/** A plain object with any keys, and values of one shape. */
export function recordOf<S extends AnyShape>(value: S): ShapeOf<Record<string, ValueOf<S>>> {
  const item = shapeOf(value, 'recordOf()');
  const each = present(item);
  return schemaOf({
    read: (json, holder, at) => readRecord(item, json, holder, at),
    write: (record, writer) =>
      isPlainObject(record) ? writeRecord(each, record, writer) : misfit('a plain object', record),
    describe: (describer) => ({ type: 'object', additionalProperties: item.describe(describer) }),
    parts: () => [{ shape: item }],
  });
}

/** A `Set`, stored as an array. */
export function setOf<S extends AnyShape>(item: S): ShapeOf<Set<ValueOf<S>>> {
  return collection(Set, shapeOf(item, 'setOf()'), (items) => new Set(items));
}

/** A `Map`, stored as an array of `[key, value]` pairs. */
export function mapOf<K extends AnyShape, V extends AnyShape>(
  key: K,
  value: V,
): ShapeOf<Map<ValueOf<K>, ValueOf<V>>> {
  const pair = pairShape(
    shapeOf(key, 'The key of mapOf()'),
    shapeOf(value, 'The value of mapOf()'),
  );
  return collection(Map, pair, (pairs, place) => {
    const map = new Map();
    for (const [index, [each, item]] of (pairs as [unknown, unknown][]).entries()) {
      if (map.has(each)) return place.refuse([index, 0], `The key ${show(each)} is repeated.`);
      map.set(each, item);
    }
    return map;
  });
}

/** A built-in that is stored as the array of what it iterates over. */
function collection<T>(
  type: SetConstructor | MapConstructor,
  item: Shape,
  collect: (items: unknown[], place: Place) => unknown,
): ShapeOf<T> {
  const list = listShape(item);
  return schemaOf({
    ...list,
    read(json, holder, at) {
      const items = list.read(json, holder, at);
      return items === FAILED ? FAILED : collect(items as unknown[], holder.enter(at));
    },
    write(value, writer) {
      const fits = passesFor(value, type) && (!writer.manner.isStrict || classOf(value) === type);
      return fits
        ? list.write([...(value as Set<unknown>)], writer)
        : misfit(`a ${type.name}`, value);
    },
  });
}

function pairShape(key: Shape, value: Shape): Shape {
  return {
    read(json, holder, at) {
      if (!Array.isArray(json) || json.length !== 2) {
        return holder.refuse(at, 'Expected a pair: an array of a key and a value.');
      }
      const place = holder.enter(at);
      const pair = [key.read(json[0], place, 0), value.read(json[1], place, 1)];
      return pair.includes(FAILED) ? FAILED : pair;
    },
    write(pair, writer) {
      const json = [key, value].map((shape, at) =>
        present(shape).write((pair as unknown[])[at], writer),
      );
      const at = json.findIndex((each) => each instanceof Refusal);
      return at < 0 ? json : (json[at] as Refusal).at(at);
    },
    describe: (describer) =>
      pairSchema([key.describe(describer), value.describe(describer)], describer.document),
    parts: () => [{ shape: key }, { shape: value }],
  };
}

/** Only a field can be absent. */
function present(item: Writes): Writes {
  return {
    write(value, writer) {
      const json = item.write(value, writer);
      return json === undefined ? new Refusal('JSON cannot hold undefined here. Use null.') : json;
    },
  };
}

function misfit(wanted: string, value: unknown): Refusal {
  return new Refusal(`Expected ${wanted}, not ${showInstance(value)}.`);
}
