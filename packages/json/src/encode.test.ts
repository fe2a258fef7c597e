import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { jsonCodec, type JsonDescriptor, type NestedEncoder } from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { z } from 'zod';
import {
  Circle,
  circle,
  codec,
  codecWith,
  Group,
  Label,
  type Shape,
  shapes,
  thrown,
} from './shapes.fixture.js';

const failure = (text: string | RegExp) => ({
  code: 'ENCODE_FAILED',
  message: expect.stringMatching(text) as unknown,
});

test("writes the real class's name first, never an alias", () => {
  expect(codec.stringify(codec.decode({ type: 'disc', radius: 1 }))).toBe(
    '{"type":"circle","radius":1}',
  );
  expect(new Set([new Circle(1), new Circle(1)].map(codec.stringify)).size).toBe(1);
  expect(codec.stringify(new Circle(1), 1)).toBe('{\n "type": "circle",\n "radius": 1\n}');
});

test('never writes an undescribed subclass as its parent', () => {
  class Ring extends Circle {}
  for (const value of [new Ring(1), new Group([new Ring(1)])]) {
    expect(thrown(() => codec.encode(value))).toMatchObject({
      code: 'NO_DESCRIPTOR',
      type: Ring,
      ancestor: Circle,
    });
  }
});

test('refuses a circular value, and accepts a shared one', () => {
  const loop = new Group([]);
  loop.items.push(new Group([loop]));
  expect(thrown(() => codec.encode(loop))).toMatchObject(failure('circular. Store an id'));
  const data: unknown[] = [];
  data.push(data);
  expect(thrown(() => codec.encode(new Label(data)))).toMatchObject(failure('or circular'));
  const shared = new Circle(1);
  expect(codec.encode(new Group([shared, shared])).items).toEqual([circle(1), circle(1)]);
});

test('refuses what it could not read back for its depth', () => {
  const nest = (levels: number) =>
    Array.from({ length: levels }).reduce<Shape>((inner) => new Group([inner]), new Circle(1));
  expect(codec.decode(codec.encode(nest(127)))).toStrictEqual(nest(127));
  for (const levels of [128, 100_000])
    expect(thrown(() => codec.encode(nest(levels)))).toMatchObject(failure('256 levels'));
  expect(thrown(() => jsonCodec(shapes, { maxDepth: 1e9 }).encode(nest(100_000)))).toMatchObject({
    code: 'ENCODE_FAILED',
  });
});

test.each<[unknown, string]>([
  [NaN, 'data: JSON cannot hold NaN'],
  [{ a: [Infinity] }, 'data.a\\[0\\]: JSON cannot hold Infinity'],
  [1n, 'cannot hold a bigint'],
  [[1, undefined], 'data\\[1\\]: JSON cannot hold undefined'],
  [() => 1, 'cannot hold a function'],
  [new Date(NaN), 'an invalid Date'],
  [{ toJSON: () => ({ a: 1n }) }, 'data.a: JSON cannot hold a bigint'],
  [new (class extends Array {})(), 'an instance of a class'],
  [new Map(), 'data: This is an instance of a class'],
  [[new Circle(1)], 'nested.encode'],
])('refuses to lose %s', (data, message) => {
  expect(thrown(() => codec.encode(new Label(data)))).toMatchObject(failure(message));
});

test('writes values that say how, plain objects of any kind, and negative zero', () => {
  const data = [
    new Date(0),
    Object.create(null),
    { absent: undefined, toJSON: 1, z: -0 },
    '-0!',
    -0,
    0,
    true,
  ];
  expect(codec.stringify(new Label(data))).toBe(
    '{"type":"label","data":["1970-01-01T00:00:00.000Z",{},{"toJSON":1,"z":-0},"-0!",-0,0,true]}',
  );
});

test('a descriptor may write its own tag, but nothing else in its place', () => {
  const writing = (content: unknown) => codecWith({ encode: () => content }).encode(new Circle(1));
  expect([writing({ type: 'circle' }), writing({ type: undefined })]).toEqual([
    { type: 'circle' },
    { type: 'circle' },
  ]);
  expect(thrown(() => writing({ type: 'dashed' }))).toMatchObject({
    ...failure('would overwrite "dashed"'),
    member: 'shapes.circle',
  });
  for (const content of [1, null, [], new Date(), new Map(), { toJSON: () => ({}) }])
    expect(thrown(() => writing(content))).toMatchObject(failure('cannot hold the tag'));
});

test("keeps the cause of a descriptor's failure", () => {
  const cause = new Error('shy');
  const shy = codecWith({
    encode() {
      throw cause;
    },
  });
  expect(thrown(() => shy.encode(new Group([new Circle(1)])))).toMatchObject({
    ...failure('Cannot encode shapes.circle: shy'),
    cause,
  });
});

test('refuses what is no instance, or no list', () => {
  expect(thrown(() => codec.encode(null as never))).toMatchObject({ code: 'INVALID_ARGUMENT' });
  expect(thrown(() => codec.encode(JSON.parse('{"size":1}') as never))).toMatchObject({
    code: 'NO_DESCRIPTOR',
  });
  expect(() => codec.encode([new Circle(1)] as never)).toThrow('list.encode()');
  expect(thrown(() => codec.list.encode(new Circle(1) as never))).toMatchObject({
    code: 'INVALID_ARGUMENT',
  });
});

test('nested.encode leaves plain data as it is, unless its class is described', () => {
  const mixed = { text: 'a', count: 1, none: null, shapes: [[new Circle(1)]] };
  const group = codecWith({
    encode: (shape: Circle, nested: NestedEncoder) =>
      shape.size === 1 ? {} : nested.encode(mixed),
  });
  expect(group.encode(new Circle(2))).toEqual({
    ...mixed,
    type: 'circle',
    shapes: [[{ type: 'circle' }]],
  });

  const digits: JsonDescriptor<bigint, string> = {
    type: BigInt,
    schema: z.string(),
    decode: (text) => BigInt(text),
    encode: String,
  };
  const boxes: JsonDescriptor<Label> = {
    type: Label,
    schema: z.unknown(),
    decode: (_, nested) => new Label(nested.list([], BigInt)),
    encode: ({ data }, nested) => nested.encode(data),
  };
  const set = family('values').with({ big: [BigInt, digits], box: [Label, boxes] });
  const values = jsonCodec(bindDescriptors(new Container(), set), { tag: { wrapper: true } });
  expect(values.encode(new Label([1n]))).toEqual({ box: [{ big: '1' }] });
  expect(values.decode({ box: [{ big: '1' }] })).toStrictEqual(new Label([1n]));
});

test('data that cannot be read fails with its cause', () => {
  const cause = new Error('no peeking');
  const data = {
    get secret() {
      throw cause;
    },
  };
  expect(thrown(() => codec.encode(new Label(data)))).toMatchObject({
    ...failure('no peeking'),
    cause,
  });
});

test('negative zero is kept when it is the only zero', () => {
  expect(codec.stringify(new Circle(-0))).toBe('{"type":"circle","radius":-0}');
});
