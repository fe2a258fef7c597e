import type * as Inversify from 'inversify';
import {
  bindDescriptors,
  expectForEach,
  family,
  getFor,
  perType,
  provide,
  verify,
} from 'inversify-companion';
import { setContainer } from 'inversify-companion/statics';
import { withFakes } from 'inversify-companion/testing';
import { expect, test } from 'vitest';
import { alteredContainer, bundleOf, importCopy } from './bundle.fixture.js';

const original = bundleOf('inversify');
const set = family('values').with({ url: [URL, provide(['db'], (db) => ({ type: URL, db }))] });
const containerWith = (word: string, replacement: string) =>
  alteredContainer(original, word, replacement);

test.each([
  '@inversifyjs/core/classMetadataReflectKey',
  '@inversifyjs/plugin/isPlugin',
  '@inversifyjs/container/bindingIdentifier',
  'register',
  'activationService',
  'deactivationService',
  'bindingService',
  'planResultCacheService',
  'getNonParentBindings',
  'getNonParentBoundServices',
  'getBoundServices',
  'getChained',
  'removeById',
  'getById',
  'getByModuleId',
  'invalidate',
  'subscribe',
  'clearCache',
  'invalidateServiceBinding',
  'constructorArguments',
  'properties',
  'lifecycle',
  'postConstructMethodNames',
  'preDestroyMethodNames',
  'optional',
  'tags',
  'kind',
  'isSatisfiedBy',
  'implementationType',
  'targetServiceIdentifier',
  'moduleId',
  'isRight',
  'scope',
  'DynamicValue',
  'Factory',
  'Instance',
  'Request',
  'Singleton',
  'isMultiple',
])('renaming %s gives UNSUPPORTED_INVERSIFY, from every entry', async (word) => {
  const container = await containerWith(word, `${word}2`);
  const unsupported = expect.objectContaining({
    code: 'UNSUPPORTED_INVERSIFY',
    message: expect.stringMatching(/tested with Inversify 7\.11, and 8\.\d.* to 8\.3/) as unknown,
  }) as Error;
  expect(() => bindDescriptors(container, set)).toThrow(unsupported);
  expect(() => setContainer(container)).toThrow(unsupported);
  expect(() => withFakes(container, [], () => 1)).toThrow(unsupported);
  await expect(verify(container)).rejects.toThrow(unsupported);
});

test.each([
  // This is the field of a binding. The methods of that name stay.
  ['its kinds of binding', /\bonActivation(?!\(|: \()/g, 'activation2'],
  // The plan for a name is no longer found where it was cached.
  ['how it keeps a plan', /(?<=\?\.get\()options\.name\b/g, 'options.name2'],
])('the error says that Inversify has changed %s', async (subject, pattern, replacement) => {
  const container = await alteredContainer(original, pattern, replacement);
  expect(() => bindDescriptors(container, set)).toThrow(`has changed ${subject}`);
});

test("rewording Inversify's errors changes nothing", async () => {
  const container = await containerWith('Unexpected asynchronous', 'Too early for an async');
  const values = bindDescriptors(container, set);
  container.rebind('db').toDynamicValue(() => Promise.resolve('late'));
  expect(() => values.of(URL)).toThrow(expect.objectContaining({ code: 'NOT_STARTED' }) as Error);
  expect([await verify(container), values.of(URL).db]).toEqual([[], 'late']);
});

/** A new copy of Inversify, in which the prototypes of the services behind a container are frozen. */
async function frozen() {
  const { Container } = await importCopy<typeof Inversify>('inversify frozen', original);
  function Freezer(_: unknown, context: Record<string, object>) {
    for (const name of ['binding', 'activation', 'deactivation', 'planResultCache'])
      Object.freeze(Object.getPrototypeOf(context[`${name}Service`]));
    return { [Symbol.for('@inversifyjs/plugin/isPlugin')]: true, load: () => undefined };
  }
  new Container().register(Freezer as never);
  return Container;
}

test("only the rare case writes to a prototype of Inversify's", async () => {
  const Container = await frozen();
  const before = Object.getOwnPropertyDescriptors(Container.prototype);
  const parent = new Container();
  const child = new Container({ parent });
  const grandchild = new Container({ parent: child });
  const handlerOf = perType(set.family, 'handler');
  const handlerIn = (container: Inversify.Container) =>
    getFor(container, handlerOf, new URL('https://example.com'));
  parent.bind('db').toConstantValue('postgres');
  bindDescriptors(parent, set);
  parent.bind(handlerOf(URL)).toConstantValue('parent');
  grandchild.bind(handlerOf(URL)).toConstantValue('named').whenNamed('x');
  expect(handlerIn(grandchild)).toBe('parent');
  child.bind(handlerOf(URL)).toConstantValue('child');
  expectForEach(child, handlerOf, 'one');
  expect([handlerIn(child), await verify(child)]).toEqual(['child', []]);
  expect(Object.getOwnPropertyDescriptors(Container.prototype)).toEqual(before);

  expect(() => handlerIn(grandchild)).toThrow('read only');
});
