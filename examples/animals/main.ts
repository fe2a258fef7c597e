// Type-level data with no instance, and generic code that creates any animal.
import { Container, inject, injectable } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  type Registry,
  type Type,
  type TypeDescriptor,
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
  readonly lives = 9;
}

interface AnimalDescriptor<A extends Animal> extends TypeDescriptor<A, [name: string]> {
  readonly noise: string;
}
interface AnimalContract extends Contract<Animal> {
  readonly descriptor: AnimalDescriptor<this['T']>;
}
const Animals = family<AnimalContract>('animals');

@injectable()
class DogDescriptor implements AnimalDescriptor<Dog> {
  readonly type = Dog;
  readonly noise = 'Woof!';
  constructor(@inject(Kennel) private readonly kennel: Kennel) {}
  create(name: string): Dog {
    return new Dog(name, this.kennel.nextTag());
  }
}

class CatDescriptor implements AnimalDescriptor<Cat> {
  readonly type = Cat;
  readonly noise = 'Meow!';
  create(name: string): Cat {
    return new Cat(name);
  }
}

@injectable()
class Shelter {
  constructor(@inject(Animals.registry) private readonly animals: Registry<AnimalContract>) {}
  adopt<A extends Animal>(type: Type<A>, name: string): A {
    return this.animals.of(type).create(name);
  }
}

const container = new Container();
container.bind(Kennel).toSelf().inSingletonScope();
container.bind(Shelter).toSelf();
const animals = bindDescriptors(
  container,
  Animals.with({ dog: [Dog, DogDescriptor], cat: [Cat, CatDescriptor] }),
);

console.log(`A dog says ${animals.of(Dog).noise}`);

const shelter = container.get(Shelter);
for (const pet of [shelter.adopt(Dog, 'Rex'), shelter.adopt(Cat, 'Tom')]) {
  const detail = animals.match(pet, {
    dog: (dog) => `tag ${dog.tag}`,
    cat: (cat) => `${cat.lives} lives`,
  });
  console.log(`${pet.name} (${detail}) says ${animals.ofInstance(pet).noise}`);
}
