import { ContainerModule, inject, injectable } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { dataClass } from 'inversify-companion/json';
import { type EventHandler, eventHandlerOf } from '../../kernel/events.js';
import { Job, type JobHandler, jobHandlerOf, Jobs } from '../../kernel/jobs.js';
import { Outbox } from '../../kernel/outbox.js';
import { Provider } from '../../kernel/provider.js';
import { money } from '../../kernel/values.js';
import { OrderPlaced } from '../ordering/events.js';

class ChargeCard extends dataClass(Job, { total: money }) {
  static readonly keyPrefix = 'charge';
  static readonly queue = 'payments';
  static readonly retry = { attempts: 5, pauseMs: 100 };
}

@injectable()
class ScheduleCharge implements EventHandler<OrderPlaced> {
  constructor(@inject(Outbox) private readonly outbox: Outbox) {}
  handle({ orderId, total }: OrderPlaced): void {
    this.outbox.add(new ChargeCard({ orderId, total }));
  }
}

@injectable()
class Charge implements JobHandler<ChargeCard> {
  constructor(@inject(Provider) private readonly provider: Provider) {}
  handle({ orderId, total }: ChargeCard): Promise<void> {
    return this.provider.perform(`Charged ${total.toString()} for ${orderId}`);
  }
}

export const billing = new ContainerModule((options) => {
  bindDescriptors(options, Jobs.with({ charge: ChargeCard }));
  options.bind(eventHandlerOf(OrderPlaced)).to(ScheduleCharge);
  options.bind(jobHandlerOf(ChargeCard)).to(Charge);
});
