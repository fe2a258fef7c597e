// A limit on the size of a process's files cuts a write short and fails it, as a full disk does.
import { type ChildProcess, execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cluster, place } from './cluster.fixture.js';
import { send } from './service.js';

function limitFiles({ child }: { child: ChildProcess }, bytes: number | 'unlimited'): void {
  execFileSync('prlimit', ['--pid', String(child.pid), `--fsize=${bytes}:`]);
}

describe.runIf(process.platform === 'linux')('when the disk fills and then has room again', () => {
  test('the command fails, and the log opens with every accepted event', async () => {
    const { serve, folder } = await cluster();
    const log = () => readFileSync(join(folder, 'events.jsonl'), 'utf8');
    const first = await serve();
    await send(first, place('a'));
    const before = log();

    // Room for nothing, for a part of the event, and for all but the end of its line.
    for (const room of [0, 30, before.length - 1]) {
      limitFiles(first, before.length + room);
      expect([(await send(first, place('b'))).status, log()]).toEqual([500, before]);
    }
    limitFiles(first, 'unlimited');
    expect((await send(first, place('c'))).status).toBe(200);
    await first.kill();

    const second = await serve();
    expect(second.lines[0]).toBe('Events replayed: 2');
    const statusOf = async (id: string) => (await send(second, place(id))).status;
    expect(await Promise.all(['a', 'b', 'c'].map(statusOf))).toEqual([409, 200, 409]);
  });

  test('a finished job is stored then, and does not run again', async () => {
    const { serve, work, finished, folder } = await cluster();
    const file = join(folder, 'finished.txt');
    writeFileSync(file, '\n"charge-old"');
    const service = await serve();
    await send(service, place('a'));
    limitFiles(service, 20);
    const worker = await work();
    await service.said(/^Jobs wait in the outbox: .*EFBIG/);

    limitFiles(service, 'unlimited');
    await service.said(/^Jobs move again/);
    await finished(3);
    expect(readFileSync(file, 'utf8').split('\n').sort()).toEqual([
      '',
      '"charge-a"',
      '"charge-old"',
      '"receipt-a"',
    ]);
    expect(worker.lines.filter((line) => /^(Charged|Sent|Done)/.test(line))).toHaveLength(2);
  });

  test("the provider's stand-in does not take a failed write for an effect", async () => {
    const { serve, work } = await cluster();
    const [service, worker] = await Promise.all([serve(), work('--without', 'billing')]);
    limitFiles(worker, 0);
    await send(service, place('a'));
    await worker.said(/^receipt-a failed: EFBIG/);
    limitFiles(worker, 'unlimited');
    expect(await worker.said(/^(Sent|Done)/)).toBe('Sent a receipt for a to a@example.com');
  });
});
