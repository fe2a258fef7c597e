import { type Contract, family, perType, type ServiceContract } from 'inversify-companion';
import { dataClass } from 'inversify-companion/json';
import { orderId } from './values.js';

/** Something that has happened. It is stored for good. */
export abstract class OrderEvent extends dataClass({ orderId }) {
  declare private readonly event: never;
}

/** It also gets the stored events at start, so it changes only memory, and leaves the rest to a job. */
export interface EventHandler<E> {
  handle(event: E): void;
}
interface Handling extends ServiceContract<OrderEvent> {
  readonly service: EventHandler<this['T']>;
}

export const Events = family<Contract<OrderEvent>>('events');
export const eventHandlerOf = perType<Handling>(Events, 'event handler');
