import { expect, test } from 'vitest';
import { assertComplete } from 'inversify-companion';
import * as zoo from '../zoo.fixture.js';

const { Animal, Dog, Fish, Mammal, pets, Puppy, thrown, unchecked } = zoo;

test("names each of a module's classes that has no member, and passes over the rest", () => {
  const error = thrown(() => assertComplete(pets, unchecked(zoo), Animal, { except: [Mammal] }));
  expect(error).toMatchObject({ code: 'INCOMPLETE_SET', family: 'animals' });
  expect(error.missing?.toSorted()).toEqual(['Fish', 'Puppy']);
  expect(() => assertComplete(pets, zoo, Animal, { except: [Mammal, Fish, Puppy] })).not.toThrow();
});

test('catches a class of identical shape, which the compiler cannot', () => {
  class Stray extends Dog {}
  expect(thrown(() => assertComplete(pets, { Dog, Stray }, Animal)).message).toMatch(
    /"animals" has no member for Stray\..*except/,
  );
});

test('refuses bad arguments', () => {
  expect(thrown(() => assertComplete(pets, unchecked(null), Animal)).message).toContain(
    "a module's exports",
  );
  expect(
    thrown(() => assertComplete(pets, {}, Animal, { except: unchecked(Dog) })).message,
  ).toContain('a list of classes');
  expect(thrown(() => assertComplete(pets, {}, unchecked(undefined))).code).toBe('UNDEFINED_CLASS');
});
