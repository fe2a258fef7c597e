import { Container } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { testContract } from 'inversify-companion/testing';
import { describe, expect, test } from 'vitest';
import { Pets, setUp } from './pets.fixture.js';

describe('with a real runner', () => {
  testContract(setUp().pets, test, {
    'creates its own type': (descriptor) =>
      expect(descriptor.create()).toBeInstanceOf(descriptor.type),
  });
});

test('each member gets each check, and a failure stays with its member', async () => {
  const { pets, built } = setUp();
  const declared = new Map<string, () => Promise<void>>();
  testContract(pets, (title, body) => declared.set(title, body), {
    barks: async ({ noise }) => expect(await Promise.resolve(noise)).toBe('Woof'),
    'has a name': (_, name) => expect(name).toHaveLength(3),
  });
  expect([[...declared.keys()], built]).toEqual([
    ['dog: barks', 'dog: has a name', 'cat: barks', 'cat: has a name'],
    [],
  ]);
  const outcomes = await Promise.allSettled([...declared.values()].map((body) => body()));
  expect(outcomes.map(({ status }) => status)).toEqual([
    'fulfilled',
    'fulfilled',
    'rejected',
    'fulfilled',
  ]);
});

test('a suite that could not fail is refused', () => {
  expect(() =>
    testContract(bindDescriptors(new Container(), Pets.with({})), test, { any: () => 1 }),
  ).toThrow('0 members');
  expect(() => testContract(setUp().pets, test, {})).toThrow('0 checks');
});
