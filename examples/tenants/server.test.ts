import { expect, onTestFinished, test } from 'vitest';
import { serve } from './server.js';

test("interleaved requests never get each other's answers", async () => {
  const { url, close } = await serve();
  onTestFinished(close);
  const headings = Object.entries({
    'de/invoice': 'Rechnung (de db)',
    'fr/invoice': 'Facture (fr db)',
    'uk/invoice': 'Invoice (shared db)',
    'de/quote': 'Quote (shared db)',
    'fr/quote': 'Quote (shared db)',
  });
  const requests = Array.from({ length: 40 }, () => headings).flat();
  const answers = await Promise.all(
    requests.map(async ([path], user) => (await fetch(`${url}/${path}?user=${user}`)).text()),
  );
  expect(answers).toEqual(requests.map(([, heading], user) => `${heading} for ${user}`));
  for (const path of ['xx/invoice', 'de/toString'])
    expect((await fetch(`${url}/${path}`)).status).toBe(404);
});
