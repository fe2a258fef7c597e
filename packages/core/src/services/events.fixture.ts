import { Container } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  perType,
  type ServiceContract,
} from 'inversify-companion';

export abstract class OrderEvent {
  constructor(readonly id = 'o1') {}
}
export class Placed extends OrderEvent {
  readonly cents = 100;
}
export class Rushed extends Placed {
  readonly hours = 2;
}
export class Shipped extends OrderEvent {
  readonly carrier = 'post';
}

export interface Handler<E> {
  handle(event: E): string;
}
export interface Handling extends ServiceContract<OrderEvent> {
  readonly service: Handler<this['T']>;
}

export const Events = family<Contract<OrderEvent>>('events');
export const handlerOf = perType<Handling>(Events, 'handler');
export const saying = (word: string): Handler<OrderEvent> => ({ handle: () => word });

export function withEvents(): Container {
  const container = new Container();
  bindDescriptors(
    container,
    Events.with({ placed: [Placed, { type: Placed }], shipped: [Shipped, { type: Shipped }] }),
  );
  return container;
}
