// Each way to extend a descriptor class, for compilers that turn classes into functions.
import { Container, inject } from 'inversify';
import { bindDescriptors, type CompanionError, family } from 'inversify-companion';

class Dog {}

class Described {
  constructor(
    readonly type: typeof Dog,
    readonly seen: string,
  ) {}
}
class Barking extends Described {
  constructor() {
    super(Dog, 'Woof');
  }
}

class Stored {
  readonly type = Dog;
  seen: string;
  constructor(@inject('db') db: string) {
    this.seen = db;
  }
}
class Bare extends Stored {}
class WithField extends Stored {
  readonly legs = 4;
}
class InMemory extends Stored {
  constructor() {
    super('in-memory');
  }
}
class Defaulted extends Stored {
  constructor(name = 'Rex') {
    super(name);
  }
}

const seen = [Barking, Bare, WithField, InMemory, Defaulted].map((source) => {
  const container = new Container();
  container.bind('db').toConstantValue('postgres');
  const dogs = bindDescriptors(container, family('dogs').with({ dog: [Dog, source] }));
  try {
    return dogs.of(Dog).seen;
  } catch (error) {
    return (error as CompanionError).code;
  }
});
console.log(JSON.stringify(seen));
