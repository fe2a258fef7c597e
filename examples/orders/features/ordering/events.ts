import { dataClass, jsonDescriptor } from 'inversify-companion/json';
import { z } from 'zod';
import { Events, OrderEvent } from '../../kernel/events.js';
import { email, Money, money, orderId } from '../../kernel/values.js';

export class OrderPlaced extends dataClass(OrderEvent, { email, total: money }) {}
export class OrderCancelled extends dataClass(OrderEvent, { refund: money }) {}

// The first version knew only euros.
const placedV1 = jsonDescriptor(OrderPlaced, {
  fields: { orderId, email, euros: z.number().min(0.01) },
  create: ({ euros, ...rest }) =>
    new OrderPlaced({
      ...rest,
      total: new Money({ cents: Math.round(euros * 100), currency: 'EUR' }),
    }),
  readOnly: true,
});
const placed = jsonDescriptor(OrderPlaced, { formerly: { 'placed.v1': placedV1 } });

export const events = Events.with({
  'placed.v2': [OrderPlaced, placed, { aliases: ['placed.v1'] }],
  cancelled: OrderCancelled,
});
