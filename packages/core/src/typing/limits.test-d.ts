// The limits of the types that the guide states.
import { Container } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  injected,
  type Registry,
} from 'inversify-companion';
import { expectTypeOf, test } from 'vitest';
import { type Animal, Cat, Dog } from '../zoo.fixture.js';

test("a generic class's create loses the type argument, unless it is written by hand", () => {
  class Box<T> {
    constructor(readonly content: T) {}
  }
  const Boxes = family('boxes');
  const alone = bindDescriptors(new Container(), Boxes.with({ box: Box }));
  const withServices = bindDescriptors(new Container(), Boxes.with({ box: injected(Box, []) }));
  expectTypeOf(alone.of(Box).create(1)).toEqualTypeOf<Box<unknown>>();
  expectTypeOf(withServices.of(Box).create(1)).toEqualTypeOf<Box<unknown>>();

  const box = { type: Box, create: <T>(content: T) => new Box(content) };
  const byHand = bindDescriptors(new Container(), Boxes.with({ box }));
  expectTypeOf(byHand.of(Box).create(1)).toEqualTypeOf<Box<number>>();
});

test("on the open view, named takes any member's instance, and of does not", () => {
  interface Grooming extends Contract<Animal> {
    readonly groom: (animal: this['T']) => string;
  }
  const open: Registry<Grooming> = new Container().get(family<Grooming>('grooming').registry);
  expectTypeOf(open.named('dog').groom).parameter(0).toEqualTypeOf<Animal>();
  // @ts-expect-error: it grooms dogs
  open.of(Dog).groom(new Cat('Tom'));
});
