// How a tag that names no expected member is worded.
import { SECOND_COPY, show, whichCopy } from '@inversify-companion/errors';
import type { Path } from '../base/descriptor.js';
import { asFault } from '../base/errors.js';
import { type AnyType, isUnder, own, prototypesOf } from '../base/values.js';
import { dataClassOf } from '../format/data-classes.js';
import type { Format } from '../format/format.js';
import type { Members } from '../format/members.js';
import { HERE, type Place } from '../format/place.js';
import type { FAILED } from '../format/report.js';
import type { Tag } from '../format/tags.js';

export function problemWith(json: unknown, stored: unknown, members: Members): string {
  const { layout, tags } = members.format;
  if (tags.admits(stored)) return `Unknown tag ${show(stored)}.`;
  if (stored !== undefined) {
    const wanted = tags.areStrings ? 'a string' : 'a string, a number or a boolean';
    return `The tag must be ${wanted}, not ${show(stored)}.`;
  }
  const held = members.tagPath().reduce(own, json);
  if (layout.kind !== 'custom' || held === undefined) return 'The tag is missing.';
  return members.tagPath().length
    ? `Unknown tag ${show(held)}.`
    : "This value matches no member: the layout's read() found no name for it.";
}

export function badTag(
  holder: Place,
  at: Path,
  problem: string,
  expected: readonly AnyType[],
  stored?: unknown,
): typeof FAILED {
  const { members } = holder;
  const { text, byLowerCase } = validTags(members.format, expected);
  const isPrimitive = ['string', 'number', 'boolean'].includes(typeof stored);
  const meant = isPrimitive ? byLowerCase.get(String(stored).toLowerCase()) : undefined;
  let hint = hintFor(members, expected);
  if (meant !== undefined) hint = ` Did you mean ${show(meant)}?${whyNot(stored, meant)}`;
  return holder.refuse(
    HERE.concat(at, members.tagPath()),
    `${problem}${hint} Valid tags: ${text}.`,
  );
}

function whyNot(stored: unknown, meant: Tag): string {
  if (typeof stored === typeof meant) return ' Tags are case-sensitive.';
  return typeof meant === 'string'
    ? ' For a tag that is not a string, set the option "tagValues".'
    : '';
}

/** A class that has no members is most likely a value object, whose descriptor was meant. */
export function hintFor({ format }: Members, expected: readonly AnyType[]): string {
  const { registry, fallback } = format;
  const stray = expected.find(
    (type) => !entriesUnder(format, type).length && !(fallback && isUnder(fallback.type, type)),
  );
  if (!stray) return '';
  const isNamesake = ({ constructor }: object): boolean => show(constructor) === stray.name;
  if (entriesUnder(format).some(({ type }) => prototypesOf(type).some(isNamesake)))
    return ` Family "${registry.family.label}" has another class named ${stray.name}. ${SECOND_COPY} ${whichCopy()}`;
  // `z.string` without its brackets passes for a class.
  if (
    /^([a-z]|(String|Number|Boolean)$)/.test(show(stray)) &&
    !/^class\b/.test(Function.prototype.toString.call(stray))
  ) {
    return ` ${show(stray)} was treated as a class of family "${registry.family.label}". For plain data, the shape is a schema, such as z.string().`;
  }
  const untagged = dataClassOf(stray)
    ? `jsonDescriptor(${show(stray)})`
    : 'its descriptor, such as isoDate for a Date';
  return (
    ` Family "${registry.family.label}" has no member that is or extends ${show(stray)}. For a value with no ` +
    `tag, the shape is ${untagged}. For a member of another family, the shape is a codec of that family.`
  );
}

interface ValidTags {
  readonly text: string;
  readonly byLowerCase: ReadonlyMap<string, Tag>;
}

/** A registry hands out the same entry objects until a binding changes, so the first is a good key. */
const known = /* @__PURE__ */ new WeakMap<object, Map<unknown, ValidTags & { format: Format }>>();

function validTags(format: Format, expected: readonly AnyType[]): ValidTags {
  const [only, ...more] = expected;
  let entries = entriesUnder(format, only);
  if (more.length) entries = [...entries, ...more.flatMap((type) => entriesUnder(format, type))];
  const cache = known.get(entries[0] ?? {}) ?? new Map<unknown, ValidTags & { format: Format }>();
  const cached = more.length ? undefined : cache.get(only);
  if (cached?.format === format) return cached;

  const tags = [...new Set(entries.map(({ name }) => format.tags.tagOf(name)))];
  const rest = tags.length > 20 ? ` and ${tags.length - 20} more` : '';
  const valid = {
    format,
    text: (tags.slice(0, 20).join(', ') || 'none') + rest,
    byLowerCase: new Map(tags.reverse().map((tag) => [String(tag).toLowerCase(), tag])),
  };
  if (entries[0] && !more.length) known.set(entries[0], cache.set(only, valid));
  return valid;
}

function entriesUnder({ registry }: Format, type?: AnyType): { name: string; type: AnyType }[] {
  return asFault(() => (type ? registry.entries(type) : registry.entries()));
}
