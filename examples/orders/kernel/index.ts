import { ContainerModule } from 'inversify';
import { bindDescriptors, expectForEach } from 'inversify-companion';
import { Bus } from './bus.js';
import { commandHandlerOf, Commands } from './commands.js';
import { EventLog } from './event-log.js';
import { eventHandlerOf, Events } from './events.js';
import { jobHandlerOf, JobRunner, Jobs } from './jobs.js';
import { Outbox } from './outbox.js';
import { Provider } from './provider.js';

export const kernel = new ContainerModule((options) => {
  // Each registry exists, whichever features are loaded.
  bindDescriptors(options, Commands.with({}));
  bindDescriptors(options, Events.with({}));
  bindDescriptors(options, Jobs.with({}));
  expectForEach(options, commandHandlerOf, 'one');
  expectForEach(options, eventHandlerOf, 'some');
  expectForEach(options, jobHandlerOf, 'one');

  options.bind(Bus).toSelf().inSingletonScope();
  options.bind(EventLog).toSelf().inSingletonScope();
  options.bind(JobRunner).toSelf().inSingletonScope();
  options.bind(Outbox).toSelf().inSingletonScope();
  options.bind(Provider).toSelf();
});
