import { jsonDescriptor } from 'inversify-companion/json';
import { z } from 'zod';
import { Events, OrderEvent } from '../../kernel/events.js';
import { Money, money, orderId } from './values.js';

export class OrderPlaced extends OrderEvent {
  constructor(
    orderId: string,
    readonly email: string,
    readonly total: Money,
  ) {
    super(orderId);
  }
}
export class OrderCancelled extends OrderEvent {
  constructor(
    orderId: string,
    readonly refund: Money,
  ) {
    super(orderId);
  }
}

// The first version knew only euros.
const placedV1 = jsonDescriptor(OrderPlaced, {
  fields: { orderId, email: z.email(), euros: z.number().min(0.01) },
  create: (f) => new OrderPlaced(f.orderId, f.email, new Money(Math.round(f.euros * 100), 'EUR')),
  readOnly: true,
});
const placed = jsonDescriptor(OrderPlaced, {
  fields: { orderId, email: z.email(), total: money },
  create: (f) => new OrderPlaced(f.orderId, f.email, f.total),
  formerly: { 'placed.v1': placedV1 },
});
const cancelled = jsonDescriptor(OrderCancelled, {
  fields: { orderId, refund: money },
  create: (f) => new OrderCancelled(f.orderId, f.refund),
});

export const events = Events.with({
  'placed.v2': [OrderPlaced, placed, { aliases: ['placed.v1'] }],
  cancelled: [OrderCancelled, cancelled],
});
