// Packs the library once, since a second build would empty dist under the first one's readers.
import { rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { pack, scratch } from '../install.fixture.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
  }
}

export default function setup(project: TestProject): () => void {
  const folder = scratch();
  project.provide('tarball', pack(folder));
  return () => rmSync(folder, { recursive: true });
}
