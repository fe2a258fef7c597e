import { Container, inject, injectable } from 'inversify';
import { type Registry, watchMembers } from 'inversify-companion';
import { jsonCodec } from 'inversify-companion/json';
import { z } from 'zod';
import { type Shape, Shapes, type Tools, Unknown } from './shapes.js';

const place = z.object({ id: z.string(), x: z.number().default(0), y: z.number().default(0) });
const fallback = {
  type: Unknown,
  decode: (raw: unknown, tag: string) =>
    new Unknown({ ...place.parse(raw), tag, raw: z.looseObject({}).parse(raw) }),
  encode: ({ raw, id, x, y }: Unknown) => ({ ...raw, id, ...('x' in raw && { x, y }) }),
};

/** It keeps each version as text, which outlives a class that is unloaded or hot-reloaded. */
@injectable()
export class Drawing {
  readonly #codec;
  readonly #listeners = new Set<() => void>();
  #versions = [localStorage.getItem('drawing') ?? '[]'];
  #at = 0;
  state;

  constructor(
    @inject(Container) container: Container,
    @inject(Shapes.registry) private readonly registry: Registry<Tools>,
  ) {
    this.#codec = jsonCodec(registry, { fallback }).list;
    this.state = this.#read();
    watchMembers(container, Shapes, () => this.step(0));
  }

  readonly subscribe = (listener: () => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  edit(change: (shapes: readonly Shape[]) => Shape[]): void {
    const text = this.#codec.stringify(change(this.state.shapes));
    this.#versions = [...this.#versions.slice(0, this.#at + 1), text];
    this.step(1);
  }

  /** Goes back or forth among the versions, and reads that one with today's classes. */
  step(count: number): void {
    if (this.#versions[this.#at + count]) this.#at += count;
    this.state = this.#read();
    for (const listener of this.#listeners) listener();
  }

  save(): void {
    localStorage.setItem('drawing', this.#versions[this.#at] ?? '[]');
  }

  #read() {
    const result = this.#codec.safeParse(this.#versions[this.#at] ?? '[]');
    return {
      shapes: result.ok ? result.value : [],
      problem: result.ok ? undefined : result.error.message,
      tools: this.registry.entries().sort((a, b) => a.name.localeCompare(b.name)),
      canUndo: this.#at > 0,
      canRedo: this.#at < this.#versions.length - 1,
    };
  }
}
