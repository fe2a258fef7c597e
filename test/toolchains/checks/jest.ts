import { Container, inject, injectable } from 'inversify';
import {
  bindDescriptors,
  CompanionError,
  type Contract,
  family,
  start,
  type TypeInfo,
} from 'inversify-companion';
import { dataClass, isoDate, jsonCodec } from 'inversify-companion/json';
import { descriptorOf, withContainer } from 'inversify-companion/statics';
import { fake, withFakes } from 'inversify-companion/testing';

class Dog extends dataClass({ born: isoDate }) {}

@injectable()
class DogDescriptor {
  readonly type = Dog;
  constructor(@inject('noise') readonly noise: string) {}
}
interface Noisy extends Contract<Dog> {
  readonly descriptor: TypeInfo<this['T']> & { readonly noise: string };
}
const Animals = family<Noisy>('animals');
const container = new Container();
container.bind('noise').toConstantValue('Woof');
const animals = bindDescriptors(container, Animals.with({ dog: [Dog, DogDescriptor] }));

test('all four entries work together', async () => {
  await start(container);
  const noise = () => withContainer(container, () => descriptorOf(Animals, Dog).noise);
  expect([noise(), withFakes(container, [fake(Animals, Dog, { noise: 'Shh' })], noise)]).toEqual([
    'Woof',
    'Shh',
  ]);
  expect(() => jsonCodec(animals).parse('{}')).toThrow(CompanionError);
});

test('a Date of a fake clock is written', () => {
  jest.useFakeTimers({ now: 0 });
  const { parse, stringify } = jsonCodec(animals, { readBack: 'equal' });
  expect(parse(stringify(new Dog({ born: new Date() }))).born.getTime()).toBe(0);
});
