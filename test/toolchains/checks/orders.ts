// A client of the orders service, with the types that openapi-typescript made.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync } from 'node:fs';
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

// The service runs in this folder, and cannot append to a folder.
rmSync('events.jsonl');
mkdirSync('events.jsonl');
const failed = await client.POST('/commands', { body: { ...body, orderId: 'b' } });
type Failure = paths['/commands']['post']['responses'][500]['content']['application/json'];
const failure: Failure | undefined = failed.error;
assert.deepEqual([failed.response.status, failure?.message], [500, 'The service failed.']);
console.log('ok');
