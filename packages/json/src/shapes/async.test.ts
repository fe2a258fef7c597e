// zod's Standard Schema gives a promise both for an async schema and for a check that throws.
import { anyOf } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { codec } from '../fields.fixture.js';
import { refused } from '../shapes.fixture.js';
import type { Shape } from './random.fixture.js';

const failure = new Error('Not a link');
const fail = (): never => {
  throw failure;
};
const later = () => Promise.resolve('');

describe.each<[string, (step: () => Promise<string>) => z.core.$ZodType]>([
  ['a check', (step) => z.string().refine(step)],
  ['a transform', (step) => z.string().transform(step)],
  ['z.preprocess', (step) => z.preprocess(step, z.string())],
  ['a z.codec', (step) => z.codec(z.string(), z.string(), { decode: step, encode: String })],
  ['a transform of zod/mini', (step) => mini.pipe(mini.string(), mini.transform(step))],
])('%s', (_, schemaWith) => {
  const errorsWith = (step: () => Promise<string>) => {
    const schema = schemaWith(step);
    const cases: [Shape, unknown][] = [
      [schema, 'a'],
      [z.object({ link: schema }), { link: 'a' }],
      [z.array(z.object({ link: schema })), [{ link: 'a' }]],
    ];
    return cases.map(([shape, json]) => refused(() => codec.of(shape).decode(json)));
  };

  test('that throws is bad input', () => {
    for (const error of errorsWith(fail))
      expect([error.code, error.cause]).toEqual(['DECODE_FAILED', failure]);
    const choice = codec.of(anyOf(z.int(), schemaWith(fail)));
    expect(refused(() => choice.decode('a')).code).toBe('DECODE_FAILED');
  });

  test('that returns a promise is async', () => {
    for (const error of errorsWith(later)) expect(error.code).toBe('ASYNC_SCHEMA');
  });
});

test('a check that throws only once is not async', () => {
  let calls = 0;
  const schema = z.string().refine(() => calls++ > 0 || fail());
  expect(refused(() => codec.of(schema).decode('a')).code).toBe('DECODE_FAILED');
});

test('zod 3 does not tell the two apart, and the message says so', () => {
  expect(refused(() => codec.of(z3.string().refine(fail)).decode('a'))).toMatchObject({
    code: 'ASYNC_SCHEMA',
    message: expect.stringContaining('zod 3') as unknown,
  });
});
