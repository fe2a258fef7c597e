import { invalid } from '@inversify-companion/errors';
import type { Path } from '../base/descriptor.js';
import { showInstance } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { type AnyType, isClass } from '../base/values.js';
import type { Writer } from '../format/writer.js';
import type { Place } from '../format/place.js';
import { FAILED } from '../format/report.js';
import type { Shape } from '../format/shape.js';
import { describeAnyOf } from '../json-schema/members.js';
import { hasExpectedTag } from '../reading/member.js';
import { differenceOf } from '../writing/equality.js';
import { countsAs } from '../writing/member.js';
import { differenceInWriting, tryReadBack } from '../writing/read-back.js';
import { furthestRefusal, refuseByFurthest } from './furthest.js';
import { memberShape } from './instances.js';
import { isSchema, shapeOf } from './shape-of.js';
import { schemaOf } from './standard.js';
import type { AnyShape, ShapeOf, ValueOf } from './typing.js';

/**
 * A union of shapes. A class is chosen by the tag, and otherwise the first shape that accepts the
 * value is used. In encoding, a shape that keeps the value's type wins over one that converts it.
 *
 * @example
 * ```ts
 * const codec = jsonCodec(bindDescriptors(new Container(), family<JsonContract>('none').with({})));
 * codec.of(anyOf(isoDate, z.literal('never'))).parse('"never"'); // => 'never'
 * ```
 */
export function anyOf<Shapes extends readonly [AnyShape, ...AnyShape[]]>(
  ...shapes: Shapes
): ShapeOf<ValueOf<Shapes[number]>> {
  if (!shapes.length) throw invalid('anyOf()', 'one or more shapes', undefined);
  const isTagged = (given: unknown): given is AnyType => isClass(given) && !isSchema(given);
  const classes = (shapes as readonly unknown[]).filter(isTagged);
  const others = shapes.flatMap((given, at) =>
    isTagged(given) ? [] : shapeOf(given, `Shape ${at + 1} of anyOf()`),
  );
  return schemaOf(others.length ? choiceOf(classes, others) : memberShape(classes));
}

function choiceOf(classes: readonly AnyType[], others: readonly Shape[]): Shape {
  const members = classes.length ? memberShape(classes) : undefined;
  // The classes come last too, for `defaultTag` and `fallback`.
  const options = members ? [...others, members] : others;

  function read(json: unknown, holder: Place, at: Path): unknown {
    if (members && hasExpectedTag(json, holder.members, classes))
      return members.read(json, holder, at);
    const shared = typeof json === 'object' && json !== null ? holder.remembering() : holder;
    const reports = [];
    for (const option of options) {
      const attempt = shared.apart();
      const value = option.read(json, attempt, at);
      if (value !== FAILED) return value;
      reports.push(attempt.report);
    }
    return refuseByFurthest(reports, holder, at);
  }

  /** A shape that takes the value as it is wins over an earlier one that would give it another type. */
  function write(value: unknown, writer: Writer): unknown {
    const strict = writer.with({ isChoosing: true, isStrict: true });
    const json = choose(value, strict);
    if (!(json instanceof Refusal) || json.isFinal || writer.manner.isStrict) return json;
    return choose(value, strict.with({ isStrict: false }));
  }

  function choose(value: unknown, writer: Writer): unknown {
    if (members && classes.some((type) => countsAs(value, type, writer))) {
      const json = members.write(value, writer);
      const isSettled = json instanceof Refusal || hasExpectedTag(json, writer.members, classes);
      return isSettled ? json : (takenByRival(members, others, json, value, writer) ?? json);
    }
    const refusals = [];
    for (const [at, option] of others.entries()) {
      const json = option.write(value, writer);
      if (json instanceof Refusal && json.isFinal) return json;
      if (json instanceof Refusal) refusals.push(json);
      else if (members && hasExpectedTag(json, writer.members, classes)) {
        return new Refusal("It has a member's tag, and would be read back as that member.");
      } else return takenByRival(option, others.slice(0, at), json, value, writer) ?? json;
    }
    return furthestRefusal(refusals, value);
  }

  return {
    read,
    write,
    describe: (describer) => describeAnyOf(classes, others, describer),
    parts: () => options.map((shape) => ({ shape })),
  };
}

/** Whether a shape that is tried earlier would read this JSON as something else. */
function takenByRival(
  chosen: Shape,
  rivals: readonly Shape[],
  json: unknown,
  value: unknown,
  writer: Writer,
): Refusal | undefined {
  const { memos, isRewriting } = writer.manner;
  if (isRewriting) return undefined;
  for (const rival of rivals) {
    const read = tryReadBack(rival, json, writer);
    if (read instanceof Refusal) continue;
    const differs =
      differenceOf(read, value, { equals: memos?.equals, thoroughlyFor: writer.members.format }) ??
      differenceInWriting(chosen, read, json, writer);
    if (!differs) return undefined;
    return new Refusal(
      `An earlier shape of anyOf() would read it back as something else: ${showInstance(read)}. Put the narrower shape first.`,
    );
  }
  return undefined;
}
