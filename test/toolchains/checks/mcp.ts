import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport } from '@modelcontextprotocol/server';

const client = new Client({ name: 'test', version: '1' });
const [near, far] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(far), client.connect(near)]);

// After this, the client checks each result against the tool's schema.
assert.equal((await client.listTools()).tools[0]?.outputSchema?.type, 'object');
const call = (figure: object) => client.callTool({ name: 'price', arguments: { figure } });
assert.deepEqual((await call(sent)).structuredContent, { figure: answer });
assert.equal((await call(wrong)).isError, true);
await client.close();
console.log('ok');
