import { readFile, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { inject, injectable } from 'inversify';
import type { Contract, Registry } from 'inversify-companion';
import { type FamilyCodec, jsonCodec } from 'inversify-companion/json';
import { Appender } from './appender.js';
import { Events, type OrderEvent } from './events.js';
import { Settings } from './settings.js';

/** Each event begins so, and holds it nowhere else. */
const OPENING = '{"type":';

/** Every event, one on each line of a file. One process writes it. */
@injectable()
export class EventLog {
  readonly #codec: FamilyCodec<OrderEvent>;
  readonly #file: Appender;

  constructor(
    @inject(Events.registry) events: Registry<Contract<OrderEvent>>,
    @inject(Settings) private readonly settings: Settings,
  ) {
    this.#codec = jsonCodec(events);
    this.#file = new Appender(join(settings.folder, 'events.jsonl'));
  }

  async append(event: OrderEvent): Promise<void> {
    await this.#file.append(`${this.#codec.stringify(event)}\n`);
  }

  /** Reads all events, and leaves the file ready for the next. It gives none unless it can give all. */
  async open(): Promise<OrderEvent[]> {
    const bytes = await readFile(this.#file.path, { flag: 'a+' });
    const events: OrderEvent[] = [];
    // In Latin-1 each byte is one character. An editor may have ended the lines in any way.
    const lines = bytes.toString('latin1').matchAll(/([^\r\n]*)(\r\n|\r|\n|$)/g);
    let number = 0;
    for (const { 1: text = '', 2: ending, index } of lines) {
      const line = Buffer.from(text, 'latin1');
      number++;
      if (!line.toString().trim()) continue;
      if (!ending && isCutShort(line)) await this.#setAside(line, index, number);
      else {
        events.push(this.#parse(line, number));
        if (!ending) await this.#file.append('\n');
      }
    }
    return events;
  }

  #parse(line: Buffer, number: number): OrderEvent {
    const result = this.#codec.safeParse(line);
    if (result.ok) return result.value;
    throw new Error(`Cannot replay line ${number} of ${this.#file.path}. ${result.error.message}`, {
      cause: result.error,
    });
  }

  /** No client was told that this event had been stored, so the service can go on without it. */
  async #setAside(line: Buffer, start: number, number: number): Promise<void> {
    const { path } = this.#file;
    await new Appender(`${path}.cut`).append(Buffer.concat([line, Buffer.from('\n')]));
    await truncate(path, start);
    this.settings.print(
      `Line ${number} of the log was cut short, as by a crash. It is now in events.jsonl.cut.`,
    );
  }
}

/** Whether it is the beginning of one event. A crash may also leave zero bytes after that. */
function isCutShort(line: Buffer): boolean {
  const text = line.toString().replaceAll('\0', ' ').trim();
  try {
    JSON.parse(line.toString().trim());
    return false;
  } catch {
    return OPENING.startsWith(text) || text.lastIndexOf(OPENING) === 0;
  }
}
