import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { serve } from '@hono/node-server';
import type { Container } from 'inversify';
import { stop } from 'inversify-companion';
import { createApp } from './app.js';
import { Bus } from './kernel/bus.js';
import { Carrier } from './kernel/jobs.js';
import { Outbox } from './kernel/outbox.js';
import type { Settings } from './kernel/settings.js';
import { Broker } from './transport/bullmq/broker.js';
import { BullCarrier } from './transport/bullmq/carrier.js';
import { routes } from './transport/http.js';
import { InProcessCarrier } from './transport/in-process.js';

export interface Service {
  readonly container: Container;
  readonly url: string;
  close(): Promise<void>;
}

/** Replays the log, and then takes commands on the loopback address. Without a broker it runs the jobs too. */
export async function startService(
  settings: Settings,
  broker?: Broker,
  port = 0,
): Promise<Service> {
  const container = await createApp(settings);
  if (broker) {
    container.bind(Broker).toConstantValue(broker);
    container.bind(BullCarrier).toSelf().inSingletonScope();
    container.bind(Carrier).toService(BullCarrier);
  } else container.bind(Carrier).to(InProcessCarrier).inSingletonScope();
  const release = async (): Promise<void> => {
    await stop(container);
    await container.unbindAllAsync();
  };

  try {
    await mkdir(settings.folder, { recursive: true });
    await container.get(Outbox).open();
    settings.print(`Events replayed: ${await container.get(Bus).replay()}`);
    const server = serve({ fetch: routes(container).fetch, hostname: '127.0.0.1', port });
    await once(server, 'listening');
    const address = server.address();
    const closing = new AbortController();
    const delivering = container.get(Outbox).deliver(container.get(Carrier), closing.signal);
    return {
      container,
      url: `http://127.0.0.1:${typeof address === 'object' && address ? address.port : port}`,
      async close() {
        await once(server.close(), 'close');
        closing.abort();
        await delivering;
        await release();
      },
    };
  } catch (error) {
    await release();
    throw error;
  }
}

export function send({ url }: Pick<Service, 'url'>, command: unknown): Promise<Response> {
  const headers = { 'content-type': 'application/json' };
  return fetch(`${url}/commands`, { method: 'POST', headers, body: JSON.stringify(command) });
}
