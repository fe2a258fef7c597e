import { setImmediate as tick } from 'node:timers/promises';
import { Container, ContainerModule, inject, named, optional } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  type Contract,
  type DescriptorOf,
  enableModules,
  family,
  injected,
  openGeneric,
  provide,
  start,
  stop,
  unbindDescriptors,
  verify,
  watchMembers,
  withDefaults,
} from 'inversify-companion';
import { descriptorOf, withContainer } from 'inversify-companion/statics';
import { fake, withFakes } from 'inversify-companion/testing';
import { describe, expect, test, vi } from 'vitest';
import { isCollected } from '../memory.fixture.js';
import { thrown, unchecked } from '../zoo.fixture.js';

interface Funded extends Contract {
  readonly fee: number;
  readonly create: (cents: number) => this['T'];
}
const Wallets = family<Funded>('wallets');
class Wallet {
  static readonly fee: number = 3;
  constructor(
    @inject('user') readonly user: string,
    @inject('bank') readonly bank: string,
    readonly cents: number,
  ) {}
}
const wallets = Wallets.with({
  wallet: [...injected(Wallet, { resolveIn: 'caller' }), { aliases: ['purse'] }],
});

function requestOf(parent: Container, user: string) {
  const request = new Container({ parent });
  request.bind('user').toConstantValue(user);
  return request;
}
function served(app = new Container()) {
  app.bind('bank').toConstantValue('Acme');
  bindDescriptors(app, wallets);
  return { app, ann: requestOf(app, 'Ann'), bob: requestOf(app, 'Bob') };
}
const createIn = (container: Container) => container.get(Wallets.registry).of(Wallet).create(1);

describe.each([true, false])('jitless: %s', (jitless) => {
  test("every way to the descriptor gives the asker's services, and one descriptor", () => {
    const { app } = served(new Container({ jitless }));
    app.bind('user').toConstantValue('system');
    app.bind('alias').toService(Wallets.of(Wallet));
    const request = new Container({ parent: app, jitless });
    request.bind('user').toConstantValue('Ann');
    const withSet = requestOf(app, 'Bob');
    bindDescriptors(withSet, Wallets.with({}));
    const sample = new Wallet('', '', 0);

    for (const [container, user] of [
      [request, 'Ann'],
      [app, 'system'],
      [withSet, 'Bob'],
    ] as const) {
      const registry = container.get(Wallets.registry);
      const descriptor = container.get(Wallets.of(Wallet));
      const others = [
        container.get('alias'),
        registry.of(Wallet),
        registry.ofInstance(sample),
        registry.nearest(sample),
        registry.named('purse'),
        registry.find(({ fee }) => fee === 3),
        registry.entries()[0]?.descriptor,
        withContainer(container, () => descriptorOf(Wallets, Wallet)),
      ];
      expect(others.filter((other) => other !== descriptor)).toEqual([]);
      expect([1, 2].map(descriptor.create)).toEqual(
        [1, 2].map((cents) => new Wallet(user, 'Acme', cents)),
      );
    }
  });
});

test('requests that are under way at once never share a service', async () => {
  const { app } = served();
  const users = Array.from({ length: 20 }, (_, at) => `user ${at}`);
  const seen = users.map(async (user) => {
    const { create } = requestOf(app, user).get(Wallets.registry).of(Wallet);
    await tick();
    return create(1).user;
  });
  expect(await Promise.all(seen)).toEqual(users);
});

test("it follows a request's later bindings", () => {
  const { app, ann } = served();
  const { create } = ann.get(Wallets.of(Wallet));
  const banks = [create(1).bank];
  ann.snapshot();
  ann.bind('bank').toConstantValue('Own');
  banks.push(create(1).bank);
  ann.restore();
  app.rebind('bank').toConstantValue('New');
  expect([...banks, create(1).bank]).toEqual(['Acme', 'Own', 'New']);
});

test('each create is one Inversify request of its own', () => {
  class Pair {
    @inject('id') readonly second!: object;
    @inject('absent') @optional() readonly kept: string = 'default';
    constructor(@inject('id') readonly first: object) {}
  }
  const app = new Container();
  app
    .bind('id')
    .toDynamicValue(() => ({}))
    .inRequestScope();
  const Pairs = family('pairs');
  bindDescriptors(app, Pairs.with({ pair: injected(Pair, { resolveIn: 'caller' }) }));
  const { create } = new Container({ parent: app }).get<{ create: () => Pair }>(
    unchecked(Pairs.of(Pair)),
  );
  const [one, other] = [create(), create()];
  expect([one.first === one.second, one.first === other.first, one.kept]).toEqual([
    true,
    false,
    'default',
  ]);
});

describe('a constraint sees the class as the parent', () => {
  function constrained() {
    const { app, ann } = served();
    app.rebind('bank').toConstantValue('for wallets').whenParentIs(Wallet);
    app.bind('bank').toConstantValue('for others').whenNoParentIs(Wallet);
    ann.rebind('user').toConstantValue('Ann').whenParentIs(Wallet);
    return ann;
  }
  const wallet = new Wallet('Ann', 'for wallets', 1);

  test('with no name or tag', () => {
    const { app, ann } = served();
    app
      .rebind('bank')
      .toConstantValue('Bare')
      .whenParent(({ name, tags }) => name === undefined && !tags.size);
    expect(createIn(ann).bank).toBe('Bare');
  });

  test('in the owner and in the request', () => {
    expect(createIn(constrained())).toEqual(wallet);
  });

  test.each(['before', 'after'])(
    'if the request binds the class itself, %s the first create',
    (when) => {
      const ann = constrained();
      if (when === 'after') createIn(ann);
      const current = vi.fn(() => createIn(ann));
      ann.bind(Wallet).toDynamicValue(current);
      expect([createIn(ann), createIn(ann), current.mock.calls.length]).toEqual([
        wallet,
        wallet,
        0,
      ]);
      expect(ann.get(Wallet)).toEqual(wallet);
    },
  );
});

test("a request gets its tenant's override, and a transient generic gets the request", () => {
  class Till<W> {
    constructor(readonly descriptor: DescriptorOf<Funded, W>) {}
  }
  class GoldWallet extends Wallet {
    static override readonly fee = 0;
  }
  const { app, ann } = served();
  const tillOf = openGeneric(Wallets, Till, []);
  bindGeneric(app, tillOf, { scope: 'Transient' });
  const tenant = new Container({ parent: app });
  bindDescriptors(
    tenant,
    Wallets.with({ wallet: injected(GoldWallet, { as: Wallet, resolveIn: 'caller' }) }),
  );
  const made = [ann, requestOf(tenant, 'Cy')].map((request) =>
    request.get(tillOf(Wallet)).descriptor.create(1),
  );
  expect(made).toStrictEqual([new Wallet('Ann', 'Acme', 1), new GoldWallet('Cy', 'Acme', 1)]);
});

test("a fake of a static leaves create with the request's services, also inside another fake", () => {
  const { app, ann, bob } = served();
  const seen = () =>
    [ann, bob].map((each) => [each.get(Wallets.of(Wallet)).fee, createIn(each).user].join());
  const before = seen();
  withFakes(app, [fake(Wallets, Wallet, { fee: 0 })], () => {
    expect(seen()).toEqual(['0,Ann', '0,Bob']);
    expect(ann.get(Wallets.of(Wallet))).toBe(ann.get(Wallets.registry).of(Wallet));
    expect(withFakes(app, [fake(Wallets, Wallet, { fee: 1 })], seen)).toEqual(['1,Ann', '1,Bob']);
    const create = () => new Wallet('Fake', '', 0);
    expect(withFakes(ann, [fake(Wallets, Wallet, { create })], seen)).toEqual(['0,Fake', '0,Bob']);
  });
  expect([before, seen()]).toEqual([before, ['3,Ann', '3,Bob']]);
});

test('each container runs the onActivation handlers that it sees, once, with its context', () => {
  const { app, ann, bob } = served();
  const handler = vi.fn((_: unknown, given: DescriptorOf<Funded, Wallet>) => ({
    ...given,
    fee: given.fee * 10,
  }));
  app.onActivation(Wallets.of(Wallet), handler);
  ann.onActivation(Wallets.of(Wallet), (context, given) => ({
    ...given,
    user: context.get('user'),
  }));
  const descriptors = [ann, bob, app, ann, bob].map((each) => each.get(Wallets.of(Wallet)));
  expect(descriptors.slice(0, 3)).toMatchObject([
    { fee: 30, user: 'Ann' },
    { fee: 30 },
    { fee: 30 },
  ]);
  expect([
    handler.mock.calls.length,
    'user' in bob.get(Wallets.of(Wallet)),
    createIn(bob).user,
  ]).toEqual([3, false, 'Bob']);
});

test("a handler may use a request's service, and what it assigns stays with that request", () => {
  const { app, ann, bob } = served();
  app.onActivation(Wallets.of(Wallet), (context, given) =>
    Object.assign(given, { fee: given.fee + context.get<string>('user').length }),
  );
  const cy = requestOf(app, 'Cy');
  expect([...[ann, bob, cy].map((each) => each.get(Wallets.of(Wallet)).fee), Wallet.fee]).toEqual([
    6, 6, 5, 3,
  ]);
});

test('a restore forgets a handler, also in a request that has met it', () => {
  const { app, ann } = served();
  app.get(Wallets.of(Wallet));
  app.snapshot();
  app.onActivation(Wallets.of(Wallet), (_, given) => ({ ...given, fee: 9 }));
  const fees = [ann.get(Wallets.of(Wallet)).fee];
  app.restore();
  expect([...fees, ann.get(Wallets.of(Wallet)).fee]).toEqual([9, 3]);
});

test('an async handler needs a start of the request', async () => {
  const { app, ann } = served();
  app.onActivation(Wallets.of(Wallet), (_, given) => tick({ ...given, fee: 0 }));
  await start(app);
  expect(thrown(() => createIn(ann)).code).toBe('NOT_STARTED');
  await start(ann);
  expect([ann.get(Wallets.of(Wallet)).fee, createIn(ann).user]).toEqual([0, 'Ann']);
});

test('it comes and goes with a module, is watched, and is built anew after stop', async () => {
  const app = new Container();
  app.bind('bank').toConstantValue('Acme');
  enableModules(app);
  const ann = requestOf(app, 'Ann');
  const watcher = vi.fn();
  watchMembers(ann, Wallets, watcher);
  const plugin = new ContainerModule((options) => void bindDescriptors(options, wallets));
  app.load(plugin);
  const kept = ann.get(Wallets.of(Wallet));
  await stop(app);
  expect(ann.get(Wallets.of(Wallet))).not.toBe(kept);
  await app.unloadAsync(plugin);
  await tick();
  expect([
    thrown(() => createIn(ann)).code,
    kept.create(1).user,
    watcher.mock.calls.length,
  ]).toEqual(['NO_DESCRIPTOR', 'Ann', 2]);
});

test('nothing of a dropped request is kept, nor of an unbound class', async () => {
  const { app, ann } = served();
  const request = () => {
    const [container, user] = [new Container({ parent: app }), {}];
    container.bind('user').toConstantValue(user);
    return [container, user, createIn(container), container.get(Wallets.of(Wallet))].map(
      (each) => new WeakRef(each),
    );
  };
  const member = async () => {
    class Pouch extends Wallet {}
    const set = Wallets.with({ pouch: injected(Pouch, { resolveIn: 'caller' }) });
    bindDescriptors(app, set);
    ann.get(Wallets.of(Pouch)).create(1);
    await unbindDescriptors(app, set);
    return new WeakRef(Pouch);
  };
  for (const reference of [...request(), await member()])
    expect(await isCollected(reference)).toBe(true);
  expect(createIn(ann).user).toBe('Ann');
});

describe('errors', () => {
  test('a missing service has its path, and one that the request binds is not blamed', () => {
    const { app, ann } = served();
    expect(thrown(() => createIn(app))).toMatchObject({
      code: 'MISSING_DEPENDENCY',
      path: ['wallets.wallet', 'user'],
      message: expect.stringContaining("from the request's container") as unknown,
    });
    app.rebind('bank').toResolvedValue(String, ['url']);
    expect(thrown(() => createIn(ann)).path).toEqual(['wallets.wallet', 'bank', 'url']);
    const cause = new Error('Closed');
    ann.bind('bank').toDynamicValue(() => {
      throw cause;
    });
    expect(thrown(() => createIn(ann))).toMatchObject({
      code: 'BUILD_FAILED',
      member: 'wallets.wallet',
      cause,
    });
  });

  test("the path follows the request's own bindings, and finding it builds nothing", () => {
    const { app } = served();
    const request = new Container({ parent: app });
    const open = vi.fn();
    request.bind('user').toDynamicValue(open).whenParentIs(Wallet);
    app.rebind('bank').toResolvedValue(String, ['unused']);
    request.bind('bank').toResolvedValue(String, ['url']);
    expect([thrown(() => createIn(request)).path, open.mock.calls]).toEqual([
      ['wallets.wallet', 'bank', 'url'],
      [],
    ]);
  });

  test('an async service is named, and leaves no unhandled rejection', async () => {
    const { ann } = served();
    ann.bind('bank').toDynamicValue(() => Promise.reject(new Error('Closed')));
    expect(thrown(() => createIn(ann))).toMatchObject({
      code: 'NOT_STARTED',
      message: expect.stringMatching(/service bank .*async: true/) as unknown,
    });
    await tick();
  });

  test('withDefaults cannot compute such a member', () => {
    const set = withDefaults(Wallets, { wallet: Wallet }, () =>
      unchecked(injected(Wallet, { resolveIn: 'caller' })[1]),
    );
    expect(thrown(() => bindDescriptors(new Container(), set).of(Wallet)).code).toBe(
      'INVALID_ARGUMENT',
    );
  });
});

describe('start and verify', () => {
  test('build the singletons in reach, with their real parents, and nothing else', async () => {
    class Ledger {
      constructor(
        @inject('user') readonly user: string,
        @inject('pool') @named('main') readonly pool: string,
      ) {}
    }
    const { app, ann } = served();
    const transient = vi.fn();
    app
      .rebind('bank')
      .toResolvedValue(({ pool }: Ledger) => pool, [
        Ledger,
        'transient',
        Wallets.registry,
      ] as never);
    app.bind(Ledger).toSelf();
    app.bind('transient').toDynamicValue(transient);
    app
      .bind('pool')
      .toResolvedValue((url: string) => tick(url), ['url'])
      .inSingletonScope()
      .whenNamed('main');
    app.bind('url').toConstantValue('wallets').whenAnyAncestorIs(Wallet);
    app.bind('url').toConstantValue('others').whenNoAncestorIs(Wallet);
    await start(app);
    expect([await verify(app), transient.mock.calls.length, createIn(ann).bank]).toEqual([
      [],
      0,
      'wallets',
    ]);
  });

  test("a tenant's own singleton too, and a failure is reported", async () => {
    const { app } = served();
    const tenant = new Container({ parent: app });
    tenant
      .bind('bank')
      .toDynamicValue(() => tick('Own'))
      .inSingletonScope();
    await start(tenant);
    expect(createIn(requestOf(tenant, 'Cy')).bank).toBe('Own');
    app
      .rebind('bank')
      .toDynamicValue(() => Promise.reject(new Error('Closed')))
      .inSingletonScope();
    expect(await verify(app)).toMatchObject([{ code: 'BUILD_FAILED', member: 'wallets.wallet' }]);
  });

  test("a singleton that needs a request's service is not built with it", async () => {
    const { app, ann, bob } = served();
    app.rebind('bank').toResolvedValue(String, ['user']).inSingletonScope();
    await start(ann);
    expect(createIn(bob).bank).toBe('Bob');
  });

  test('with all, its services are checked in the container that is given', async () => {
    const { app, ann } = served();
    bindDescriptors(
      app,
      family('others').with({ date: [Date, provide([], () => ({ type: Date }))] }),
    );
    expect(await verify(ann, { all: true })).toEqual([]);
    expect(await verify(app, { all: true })).toMatchObject([{ path: ['wallets.wallet', 'user'] }]);
  });
});

test("a write to a request's descriptor never reaches the class", () => {
  const { ann, bob } = served();
  Reflect.set(ann.get(Wallets.of(Wallet)), 'fee', 0);
  Reflect.set(Object.seal(bob.get(Wallets.of(Wallet))), 'fee', 1);
  expect([ann.get(Wallets.of(Wallet)).fee, Wallet.fee]).toEqual([0, 3]);
});
