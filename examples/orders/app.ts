import { Container } from 'inversify';
import { enableModules, start } from 'inversify-companion';
import { jsonCodec } from 'inversify-companion/json';
import { billing } from './features/billing/index.js';
import { ordering } from './features/ordering/index.js';
import { receipts } from './features/receipts/index.js';
import { refunds } from './features/refunds/index.js';
import { Commands } from './kernel/commands.js';
import { Events } from './kernel/events.js';
import { kernel } from './kernel/index.js';
import { clashingKeys, Jobs } from './kernel/jobs.js';
import { Settings } from './kernel/settings.js';

export const features = new Map(Object.entries({ ordering, billing, receipts, refunds }));

/** The service and the workers load the same features. One with fewer acts as an older release. */
export async function createApp(
  settings: Settings,
  without: readonly string[] = [],
): Promise<Container> {
  const container = new Container();
  enableModules(container);
  container.bind(Container).toConstantValue(container);
  container.bind(Settings).toConstantValue(settings);
  container.load(kernel);
  for (const [name, feature] of features) if (!without.includes(name)) container.load(feature);
  await start(container);
  const faults = [
    ...jsonCodec(container.get(Commands.registry)).verify(),
    ...jsonCodec(container.get(Events.registry)).verify(),
    ...jsonCodec(container.get(Jobs.registry)).verify(),
    ...clashingKeys(container.get(Jobs.registry)),
  ];
  if (faults.length)
    throw new AggregateError(faults, faults.map(({ message }) => message).join('\n'));
  return container;
}
