// The manual warns of each of these. If one changes, so must the warning.
import { Container, inject, injectable } from 'inversify';
import { bindDescriptors, family, getAllFor, perType } from 'inversify-companion';
import { expect, test } from 'vitest';

class Dog {}
class Puppy extends Dog {}
class Kennel {}
@injectable()
class DogDescriptor {
  readonly type = Dog;
  @inject(Kennel) readonly kennel?: Kennel;
  bark() {
    return 'Woof';
  }
}
const Animals = family('animals');

function app() {
  const container = new Container();
  container.bind(Kennel).toSelf();
  const animals = bindDescriptors(container, Animals.with({ dog: [Dog, DogDescriptor] }));
  return { container, animals };
}

test("Inversify's own to() is transient and loses inherited @inject, while a set keeps both", () => {
  @injectable()
  class French extends DogDescriptor {}
  const { container } = app();
  const byTo = new Container({ parent: container });
  byTo.bind(Animals.of(Dog)).to(French);
  const { of } = byTo.get(Animals.registry);
  expect(of(Dog)).not.toBe(of(Dog));
  expect(Reflect.get(of(Dog), 'kennel')).toBeUndefined();

  const child = new Container({ parent: container });
  const bySet = bindDescriptors(child, Animals.with({ dog: [Dog, French] }));
  expect(bySet.of(Dog)).toBe(bySet.of(Dog));
  expect(bySet.of(Dog).kennel).toBeInstanceOf(Kennel);
});

test("a spread's static methods still read the class, and a descriptor class's spread has none", () => {
  class Invoice {
    static readonly table: string = 'invoices';
    static query() {
      return `from ${this.table}`;
    }
  }
  const models = bindDescriptors(new Container(), family('models').with({ invoice: Invoice }));
  expect({ ...models.of(Invoice), table: 'bills' }.query()).toBe('from invoices');
  expect(Object.assign({}, app().animals.of(Dog))).not.toHaveProperty('bark');
});

test('getAllFor makes one request for each class, and skips named and tagged bindings', () => {
  const { container } = app();
  const handlerOf = perType(Animals, 'handler');
  let requests = 0;
  container
    .bind('unit')
    .toResolvedValue(() => ++requests)
    .inRequestScope();
  for (const type of [Puppy, Puppy, Dog])
    container.bind(handlerOf(type)).toResolvedValue((unit: number) => unit, ['unit']);
  container.bind(handlerOf(Puppy)).toConstantValue('named').whenNamed('a');
  container.bind(handlerOf(Puppy)).toConstantValue('tagged').whenTagged('a', 1);
  expect(getAllFor(container, handlerOf, new Puppy())).toEqual([1, 1, 2]);
});
