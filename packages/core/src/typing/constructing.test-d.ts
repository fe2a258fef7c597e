// What a contract or a class says about constructors, and what the compiler does with several classes.
import { Container, type Newable, type ServiceIdentifier } from 'inversify';
import {
  assertComplete,
  bindDescriptors,
  type Contract,
  type DescriptorOf,
  type DescriptorSet,
  family,
  injected,
  perType,
  provide,
  type Registry,
  type ServiceContract,
  type Type,
} from 'inversify-companion';
import { expectTypeOf, test } from 'vitest';

const container = new Container();

test('a contract can demand a constructor, which generic code can call', () => {
  interface Numbered extends Contract {
    new (id: number): this['T'];
  }
  interface Titled extends Numbered {
    readonly title: string;
  }
  class Ticket {
    static readonly title = 'Ticket';
    constructor(readonly id: number) {}
  }
  class Person {
    static readonly title = 'Person';
    constructor(readonly name: string) {}
  }
  const Things = family<Titled>('things');
  const things: Registry<Titled> = bindDescriptors(container, Things.with({ ticket: Ticket }));
  const first = <T>(type: Type<T>): T => new (things.of(type).type)(1);
  expectTypeOf(first(Ticket)).toEqualTypeOf<Ticket>();
  expectTypeOf(things.named('ticket').type).constructorParameters.toEqualTypeOf<[id: number]>();
  expectTypeOf(things).toExtend<Registry<Numbered>>();
  // @ts-expect-error -- it takes a string
  Things.with({ person: Person });
  // @ts-expect-error -- whatever its descriptor is
  Things.with({ person: { type: Person, title: '' } });
  // @ts-expect-error -- it takes a string
  family<Numbered>('alone').with({ person: Person });
});

class Opened {
  door = '';
}
class Closed {
  reason = '';
}
class Jammed {
  since = 0;
}
interface Handler<E> {
  handle(event: E): void;
}
interface Handling extends ServiceContract {
  readonly service: Handler<this['T']>;
}
const Events = family('events');
const handlerOf = perType<Handling>(Events, 'handler');

test('a handler can be bound for one of several classes, if it handles them all', () => {
  const both: Handler<Opened | Closed> = { handle: () => undefined };
  const one: Handler<Opened> = both;
  for (const type of [Opened, Closed]) {
    container.bind(handlerOf(type)).toConstantValue(both);
    // @ts-expect-error -- it cannot handle Closed
    container.bind(handlerOf(type)).toConstantValue(one);
  }
});

test('a per-type function still infers as a generic function of one class', () => {
  type Event = Parameters<Handler<Opened>['handle']>;
  const through = <T, S>(of: (type: Type<T>) => ServiceIdentifier<S>, type: Type<T>) =>
    container.get(of(type));
  expectTypeOf(through(handlerOf, Opened).handle).parameters.toEqualTypeOf<Event>();
  expectTypeOf([Opened].map(handlerOf).map((id) => container.get(id))).toExtend<
    Handler<Opened>[]
  >();
  const handle = <Class extends typeof Opened>(type: Class): Class => {
    container.get(handlerOf(type)).handle(new Opened());
    return type;
  };
  handle(Opened);
});

test('the exact view takes one of several members', () => {
  const events = bindDescriptors(
    container,
    Events.with({ opened: Opened, closed: Closed, jammed: Jammed }),
  );
  for (const { type } of events.entries())
    expectTypeOf(events.of(type).create()).toEqualTypeOf<Opened | Closed | Jammed>();
  for (const type of [Opened, Closed])
    expectTypeOf(events.of(type).create()).toEqualTypeOf<Opened | Closed>();
  for (const { type } of events.entries().filter((entry) => entry.name !== 'closed'))
    expectTypeOf(events.of(type).create()).toEqualTypeOf<Opened | Jammed>();
  // @ts-expect-error -- a Date is no member
  for (const type of [Opened, Date]) events.of(type);
});

test('a static with a this parameter can be called on its descriptor', () => {
  abstract class Model {
    id = 0;
    declare static blank: <M extends Model>(this: Newable<M>) => M;
    declare static find: <M extends Model>(this: Type<M>, id: number) => Promise<M | undefined>;
    declare static all: <M extends Model>(this: Newable<M>) => M[];
    declare static table: <M extends Model>(this: Newable<M>) => M['id'];
    declare static base: (this: Newable<Model>) => Model;
    declare static hook: (this: Model) => void;
  }
  class Invoice extends Model {
    total = 0;
  }
  class Order extends Model {
    lines = 0;
  }
  const models = bindDescriptors(
    container,
    family('models').with({ invoice: Invoice, order: injected(Order) }),
  );
  const invoices = models.of(Invoice);
  expectTypeOf(invoices.blank()).toEqualTypeOf<Invoice>();
  expectTypeOf(invoices.find(1)).toEqualTypeOf<Promise<Invoice | undefined>>();
  expectTypeOf(models.of(Order).all()).toEqualTypeOf<Order[]>();
  expectTypeOf(invoices.table()).toEqualTypeOf<number>();
  expectTypeOf(invoices.base()).toEqualTypeOf<Model>();
  expectTypeOf(invoices).toExtend<Pick<typeof Invoice, 'blank'>>();
  invoices.hook.call(new Invoice());
  // @ts-expect-error -- it wants an instance
  invoices.hook();
});

test("this works in a ready descriptor's method", () => {
  interface Loud extends Contract {
    readonly noise: string;
    shout(): string;
  }
  const loud = family<Loud>('loud').with({
    opened: {
      type: Opened,
      noise: 'Creak',
      shout() {
        return this.noise;
      },
    },
    closed: [
      Closed,
      {
        type: Closed,
        noise: 'Bang',
        shout() {
          return this.noise;
        },
      },
    ],
    jammed: {
      type: Jammed,
      noise: '',
      times: 2,
      shout(): string {
        return this.noise.repeat(this.times);
      },
    },
  });
  expectTypeOf(bindDescriptors(container, loud).of(Opened).shout()).toEqualTypeOf<string>();
});

test('assertComplete compiles in a helper that is generic in the base', () => {
  const check = <Base>(set: DescriptorSet, exports: Record<string, unknown>, base: Type<Base>) => {
    assertComplete(set, exports, base);
    return base;
  };
  expectTypeOf(check(Events.with({}), {}, Opened)).toEqualTypeOf<Type<Opened>>();
});

test('this in an object inside a ready descriptor is that object', () => {
  interface Priced extends Contract {
    readonly price: { net: number; gross(): number; tax?: { rate: number; percent(): number } };
  }
  const priced = family<Priced>('priced').with({
    opened: {
      type: Opened,
      price: {
        net: 1,
        gross() {
          return this.net * 1.2;
        },
        tax: {
          rate: 0.2,
          percent() {
            return this.rate * 100;
          },
        },
      },
    },
    closed: [
      Closed,
      {
        type: Closed,
        price: {
          net: 1,
          gross() {
            return this.net;
          },
        },
      },
    ],
    jammed: {
      type: Jammed,
      price: { net: 1, gross: () => 1 },
      extra: {
        count: 1,
        next() {
          return this.count + 1;
        },
      },
    },
  });
  expectTypeOf(bindDescriptors(container, priced).of(Opened).price.gross()).toEqualTypeOf<number>();
});

test('this in an object inside a ready descriptor may be the descriptor, or one of a union', () => {
  interface Acting extends Contract {
    readonly label: string;
    readonly actions: Record<string, () => string>;
    readonly size: { width: number; area(): number } | { radius: number; area(): number };
  }
  const acting = family<Acting>('acting').with({
    opened: {
      type: Opened,
      label: 'open',
      actions: {
        shout() {
          return String(this.label);
        },
      },
      size: {
        width: 2,
        area() {
          return this.width * this.width;
        },
      },
    },
  });
  expectTypeOf(bindDescriptors(container, acting).of(Opened).size.area()).toEqualTypeOf<number>();
});

test('a misspelt key of this in a ready descriptor does not compile', () => {
  interface Loud extends Contract {
    readonly noise: string;
    shout(): string;
  }
  family<Loud>('loud').with({
    opened: {
      type: Opened,
      noise: 'Creak',
      shout(): string {
        // @ts-expect-error -- it is `noise`
        return String(this.nose);
      },
    },
  });
});

test("a generic call in a ready descriptor infers from the contract's key", () => {
  interface Linked extends Contract {
    readonly url: string;
    readonly tags: string[];
    readonly show: (count: number) => string;
  }
  const once = <F extends (...args: never[]) => unknown>(run: F) => run;
  const linked = family<Linked>('linked').with({
    opened: {
      type: Opened,
      url: container.get('url'),
      tags: Array.from({ length: 3 }),
      show: once((count) => count.toFixed()),
    },
    closed: [Closed, { type: Closed, url: container.get('url'), tags: [], show: String }],
  });
  const registry = bindDescriptors(container, linked);
  expectTypeOf(registry.of(Opened).tags).toEqualTypeOf<string[]>();
  expectTypeOf(registry.of(Closed).url).toEqualTypeOf<string>();
});

test('a static whose this the descriptor fits keeps its type parameter, and can still be detached', () => {
  class Row {
    id = 0;
    static table = 'rows';
    static wrap<V>(this: { table: string }, value: V) {
      return { table: this.table, value };
    }
  }
  const rows = bindDescriptors(container, family('rows').with({ row: Row })).of(Row);
  expectTypeOf(rows.wrap(3).value).toEqualTypeOf<number>();
  const { wrap } = rows;
  expectTypeOf(wrap(3).table).toEqualTypeOf<string>();
});

test('provide infers through a generic function', () => {
  interface Labelled extends Contract {
    readonly label: string;
    create(): this['T'];
  }
  const asAdmin = <T>(base: DescriptorOf<Labelled, T>) => ({
    ...base,
    label: `Admin ${base.label}`,
  });
  const source = provide([family<Labelled>('users').of(Opened)], asAdmin);
  const admins = bindDescriptors(
    container,
    family<Labelled>('admins').with({ opened: [Opened, source] }),
  );
  expectTypeOf(admins.of(Opened).create()).toEqualTypeOf<Opened>();
});
