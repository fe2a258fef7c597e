// SCREENSHOT=docs/editor.png npm run test:browser also rewrites the docs' picture.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build, createServer, preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchChromium } from '../../test/chromium.fixture.js';

// Beside the example, so that its imports resolve.
const root = mkdtempSync(join(import.meta.dirname, '../.editor-'));
const config = { root, cacheDir: join(root, 'node_modules/.vite'), logLevel: 'silent' } as const;
const address = { host: '127.0.0.1', port: 0 };
const servers = {
  async production() {
    process.env.NODE_ENV = 'production';
    await build(config);
    return preview({ ...config, preview: address });
  },
  // Last, since its hot edits change the copy.
  async development() {
    process.env.NODE_ENV = 'development';
    return (await createServer({ ...config, server: address })).listen();
  },
};

let browser: Browser;
let page: Page;
let errors: string[];
beforeAll(async () => {
  cpSync(import.meta.dirname, root, {
    recursive: true,
    filter: (path) => !path.endsWith('.test.ts'),
  });
  browser = await launchChromium();
});
afterAll(async () => {
  await browser.close();
  rmSync(root, { recursive: true });
});

const click = (name: string) => page.getByRole('button', { name }).click();
const eventually = <T>(get: () => Promise<T>) => expect.poll(get, { timeout: 20_000 });
const captions = () => page.locator('svg text').allTextContents();
const tools = () => page.locator('nav button').allTextContents();

async function drag(from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}
async function draw(tool: string, from: [number, number], to = from) {
  await click(tool);
  await drag(from, to);
}
async function saved() {
  await click('Save');
  return page.evaluate(() => localStorage.getItem('drawing') ?? '');
}

/** Two boxes and a star, joined in a row. */
async function drawAll() {
  await click('Plugin');
  await draw('Box', [50, 130], [230, 210]);
  await page.getByLabel('Text').fill('Data classes');
  await draw('Box', [280, 270], [460, 350]);
  await page.getByLabel('Text').fill('Handlers');
  await click('Green');
  await draw('Star', [590, 180]);
  await draw('Connector', [140, 190], [370, 330]);
  await draw('Connector', [370, 330], [590, 180]);
}

describe.each(Object.entries(servers))('in %s', (mode, serve) => {
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => void (server = await serve()));
  afterAll(() => server.close());
  beforeEach(async () => {
    errors = [];
    page = await browser.newPage({ viewport: { width: 900, height: 400 }, deviceScaleFactor: 1.5 });
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(server.resolvedUrls?.local[0] ?? '');
  });
  afterEach(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });

  test('shapes are drawn, moved, edited, duplicated and deleted, and each step can be undone', async () => {
    await drawAll();
    await drag([370, 330], [370, 330]);
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
    const before = await saved();

    await drag([140, 190], [160, 230]);
    await click('Duplicate');
    expect(JSON.parse(await saved())).toMatchObject([
      { type: 'box', x: 160, y: 210, text: 'Data classes' },
      { type: 'box', colour: '#bbf7d0' },
      { type: 'star', points: 5 },
      { type: 'connector' },
      { type: 'connector' },
      { type: 'box', x: 190, y: 240, text: 'Data classes' },
    ]);
    expect(await page.locator('line').first().getAttribute('x1')).toBe('160');
    await click('Delete');
    expect(await page.locator('line').count()).toBe(1);

    const after = await saved();
    for (let step = 0; step < 3; step++) await click('Undo');
    expect(await saved()).toBe(before);
    for (let step = 0; step < 3; step++) await click('Redo');
    expect(await saved()).toBe(after);
  });

  test('a drawing opens without its plugin, saves unchanged, and comes alive with it', async () => {
    await drawAll();
    const text = await saved();
    await page.reload();
    await eventually(captions).toEqual(['Data classes', 'Handlers', 'star?']);
    expect(await tools()).not.toContain('★ Star');

    // Each edit writes the whole drawing anew.
    await drag([140, 190], [150, 190]);
    await drag([150, 190], [140, 190]);
    expect(JSON.parse(await saved())).toEqual(JSON.parse(text));

    await click('Plugin');
    await drag([590, 180], [590, 180]);
    await page.getByLabel('Points').fill('7');
    expect(await saved()).toContain('"points":7');
    await click('Plugin');
    await eventually(captions).toContain('star?');
    expect(await page.locator('line').count()).toBe(2);
  });

  test('a stored drawing that is damaged is reported, and left as it is', async () => {
    await page.evaluate(() => localStorage.setItem('drawing', '[{"type":"box","id":"a"}]'));
    await page.reload();
    expect(await page.getByRole('alert').textContent()).toContain('[0].width: ');
    expect(await page.evaluate(() => localStorage.getItem('drawing'))).toBe(
      '[{"type":"box","id":"a"}]',
    );
  });

  test.runIf(mode === 'development')(
    'a hot edit keeps the drawing, which is not even saved',
    async () => {
      const edit = (file: string, from: string, to: string) => {
        const path = join(root, 'shapes', file);
        writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
      };
      await drawAll();

      edit('box.tsx', "label = 'Box'", "label = 'Card'");
      await eventually(tools).toContain('▭ Card');
      edit('star.tsx', 'at % 2 ? 30 : 64', 'at % 2 ? 30 : 80');
      await eventually(() => page.locator('polygon').getAttribute('points')).toMatch(/^590,100,/);
      edit(
        'box.tsx',
        'width: z.number(),',
        "width: z.number(), border: z.string().default('thin'),",
      );
      await eventually(async () => {
        await drag([140, 190], [140, 190]);
        await click('Pink');
        return saved();
      }).toContain('"border":"thin"');

      expect(await captions()).toEqual(['Data classes', 'Handlers']);
      expect(await page.locator('svg g').count()).toBe(5);
    },
  );
});
