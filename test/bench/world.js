import { Container } from 'inversify';
import { bindDescriptors, family, provide } from 'inversify-companion';

export class Kennel {
  tags = 0;
}

export const Things = family('things');

/** `count` classes, each with a name, an instance and a descriptor class. */
export function members(count) {
  return Array.from({ length: count }, (_, index) => {
    class Thing {
      constructor(name, tag) {
        this.name = name;
        this.tag = tag;
      }
    }
    class Descriptor {
      type = Thing;
      label = `thing${index}`;
      constructor(kennel = undefined) {
        this.kennel = kennel;
      }
      create(name) {
        return new Thing(name, ++this.kennel.tags);
      }
    }
    return { name: `thing${index}`, type: Thing, instance: new Thing('', 0), Descriptor };
  });
}

export function withKennel() {
  const container = new Container();
  container.bind(Kennel).toSelf().inSingletonScope();
  return container;
}

export function described(list) {
  const container = withKennel();
  const entries = list.map(({ name, type, Descriptor }) => [
    name,
    [type, provide([Kennel], (kennel) => new Descriptor(kennel))],
  ]);
  return {
    container,
    things: bindDescriptors(container, Things.with(Object.fromEntries(entries))),
  };
}

/** The same descriptors as singletons of Inversify alone. */
export function bare(list) {
  const container = withKennel();
  for (const { Descriptor } of list) {
    container
      .bind(Descriptor)
      .toResolvedValue((kennel) => new Descriptor(kennel), [Kennel])
      .inSingletonScope();
  }
  return container;
}
