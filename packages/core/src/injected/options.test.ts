import { setImmediate as tick } from 'node:timers/promises';
import { Container, inject, optional, postConstruct } from 'inversify';
import { bindDescriptors, type Contract, family, injected, verify } from 'inversify-companion';
import { describe, expect, test } from 'vitest';
import { rejected, thrown, unchecked } from '../zoo.fixture.js';

interface Connecting extends Contract {
  readonly create: (name: string) => Promise<this['T']>;
}
const Clients = family<Connecting>('clients');

class Base {
  readonly log: string[] = [];
  @inject('token') readonly token!: string;
  @inject('absent') @optional() readonly kept: string = 'default';
  @postConstruct() async open() {
    await tick();
    this.log.push(`open with ${this.token}`);
  }
}
class Client extends Base {
  constructor(
    @inject('pool') readonly pool: string,
    readonly name: string,
  ) {
    super();
    if (!name) throw new RangeError('No name');
  }
  @postConstruct() async greet() {
    this.log.push('greet');
    await tick();
    if (this.name === 'rude') throw new RangeError('Rude');
  }
}

describe.each([
  ['decorators', Clients.with({ client: injected(Client, { async: true }) })],
  ['a list', Clients.with({ client: injected(Client, ['pool'], { async: true }) })],
  ['a caller', Clients.with({ client: injected(Client, { async: true, resolveIn: 'caller' }) })],
])('async, with %s', (_, set) => {
  function connected() {
    const container = new Container();
    let tokens = 0;
    container
      .bind('pool')
      .toDynamicValue(() => tick('pool'))
      .inSingletonScope();
    container.bind('token').toDynamicValue(() => tick(`token ${++tokens}`));
    return { container, create: bindDescriptors(container, set).of(Client).create };
  }

  test('waits for services of any scope, and then for each @postConstruct in turn', async () => {
    const { create } = connected();
    expect(await Promise.all([create('a'), create('b')])).toMatchObject([
      { pool: 'pool', name: 'a', kept: 'default', log: ['open with token 1', 'greet'] },
      { pool: 'pool', name: 'b', kept: 'default', log: ['open with token 2', 'greet'] },
    ]);
  });

  test('every failure is a rejection', async () => {
    const { container, create } = connected();
    await expect(create('')).rejects.toEqual(new RangeError('No name'));
    await expect(create('rude')).rejects.toEqual(new RangeError('Rude'));
    const cause = new Error('Expired');
    container.rebind('token').toDynamicValue(() => Promise.reject(cause));
    expect(await rejected(create('a'))).toMatchObject({
      code: 'BUILD_FAILED',
      member: 'clients.client',
      cause,
    });
    container.unbind('pool');
    expect(await rejected(create('a'))).toMatchObject({
      code: 'MISSING_DEPENDENCY',
      path: ['clients.client', 'pool'],
    });
  });
});

test("async alone keeps the owner's services, and gives a promise though nothing is async", async () => {
  class Note {
    constructor(@inject('user') readonly user: string) {}
  }
  const app = new Container();
  app.bind('user').toConstantValue('system');
  const Notes = family<Connecting>('notes');
  bindDescriptors(app, Notes.with({ note: injected(Note, ['user'], { async: true }) }));
  const request = new Container({ parent: app });
  request.bind('user').toConstantValue('Ann');
  await expect(request.get(Notes.of(Note)).create('')).resolves.toEqual({ user: 'system' });
});

test('what is async without the option names it', () => {
  const container = new Container();
  container.bind('token').toConstantValue('token');
  const { create } = bindDescriptors(container, family('plain').with({ base: injected(Base) })).of(
    Base,
  );
  expect(thrown(create).message).toMatch(/open\(\) is async.*injected\(Base\).*async: true/);
  container.rebind('token').toDynamicValue(() => tick('token'));
  expect(thrown(create).message).toMatch(/service token .*injected\(Base\).*async: true/);
});

describe('as', () => {
  abstract class Card {
    static readonly scheme: string = 'any';
    abstract readonly bank: string;
  }
  class AcmeCard extends Card {
    static readonly fee = 3;
    static own() {
      return this;
    }
    constructor(@inject('bank') readonly bank: string) {
      super();
    }
  }
  const Cards = family('cards', { required: ['fee'], mustOverride: ['own', 'create'] });

  test("the member is the base class, with the implementation's statics and instances", async () => {
    const container = new Container();
    container.bind('bank').toConstantValue('Acme').whenParentIs(AcmeCard);
    const cards = bindDescriptors(
      container,
      Cards.with({ card: injected(AcmeCard, { as: Card }) }),
    );
    const descriptor = cards.of(Card);
    const card = descriptor.create();
    expect(card).toStrictEqual(new AcmeCard('Acme'));
    expect({ ...descriptor }).toMatchObject({ type: Card, fee: 3, scheme: 'any' });
    expect([descriptor.type, descriptor.own(), cards.has(AcmeCard)]).toEqual([
      Card,
      AcmeCard,
      false,
    ]);
    expect([cards.nearest(card) === descriptor, await verify(container)]).toEqual([true, []]);
    expect(thrown(() => container.get(Cards.registry).ofInstance(card)).code).toBe('NO_DESCRIPTOR');
  });

  test('a pair of the base class and injected names the option', () => {
    const set = Cards.with({ card: unchecked([Card, injected(AcmeCard)]) });
    expect(thrown(() => bindDescriptors(new Container(), set))).toMatchObject({
      code: 'TYPE_MISMATCH',
      message: expect.stringContaining('injected(AcmeCard, { as: Card })') as unknown,
    });
  });
});

test.each([
  [[{ scope: 'Request' }], 'INVALID_ARGUMENT', /no option "scope".*resolveIn.*async.*as/],
  [[{ resolveIn: 'request' }], 'INVALID_ARGUMENT', /'owner' or 'caller'/],
  [[[], { async: 'yes' }], 'INVALID_ARGUMENT', /true or false/],
  [[{ as: 'Card' }], 'INVALID_ARGUMENT', /a class/],
  [[{ as: undefined }], 'UNDEFINED_CLASS', /import cycle/],
  [[[], 'caller'], 'INVALID_ARGUMENT', /resolveIn/],
  [[{ async: true }, []], 'INVALID_ARGUMENT', /a list/],
  [[new Set(['pool'])], 'INVALID_ARGUMENT', /a list/],
])('the arguments %j are refused', (args, code, words) => {
  const error = thrown(() => Reflect.apply(injected, undefined, [Client, ...args]));
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(words)]);
});
