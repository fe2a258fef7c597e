import { Container } from 'inversify';
import { bindDescriptors, CompanionError, family, type Type } from 'inversify-companion';
import {
  isoDate,
  jsonCodec,
  type JsonContract,
  jsonDescriptor,
  type JsonDescriptor,
  listOf,
  orAbsent,
} from 'inversify-companion/json';
import { z } from 'zod';
import { thrown } from './shapes.fixture.js';

export class Money {
  constructor(
    readonly cents: number,
    readonly currency: string,
  ) {}
}
export abstract class Item {
  declare private readonly item: never;
}
export class Book extends Item {
  constructor(readonly title: string) {
    super();
  }
}
export class Bundle extends Item {
  constructor(readonly items: readonly Item[]) {
    super();
  }
}
export class Order {
  constructor(
    readonly id: string,
    readonly at: Date,
    readonly total: Money,
    readonly items: readonly Item[],
    readonly note?: string,
  ) {}
}

export const money = jsonDescriptor(Money, {
  fields: { cents: z.int(), currency: z.string() },
  create: (f) => new Money(f.cents, f.currency),
});
export const book = jsonDescriptor(Book, {
  fields: { title: z.string().min(1) },
  create: (f) => new Book(f.title),
});
export const bundle = jsonDescriptor(Bundle, {
  fields: { items: listOf(Item) },
  create: (f) => new Bundle(f.items),
});
export const order = jsonDescriptor(Order, {
  fields: {
    id: z.string(),
    at: isoDate,
    total: money,
    items: listOf(Item),
    note: orAbsent(z.string()),
  },
  create: (f) => new Order(f.id, f.at, f.total, f.items, f.note),
});

export const Shop = family<JsonContract<object>>('shop');
const set = Shop.with({
  book: [Book, book, { aliases: ['novel'] }],
  bundle: [Bundle, bundle],
  order: [Order, { ...order, stream: 'orders' }],
});

type Members = Record<
  string,
  readonly [Type<object>, JsonDescriptor<object>, { aliases: string[] }?]
>;
export type Options = Parameters<
  typeof jsonCodec<JsonContract<object>, JsonDescriptor<object>, object, unknown>
>[1];

/** The shop's codec. `members` add to its members, or override them. */
export function shopCodec(options?: Options, members: Members = {}) {
  const parent = new Container();
  bindDescriptors(parent, set);
  return jsonCodec(bindDescriptors(new Container({ parent }), Shop.with(members)), options);
}
export const codec = shopCodec();

export const anOrder = (...items: Item[]) =>
  new Order('o1', new Date(0), new Money(5, 'EUR'), items);
export const unchecked = (value: unknown): never => value as never;

/** The message of the `ENCODE_FAILED` that an action throws. */
export function unwritable(action: () => unknown): string {
  const error = thrown(action);
  if (error instanceof CompanionError && error.code === 'ENCODE_FAILED') return error.message;
  throw error;
}
