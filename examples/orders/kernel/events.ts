import { family, perType, type ServiceContract } from 'inversify-companion';
import type { JsonContract } from 'inversify-companion/json';

/** Something that has happened. It is stored for good. */
export abstract class OrderEvent {
  declare private readonly event: never;
  constructor(readonly orderId: string) {}
}

/** It also gets the stored events at start, so it must do no harm if it sees one again. */
export interface EventHandler<E> {
  handle(event: E): void | Promise<void>;
}
interface Handling extends ServiceContract<OrderEvent> {
  readonly service: EventHandler<this['T']>;
}

export const Events = family<JsonContract<OrderEvent>>('events');
export const eventHandlerOf = perType<Handling>(Events, 'event handler');
