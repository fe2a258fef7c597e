// Frameworks merge the definitions of all their codecs by name. So a name depends on nothing but
// what it stands for, and shows each thing that makes that differ from codec to codec.
import type { Definition, Document } from '../format/document.js';
import type { Format } from '../format/format.js';

/** Definitions that are equal get one name. */
export function namesFor(
  listed: readonly Definition[],
  document: Document,
): Map<Definition, string> {
  const owners = new Map<string, Definition>();
  const names = new Map<Definition, string>();
  const hash = (definition: Definition): string => hashOf(contentOf(definition, document));
  for (const definition of listed) {
    const { isMember, name: given } = definition.subject;
    let name = stemOf(definition);
    const owner = owners.get(name);
    if (isMember && !document.isShared) name = counted(spelt(given ?? ''), owners);
    else if (given === undefined || (owner && hash(owner) !== hash(definition)))
      name += `.${hash(definition)}`;
    if (!owners.has(name)) owners.set(name, definition);
    names.set(definition, name);
  }
  return names;
}

const LIKE_A_WORD = /\.(output|exact|open|(.*-)?(wrapped|by-.*|tags-.*))(\.|$)/;

/** Such as `shop.book`, `shop.book.by-kind` or `Money.output`. */
function stemOf({ subject, variations }: Definition): string {
  const { name = 'value', format } = subject;
  const words = [...variations].flatMap((variation) => {
    if (typeof variation === 'string') return variation;
    const family = variation === format ? '' : `${variation.registry.family.label}-`;
    return wordsFor(variation).map((word) => family + word);
  });
  // The hash keeps a name apart from those that the words, or a space, could make of another.
  const own = subject.isMember ? name.slice(format.registry.family.label.length + 1) : name;
  const isAmbiguous = LIKE_A_WORD.test(own) || (subject.isMember && own.includes(' '));
  const first = isAmbiguous ? `${spelt(name)}-${hashOf(name)}` : legible(name);
  return [first, ...[...new Set(words.sort())].map(legible)].join('.');
}

/** How a format's tags differ from the default. */
function wordsFor({ layout, tags, defaultTag }: Format): string[] {
  const words = [];
  if (layout.kind === 'wrapper') words.push('wrapped');
  if (layout.kind === 'beside') words.push(`by-${layout.field}-${layout.content}`);
  if (layout.kind === 'field' && layout.field !== 'type') words.push(`by-${layout.field}`);
  const values = tags.listed.map((name) => [name, tags.tagOf(name)]);
  if (values.length || defaultTag !== undefined) words.push(`tags-${hashOf([values, defaultTag])}`);
  return words;
}

/** OpenAPI allows only these characters in the name of a component. */
function spelt(name: string): string {
  return name.replace(/[^\w.-]/g, '_');
}

/** The same, but two names stay two if they differ in more than spaces. */
function legible(name: string): string {
  return /^[\w. -]+$/.test(name) ? spelt(name) : `${spelt(name)}-${hashOf(name)}`;
}

function counted(stem: string, taken: ReadonlyMap<string, unknown>): string {
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
  return name;
}

/** A definition with all that it leads to, each numbered as it is met. */
function contentOf(definition: Definition, document: Document): unknown[] {
  const met = new Map([[definition, 0]]);
  const number = (each: Definition): unknown => {
    if (!met.has(each)) met.set(each, met.size);
    return met.get(each);
  };
  const content = [];
  for (const each of met.keys())
    content.push(stemOf(each), document.rewritten(each.schema, number));
  return content;
}

/** 32-bit FNV-1a. */
function hashOf(data: unknown): string {
  const text = JSON.stringify(data, (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
