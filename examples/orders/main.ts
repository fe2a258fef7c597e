// An event-sourced ordering service, in feature folders. docs/orders.md walks through it.
import { parseArgs } from 'node:util';
import { stop } from 'inversify-companion';
import { createApp, features } from './app.js';
import { demo } from './demo.js';
import { Settings } from './kernel/settings.js';
import { startService } from './service.js';
import { Broker } from './transport/bullmq/broker.js';
import { startWorkers } from './transport/bullmq/workers.js';

const USAGE = `Usage: npm run example orders
       npm run example orders -- --redis URL
       npm run example orders -- serve --data FOLDER [--port N] [--redis URL] [--prefix NAME]
       npm run example orders -- work --data FOLDER --redis URL [--prefix NAME] [--without FEATURE] [--latency MS]
Features: ${[...features.keys()].join(', ')}`;

const options = {
  data: { type: 'string' },
  redis: { type: 'string' },
  prefix: { type: 'string', default: 'orders' },
  port: { type: 'string', default: '3000' },
  latency: { type: 'string', default: '0' },
  without: { type: 'string', multiple: true },
} as const;

function interrupted(): Promise<unknown> {
  return new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const { data, redis, prefix, port, latency, without = [] } = values;
  const role = positionals.join(' ');
  if (!role && data === undefined) return demo(redis);

  const areValid =
    [port, latency].every((text) => /^\d+$/.test(text)) &&
    without.every((name) => features.has(name));
  if (data === undefined || !areValid) throw new Error(USAGE);
  const settings = new Settings(data, console.log, Number(latency));
  const broker = redis === undefined ? undefined : new Broker(redis, prefix);
  await broker?.check();

  if (role === 'serve') {
    const service = await startService(settings, broker, Number(port));
    console.log(`Listening on ${service.url}`);
    await interrupted();
    await service.close();
  } else if (role === 'work' && broker) {
    const container = await createApp(settings, without);
    const workers = startWorkers(container, broker);
    console.log(`Working on ${workers.names.join(', ')}`);
    await interrupted();
    await workers.close();
    await stop(container);
  } else throw new Error(USAGE);
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
