import { Container } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  provide,
  type TypeDescriptor,
} from 'inversify-companion';

export class Dog {
  constructor(readonly tag: number) {}
}
export class Cat {
  readonly lives = 9;
}
interface PetContract extends Contract {
  readonly descriptor: TypeDescriptor<this['T']> & { readonly noise: string };
}
export const Pets = family<PetContract>('pets');

export function setUp() {
  const built: string[] = [];
  class Dogs {
    readonly type = Dog;
    readonly noise = 'Woof';
    #tags = 0;
    constructor() {
      built.push('dogs');
    }
    create() {
      return new Dog(++this.#tags);
    }
  }
  const mimic = provide([Pets.of(Dog)], ({ noise }) => ({
    type: Cat,
    noise: `${noise}?`,
    create: () => new Cat(),
  }));
  const container = new Container();
  return {
    container,
    built,
    pets: bindDescriptors(container, Pets.with({ dog: [Dog, Dogs], cat: [Cat, mimic] })),
  };
}
