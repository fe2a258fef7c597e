import { mock } from 'node:test';
import { inspect } from 'node:util';
import { Container } from 'inversify';
import { bindDescriptors, family, fromStatics, perType, verify } from 'inversify-companion';
import { expect, test, vi } from 'vitest';

class Shape {
  static icon = 'o';
  static get heading() {
    return `${this.icon} shapes`;
  }
  static blank() {
    return new this();
  }
}
const ring = () =>
  class Ring extends Shape {
    static #made = 0;
    static count() {
      return ++this.#made;
    }
    declare static plugin: unknown;
    readonly radius = 1;
  };
const Shapes = family('shapes');
function alone() {
  const Ring = ring();
  const container = new Container();
  const descriptor = bindDescriptors(container, Shapes.with({ ring: Ring })).of(Ring);
  return { Ring, container, descriptor };
}

/* eslint-disable @typescript-eslint/require-await -- the kinds of function are the subject */
test.each<[string, unknown, (result: never) => unknown]>([
  [
    'a function',
    function (this: unknown) {
      return this;
    },
    (result) => result,
  ],
  [
    'a method',
    Reflect.get(
      {
        own(): unknown {
          return this;
        },
      },
      'own',
    ),
    (result) => result,
  ],
  [
    'an async one',
    async function (this: unknown) {
      return this;
    },
    (result) => result,
  ],
  [
    'a generator',
    function* (this: unknown) {
      yield this;
    },
    ([first]: unknown[]) => first,
  ],
  ['a native one', Reflect.get(Object.prototype, 'valueOf'), (result) => result],
])('%s that is assigned later runs with the class as this', async (_, plugin, unwrap) => {
  const { Ring, descriptor } = alone();
  Ring.plugin = plugin;
  const detached = descriptor.plugin as () => never;
  expect(await unwrap(detached())).toBe(Ring);
  expect(descriptor.plugin).toBe(detached);
});
/* eslint-enable @typescript-eslint/require-await */

function Old(this: { n: number }) {
  this.n = 1;
}
Object.assign(Old.prototype, { twice: () => 2 });
function Older(this: { n: number }) {
  this.n = 2;
}
Object.setPrototypeOf(Older.prototype, Old.prototype as object);

test.each([
  ['a class', Shape],
  ['a built-in class', Map],
  ['an old-style class', Old],
  ['its subclass', Older],
  ['an arrow function', perType(Shapes, 'painter')],
  [
    'a function with no use for its receiver',
    function () {
      return 1;
    },
  ],
])('%s that is held in a static keeps its identity', (_, plugin) => {
  const { Ring, descriptor } = alone();
  Ring.plugin = plugin;
  expect(descriptor.plugin).toBe(plugin);
});

test('an old-style class with no methods still constructs, and keeps its own statics', () => {
  const { Ring, descriptor } = alone();
  function Point(this: { x: number }) {
    this.x = 1;
  }
  Point.origin = 0;
  Ring.plugin = Point;
  const Held = descriptor.plugin as { new (): object; origin: number };
  expect([new Held() instanceof Point, Held.origin]).toEqual([true, 0]);
});

test('it follows what is added, replaced and deleted, also in a base class', () => {
  const { Ring, descriptor } = alone();
  const seen = () => [descriptor.plugin, 'plugin' in descriptor, 'plugin' in { ...descriptor }];
  expect(seen()).toEqual([undefined, false, false]);
  Object.assign(Shape, { plugin: 1 });
  expect(seen()).toEqual([1, true, true]);
  Reflect.deleteProperty(Shape, 'plugin');
  expect(seen()).toEqual([undefined, false, false]);

  Ring.count = () => 50;
  Object.assign(Ring, { create: () => 'static' });
  expect([descriptor.count(), descriptor.create()]).toEqual([50, 'static']);
});

test('a tenant overrides one static with a spread', () => {
  const { Ring, container, descriptor } = alone();
  const tenant = new Container({ parent: container });
  const copy = { ...descriptor, icon: '*' };
  tenant.bind(Shapes.of(Ring)).toConstantValue(copy);
  expect(tenant.get(Shapes.registry).of(Ring)).toBe(copy);
  expect(Object.keys(copy).sort().join()).toBe('blank,count,create,heading,icon,type');
  expect([copy.icon, copy.count(), descriptor.icon]).toEqual(['*', 1, 'o']);
  expect([copy.create(), copy.blank()]).toStrictEqual([new Ring(), new Ring()]);
});

test('an object that inherits from it changes neither it nor the class', () => {
  const { Ring, descriptor } = alone();
  const changes = { icon: '*', create: () => 'tenant', added: 1 };
  const heir = Object.assign(Object.create(descriptor) as object, changes);
  expect({ ...heir }).toEqual(changes);
  expect([Ring.icon, descriptor.create(), 'added' in descriptor]).toStrictEqual([
    'o',
    new Ring(),
    false,
  ]);
});

test('it can be spied on and frozen, which leaves the class as it is', () => {
  const { Ring, descriptor } = alone();
  const create = vi.spyOn(descriptor, 'create');
  descriptor.create();
  expect([create.mock.calls.length, 'create' in Ring]).toEqual([1, false]);

  vi.restoreAllMocks();

  Object.freeze(descriptor);
  Ring.icon = '@';
  Ring.plugin = 'too late';
  expect([{ ...descriptor }.icon, Object.isFrozen(Ring)]).toEqual(['@', false]);
});

test('mustOverride asks the class, also through a wrapper and for a later static', async () => {
  const Ring = ring();
  const container = new Container();
  const Strict = family('strict', { mustOverride: ['blank', 'count'] });
  bindDescriptors(container, Strict.with({ ring: fromStatics(Ring) }));
  container.onActivation(Strict.of(Ring), (_, descriptor) => new Proxy(descriptor, {}));
  expect(await verify(container)).toMatchObject([{ code: 'NOT_OVERRIDDEN', missing: ['blank'] }]);
  Ring.blank = () => new Ring();
  expect(await verify(container)).toEqual([]);
});

test('mustOverride accepts a method of an object that inherits from the statics', async () => {
  const Ring = ring();
  const problemsWith = async (own: object) => {
    const heir = Object.assign(Object.create(fromStatics(Ring)[1]) as { type: typeof Ring }, own);
    const container = new Container();
    const Strict = family('strict', { mustOverride: ['create', 'count'] });
    bindDescriptors(container, Strict.with({ ring: [Ring, heir] }));
    return (await verify(container)).map(({ missing }) => missing);
  };
  expect(await problemsWith({ create: () => new Ring() })).toEqual([]);
  expect(await problemsWith({})).toEqual([['create']]);
});

const mockers = {
  'node:test': (descriptor: Record<string, () => unknown>, key: string) => {
    mock.method(descriptor, key, () => 'stub');
    return () => mock.reset();
  },
  vitest: (descriptor: Record<string, () => unknown>, key: string) => {
    const spy = vi.spyOn(descriptor, key).mockReturnValue('stub');
    return () => spy.mockRestore();
  },
};

test.each(Object.entries(mockers))('%s can mock its functions, and restore them', (_, mocker) => {
  const { Ring, descriptor } = alone();
  const before = Object.getOwnPropertyDescriptors(Ring);
  for (const key of ['create', 'count', 'blank'] as const) {
    const original = descriptor[key];
    const restore = mocker(descriptor as never, key);
    expect([descriptor[key](), Object.getOwnPropertyDescriptors(Ring)]).toEqual(['stub', before]);
    restore();
    expect(descriptor[key]).toBe(original);
  }
  Ring.count = () => 50;
  expect([descriptor.count(), descriptor.create()]).toStrictEqual([50, new Ring()]);
});

test('console.log shows the statics, and runs no getter', () => {
  const { Ring, descriptor } = alone();
  Object.defineProperty(Ring, 'plugin', { get: () => expect.unreachable() });
  expect(inspect(descriptor, { depth: 0 })).toMatch(/count.*plugin: \[Getter\].*icon: 'o'.*type/s);
  expect(Object.getOwnPropertySymbols(descriptor)).toEqual([]);
  expect(inspect(Object.freeze(descriptor))).toContain('icon');
});

test('a getter that gives a function runs once for each read', () => {
  const { Ring, descriptor } = alone();
  let reads = 0;
  const workers = [() => 'a', () => 'b'];
  for (const key of ['plugin', 'bind'])
    Object.defineProperty(Ring, key, { get: () => workers[reads++ % 2] });
  const work = (key: string) => (Reflect.get(descriptor, key) as () => string)();
  expect(['plugin', 'bind', 'plugin', 'bind'].map(work).join('')).toBe('abab');
  expect([Reflect.get(descriptor, 'call'), reads]).toEqual([undefined, 4]);
});
