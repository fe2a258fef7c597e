import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import { Container } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import {
  anyOf,
  bigInteger,
  type FamilyCodec,
  isoDate,
  jsonCodec,
  type JsonCodec,
  jsonDescriptor,
  type JsonDescriptor,
  listOf,
  mapOf,
  orAbsent,
  orNull,
  recordOf,
  setOf,
} from 'inversify-companion/json';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { Book, book, Bundle, codec, Item, Money, money, Shop } from '../fields.fixture.js';
import { codec as drawings, type Shape } from '../shapes.fixture.js';

test('every kind of shape gives its value', () => {
  const value = codec
    .of({
      zod: z.string().transform(Number),
      valibot: v.boolean(),
      arktype: type('string[]'),
      member: Item,
      untagged: money,
      at: isoDate,
      id: bigInteger,
      foreign: drawings,
      page: { type: z.int(), schema: Book },
      list: listOf(orNull(Book)),
      record: recordOf(money),
      set: setOf(z.string()),
      map: mapOf(isoDate, Book),
      either: anyOf(Book, Bundle, z.number()),
      note: orAbsent(z.string()),
    })
    .decode({});
  expectTypeOf(value).toEqualTypeOf<{
    zod: number;
    valibot: boolean;
    arktype: string[];
    member: Item;
    untagged: Money;
    at: Date;
    id: bigint;
    foreign: Shape;
    page: { type: number; schema: Book };
    list: (Book | null)[];
    record: Record<string, Money>;
    set: Set<string>;
    map: Map<Date, Book>;
    either: Book | Bundle | number;
    note?: string | undefined;
  }>();
  // @ts-expect-error -- a string is no shape
  codec.of({ id: 'string' });
  // @ts-expect-error -- nor is an array
  codec.of([Book]);
  // @ts-expect-error -- there must be something to choose from
  anyOf();
});

test('a codec of a shape writes that shape, also from read-only collections', () => {
  const { encode } = codec.of({ items: listOf(Book) });
  const items: readonly Book[] = [];
  encode({ items });
  // @ts-expect-error -- a Bundle is no Book
  encode({ items: [new Bundle([])] });
});

test('create gets the fields, and must return the class', () => {
  expectTypeOf(money).toEqualTypeOf<JsonDescriptor<Money, { cents: number; currency: string }>>();
  // @ts-expect-error -- the field is not declared
  jsonDescriptor(Book, { fields: {}, create: (f) => new Book(f.title) });
  // @ts-expect-error -- it creates another class
  jsonDescriptor(Book, { fields: {}, create: () => new Bundle([]) });
  // @ts-expect-error -- that version is of another class
  jsonDescriptor(Book, { fields: {}, create: () => new Book(''), formerly: { v1: money } });
});

test('the class must hold each field, unless toFields gives them', () => {
  const create = () => new Book('');
  // @ts-expect-error -- it has no such property
  jsonDescriptor(Book, { fields: { name: z.string() }, create });
  // @ts-expect-error -- not even an optional one
  jsonDescriptor(Book, { fields: { name: orAbsent(z.string()) }, create });
  // @ts-expect-error -- the option is misspelt
  jsonDescriptor(Book, { fields: {}, create, otherkeys: 'refuse' });
  // @ts-expect-error -- it holds a string
  jsonDescriptor(Book, { fields: { title: z.number() }, create });
  // @ts-expect-error -- it may hold any string
  jsonDescriptor(Book, { fields: { title: z.enum(['a']) }, create });
  // @ts-expect-error -- it has no place for other keys
  jsonDescriptor(Book, { fields: {}, otherKeys: { into: 'rest' }, create });
  // @ts-expect-error -- toFields forgets one
  jsonDescriptor(Book, { fields: { name: z.string() }, create, toFields: () => ({}) });
  jsonDescriptor(Book, {
    fields: { name: z.string() },
    create: (f) => new Book(f.name),
    toFields: ({ title }) => ({ name: title }),
  });
});

test('a class may have a private constructor, getters, optional and read-only properties', () => {
  class Shelf {
    note?: string;
    readonly rows: readonly (readonly Book[])[] = [];
    readonly tags: ReadonlySet<string> = new Set();
    readonly rest: Readonly<Record<string, unknown>> = {};
    private constructor() {
      this.note = '';
    }
    static make = () => new Shelf();
    get size(): number {
      return this.rows.length;
    }
  }
  const shelf = jsonDescriptor(Shelf, {
    fields: {
      note: orAbsent(z.string()),
      rows: listOf(listOf(Book)),
      tags: setOf(z.string()),
      size: z.int(),
    },
    otherKeys: { into: 'rest' },
    create(f) {
      expectTypeOf(f.rest).toEqualTypeOf<Record<string, unknown>>();
      return Shelf.make();
    },
  });
  expectTypeOf(codec.of(shelf).decode({})).toEqualTypeOf<Shelf>();
});

test('a codec has a short type, which is still a JsonCodec and a Standard JSON Schema', () => {
  const books = jsonCodec(bindDescriptors(new Container(), Shop.with({ book: [Book, book] })));
  expectTypeOf(books).toEqualTypeOf<FamilyCodec<object>>();
  expectTypeOf(books).toExtend<JsonCodec<object>>();
  expectTypeOf(books.list).toExtend<StandardJSONSchemaV1<unknown, object[]>>();
  expectTypeOf(books.of(Book)).toExtend<StandardSchemaV1<unknown, Book> & StandardJSONSchemaV1>();
});

test('a generic function can make descriptors', () => {
  class Wrapped<V> {
    constructor(readonly value: V) {}
  }
  function wrapping<V, W extends Wrapped<V>>(type: new (value: V) => W, value: z.ZodType<V>) {
    // @ts-expect-error -- nothing says that the class has this field
    jsonDescriptor(type, { fields: { other: value }, create: (f) => new type(f.other) });
    jsonDescriptor(type, {
      fields: { other: value },
      create: (f) => new type(f.other),
      toFields: (wrapped) => ({ other: wrapped.value }),
    });
    return jsonDescriptor(type, { fields: { value }, create: (f) => new type(f.value) });
  }
  expectTypeOf(codec.of(wrapping(Wrapped<string>, z.string())).decode({})).toEqualTypeOf<
    Wrapped<string>
  >();
});
