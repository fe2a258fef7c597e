import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Container } from 'inversify';
import { verify } from 'inversify-companion';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../run.fixture.js';
import { OrderBook } from './features/ordering/handlers.js';
import { Attempt } from './kernel/jobs.js';
import { Outbox } from './kernel/outbox.js';
import { Provider } from './kernel/provider.js';
import { Settings } from './kernel/settings.js';
import { releaseWith, releaseWithRenamedCharge } from './release.fixture.js';
import { send, type Service, startService } from './service.js';

const total = { cents: 500, currency: 'EUR' };
const place = (orderId: string) => ({ type: 'place', orderId, email: 'a@example.com', total });
const stored = (orderId: string) => JSON.stringify({ ...place(orderId), type: 'placed.v2' });

async function withLog(content: string | Buffer) {
  const folder = await mkdtemp(join(tmpdir(), 'orders-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'events.jsonl');
  await writeFile(file, content);
  const lines: string[] = [];
  async function start() {
    const service = await startService(new Settings(folder, (line) => lines.push(line)));
    let closing: Promise<void> | undefined;
    const close = () => (closing ??= service.close());
    onTestFinished(close);
    return { ...service, close };
  }
  return { folder, file, lines, start };
}

const jobsDone = ({ container }: Service) =>
  vi.waitUntil(() => !container.get(Outbox).waiting.size, 10_000);

test('the demo places orders, runs the jobs, replays and exits', () => {
  const { status, stderr, lines } = run('orders');
  expect([status, stderr]).toEqual([0, '']);
  expect(lines.filter((line) => /^(Charged|Refunded|Order|Events|Line)/.test(line))).toEqual([
    'Events replayed: 1',
    'Charged 19.99 EUR for a1',
    'Charged 5.00 USD for b2',
    'Refunded 19.99 EUR for a1',
    'Line 4 of the log was cut short, as by a crash. It is now in events.jsonl.cut.',
    'Events replayed: 3',
    'Order a1: cancelled, 19.99 EUR',
    'Order b2: placed, 5.00 USD',
  ]);
  expect(run('orders', 'work')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Usage') as unknown,
  });
});

test("every service can be built, given what a job's run binds", async () => {
  const { container } = await (await withLog('')).start();
  const sample = new Container({ parent: container });
  const lacking = (await verify(sample, { all: true })).map(({ path }) => path?.at(-1));
  expect(new Set(lacking)).toEqual(new Set(['Attempt']));

  sample.bind(Attempt).toConstantValue(new Attempt('sample', 1));
  expect(await verify(sample, { all: true, lifetimes: true })).toEqual([]);
});

test('a bad command gets 400 with the paths of its issues, and nothing is stored', async () => {
  const { start, file } = await withLog('');
  const response = await send(await start(), {
    ...place('../x'),
    total: { cents: 0.5 },
    colour: 1,
  });
  expect([response.status, await response.json()]).toMatchObject([
    400,
    {
      issues: [['orderId'], ['total', 'cents'], ['total', 'currency'], ['colour']].map((path) => ({
        path,
      })),
    },
  ]);
  expect(await readFile(file, 'utf8')).toBe('');
});

test('of commands that race, one is stored', async () => {
  const { start, file } = await withLog('');
  const service = await start();
  const responses = await Promise.all([1, 2, 3].map(() => send(service, place('a'))));
  expect(responses.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  expect(await readFile(file, 'utf8')).toBe(`${stored('a')}\n`);
});

test('/openapi.json is valid, and describes each command', async () => {
  const { url } = await (await withLog('')).start();
  const document = (await (await fetch(`${url}/openapi.json`)).json()) as Record<string, unknown>;
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(document).toHaveProperty(
    ['paths', '/commands', 'post', 'requestBody', 'content', 'application/json', 'schema', 'oneOf'],
    ['place', 'cancel'].map((name) => ({ $ref: `#/components/schemas/commands.${name}` })),
  );
});

test('/openapi.json gives every route a type for 500', async () => {
  const { url } = await (await withLog('')).start();
  const { paths } = (await (await fetch(`${url}/openapi.json`)).json()) as {
    paths: Record<string, object>;
  };
  const routes = Object.values(paths).flatMap((methods): unknown[] => Object.values(methods));
  expect(routes).toHaveLength(3);
  for (const route of routes)
    expect(route).toHaveProperty(
      ['responses', '500', 'content', 'application/json', 'schema', 'required'],
      ['message'],
    );
});

test('each attempt has a container of its own, under the retry policy of its job', async () => {
  const service = await (await withLog('')).start();
  const attempts: string[] = [];
  service.container.onActivation(Provider, (context, provider) => {
    const { key, number } = context.get(Attempt);
    attempts.push(`${key} ${number}`);
    if (key === 'charge-a' && number < 3) throw new Error('The bank is down.');
    return provider;
  });
  expect((await send(service, place('a'))).status).toBe(200);
  await jobsDone(service);
  expect(attempts).toEqual(['charge-a 1', 'charge-a 2', 'charge-a 3', 'receipt-a 1']);
  expect(service.container.isBound(Attempt)).toBe(false);
});

test.each([
  ['in the middle of a key', Buffer.from(stored('b').slice(0, 25))],
  ['in the middle of a character', Buffer.from('{"type":"é').subarray(0, -1)],
])('a last line that was cut %s is reported and kept aside', async (_, rest) => {
  const { start, file, lines } = await withLog(
    Buffer.concat([Buffer.from(`${stored('a')}\n`), rest]),
  );
  await send(await start(), place('c'));
  expect(lines[0]).toContain('Line 2 of the log was cut short');
  expect(await readFile(file, 'utf8')).toBe(`${stored('a')}\n${stored('c')}\n`);
  expect((await readFile(`${file}.cut`)).subarray(0, -1)).toEqual(rest);
});

test('a log that an editor saved is read whole, and the next event gets its own line', async () => {
  const { start, file } = await withLog(`\uFEFF${stored('a')}\r\n\r\n${stored('b')}`);
  const service = await start();
  await send(service, place('c'));
  expect([...service.container.get(OrderBook).keys()]).toEqual(['a', 'b', 'c']);
  expect(await readFile(file, 'utf8')).toContain(`${stored('b')}\n${stored('c')}\n`);
});

test.each([
  [`${stored('a')}\n{"type":\n${stored('b')}\n`, /line 2 .*not JSON/],
  [`${stored('a')}\n\n{"type":\n`, /line 3 .*not JSON/],
  [`${stored('a')}\n{"type":"shipped"}`, /line 2 .*Unknown tag "shipped"/],
  [`${stored('a')}\u2028${stored('b')}`, /line 1 .*not JSON/],
  [`${stored('a')}${stored('b')}`, /line 1 .*not JSON/],
])('other damage stops the replay before any handler runs: %#', async (content, message) => {
  const { start, file, lines } = await withLog(content);
  await expect(start()).rejects.toThrow(message);
  expect([lines, await readFile(file, 'utf8')]).toEqual([[], content]);
});

test('a log whose lines end in CR alone is read whole', async () => {
  const { start } = await withLog(`${stored('a')}\r${stored('b')}\r`);
  const first = await start();
  await send(first, place('c'));
  await first.close();
  expect([...(await start()).container.get(OrderBook).keys()]).toEqual(['a', 'b', 'c']);
});

test('a finished job is not run again, though the provider has forgotten its key', async () => {
  const { start, folder, lines } = await withLog(`${stored('a')}\n${stored('ab')}\n`);
  // A crash cut "charge-ab" short, so that job is not known to be finished. Nor is "charge-a".
  await writeFile(join(folder, 'finished.txt'), '\n"receipt-a"\n"charge-a');
  const first = await start();
  await jobsDone(first);
  await first.close();
  expect(lines.splice(0).filter((line) => /^(Charged|Sent)/.test(line))).toHaveLength(3);

  await rm(join(folder, 'provider'), { recursive: true });
  expect((await start()).container.get(Outbox).waiting.size).toBe(0);
  expect(lines).toEqual(['Events replayed: 2']);
});

test('a job that is renamed keeps its keys, in finished.txt and at the provider', async () => {
  const { start, folder } = await withLog(`${stored('a')}\n${stored('b')}\n`);
  const first = await start();
  await jobsDone(first);
  await first.close();
  // Only the file knows of the first charge, and only the provider of the second.
  await rm(join(folder, 'provider', 'charge-a'));
  await writeFile(join(folder, 'finished.txt'), '\n"charge-a"\n"receipt-a"\n"receipt-b"');

  const next = await releaseWithRenamedCharge();
  const lines: string[] = [];
  const second = await next.startService(new next.Settings(folder, (line) => lines.push(line)));
  onTestFinished(() => second.close());
  await send(second, place('c'));
  await vi.waitUntil(() => lines.at(-1)?.startsWith('Sent'), 10_000);
  expect(lines).toEqual([
    'Events replayed: 2',
    'Done before: charge-b',
    'Charged 5.00 EUR for c',
    'Sent a receipt for c to a@example.com',
  ]);
});

test.each(['refund', 'refund-late'])(
  'a job whose keys begin with "%s" stops the start',
  async (prefix) => {
    const { createApp, Settings } = await releaseWith(
      "keyPrefix = 'charge'",
      `keyPrefix = '${prefix}'`,
    );
    await expect(createApp(new Settings('', () => undefined))).rejects.toThrow(
      'The keys of the jobs refund and charge can clash.',
    );
  },
);

test('a command is answered while the provider is down, and its failed job can be run again', async () => {
  const { start, folder, lines } = await withLog('');
  await writeFile(join(folder, 'outage'), '');
  const service = await start();
  const failed = async (): Promise<unknown> => (await fetch(`${service.url}/jobs/failed`)).json();
  const retry = async (key: string) =>
    (await fetch(`${service.url}/jobs/failed/${key}/retry`, { method: 'POST' })).status;

  expect((await send(service, place('a'))).status).toBe(200);
  expect([await failed(), await retry('charge-a')]).toEqual([[], 404]);
  await vi.waitUntil(() => lines.includes('Gave up on charge-a: The provider is down.'), 10_000);
  await rm(join(folder, 'outage'));
  expect(await failed()).toEqual([{ key: 'charge-a', failure: 'The provider is down.' }]);

  expect(await retry('charge-a')).toBe(202);
  await jobsDone(service);
  expect([await failed(), lines.filter((line) => line.startsWith('Charged')).length]).toEqual([
    [],
    1,
  ]);
});

test('a body that is too large, too long in a field or no JSON gets an error in JSON', async () => {
  const { start, file } = await withLog('');
  const { url } = await start();
  const post = async (body: BodyInit) => {
    const init = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      duplex: 'half',
    };
    const response = await fetch(`${url}/commands`, init);
    return [response.status, await response.json()] as unknown;
  };
  const withEmail = (length: number) =>
    JSON.stringify({ ...place('a'), email: `${'a'.repeat(length)}@example.com` });
  const tooLarge = [413, { message: 'A body may have 16384 bytes at most.' }];

  expect(await post(withEmail(20_000))).toEqual(tooLarge);
  expect(await post(new Blob([withEmail(20_000)]).stream())).toEqual(tooLarge);
  expect(await post(withEmail(300))).toMatchObject([400, { issues: [{ path: ['email'] }] }]);
  expect(await post('{"type":')).toEqual([
    400,
    { message: expect.stringContaining('JSON') as unknown },
  ]);
  expect(await readFile(file, 'utf8')).toBe('');
});
