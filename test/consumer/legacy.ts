import { inject, injectable } from 'inversify';
import { injected } from 'inversify-companion';
import { run } from './program.ts';
import { Animal, Animals, Dog, Kennel } from './zoo.ts';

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

// With emitDecoratorMetadata, Inversify takes the last parameter for a service too.
@injectable()
abstract class Bird extends Animal {
  constructor(
    name: string,
    @inject(Kennel) readonly kennel: Kennel,
    readonly friend: Dog = new Dog('Rex'),
  ) {
    super(name);
  }
}
class Parrot extends Bird {
  static readonly noise = 'Hello!';
}

await run(DogDescriptor, Animals.with({ parrot: injected(Parrot) }));
