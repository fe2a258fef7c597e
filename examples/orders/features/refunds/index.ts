import { ContainerModule, inject, injectable } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { dataClass } from 'inversify-companion/json';
import { type EventHandler, eventHandlerOf } from '../../kernel/events.js';
import { Job, type JobHandler, jobHandlerOf, Jobs } from '../../kernel/jobs.js';
import { Outbox } from '../../kernel/outbox.js';
import { Provider } from '../../kernel/provider.js';
import { money } from '../../kernel/values.js';
import { OrderCancelled } from '../ordering/events.js';

class RefundCard extends dataClass(Job, { amount: money }) {
  static readonly keyPrefix = 'refund';
  static readonly queue = 'payments';
  static readonly retry = { attempts: 8, pauseMs: 100 };
}

@injectable()
class ScheduleRefund implements EventHandler<OrderCancelled> {
  constructor(@inject(Outbox) private readonly outbox: Outbox) {}
  handle({ orderId, refund }: OrderCancelled): void {
    this.outbox.add(new RefundCard({ orderId, amount: refund }));
  }
}

@injectable()
class Refund implements JobHandler<RefundCard> {
  constructor(@inject(Provider) private readonly provider: Provider) {}
  handle({ orderId, amount }: RefundCard): Promise<void> {
    return this.provider.perform(`Refunded ${amount.toString()} for ${orderId}`);
  }
}

export const refunds = new ContainerModule((options) => {
  bindDescriptors(options, Jobs.with({ refund: RefundCard }));
  options.bind(eventHandlerOf(OrderCancelled)).to(ScheduleRefund);
  options.bind(jobHandlerOf(RefundCard)).to(Refund);
});
