// The options of `injected`, exported so that their declarations are emitted.
import { Container } from 'inversify';
import { bindDescriptors, type Contract, family, injected } from 'inversify-companion';
import { Animal, Kennel, Parrot } from './zoo.ts';

export interface Hatching extends Contract<Animal> {
  readonly create: (name: string) => Promise<this['T']>;
}
export class Stray extends Animal {
  readonly isLost = true;
}
export const Nests = family<Hatching>('nests');
export const hatched = injected(Parrot, [Kennel], { as: Animal, async: true, resolveIn: 'caller' });
export const found = injected(Stray, { async: true });
export const nests = Nests.with({ hatched, found });

const app = new Container();
export const exact = bindDescriptors(app, nests);
export const create = exact.of(Animal).create;

export async function checkRequests(): Promise<void> {
  const tags = await Promise.all(
    [1, 2].map(async (tag) => {
      const request = new Container({ parent: app });
      request.bind(Kennel).toDynamicValue(() => Promise.resolve({ tag }));
      const bird = await request.get(Nests.registry).of(Animal).create('Polly');
      return bird instanceof Parrot && bird.kennel.tag;
    }),
  );
  const stray: Stray = await exact.of(Stray).create('Rex');
  if (tags.join() !== '1,2' || stray.name !== 'Rex') throw new Error('injected() lost an option.');
}
