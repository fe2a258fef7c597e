import { writeFileSync } from 'node:fs';

// Fastify's own validator, which coerces types, must leave a null as it is.
const body = codec.of(Square).input['~standard'].jsonSchema.input({ target: 'draft-07' });
const plain = Fastify().post('/figures', { schema: { body } }, (request) => request.body);

const post = (to: Pick<typeof app, 'inject'>, payload: object) =>
  to.inject({ method: 'POST', url: '/figures', payload });
assert.deepEqual((await post(app, sent)).json(), answer);
assert.match((await post(app, wrong)).body, /"statusCode":400.*items\[0\]\.side/);
assert.deepEqual((await post(plain, square)).json(), square);
writeFileSync('fastify.json', JSON.stringify(app.swagger()));
console.log('ok');
