import { once } from 'node:events';
import { createServer } from 'node:http';
import { Container } from 'inversify';
import { bindDescriptors, start, stop } from 'inversify-companion';
import { Documents, Invoice, Quote, Renderer, template } from './documents.js';

function childOf(parent: Container, key: string, value: string): Container {
  const child = new Container({ parent });
  child.bind(key).toConstantValue(value);
  return child;
}

/** Serves GET /TENANT/DOCUMENT?user=NAME on a free loopback port. */
export async function serve(): Promise<{ url: string; close: () => Promise<void> }> {
  const root = new Container();
  root.bind('db').toConstantValue('shared db');
  root.bind(Renderer).toSelf();
  bindDescriptors(
    root,
    Documents.with({
      invoice: [Invoice, template(Invoice, 'Invoice')],
      quote: [Quote, template(Quote, 'Quote')],
    }),
  );

  const tenants = new Map(['de', 'fr', 'uk'].map((id) => [id, childOf(root, 'db', `${id} db`)]));
  const titles = new Map([
    ['de', 'Rechnung'],
    ['fr', 'Facture'],
  ]);
  for (const [id, tenant] of tenants) {
    const title = titles.get(id);
    if (title)
      bindDescriptors(tenant, Documents.with({ invoice: [Invoice, template(Invoice, title)] }));
    await start(tenant);
  }

  async function answer(path: string): Promise<string | undefined> {
    const { pathname, searchParams } = new URL(path, 'http://localhost');
    const [, id = '', name = ''] = pathname.split('/');
    const tenant = tenants.get(id);
    return (
      tenant &&
      childOf(tenant, 'user', searchParams.get('user') ?? 'guest')
        .get(Renderer)
        .render(name)
    );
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
      for (const container of [...tenants.values(), root]) await stop(container);
    },
  };
}
