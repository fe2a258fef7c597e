import { Container } from 'inversify';
import { bindDescriptors, type Contract, family, withDefaults } from 'inversify-companion';
import {
  copyWith,
  dataClass,
  type FamilyCodec,
  type FieldShapes,
  type FieldValues,
  jsonCodec,
  jsonDescriptor,
  type JsonDescriptor,
  listOf,
  orDefault,
  setOf,
  type ShapeOf,
} from 'inversify-companion/json';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  codec,
  container,
  Figure,
  Figures,
  Group,
  group,
  Money,
  Square,
  square,
} from './figures.fixture.js';

test('the constructor needs each field that has no default and is not optional', () => {
  class Every extends dataClass(
    {
      needed: z.coerce.number(),
      zod: z.int().default(1),
      valibot: v.optional(v.string(), ''),
      maybe: z.string().optional(),
      list: listOf(Figure),
    },
    { otherKeys: { into: 'rest' } },
  ) {}
  const every = new Every({ needed: 1, list: [] });
  expectTypeOf<Pick<Every, keyof Every>>().toEqualTypeOf<{
    readonly needed: number;
    readonly zod: number;
    readonly valibot: string;
    readonly maybe: string | undefined;
    readonly list: Figure[];
    readonly rest: Record<string, unknown>;
  }>();
  // @ts-expect-error -- it is read-only
  every.zod = 2;
  // @ts-expect-error -- `needed` is missing
  new Every({ list: [] });
  // @ts-expect-error -- an inherited field is missing
  new Square({ side: 1 });
  // @ts-expect-error -- the key is misspelt
  new Square({ nodeId: '', side: 1, color: '' });
  // @ts-expect-error -- a plain object is no instance
  new Group({ nodeId: '', items: [], listPrice: { cents: 1, paidAt: undefined } });
});

test('statics, protected and abstract members are inherited, and a field may be narrowed', () => {
  abstract class Guarded extends dataClass(Figure, { items: listOf(Figure) }) {
    protected readonly secret = 1;
  }
  class Tiles extends dataClass(Guarded, {
    items: listOf(Square),
    nodeId: z.literal('t').default('t'),
  }) {
    area() {
      return this.secret;
    }
  }
  class Deeper extends dataClass(Tiles, { depth: z.int() }) {}
  expectTypeOf(new Deeper({ items: [], depth: 1 }).items.map((each) => each.side)).toEqualTypeOf<
    number[]
  >();
  expectTypeOf<typeof Deeper.dimensions>().toEqualTypeOf<2>();
  expectTypeOf<Deeper>().toExtend<Figure>();
  // @ts-expect-error -- a Group is no Square
  new Deeper({ items: [group], depth: 1 });
  // @ts-expect-error -- it lacks area()
  class Lazy extends dataClass(Figure, {}) {}
  expectTypeOf(Lazy).toBeObject();
  // @ts-expect-error -- a field cannot be widened
  dataClass(Figure, { nodeId: z.string().nullable() });
});

test('a field may name its own class', () => {
  class Tree extends dataClass(Figure, {
    get kids(): ShapeOf<Tree[]> {
      return listOf(Tree);
    },
  }) {
    area() {
      return 0;
    }
  }
  expectTypeOf(new Tree({ nodeId: '', kids: [] }).kids).toEqualTypeOf<Tree[]>();
});

test('copyWith keeps the type: of a class, of `this`, of a parameter and of a union', () => {
  class Tile extends Square {
    grown() {
      return copyWith(this, { side: this.side + 1 });
    }
  }
  const red = <F extends Figure>(figure: F): F => copyWith(figure, { colour: 'red' });
  expectTypeOf(red(new Tile(square).grown())).toEqualTypeOf<Tile>();
  const either = square as Square | Group;
  expectTypeOf(copyWith(either, { nodeId: '' })).toEqualTypeOf<Square | Group>();
  // @ts-expect-error -- a Group has no side
  copyWith(either, { side: 1 });
  // @ts-expect-error -- the side is a number
  copyWith(square, { side: '1' });
  // @ts-expect-error -- a method is no field
  copyWith(square, { area: () => 1 });
  // @ts-expect-error -- it is no data class
  copyWith(new Date(), {});
});

test('a codec takes data classes, whatever their descriptors are', () => {
  expectTypeOf(codec).toEqualTypeOf<FamilyCodec<Figure>>();
  expectTypeOf(jsonCodec(container.get(Figures.registry))).toEqualTypeOf<FamilyCodec<Figure>>();
  const any = family('any');
  const bound = bindDescriptors(
    new Container(),
    any.with({ square: Square, money: jsonDescriptor(Money) }),
  );
  expectTypeOf(jsonCodec(bound).decode({})).toEqualTypeOf<Square | Money>();
  const defaulted = withDefaults(any, { square: Square }, (type) => ({ type }));
  expectTypeOf(jsonCodec(bindDescriptors(container, defaulted)).decode({})).toEqualTypeOf<Square>();

  // @ts-expect-error -- a URL is no data class
  jsonCodec(bindDescriptors(container, any.with({ square: Square, url: URL })));
  // @ts-expect-error -- nothing says that these members are
  jsonCodec(container.get(family<Contract<object>>('objects').registry));
  const partial = any.with({ square: { type: Square, decode: () => square } });
  // @ts-expect-error -- it has only a part of its JSON
  jsonCodec(bindDescriptors(container, partial));
});

test('jsonDescriptor needs nothing more for a data class', () => {
  expectTypeOf(jsonDescriptor(Money, { jsonKeys: { cents: 'c' } })).toEqualTypeOf<
    JsonDescriptor<Money>
  >();
  jsonDescriptor(Money, { create: (f) => new Money(f), tagOf: ({ cents }) => String(cents) });
  // @ts-expect-error -- it has no such field
  jsonDescriptor(Money, { jsonKeys: { euros: 'e' } });
  // @ts-expect-error -- that version is of another class
  jsonDescriptor(Money, { formerly: { v1: jsonDescriptor(Square) } });
  // @ts-expect-error -- it is no data class
  jsonDescriptor(URL);
});

test('a helper can pass any fields on to jsonDescriptor', () => {
  function strict<F extends FieldShapes, T extends FieldValues<F>>(
    type: new (values: FieldValues<F>) => T,
    fields: F,
  ) {
    return jsonDescriptor(type, { fields, create: (f) => new type(f), otherKeys: 'refuse' });
  }
  class Tag {
    readonly text: string;
    constructor({ text }: { text: string }) {
      this.text = text;
    }
  }
  expectTypeOf(strict(Tag, { text: z.string() })).toEqualTypeOf<
    JsonDescriptor<Tag, { text: string }>
  >();
  // @ts-expect-error -- a Tag needs text
  strict(Tag, { text: z.int() });
});

test('orDefault makes a field optional in the constructor, and never on the instance', () => {
  class Tip extends dataClass({ cents: z.int() }) {}
  class Cart extends dataClass({
    tips: orDefault(listOf(Tip), () => []),
    last: orDefault(jsonDescriptor(Tip), () => new Tip({ cents: 0 })),
    size: orDefault(z.enum(['S', 'M']), () => 'S'),
    fit: orDefault({ sizes: listOf(z.enum(['S', 'M'])), tags: setOf(z.int()) }, () => ({
      sizes: ['S'],
      tags: new Set(),
    })),
    extra: orDefault(z.unknown(), () => null),
  }) {}
  expectTypeOf(new Cart().tips).toEqualTypeOf<Tip[]>();
  expectTypeOf(copyWith(new Cart({}), { last: undefined }).last).toEqualTypeOf<Tip>();
  expectTypeOf(new Cart({ size: 'M' }).size).toEqualTypeOf<'S' | 'M'>();
  // @ts-expect-error -- null is no absence
  new Cart({ tips: null });
  // @ts-expect-error -- the default is not of the shape
  orDefault(listOf(Tip), () => [1]);
  // @ts-expect-error -- a value would be shared
  orDefault(listOf(Tip), []);
});
