import { ContainerModule } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { commandHandlerOf } from '../../kernel/commands.js';
import { eventHandlerOf } from '../../kernel/events.js';
import { CancelOrder, commands, PlaceOrder } from './commands.js';
import { events, OrderCancelled, OrderPlaced } from './events.js';
import { Cancel, OrderBook, Place, RecordCancelled, RecordPlaced } from './handlers.js';

export const ordering = new ContainerModule((options) => {
  bindDescriptors(options, commands);
  bindDescriptors(options, events);
  options.bind(OrderBook).toSelf().inSingletonScope();
  options.bind(commandHandlerOf(PlaceOrder)).to(Place);
  options.bind(commandHandlerOf(CancelOrder)).to(Cancel);
  options.bind(eventHandlerOf(OrderPlaced)).to(RecordPlaced);
  options.bind(eventHandlerOf(OrderCancelled)).to(RecordCancelled);
});
