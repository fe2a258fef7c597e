// A bundler can make two copies of one class. Each message that misses one of them says so.
import { Container } from 'inversify';
import {
  assertComplete,
  bindDescriptors,
  bindGeneric,
  expectForEach,
  family,
  getFor,
  injected,
  openGeneric,
  perType,
  type TypeInfo,
  verify,
} from 'inversify-companion';
import { dataClass, jsonCodec, jsonDescriptor } from 'inversify-companion/json';
import { serviceOf, withContainer } from 'inversify-companion/statics';
import { expect, test } from 'vitest';

const copy = () => class Timeout extends dataClass({}) {};
type Class = ReturnType<typeof copy>;
const Bound = copy();
class Store<T> {
  constructor(readonly descriptor: TypeInfo<T>) {}
}
class Needy {
  constructor(readonly service: unknown) {}
}
const Errors = family('errors');
const [mapperOf, storeOf] = [perType(Errors, 'mapper'), openGeneric(Errors, Store)];

const reported = async (container: Container) => {
  throw (await verify(container, { all: true }))[0] as Error;
};
const creating = (resolveIn: 'owner' | 'caller') => (app: Container, type: Class) =>
  bindDescriptors(app, family('needy').with({ it: injected(Needy, [type], { resolveIn }) }))
    .of(Needy)
    .create();
const codecIn = (app: Container) =>
  jsonCodec(bindDescriptors(app, family('stored').with({ it: Bound })));

const ways: Record<string, (app: Container, type: Class) => unknown> = {
  ofInstance: (app, type) => app.get(Errors.registry).ofInstance(new type()),
  'nearest, for a subclass': (app, type) =>
    app.get(Errors.registry).nearest(class Late extends type {}),
  assertComplete: (_, type) => assertComplete(Errors.with({ it: Bound }), { type }, Object),
  getFor: (app, type) => getFor(app, mapperOf, new type()),
  'getFor, for a subclass': (app, type) => getFor(app, mapperOf, new (class extends type {})()),
  serviceOf: (app, type) => withContainer(app, () => serviceOf(storeOf, type)),
  create: creating('owner'),
  'create in the caller': creating('caller'),
  verify(app, type) {
    app.bind('needy').toResolvedValue(String, [Errors.of(type)]);
    return reported(app);
  },
  expectForEach(app, type) {
    expectForEach(app, mapperOf, 'one');
    bindDescriptors(app, Errors.with({ other: type }));
    return reported(app);
  },
  'a field that is a member': (app, type) => codecIn(app).of(Bound).encode(new type()),
  'a subclass in such a field': (app, type) =>
    codecIn(app)
      .of(Bound)
      .encode(new (class Late extends type {})()),
  'a value object': (app, type) => codecIn(app).of(jsonDescriptor(Bound)).encode(new type()),
};

test.each(Object.entries(ways))('%s hints at a second copy, and only at that', async (_, way) => {
  const messageFor = async (type: Class) => {
    const app = new Container();
    bindDescriptors(app, Errors.with({ timeout: Bound }));
    bindGeneric(app, storeOf);
    app.bind(mapperOf(Bound)).toConstantValue(504);
    app.bind(Bound).toSelf();
    return Promise.resolve()
      .then(() => way(app, type))
      .then(
        () => expect.unreachable(),
        (error: unknown) => String(error),
      );
  };
  expect(await messageFor(copy())).toContain('second copy');
  expect(await messageFor(class Other extends dataClass({}) {})).not.toContain('second copy');
});
