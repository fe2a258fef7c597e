import { decorate, inject } from 'inversify';
import { run } from './out/program.js';
import { Dog, Kennel } from './out/zoo.js';

class DogDescriptor {
  type = Dog;
  noise = 'Woof!';
  constructor(kennel) {
    this.create = (name) => Object.assign(new Dog(name), { tag: kennel.tag });
  }
}
decorate(inject(Kennel), DogDescriptor, 0);

await run(DogDescriptor);
