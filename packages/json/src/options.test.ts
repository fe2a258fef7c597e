import {
  bigInteger,
  jsonDescriptor,
  type JsonDescriptor,
  listOf,
  type NestedEncoder,
} from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  anOrder,
  Book,
  Bundle,
  Item,
  Money,
  money,
  shopCodec,
  unchecked,
  unwritable,
} from './fields.fixture.js';
import { Circle, codecWith, refused, Shape, thrown } from './shapes.fixture.js';

class Unknown extends Item {
  constructor(
    readonly raw: unknown,
    readonly tag = '',
  ) {
    super();
  }
}
const fallback = {
  type: Unknown,
  decode: (raw: unknown, tag: string) => new Unknown(raw, tag),
  encode: ({ raw }: Unknown) => raw,
};
const emma = new Book('Emma');

describe('tagValues', () => {
  const tagValues = { book: 10, novel: 9, bundle: false };
  const { parse, stringify, decode } = shopCodec({ tag: 'op', tagValues });

  test('are what is stored, for names and aliases', () => {
    const text = '{"op":false,"items":[{"op":10,"title":"Emma"}]}';
    expect(parse(text)).toStrictEqual(new Bundle([emma]));
    expect(stringify(parse(text.replace('10', '9')))).toBe(text);
    expect(stringify(anOrder())).toContain('"op":"order"');
    expect(
      shopCodec({ tag: { wrapper: true }, tagValues }).decode({ 10: { title: 'Emma' } }),
    ).toStrictEqual(emma);
  });

  test.each([
    [11, 'op: Unknown tag 11. Valid tags: 10, false, order.'],
    ['10', 'op: Unknown tag "10". Did you mean 10? Valid tags'],
    ['book', 'op: Unknown tag "book".'],
    [null, 'must be a string, a number or a boolean, not null'],
  ])('refuse %j', (op, message) => {
    expect(refused(() => decode({ op, title: 'a' })).message).toContain(message);
  });

  test('are suggested for a number that spells a name', () => {
    expect(
      refused(() => shopCodec({}, { 10: [Money, money] }).decode({ type: 10 })).message,
    ).toContain('"tagValues"');
  });

  test('let a fallback keep an unknown number', () => {
    const lenient = shopCodec({ tagValues, fallback });
    expect(lenient.decode({ type: 11 })).toStrictEqual(new Unknown({ type: 11 }, '11'));
    expect(lenient.stringify(lenient.parse('{"type":11}'))).toBe('{"type":11}');
  });

  test("never write a member under another's tag", () => {
    expect(unwritable(() => shopCodec({ tagValues: { bundle: 'book' } }).encode(emma))).toContain(
      'to another member',
    );
  });
});

describe('defaultTag', () => {
  test('reads data that has no tag, which is then written with one', () => {
    const { decode, encode } = shopCodec({ defaultTag: 'book' });
    expect(encode(decode({ type: 'bundle', items: [{ title: 'Emma' }] }))).toEqual({
      type: 'bundle',
      items: [{ type: 'book', title: 'Emma' }],
    });
    expect(refused(() => decode({ type: 'pen', title: 'a' })).message).toContain('Unknown tag');
    expect(refused(() => decode({ title: 'a' }, Bundle)).message).toContain('The tag is missing');
  });

  test('reads content with or without its envelope', () => {
    const { list } = shopCodec({ defaultTag: 'book', tag: { field: 't', content: 'c' } });
    expect(list.decode([{ c: { title: 'Emma' } }, { title: 'Emma' }])).toStrictEqual([emma, emma]);
  });

  test('that names no member is a fault of the program', () => {
    expect(thrown(() => shopCodec({ defaultTag: 'bok' }).safeDecode({}))).toMatchObject({
      code: 'UNKNOWN_NAME',
      suggestion: 'book',
    });
  });
});

describe('exactIntegers', () => {
  class Post {
    constructor(
      readonly id: bigint,
      readonly rest: Record<string, unknown>,
    ) {}
  }
  const post = jsonDescriptor(Post, {
    fields: { id: bigInteger },
    otherKeys: { into: 'rest' },
    create: (f) => new Post(f.id, f.rest),
  });
  const exact = shopCodec({ exactIntegers: true, fallback }, { post: [Post, post] });
  const anything = exact.of(z.unknown());

  test.each([
    '{"type":"post","id":9007199254740993}',
    '{"type":"post","id":9007199254740992}',
    '{"type":"post","id":-18446744073709551616,"parent":{"__proto__":[9007199254740993]}}',
    '{"type":"like","id":9007199254740993,"note":"\\"9007199254740993 #!1","zero":-0}',
    '{"type":"post","id":5}',
  ])('keeps the digits of %s', (text) => {
    expect(exact.stringify(exact.parse(text))).toBe(text);
  });

  test('makes a bigint only of an integer that a number would change', () => {
    expect(
      anything.parse(
        '[9007199254740991,9007199254740992,9007199254740993,1152921504606846976,1e30,0.12345678901234567]',
      ),
    ).toEqual([2 ** 53 - 1, 2 ** 53, 2n ** 53n + 1n, 2n ** 60n, 1e30, 0.12345678901234567]);
    expect(anything.parse(anything.stringify([2 ** 60]))).toEqual([2 ** 60]);
  });

  test('bigInteger never accepts a rounded number', () => {
    const rounded = '{"type":"post","id":9007199254740993}';
    for (const action of [
      () => shopCodec({}, { post: [Post, post] }).parse(rounded),
      () => exact.decode(JSON.parse(rounded)),
      () => exact.parse('{"type":"post","id":9007199254740993.0,"other":9007199254740992}'),
      () => exact.parse('{"type":"post","id":1e30}'),
    ]) {
      expect(refused(action).message).toMatch(/^id: .*may have been rounded/);
    }
  });
});

test('readBack refuses what a hand-written encode could not decode', () => {
  const forgetful: JsonDescriptor<Money, Money> = {
    type: Money,
    schema: z.object({ cents: z.int(), currency: z.string() }),
    decode: ({ cents, currency }) => new Money(cents, currency),
    encode: ({ cents, currency }) => (currency === 'EUR' ? { cents } : { cents, currency }),
  };
  const members = { money: [Money, forgetful] } as const;
  const checked = shopCodec({ readBack: true }, members);
  expect(shopCodec({}, members).encode(new Money(1, 'EUR'))).toEqual({ type: 'money', cents: 1 });
  expect(checked.encode(new Money(1, 'CHF'))).toEqual({ type: 'money', cents: 1, currency: 'CHF' });
  expect(unwritable(() => checked.encode(new Money(1, 'EUR')))).toMatch(
    /^currency: Cannot encode shop.money: It could not be read back/,
  );
  expect(unwritable(() => checked.of(listOf(forgetful)).encode([new Money(1, 'EUR')]))).toMatch(
    /^\[0\].currency: /,
  );
});

test('nearest writes an undescribed subclass as its nearest member', () => {
  class Proxied extends Book {}
  class Tracked extends Money {}
  const { encode, of } = shopCodec({ nearest: true });
  expect(encode(new Bundle([new Proxied('a')]))).toEqual({
    type: 'bundle',
    items: [{ type: 'book', title: 'a' }],
  });
  expect(of(money).encode(new Tracked(1, 'EUR'))).toEqual({ cents: 1, currency: 'EUR' });
  expect(unwritable(() => of(Proxied).encode(new Proxied('a')))).toContain(
    'Expected an instance of Proxied',
  );
});

test('maxBytes counts UTF-8, before parsing and after writing', () => {
  const { parse, stringify } = shopCodec({ maxBytes: 5 }).of(z.string());
  expect([parse('"東"'), stringify('東')]).toEqual(['東', '"東"']);
  for (const input of ['"東a"', 'not json', Buffer.from('"abcd"')]) {
    expect(refused(() => parse(input)).message).toMatch(/too large.*5 bytes.*maxBytes/);
  }
  expect(unwritable(() => stringify('東a'))).toContain('maxBytes');
});

describe("a fallback's output", () => {
  const { encode } = shopCodec({ fallback });

  test.each([
    [{ points: 5 }, 'no tag'],
    [{ type: 7 }, 'no tag'],
    [null, 'no tag'],
    [{ type: 'book', title: 1 }, 'title: It could not be read back'],
    [{ type: 'novel' }, 'title: It could not be read back'],
  ])('is refused if it is %j', (raw, message) => {
    expect(unwritable(() => encode(new Unknown(raw)))).toContain(message);
  });

  test.each([false, 'equal'] as const)(
    'may have a tag that has become known: readBack %s',
    (readBack) => {
      const { encode, of } = shopCodec({ fallback, readBack });
      for (const type of ['book', 'novel']) {
        const raw = { type, title: 'a', unlisted: 1 };
        expect(encode(new Bundle([new Unknown(raw, type)]))).toEqual({
          type: 'bundle',
          items: [raw],
        });
      }
      const stray = new Unknown({ type: 'book', title: 'a' });
      expect(unwritable(() => of(Unknown).encode(stray))).toContain('does not belong here');
    },
  );

  test('keeps the right tag if its class is a member too', () => {
    const note = jsonDescriptor(Unknown, {
      fields: { raw: z.unknown() },
      create: (f) => new Unknown(f.raw),
    });
    const { list } = shopCodec({ fallback }, { note: [Unknown, note] });
    const json = [{ type: 'note', raw: { a: 1 } }, { type: 'star' }];
    expect(list.encode(list.decode(json))).toEqual(json);
  });
});

describe('nested.encode', () => {
  const writing = (data: unknown) => () =>
    codecWith({ encode: (_: unknown, nested: NestedEncoder) => nested.encode({ data }) }).stringify(
      new Circle(1),
    );

  test('lets through a value that says how it is written', () => {
    expect(writing([new Date(0), new URL('https://example.com')])()).toBe(
      '{"type":"circle","data":["1970-01-01T00:00:00.000Z","https://example.com/"]}',
    );
  });

  test("but not one of the family's own that was forgotten", () => {
    class Star extends Shape {
      readonly size = 1;
      toJSON = () => ({});
    }
    expect(thrown(writing(new Star()))).toMatchObject({ code: 'NO_DESCRIPTOR', type: Star });
  });

  test.each([
    [new Set([1]), /Set.*\[\.\.\.set\]/],
    [new Map(), /Map.*\[\.\.\.map\]/],
    [/a/, /RegExp.*source and flags/],
  ])('names the class of %s, and a remedy that works', (data, message) => {
    expect(writing(data)).toThrow(message);
    expect(() => codecWith({ encode: () => ({ data }) }).encode(new Circle(1))).toThrow(message);
  });
});

describe('a layout of your own', () => {
  const envelope = z.looseObject({ meta: z.object({ kind: z.unknown().optional() }) });
  const tag = {
    read: (json: unknown) => ({ name: envelope.parse(json).meta.kind, content: json }),
    write: (kind: string, content: unknown) => ({ ...(content as object), meta: { kind } }),
  };

  test("has its tag's path in an error", () => {
    const { decode } = shopCodec({ tag });
    expect(refused(() => decode({ meta: { kind: 'pen' } })).issues).toMatchObject([
      { path: ['meta', 'kind'] },
    ]);
    expect(refused(() => decode({ meta: {} })).message).toMatch(/^meta.kind: The tag is missing/);
  });

  test('gives the schema the current name', () => {
    const strict = {
      type: Book,
      schema: z.object({ meta: z.object({ kind: z.literal('book') }) }),
      decode: () => emma,
      encode: () => ({}),
    };
    expect(
      shopCodec({ tag }, { book: [Book, strict] }).decode(
        Object.freeze({ meta: { kind: 'novel' } }),
      ),
    ).toBe(emma);
  });

  test('that chooses by content says when nothing fits, and checks what it writes', () => {
    const { decode, encode } = shopCodec({
      tag: {
        read: (json) => ({ name: 'title' in Object(json) ? 'book' : undefined, content: json }),
        write: (_, content) => content,
      },
    });
    expect(encode(decode({ title: 'a' }))).toEqual({ title: 'a' });
    expect(refused(() => decode({})).message).toMatch(/^This value matches no member/);
    expect(unwritable(() => encode(new Bundle([])))).toContain('The layout would read it back');
  });
});

test.each<[string, object]>([
  ['"tagValues"', { tagValues: [] }],
  ['tag value of "a"', { tagValues: { a: null } }],
  ['to both "a" and "b"', { tagValues: { a: 1, b: 1 } }],
  ['"defaultTag"', { defaultTag: 1 }],
  ['wrapper', { defaultTag: 'book', tag: { wrapper: true } }],
  ['"readBack"', { readBack: 'yes' }],
  ['"maxBytes"', { maxBytes: 0 }],
])('a wrong option is named: %s', (words, options) => {
  expect(thrown(() => shopCodec(unchecked(options)))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(words) as unknown,
  });
});
