import { build, preview } from 'vite';
import { launchChromium } from '../chromium.fixture.js';

/** Builds a folder with Vite, opens it under a policy that forbids `eval`, and reports what happened. */
export async function inBrowser(root: string) {
  const config = { root, configFile: false, logLevel: 'silent' } as const;
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  await build({ ...config, esbuild: { tsconfigRaw }, build: { target: 'es2022', minify: true } });
  const headers = { 'Content-Security-Policy': "default-src 'self'" };
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const printed = new Promise<string>((resolve, reject) => {
      page.on('console', (message) => message.type() === 'log' && resolve(message.text()));
      page.on('pageerror', reject);
    });
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    // From a timer, because the debugger's own calls are exempt from the policy.
    const evalIsBlocked = await page.evaluate(
      'new Promise((done) => setTimeout(() => { try { eval("1"); done(false); } catch { done(true); } }))',
    );
    return { printed: await printed, evalIsBlocked };
  } finally {
    await browser.close();
    await server.close();
  }
}
