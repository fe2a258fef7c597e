import { Container } from 'inversify';
import { describe, expectTypeOf, test } from 'vitest';
import {
  expectForEach,
  getAllFor,
  getAllForAsync,
  openGeneric,
  perType,
  type ServiceContract,
  type Type,
  type TypeInfo,
} from 'inversify-companion';
import {
  Events,
  type Handler,
  handlerOf,
  OrderEvent,
  Placed,
  Rushed,
  Shipped,
} from './events.fixture.js';

const container = new Container();
class Charge implements Handler<Placed> {
  handle(event: Placed): string {
    return String(event.cents);
  }
}
class Audit {
  handle(event: OrderEvent): string {
    return event.id;
  }
}

describe('perType', () => {
  test('a handler fits its class and those below it, and no other', () => {
    container.bind(handlerOf(Placed)).to(Charge);
    container.bind(handlerOf(Rushed)).to(Charge);
    container.bind(handlerOf(Shipped)).to(Audit);
    container.bind(handlerOf(OrderEvent)).to(Audit);
    container.bind(handlerOf(Shipped)).toConstantValue({ handle: ({ carrier }) => carrier });
    // @ts-expect-error -- it handles another event
    container.bind(handlerOf(Shipped)).to(Charge);
    // @ts-expect-error -- it would be given every event, though `handle` is a method
    container.bind(handlerOf(OrderEvent)).to(Charge);
    // @ts-expect-error -- Date is no event
    handlerOf(Date);
    // @ts-expect-error -- nor is its instance
    getAllFor(container, handlerOf, new Date());
    // @ts-expect-error -- there are two counts
    expectForEach(container, handlerOf, 'many');
  });

  test('results are typed by the class', () => {
    expectTypeOf(container.get(handlerOf(Placed))).toEqualTypeOf<Handler<Placed>>();
    expectTypeOf(getAllFor(container, handlerOf, new Placed())).toEqualTypeOf<Handler<Placed>[]>();
    expectTypeOf(getAllForAsync(container, handlerOf, new Shipped())).toEqualTypeOf<
      Promise<Handler<Shipped>[]>
    >();
  });

  test('generic code needs no cast', () => {
    function all<E extends OrderEvent>(event: E, type: Type<E>, handler: Handler<E>): string[] {
      container.bind(handlerOf(type)).toConstantValue(handler);
      const one: Handler<E> = container.get(handlerOf(type));
      return [one, ...getAllFor(container, handlerOf, event)].map((each) => each.handle(event));
    }
    expectTypeOf(all(new Placed(), Placed, new Charge())).toEqualTypeOf<string[]>();
  });

  test('a service may be a function, or a class with private members and overloads', () => {
    class Printer<T> {
      #last?: T;
      print(value: T): string;
      print(value: T, width: number): string[];
      print(value: T): unknown {
        return [this.#last, value];
      }
    }
    interface Printing extends ServiceContract<OrderEvent> {
      readonly service: Printer<this['T']>;
    }
    interface Pricing extends ServiceContract<OrderEvent> {
      readonly service: (event: this['T']) => number;
    }
    const printerOf = perType<Printing>(Events, 'printer');
    const priceOf = perType<Pricing>(Events, 'price');
    container.bind(printerOf(Placed)).toConstantValue(new Printer<Placed>());
    container.bind(priceOf(Placed)).toConstantValue(({ cents }) => cents);
    expectTypeOf(container.get(printerOf(Placed)).print(new Placed())).toEqualTypeOf<string>();
    expectTypeOf(container.get(priceOf(Placed))(new Placed())).toEqualTypeOf<number>();
    // @ts-expect-error -- it prices another event
    container.bind(priceOf(Shipped)).toConstantValue((event: Placed) => event.cents);
  });
});

describe('a generic that needs a service for the same class', () => {
  class Store<E> {
    readonly items: E[] = [];
    constructor(readonly descriptor: TypeInfo<E>) {}
  }
  class Desk<E extends OrderEvent> {
    constructor(
      readonly descriptor: TypeInfo<E>,
      readonly store: Store<E>,
      readonly handler: Handler<E>,
      readonly audit: Audit,
    ) {}
  }
  const storeOf = openGeneric(Events, Store);

  test('gets it, typed', () => {
    const deskOf = openGeneric(Events, Desk, [storeOf, handlerOf, Audit]);
    expectTypeOf(container.get(deskOf(Placed))).toEqualTypeOf<Desk<Placed>>();
  });

  test('cannot list another service', () => {
    // @ts-expect-error -- the two are swapped
    openGeneric(Events, Desk, [handlerOf, storeOf, Audit]);
    // @ts-expect-error -- one class's store does not serve them all
    openGeneric(Events, Desk, [storeOf(Placed), handlerOf, Audit]);
  });
});
