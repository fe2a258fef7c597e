import {
  dataClass,
  DecodeError,
  jsonDescriptor,
  type JsonDescriptor,
  type TagLayout,
} from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { codecOf } from '../classes/figures.fixture.js';
import { Book, book, Bundle, bundle, Item, shopCodec, unchecked } from '../fields.fixture.js';
import { refused, thrown } from '../shapes.fixture.js';

test('an old version that builds another class is a fault of the program', () => {
  const { safeDecode } = shopCodec(
    {},
    { book: [Book, { ...book, formerly: { novel: unchecked(bundle) } }] },
  );
  expect(thrown(() => safeDecode({ type: 'novel', items: [] }))).toMatchObject({
    code: 'TYPE_MISMATCH',
    member: 'shop.book',
    message: expect.stringMatching(/"novel" .*Bundle/) as unknown,
  });
});

test('a value that the input made the schema drop is an issue, and never lost', () => {
  const chain: JsonDescriptor<Bundle> = {
    type: Bundle,
    schema: z.union([z.object({ end: z.literal(true) }), z.object({ next: z.unknown() })]),
    decode: (_, nested) => new Bundle([nested.nullable('next', Item) ?? []].flat()),
    encode: () => ({ end: true }),
  };
  const { safeDecode } = shopCodec({}, { bundle: [Bundle, chain] });
  const withNext = (next: unknown) => safeDecode({ type: 'bundle', end: true, next });
  expect(withNext(null)).toEqual({ ok: true, value: new Bundle([]) });
  expect(withNext({ type: 'book', title: 'a' })).toMatchObject({
    error: { issues: [{ path: ['next'] }] },
  });
});

describe("a layout's own keys are not other keys", () => {
  const tag: TagLayout<object> = {
    read(json) {
      const { kind, version } = json as Record<string, string>;
      return { name: [kind, version].join('.'), content: json };
    },
    write(name, content) {
      const [kind, version] = name.split('.');
      return { api: 'shop', kind, version, ...(content as object) };
    },
  };
  class Post {
    constructor(readonly rest: Record<string, unknown> = {}) {}
  }
  const codecOf = (post: JsonDescriptor<Post>) =>
    shopCodec({ tag }, { 'post.v2': [Post, post, { aliases: ['post.v1'] }] });
  const json = { api: 'shop', kind: 'post', version: 'v2' };

  test('to refuse', () => {
    const { decode, encode } = codecOf(
      jsonDescriptor(Post, { fields: {}, otherKeys: 'refuse', create: () => new Post() }),
    );
    expect(encode(decode(json))).toEqual(json);
    expect(refused(() => decode({ ...json, n: 1 })).issues).toMatchObject([{ path: ['n'] }]);
  });

  test('or to keep, unless they hold something else', () => {
    const { decode, encode } = codecOf(
      jsonDescriptor(Post, {
        fields: {},
        otherKeys: { into: 'rest' },
        create: (f) => new Post(f.rest),
      }),
    );
    expect(decode({ ...json, n: 1 })).toEqual(new Post({ n: 1 }));
    expect(encode(decode({ ...json, api: 'other', version: 'v1' }))).toEqual({
      ...json,
      api: 'other',
    });
  });
});

describe('a DecodeError that your code throws keeps its issues', () => {
  const issues = [
    { message: 'Too early', path: ['endsAt', 0] },
    { message: 'Too long', path: [] },
  ];
  const refuse = (): never => {
    throw new DecodeError(issues);
  };
  class Span extends dataClass({ endsAt: z.unknown() }, { jsonKeys: 'snake_case' }) {
    readonly checked = refuse();
  }
  const byHand = { type: Span, schema: z.unknown(), decode: refuse, encode: refuse };
  const byFields = jsonDescriptor(Span, { fields: {}, create: refuse });
  const fallback = { type: Span, decode: refuse, encode: refuse };
  const json = { type: 'span' };

  test.each([
    ['a constructor', { span: Span }, {}, json, [], 'ends_at'],
    ['a create', { span: byFields }, {}, json, [], 'endsAt'],
    ['a decode', { span: byHand }, {}, json, [], 'endsAt'],
    [
      'a content apart',
      { span: Span },
      { tag: { wrapper: true } },
      { span: {} },
      ['span'],
      'ends_at',
    ],
    ['a fallback', {}, { fallback }, json, [], 'endsAt'],
    ['a layout', {}, { tag: { read: refuse, write: refuse } }, json, [], 'endsAt'],
  ])('%s', (_, members, options, given, inside, key) => {
    const error = refused(() => codecOf(members, options).list.decode([given]));
    expect(error.issues).toEqual([
      { message: 'Too early', path: [0, ...inside, key, 0] },
      { message: 'Too long', path: [0, ...inside] },
    ]);
    expect(error.cause).toMatchObject({ issues });
  });

  test('a value object, up to the cap', () => {
    const { decode } = codecOf({}, { maxIssues: 1 }).of({ span: jsonDescriptor(Span) });
    expect(refused(() => decode({ span: {} }))).toMatchObject({
      issues: [{ path: ['span', 'ends_at', 0] }],
      truncated: true,
    });
  });
});
