import { injectable } from 'inversify';
import { injected, provide } from 'inversify-companion';
import { run } from './program.ts';
import { Animals, Dog, Kennel, Parrot } from './zoo.ts';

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

@injectable()
class Macaw extends Parrot {}

await run(
  provide([Kennel], (kennel) => new DogDescriptor(kennel)),
  Animals.with({ parrot: injected(Macaw, [Kennel]) }),
);
