import { jsonDescriptor } from 'inversify-companion/json';
import { z } from 'zod';
import { Command, Commands } from '../../kernel/commands.js';
import { type Money, money, orderId } from './values.js';

export class PlaceOrder extends Command {
  constructor(
    readonly orderId: string,
    readonly email: string,
    readonly total: Money,
  ) {
    super();
  }
}
export class CancelOrder extends Command {
  constructor(readonly orderId: string) {
    super();
  }
}

const place = jsonDescriptor(PlaceOrder, {
  fields: { orderId, email: z.email(), total: money },
  create: (f) => new PlaceOrder(f.orderId, f.email, f.total),
  otherKeys: 'refuse',
});
const cancel = jsonDescriptor(CancelOrder, {
  fields: { orderId },
  create: (f) => new CancelOrder(f.orderId),
  otherKeys: 'refuse',
});

export const commands = Commands.with({
  place: [PlaceOrder, place],
  cancel: [CancelOrder, cancel],
});
