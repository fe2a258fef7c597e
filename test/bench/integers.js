// `exactIntegers` on 100 MB of text, against `JSON.parse`.
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { jsonCodec } from 'inversify-companion/json';
import { z } from 'zod';

const ID = 1234567890123456789n;
const post = (id, index) => `{"id":${id},"likes":${index % 1000},"text":"post ${index}"}`;

/** Each text is an array whose last item holds the id. */
const items = {
  one: (index, isLast) => post(isLast ? ID : index, index),
  many: (index, isLast) => post(isLast ? ID : ID + BigInt(index), index),
  bare: (index, isLast) => String(isLast ? ID : ID + BigInt(index)),
};

function textOf(item) {
  const bytes = Buffer.alloc(100e6 + 100);
  let length = bytes.write('[');
  for (let index = 0; length < 100e6; index++) length += bytes.write(`${item(index)},`, length);
  length += bytes.write(`${item(0, true)}]`, length);
  return bytes.toString('latin1', 0, length);
}

/** One run, and the most memory that the process has held. */
function parsing(item, parse, id) {
  const text = textOf(item);
  globalThis.gc();
  const began = process.hrtime.bigint();
  const last = parse(text).at(-1);
  const ns = Number(process.hrtime.bigint() - began);
  if ((last.id ?? last) !== id) throw new Error('Wrong answer.');
  return { ns, bytes: process.resourceUsage().maxRSS * 1024 };
}

const registry = bindDescriptors(new Container(), family('none').with({}));
const { parse } = jsonCodec(registry, { exactIntegers: true }).of(z.unknown());

export default Object.fromEntries(
  Object.entries(items).flatMap(([name, item]) => [
    [name, () => parsing(item, parse, ID)],
    [`${name}Rounded`, () => parsing(item, JSON.parse, Number(ID))],
  ]),
);
