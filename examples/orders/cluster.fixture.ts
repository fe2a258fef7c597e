// A real Redis, with the service and its workers in processes of their own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Queue } from 'bullmq';
import { onTestFinished, vi } from 'vitest';
import { runner } from '../run.fixture.js';

export const patiently = { timeout: 90_000, interval: 50 };

/** Starts a process that is killed when the test ends, and waits for a line of its output. */
async function launch(command: string, args: string[], ready: RegExp) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const kill = async () => {
    child.kill('SIGKILL');
    await closed;
  };
  onTestFinished(kill);
  const lines: string[] = [];
  createInterface(child.stdout).on('line', (line) => lines.push(line));
  const said = (pattern: RegExp) =>
    vi.waitUntil(() => lines.find((line) => pattern.test(line)), patiently);
  const end = () => {
    child.kill('SIGTERM');
    return closed;
  };
  return { child, lines, kill, end, said, first: await said(ready) };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Passes connections on to a port. Once it is frozen, those that it has by then stay open and silent for good. */
export async function relayTo(port: string) {
  const sockets = new Set<Socket>();
  const server = createServer((client) => {
    const upstream = connect(Number(port), '127.0.0.1');
    for (const socket of [client, upstream]) sockets.add(socket.on('error', () => undefined));
    client.pipe(upstream).pipe(client);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    url: `redis://127.0.0.1:${(server.address() as AddressInfo).port}`,
    freeze() {
      for (const socket of sockets) socket.unpipe();
    },
  };
}

export async function cluster() {
  const folder = mkdtempSync(join(tmpdir(), 'orders-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const port = String(await freePort());
  const startRedis = () =>
    launch(
      'redis-server',
      ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', folder],
      /Ready to accept/,
    );
  const redis = await startRedis();
  const file = join(folder, 'finished.txt');
  const url = `redis://127.0.0.1:${port}`;
  const start = (ready: RegExp, ...args: string[]) =>
    launch(process.execPath, [runner, 'orders', '--data', folder, '--redis', url, ...args], ready);
  const open = (name: string) => {
    const queue = new Queue(name, { connection: { url }, prefix: 'orders' });
    queue.on('error', () => undefined);
    onTestFinished(() => queue.close());
    return queue;
  };
  return {
    url,
    folder,
    redis,
    startRedis,
    finished: (count: number) =>
      vi.waitUntil(
        () => existsSync(file) && readFileSync(file, 'utf8').split('\n').length - 1 === count,
        patiently,
      ),
    payments: open('payments'),
    work: (...args: string[]) => start(/^Working/, 'work', ...args),
    serve: async (...args: string[]) => {
      const service = await start(/^Listening/, 'serve', '--port', '0', ...args);
      return { ...service, url: service.first.replace('Listening on ', '') };
    },
  };
}

export const place = (orderId: string) => ({
  type: 'place',
  orderId,
  email: 'a@example.com',
  total: { cents: 100, currency: 'EUR' },
});
