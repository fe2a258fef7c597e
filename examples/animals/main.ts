// Type-level data with no instance, and generic code that creates any animal.
import { Container, inject, injectable } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  type DescriptorOf,
  family,
  injected,
  type Registry,
  type Type,
} from 'inversify-companion';

class Kennel {
  #tags = 0;
  nextTag(): number {
    return ++this.#tags;
  }
}

abstract class Animal {
  constructor(readonly name: string) {}
}
class Dog extends Animal {
  constructor(
    name: string,
    readonly tag: number,
  ) {
    super(name);
  }
}
class Cat extends Animal {
  static readonly noise = 'Meow!';
  readonly lives = 9;
}

class Parrot extends Animal {
  static readonly noise = 'Hello!';
  readonly ring: number;
  constructor(name: string, @inject(Kennel) kennel: Kennel) {
    super(name);
    this.ring = kennel.nextTag();
  }
}

interface AnimalStatics extends Contract<Animal> {
  readonly noise: string;
  readonly create: (name: string) => this['T'];
}
const Animals = family<AnimalStatics>('animals');

@injectable()
class DogDescriptor implements DescriptorOf<AnimalStatics, Dog> {
  readonly type = Dog;
  readonly noise = 'Woof!';
  constructor(@inject(Kennel) private readonly kennel: Kennel) {}
  create(name: string): Dog {
    return new Dog(name, this.kennel.nextTag());
  }
}

@injectable()
class Shelter {
  constructor(@inject(Animals.registry) private readonly animals: Registry<AnimalStatics>) {}
  adopt<A extends Animal>(type: Type<A>, name: string): A {
    return this.animals.of(type).create(name);
  }
}

const container = new Container();
container.bind(Kennel).toSelf().inSingletonScope();
container.bind(Shelter).toSelf();
const animals = bindDescriptors(
  container,
  Animals.with({
    dog: [Dog, DogDescriptor], // a descriptor class, written by hand
    cat: Cat, // its statics and its constructor are enough
    parrot: injected(Parrot), // its constructor gets the name from the caller, and the kennel from the container
  }),
);

console.log(`A dog says ${animals.of(Dog).noise}`);

const shelter = container.get(Shelter);
for (const pet of [
  shelter.adopt(Dog, 'Rex'),
  shelter.adopt(Cat, 'Tom'),
  shelter.adopt(Parrot, 'Polly'),
]) {
  const detail = animals.match(pet, {
    dog: (dog) => `tag ${dog.tag}`,
    cat: (cat) => `${cat.lives} lives`,
    parrot: (parrot) => `ring ${parrot.ring}`,
  });
  console.log(`${pet.name} (${detail}) says ${animals.ofInstance(pet).noise}`);
}
