import { inject, injectable } from 'inversify';
import { type CommandHandler, Refused } from '../../kernel/commands.js';
import type { EventHandler } from '../../kernel/events.js';
import type { Money } from '../../kernel/values.js';
import type { CancelOrder, PlaceOrder } from './commands.js';
import { OrderCancelled, OrderPlaced } from './events.js';

/** The state of every order, which the events rebuild at start. */
export class OrderBook extends Map<string, { total: Money; status: 'placed' | 'cancelled' }> {}

@injectable()
export class Place implements CommandHandler<PlaceOrder> {
  constructor(@inject(OrderBook) private readonly book: OrderBook) {}
  handle({ orderId, email, total }: PlaceOrder): OrderPlaced {
    if (this.book.has(orderId)) throw new Refused(`Order ${orderId} exists already.`);
    return new OrderPlaced({ orderId, email, total });
  }
}

@injectable()
export class Cancel implements CommandHandler<CancelOrder> {
  constructor(@inject(OrderBook) private readonly book: OrderBook) {}
  handle({ orderId }: CancelOrder): OrderCancelled {
    const order = this.book.get(orderId);
    if (order?.status !== 'placed') throw new Refused(`Order ${orderId} is not open.`);
    return new OrderCancelled({ orderId, refund: order.total });
  }
}

@injectable()
export class RecordPlaced implements EventHandler<OrderPlaced> {
  constructor(@inject(OrderBook) private readonly book: OrderBook) {}
  handle({ orderId, total }: OrderPlaced): void {
    this.book.set(orderId, { total, status: 'placed' });
  }
}

@injectable()
export class RecordCancelled implements EventHandler<OrderCancelled> {
  constructor(@inject(OrderBook) private readonly book: OrderBook) {}
  handle({ orderId, refund }: OrderCancelled): void {
    this.book.set(orderId, { total: refund, status: 'cancelled' });
  }
}
