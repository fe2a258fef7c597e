import { expect, test } from 'vitest';
import { bindDescriptors, provide, withDefaults } from 'inversify-companion';
import {
  Animals,
  Cat,
  describing,
  Dog,
  DogDescriptor,
  Fish,
  Kennel,
  thrown,
  unchecked,
  withKennel,
} from '../zoo.fixture.js';

test('computes each default lazily, once for each container, and keeps overrides', () => {
  const calls: string[] = [];
  const set = withDefaults(
    Animals,
    { cat: Cat, dog: [Dog, DogDescriptor], fish: Fish },
    (type, name) => {
      calls.push(name);
      return describing(type, `${name} noise`);
    },
  );
  const animals = bindDescriptors(withKennel(), set);
  expect(calls).toEqual([]);
  expect(animals.entries().map(({ descriptor }) => descriptor.noise)).toEqual([
    'cat noise',
    'Woof!',
    'fish noise',
  ]);
  expect(animals.of(Fish).create('Nemo')).toStrictEqual(new Fish('Nemo'));
  expect(bindDescriptors(withKennel(), set).of(Cat)).not.toBe(animals.of(Cat));
  expect(calls).toEqual(['cat', 'fish', 'cat']);
});

test('a default can have dependencies', () => {
  const set = withDefaults(Animals, { cat: Cat, fish: Fish }, (type) =>
    provide([Kennel], (kennel) => describing(type, `#${kennel.nextTag()}`)),
  );
  const animals = bindDescriptors(withKennel(), set);
  expect([animals.of(Fish).noise, animals.of(Cat).noise]).toEqual(['#1', '#2']);
});

test('mistakes name the member', () => {
  expect(
    thrown(() => withDefaults(Animals, { cat: unchecked(undefined) }, () => unchecked({}))),
  ).toMatchObject({ code: 'UNDEFINED_CLASS' });
  expect(thrown(() => withDefaults(Animals, { cat: Cat }, unchecked({}))).code).toBe(
    'INVALID_ARGUMENT',
  );
  const forgetful = bindDescriptors(
    withKennel(),
    withDefaults(Animals, { cat: Cat }, () => unchecked(undefined)),
  );
  expect(thrown(() => forgetful.of(Cat))).toMatchObject({
    code: 'TYPE_MISMATCH',
    member: 'animals.cat',
  });
});
