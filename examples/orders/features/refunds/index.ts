import { ContainerModule, inject, injectable } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { jsonDescriptor } from 'inversify-companion/json';
import { type EventHandler, eventHandlerOf } from '../../kernel/events.js';
import { Job, type JobHandler, jobHandlerOf, Jobs, Scheduler } from '../../kernel/jobs.js';
import { Provider } from '../../kernel/provider.js';
import { OrderCancelled } from '../ordering/events.js';
import { type Money, money, orderId } from '../ordering/values.js';

class RefundCard extends Job {
  constructor(
    orderId: string,
    readonly amount: Money,
  ) {
    super(orderId);
  }
}
const refund = {
  ...jsonDescriptor(RefundCard, {
    fields: { orderId, amount: money },
    create: (f) => new RefundCard(f.orderId, f.amount),
  }),
  queue: 'payments',
  retry: { attempts: 8, pauseMs: 100 },
};

@injectable()
class ScheduleRefund implements EventHandler<OrderCancelled> {
  constructor(@inject(Scheduler) private readonly scheduler: Scheduler) {}
  handle({ orderId, refund }: OrderCancelled): Promise<void> {
    return this.scheduler.schedule(new RefundCard(orderId, refund));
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
  bindDescriptors(options, Jobs.with({ refund: [RefundCard, refund] }));
  options.bind(eventHandlerOf(OrderCancelled)).to(ScheduleRefund);
  options.bind(jobHandlerOf(RefundCard)).to(Refund);
});
