// An instance with one argument and two services.
import { Container, decorate, inject, unmanaged } from 'inversify';
import { bindDescriptors, family, injected } from 'inversify-companion';
import { settledHeap, sink, timed } from './measure.js';

class Clock {}
class Bank {}
class Card {
  static fee = 3;
  constructor(clock, bank, cents) {
    this.clock = clock;
    this.bank = bank;
    this.cents = cents;
  }
}

function creating(scope, prepare) {
  const container = new Container({ defaultScope: scope });
  container.bind(Clock).toSelf();
  container.bind(Bank).toSelf();
  const create = prepare(container);
  const [one, other] = [create(1), create(2)];
  const isRight = one !== other && one.bank instanceof Bank && one.clock instanceof Clock;
  if (!isRight || (one.bank === other.bank) !== (scope === 'Singleton'))
    throw new Error('Wrong answers.');
  return timed(1000, () => {
    for (let index = 0; index < 1000; index++) sink.value = create(index);
  });
}

const ways = {
  injected(container) {
    const set = family('payments').with({ card: injected(Card, [Clock, Bank]) });
    const payments = bindDescriptors(container, set);
    return (cents) => payments.of(Card).create(cents);
  },
  get(container) {
    [inject(Clock), inject(Bank), unmanaged()].forEach((mark, at) => decorate(mark, Card, at));
    container.bind(Card).toSelf().inTransientScope();
    return () => container.get(Card);
  },
  toFactory(container) {
    container
      .bind('cards')
      .toFactory((context) => (cents) => new Card(context.get(Clock), context.get(Bank), cents));
    return (cents) => container.get('cards')(cents);
  },
};

/** How much the heap grows in a million calls. */
async function heap() {
  const container = new Container();
  container.bind(Clock).toSelf().inTransientScope();
  container.bind(Bank).toSelf().inSingletonScope();
  const create = ways.injected(container);
  for (let index = 0; index < 10_000; index++) create(index);
  const before = await settledHeap();
  for (let index = 0; index < 1_000_000; index++) create(index);
  const bytes = (await settledHeap()) - before;
  sink.value = create(0);
  return { bytes };
}

export default Object.fromEntries([
  ['heap', heap],
  ...['Singleton', 'Transient'].flatMap((scope) =>
    Object.entries(ways).map(([name, way]) => [`${name}${scope}`, () => creating(scope, way)]),
  ),
]);
