import { injectable } from 'inversify';
import { provide } from 'inversify-companion';
import { run } from './program.ts';
import { Dog, Kennel } from './zoo.ts';

// Standard decorators cannot mark a parameter, so `provide` lists the dependencies.
@injectable()
class DogDescriptor {
  readonly type = Dog;
  readonly noise = 'Woof!';
  constructor(private readonly kennel: Kennel) {}
  create(name: string): Dog {
    return Object.assign(new Dog(name), { tag: this.kennel.tag });
  }
}

await run(provide([Kennel], (kennel) => new DogDescriptor(kennel)));
