import { Container } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import {
  isoDate,
  jsonCodec,
  jsonDescriptor,
  type JsonDescriptor,
  listOf,
  mapOf,
  orAbsent,
  setOf,
} from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  anOrder,
  Book,
  book,
  Bundle,
  codec,
  Item,
  Shop,
  shopCodec,
  unchecked,
  unwritable,
} from '../fields.fixture.js';
import { codec as drawings, Label, thrown } from '../shapes.fixture.js';
import type { Shape } from '../shapes/random.fixture.js';

describe("readBack: 'equal'", () => {
  const equal = shopCodec({ readBack: 'equal' });
  const pathOf = (shape: Shape, value: unknown) =>
    (thrown(() => equal.of(shape).encode(value)) as { path: string[] }).path;
  class Note extends Item {
    constructor(
      readonly id: string,
      readonly text = '',
    ) {
      super();
    }
  }
  const ignoring = jsonDescriptor(Note, {
    fields: { id: z.string() },
    create: () => new Note('new'),
  });
  const forgetting = jsonDescriptor(Note, {
    fields: { id: z.string() },
    create: (f) => new Note(f.id),
  });

  test('writes what comes back equal', () => {
    const value = anOrder(new Bundle([new Book('a')]));
    expect(equal.stringify(value)).toBe(codec.stringify(value));
    expect(equal.list.encode([value])).toEqual([codec.encode(value)]);
  });

  test('sees a field that create ignores, and a property that no field lists', () => {
    expect(pathOf(listOf(ignoring), [new Note('new'), new Note('7')])).toEqual(['1', 'id']);
    const { stringify } = shopCodec({ readBack: 'equal' }, { note: [Note, forgetting] });
    expect(unwritable(() => stringify(new Bundle([new Note('7', 'lost')])))).toMatch(
      /^items\[0\].text: It would be read back as ""/,
    );
  });

  test('looks into a Set and a Map', () => {
    const lossy = new Note('7', 'lost');
    expect(pathOf(setOf(forgetting), new Set([lossy]))).toEqual(['0', 'text']);
    expect(pathOf(mapOf(z.int(), forgetting), new Map([[1, lossy]]))).toEqual(['0', '1', 'text']);
  });

  test('sees private state, by its getter or by how it is written', () => {
    class Card {
      readonly #pin: number;
      readonly #holder: string;
      constructor(pin: number, holder = '') {
        [this.#pin, this.#holder] = [pin, holder];
      }
      get holder() {
        return this.#holder;
      }
      reveal = () => this.#pin;
    }
    const card = jsonDescriptor(Card, {
      fields: { pin: z.int() },
      create: () => new Card(0),
      toFields: (value) => ({ pin: value.reveal() }),
    });
    expect(equal.of(card).encode(new Card(0))).toEqual({ pin: 0 });
    expect(pathOf(card, new Card(1))).toEqual(['pin']);
    expect(pathOf(card, new Card(0, 'Ada'))).toEqual(['holder']);
  });

  test('is not misled by parent links, changing getters, or a toJSON that calls the codec', () => {
    let ticks = 0;
    class Branch {
      parent: Branch | undefined;
      constructor(readonly kids: Branch[]) {
        for (const kid of kids) kid.parent = this;
      }
      get age() {
        return ++ticks;
      }
      get copy() {
        return new Branch([]);
      }
      toJSON(): unknown {
        return encode(this);
      }
    }
    const branch = jsonDescriptor(Branch, {
      fields: { kids: listOf(Branch), age: z.int() },
      create: (f) => new Branch(f.kids),
    });
    const { encode } = shopCodec({ readBack: 'equal' }, { branch: [Branch, branch] });
    expect(new Branch([new Branch([])]).toJSON()).toMatchObject({ kids: [{ type: 'branch' }] });
  });

  test('lets nearest write a subclass', () => {
    class Tracked extends Book {}
    expect(shopCodec({ readBack: 'equal', nearest: true }).encode(new Tracked('a'))).toEqual({
      type: 'book',
      title: 'a',
    });
  });

  test('holds inside a codec that lacks the option', () => {
    const notes = shopCodec({ readBack: 'equal' }, { note: [Note, ignoring] });
    expect(unwritable(() => codec.of({ notes }).encode({ notes: new Note('7') }))).toMatch(
      /^notes.id: /,
    );
    const byHand: JsonDescriptor<Book> = {
      ...book,
      encode: (_, nested) => nested.using(notes).encode(new Note('7')),
    };
    expect(unwritable(() => codec.of(byHand).encode(new Book('a')))).toMatch(/^id: /);
  });
});

describe('what encode returns shares nothing with the value', () => {
  const objectsIn = (value: unknown): unknown[] =>
    typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
  const data = { points: [[1, 2]], style: {} };
  class Unknown extends Item {}
  const flat = { type: 'pen' };
  const fallback = { type: Unknown, decode: () => new Unknown(), encode: () => flat };
  const bare = {
    read: (json: unknown) => ({ name: 'book', content: json }),
    write: (_: string, content: unknown) => content,
  };

  test.each<[string, () => unknown]>([
    ['plain data', () => codec.of(z.unknown()).encode(data)],
    ['a field', () => codec.of({ data: z.unknown() }).encode({ data })],
    ['a hand-written member', () => drawings.encode(new Label(data))],
    ['a stand-in', () => shopCodec({ fallback }).encode(new Unknown())],
    [
      'a layout of your own',
      () =>
        shopCodec(
          { tag: bare },
          { book: [Book, { ...book, schema: z.unknown(), encode: () => flat }] },
        ).encode(new Book('a')),
    ],
  ])('%s', (_, encode) => {
    const own = objectsIn([data, flat]);
    expect(objectsIn(encode()).filter((each) => own.includes(each))).toEqual([]);
  });

  test('a Date is copied, and a proxy can be posted', () => {
    const at = new Date(0);
    const json = drawings.encode(
      new Label(new Proxy({ at, url: new URL('https://example.com') }, {})),
    );
    at.setTime(5);
    expect(structuredClone(json).data).toEqual({ at: new Date(0), url: 'https://example.com/' });
  });
});

describe('a two-way schema', () => {
  const seconds = z.codec(z.int(), z.date(), {
    decode: (count) => new Date(count * 1000),
    encode: (date) => date.getTime() / 1000,
  });

  test('writes too, at any depth', () => {
    const { parse, stringify } = codec.of({
      at: seconds,
      more: z.object({ on: z.array(z.stringbool()) }),
    });
    const text = '{"at":1900000000,"more":{"on":["true"]}}';
    expect(stringify(parse(text))).toBe(text);
  });

  test('is checked forwards', () => {
    const rounding = z.codec(z.int(), z.number(), { decode: Number, encode: Math.round });
    expect(unwritable(() => codec.of(rounding).encode(1.5))).toContain('read back as 2');
    expect(unwritable(() => codec.of(seconds).encode(new Date(1)))).toContain('expected int');
  });
});

test('a value that is its own field is not circular', () => {
  const date = jsonDescriptor(Date, {
    fields: { at: isoDate },
    create: (f) => f.at,
    toFields: (at) => ({ at }),
  });
  const { encode } = jsonCodec(bindDescriptors(new Container(), Shop.with({ date: [Date, date] })));
  expect(encode(new Date(0))).toEqual({ type: 'date', at: '1970-01-01T00:00:00.000Z' });
});

test('orAbsent at the top encodes undefined, for which there is no text', () => {
  const { encode, stringify } = codec.of(orAbsent(Book));
  expect(encode(undefined)).toBeUndefined();
  expect(unwritable(() => stringify(undefined))).toContain('cannot hold undefined');
  expect(unwritable(() => codec.of(Book).encode(unchecked(undefined)))).toContain(
    'Expected an instance',
  );
});

describe('a field that toFields misspells', () => {
  const writing = (fields: object) => () =>
    codec
      .of(
        jsonDescriptor(Book, {
          fields: { node_id: orAbsent(z.string()), id: orAbsent(z.string()) },
          create: () => new Book(''),
          toFields: () => fields,
        }),
      )
      .encode(new Book(''));

  test.each(['nodeId', 'node-id', 'NODE_ID'])('as %s is refused', (key) => {
    expect(unwritable(writing({ [key]: 'n' }))).toMatch(new RegExp(`^node_id: .*"${key}"`));
  });

  test.each([
    { nodeId: undefined },
    { nodeId: 'n', node_id: undefined },
    { _id: 'n' },
    { node: 'n' },
  ])('but not %j, which may be meant', (fields) => {
    expect(writing(fields)()).toEqual({});
  });
});
