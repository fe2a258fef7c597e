import { invalid, show } from '@inversify-companion/errors';
import type { Path, NestedDecoder } from '../base/descriptor.js';
import { asFault, attempt, carrying, fault, showPath } from '../base/errors.js';
import type { DescribedSchema, Key, Schema } from '../base/schema.js';
import { type AnyType, isClass, own } from '../base/values.js';
import type { Reader } from '../format/members.js';
import { HERE, type Place } from '../format/place.js';
import { FAILED } from '../format/report.js';
import { formatBehind } from '../format/shape.js';
import { readList, readRecord } from './collections.js';
import { readsMember } from './member.js';

/** What a hand-written `decode` reads its nested members with. Bad input throws. */
export class Nested implements NestedDecoder {
  constructor(
    private readonly holder: Place,
    private readonly at: Path,
    private readonly data: unknown,
    /** The content before the schema saw it. */
    private readonly raw: unknown,
    private readonly reader: Reader,
    readonly tag: string | undefined,
  ) {}

  // Each is a getter, so that it works when detached, and costs nothing where it is not used.

  get one(): NestedDecoder['one'] {
    return (at, expected) => this.#read(at, expected, (member, ...where) => member.read(...where));
  }

  get nullable(): NestedDecoder['nullable'] {
    return (at, expected) => ((this.#valueAt(at) ?? null) === null ? null : this.one(at, expected));
  }

  get list(): NestedDecoder['list'] {
    return (at, expected) => this.#read(at, expected, readList);
  }

  get record(): NestedDecoder['record'] {
    return (at, expected) => this.#read(at, expected, readRecord);
  }

  get using(): NestedDecoder['using'] {
    return (codec) => {
      const holder = this.holder.using(asFault(() => formatBehind(codec)));
      return new Nested(holder, this.at, this.data, this.raw, this.reader, this.tag);
    };
  }

  /** The descriptor may catch the error and carry on, so the issues stay apart until it reaches the top. */
  #read(at: Path, expected: unknown, read: typeof readList): never {
    const place = this.holder.enter(this.at).apart();
    const json = this.#valueAt(at);
    const value = read(readsMember([asFault(() => requireClass(expected))]), json, place, at);
    if (value === FAILED) throw carrying(place.report.toError(), place.report);
    // It is of the class that was expected, as each method's type says.
    return value as never;
  }

  #valueAt(at: Path): unknown {
    const keys = HERE.concat(at);
    const value = keys.reduce(own, this.data);
    if (value !== undefined) return value;
    // Before the input is blamed, or a member is lost, rule out the descriptor's own mistakes.
    if (keys.some((key) => typeof key !== 'string' && typeof key !== 'number')) {
      throw fault('INVALID_ARGUMENT', `nested needs the key or path of a value, not ${show(at)}.`);
    }
    // Nothing is lost with a `null`.
    const raw = keys.reduce(own, this.raw);
    if (raw === undefined || raw === null) return raw;

    const place = this.holder.enter(this.at).apart();
    const message = 'The schema dropped this value. Let it through, as z.unknown() does.';
    if (neverKeeps(this.reader.schema, keys)) {
      throw fault('INVALID_ARGUMENT', showPath(place.pathTo(at)) + message);
    }
    place.refuse(at, message);
    throw carrying(place.report.toError(), place.report);
  }
}

/**
 * Whether a schema drops a key whatever the input, which is a fault of the program. It does if its
 * JSON Schema has neither that key nor any alternatives for the input to choose between.
 */
function neverKeeps(schema: Schema<unknown>, keys: readonly Key[]): boolean {
  const { jsonSchema } = (schema as DescribedSchema<unknown>)['~standard'];
  const text = attempt(() => JSON.stringify(jsonSchema.input({ target: 'draft-2020-12' })));
  const words = [keys.findLast((each) => typeof each === 'string'), 'anyOf', 'oneOf'];
  return text !== undefined && !words.some((word) => text.includes(JSON.stringify(word)));
}

export function requireClass(expected: unknown): AnyType {
  if (isClass(expected)) return expected;
  throw invalid('Decoding', 'the class that is expected', expected);
}
