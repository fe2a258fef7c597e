import { inject, injectable } from 'inversify';
import { run } from './program.ts';
import { Dog, Kennel } from './zoo.ts';

@injectable()
abstract class Housed {
  constructor(@inject(Kennel) protected readonly kennel: Kennel) {}
}

@injectable()
class DogDescriptor extends Housed {
  readonly type = Dog;
  readonly noise = 'Woof!';
  create(name: string): Dog {
    return Object.assign(new Dog(name), { tag: this.kennel.tag });
  }
}

await run(DogDescriptor);
