import { Container, inject, type ServiceIdentifier } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  injected,
  type Registry,
  type Type,
  type TypeDescriptor,
  withDefaults,
} from 'inversify-companion';
import { expectTypeOf, test } from 'vitest';

class Clock {
  readonly now = 0;
}
class Bank {
  readonly code = '';
}
interface Payable extends Contract {
  readonly fee: number;
  create(cents: number): this['T'];
}
const Payments = family<Payable>('payments');

class Card {
  static readonly fee = 3;
  constructor(
    readonly clock: Clock,
    readonly bank: Bank,
    readonly cents: number,
    readonly note = '',
  ) {}
}
class Wire {
  static readonly fee = 9;
  static create = 'replaced';
  constructor(
    readonly amount: number,
    @inject(Bank) readonly bank: Bank,
  ) {}
}
const container = new Container();
const payments = bindDescriptors(
  container,
  Payments.with({ card: injected(Card, [Clock, Bank]), wire: injected(Wire) }),
);

test('create is exact on both views, and the statics are there', () => {
  expectTypeOf(payments.of(Card).create).toEqualTypeOf<(cents: number, note?: string) => Card>();
  expectTypeOf(payments.of(Wire).create).toEqualTypeOf<(cents: number) => Wire>();
  expectTypeOf(payments.named('wire')).toExtend<{ fee: 9 }>();
  expectTypeOf(payments.of(Card).type).toEqualTypeOf<typeof Card>();
  expectTypeOf(payments.of(Card)).toExtend<TypeDescriptor<Card, [number]>>();
  expectTypeOf(payments.of(Wire)).toExtend<TypeDescriptor<Wire, [number]>>();

  const open: Registry<Payable> = payments;
  const pay = <P>(type: Type<P>): P => open.of(type).create(1);
  expectTypeOf(pay(Wire)).toEqualTypeOf<Wire>();
});

test('it can have aliases, and stand among defaults', () => {
  const aliased = Payments.with({ wire: [...injected(Wire), { aliases: ['transfer'] }] });
  expectTypeOf(bindDescriptors(container, aliased).of(Wire).create(1)).toEqualTypeOf<Wire>();
  const mixed = withDefaults(Payments, { wire: injected(Wire) }, () => {
    throw new Error();
  });
  expectTypeOf(bindDescriptors(container, mixed).of(Wire).create).parameters.toEqualTypeOf<
    [number]
  >();
});

test('each listed service must fit its parameter', () => {
  injected(Card, ['clock', Symbol('bank')]);
  injected(Card, []);
  const kept = [Clock, Bank] as const;
  injected(Card, kept);
  // @ts-expect-error -- swapped
  injected(Card, [Bank, Clock]);
  // @ts-expect-error -- too many
  injected(Clock, [Bank]);
  // @ts-expect-error -- nothing tells how many there are
  injected(Card, [...kept].slice());
  // @ts-expect-error -- then create takes a bank first
  Payments.with({ card: injected(Card, [Clock]) });
  abstract class Vague {}
  // @ts-expect-error -- it cannot be constructed
  injected(Vague);
});

test('optional and rest parameters can be listed, and can remain', () => {
  class Batch {
    readonly amounts: number[];
    constructor(
      readonly bank?: Bank,
      ...amounts: number[]
    ) {
      this.amounts = amounts;
    }
  }
  const batches = bindDescriptors(
    container,
    family('any').with({ batch: injected(Batch, [Bank]) }),
  );
  expectTypeOf(batches.of(Batch).create).toEqualTypeOf<(...amounts: number[]) => Batch>();
});

test("a class must have the contract's statics", () => {
  class Free {
    constructor(readonly cents: number) {}
  }
  // @ts-expect-error -- it has no fee
  Payments.with({ free: injected(Free) });
  // @ts-expect-error -- it has no fee
  Payments.with({ free: injected(Free, []) });
  // @ts-expect-error -- it is paired with another class
  Payments.with({ card: [Card, injected(Wire)[1]] });
});

test("with no list, the constructor must take the contract's arguments, in order", () => {
  interface Taking<Args extends unknown[]> extends Contract {
    readonly descriptor: TypeDescriptor<this['T'], Args>;
  }
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- each call names them
  const taking = <Parameters extends unknown[]>() =>
    Card as unknown as new (...args: Parameters) => Card;
  const Two = family<Taking<[name: string, size: number]>>('two');
  Two.with({ a: injected(taking<[Bank, string, number]>()) });
  Two.with({ a: injected(taking<[Clock, string, Bank, number, Bank?]>()) });
  // @ts-expect-error -- swapped
  Two.with({ a: injected(taking<[Bank, number, string]>()) });
  // @ts-expect-error -- one is left out
  Two.with({ a: injected(taking<[string, Bank]>()) });
  // @ts-expect-error -- too narrow
  Two.with({ a: injected(taking<[Bank, 'a', number]>()) });

  const Optional = family<Taking<[name?: string]>>('optional');
  Optional.with({ a: injected(taking<[Bank, string?]>()) });
  // @ts-expect-error -- the name may be absent
  Optional.with({ a: injected(taking<[Bank, string]>()) });

  const Many = family<Taking<number[]>>('many');
  Many.with({ a: injected(taking<[Bank, ...number[]]>()) });
  // @ts-expect-error -- not numbers
  Many.with({ a: injected(taking<[Bank, ...string[]]>()) });
});

test('if the contract has no create, it takes nothing', () => {
  const loose = bindDescriptors(container, family('loose').with({ wire: injected(Wire) }));
  expectTypeOf(loose.of(Wire).create).toEqualTypeOf<() => Wire>();
});

test('a class or a list may be untyped, and a wrapper may pass the arguments on', () => {
  /* eslint-disable @typescript-eslint/no-explicit-any -- as from `require` */
  interface Creating extends Contract {
    readonly create: (cents: number) => this['T'];
  }
  family<Creating>('loaded').with({ loaded: injected(Wire as any) });
  expectTypeOf(injected(Card, [Clock] as any)[0]).toEqualTypeOf<typeof Card>();
  /* eslint-enable @typescript-eslint/no-explicit-any */
  expectTypeOf(injected(Card, [Clock] as never)[0]).toEqualTypeOf<typeof Card>();

  function member<
    C extends new (...args: never) => unknown,
    const L extends readonly ServiceIdentifier[],
  >(...args: Parameters<typeof injected<C, L>>) {
    const [type, source] = injected<C, L>(...args);
    return [type, source] as const;
  }
  Payments.with({ card: member<typeof Card, [typeof Clock, typeof Bank]>(Card, [Clock, Bank]) });
});
