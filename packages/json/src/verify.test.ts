import { Container } from 'inversify';
import { bindDescriptors, provide, start } from 'inversify-companion';
import {
  anyOf,
  jsonCodec,
  jsonDescriptor,
  listOf,
  mapOf,
  orNull,
  recordOf,
  setOf,
} from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Book, book, bundle, codec, Money, Shop, shopCodec, unchecked } from './fields.fixture.js';
import { boxOf, Box, type Shape } from './shapes/random.fixture.js';

const saying = (words: string | RegExp) => ({ message: expect.stringMatching(words) as unknown });

test('a sound codec has no faults', () => {
  const tree: Shape = {
    get kids() {
      return listOf(tree);
    },
    item: codec,
  };
  expect(
    [
      codec,
      codec.list,
      codec.of(tree),
      shopCodec({ tagValues: { novel: 1 }, defaultTag: 'book' }),
    ].flatMap((each) => each.verify()),
  ).toEqual([]);
});

test('every fault is reported at once', () => {
  const faulty = shopCodec(
    { tagValues: { bok: 1, bundle: 'order' }, defaultTag: 'pen' },
    {
      book: [Book, { ...book, formerly: { v1: book, v2: book, novel: unchecked(bundle) } }],
      money: [Money, unchecked({ type: Money })],
      box: [Box, boxOf({ at: Date })],
    },
  );
  expect(faulty.verify()).toMatchObject([
    { code: 'UNKNOWN_NAME', suggestion: 'book', ...saying('"tagValues" names "bok"') },
    { code: 'UNKNOWN_NAME', ...saying('"defaultTag" names "pen"') },
    { code: 'INVALID_ARGUMENT', member: 'shop.book', ...saying('"v1"') },
    { code: 'INVALID_ARGUMENT', member: 'shop.book', ...saying('"v2"') },
    { code: 'TYPE_MISMATCH', member: 'shop.book', ...saying('"novel".*Bundle') },
    { code: 'DUPLICATE_NAME', member: 'shop.order' },
    { code: 'INCOMPLETE_DESCRIPTOR', missing: ['schema', 'decode', 'encode'] },
    { code: 'NO_DESCRIPTOR', member: 'shop.box', path: ['at'], ...saying('isoDate') },
  ]);
});

test.each<Shape>([
  listOf(Money),
  setOf(Money),
  recordOf(Money),
  mapOf(Money, z.int()),
  mapOf(z.int(), Money),
  orNull(Money),
  anyOf(Book, Money, z.int()),
  boxOf({ price: Money }),
  {
    get price() {
      return Money;
    },
  },
  codec.of(Money),
  shopCodec({}, { box: [Box, boxOf({ price: Money })] }),
])('a class with no members is found inside shape %#', (shape) => {
  expect(codec.of({ shape }).verify()).toMatchObject([{ code: 'NO_DESCRIPTOR', type: Money }]);
});

test('and in an old version, but a fallback counts as a member', () => {
  const old = jsonDescriptor(Book, {
    fields: { price: Money },
    create: () => new Book(''),
    readOnly: true,
  });
  const members = { book: [Book, { ...book, formerly: { novel: old } }] } as const;
  expect(shopCodec({}, members).verify()).toMatchObject([{ path: ['price'] }]);
  const fallback = { type: Money, decode: () => new Money(0, ''), encode: () => ({}) };
  expect(shopCodec({ fallback }, members).verify()).toEqual([]);
});

test('what cannot be built or made is a fault, and is not thrown', async () => {
  const container = new Container();
  const slow = jsonCodec(
    bindDescriptors(
      container,
      Shop.with({ book: [Book, provide([], () => Promise.resolve(book))] }),
    ),
  );
  expect(slow.verify()).toMatchObject([{ code: 'NOT_STARTED' }]);
  await start(container);
  expect(slow.verify()).toEqual([]);
  expect(
    slow
      .of({
        get a() {
          return unchecked(undefined);
        },
      })
      .verify(),
  ).toMatchObject([{ code: 'UNDEFINED_CLASS' }]);
});
