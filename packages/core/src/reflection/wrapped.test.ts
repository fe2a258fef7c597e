import { Container, inject, injectFromBase, preDestroy } from 'inversify';
import { describe, expect, test } from 'vitest';
import { assertComplete, bindDescriptors, family, type Registry } from 'inversify-companion';
import { Dog, DogDescriptor, Kennel, thrown, unchecked, withKennel } from '../zoo.fixture.js';

const Things = family('things');

type Class = new (...args: never) => object;

const inProxy = <C extends Class>(type: C): C => new Proxy(type, {});
function inFunction<C extends Class>(type: C): C {
  function Wrapper(this: object, ...args: never) {
    return Reflect.construct(type, args, this.constructor) as object;
  }
  Wrapper.prototype = type.prototype as object;
  return Wrapper as unknown as C;
}

describe.each([
  ['a Proxy', inProxy],
  ['a function with the same prototype', inFunction],
])('a class that a decorator wrapped in %s', (_, wrapped) => {
  class Lamp {
    readonly lit = true;
  }
  @wrapped
  class Torch extends Lamp {
    readonly cells = 2;
  }
  class Penlight extends Torch {}
  const set = Things.with({ lamp: [Lamp, { type: Lamp }], torch: [Torch, { type: Torch }] });

  test('is the class of its instances', () => {
    const container = new Container();
    const things: Registry = bindDescriptors(container, set);
    for (const registry of [things, new Container({ parent: container }).get(Things.registry)]) {
      const found = [
        registry.ofInstance(new Torch()),
        registry.nearest(new Torch()),
        registry.nearest(new Penlight()),
        registry.of(new Torch().constructor),
      ];
      for (const descriptor of found) expect(descriptor).toBe(things.of(Torch));
      expect([registry.nameOf(new Torch()), registry.entries(Torch).length]).toEqual(['torch', 1]);
      expect(thrown(() => registry.of(Penlight)).ancestor).toBe(Torch);
    }
    expect(() =>
      assertComplete(set, unchecked({ Torch: new Torch().constructor }), Lamp),
    ).not.toThrow();
  });

  test('gets its dependencies as a descriptor, and so does its subclass', () => {
    const log: string[] = [];
    @wrapped
    class Dogs {
      readonly type = Dog;
      @inject('noise') readonly noise!: string;
      constructor(@inject(Kennel) readonly kennel: Kennel) {}
      @preDestroy() close() {
        log.push(this.noise);
      }
    }
    @wrapped
    class Heir extends Dogs {}
    for (const source of [Dogs, Heir]) {
      const container = withKennel();
      container.bind('noise').toConstantValue('Woof');
      const dogs = bindDescriptors(container, Things.with({ dog: [Dog, source] })).of(Dog);
      expect(dogs.kennel).toBe(container.get(Kennel));
      container.unbindAll();
    }
    expect(log).toEqual(['Woof', 'Woof']);
  });
});

test('a comment or a nested class does not pass for a constructor', () => {
  class Dogs extends DogDescriptor {
    static readonly sample = "constructor(name = 'Rex') { super() }";
    nested() {
      return class extends Kennel {
        constructor(readonly name = 'Rex') {
          super();
        }
      };
    }
  }
  const dogs = bindDescriptors(withKennel(), Things.with({ dog: [Dog, Dogs] })).of(Dog);
  expect(dogs.kennel).toBeInstanceOf(Kennel);
});

test('where the source is hidden, the error names a remedy that works', () => {
  const hidden = () => {
    const Dogs = inProxy(class extends DogDescriptor {});
    Object.defineProperty(Dogs.prototype, 'constructor', { value: Dogs });
    return Dogs;
  };
  const build = (source: typeof DogDescriptor) =>
    bindDescriptors(withKennel(), Things.with({ dog: [Dog, source] })).of(Dog);
  const error = thrown(() => build(hidden()));
  expect(error.code).toBe('NOT_INJECTABLE');
  expect(error.message).toMatch(/source of .* is hidden.*DogDescriptor.*@injectFromBase.*provide/);
  const mended = hidden();
  injectFromBase()(mended);
  expect(build(mended).kennel).toBeInstanceOf(Kennel);
});
