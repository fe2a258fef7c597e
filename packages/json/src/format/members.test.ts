import { Container } from 'inversify';
import { bindDescriptors, unbindDescriptors } from 'inversify-companion';
import { jsonCodec, jsonDescriptor, listOf } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { isCollected } from '../../../core/src/memory.fixture.js';
import { Book, book, Bundle, bundle, Shop } from '../fields.fixture.js';
import { thrown } from '../shapes.fixture.js';

const books = Shop.with({ book: [Book, book] });
const json = { type: 'book', title: 'Emma' };
const signed = (by: string) =>
  jsonDescriptor(Book, {
    fields: { title: z.string() },
    create: (f) => new Book(`${f.title}, ${by}`),
    toFields: () => ({ title: by }),
  });

describe.each([
  ['its owner', (owner: Container) => owner],
  ['a request', (parent: Container) => new Container({ parent })],
])('a warm codec from %s', (_, askedIn) => {
  function warm() {
    const owner = new Container();
    bindDescriptors(owner, books);
    const codec = jsonCodec(askedIn(owner).get(Shop.registry));
    const both = () => [codec.decode(json, Book).title, codec.encode(new Book('Emma')).title];
    for (let round = 0; round < 3; round++) expect(both()).toEqual(['Emma', 'Emma']);
    return { owner, codec, both };
  }

  test('follows rebind and restore', () => {
    const { owner, both } = warm();
    owner.snapshot();
    owner.rebind(Shop.of(Book)).toConstantValue(signed('new'));
    expect(both()).toEqual(['Emma, new', 'new']);
    owner.restore();
    expect(both()).toEqual(['Emma', 'Emma']);
  });

  test('follows members that come and go', async () => {
    const { owner, codec } = warm();
    const empty = { type: 'bundle', items: [] };
    expect(codec.safeDecode(empty).ok).toBe(false);
    bindDescriptors(owner, Shop.with({ bundle: [Bundle, bundle] }));
    expect(codec.decode(empty)).toStrictEqual(new Bundle([]));
    await unbindDescriptors(owner, books);
    expect(() => codec.decode(json)).toThrow('Valid tags: bundle');
    expect(thrown(() => codec.encode(new Book('Emma')))).toMatchObject({ code: 'NO_DESCRIPTOR' });
  });

  test('asks a transient binding in each call', () => {
    const { owner, codec } = warm();
    let made = 0;
    owner.rebind(Shop.of(Book)).toDynamicValue(() => signed(`${++made}`));
    const titles = [1, 2, 3].flatMap(() => [
      codec.decode(json, Book).title,
      codec.encode(new Book('Emma')).title,
    ]);
    expect(new Set(titles).size).toBe(6);
  });
});

test("one call through a request's registry asks once for each member of a nested codec", () => {
  const owner = new Container();
  bindDescriptors(owner, books);
  const request = new Container({ parent: owner });
  let asked = 0;
  request.bind(Shop.of(Book)).toDynamicValue(() => {
    asked++;
    return book;
  });
  const registry = request.get(Shop.registry);
  const shelf = jsonCodec(registry).of(listOf(jsonCodec(registry)));
  const asksFor = (count: number) => {
    asked = 0;
    shelf.encode(shelf.decode(Array.from({ length: count }, () => json)));
    return asked;
  };
  expect(asksFor(50)).toBe(asksFor(1));
});

test("a warm codec follows the changes of a nested codec's family", () => {
  const [outer, inner] = [new Container(), new Container()];
  const nested = jsonCodec(bindDescriptors(inner, books));
  const { decode } = jsonCodec(bindDescriptors(outer, books)).of({ book: nested });
  expect(decode({ book: json }).book).toStrictEqual(new Book('Emma'));
  inner.rebind(Shop.of(Book)).toConstantValue(signed('new'));
  expect(decode({ book: json }).book).toStrictEqual(new Book('Emma, new'));
});

test('a generated subclass that was written as its nearest member is not kept', async () => {
  const { encode } = jsonCodec(bindDescriptors(new Container(), books), { nearest: true });
  const generated = (() => {
    class Generated extends Book {}
    expect(encode(new Generated('Emma'))).toEqual(json);
    return new WeakRef(Generated);
  })();
  expect(await isCollected(generated)).toBe(true);
  expect(encode(new Book('Emma'))).toEqual(json);
});

test('two codecs of one registry each list their own valid tags', () => {
  const registry = bindDescriptors(new Container(), books);
  const [named, numbered] = [jsonCodec(registry), jsonCodec(registry, { tagValues: { book: 7 } })];
  expect(() => named.decode({ type: 'pen' })).toThrow('Valid tags: book.');
  expect(() => numbered.decode({ type: 'pen' })).toThrow('Valid tags: 7.');
});
