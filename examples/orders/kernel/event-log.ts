import { appendFile, mkdir, readFile, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { inject, injectable } from 'inversify';
import type { Contract, Registry } from 'inversify-companion';
import { type FamilyCodec, jsonCodec } from 'inversify-companion/json';
import { Events, type OrderEvent } from './events.js';
import { Settings } from './settings.js';

const NEWLINE = 10;

/** Every event, one on each line of a file. One process writes it. */
@injectable()
export class EventLog {
  readonly #codec: FamilyCodec<OrderEvent>;
  readonly #file: string;

  constructor(
    @inject(Events.registry) events: Registry<Contract<OrderEvent>>,
    @inject(Settings) private readonly settings: Settings,
  ) {
    this.#codec = jsonCodec(events);
    this.#file = join(settings.folder, 'events.jsonl');
  }

  async append(event: OrderEvent): Promise<void> {
    await appendFile(this.#file, `${this.#codec.stringify(event)}\n`, { flush: true });
  }

  /** Reads all events, and leaves the file ready for the next. It gives none unless it can give all. */
  async open(): Promise<OrderEvent[]> {
    await mkdir(this.settings.folder, { recursive: true });
    const bytes = await readFile(this.#file, { flag: 'a+' });
    const events: OrderEvent[] = [];
    for (let start = 0, number = 1; start < bytes.length; number++) {
      const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
      const line = bytes.subarray(start, end);
      const isWhole = line.at(-1) === NEWLINE;
      if (!isWhole && !isJson(line)) {
        await this.#setAside(line, start, number);
        break;
      }
      if (line.toString().trim()) events.push(this.#parse(line, number));
      if (!isWhole) await appendFile(this.#file, '\n');
      start = end;
    }
    return events;
  }

  #parse(line: Buffer, number: number): OrderEvent {
    const result = this.#codec.safeParse(line);
    if (result.ok) return result.value;
    throw new Error(`Cannot replay line ${number} of ${this.#file}. ${result.error.message}`, {
      cause: result.error,
    });
  }

  /** No client was told that this event had been stored, so the service can go on without it. */
  async #setAside(line: Buffer, start: number, number: number): Promise<void> {
    const aside = `${this.#file}.cut`;
    await appendFile(aside, Buffer.concat([line, Buffer.of(NEWLINE)]), { flush: true });
    await truncate(this.#file, start);
    this.settings.print(
      `Line ${number} of the log was cut short, as by a crash. It is now in events.jsonl.cut.`,
    );
  }
}

function isJson(line: Buffer): boolean {
  try {
    JSON.parse(line.toString().trim());
    return true;
  } catch {
    return false;
  }
}
