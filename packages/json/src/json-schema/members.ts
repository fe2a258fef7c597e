// Describes the members of a family, and value objects.
import type { JsonSchema, Schema } from '../base/schema.js';
import type { Describer } from '../format/describer.js';
import type { Member } from '../format/members.js';
import { type Shape, shapeBehind } from '../format/shape.js';
import type { Tag } from '../format/tags.js';
import { readsBy } from '../format/validation.js';
import { type Expected, isExpected } from '../reading/member.js';
import { embed } from './embedding.js';
import { type BuiltIn, taggedSchema, withAnyTag, withOtherTag } from './layouts.js';

export function describeMembers(expected: Expected, describer: Describer): JsonSchema {
  const { document, members } = describer;
  const { fallback, tags, defaultTag } = members.format;
  const layout = layoutAt(describer);
  const known = namesOf(expected, describer);
  const listed = known.filter(
    // Only `tagOf` can write an alias.
    ({ name, foundBy, isFormer, descriptor }) =>
      document.side === 'input' || foundBy === name || (descriptor.tagOf && !isFormer),
  );
  const isDefault = ({ foundBy }: Member): boolean => foundBy === defaultTag;
  if (listed.length < known.length) document.vary('output');
  const oneOf: JsonSchema[] = listed.map((member) => defineMember(member, describer));
  const mapping = listed.map((member, at) => [tagOf(member, describer), oneOf[at]?.$ref] as const);

  const hasFallback = fallback !== undefined && isExpected(fallback.type, expected);
  if (hasFallback) {
    document.vary('open');
    oneOf.push(withOtherTag(layout, tagsOf([], describer), tags.areStrings));
  }
  const [only = { not: {} }, second] = oneOf;
  if (!oneOf.length || (document.isShared && !second)) return only;
  // A discriminator promises that the tag is there, and is one of the strings in its mapping.
  const isDiscriminated =
    !hasFallback &&
    !(document.side === 'input' && listed.some(isDefault)) &&
    mapping.every(([tag]) => typeof tag === 'string');
  if (!document.isOpenApi || layout.kind === 'wrapper' || !isDiscriminated) return { oneOf };
  return {
    oneOf,
    discriminator: {
      propertyName: layout.field,
      mapping: Object.fromEntries(mapping) as JsonSchema,
    },
  };
}

export function describeAnyOf(
  classes: Expected,
  others: readonly Shape[],
  describer: Describer,
): JsonSchema {
  const described = others.map((other) => other.describe(describer));
  if (!classes.length) return { anyOf: described };
  // A value with a member's tag is judged as that member alone.
  const not = withAnyTag(layoutAt(describer), tagsOf(classes, describer));
  const untagged = described.map((schema) =>
    typeof schema.type === 'string' && schema.type !== 'object' ? schema : { allOf: [schema], not },
  );
  return { anyOf: [describeMembers(classes, describer), ...untagged] };
}

/** A value with no tag is written out in place, unless it has a title or lies within itself. */
export function describeValue(
  key: object,
  shape: Pick<Shape, 'describe' | 'notes'>,
  describer: Describer,
): JsonSchema {
  const name = shape.notes?.title;
  if (name === undefined && !describer.open.includes(key))
    return shape.describe(describer.inValues([...describer.open, key]));
  const { format } = describer.members;
  // A definition is the same wherever it is used.
  return describer.document.define({ scope: format, key, format, name }, () =>
    shape.describe(describer.inValues([key])),
  );
}

function defineMember(member: Member, describer: Describer): JsonSchema {
  const { document, members } = describer;
  const { format } = members;
  const { name, foundBy, descriptor, isFormer, reader } = member;
  const label = members.labelOf({ name: foundBy });
  return document.define(
    { scope: format, key: foundBy, format, name: label, isMember: true },
    () => {
      const inner = describer.inMember(label);
      const shape = contentShape(reader.schema);
      const layout = layoutAt(inner);
      const { title, description, ...schema } = shape.describe(inner);
      const content = {
        schema,
        mayBeAbsent: layout.kind === 'beside' && inner.allowsAbsent(shape),
      };
      const isDefault = foundBy === format.defaultTag;
      if (isDefault && document.side === 'output') document.vary('output');
      const isDeprecated = foundBy !== name && (isFormer || !descriptor.tagOf);
      return {
        ...(title !== undefined && { title }),
        ...(description !== undefined && { description }),
        ...taggedSchema(
          layout,
          tagOf(member, describer),
          isDefault && document.side === 'input',
          content,
          document,
        ),
        ...(isDeprecated && { deprecated: true }),
      };
    },
  );
}

export function contentShape(schema: Schema<unknown>): Pick<Shape, 'read' | 'describe' | 'notes'> {
  const describe = (describer: Describer): JsonSchema => embed(schema['~standard'], describer);
  return shapeBehind(schema) ?? { ...readsBy(schema), describe };
}

/** Each expected member once for its name, and once for each alias. */
function namesOf(expected: Expected, { members }: Describer): Member[] {
  const { registry } = members.format;
  return registry
    .entries()
    .filter(({ type }) => isExpected(type, expected))
    .flatMap(({ name, type }) => [name, ...(registry.aliasesOf?.(type) ?? [])])
    .flatMap((name) => members.named(name) ?? []);
}

function tagOf({ foundBy }: Member, { members }: Describer): Tag {
  return members.format.tags.tagOf(foundBy);
}

function tagsOf(expected: Expected, describer: Describer): Tag[] {
  return namesOf(expected, describer).map((member) => tagOf(member, describer));
}

/** What is described with the layout depends on the format. */
function layoutAt(describer: Describer): BuiltIn {
  const { layout, registry } = describer.members.format;
  describer.document.vary(describer.members.format);
  if (layout.kind !== 'custom') return layout;
  throw describer.cannotDescribe(
    `Family "${registry.family.label}" has a custom layout, which cannot be converted to JSON ` +
      'Schema. Use a built-in layout, with "tagValues" or "defaultTag" if it needs them.',
  );
}
