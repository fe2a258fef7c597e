import { Container, inject } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  injected,
  type Registry,
  type Type,
} from 'inversify-companion';
import { expectTypeOf, test } from 'vitest';

class Pool {
  readonly size = 1;
}
abstract class Card {
  static readonly scheme: string = 'any';
  abstract readonly cents: number;
}
class AcmeCard extends Card {
  static readonly fee = 3;
  constructor(
    @inject(Pool) readonly pool: Pool,
    readonly cents: number,
  ) {
    super();
  }
}
interface Plain extends Contract {
  readonly create: (cents: number) => this['T'];
}
interface Later extends Contract {
  readonly create: (cents: number) => Promise<this['T']>;
}
const [Plains, Laters] = [family<Plain>('plain'), family<Later>('later')];
const container = new Container();

test('the default options, and resolveIn, change no type', () => {
  for (const set of [
    Plains.with({ card: injected(AcmeCard, {}) }),
    Plains.with({ card: injected(AcmeCard, { resolveIn: 'caller', async: false }) }),
    Plains.with({ card: injected(AcmeCard, [Pool], { resolveIn: 'owner' }) }),
  ]) {
    const cards = bindDescriptors(container, set).of(AcmeCard);
    expectTypeOf(cards.create(1)).toEqualTypeOf<AcmeCard>();
    expectTypeOf(cards.type).toEqualTypeOf<typeof AcmeCard>();
  }
});

test('an async create is exact on both views', () => {
  const marked = bindDescriptors(
    container,
    Laters.with({ card: injected(AcmeCard, { async: true }) }),
  );
  const listed = bindDescriptors(
    container,
    Laters.with({ card: injected(AcmeCard, [Pool], { async: true }) }),
  );
  expectTypeOf(marked.of(AcmeCard).create).toEqualTypeOf<(cents: number) => Promise<AcmeCard>>();
  expectTypeOf(listed.of(AcmeCard).create).toEqualTypeOf<(cents: number) => Promise<AcmeCard>>();
  const open: Registry<Later> = marked;
  const make = <T>(type: Type<T>): Promise<T> => open.of(type).create(1);
  expectTypeOf(make(AcmeCard)).toEqualTypeOf<Promise<AcmeCard>>();
});

test('it must be async just where the contract is', () => {
  // @ts-expect-error -- the contract wants a plain one
  Plains.with({ card: injected(AcmeCard, { async: true }) });
  // @ts-expect-error -- the same with a list
  Plains.with({ card: injected(AcmeCard, [Pool], { async: true }) });
  // @ts-expect-error -- the contract wants a promise
  Laters.with({ card: injected(AcmeCard) });
  // @ts-expect-error -- the same with a list
  Laters.with({ card: injected(AcmeCard, [Pool], { resolveIn: 'caller' }) });
  const unsure = injected(AcmeCard, [Pool], { async: Math.random() < 1 });
  const cards = bindDescriptors(container, family('any').with({ unsure })).of(AcmeCard);
  expectTypeOf(cards.create(1)).toEqualTypeOf<AcmeCard | Promise<AcmeCard>>();
  // @ts-expect-error -- it may be either
  Plains.with({ unsure });
});

test("with as, the member is the base class, and the rest is the implementation's", () => {
  const marked = bindDescriptors(
    container,
    Plains.with({ card: injected(AcmeCard, { as: Card }) }),
  );
  expectTypeOf(marked.of(Card).type).toEqualTypeOf<typeof Card>();
  expectTypeOf(marked.of(Card).create).toEqualTypeOf<(cents: number) => AcmeCard>();
  expectTypeOf(marked.named('card')).toExtend<{ fee: 3; scheme: string }>();
  expectTypeOf(marked.nearest(new AcmeCard(new Pool(), 1)).type).toEqualTypeOf<typeof Card>();
  // @ts-expect-error -- the implementation is no member
  marked.of(AcmeCard);
  const open: Registry<Plain> = marked;
  expectTypeOf(open.of(Card).create(1)).toEqualTypeOf<Card>();

  const all = injected(AcmeCard, [Pool], { as: Card, async: true, resolveIn: 'caller' });
  const listed = bindDescriptors(container, Laters.with({ card: [...all, { aliases: ['acme'] }] }));
  expectTypeOf(listed.of(Card).create).toEqualTypeOf<(cents: number) => Promise<AcmeCard>>();
});

test('wrong options and lists do not compile', () => {
  // @ts-expect-error -- a pool is no card
  injected(Pool, { as: Card });
  // @ts-expect-error -- the same with a list
  injected(Pool, [], { as: Card });
  // @ts-expect-error -- an instance
  injected(AcmeCard, { as: new Pool() });
  // @ts-expect-error -- no such place
  injected(AcmeCard, { resolveIn: 'request' });
  // @ts-expect-error -- no such option
  injected(AcmeCard, { async: true, scope: 'Request' });
  // @ts-expect-error -- the wrong service
  injected(AcmeCard, [Date], { async: true });
  // @ts-expect-error -- the options come last
  injected(AcmeCard, { async: true }, [Pool]);
  // @ts-expect-error -- then create takes a pool first
  Laters.with({ card: injected(AcmeCard, [], { async: true }) });
  // @ts-expect-error -- its constructor takes no number
  Laters.with({ pool: injected(Pool, { async: true }) });
  // @ts-expect-error -- this needs the option
  Plains.with({ card: [Card, injected(AcmeCard)] });
});

test('a generic helper can pass options, but as cannot be optional', () => {
  const forRequests = <T>(type: new (pool: Pool, cents: number) => T) =>
    injected(type, [Pool], { resolveIn: 'caller' });
  const later = <K extends new (...args: never) => unknown>(type: K) =>
    injected(type, { async: true });
  Plains.with({ card: forRequests(AcmeCard) });
  Laters.with({ card: later(AcmeCard) });
  const options: { as?: typeof Card } = {};
  // @ts-expect-error -- the member could be either class
  injected(AcmeCard, options);
});
