import { verify } from 'inversify-companion';
import { expect, onTestFinished, test } from 'vitest';
import { createContainers, requestOf } from './containers.js';
import { DocumentHandler } from './documents.js';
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

test("each tenant's sample request can be served, and nothing outlives it", async () => {
  for (const tenant of createContainers().tenants.values())
    expect(await verify(requestOf(tenant, 'sample'), { all: true, lifetimes: true })).toEqual([]);
});

test("a handler that is made a singleton is caught, since it would miss the tenant's documents", async () => {
  const { app, tenants } = createContainers();
  app.rebind(DocumentHandler).toSelf().inSingletonScope();
  expect(
    await verify(requestOf(tenants.get('de') ?? app, 'sample'), { all: true, lifetimes: true }),
  ).toMatchObject([
    { code: 'CAPTIVE_DEPENDENCY', path: ['DocumentHandler', 'documents.registry'] },
  ]);
});
