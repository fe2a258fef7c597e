import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { Container } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import {
  jsonCodec,
  jsonDescriptor,
  type JsonDescriptor,
  listOf,
  orAbsent,
} from 'inversify-companion/json';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  Book,
  book,
  codec,
  Item,
  Money,
  money,
  Shop,
  shopCodec,
  unchecked,
} from '../fields.fixture.js';
import { codec as drawings, thrown } from '../shapes.fixture.js';
import { checkerOf, type Described, targets } from './ajv.fixture.js';

const schemaOf = (
  described: Described,
  target = 'draft-2020-12',
  side: 'input' | 'output' = 'input',
) => described['~standard'].jsonSchema[side]({ target });
const titled = (tag: string) => ({
  type: 'object',
  properties: { type: { type: 'string', const: tag }, title: { type: 'string', minLength: 1 } },
  required: ['type', 'title'],
});
const refsTo = (...names: string[]) => names.map((name) => ({ $ref: `#/$defs/shop.${name}` }));

test('each member has a named definition, and an alias is deprecated', () => {
  const oneOf = refsTo('book', 'novel', 'bundle');
  expect(schemaOf(codec.of(Item))).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    oneOf,
    $defs: {
      'shop.book': titled('book'),
      'shop.novel': { ...titled('novel'), deprecated: true },
      'shop.bundle': {
        type: 'object',
        properties: {
          type: { type: 'string', const: 'bundle' },
          items: { type: 'array', items: { oneOf } },
        },
        required: ['type', 'items'],
      },
    },
  });
});

test('the output has only what is written', () => {
  expect(schemaOf(codec.list, 'draft-2020-12', 'output').items).toEqual({
    oneOf: refsTo('book', 'bundle', 'order'),
  });
  const choosing = shopCodec({}, { book: [Book, { ...book, tagOf: () => 'novel' }] });
  expect(checkerOf(choosing, 'draft-07', 'output')(choosing.encode(new Book('a')))).toBe(true);
});

test('the OpenAPI target has a discriminator, where every value has a known tag', () => {
  const tagged = (book: string | number | boolean) =>
    schemaOf(shopCodec({ tag: 'op', tagValues: { book } }).of(Book), 'openapi-3.0');
  // A generated client would send "10" or "true".
  for (const tag of [10, true]) expect(tagged(tag)).not.toHaveProperty('discriminator');
  expect(tagged('B').discriminator).toEqual({
    propertyName: 'op',
    mapping: { B: '#/definitions/shop.book', novel: '#/definitions/shop.novel' },
  });
  expect(schemaOf(shopCodec({ defaultTag: 'book' }), 'openapi-3.0')).not.toHaveProperty(
    'discriminator',
  );
  expect(schemaOf(codec)).not.toHaveProperty('discriminator');
});

test('members that are bound later appear, under names that OpenAPI allows', () => {
  const container = new Container();
  const growing = jsonCodec(bindDescriptors(container, Shop.with({})));
  expect(checkerOf(growing, 'draft-07')({ type: 'a/b', title: 'a' })).toBe(false);
  bindDescriptors(container, Shop.with({ 'a/b': [Book, book], 'a b': [Money, money] }));
  expect(checkerOf(growing, 'draft-07')({ type: 'a/b', title: 'a' })).toBe(true);
  expect(schemaOf(growing).oneOf).toEqual(refsTo('a_b', 'a_b-2'));
});

test('an old version has its own fields', () => {
  const v1 = jsonDescriptor(Book, {
    fields: { name: z.string() },
    create: (f) => new Book(f.name),
    toFields: ({ title }) => ({ name: title }),
  });
  const accepts = checkerOf(
    shopCodec({}, { book: [Book, { ...book, formerly: { novel: v1 } }] }),
    'draft-07',
  );
  expect([accepts({ type: 'novel', name: 'a' }), accepts({ type: 'novel', title: 'a' })]).toEqual([
    true,
    false,
  ]);
});

describe.each(targets)('for %s', (target) => {
  const tree = z.object({
    name: z.string(),
    get kids() {
      return z.array(tree);
    },
  });
  const named = z.object({ name: z.string() }).meta({ id: 'a/named' });
  const kids = (name: unknown) => ({ name: 'a', kids: [{ name, kids: [] }] });

  test.each<[string, object, object, object]>([
    [
      'a strict one with its tag',
      z.strictObject({ type: z.literal('book'), n: z.int() }),
      { n: 1 },
      { n: 1, m: 1 },
    ],
    ['a recursive one', tree, kids('b'), kids(1)],
    ['one that holds a recursive one', z.object({ tree }), { tree: kids('b') }, { tree: kids(1) }],
    ['one with an id', named, { name: 'a' }, { name: 1 }],
    [
      'a union',
      z.union([z.strictObject({ type: z.literal('book'), a: z.int() }), named]),
      { a: 1 },
      { a: 'x' },
    ],
    ['one with a transform', z.object({ n: z.string().transform(Number) }), { n: '1' }, { n: 1 }],
    [
      'one with keys that are keywords',
      z.object({ $ref: z.literal('#'), default: tree }),
      { $ref: '#', default: kids('b') },
      { $ref: '#', default: kids(1) },
    ],
    ['valibot', toStandardJsonSchema(v.object({ n: v.number() })), { n: 1 }, { n: '1' }],
  ])("a hand-written descriptor's schema is embedded: %s", (_, schema, good, bad) => {
    const byHand = {
      type: Book,
      schema: unchecked(schema),
      decode: () => new Book('a'),
      encode: () => good,
    };
    const described = shopCodec({}, { book: [Book, byHand] });
    const accepts = checkerOf(described, target);
    const all = ['book', 'novel'].flatMap((tag) =>
      [good, bad].map((json) => ({ type: tag, ...json })),
    );
    expect(all.map(accepts)).toEqual([true, false, true, false]);
    expect(all.map((json) => described.safeDecode(json).ok)).toEqual([true, false, true, false]);
  });

  test('another family, and a value object that holds itself', () => {
    class Step {
      constructor(readonly next?: Step) {}
    }
    const step: JsonDescriptor<Step> = jsonDescriptor(Step, {
      fields: {
        get next() {
          return orAbsent(step);
        },
      },
      create: (f) => new Step(f.next),
    });
    const accepts = checkerOf(codec.of({ art: listOf(drawings), step }), target);
    const json = (radius: unknown, next: unknown) => ({
      art: [{ type: 'disc', radius }],
      step: { next: { next: { next } } },
    });
    expect([json(1, {}), json('1', {}), json(1, 1)].map(accepts)).toEqual([true, false, false]);
  });
});

test('a default or an example that looks like a reference is left as it is', () => {
  const link = { $ref: '#/nowhere' };
  const schema = z
    .looseObject({})
    .default(link)
    .meta({ examples: [link] });
  expect(schemaOf(codec.of({ link: schema })).properties).toMatchObject({
    link: { default: link, examples: [link] },
  });
});

test('arktype describes itself', () => {
  const accepts = checkerOf(codec.of({ n: type('number > 1') }), 'draft-2020-12');
  expect([accepts({ n: 2 }), accepts({ n: 1 })]).toEqual([true, false]);
});

test.each<[object, string, RegExp]>([
  [v.string(), 'draft-07', /valibot.*toStandardJsonSchema/],
  [z.date(), 'draft-07', /zod cannot describe.*isoDate/],
])(
  'a schema that cannot be described names the member, the field and the remedy: %#',
  (schema, target, remedy) => {
    const described = jsonDescriptor(Book, {
      fields: { cover: { title: unchecked(schema) } },
      create: () => new Book(''),
      toFields: unchecked(Object),
    });
    const error = thrown(() => schemaOf(shopCodec({}, { book: [Book, described] }), target));
    expect(error).toMatchObject({
      code: 'NO_JSON_SCHEMA',
      member: 'shop.book',
      path: ['cover', 'title'],
    });
    expect(String(error)).toContain('for shop.book: cover.title: ');
    expect(String(error)).toMatch(remedy);
  },
);

test('so does a layout of your own, and a wrong target lists the right ones', () => {
  const custom = shopCodec({
    tag: { read: (json) => ({ name: json, content: json }), write: String },
  });
  expect(() => schemaOf(custom)).toThrow(
    /Family "shop" has a custom layout.*Use a built-in layout/,
  );
  expect(() => schemaOf(codec, 'draft-04')).toThrow('draft-2020-12, draft-07, openapi-3.0');
});
