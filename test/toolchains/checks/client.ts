// It only has to compile, against the types that openapi-typescript made.
import createClient from 'openapi-fetch';
import type { components, paths } from './api.js';

export async function sideOrCount(): Promise<number | undefined> {
  const client = createClient<paths>();
  const price: components['schemas']['Money'] = { cents: 1 };
  // @ts-expect-error -- a group has items
  await client.POST('/figures', { body: { type: 'group', price } });
  const { data } = await client.POST('/figures', {
    body: { type: 'square', price, side: 1, angle: null },
  });
  const paid: typeof price | null | undefined = data?.price;
  return data?.type === 'square' ? data.side : (data?.items.length ?? paid?.cents);
}
