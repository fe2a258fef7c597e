import { RPCHandler } from '@orpc/server/fetch';

async function call(json: unknown) {
  const request = new Request('http://localhost/price', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ json }),
  });
  return (await new RPCHandler({ price }).handle(request)).response;
}
assert.deepEqual(await (await call(sent))?.json(), { json: answer });
assert.equal((await call(wrong))?.status, 400);
console.log('ok');
