import { createTRPCClient, httpLink } from '@trpc/client';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';

const routes = t.router({ figures: router, bare: t.procedure.input(codec).mutation(() => 1) });
const link = httpLink({
  url: 'http://localhost/trpc',
  fetch: (url, init) =>
    fetchRequestHandler({
      endpoint: '/trpc',
      req: new Request(url, init as RequestInit),
      router: routes,
    }),
});
const client = createTRPCClient<typeof routes>({ links: [link] });

assert.deepEqual(await client.figures.price.mutate(sent), answer);
await assert.rejects(client.figures.price.mutate(wrong), /expected number/);
await assert.rejects(client.bare.mutate(sent), /codec\.input/);
console.log('ok');
