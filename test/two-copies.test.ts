import { Container, ContainerModule } from 'inversify';
import * as core from 'inversify-companion';
import * as json from 'inversify-companion/json';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { bundleOf, importCopy } from './bundle.fixture.js';

const other = await importCopy<typeof core & typeof json>(
  'companion',
  bundleOf('inversify-companion', 'inversify-companion/json'),
);

const links: json.JsonDescriptor<URL, { href: string }> = {
  type: URL,
  schema: z.object({ href: z.url() }),
  decode: ({ href }) => new URL(href),
  encode: ({ href }) => ({ href }),
};
const Ours = core.family('ours');
const Theirs = other.family('theirs');
const theirSet = Theirs.with({ url: [URL, links] });

class Log<T> {
  constructor(readonly descriptor: core.TypeInfo<T>) {}
}

test("each copy's errors are instances of the other's classes", () => {
  const [plain, decoding] = [new other.CompanionError('CYCLE', ''), new other.DecodeError([])];
  class Mine extends core.CompanionError {}
  expect(other.CompanionError).not.toBe(core.CompanionError);
  expect(
    [plain, decoding, new Mine('CYCLE', ''), new Error(), null].map((error) =>
      [core.CompanionError, json.DecodeError, Mine].map((type) => error instanceof type),
    ),
  ).toEqual([
    [true, false, false],
    [true, true, false],
    [true, false, true],
    [false, false, false],
    [false, false, false],
  ]);
});

test.each<[string, () => unknown]>([
  ['a set', () => core.bindDescriptors(new Container(), theirSet)],
  ['a set, in and()', () => Theirs.with({}).and(Ours.with({}))],
  ['a source', () => Ours.with({ url: [URL, other.provide([], () => links)] })],
  ['a family', () => core.openGeneric(Theirs, Log)],
  ['a family, in withDefaults()', () => core.withDefaults(Theirs, {}, (type) => ({ type }))],
  ['an open generic', () => core.bindGeneric(new Container(), other.openGeneric(Theirs, Log))],
  ['a shape', () => json.listOf(other.listOf(z.string()))],
  ['a data class', () => json.jsonDescriptor(other.dataClass({ href: z.url() }))],
  ['a data class, as a base', () => json.dataClass(other.dataClass({ href: z.url() }), {})],
  ['a per-type identifier', () => core.getAllFor(new Container(), other.perType(Theirs, 'x'), 1)],
  [
    'a container whose modules it enabled',
    () => {
      const container = new Container();
      other.enableModules(container);
      container.load(
        new ContainerModule((options) => void core.bindDescriptors(options, Ours.with({}))),
      );
    },
  ],
  [
    'a codec',
    () => {
      const theirs = other.jsonCodec(other.bindDescriptors(new Container(), theirSet));
      const nesting: typeof links = {
        ...links,
        encode: (url, nested) => nested.using(theirs).encode(url),
      };
      const ours = core.bindDescriptors(new Container(), Ours.with({ url: [URL, nesting] }));
      return json.jsonCodec(ours).encode(new URL('https://example.com'));
    },
  ],
])('%s from the other copy gets an error that says so', (_, use) => {
  expect(use).toThrow('two copies');
});

test("the other copy's registry works in a codec", () => {
  const codec = json.jsonCodec(other.bindDescriptors(new Container(), theirSet));
  expect(codec.parse(codec.stringify(new URL('https://example.com/a'))).pathname).toBe('/a');
});

test("start never pretends to have built the other copy's descriptors", async () => {
  const container = new Container();
  const slow = Theirs.with({
    url: [URL, other.provide([], () => new Promise<typeof links>(String))],
  });
  const theirs = other.bindDescriptors(container, slow);
  for (const call of [core.start, core.verify, core.stop]) {
    await expect(call(container)).rejects.toThrow('two copies');
  }
  core.bindDescriptors(container, Ours.with({ url: [URL, links] }));
  await core.start(container);
  expect(() => theirs.of(URL)).toThrow(/not ready[^]*two copies/);
});
