import { Container } from 'inversify';
import {
  bindDescriptors,
  family,
  injected,
  provide,
  typesOf,
  unbindDescriptors,
} from 'inversify-companion';
import { expect, test } from 'vitest';
import { thrown } from '../zoo.fixture.js';

abstract class Node {
  id = 0;
}
class Text extends Node {
  text = '';
}
class Link extends Text {
  url = '';
}
class Image extends Node {
  width = 0;
}
class Video extends Node {
  seconds = 0;
}
const Nodes = family('nodes');

function setUp() {
  const container = new Container();
  const never = provide([], (): { type: typeof Link } => expect.unreachable());
  const nodes = bindDescriptors(
    container,
    Nodes.with({ link: [Link, never, { aliases: ['a'] }], image: injected(Image), text: Text }),
  );
  return { container, nodes };
}

test('it gives each class once, in binding order, and builds no descriptor', () => {
  expect(typesOf(setUp().nodes)).toEqual([Link, Image, Text]);
});

test('a base class, which need not be a member, selects itself and its subclasses', () => {
  const { nodes } = setUp();
  expect([typesOf(nodes, Text), typesOf(nodes, Node), typesOf(nodes, Video)]).toEqual([
    [Link, Text],
    [Link, Image, Text],
    [],
  ]);
});

test("it follows the bindings, and each list is the caller's own", async () => {
  const { container, nodes } = setUp();
  typesOf(nodes).length = 0;
  const more = Nodes.with({ video: Video });
  bindDescriptors(container, more);
  expect(typesOf(nodes)).toEqual([Link, Image, Text, Video]);
  await unbindDescriptors(container, more);
  expect(typesOf(nodes)).toEqual([Link, Image, Text]);
});

test("a child sees its parent's members and its own", () => {
  const { container, nodes } = setUp();
  const child = new Container({ parent: container });
  bindDescriptors(child, Nodes.with({ video: Video, text: Text }));
  expect(typesOf(child.get(Nodes.registry))).toEqual([Link, Image, Text, Video]);
  expect(typesOf(nodes)).toEqual([Link, Image, Text]);
});

test('with the option `as`, the class is the base', () => {
  const set = Nodes.with({ node: injected(Video, { as: Node }) });
  expect(typesOf(bindDescriptors(new Container(), set))).toEqual([Node]);
});

test('it takes a registry that is written by hand', () => {
  const { family, entries } = setUp().nodes;
  expect(typesOf({ family, entries: () => entries().slice(1) })).toEqual([Image, Text]);
});

test.each<[unknown[], string, string]>([
  [[Nodes], 'INVALID_ARGUMENT', 'not a family. Pass what bindDescriptors'],
  [[Nodes.with({ text: Text })], 'INVALID_ARGUMENT', 'not a set. Pass what bindDescriptors'],
  [[Nodes.registry], 'INVALID_ARGUMENT', 'typesOf() needs a registry'],
  [[[Text]], 'INVALID_ARGUMENT', 'typesOf() needs a registry'],
  [[undefined], 'INVALID_ARGUMENT', 'typesOf() needs a registry'],
  [[setUp().nodes, new Text()], 'INVALID_ARGUMENT', 'second argument of typesOf() needs a class'],
  [[setUp().nodes, undefined], 'UNDEFINED_CLASS', 'import cycle'],
])('a wrong argument is refused: %#', (args, code, words) => {
  expect(thrown(() => Reflect.apply(typesOf, undefined, args))).toMatchObject({
    code,
    message: expect.stringContaining(words) as unknown,
  });
});
