// Exports one of everything, to show that a consumer can emit declarations for them.
import { Container } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  fromStatics,
  injected,
  openGeneric,
  provide,
  type TypeDescriptor,
  withDefaults,
} from 'inversify-companion';
import { DecodeError, jsonCodec, type JsonContract } from 'inversify-companion/json';
import * as v from 'valibot';

export class Kennel {
  tag = 7;
}
export abstract class Animal {
  readonly name: string;
  constructor(name: string) {
    this.name = name;
  }
}
export class Dog extends Animal {
  tag = 0;
}
export class Cat extends Animal {
  static readonly noise = 'Meow!';
  readonly lives = 9;
}
export class Fish extends Animal {
  readonly fins = 2;
}

export interface AnimalDescriptor<A> extends TypeDescriptor<A, [name: string]> {
  readonly noise: string;
}
export interface AnimalContract extends Contract<Animal> {
  readonly descriptor: AnimalDescriptor<this['T']>;
}
export const Animals = family<AnimalContract>('animals');
export const cat = fromStatics(Cat);
export const cats = Animals.with({ cat });
export const slowFish = provide([Kennel], () =>
  Promise.resolve({ type: Fish, noise: 'Blub', create: (name: string) => new Fish(name) }),
);
export const fish = Animals.with({ fish: [Fish, slowFish] });

export class Parrot extends Animal {
  static readonly noise = 'Hello!';
  readonly kennel: Kennel;
  constructor(kennel: Kennel, name: string) {
    super(name);
    this.kennel = kennel;
  }
}
export const parrot = injected(Parrot, [Kennel]);
export const parrots = Animals.with({ parrot });
export class Finch extends Fish {
  static readonly noise = 'Tweet!';
}
export const finch = injected(Finch);
export const finches = Animals.with({ finch });

export class Breeder<A extends Animal> {
  readonly breed: (name: string) => A;
  constructor(descriptor: AnimalDescriptor<A>) {
    this.breed = (name) => descriptor.create(name);
  }
}
export const breederOf = openGeneric(Animals, Breeder);

const schema = v.object({ name: v.string() });
export const stored = withDefaults(
  family<JsonContract<Animal>>('stored'),
  { dog: Dog, cat: Cat },
  (type) => ({
    type,
    schema,
    decode: ({ name }: { name: string }) => new type(name),
    encode: ({ name }) => ({ name }),
  }),
);
export const registry = bindDescriptors(new Container(), stored);
export const codec = jsonCodec(registry);
export const lookUps = {
  identifier: Animals.of(Dog),
  entries: registry.entries(),
  list: codec.list,
  schema: registry.of(Dog).schema,
  issues: new DecodeError([]).issues,

  result: codec.safeDecode(null),
};
