// A recursive `anyOf` whose deciding field comes last, at two depths. Both do the same number of levels.
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { anyOf, jsonCodec } from 'inversify-companion/json';
import { z } from 'zod';
import { sink, timed } from './measure.js';

const LEVELS = 200;
const unary = (op) => ({
  get arg() {
    return expression;
  },
  op: z.literal(op),
});
const expression = anyOf(z.number(), unary('not'), unary('negate'));
const codec = jsonCodec(bindDescriptors(new Container(), family('none').with({}))).of(expression);

function atDepth(depth, run) {
  const data = Array.from({ length: depth }).reduce((arg) => ({ arg, op: 'negate' }), 1);
  if (JSON.stringify(run(data)) !== JSON.stringify(data)) throw new Error('Wrong answer.');
  return timed(LEVELS, () => {
    for (let done = 0; done < LEVELS; done += depth) sink.value = run(data);
  });
}

export default {
  decodeDeep: () => atDepth(200, codec.decode),
  decodeShallow: () => atDepth(20, codec.decode),
  encodeDeep: () => atDepth(200, codec.encode),
  encodeShallow: () => atDepth(20, codec.encode),
};
