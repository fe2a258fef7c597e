// What a data class's own constructor costs in decoding, where the library checks which fields it reads.
import { strictEqual } from 'node:assert';
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { dataClass, jsonCodec } from 'inversify-companion/json';
import { z } from 'zod';
import { sink, timed } from './measure.js';

const COUNT = 1000;
const stored = Array.from({ length: COUNT }, (_, id) => ({
  type: 'user',
  id,
  name: ` Ann ${id} `,
  email: `ann${id}@example.com`,
  city: 'Delft',
  age: 30,
  isMember: true,
}));

const Fields = dataClass({
  id: z.int(),
  name: z.string(),
  email: z.string(),
  city: z.string(),
  age: z.int(),
  isMember: z.boolean(),
});
class Plain extends Fields {}
class Trimming extends Fields {
  constructor(fields) {
    super({ ...fields, name: fields.name.trim() });
  }
}

function decoding(user, firstName) {
  const { decode } = jsonCodec(bindDescriptors(new Container(), family('users').with({ user })));
  strictEqual(decode(stored[0]).name, firstName);
  return timed(COUNT, () => {
    for (const json of stored) sink.value = decode(json);
  });
}

export default {
  none: () => decoding(Plain, ' Ann 0 '),
  own: () => decoding(Trimming, 'Ann 0'),
};
