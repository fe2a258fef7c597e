// A client of the orders service, with the types that openapi-typescript made.
import assert from 'node:assert/strict';
import createClient from 'openapi-fetch';
import type { components, paths } from './api.js';

const client = createClient<paths>({ baseUrl: process.argv[2] });
const total: components['schemas']['Money'] = { cents: 500, currency: 'EUR' };
const body = { type: 'place', orderId: 'a', email: 'a@example.com', total } as const;

const { data } = await client.POST('/commands', { body });
const tag: 'placed.v2' | 'cancelled' | undefined = data?.type;
assert.deepEqual([tag, data?.type === 'placed.v2' && data.total], ['placed.v2', total]);

const refused = await client.POST('/commands', { body });
assert.match(refused.error?.message ?? '', /exists already/);
// @ts-expect-error -- a cancellation has no total
const malformed = await client.POST('/commands', { body: { type: 'cancel', orderId: 'a', total } });
assert.deepEqual(malformed.error?.issues?.[0]?.path, ['total']);
assert.deepEqual(
  (await client.GET('/jobs/failed')).data?.map(({ key }) => key),
  [],
);
console.log('ok');
