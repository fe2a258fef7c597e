// Work is counted, never timed: twice the depth may take little more than twice the steps.
import {
  anyOf,
  jsonDescriptor,
  type JsonDescriptor,
  listOf,
  orAbsent,
  orNull,
} from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { codec, type Options, shopCodec, unchecked } from './fields.fixture.js';
import type { Shape } from './shapes/random.fixture.js';
import { refused, thrown } from './shapes.fixture.js';

let steps = 0;
class Node {
  constructor(
    readonly arg: unknown,
    readonly op: string,
  ) {
    steps++;
  }
}
class Not extends Node {}
class Negate extends Node {}

const is = (op: string) => z.custom<string>((given) => ++steps > 0 && given === op, `Not ${op}`);
const unary = (type: typeof Node, op: string, arg: () => Shape): JsonDescriptor<Node> =>
  jsonDescriptor(type, {
    fields: {
      get arg() {
        return arg();
      },
      op: is(op),
    },
    create: (f) => new type(f.arg, f.op),
    toFields(node) {
      steps++;
      return unchecked(node);
    },
  });
const plain = (op: string, arg: () => Shape): Shape => ({
  get arg() {
    return arg();
  },
  op: is(op),
});

/** Each look at the data is a step too. */
const watched = (arg: unknown) => ({
  get arg() {
    steps++;
    return arg;
  },
  op: 'neg',
});
const instance = (arg: unknown) => new Negate(arg, 'neg');
const nest = (depth: number, wrap: (inner: unknown) => unknown, leaf: unknown) =>
  Array.from({ length: depth }).reduce(wrap, leaf);

function expectLinear(prepare: (depth: number) => () => unknown) {
  const [short = 0, long] = [40, 80].map((depth) => {
    const run = prepare(depth);
    steps = 0;
    run();
    return steps;
  });
  expect(short).toBeGreaterThan(0);
  expect(long).toBeLessThanOrEqual(2.1 * short);
}

const classes: Shape = anyOf(
  z.number(),
  unary(Not, 'not', () => classes),
  unary(Negate, 'neg', () => classes),
);
const objects: Shape = anyOf(
  z.number(),
  plain('not', () => objects),
  plain('neg', () => objects),
);
const fresh = (): Shape => anyOf(z.number(), freshNot, freshNegate);
const [freshNot, freshNegate] = [unary(Not, 'not', fresh), unary(Negate, 'neg', fresh)];
const onlyNot: Shape = plain('not', () => onlyNot);
const withDecoy: Shape = anyOf(
  z.number(),
  onlyNot,
  plain('neg', () => withDecoy),
);
const twice = () => unary(Negate, 'neg', () => twins);
const twins: Shape = anyOf(z.number(), { ...twice(), type: Not }, twice());

describe.each<[string, Shape, (arg: unknown) => unknown]>([
  ['value objects', classes, instance],
  ['plain objects', objects, watched],
  ['a new anyOf for each field', fresh(), instance],
  ['a recursive shape that fails last', withDecoy, watched],
  ['an earlier shape that reads the same', twins, instance],
])('a recursive anyOf of %s', (_, shape, wrap) => {
  const { decode, encode } = codec.of(shape);
  const reading = (leaf: unknown) => (depth: number) => {
    const json = nest(depth, watched, leaf);
    return () => (leaf === 1 ? decode(json) : refused(() => decode(json)));
  };

  test('is read in linear time, valid or not', () => {
    expectLinear(reading(1));
    expectLinear(reading('x'));
  });

  test('is written in linear time, valid or not', () => {
    for (const leaf of [1, 'x']) {
      expectLinear((depth) => {
        const value = nest(depth, wrap, leaf);
        return () => (leaf === 1 ? encode(value) : thrown(() => encode(value)));
      });
    }
  });

  test('fits on the stack at the default limit', () => {
    const json = nest(256, (arg) => ({ arg, op: 'neg' }), 1);
    expect(shopCodec({ readBack: 'equal' }).of(shape).encode(decode(json))).toEqual(json);
  });
});

test('members inside anyOf are read once, with a tag or without', () => {
  const arg = anyOf(
    z.number(),
    plain('not', () => Node),
    plain('neg', () => Node),
  );
  const { decode } = shopCodec(
    { defaultTag: 'neg' },
    { neg: [Negate, unary(Negate, 'neg', () => arg)] },
  );
  for (const tag of [{ type: 'neg' }, {}]) {
    expectLinear((depth) => {
      const json = nest(depth, (inner) => ({ ...tag, op: 'neg', arg: watched(inner) }), {
        op: 'neg',
        arg: 1,
      });
      return () => decode(json);
    });
  }
});

test('an object that the input holds twice is still read as two, each with its own path', () => {
  const { decode } = codec.of(anyOf(listOf(classes), z.null()));
  const [good, bad] = [watched(1), watched('x')];
  const [first, second] = decode([good, good]) ?? [];
  expect(first).toEqual(second);
  expect(first).not.toBe(second);
  expect(refused(() => decode([bad, bad])).issues.map(({ path }) => path)).toEqual([
    [0, 'arg'],
    [1, 'arg'],
  ]);
});

describe('where hand-written descriptors and those by fields alternate', () => {
  const byHand: JsonDescriptor<Not> = {
    type: Not,
    schema: z.unknown(),
    decode: (_, nested) => new Not(nested.nullable('arg', Node), 'not'),
    // Text drops the second key, so the data must be copied to be read back.
    encode: ({ arg }, nested) => ({ arg: nested.encode(arg), note: undefined }),
  };
  const members = {
    not: [Not, byHand],
    neg: [Negate, unary(Negate, 'neg', () => orNull(Node))],
  } as const;

  test.each<Options>([{}, { readBack: true }, { readBack: 'equal' }, { tag: { wrapper: true } }])(
    'reading back is linear: %j',
    (options) => {
      const { encode } = shopCodec(options, members);
      expectLinear((depth) => {
        const value = nest(depth / 2, (arg) => instance(new Not(arg, 'not')), null) as Node;
        return () => encode(value);
      });
    },
  );

  test('an encode may still change what was written inside it', () => {
    const inner = jsonDescriptor(Node, {
      fields: { arg: orAbsent(Not), op: z.string() },
      create: (f) => new Node(f.arg, f.op),
      toFields: (node) => unchecked(node),
    });
    const marking: JsonDescriptor<Negate> = {
      type: Negate,
      schema: z.object({ arg: z.object({ arg: z.object({ mark: z.literal(1) }) }) }),
      decode: () => instance(null),
      encode({ arg }, nested) {
        const json = nested.encode(arg) as { arg: { mark?: number } };
        json.arg.mark = 1;
        return { arg: json };
      },
    };
    const { encode } = shopCodec(
      { readBack: true },
      { ...members, node: [Node, inner], neg: [Negate, marking] },
    );
    expect(encode(instance(new Node(new Not(null, 'not'), '')))).toMatchObject({
      arg: { arg: { mark: 1 } },
    });
  });
});
