// Whichever of its internals zod renames, a field that a codec encrypts is never written in clear.
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { Container } from 'inversify';
import { bindDescriptors, CompanionError, family } from 'inversify-companion';
import { jsonCodec, type JsonContract } from 'inversify-companion/json';
import { expect, test } from 'vitest';
import type { z } from 'zod';
import { root } from './install.fixture.js';

/** Schemas in both of zod's forms, each with a function that puts a secret in its value. */
const program = `
import * as classic from 'zod';
import * as mini from 'zod/mini';

function casesOf(z) {
  // It also reads clear text, so reading back cannot show that its encode was skipped.
  const coding = {
    decode: (text) => (text.startsWith('v1:') ? atob(text.slice(3)) : text),
    encode: (text) => 'v1:' + btoa(text),
  };
  const pin = z.codec(z.string(), z.string(), coding);
  const name = z.pipe(z.string(), z.transform((text) => text.trim()));
  const withCatchall = (object, rest) => (z.catchall ? z.catchall(object, rest) : object.catchall(rest));
  const mixed = z.object({ name, pin });
  const person = (pin) => ({ name: 'Ann', pin });
  const withTransforms = [
    [z.object({ name }), () => ({ name: 'Ann' })],
    [mixed, person],
    [z.looseObject({ name, pin }), person],
    [withCatchall(z.object({ name }), pin), person],
    [z.array(z.optional(z.lazy(() => mixed))), (pin) => [person(pin)]],
    [z.tuple([name, pin], z.string()), (pin) => ['Ann', pin]],
    [z.tuple([name], pin), (pin) => ['Ann', pin]],
    [z.record(z.string(), mixed), (pin) => ({ a: person(pin) })],
    [z.record(pin, name), (pin) => ({ [pin]: 'Ann' })],
    [z.pipe(name, pin), (pin) => pin],
    [z.codec(name, z.string(), coding), (pin) => pin],
  ];
  const twoWay = [
    [pin, (pin) => pin],
    [z.object({ pin: z.optional(pin) }), (pin) => ({ pin })],
    [z.object({ pin: z.optional(pin) }), () => ({})],
    [z.array(pin), (pin) => [pin]],
    [z.tuple([pin]), (pin) => [pin]],
    [z.tuple([z.int()], pin), (pin) => [1, pin]],
    [z.record(z.string(), pin), (pin) => ({ pin })],
    [z.record(pin, z.int()), (pin) => ({ [pin]: 1 })],
    [z.union([z.int(), pin]), (pin) => pin],
    [z.intersection(z.object({ pin }), z.object({})), (pin) => ({ pin })],
    [z.intersection(z.object({}), z.object({ pin })), (pin) => ({ pin })],
    [z.pipe(pin, z.string()), (pin) => pin],
    [z.pipe(z.string(), pin), (pin) => pin],
    [z.lazy(() => pin), (pin) => pin],
    [withCatchall(z.object({}), pin), (pin) => ({ pin })],
  ];
  return { twoWay, withTransforms };
}
export const forms = { classic: casesOf(classic), mini: casesOf(mini) };`;

const original =
  buildSync({
    stdin: { contents: program, resolveDir: join(root, 'test') },
    bundle: true,
    globalName: 'copy',
    write: false,
  }).outputFiles[0]?.text ?? '';

type Case = [schema: z.ZodType, holding: (pin: string) => unknown];
const [PIN, ENCRYPTED] = ['1234', 'v1:MTIzNA=='];
const { of } = jsonCodec(bindDescriptors(new Container(), family<JsonContract>('none').with({})));

/** For each case of a copy of zod, 'right' or else the message of the refusal. */
function outcomesWith(word: string) {
  const replacement = `${word.replace('\\$', '')}2`;
  // "in" is a keyword too.
  const pattern = word === 'in' ? '(?<=\\.)in\\b|\\bin(?=:)' : `(?<![\\w$])${word}(?![\\w$])`;
  expect(original).toMatch(new RegExp(pattern));
  const altered = original
    .replace(new RegExp(pattern, 'g'), replacement)
    // Copies of zod share some state through the global object.
    .replaceAll('__zod_', `__zod_${replacement}_`);
  const forms = runInThisContext(`(() => { ${altered}; return copy.forms; })()`) as Record<
    'classic' | 'mini',
    Record<'twoWay' | 'withTransforms', Case[]>
  >;
  const outcomeOf = ([schema, holding]: Case): string => {
    // The altered copy still works by itself.
    expect(schema.parse(holding(ENCRYPTED))).toEqual(holding(PIN));
    expect(of(schema).decode(holding(ENCRYPTED))).toEqual(holding(PIN));
    try {
      expect(of(schema).encode(holding(PIN))).toEqual(holding(ENCRYPTED));
      return 'right';
    } catch (error) {
      if (error instanceof CompanionError && error.code === 'ENCODE_FAILED') return error.message;
      throw error;
    }
  };
  const { classic, mini } = forms;
  // zod cannot encode these, so they depend on more of its names. A refusal will do.
  for (const each of [...classic.withTransforms, ...mini.withTransforms])
    expect(outcomeOf(each)).toMatch(
      /^right$|cannot encode it|not the same|refuses this|cannot hold/,
    );
  return { classic: classic.twoWay.map(outcomeOf), mini: mini.twoWay.map(outcomeOf) };
}

test.each([
  ...[
    'reverseTransform',
    '\\$ZodCodec',
    'traits',
    'safeEncode',
    'backward',
    'jitless',
    'def',
    'ZodEncodeError',
  ],
  ...['type', 'lazy', 'optin', 'checks', 'defaultValue', 'innerType', 'shape', 'catchall'],
  ...['element', 'items', 'rest', 'options', 'left', 'right', 'keyType', 'valueType', 'in', 'out'],
])('renaming %s changes nothing for a two-way schema', (word) => {
  const { classic, mini } = outcomesWith(word);
  expect(new Set([...classic, ...mini])).toEqual(new Set(['right']));
});

test.each(['_zod', 'run', 'direction'])('renaming %s is refused for the mini form', (word) => {
  const { classic, mini } = outcomesWith(word);
  expect(new Set(classic)).toEqual(new Set(['right']));
  expect([...new Set(mini)]).toEqual([expect.stringContaining('zod/mini is not supported')]);
});
