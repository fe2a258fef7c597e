import { provide } from 'inversify-companion';
import { run } from './program.ts';
import { Dog, Kennel } from './zoo.ts';

await run(
  provide([Kennel], (kennel) => ({
    type: Dog,
    noise: 'Woof!',
    create: (name: string) => Object.assign(new Dog(name), { tag: kennel.tag }),
  })),
);
