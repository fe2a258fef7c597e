import { Container } from 'inversify';
import { assertComplete, bindDescriptors, family, withDefaults } from 'inversify-companion';
import { dataClass, jsonCodec, jsonDescriptor } from 'inversify-companion/json';
import { fake, withFakes } from 'inversify-companion/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { unchecked, unwritable } from '../fields.fixture.js';
import { checkerOf } from '../json-schema/ajv.fixture.js';
import { refused } from '../shapes.fixture.js';
import { builtInLayouts } from '../shapes/random.fixture.js';
import * as model from './figures.fixture.js';

const {
  codec,
  codecOf,
  container,
  Figure,
  Figures,
  figures,
  Group,
  group,
  Money,
  Square,
  square,
  squareJson,
} = model;

test('a family of data classes has JSON through the exact view and the open one', () => {
  const json = {
    type: 'group',
    node_id: 'g',
    colour: 'black',
    '@items': [squareJson],
    list_price: { cents: 5 },
  };
  for (const each of [
    codec,
    jsonCodec(new Container({ parent: container }).get(Figures.registry)),
  ]) {
    expect(each.encode(group)).toStrictEqual(json);
    expect(each.decode(json)).toStrictEqual(group);
    expect(each.verify()).toEqual([]);
  }
});

test.each(builtInLayouts)('it is read, written and described in the layout %j', (tag) => {
  const laidOut = jsonCodec(figures, { tag, readBack: 'equal' });
  expect(laidOut.parse(laidOut.stringify(group))).toStrictEqual(group);
  expect(checkerOf(laidOut, 'draft-07')(laidOut.encode(group))).toBe(true);
});

test('errors and the JSON Schema have the stored keys', () => {
  const { issues } = refused(() =>
    codec.decode({ type: 'group', nodeId: 'g', '@items': [{ ...squareJson, node_id: 1 }] }),
  );
  expect(issues.map(({ path }) => path)).toEqual([['node_id'], ['@items', 0, 'node_id']]);
  const bad = new Group({ nodeId: 'g', items: [], listPrice: new Money({ cents: 0.5 }) });
  expect(unwritable(() => codec.encode(bad))).toMatch(/^list_price\.cents: /);
  expect(codec['~standard'].jsonSchema.input({ target: 'draft-2020-12' }).$defs).toMatchObject({
    'figures.square': {
      title: 'A square',
      description: 'Four equal sides.',
      required: ['type', 'node_id', 'side'],
    },
    'figures.group': expect.not.objectContaining({ title: 'Figure' }) as unknown,
  });
});

test('a plain subclass is built as itself, and does not take the title', () => {
  class Tile extends Square {}
  const tiles = codecOf({ square: Tile });
  expect(tiles.decode(squareJson)).toBeInstanceOf(Tile);
  expect(JSON.stringify(tiles['~standard'].jsonSchema.input({ target: 'draft-07' }))).not.toContain(
    'title',
  );
});

describe('jsonKeys', () => {
  test.each([
    ['htmlUrl', 'html_url'],
    ['avatarURL', 'avatar_url'],
    ['xmlHTTPRequest', 'xml_http_request'],
    ['sha256Sum', 'sha256_sum'],
    ['line1', 'line1'],
    ['_selfLink', '_self_link'],
    ['größeÜbrig', 'größe_übrig'],
  ])('stores %s as %s', (property, key) => {
    class One extends dataClass({ [property]: z.int() }, { jsonKeys: 'snake_case' }) {}
    expect(codecOf({ one: One }).encode(new One({ [property]: 1 }))).toEqual({
      type: 'one',
      [key]: 1,
    });
  });

  test('serves any class, and keys that no property could have', () => {
    class Link {
      constructor(
        readonly type: string,
        readonly base: string,
      ) {}
    }
    const link = jsonDescriptor(Link, {
      fields: { type: z.string(), base: z.string() },
      jsonKeys: { type: 'mime', base: '__proto__' },
      create: (f) => new Link(f.type, f.base),
    });
    const { parse, stringify } = codecOf({ link }, { readBack: 'equal' });
    const text = '{"type":"link","mime":"text/html","__proto__":"/"}';
    expect(stringify(parse(text))).toBe(text);
  });
});

test('otherKeys is inherited, and goes by the stored keys', () => {
  class Open extends dataClass(
    { aB: z.int() },
    { jsonKeys: 'snake_case', otherKeys: { into: 'rest' } },
  ) {}
  class Wider extends dataClass(Open, { cD: z.int() }) {}
  class Strict extends dataClass(Square, {}, { otherKeys: 'refuse' }) {}
  class Stricter extends dataClass(Strict, {}) {}
  const { decode, encode } = codecOf({ wider: Wider, square: Stricter });
  const json = { type: 'wider', a_b: 1, c_d: 2, cD: 3 };
  expect(decode(json)).toStrictEqual(new Wider({ aB: 1, cD: 2, rest: { cD: 3 } }));
  expect(encode(decode(json))).toEqual(json);
  expect(new Open({ aB: 1 }).rest).toEqual({});
  expect(() => decode({ ...squareJson, nodeId: 'a' })).toThrow(
    'Known keys: node_id, colour, side.',
  );
});

describe('a descriptor', () => {
  const v1 = jsonDescriptor(Square, {
    fields: { area: z.number() },
    create: (f) => new Square({ nodeId: 'a', side: Math.sqrt(f.area) }),
    readOnly: true,
  });

  test('that has JSON of its own wins', () => {
    const byArea = { ...v1, encode: () => ({ area: 4 }) };
    const { decode, encode } = codecOf({ square: byArea });
    expect(encode(decode({ type: 'square', area: 4 }))).toEqual({ type: 'square', area: 4 });
  });

  test('may add old versions and choose a tag, with jsonDescriptor or without', () => {
    class SquareDescriptor {
      readonly type = Square;
      readonly formerly = { v1 };
      readonly small = 'tile';
      tagOf() {
        return this.small;
      }
    }
    const byFunction = jsonDescriptor(Square, { formerly: { v1 }, tagOf: () => 'tile' });
    for (const source of [SquareDescriptor, byFunction]) {
      const { decode, encode } = codecOf({ square: [Square, source, { aliases: ['v1', 'tile'] }] });
      expect(encode(decode({ type: 'v1', area: 4 }))).toEqual({ ...squareJson, type: 'tile' });
    }
  });

  test('may store the class otherwise, or build it otherwise', () => {
    const { decode, encode } = codec.of(
      jsonDescriptor(Square, {
        jsonKeys: { side: 's' },
        otherKeys: 'refuse',
        create: (f) => new Square({ ...f, side: f.side * 2 }),
      }),
    );
    expect(encode(square)).toEqual({ node_id: 'a', colour: 'black', s: 2 });
    expect(decode({ node_id: 'a', s: 1 })).toStrictEqual(square);
    expect(() => decode({ node_id: 'a', s: 1, side: 1 })).toThrow('side: Unknown key');
  });

  test('that has only a part of its JSON is refused', () => {
    const partial = codecOf({ square: { type: Square, decode: () => square } });
    expect(() => partial.decode(squareJson)).toThrow('any.square lacks schema, encode');
    expect(partial.verify()).toMatchObject([{ code: 'INCOMPLETE_DESCRIPTOR' }]);
  });
});

test('they work with withDefaults, assertComplete and fakes', () => {
  const set = withDefaults(family('labelled'), { square: Square }, (type, name) => ({
    type,
    name,
  }));
  const labelled = bindDescriptors(new Container(), set);
  expect(jsonCodec(unchecked(labelled) as typeof figures).decode(squareJson)).toStrictEqual(square);

  assertComplete(Figures.with({ square: Square, group: Group }), model, Figure);
  expect(() => assertComplete(Figures.with({ square: Square }), unchecked(model), Figure)).toThrow(
    'for Group',
  );

  withFakes(container, [fake(Figures, Square, {})], () => {
    expect(codec.encode(codec.decode(squareJson))).toEqual(squareJson);
  });
});

test('kept keys must be a plain object, and only the tag itself is left out of them', () => {
  class Open extends dataClass({}, { otherKeys: { into: 'rest' } }) {}
  expect(
    unwritable(() =>
      codecOf({ open: Open }).encode(new Open({ rest: unchecked(new Map([['a', 1]])) })),
    ),
  ).toMatch(/^rest: .*Expected a plain object/);

  const beside = codecOf({ open: Open }, { tag: { field: 't', content: 'c' } });
  expect(beside.decode({ t: 'open', c: { t: 1 } }, Open).rest).toEqual({ t: 1 });
  const nested = codecOf(
    { open: Open },
    {
      tag: {
        read: ({ c }: { c: { t: string } }) => ({ name: c.t, content: c, path: ['c'] }),
        write: (t: string, content: object) => ({ c: { t, ...content } }),
      },
    },
  );
  expect(nested.decode({ c: { t: 'open', a: 1 } }, Open).rest).toEqual({ a: 1 });
});
