import Anthropic from '@anthropic-ai/sdk';
import OpenAI from 'openai';

/** A client whose `fetch` gives these answers in turn, and keeps the requests. */
function scripted(...answers: object[]) {
  const requests: any[] = [];
  const fetch = async (_: unknown, init?: RequestInit) =>
    Response.json(answers[requests.push(JSON.parse(String(init?.body))) - 1]);
  return { requests, options: { apiKey: 'none', baseURL: 'http://localhost', fetch } };
}
const ask = { model: 'any', messages: [{ role: 'user' as const, content: 'Price it.' }] };

const call = {
  id: '1',
  type: 'function',
  function: { name: 'price', arguments: JSON.stringify({ figure: sent }) },
};
const openAi = scripted(
  { choices: [{ message: { role: 'assistant', tool_calls: [call] } }] },
  { choices: [{ message: { role: 'assistant', content: 'Done.' } }] },
);
await new OpenAI(openAi.options).chat.completions.runTools({ ...ask, tools: [forOpenAi] }).done();
assert.deepEqual(JSON.parse(openAi.requests[1].messages.at(-1).content), answer);

const use = { type: 'tool_use', id: '1', name: 'price', input: { figure: sent } };
const anthropic = scripted(
  { role: 'assistant', content: [use], usage: {}, stop_reason: 'tool_use' },
  { role: 'assistant', content: [], usage: {}, stop_reason: 'end_turn' },
);
await new Anthropic(anthropic.options).beta.messages.toolRunner({
  ...ask,
  max_tokens: 1,
  tools: [forAnthropic],
});
assert.deepEqual(JSON.parse(anthropic.requests[1].messages.at(-1).content[0].content), answer);

const oneMember = standardFunction({ name: 'draw', parameters: codec.of(Square).input });
for (const root of [
  openAi.requests[0].tools[0].function.parameters,
  anthropic.requests[0].tools[0].input_schema,
  oneMember.function.parameters,
]) {
  assert.deepEqual([root.type, root.oneOf, root.anyOf], ['object', undefined, undefined]);
}
console.log('ok');
