// The recipe for secrets in docs/json.md, as it is printed there, with real AES-GCM.
import { transformSync } from 'esbuild';
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import {
  anyOf,
  dataClass,
  jsonCodec,
  type JsonContract,
  jsonDescriptor,
  listOf,
  orNull,
} from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { importCopy } from './bundle.fixture.js';
import { blocksIn, read } from './snippets.fixture.js';

type Encrypted = { iv: string; ct: string };
type Recipe = {
  secret: z.ZodCodec<z.ZodType<Encrypted | string>, z.ZodString>;
  encrypted: z.ZodType<Encrypted, Encrypted>;
};

const block = blocksIn(read('docs/json.md')).find((code) => code.includes('aes-256-gcm')) ?? '';
const source = `import { z } from 'zod';
${block.slice(0, block.indexOf('const account'))}
export { secret, encrypted };`;
const { code } = transformSync(source, { loader: 'ts' });
const { secret, encrypted } = await importCopy<Recipe>('secrets', code);

const none = bindDescriptors(new Container(), family<JsonContract>('none').with({}));
const { of } = jsonCodec(none);
const PIN = 'open sesame ✓';
class Card extends dataClass({ pin: secret }) {}

describe.each<[string, Parameters<typeof of>[0], unknown]>([
  ['alone', secret, PIN],
  ['in an object of shapes', { pins: listOf(orNull(secret)) }, { pins: [PIN, null] }],
  ['in a data class', jsonDescriptor(Card), new Card({ pin: PIN })],
  ['in anyOf, even before z.string()', anyOf(z.int(), secret, z.string()), PIN],
  [
    'beside a transform',
    z.object({ name: z.string().transform((text) => text.trim()), pin: secret }),
    { name: 'Ann', pin: PIN },
  ],
])('the secret %s', (_, shape, value) => {
  test.each([false, 'equal'] as const)('is always encrypted (readBack: %s)', (readBack) => {
    const { stringify, parse } = jsonCodec(none, { readBack }).of(shape);
    const text = stringify(value);
    expect(text).not.toContain('sesame');
    expect(parse(text)).toEqual(value);
    expect(stringify(value)).not.toBe(text);
  });

  test('is read if it was stored as plain text', () => {
    expect(of(shape).parse(JSON.stringify(value))).toEqual(value);
  });
});

test('output encrypts a value, and does not encrypt the result of encode again', () => {
  const { encode, decode, output } = of({ pin: secret });
  for (const given of [{ pin: PIN }, encode({ pin: PIN })]) {
    const { value } = output['~standard'].validate(given) as { value: unknown };
    expect(JSON.stringify(value)).not.toContain('sesame');
    expect(decode(value)).toEqual({ pin: PIN });
  }
});

test('what was changed or cut short is bad input', () => {
  const { encode, safeDecode } = of(secret);
  const [first, second] = [encode(PIN), encode(PIN)] as [Encrypted, Encrypted];
  for (const ct of [second.ct, first.ct.slice(0, 16)])
    expect(safeDecode({ ...first, ct })).toMatchObject({ error: { code: 'DECODE_FAILED' } });
});

test('the warning is true: anyOf prefers z.string() to a codec that reads only an object', () => {
  const strict = z.codec(encrypted, z.string(), {
    decode: (stored) => secret.decode(stored),
    encode: (text) => secret.encode(text) as Encrypted,
  });
  expect(of(anyOf(strict, z.string())).encode(PIN)).toBe(PIN);
});
