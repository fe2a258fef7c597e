import { Container } from 'inversify';
import { describe, expect, test } from 'vitest';
import { bindDescriptors } from 'inversify-companion';
import { Animals, Dog, DogDescriptor, Kennel, pets, thrown, withKennel } from '../zoo.fixture.js';

describe.each(['before', 'after'])('a descriptor class that is bound %s its set', (when) => {
  function bound(bind: (container: Container) => unknown) {
    const container = withKennel();
    if (when === 'before') bind(container);
    const animals = bindDescriptors(container, pets);
    if (when === 'after') bind(container);
    return { container, animals };
  }

  test.each(['inTransientScope', 'inSingletonScope'] as const)(
    'by name, %s, stays apart',
    (scope) => {
      const { container, animals } = bound((each) =>
        each.bind(DogDescriptor).toSelf()[scope]().whenNamed('spare'),
      );
      expect(container.get(DogDescriptor)).toBe(animals.of(Dog));
      expect(container.get(DogDescriptor, { name: 'spare' })).toBeInstanceOf(DogDescriptor);
      expect(container.get(DogDescriptor, { name: 'spare' })).not.toBe(animals.of(Dog));
    },
  );

  test('by toService to its own member is that member', () => {
    const { container, animals } = bound((each) =>
      each.bind<unknown>(DogDescriptor).toService(Animals.of(Dog)),
    );
    expect(animals.of(Dog).kennel).toBe(container.get(Kennel));
    expect(container.get(DogDescriptor)).toBe(animals.of(Dog));
  });
});

test('a toService to a singleton supplies the descriptor, and one to a transient is refused', () => {
  const [shared, transient] = [withKennel(), withKennel()];
  for (const container of [shared, transient]) container.bind(DogDescriptor).toService('dogs');
  const animals = bindDescriptors(shared, pets);
  shared.bind('dogs').to(DogDescriptor).inSingletonScope();
  expect(animals.of(Dog)).toBe(shared.get('dogs'));
  transient.bind('dogs').to(DogDescriptor);
  expect(thrown(() => bindDescriptors(transient, pets)).message).toContain('not as a singleton');
});

test.each(['Transient', 'Singleton'] as const)(
  'a binding that autobind made for isBound gives way (default scope: %s)',
  (defaultScope) => {
    const container = new Container({ autobind: true, defaultScope });
    container.bind(Kennel).toSelf().inSingletonScope();
    container.isBound(DogDescriptor);
    const animals = bindDescriptors(container, pets);
    const child = new Container({ parent: container });
    child.bind(Kennel).toSelf();
    expect(child.get(DogDescriptor)).toBe(animals.of(Dog));
    expect(animals.of(Dog).kennel).toBe(container.get(Kennel));
  },
);

test('a singleton that autobind has built already is the descriptor', () => {
  const container = new Container({ autobind: true, defaultScope: 'Singleton' });
  const built = container.get(DogDescriptor);
  expect(bindDescriptors(container, pets).of(Dog)).toBe(built);
});
