import { Container, type Newable } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  injected,
  provide,
  type Registry,
  type Type,
  typesOf,
  withDefaults,
} from 'inversify-companion';
import { expectTypeOf, test } from 'vitest';

abstract class Node {
  id = 0;
  static getType(): string {
    return 'node';
  }
}
class Text extends Node {
  text = '';
  static readonly isInline = true;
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
class ImageDescriptor {
  readonly type: Type<Image> = Image;
}

type NodeClass = Newable<Node> & { getType(): string };
declare function createEditor(options: { nodes: readonly NodeClass[] }): void;

const Nodes = family<Contract<Node>>('nodes');
const container = new Container();
const nodes = bindDescriptors(
  container,
  Nodes.with({
    text: Text,
    link: injected(Link),
    image: [Image, ImageDescriptor],
    video: { type: Video },
  }),
);

test('on the exact view, each class has the type that it was listed with', () => {
  expectTypeOf(typesOf(nodes)).toEqualTypeOf<
    (typeof Text | typeof Link | typeof Image | typeof Video)[]
  >();
  expectTypeOf(typesOf(nodes, Text)).toEqualTypeOf<(typeof Text | typeof Link)[]>();
  createEditor({ nodes: typesOf(nodes) });
  createEditor({ nodes: [Video, ...typesOf(nodes, Node)] });
});

test('so it has with defaults, and in joined sets', () => {
  const set = withDefaults(Nodes, { text: Text }, (type) => ({ type })).and(
    Nodes.with({ video: [Video, provide([], () => ({ type: Video }))] }),
  );
  expectTypeOf(typesOf(bindDescriptors(container, set))).toEqualTypeOf<
    (typeof Text | typeof Video)[]
  >();
});

test('an abstract member is no constructor', () => {
  const hidden = bindDescriptors(container, Nodes.with({ node: injected(Text, { as: Node }) }));
  expectTypeOf(typesOf(hidden)).toEqualTypeOf<(typeof Node)[]>();
  // @ts-expect-error: Node is abstract
  createEditor({ nodes: typesOf(hidden) });
});

test("on the open view, each has the contract's type", () => {
  interface Editable extends Contract<Node> {
    readonly type: Newable<this['T']> & { getType(): string };
  }
  const Editables = family<Editable>('editable');
  const open = container.get(Editables.registry);
  createEditor({ nodes: typesOf(open) });
  expectTypeOf(typesOf(open, Text)).toExtend<Newable<Text>[]>();
  const computed = Editables.with(Object.fromEntries([Text].map((type) => [type.name, type])));
  createEditor({ nodes: typesOf(bindDescriptors(container, computed)) });

  expectTypeOf(typesOf(container.get(Nodes.registry))).toEqualTypeOf<Type<Node>[]>();
  // @ts-expect-error: this contract promises neither a constructor nor the static
  createEditor({ nodes: typesOf(container.get(Nodes.registry)) });
});

test("a contract's new(...) makes them constructors", () => {
  interface Constructible extends Contract<Node> {
    new (id: number): this['T'];
  }
  const open = container.get(family<Constructible>('constructible').registry);
  expectTypeOf(typesOf(open, Image).map((type) => new type(1))).toEqualTypeOf<Image[]>();
});

test('a generic base class keeps its subclasses', () => {
  class Field<T> {
    value?: T;
    format = (value: T) => String(value);
  }
  class Name extends Field<string> {}
  const fields = bindDescriptors(container, family('fields').with({ name: Name, text: Text }));
  expectTypeOf(typesOf(fields, Field)).toEqualTypeOf<(typeof Name)[]>();
  expectTypeOf(typesOf(nodes, Text as Type<Text>)).toEqualTypeOf<(typeof Text | typeof Link)[]>();
});

test('generic code can call it', () => {
  const namesIn = <C extends Contract>(registry: Registry<C>) =>
    typesOf(registry).map(({ name }) => name);
  expectTypeOf(namesIn(nodes)).toEqualTypeOf<string[]>();
});

test('it takes only a registry, and a base class of its family', () => {
  // @ts-expect-error: a family is no registry
  typesOf(Nodes);
  // @ts-expect-error: a set is no registry
  typesOf(Nodes.with({ text: Text }));
  // @ts-expect-error: it would throw, since an import cycle gives undefined
  typesOf(nodes, undefined);
  // @ts-expect-error: outside the family
  typesOf(nodes, Date);
});
