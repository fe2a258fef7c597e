import { Container, decorate, inject, unmanaged } from 'inversify';
import { sink, timed } from './measure.js';
import { bare, described, Kennel, members, Things, withKennel } from './world.js';

const list = members(64);
const keysOf = (key) => list.map((member) => member[key]);

function rotating(keys, lookUp) {
  if (new Set(keys.map((key) => lookUp(key))).size !== 64) throw new Error('Wrong answers.');
  return timed(64 * 100, () => {
    for (let index = 0; index < 64 * 100; index++) sink.value = lookUp(keys[index & 63]);
  });
}

function creating(create) {
  if (create('Rex').tag === create('Rex').tag) throw new Error('Wrong answers.');
  return timed(1000, () => {
    for (let index = 0; index < 1000; index++) sink.value = create('Rex');
  });
}

function injectedFrom(container) {
  container.bind('shelter').toResolvedValue((things) => ({ things }), [Things.registry]);
  const shelter = container.get('shelter');
  return rotating(keysOf('type'), (type) => shelter.things.of(type));
}

export default {
  of() {
    const { things } = described(list);
    return rotating(keysOf('type'), (type) => things.of(type));
  },
  injected: () => injectedFrom(described(list).container),
  plainChild: () => injectedFrom(new Container({ parent: described(list).container })),
  ofInstance() {
    const { things } = described(list);
    return rotating(keysOf('instance'), (instance) => things.ofInstance(instance));
  },
  named() {
    const { things } = described(list);
    return rotating(keysOf('name'), (name) => things.named(name));
  },
  WeakMap() {
    const map = new WeakMap(list.map(({ type, Descriptor }) => [type, new Descriptor()]));
    return rotating(keysOf('type'), (type) => map.get(type));
  },
  getPrototypeOf() {
    const map = new Map(list.map(({ type, Descriptor }) => [type.prototype, new Descriptor()]));
    return rotating(keysOf('instance'), (instance) => map.get(Object.getPrototypeOf(instance)));
  },
  inversify() {
    const container = bare(list);
    return rotating(keysOf('Descriptor'), (key) => container.get(key));
  },
  async awilix() {
    const { asFunction, createContainer } = await import('awilix');
    const container = createContainer();
    for (const { name, Descriptor } of list)
      container.register(name, asFunction(() => new Descriptor()).singleton());
    return rotating(keysOf('name'), (name) => container.resolve(name));
  },
  async tsyringe() {
    const { container } = await import('tsyringe');
    for (const { Descriptor } of list) container.registerSingleton(Descriptor);
    return rotating(keysOf('Descriptor'), (key) => container.resolve(key));
  },
  async 'typed-inject'() {
    const { createInjector } = await import('typed-inject');
    const injector = list.reduce(
      (parent, { name, Descriptor }) => parent.provideClass(name, Descriptor),
      createInjector(),
    );
    return rotating(keysOf('name'), (name) => injector.resolve(name));
  },
  async 'needle-di'() {
    const container = new (await import('@needle-di/core')).Container();
    for (const { Descriptor } of list) container.bind(Descriptor);
    return rotating(keysOf('Descriptor'), (key) => container.get(key));
  },

  create() {
    const { things } = described(list);
    const { type } = list[0];
    return creating((name) => things.of(type).create(name));
  },
  toFactory() {
    const container = withKennel();
    const { type } = list[0];
    container.bind('factory').toFactory((context) => {
      const kennel = context.get(Kennel);
      return (name) => new type(name, ++kennel.tags);
    });
    return creating((name) => container.get('factory')(name));
  },
  transient() {
    class Dog {
      constructor(name, kennel) {
        this.name = name;
        this.tag = ++kennel.tags;
      }
    }
    decorate(unmanaged(), Dog, 0);
    decorate(inject(Kennel), Dog, 1);
    const container = withKennel();
    container.bind(Dog).toSelf();
    return creating(() => container.get(Dog));
  },
};
