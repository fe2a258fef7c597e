import { fake, testContract, withFakes } from 'inversify-companion/testing';
import { expectTypeOf, test } from 'vitest';
import { Cat, Dog, Pets, setUp } from './pets.fixture.js';

const { container } = setUp();

test('a fake is a part of its own descriptor', () => {
  expectTypeOf(
    withFakes(container, [fake(Pets, Dog, { create: () => new Dog(1) })], () => 1),
  ).toBeNumber();
  // @ts-expect-error -- the wrong type
  fake(Pets, Dog, { noise: 1 });
  // @ts-expect-error -- no such property
  fake(Pets, Dog, { nosie: '' });
  // @ts-expect-error -- another class's instance
  fake(Pets, Dog, { create: () => new Cat() });
});

test("a check is given the contract's descriptor", () => {
  testContract(container.get(Pets.registry), test, {
    typed: ({ noise }) => expectTypeOf(noise).toBeString(),
  });
});
