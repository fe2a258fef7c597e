import {
  $createCodeHighlightNode,
  $createCodeNode,
  CodeHighlightNode,
  CodeNode,
} from '@lexical/code';
import { createHeadlessEditor } from '@lexical/headless';
import { $createAutoLinkNode, AutoLinkNode, LinkNode } from '@lexical/link';
import { ListItemNode, ListNode } from '@lexical/list';
import {
  $convertFromMarkdownString,
  $convertToMarkdownString,
  CHECK_LIST,
  TRANSFORMERS,
} from '@lexical/markdown';
import { HeadingNode, QuoteNode } from '@lexical/rich-text';
import {
  $createTableNodeWithDimensions,
  TableCellNode,
  TableNode,
  TableRowNode,
} from '@lexical/table';
import { $createParagraphNode, $createTabNode, $createTextNode, $getRoot } from 'lexical';
import { expect, test } from 'vitest';
import { checkerOf } from '../json-schema/ajv.fixture.js';
import {
  Element,
  Heading,
  Link,
  List,
  ListItem,
  type Node,
  Paragraph,
  registry,
  Root,
  state,
  Text,
} from './lexical.fixture.js';

const newEditor = () =>
  createHeadlessEditor({
    nodes: [
      HeadingNode,
      QuoteNode,
      ListNode,
      ListItemNode,
      LinkNode,
      AutoLinkNode,
      CodeNode,
      CodeHighlightNode,
      TableNode,
      TableRowNode,
      TableCellNode,
    ],
    onError(error) {
      throw error;
    },
  });

const markdown = [
  '# Zoë',
  '**Bold** and [a link](https://example.com "Title")  \nafter a break',
  '> A quote',
  '3. Third\n    1. Nested',
  '- [x] Done\n- [ ] Open',
  '```js\nlet x;\n```',
].join('\n\n');

function everyNode(): string {
  const editor = newEditor();
  const fill = () => {
    $convertFromMarkdownString(markdown, [CHECK_LIST, ...TRANSFORMERS]);
    const link = $createAutoLinkNode('https://example.com').append($createTextNode('example'));
    $getRoot().append(
      $createTableNodeWithDimensions(2, 2),
      $createParagraphNode().setDirection('rtl').setIndent(1).append($createTabNode(), link),
      $createCodeNode().append($createCodeHighlightNode('let', 'keyword')),
    );
  };
  editor.update(fill, { discrete: true });
  return JSON.stringify(editor.getEditorState());
}

const within = (node: Node): Node[] =>
  node instanceof Element ? [node, ...node.children.flatMap(within)] : [node];

test('a state that Lexical made is read into every class, and written back the same', () => {
  const text = everyNode();
  const read = state.parse(text);
  expect(new Set(within(read.root).map((node) => registry.nameOf(node))).size).toBe(
    registry.entries().length,
  );
  expect(state.encode(read)).toStrictEqual(JSON.parse(text));
  expect(checkerOf(state, 'draft-2020-12')(JSON.parse(text))).toBe(true);
  expect(state.verify()).toEqual([]);
});

test('Lexical loads a state that was built here, and saves it the same', () => {
  const words = (text: string, format = 0) => [new Text({ text, format })];
  const link = new Link({ url: 'https://example.com', children: words('link') });
  const item = new ListItem({ value: 1, children: words('Item', 1) });
  const root = new Root({
    children: [
      new Heading({ tag: 'h2', children: words('Title') }),
      new Paragraph({ children: [...words('A '), link] }),
      new List({ listType: 'bullet', tag: 'ul', children: [item] }),
    ],
  });
  const loaded = newEditor().parseEditorState(state.stringify({ root }));
  expect(loaded.read(() => $convertToMarkdownString(TRANSFORMERS))).toBe(
    '## Title\n\nA [link](https://example.com)\n\n- **Item**',
  );
  expect(state.parse(JSON.stringify(loaded))).toStrictEqual({ root });
});

test('a narrowed field refuses a node that does not belong in it', () => {
  const wrong = everyNode().replace('"type":"listitem"', '"type":"quote"');
  expect(() => state.parse(wrong)).toThrow(
    'root.children[3].children[0].type: The tag "quote" does not belong here.',
  );
});
