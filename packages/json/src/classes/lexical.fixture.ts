// The nodes of Lexical's editor state (lexical.dev), as a user would model them.
import { Container } from 'inversify';
import { bindDescriptors, type Contract, family } from 'inversify-companion';
import { dataClass, jsonCodec, listOf, orAbsent } from 'inversify-companion/json';
import { z } from 'zod';

const textOrNull = z.string().nullable().default(null);

export abstract class Node extends dataClass(
  { version: z.int().default(1), state: orAbsent(z.record(z.string(), z.unknown())) },
  { jsonKeys: { state: '$' }, otherKeys: 'refuse' },
) {}
export class LineBreak extends Node {}

export class Text extends dataClass(Node, {
  text: z.string(),
  format: z.int().default(0),
  detail: z.int().default(0),
  mode: z.enum(['normal', 'token', 'segmented']).default('normal'),
  style: z.string().default(''),
}) {}
export class Tab extends dataClass(Text, {
  text: z.literal('\t').default('\t'),
  detail: z.literal(2).default(2),
}) {}
export class CodeHighlight extends dataClass(Text, { highlightType: z.string().nullish() }) {}

export abstract class Element extends dataClass(Node, {
  children: listOf(Node),
  direction: z.enum(['ltr', 'rtl']).nullable().default(null),
  format: z.enum(['', 'left', 'start', 'center', 'right', 'end', 'justify']).default(''),
  indent: z.int().default(0),
  textFormat: z.int().optional(),
  textStyle: z.string().optional(),
}) {}
export class Root extends Element {}
export class Quote extends Element {}
export class Paragraph extends dataClass(Element, {
  textFormat: z.int().default(0),
  textStyle: z.string().default(''),
}) {}
export class Heading extends dataClass(Element, {
  tag: z.enum(['h1', 'h2', 'h3', 'h4', 'h5', 'h6']),
}) {}
export class Code extends dataClass(Element, { language: z.string().nullish() }) {}

export class Link extends dataClass(Element, {
  url: z.string(),
  rel: textOrNull,
  target: textOrNull,
  title: textOrNull,
}) {}
export class AutoLink extends dataClass(Link, { isUnlinked: z.boolean().default(false) }) {}

export class ListItem extends dataClass(Element, {
  value: z.int(),
  checked: z.boolean().optional(),
}) {}
export class List extends dataClass(Element, {
  children: listOf(ListItem),
  listType: z.enum(['number', 'bullet', 'check']),
  tag: z.enum(['ol', 'ul']),
  start: z.int().default(1),
}) {}

export class Cell extends dataClass(Element, {
  headerState: z.int().default(0),
  colSpan: z.int().default(1),
  rowSpan: z.int().default(1),
  backgroundColor: textOrNull,
}) {}
export class Row extends dataClass(Element, { children: listOf(Cell) }) {}
export class Table extends dataClass(Element, { children: listOf(Row) }) {}

const nodes = family<Contract<Node>>('lexical').with({
  root: Root,
  paragraph: Paragraph,
  heading: Heading,
  quote: Quote,
  code: Code,
  link: Link,
  autolink: AutoLink,
  list: List,
  listitem: ListItem,
  table: Table,
  tablerow: Row,
  tablecell: Cell,
  text: Text,
  tab: Tab,
  'code-highlight': CodeHighlight,
  linebreak: LineBreak,
});
export const registry = bindDescriptors(new Container(), nodes);
export const state = jsonCodec(registry, { readBack: 'equal' }).of({ root: Root });
