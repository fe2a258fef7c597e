import { ContainerModule, inject, injectable } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { dataClass } from 'inversify-companion/json';
import { type EventHandler, eventHandlerOf } from '../../kernel/events.js';
import { Job, type JobHandler, jobHandlerOf, Jobs } from '../../kernel/jobs.js';
import { Outbox } from '../../kernel/outbox.js';
import { Provider } from '../../kernel/provider.js';
import { email } from '../../kernel/values.js';
import { OrderPlaced } from '../ordering/events.js';

class SendReceipt extends dataClass(Job, { email }) {
  static readonly keyPrefix = 'receipt';
  static readonly queue = 'mail';
  static readonly retry = { attempts: 3, pauseMs: 1000 };
}

@injectable()
class ScheduleReceipt implements EventHandler<OrderPlaced> {
  constructor(@inject(Outbox) private readonly outbox: Outbox) {}
  handle({ orderId, email }: OrderPlaced): void {
    this.outbox.add(new SendReceipt({ orderId, email }));
  }
}

@injectable()
class Send implements JobHandler<SendReceipt> {
  constructor(@inject(Provider) private readonly provider: Provider) {}
  handle({ orderId, email }: SendReceipt): Promise<void> {
    return this.provider.perform(`Sent a receipt for ${orderId} to ${email}`);
  }
}

export const receipts = new ContainerModule((options) => {
  bindDescriptors(options, Jobs.with({ receipt: SendReceipt }));
  options.bind(eventHandlerOf(OrderPlaced)).to(ScheduleReceipt);
  options.bind(jobHandlerOf(SendReceipt)).to(Send);
});
