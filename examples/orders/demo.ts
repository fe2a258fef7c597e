// Places a few orders in a temporary folder, crashes, and starts again.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { appendFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { OrderBook } from './features/ordering/handlers.js';
import { Outbox } from './kernel/outbox.js';
import { Settings } from './kernel/settings.js';
import { send, type Service, startService } from './service.js';
import { Broker } from './transport/bullmq/broker.js';
import { BullCarrier } from './transport/bullmq/carrier.js';

const OLD_EVENT = '{"type":"placed.v1","orderId":"a1","email":"ann@example.com","euros":19.99}\n';
const COMMANDS = [
  { type: 'place', orderId: 'b2', email: 'bo@example.com', total: { cents: 500, currency: 'USD' } },
  { type: 'cancel', orderId: 'a1' },
  { type: 'cancel', orderId: 'a1' },
  { type: 'place', orderId: 'c3', email: 'cy@example.com', total: { cents: -1, currency: 'EUR' } },
];

export async function demo(redis: string | undefined): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'orders-'));
  const log = join(folder, 'events.jsonl');
  const settings = new Settings(folder, console.log);
  const broker = redis === undefined ? undefined : new Broker(redis, basename(folder));
  const workers: ChildProcess[] = [];
  try {
    await broker?.check();
    if (broker) workers.push(forkWorker(folder, broker), forkWorker(folder, broker));
    await writeFile(log, OLD_EVENT);
    const first = await startService(settings, broker);
    for (const command of COMMANDS) {
      const response = await send(first, command);
      console.log(
        `${command.type} ${command.orderId}: ${response.status} ${await response.text()}`,
      );
    }
    await finishJobs(first, workers);
    await first.close();

    console.log('\nAfter a crash in the middle of a line:');
    await appendFile(log, '{"type":"cancelled","ord');
    const second = await startService(settings, broker);
    for (const [id, { status, total }] of second.container.get(OrderBook)) {
      console.log(`Order ${id}: ${status}, ${total.toString()}`);
    }
    await second.close();
  } finally {
    for (const worker of workers) worker.kill();
    await rm(folder, { recursive: true });
  }
}

function forkWorker(folder: string, { url, prefix }: Broker): ChildProcess {
  const args = ['orders', 'work', '--data', folder, '--redis', url, '--prefix', prefix];
  return fork(new URL('../../scripts/example.js', import.meta.url), args);
}

/** Waits until every job is done. Then it stops the workers, and removes the demo's queues. */
async function finishJobs({ container }: Service, workers: readonly ChildProcess[]): Promise<void> {
  const isRunning = (worker: ChildProcess): boolean =>
    worker.exitCode === null && !worker.signalCode;
  while (container.get(Outbox).waiting.size && workers.every(isRunning)) await pause(50);
  if (!workers.length) return;
  for (const worker of workers.filter(isRunning)) if (worker.kill()) await once(worker, 'exit');
  for (const queue of container.get(BullCarrier).queues.values())
    await queue.obliterate({ force: true });
}
