import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Container } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  fromStatics,
  type Registry,
} from 'inversify-companion';
import { z } from 'zod';

const settings = z.record(z.string(), z.number());
type Settings = z.infer<typeof settings>;

interface Processor {
  process(values: number[]): number[];
}
interface ProcessorContract extends Contract<Processor> {
  readonly description: string;
  /** Each parameter's name, with its default. */
  parameters(): Settings;
  create(settings: Settings): this['T'];
}

// The compiler never sees a plugin, so the family states what to check at run time.
const Processors = family<ProcessorContract>('processors', {
  required: ['description', 'parameters'],
});

/** Binds each plugin as a set of its own, so that a bad one stops no other. */
export async function loadPlugins(
  container: Container,
  folder: string,
  refuse: (file: string, reason: string) => void,
): Promise<Registry<ProcessorContract>> {
  for (const file of (await readdir(folder)).filter((name) => /\.m?js$/.test(name)).sort()) {
    try {
      const module: unknown = await import(pathToFileURL(join(folder, file)).href);
      const member = fromStatics(
        z.object({ default: z.unknown() }).parse(module).default,
        Processors,
      );
      const [, descriptor] = member;
      if (!settings.safeParse(descriptor.parameters()).success) {
        throw new Error('Each parameter needs a number as its default.');
      }
      bindDescriptors(container, Processors.with({ [file.replace(/\.m?js$/, '')]: member }));
    } catch (error) {
      refuse(file, error instanceof Error ? error.message : String(error));
    }
  }
  return bindDescriptors(container, Processors.with({}));
}

/** Checks every step against its plugin's parameters, and only then creates the processors. */
export function pipeline(
  processors: Registry<ProcessorContract>,
  steps: readonly (readonly [name: string, settings: Settings])[],
): Processor[] {
  const checked = steps.map(([name, given]) => {
    const descriptor = processors.named(name);
    const defaults = descriptor.parameters();
    const unknown = Object.keys(given).filter((key) => !Object.hasOwn(defaults, key));
    if (unknown.length) {
      throw new Error(
        `${name} takes ${Object.keys(defaults).join(', ')}, not ${unknown.join(', ')}.`,
      );
    }
    return () => descriptor.create({ ...defaults, ...given });
  });
  return checked.map((create) => create());
}
