import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const source = (name: string) =>
  resolve(import.meta.dirname, `../../packages/${name}/src/index.ts`);

export default defineConfig({
  plugins: [react({ babel: { parserOpts: { plugins: ['decorators-legacy'] } } })],
  resolve: {
    // Only in this repository, where the library is not installed.
    alias: [
      { find: /^inversify-companion$/, replacement: source('core') },
      { find: /^@?inversify-companion\/(\w+)$/, replacement: source('$1') },
    ],
  },
});
