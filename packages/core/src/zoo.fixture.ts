import { Container, inject, injectable } from 'inversify';
import {
  bindDescriptors,
  CompanionError,
  type Contract,
  family,
  type TypeDescriptor,
} from 'inversify-companion';

export class Kennel {
  #tags = 0;
  nextTag(): number {
    return ++this.#tags;
  }
}

export abstract class Animal {
  constructor(readonly name: string) {}
}
export abstract class Mammal extends Animal {
  readonly fur = true;
}
export class Dog extends Mammal {
  constructor(
    name: string,
    readonly tag = 0,
  ) {
    super(name);
  }
}
export class Puppy extends Dog {
  readonly weeks = 8;
}
export class Cat extends Mammal {
  readonly lives = 9;
}
export class Parrot extends Animal {
  readonly words = 3;
}
export class Fish extends Animal {
  readonly fins = 2;
}

export interface AnimalDescriptor<A extends Animal> extends TypeDescriptor<A, [name: string]> {
  readonly noise: string;
}
export interface AnimalContract extends Contract<Animal> {
  readonly descriptor: AnimalDescriptor<this['T']>;
}

@injectable()
export class DogDescriptor implements AnimalDescriptor<Dog> {
  readonly type = Dog;
  readonly noise: string = 'Woof!';
  constructor(@inject(Kennel) readonly kennel: Kennel) {}
  create(name: string): Dog {
    return new Dog(name, this.kennel.nextTag());
  }
}

export class CatDescriptor implements AnimalDescriptor<Cat> {
  readonly type = Cat;
  readonly noise = 'Meow!';
  create(name: string): Cat {
    return new Cat(name);
  }
}

export function describing<A extends Animal>(
  type: new (name: string) => A,
  noise: string,
): AnimalDescriptor<A> {
  return { type, noise, create: (name) => new type(name) };
}

export const parrotDescriptor = describing(Parrot, 'Hello!');
export const Animals = family<AnimalContract>('animals');
export const pets = Animals.with({
  dog: [Dog, DogDescriptor],
  cat: [Cat, CatDescriptor],
  parrot: [Parrot, parrotDescriptor],
});

export function withKennel(): Container {
  const container = new Container();
  container.bind(Kennel).toSelf().inSingletonScope();
  return container;
}

export function zoo() {
  const container = withKennel();
  const animals = bindDescriptors(container, pets);
  return { container, animals, open: container.get(Animals.registry) };
}

/** Passes a value as plain JavaScript would: unchecked. */
export const unchecked = (value: unknown): never => value as never;

export function thrown(action: () => unknown): CompanionError {
  try {
    action();
  } catch (error) {
    if (error instanceof CompanionError) return error;
    throw error;
  }
  throw new Error('Expected a CompanionError, but nothing was thrown.');
}

export async function rejected(promise: Promise<unknown>): Promise<CompanionError> {
  const [outcome] = await Promise.allSettled([promise]);
  return thrown(() => {
    if (outcome.status === 'rejected') throw outcome.reason;
  });
}
