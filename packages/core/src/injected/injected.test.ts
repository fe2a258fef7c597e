import { setImmediate as tick } from 'node:timers/promises';
import {
  Container,
  ContainerModule,
  decorate,
  inject,
  injectable,
  injectFromBase,
  multiInject,
  named,
  optional,
  postConstruct,
  preDestroy,
  tagged,
  unmanaged,
  type ServiceIdentifier,
} from 'inversify';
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
  type Registry,
  start,
  stop,
  unbindDescriptors,
  verify,
  watchMembers,
} from 'inversify-companion';
import { fake, withFakes } from 'inversify-companion/testing';
import { describe, expect, test, vi } from 'vitest';
import { isCollected } from '../memory.fixture.js';
import { rejected, thrown, unchecked } from '../zoo.fixture.js';

class Clock {
  readonly zone = 'UTC';
}
class Bank {
  constructor(readonly name = 'Acme') {}
}
interface Payable extends Contract {
  readonly create: (cents: number) => this['T'];
}
const Payments = family<Payable>('payments');

class Card {
  static readonly fee = 3;
  constructor(
    readonly clock: Clock,
    readonly bank: Bank,
    readonly cents: number,
  ) {}
}
class Wire {
  constructor(
    readonly cents: number,
    @inject(Bank) readonly bank: Bank,
  ) {}
}
const both = Payments.with({ card: injected(Card, [Clock, Bank]), wire: injected(Wire) });

function shop(container = new Container()) {
  container.bind(Clock).toSelf().inTransientScope();
  container.bind(Bank).toConstantValue(new Bank());
  return { container, payments: bindDescriptors(container, both) };
}

/** The `create` of a class with decorators, as plain JavaScript would call it. */
function createOf<T>(type: new (...args: never) => T, container = shop().container) {
  const registry = bindDescriptors(
    container,
    family('things').with({ it: unchecked(injected(type)) }),
  );
  const open = container.get((registry as Registry).family.registry);
  return Reflect.get(open.of(type), 'create') as (...args: unknown[]) => T;
}

describe('creating', () => {
  test.each([true, false])('joins arguments and services (jitless: %s)', (jitless) => {
    const { payments } = shop(new Container({ jitless }));
    for (const cents of [1, 2, 3]) {
      expect(payments.of(Card).create(cents)).toStrictEqual(
        new Card(new Clock(), new Bank(), cents),
      );
      expect(payments.of(Wire).create(cents)).toStrictEqual(new Wire(cents, new Bank()));
    }
    expect([5, 6].map(payments.of(Card).create).map(({ cents }) => cents)).toEqual([5, 6]);
  });

  test('each instance gets its own transient service, and a static needs none', () => {
    const container = new Container();
    const clock = vi.fn(() => new Clock());
    container.bind(Clock).toDynamicValue(clock);
    const cards = bindDescriptors(container, both).of(Card);
    expect([cards.fee, { ...cards }.fee, clock.mock.calls.length]).toEqual([3, 3, 0]);
    container.bind(Bank).toSelf();
    expect(cards.create(1).clock).not.toBe(cards.create(1).clock);
  });

  test.each([{}, { async: true }, { resolveIn: 'caller' }] as const)(
    'Inversify plans its transient services once, however often it is called, with %j',
    async (options) => {
      const app = new Container();
      let plans = 0;
      // A constraint on the parent keeps Inversify from sharing this part between plans.
      app
        .bind(Bank)
        .toSelf()
        .when((request) => ++plans > 0 && request.getAncestor() !== undefined);
      const Wires = family('wires');
      bindDescriptors(app, Wires.with({ wire: unchecked(injected(Wire, options)) }));
      const create = Reflect.get(new Container({ parent: app }).get(Wires.of(Wire)), 'create') as (
        cents: number,
      ) => unknown;
      const plansAfter = async (calls: number) => {
        for (let cents = 0; cents < calls; cents++) await create(cents);
        return plans;
      };
      const first = await plansAfter(2);
      expect([first > 0, await plansAfter(50)]).toEqual([true, first]);
    },
  );

  test('one call is one Inversify request', () => {
    class Pair {
      @inject(Clock) readonly second!: Clock;
      constructor(@inject(Clock) readonly first: Clock) {}
    }
    const container = new Container();
    container.bind(Clock).toSelf().inRequestScope();
    const create = createOf(Pair, container);
    const pairs = [create(), create(), create()];
    expect(pairs.map(({ first, second }) => first === second)).toEqual([true, true, true]);
    expect(new Set(pairs.map(({ first }) => first)).size).toBe(3);
  });

  test("@inject's relatives work at any position, and are inherited", () => {
    abstract class Base {
      @inject(Clock) readonly clock!: Clock;
      @inject('absent') @optional() readonly kept: string = 'default';
      readonly seen: unknown[];
      constructor(
        @unmanaged() first: string,
        @inject('a') @named('x') byName: string,
        @unmanaged() second: string,
        @inject('a') @tagged('k', 1) byTag: string,
        @inject('absent') @optional() absent: undefined,
        @multiInject('many') many: number[],
        ...rest: string[]
      ) {
        this.seen = [first, byName, second, byTag, absent, many, ...rest];
      }
      @postConstruct() setUp() {
        this.seen.push(this.clock.zone, this.kept);
      }
    }
    class Heir extends Base {}
    @injectFromBase()
    class Copier extends Base {}
    const { container } = shop();
    container.bind('a').toConstantValue('named').whenNamed('x');
    container.bind('a').toConstantValue('tagged').whenTagged('k', 1);
    for (const value of [1, 2]) container.bind('many').toConstantValue(value);
    for (const create of [createOf(Heir, container), createOf(Copier, container)]) {
      create('', '');
      expect(create('1st', '2nd', '3rd').seen).toEqual([
        '1st',
        'named',
        '2nd',
        'tagged',
        undefined,
        [1, 2],
        '3rd',
        'UTC',
        'default',
      ]);
      expect(create('', '').seen[5]).not.toBe(create('', '').seen[5]);
      expect(thrown(() => create('1st')).message).toContain('parameter 3');
    }
  });

  test('a list takes the place of marked parameters, and properties are still injected', () => {
    class Mixed {
      @inject(Clock) readonly clock!: Clock;
      constructor(@inject('unused') readonly bank: Bank) {}
    }
    const set = family('mixed').with({ mixed: injected(Mixed, [Bank]) });
    expect(bindDescriptors(shop().container, set).of(Mixed).create()).toEqual({
      bank: new Bank(),
      clock: new Clock(),
    });
  });

  test('a type that emitDecoratorMetadata wrote does not make a parameter a service', () => {
    class Timed extends Wire {
      constructor(
        readonly clock: Clock,
        @inject(Bank) bank: Bank,
      ) {
        super(0, bank);
      }
    }
    Reflect.defineMetadata('design:paramtypes', [Clock, Bank], Timed);
    decorate(injectable(), Timed);
    const clock = new Clock();
    expect(createOf(Timed)(clock).clock).toBe(clock);
  });

  test('a constraint sees the class as the parent, whatever else is bound under it', () => {
    const container = new Container();
    container
      .bind(Bank)
      .toDynamicValue(() => new Bank('for wires'))
      .whenParentIs(Wire);
    const create = createOf(Wire, container);
    const name = () => create(1).bank.name;
    expect([name(), name(), container.isBound(Wire)]).toEqual(['for wires', 'for wires', false]);
    const mine = new Wire(0, new Bank());
    container.bind(Wire).toConstantValue(mine);
    expect([name(), name(), container.get(Wire)]).toEqual(['for wires', 'for wires', mine]);
  });

  test('a class may inject its own descriptor, its registry, or an instance of itself', async () => {
    const Nodes = family<Payable>('nodes');
    class Node {
      readonly child: Node | undefined;
      constructor(
        nodes: DescriptorOf<Payable, Node>,
        readonly registry: Registry<Payable>,
        readonly root: Node | undefined,
        depth: number,
      ) {
        this.child = depth ? nodes.create(depth - 1) : undefined;
      }
    }
    const parent = new Container();
    parent.bind(Node).toConstantValue(unchecked('root'));
    const container = new Container({ parent });
    const set = Nodes.with({ node: injected(Node, [Nodes.of(Node), Nodes.registry, Node]) });
    const nodes = bindDescriptors(container, set);
    expect(await verify(container)).toEqual([]);
    expect(nodes.of(Node).create(2).child?.child).toMatchObject({ child: undefined, root: 'root' });
  });

  test('a service may call create, also during the first one', () => {
    class Branch {
      constructor(
        @inject(Clock) readonly clock: Clock,
        @inject('child') readonly child: Branch | null,
      ) {}
    }
    const { container } = shop();
    let calls = 0;
    container.bind('child').toDynamicValue(() => (calls++ % 2 ? null : create()));
    const create = createOf(Branch, container);
    const tree = new Branch(new Clock(), new Branch(new Clock(), null));
    expect([create(), create(), create()]).toEqual([tree, tree, tree]);
  });

  test.each(['own', 'parent'])("a service gets the %s container's binding of the class", (at) => {
    class User {
      constructor(
        @inject('audit') readonly audit: unknown,
        @inject('log') readonly log: string,
        @inject(User) readonly creator: unknown,
      ) {}
    }
    const parent = new Container();
    const container = new Container({ parent });
    (at === 'own' ? container : parent).bind<unknown>(User).toConstantValue('current');
    parent.bind('audit').toResolvedValue((user: unknown) => [user], [User]);
    parent.bind('log').toConstantValue('for users').whenParentIs(User);
    const create = createOf(User, container);
    const user = new User(['current'], 'for users', 'current');
    expect([create(), create(), create()]).toEqual([user, user, user]);
  });

  test('a static create gives way, and an instance may have a then', () => {
    class Query {
      static create = () => 'static';
      then = vi.fn();
    }
    const query = createOf(Query)();
    expect([query instanceof Query, query.then.mock.calls, Query.create()]).toEqual([
      true,
      [],
      'static',
    ]);
  });

  test('it follows the bindings of its services', async () => {
    const { container, payments } = shop();
    const { create } = payments.of(Wire);
    const names = [create(1).bank.name];
    container.snapshot();
    container.rebind(Bank).toConstantValue(new Bank('rebound'));
    names.push(create(1).bank.name);
    container.unbind(Bank);
    names.push(thrown(() => create(1)).code);
    container.bind(Bank).toDynamicValue(() => new Bank(`made ${names.length}`));
    names.push(create(1).bank.name);
    names.push(create(1).bank.name);
    container.restore();
    names.push(create(1).bank.name);
    await stop(container);
    names.push(create(1).bank.name);
    expect(names).toEqual([
      'Acme',
      'rebound',
      'MISSING_DEPENDENCY',
      'made 3',
      'made 4',
      'Acme',
      'Acme',
    ]);
  });

  test('the instance is neither kept nor disposed of', async () => {
    const ended = vi.fn();
    class Job {
      constructor(@inject(Clock) readonly clock: Clock) {}
      @preDestroy() end() {
        ended();
      }
      [Symbol.dispose] = ended;
    }
    const { container } = shop();
    const create = createOf(Job, container);
    const weakly = (job: Job) => [new WeakRef(job), new WeakRef(job.clock)];
    const made = [1, 2].flatMap(() => weakly(create()));
    for (const each of made) expect(await isCollected(each)).toBe(true);
    await stop(container);
    expect(ended).not.toHaveBeenCalled();
  });
});

describe('errors', () => {
  test('a parameter that nothing fills is named, unless it has a default', () => {
    class Forgetful {
      constructor(
        readonly cents: number,
        readonly bank: Bank,
        readonly note = 'none',
      ) {}
    }
    const create = createOf(Forgetful);
    expect(thrown(() => create(1))).toMatchObject({
      code: 'NOT_INJECTABLE',
      member: 'things.it',
      message: expect.stringMatching(/things\.it.*parameter 2 of Forgetful.*@inject/) as unknown,
    });
    expect(create(1, undefined).note).toBe('none');
  });

  test('an optional parameter may be left out if it has @optional(), or the services are listed', () => {
    class Cheque {
      constructor(
        @inject(Bank) readonly bank: Bank,
        readonly cents: number,
        @optional() readonly note?: string,
      ) {}
    }
    const create = createOf(Cheque);
    expect([create(1), create(1, 'Rent').note]).toEqual([new Cheque(new Bank(), 1), 'Rent']);
    expect(thrown(create).message).toMatch(/parameter 2 of Cheque.*@optional\(\)/);
    class Listed {
      constructor(
        readonly bank: Bank,
        readonly note?: string,
      ) {}
    }
    const listed = bindDescriptors(
      shop().container,
      family('listed').with({ it: injected(Listed, [Bank]) }),
    );
    expect(listed.of(Listed).create()).toEqual(new Listed(new Bank()));
  });

  test('a missing service has its path, at create and beforehand', async () => {
    const container = new Container();
    container.bind(Clock).toSelf();
    container.bind(Bank).toResolvedValue((url: string) => new Bank(url), ['url']);
    const payments = bindDescriptors(container, both);
    const problem = {
      code: 'MISSING_DEPENDENCY',
      member: 'payments.card',
      path: ['payments.card', 'Bank', 'url'],
    };
    expect(thrown(() => payments.of(Card).create(1))).toMatchObject(problem);
    expect(await verify(container)).toMatchObject([problem]);
    expect((await rejected(start(container))).problems).toMatchObject([problem]);
    container.bind('url').toConstantValue('late');
    expect(payments.of(Card).create(1).bank.name).toBe('late');
  });

  test("a service's failure names the member, and the constructor's is left as it is", async () => {
    const cause = new RangeError('No');
    class Fussy {
      constructor() {
        throw cause;
      }
    }
    expect(createOf(Fussy)).toThrow(cause);
    const container = new Container();
    container.bind<unknown>(Bank).to(Fussy);
    const create = createOf(Wire, container);
    const problem = { code: 'BUILD_FAILED', member: 'things.it', cause };
    expect([thrown(() => create(1)), ...(await verify(container))]).toMatchObject([
      problem,
      problem,
    ]);
  });

  test.each([true, false])(
    'an async service is ready after start (jitless: %s)',
    async (jitless) => {
      const container = new Container({ jitless });
      container
        .bind(Bank)
        .toDynamicValue(() => tick(new Bank('slow')))
        .inSingletonScope();
      const create = createOf(Wire, container);
      expect(thrown(() => create(1))).toMatchObject({
        code: 'NOT_STARTED',
        member: 'things.it',
        message: expect.stringContaining('service Bank') as unknown,
      });
      await start(container);
      expect(create(1).bank.name).toBe('slow');
    },
  );

  test('an async service that fails leaves no unhandled rejection', async () => {
    const container = new Container();
    container.bind(Bank).toDynamicValue(() => Promise.reject(new Error('Closed')));
    const create = createOf(Wire, container);
    expect([1, 2].map((cents) => thrown(() => create(cents)).code)).toEqual([
      'NOT_STARTED',
      'NOT_STARTED',
    ]);
    expect(await verify(container)).toMatchObject([{ code: 'BUILD_FAILED', member: 'things.it' }]);
    await tick();
  });

  test('that holds too for one that replaces a service that was ready', async () => {
    const { container, payments } = shop();
    [1, 2].forEach(payments.of(Card).create);
    container.rebind(Bank).toDynamicValue(() => Promise.reject(new Error('Closed')));
    expect(thrown(() => payments.of(Card).create(1)).message).toContain('its service Bank is');
    await tick();
  });

  test('an async @postConstruct is refused', async () => {
    class Slow {
      @postConstruct() open() {
        return Promise.reject(new Error('Unheard'));
      }
    }
    expect(thrown(createOf(Slow))).toMatchObject({
      code: 'NOT_INJECTABLE',
      message: expect.stringMatching(/things\.it.*open\(\) is async/) as unknown,
    });
    await tick();
  });

  test('bad arguments are refused at once', () => {
    expect(thrown(() => injected(unchecked(undefined))).code).toBe('UNDEFINED_CLASS');
    expect(thrown(() => injected(Card, unchecked(Clock))).code).toBe('INVALID_ARGUMENT');
    expect(thrown(() => injected(Card, unchecked([Clock, undefined]))).code).toBe(
      'UNDEFINED_CLASS',
    );
  });
});

describe('as a member', () => {
  test('verify resolves the services once, creates nothing, and finds create defined', async () => {
    const [made, resolved] = [vi.fn(), vi.fn()];
    class Counted {
      constructor(@inject('service') service: unknown) {
        made(service);
      }
    }
    const container = new Container();
    container.bind('service').toDynamicValue(resolved);
    const counted = injected(Counted);
    for (const label of ['one', 'other'])
      bindDescriptors(container, family(label, { mustOverride: ['create'] }).with({ counted }));
    expect([await verify(container), resolved.mock.calls.length, made.mock.calls]).toEqual([
      [],
      1,
      [],
    ]);
  });

  test("a child gets the owner's services, unless it binds the set again", () => {
    const { container: parent } = shop();
    const [request, tenant] = [new Container({ parent }), new Container({ parent })];
    for (const child of [request, tenant]) child.bind(Bank).toConstantValue(new Bank('own'));
    bindDescriptors(tenant, both);
    const names = [request, tenant, parent].map(
      (each) => each.get(Payments.of(Wire)).create(1).bank.name,
    );
    expect(names).toEqual(['Acme', 'own', 'Acme']);
  });

  test('it has aliases, comes and goes with a module, and is watched', async () => {
    const container = new Container();
    container.bind(Bank).toSelf();
    enableModules(container);
    const watcher = vi.fn();
    watchMembers(container, Payments, watcher);
    const set = Payments.with({ wire: [...injected(Wire), { aliases: ['transfer'] }] });
    const plugin = new ContainerModule((options) => void bindDescriptors(options, set));
    container.load(plugin);
    const payments = container.get(Payments.registry);
    expect(payments.named('transfer').create(1)).toBeInstanceOf(Wire);
    await tick();
    await container.unloadAsync(plugin);
    await tick();
    expect([payments.has(Wire), watcher.mock.calls.length]).toEqual([false, 2]);
  });

  test('it can be faked, and gets a fake of a descriptor that it injects', () => {
    const { container, payments } = shop();
    class Refund {
      constructor(@inject(Payments.of(Wire)) readonly wires: DescriptorOf<Payable, Wire>) {}
    }
    const create = createOf(Refund, container);
    const cents = () => [payments.of(Wire).create(1).cents, create().wires.create(1).cents];
    const free = fake(Payments, Wire, { create: () => new Wire(0, new Bank()) });
    expect([cents(), withFakes(container, [free], cents), cents()]).toEqual([
      [1, 1],
      [0, 0],
      [1, 1],
    ]);
  });

  test('it gets a descriptor that was built anew after stop', async () => {
    const container = new Container();
    const Banks = family('banks');
    bindDescriptors(container, Banks.with({ bank: [Bank, provide([], () => ({ type: Bank }))] }));
    class Teller {
      constructor(@inject(Banks.of(Bank)) readonly banks: object) {}
    }
    const create = createOf(Teller, container);
    const before = create().banks;
    await stop(container);
    expect(create().banks).not.toBe(before);
  });

  test('an open generic creates through it', () => {
    class Till<P> {
      constructor(readonly descriptor: DescriptorOf<Payable, P>) {}
    }
    const { container } = shop();
    const tillOf = openGeneric(Payments, Till, []);
    bindGeneric(container, tillOf);
    expect(container.get(tillOf(Card)).descriptor.create(7).cents).toBe(7);
  });

  test('unbinding frees the class', async () => {
    const { container } = shop();
    const once = async () => {
      class Cheque extends Wire {}
      const set = Payments.with({ cheque: injected(Cheque) });
      bindDescriptors(container, set).of(Cheque).create(1);
      await unbindDescriptors(container, set);
      return new WeakRef(Cheque);
    };
    expect(await isCollected(await once())).toBe(true);
    expect(container.get(Payments.registry).entries()).toHaveLength(2);
  });
});

test('a descriptor that injects a factory is told how to bind one', async () => {
  class Note {}
  const [Notes, Factories] = [family('notes'), family('factories')];
  const messageFor = async (needed: ServiceIdentifier) => {
    const container = new Container();
    const source = provide([needed], () => ({ type: Note }));
    bindDescriptors(container, Notes.with({ note: [Note, source] }));
    return (await verify(container))[0]?.message;
  };
  expect(await messageFor(Notes.of(Note))).toContain('list injected(Class) in a second family');
  expect(await messageFor(Factories.of(Note))).toContain('call bindDescriptors()');
  expect(await messageFor(Factories.registry)).toContain('call bindDescriptors()');
  expect(await messageFor(Symbol('registry'))).not.toContain('bindDescriptors');
});
