import { once } from 'node:events';
import { createServer } from 'node:http';
import { start, stop } from 'inversify-companion';
import { createContainers, requestOf } from './containers.js';
import { DocumentHandler } from './documents.js';

/** Serves GET /TENANT/DOCUMENT?user=NAME on a free loopback port. */
export async function serve(): Promise<{ url: string; close: () => Promise<void> }> {
  const { app, tenants } = createContainers();
  // This opens the databases that the documents need, so that `create` can be synchronous.
  for (const tenant of tenants.values()) await start(tenant);

  async function answer(path: string): Promise<string | undefined> {
    const { pathname, searchParams } = new URL(path, 'http://localhost');
    const [, id = '', name = ''] = pathname.split('/');
    const tenant = tenants.get(id);
    const user = searchParams.get('user') ?? 'guest';
    return tenant && requestOf(tenant, user).get(DocumentHandler).handle(name);
  }

  const server = createServer((request, response) => {
    answer(request.url ?? '/').then(
      (text) => response.writeHead(text ? 200 : 404).end(text ?? 'No such tenant or document'),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  return {
    url: `http://127.0.0.1:${typeof address === 'object' && address ? address.port : ''}`,
    async close() {
      await once(server.close(), 'close');
      for (const container of [...tenants.values(), app]) await stop(container);
    },
  };
}
