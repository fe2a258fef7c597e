import { Container, ContainerModule, inject } from 'inversify';
import { describe, expect, test } from 'vitest';
import { bindDescriptors, family, provide, type Registry, start } from 'inversify-companion';
import {
  type AnimalContract,
  Animals,
  Cat,
  CatDescriptor,
  describing,
  Dog,
  DogDescriptor,
  Fish,
  Kennel,
  pets,
  thrown,
  withKennel,
  zoo,
} from '../zoo.fixture.js';

const loud = describing(Dog, 'WOOF');
const childOf = (parent: Container) => new Container({ parent });
const listed = (animals: Registry<AnimalContract>) =>
  animals.entries().map(({ name, descriptor }) => `${name} ${descriptor.noise}`);
const dogNoises = (animals: Registry<AnimalContract>) =>
  new Set(
    [animals.of(Dog), animals.ofInstance(new Dog('Rex')), animals.named('dog')].map(
      ({ noise }) => noise,
    ),
  );

describe.each<[string, (child: Container) => unknown]>([
  ['a set', (child) => bindDescriptors(child, Animals.with({ dog: [Dog, loud] }))],
  ['a plain binding', (child) => child.bind(Animals.of(Dog)).toConstantValue(loud)],
])('an override by %s', (_, override) => {
  test('is seen below, at any depth, and nowhere else', () => {
    const { container } = zoo();
    const child = childOf(childOf(container));
    const kept = [container, childOf(container), child, childOf(childOf(child))].map((each) =>
      each.get(Animals.registry),
    );
    kept.forEach(dogNoises);
    override(child);
    expect(kept.map((registry) => [...dogNoises(registry)])).toEqual([
      ['Woof!'],
      ['Woof!'],
      ['WOOF'],
      ['WOOF'],
    ]);
    expect(listed(child.get(Animals.registry))).toEqual(['dog WOOF', 'cat Meow!', 'parrot Hello!']);
  });
});

test("a child's entries merge with its parent's, whenever either binds", () => {
  const { container, open } = zoo();
  const child = bindDescriptors(childOf(container), Animals.with({ dog: [Dog, loud] }));
  listed(child);
  bindDescriptors(container, Animals.with({ fish: [Fish, describing(Fish, 'Blub')] }));
  expect(listed(child)).toEqual(['dog WOOF', 'cat Meow!', 'parrot Hello!', 'fish Blub']);
  expect(listed(open)).toEqual(['dog Woof!', 'cat Meow!', 'parrot Hello!', 'fish Blub']);
});

test('in a child, the nearest member decides what a name and a class mean', () => {
  const child: Registry<AnimalContract> = bindDescriptors(
    childOf(zoo().container),
    Animals.with({ hound: [Dog, loud], cat: [Fish, describing(Fish, 'Blub')] }),
  );
  expect(listed(child)).toEqual(['hound WOOF', 'parrot Hello!', 'cat Blub']);
  expect(child.named('dog')).toBe(loud);
  expect(thrown(() => child.nameOf(Cat)).code).toBe('UNNAMED_CLASS');
});

test('a class that only a plain binding describes has a descriptor, but no name', async () => {
  const { container, open } = zoo();
  const child = childOf(container);
  child.bind(Animals.of(Fish)).toConstantValue(describing(Fish, 'Blub'));
  const registry = child.get(Animals.registry);
  expect([registry.has(Fish), registry.of(Fish).noise, open.has(Fish)]).toEqual([
    true,
    'Blub',
    false,
  ]);
  expect(thrown(() => registry.nameOf(Fish)).message).toMatch(
    /animals\.of\(Fish\) has a descriptor but no name.*set/,
  );
  await child.unbindAsync(Animals.of(Fish));
  child.bind(Animals.of(Fish)).toDynamicValue(() => {
    throw new Error('dry');
  });
  expect(registry.has(Fish)).toBe(true);
  expect(thrown(() => registry.of(Fish))).toMatchObject({
    code: 'BUILD_FAILED',
    cause: new Error('dry'),
  });
});

test("a grandchild's unbind does not hide its parent's plain binding", () => {
  const child = childOf(zoo().container);
  child.bind(Animals.of(Fish)).toConstantValue(describing(Fish, 'Blub'));
  const grandchild = childOf(child);
  const registry = grandchild.get(Animals.registry);
  expect(registry.has(Fish)).toBe(true);
  grandchild.unbind(Animals.of(Fish));
  expect(registry.has(Fish)).toBe(true);
});

describe('the owner builds', () => {
  class Stored {
    readonly type = Dog;
    constructor(
      @inject('db') readonly db: string,
      @inject(Animals.registry) readonly animals: Registry<AnimalContract>,
    ) {}
  }
  const Tables = family('tables');
  class Consumer {
    constructor(@inject(Tables.of(Dog)) readonly table: Stored) {}
  }

  test.each<[string, (child: Container) => unknown]>([
    ['the registry', (child) => child.get(Tables.registry).of(Dog)],
    ['a name', (child) => child.get(Tables.registry).named('dog')],
    ['the identifier', (child) => child.get(Tables.of(Dog))],
    ['getAsync', (child) => child.getAsync(Tables.of(Dog))],
    ['the class', (child) => child.get(Stored)],
    ['injection', (child) => child.get(Consumer, { autobind: true }).table],
    ["the child's own set", (child) => bindDescriptors(child, Tables.with({})).nearest(Dog)],
    ['start', (child) => start(child).then(() => child.get(Stored))],
  ])('when a child asks first through %s', async (_, route) => {
    const { container, open } = zoo();
    container.bind('db').toConstantValue('root');
    const tables = bindDescriptors(container, Tables.with({ dog: [Dog, Stored] }));
    const child = childOf(container);
    child.bind('db').toConstantValue('tenant');
    expect(await route(child)).toBe(tables.of(Dog));
    expect(tables.of(Dog).db).toBe('root');
    expect(tables.of(Dog).animals).toBe(open);
  });

  test('so the same set in a child is a second take', () => {
    const { container, animals } = zoo();
    const child = childOf(container);
    child.bind(Kennel).toSelf().inSingletonScope();
    expect(bindDescriptors(child, pets).of(Dog).kennel).toBe(child.get(Kennel));
    expect(animals.of(Dog).kennel).toBe(container.get(Kennel));
  });

  test("and a child's rebind leaves the parent's descriptor alone", () => {
    const { container, animals } = zoo();
    const before = animals.of(Dog);
    childOf(container).rebind(Animals.of(Dog)).toConstantValue(loud);
    expect(animals.of(Dog)).toBe(before);
  });
});

describe.each<[string, (root: Container) => Registry<AnimalContract>]>([
  ['the container', (root) => root.get(Animals.registry)],
  ['a plain child', (root) => childOf(root).get(Animals.registry)],
  ['a child with a set', (root) => bindDescriptors(childOf(root), Animals.with({}))],
])('a registry kept from %s', (_, keep) => {
  test('follows rebind, unbind, snapshot and restore', () => {
    const { container } = zoo();
    const kept = keep(container);
    const original = kept.of(Dog);
    expect([dogNoises(kept), kept.nameOf(Dog)]).toEqual([new Set(['Woof!']), 'dog']);
    container.snapshot();
    container.rebind(Animals.of(Dog)).toConstantValue(loud);
    expect(dogNoises(kept)).toEqual(new Set(['WOOF']));
    container.unbind(Animals.of(Dog));
    expect([kept.has(Dog), kept.tryNamed('dog'), listed(kept).length]).toEqual([
      false,
      undefined,
      2,
    ]);
    expect(thrown(() => kept.ofInstance(new Dog('Rex'))).code).toBe('NO_DESCRIPTOR');
    expect(thrown(() => kept.nameOf(Dog)).code).toBe('NO_DESCRIPTOR');
    container.restore();
    expect(kept.named('dog')).toBe(original);
  });

  test('follows modules and unbindAll', () => {
    const { container } = zoo();
    const kept = keep(container);
    const module = new ContainerModule(
      ({ bind }) => void bind(Animals.of(Fish)).toConstantValue(describing(Fish, 'Blub')),
    );
    container.load(module);
    expect(kept.of(Fish).noise).toBe('Blub');
    container.unload(module);
    expect(thrown(() => kept.of(Fish)).code).toBe('NO_DESCRIPTOR');
    container.unbindAll();
    expect(kept.entries()).toEqual([]);
    bindDescriptors(container, Animals.with({ cat: [Cat, CatDescriptor] }));
    expect(listed(kept)).toEqual(['cat Meow!']);
  });

  test('does not make a singleton of a transient binding', () => {
    const { container } = zoo();
    const kept = keep(container);
    container.rebind(Animals.of(Dog)).to(DogDescriptor);
    expect(kept.of(Dog)).not.toBe(kept.of(Dog));
    expect(kept.named('dog')).not.toBe(kept.named('dog'));
  });

  test('does not keep a transient descriptor for any other look-up', () => {
    const { container } = zoo();
    const kept = keep(container);
    container.rebind(Animals.of(Dog)).to(DogDescriptor);
    const rex = new Dog('Rex');
    const lookUps = [
      () => kept.ofInstance(rex),
      () => kept.nearest(rex),
      () => kept.find(({ type }) => type === Dog),
      () => kept.entries(Dog)[0]?.descriptor,
    ];
    for (const lookUp of lookUps) expect(lookUp()).not.toBe(lookUp());
  });

  test('gives each caller a list of entries of its own', () => {
    const kept = keep(zoo().container);
    kept.entries().length = 0;
    kept.entries(Dog).length = 0;
    expect([kept.entries().length, kept.entries(Dog).length]).toEqual([3, 1]);
  });
});

test('restore forgets what was built since the snapshot, and keeps what was built before', () => {
  const { container, animals } = zoo();
  const [cats, kennel] = [animals.of(Cat), container.get(Kennel)];
  container.snapshot();
  container.rebind(Kennel).toConstantValue(new Kennel());
  expect(animals.of(Dog).kennel).not.toBe(kennel);
  container.restore();
  expect(animals.of(Dog).kennel).toBe(kennel);
  expect(animals.of(Cat)).toBe(cats);
  expect(container.get(Animals.registry)).toBe(animals);
});

test('a binding that its own build replaces is not remembered', () => {
  const container = withKennel();
  const once = provide([], () => {
    container.rebind(Animals.of(Dog)).toConstantValue(loud);
    return describing(Dog, 'once');
  });
  const animals = bindDescriptors(container, Animals.with({ dog: [Dog, once] }));
  expect([animals.of(Dog).noise, animals.of(Dog).noise]).toEqual(['once', 'WOOF']);
});

test('match asks a transient binding each time', () => {
  const { container, animals } = zoo();
  container.rebind(Animals.of(Dog)).to(DogDescriptor);
  const descriptor = () =>
    animals.match(new Dog('Rex'), { dog: (_, dogs) => dogs, cat: () => 0, parrot: () => 0 });
  expect(descriptor()).not.toBe(descriptor());
});
