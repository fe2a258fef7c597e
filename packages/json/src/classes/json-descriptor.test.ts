import { type } from 'arktype';
import { Container } from 'inversify';
import { bindDescriptors, provide } from 'inversify-companion';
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
  anOrder,
  Book,
  book,
  Bundle,
  codec,
  Item,
  Money,
  money,
  Order,
  order,
  Shop,
  shopCodec,
  unchecked,
  unwritable,
} from '../fields.fixture.js';
import { refused, thrown } from '../shapes.fixture.js';

const paths = (action: () => unknown) => refused(action).issues.map(({ path }) => path);
const text =
  '{"type":"order","id":"o1","at":"1970-01-01T00:00:00.000Z","total":{"cents":5,"currency":"EUR"},' +
  '"items":[{"type":"bundle","items":[{"type":"book","title":"Emma"}]}]}';

test('one declaration writes and reads, with nested and recursive members', () => {
  const value = anOrder(new Bundle([new Book('Emma')]));
  expect(codec.stringify(value)).toBe(text);
  expect(codec.parse(text)).toStrictEqual(value);
});

test.each([
  ['zod', z.array(z.string())],
  ['valibot', v.array(v.string())],
  ['arktype', type('string[]')],
])('%s checks plain data in both directions', (_, tags) => {
  const { decode, encode } = codec.of({ tags });
  expect(decode(encode({ tags: ['a'] }))).toEqual({ tags: ['a'] });
  expect(paths(() => decode({ tags: ['a', 1] }))).toEqual([['tags', 1]]);
  expect(unwritable(() => encode({ tags: ['a', unchecked(1)] }))).toMatch(
    /^tags\[1\]: The schema refuses/,
  );
});

test('one pass reports bad plain fields and bad nested members together', () => {
  const json = {
    type: 'order',
    id: 1,
    at: 'today',
    total: { cents: 0.5 },
    items: [{ type: 'book' }, { type: 'pen' }],
  };
  expect(paths(() => codec.decode(json))).toEqual([
    ['id'],
    ['at'],
    ['total', 'cents'],
    ['total', 'currency'],
    ['items', 0, 'title'],
    ['items', 1, 'type'],
  ]);
  expect(refused(() => shopCodec({ maxIssues: 3 }).decode(json))).toMatchObject({
    issues: { length: 3 },
    truncated: true,
  });
});

describe('what could not be read back is not written', () => {
  class Ebook extends Book {}
  class Debt extends Money {}
  const broken = (parts: object) => Object.assign(anOrder(), parts);
  test.each<[string, object, RegExp]>([
    [
      'a value that the schema refuses',
      { items: [new Bundle([new Book('')])] },
      /^items\[0\].items\[0\].title: Cannot encode shop.book: The schema refuses/,
    ],
    ['a missing field', { id: undefined }, /^id: .*The schema refuses/],
    [
      "a plain object in a member's place",
      { items: [{ title: 'Emma' }] },
      /^items\[0\]: .*Expected an instance of Item, not a plain object/,
    ],
    [
      "a member outside the field's class",
      { items: [anOrder()] },
      /^items\[0\]: .*not an instance of Order/,
    ],
    [
      'an undescribed subclass',
      { items: [new Ebook('Emma')] },
      /^items\[0\]: .*No descriptor for Ebook/,
    ],
    [
      "a value object's subclass",
      { total: new Debt(1, 'EUR') },
      /^total: .*would be read back as a Money/,
    ],
    ['an invalid date', { at: new Date(NaN) }, /^at: .*invalid Date/],
    ['a year that RFC 3339 cannot hold', { at: new Date(1e15) }, /^at: .*from 0 to 9999/],
    ['null for an absent field', { note: null }, /^note: .*The schema refuses/],
  ])('%s', (_, parts, message) => {
    expect(unwritable(() => codec.encode(broken(parts)))).toMatch(message);
  });

  test('the error has the member and the path as fields', () => {
    expect(thrown(() => codec.encode(anOrder(new Book(''))))).toMatchObject({
      member: 'shop.book',
      path: ['items', '0', 'title'],
    });
  });

  test.each<[z.ZodType, unknown, RegExp]>([
    [z.number().transform((n) => n * 2), 2, /^x: It would be read back as 4/],
    [z.string().trim(), ' a', /^x: It would be read back as "a"/],
    [z.object({ a: z.number() }), { a: 1, b: 2 }, /^x.b: It would be read back as undefined/],
    [z.string().default('none'), undefined, /^x: It would be read back as "none"/],
    [z.date(), new Date(0), /^x: The schema refuses.*use isoDate/],
    [z.unknown(), { at: new Date(0) }, /^x.at: It would be read back as "1970/],
    [z.unknown(), [new Set()], /^x\[0\]: .*Set.*setOf/],
    [z.unknown(), NaN, /^x: JSON cannot hold NaN/],
    [z.bigint(), 1n, /^x: JSON cannot hold a bigint.*bigInteger/],
    [z.string().refine(() => Promise.resolve(true)), 'a', /^x: The schema returned a promise/],
  ])('plain data %#', (x, value, message) => {
    expect(unwritable(() => codec.of({ x }).encode({ x: value }))).toMatch(message);
  });

  test('but a transform that does come back is written', () => {
    const { stringify, parse } = codec.of({
      at: z.coerce.date(),
      name: z.string().trim(),
      zero: z.number(),
    });
    const value = { at: new Date(0), name: 'a', zero: -0 };
    expect(parse(stringify(value))).toStrictEqual(value);
  });

  test('a circular or too deep value', () => {
    const items: Item[] = [];
    items.push(new Bundle(items));
    expect(unwritable(() => codec.encode(new Bundle(items)))).toMatch(
      /^items\[0\]\.items\[0\]: .*circular/,
    );
    expect(unwritable(() => codec.encode(items[0] as Item))).toMatch(/^items\[0\]: .*circular/);
    const deep = Array.from({ length: 5000 }).reduce<Item>(
      (inner) => new Bundle([inner]),
      new Book('a'),
    );
    expect(unwritable(() => codec.encode(deep))).toContain('256 levels');
  });

  test('a hand-written member inside it that forgets a field', () => {
    const forgetful = {
      type: Book,
      schema: z.object({ title: z.string() }),
      decode: () => new Book('a'),
      encode: () => ({}),
    };
    const { encode } = shopCodec({}, { book: [Book, forgetful] });
    expect(encode(new Book('a'))).toEqual({ type: 'book' });
    expect(unwritable(() => encode(anOrder(new Book('a'))))).toMatch(
      /^items\[0\].title: .*could not be read back/,
    );
  });

  test("a field under the tag's key, or one that a layout drops", () => {
    expect(unwritable(() => shopCodec({ tag: 'title' }).encode(new Book('a')))).toContain(
      'would overwrite',
    );
    expect(unwritable(() => shopCodec({ tag: 'note' }).encode(anOrder()))).toContain(
      "the tag's key",
    );
    const clobbering = shopCodec({
      tag: {
        read: (json) => ({
          name: Reflect.get(Object(json) as object, 'title') as unknown,
          content: json,
        }),
        write: (title, content) => ({ ...(content as object), title }),
      },
    });
    expect(unwritable(() => clobbering.encode(new Book('a')))).toMatch(
      /^title: .*does not keep this field/,
    );
  });
});

test('toFields maps a class whose properties are not the keys', () => {
  class Secret {
    readonly #pin: number;
    constructor(pin: number) {
      this.#pin = pin;
    }
    reveal = () => this.#pin;
  }
  const { decode, encode } = codec.of(
    jsonDescriptor(Secret, {
      fields: { pin_code: z.int() },
      create: (f) => new Secret(f.pin_code),
      toFields: (secret) => ({ pin_code: secret.reveal() }),
    }),
  );
  expect(encode(decode({ pin_code: 7 }))).toEqual({ pin_code: 7 });
});

describe('otherKeys', () => {
  class Post {
    constructor(
      readonly id: number,
      readonly foreign: Record<string, unknown> = {},
    ) {}
  }
  const fields = { id: z.int() };
  const strict = jsonDescriptor(Post, {
    fields,
    otherKeys: 'refuse',
    create: (f) => new Post(f.id),
  });
  const keeping = jsonDescriptor(Post, {
    fields,
    otherKeys: { into: 'foreign' },
    create: (f) => new Post(f.id, f.foreign),
  });

  test('are dropped by default', () => {
    expect(codec.decode({ type: 'book', title: 'a', pages: 1 })).toStrictEqual(new Book('a'));
  });

  test('can be refused, and the tag is not one of them', () => {
    const members = { post: [Post, strict] } as const;
    expect(
      paths(() => shopCodec({}, members).decode({ type: 'post', id: 'x', a: 1, b: 2 })),
    ).toEqual([['id'], ['a'], ['b']]);
    expect(paths(() => codec.of(strict).decode({ type: 'post', id: 1 }))).toEqual([['type']]);
    const beside = shopCodec({ tag: { field: 't', content: 'c' } }, members);
    expect(paths(() => beside.decode({ t: 'post', c: { id: 1, t: 1 } }))).toEqual([['c', 't']]);
  });

  test('can be kept, whatever their names', () => {
    const { parse, stringify } = shopCodec({}, { post: [Post, keeping] });
    const stored = '{"type":"post","id":1,"foreign":2,"__proto__":{"a":1},"constructor":null}';
    expect(Object.keys(parse(stored, Post).foreign)).toEqual([
      'foreign',
      '__proto__',
      'constructor',
    ]);
    expect(stringify(parse(stored))).toBe(stored);
    expect(unwritable(() => stringify(new Post(1, { id: 2 })))).toMatch(
      /^foreign.id: .*A field has this key/,
    );
    expect(unwritable(() => stringify(new Post(1, { type: 'post' })))).toContain("the tag's key");
    expect(unwritable(() => stringify(new Post(1, { at: new Date(0) })))).toMatch(/^foreign.at: /);
  });
});

describe('versions and aliases', () => {
  class Trip {
    constructor(
      readonly far: number,
      readonly by = 'ground',
    ) {}
  }
  const fields = { far: z.number() };
  const v1 = jsonDescriptor(Trip, { fields, create: (f) => new Trip(f.far * 1000) });
  const trip = jsonDescriptor(Trip, {
    fields,
    create: (f, tag) => new Trip(f.far, tag === 'air' ? 'air' : 'ground'),
    formerly: { 'trip.v1': v1 },
    tagOf: ({ by }) => (by === 'ground' ? undefined : by),
  });
  const members = { trip: [Trip, trip, { aliases: ['trip.v1', 'air'] as string[] }] } as const;
  const { parse, stringify } = shopCodec({}, members);

  test('an old version is read by its own descriptor, and written under the current tag', () => {
    expect(stringify(parse('{"type":"trip.v1","far":2}'))).toBe('{"type":"trip","far":2000}');
    expect(shopCodec({ defaultTag: 'trip.v1' }, members).decode({ far: 2 })).toStrictEqual(
      new Trip(2000),
    );
  });

  test('create sees the stored tag, and tagOf chooses an alias that reads back', () => {
    expect(stringify(parse('{"type":"air","far":2}'))).toBe('{"type":"air","far":2}');
    expect(unwritable(() => stringify(new Trip(1, 'sea')))).toContain('not one of its aliases');
    expect(unwritable(() => stringify(new Trip(1, 'book')))).toContain('not one of its aliases');
    expect(unwritable(() => stringify(new Trip(1, 'trip.v1')))).toContain('an old version');
  });

  test('a hand-written descriptor can do all three', () => {
    const byHand: JsonDescriptor<Trip, { far: number }> = {
      type: Trip,
      schema: z.object({ type: z.literal('trip'), far: z.number() }),
      decode: ({ far }, nested) => new Trip(far, nested.tag),
      encode: ({ far }) => ({ far }),
      tagOf: ({ by }) => by,
      formerly: {
        v1: {
          schema: z.strictObject({ type: z.literal('v1') }),
          decode: () => new Trip(0, 'trip'),
        },
      },
    };
    const { list } = shopCodec({}, { trip: [Trip, byHand, { aliases: ['air', 'v1'] }] });
    expect(list.encode(list.decode([{ type: 'air', far: 1 }, { type: 'v1' }]))).toEqual([
      { type: 'air', far: 1 },
      { type: 'trip', far: 0 },
    ]);
  });

  test('a version that is no alias is a fault of the program', () => {
    expect(
      thrown(() => shopCodec({}, { trip: [Trip, trip] }).safeDecode({ type: 'trip', far: 1 })),
    ).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining('aliases: ["trip.v1"]') as unknown,
    });
  });
});

describe('it is an ordinary descriptor', () => {
  test('that can be provided, with injected services', () => {
    const container = new Container();
    container.bind('currency').toConstantValue('CHF');
    const source = provide(['currency'], (currency: string) =>
      jsonDescriptor(Money, {
        fields: { cents: z.int() },
        create: (f) => new Money(f.cents, currency),
      }),
    );
    const { decode } = jsonCodec(bindDescriptors(container, Shop.with({ money: [Money, source] })));
    expect(decode({ type: 'money', cents: 1 })).toStrictEqual(new Money(1, 'CHF'));
  });

  test('whose methods can be wrapped', () => {
    const seen: unknown[] = [];
    const logged: typeof order = {
      ...order,
      decode: (data, nested) => (seen.push(data.total), order.decode(data, nested)),
      encode: (value, nested) => (seen.push(value.id), order.encode(value, nested)),
    };
    const { parse, stringify } = shopCodec({}, { order: [Order, logged] });
    expect(stringify(parse(text))).toBe(text);
    expect(seen).toEqual([new Money(5, 'EUR'), 'o1']);
  });

  test('whose schema works alone, unless it meets a tagged member', () => {
    expect(money.schema['~standard'].validate({ cents: 1 })).toMatchObject({
      issues: [{ path: ['currency'] }],
    });
    expect(book.schema['~standard'].validate({ title: 'a' })).toEqual({ value: { title: 'a' } });
    expect(() => order.schema['~standard'].validate(JSON.parse(text))).toThrow('codec.of(shape)');
  });
});

test('a value object can hold itself, through a getter', () => {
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
  const { decode, encode } = codec.of(step);
  expect(decode({ next: { next: {} } })).toStrictEqual(new Step(new Step(new Step())));
  expect(encode(new Step(new Step()))).toStrictEqual({ next: {} });
});

test('what create throws is an issue, with its cause', () => {
  const cause = new Error('sold out');
  const fail = jsonDescriptor(Book, {
    fields: {},
    create() {
      throw cause;
    },
  });
  expect(refused(() => codec.of(listOf(fail)).decode([{}]))).toMatchObject({
    message: '[0]: Cannot build Book: sold out',
    cause,
  });
});

test('a create that returns another class is a fault of the program, and no issue', () => {
  class Magazine extends Item {
    constructor(readonly title: string) {
      super();
    }
  }
  const fields = { title: z.string() };
  const using = (create: (f: { title: string }) => Book) =>
    shopCodec({}, { book: [Book, jsonDescriptor(Book, { fields, create })] });
  const json = { type: 'bundle', items: [{ type: 'book', title: 'Emma' }] };

  expect(
    thrown(() => using((f) => unchecked(new Magazine(f.title))).safeDecode(json)),
  ).toMatchObject({
    code: 'TYPE_MISMATCH',
    type: Book,
    message: expect.stringMatching(/returned .*Magazine. Return a new Book/) as unknown,
  });
  class Hardback extends Book {}
  expect(using((f) => new Hardback(f.title)).decode(json)).toStrictEqual(
    new Bundle([new Hardback('Emma')]),
  );
});

test('an old version that is readOnly may have fields that the class lacks, and is never written', () => {
  const old = jsonDescriptor(Book, {
    fields: { caption: z.string() },
    create: (f) => new Book(f.caption),
    readOnly: true,
  });
  const current = { ...book, formerly: { novel: old } };
  const { parse, stringify } = shopCodec({}, { book: [Book, current, { aliases: ['novel'] }] });
  expect(stringify(parse('{"type":"novel","caption":"Emma"}'))).toBe(
    '{"type":"book","title":"Emma"}',
  );
  expect(unwritable(() => shopCodec({}, { book: [Book, old] }).encode(new Book('Emma')))).toContain(
    'Cannot encode shop.book: Its descriptor has "readOnly" set',
  );
  expect(() =>
    jsonDescriptor(Book, unchecked({ fields: {}, create: Object, readOnly: 1 })),
  ).toThrow('"readOnly"');
});

test('a class where its descriptor was meant is pointed out', () => {
  const { decode, encode } = codec.of({ at: Date });
  expect(refused(() => decode({ at: '2030-01-01T00:00:00Z' })).message).toContain('isoDate');
  expect(unwritable(() => encode({ at: new Date() }))).toContain('isoDate');
});

const create = () => new Book('a');
test.each<[string, unknown, unknown]>([
  ['import cycle', undefined, {}],
  ['{ fields, create }', Book, undefined],
  ['"fields" to be an object of shapes', Book, { fields: z.object({}), create }],
  ['"create" to be a function', Book, { fields: {} }],
  ['"toFields" to be a function', Book, { fields: {}, create, toFields: {} }],
  [
    'The field "a" of jsonDescriptor(Book) needs a schema',
    Book,
    { fields: { a: 'string' }, create },
  ],
  ['The field "b" of the field "a"', Book, { fields: { a: { b: undefined } }, create }],
  ['write listOf', Book, { fields: { a: [Book] }, create }],
  ['"otherKeys" to be', Book, { fields: {}, create, otherKeys: 'keep' }],
  ['both a field and "otherKeys"', Book, { fields: { a: Book }, create, otherKeys: { into: 'a' } }],
  ['a descriptor for "v1"', Book, { fields: {}, create, formerly: { v1: create } }],
])('a wrong argument is named: %s', (words, described, options) => {
  expect(() => jsonDescriptor(unchecked(described), unchecked(options))).toThrow(words);
});
