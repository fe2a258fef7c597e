import { Container, decorate, inject, unmanaged } from 'inversify';
import { getAllFor, perType } from 'inversify-companion';
import { sink, timed } from './measure.js';
import { bare, described, Kennel, members, Things, withKennel } from './world.js';

const list = members(64);
const keysOf = (key) => list.map((member) => member[key]);

function timedOver(keys, ask) {
  return timed(64 * 100, () => {
    for (let index = 0; index < 64 * 100; index++) sink.value = ask(keys[index & 63]);
  });
}

function rotating(keys, lookUp) {
  if (new Set(keys.map((key) => lookUp(key))).size !== 64) throw new Error('Wrong answers.');
  return timedOver(keys, lookUp);
}

/** The same, for a question whose answers need not differ. */
function asking(keys, ask, isRight) {
  if (!keys.every((key, at) => isRight(ask(key), list[at]))) throw new Error('Wrong answers.');
  return timedOver(keys, ask);
}

/** Each class has two handlers, and their base class has one. */
function handling(lookUpWith) {
  class Base {}
  const container = new Container();
  const handlerOf = perType(Things, 'handler');
  container.bind(handlerOf(Base)).toConstantValue('base');
  const events = list.map(({ name }) => {
    const type = class extends Base {};
    for (const handler of [name, 'second'])
      container.bind(handlerOf(type)).toConstantValue(handler);
    return { event: new type(), own: handlerOf(type), base: handlerOf(Base) };
  });
  return asking(
    events,
    lookUpWith(container, handlerOf),
    (handlers, { name }) => handlers.flat().join() === `${name},second,base`,
  );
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
  nameOf() {
    const { things } = described(list);
    return rotating(keysOf('instance'), (instance) => things.nameOf(instance));
  },
  nearest() {
    const { things } = described(list);
    return rotating(
      list.map(({ type }) => new (class extends type {})('', 0)),
      (instance) => things.nearest(instance),
    );
  },
  hasName() {
    const { things } = described(list);
    return asking(keysOf('name'), (name) => things.has(name), Boolean);
  },
  hasClass() {
    const { things } = described(list);
    return asking(keysOf('type'), (type) => things.has(type), Boolean);
  },
  missed() {
    const { things } = described(list);
    for (const name of keysOf('name')) things.named(name);
    return asking(
      keysOf('name').map((name) => `no ${name}`),
      (name) => things.tryNamed(name),
      (found) => !found,
    );
  },
  match() {
    const { things } = described(list);
    const branches = Object.fromEntries(keysOf('name').map((name) => [name, () => name]));
    return rotating(keysOf('instance'), (instance) => things.match(instance, branches));
  },
  find() {
    const { things } = described(list);
    return rotating(keysOf('name'), (name) => things.find(({ label }) => label === name));
  },
  entries() {
    const { things } = described(list);
    return asking(
      list,
      () => things.entries(),
      ({ length }) => length === 64,
    );
  },
  arrayFind() {
    const descriptors = list.map(({ Descriptor }) => new Descriptor());
    return rotating(keysOf('name'), (name) => descriptors.find(({ label }) => label === name));
  },
  getAllFor: () =>
    handling(
      (container, handlerOf) =>
        ({ event }) =>
          getAllFor(container, handlerOf, event),
    ),
  getAll: () =>
    handling((container) => ({ own, base }) => [
      container.getAll(own, { chained: true }),
      container.getAll(base, { chained: true }),
    ]),
  getAllAfterUse() {
    getAllFor(new Container(), perType(Things, 'other'), {});
    return this.getAll();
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
