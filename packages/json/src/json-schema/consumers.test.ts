import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { Validator } from '@seriousme/openapi-schema-validator';
import { generateText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { Ajv } from 'ajv';
import { Hono } from 'hono';
import { describeRoute, generateSpecs, resolver, validator } from 'hono-openapi';
import { expect, onTestFinished, test } from 'vitest';
import { anOrder, Book, Bundle, codec, Order } from '../fields.fixture.js';

const value = anOrder(new Bundle([new Book('Emma')]));
const json = codec.encode(value) as Record<string, unknown>;

test("hono-openapi's document passes an OpenAPI validator", async () => {
  const listed = {
    description: 'All',
    content: { 'application/json': { schema: resolver(codec.list) } },
  };
  const app = new Hono().post(
    '/',
    describeRoute({ responses: { 200: listed } }),
    validator('json', codec),
    (context) => context.json(codec.list.encode([context.req.valid('json')])),
  );
  const document = await generateSpecs(app);
  const openApi = new Validator();
  expect(await openApi.validate(structuredClone(document))).toEqual({ valid: true });
  expect(() => openApi.resolveRefs()).not.toThrow();
  expect(Object.keys(document.components.schemas ?? {})).toEqual(
    expect.arrayContaining(['shop.book', 'shop.bundle', 'shop.order']),
  );

  const response = await app.request('/', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(json),
  });
  expect(await response.json()).toEqual([json]);
});

test('the OpenAPI 3.0 target passes it too, with its definitions as components', async () => {
  const text = JSON.stringify(codec['~standard'].jsonSchema.input({ target: 'openapi-3.0' }));
  const { definitions, ...root } = JSON.parse(
    text.replaceAll('#/definitions/', '#/components/schemas/'),
  ) as Record<string, object>;
  const document = {
    openapi: '3.0.3',
    info: { title: 'Shop', version: '1' },
    paths: {},
    components: { schemas: { ...definitions, root } },
  };
  expect(await new Validator().validate(document)).toEqual({ valid: true });
});

test('an MCP client lists a tool and calls it, and the handler gets instances', async () => {
  const received: unknown[] = [];
  const server = new McpServer({ name: 'shop', version: '1' });
  server.registerTool('submit', { inputSchema: codec }, (input) => {
    received.push(input);
    return { content: [] };
  });
  const client = new Client({ name: 'test', version: '1' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => client.close());

  const { tools } = await client.listTools();
  expect(tools).toMatchObject([
    { name: 'submit', inputSchema: { type: 'object', oneOf: { length: 4 } } },
  ]);
  await client.callTool({ name: 'submit', arguments: json });
  expect(await client.callTool({ name: 'submit', arguments: { type: 'book' } })).toMatchObject({
    isError: true,
  });
  expect(received).toStrictEqual([value]);
});

test.each([
  ['the codec', codec, json, value],
  ['the input of an envelope', codec.of({ item: Order }).input, { item: json }, { item: value }],
])(
  "the AI SDK takes %s as a tool's input",
  async (
    _,
    inputSchema: Pick<typeof codec, '~standard'> | ReturnType<typeof codec.of>['input'],
    json,
    value,
  ) => {
    const tokens = { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0, text: 1, reasoning: 0 };
    const model = new MockLanguageModelV3({
      doGenerate: {
        content: [
          { type: 'tool-call', toolCallId: '1', toolName: 'submit', input: JSON.stringify(json) },
        ],
        finishReason: { unified: 'tool-calls', raw: undefined },
        usage: { inputTokens: tokens, outputTokens: tokens },
        warnings: [],
      },
    });
    const received: unknown[] = [];
    const submit = tool({ inputSchema, execute: (input) => received.push(input) });
    await generateText({ model, prompt: 'Order Emma.', tools: { submit } });
    expect(received).toStrictEqual([value]);

    // The SDK forbids other keys in each object of the schema, which must still admit the value.
    const [offered] = model.doGenerateCalls[0]?.tools ?? [];
    const accepts = new Ajv({ validateFormats: false }).compile(
      offered?.type === 'function' ? (offered.inputSchema as object) : false,
    );
    expect([accepts(json), accepts({ ...json, other: 1 })]).toEqual([true, false]);
  },
);
