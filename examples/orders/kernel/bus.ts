import { Container, inject, injectable } from 'inversify';
import { getAllFor, getFor } from 'inversify-companion';
import { type Command, commandHandlerOf } from './commands.js';
import { EventLog } from './event-log.js';
import { eventHandlerOf, type OrderEvent } from './events.js';

/** Turns commands into stored events, and hands each event to its handlers. */
@injectable()
export class Bus {
  #previous: Promise<unknown> = Promise.resolve();

  constructor(
    @inject(Container) private readonly container: Container,
    @inject(EventLog) private readonly log: EventLog,
  ) {}

  async replay(): Promise<number> {
    const events = await this.log.open();
    for (const event of events) this.#publish(event);
    return events.length;
  }

  /** Commands take turns, so that each is decided with all earlier events applied. */
  send(command: Command): Promise<OrderEvent> {
    const result = this.#previous.then(() => this.#execute(command));
    this.#previous = result.catch(() => undefined);
    return result;
  }

  async #execute(command: Command): Promise<OrderEvent> {
    const event = getFor(this.container, commandHandlerOf, command).handle(command);
    await this.log.append(event);
    this.#publish(event);
    return event;
  }

  #publish(event: OrderEvent): void {
    for (const handler of getAllFor(this.container, eventHandlerOf, event)) handler.handle(event);
  }
}
