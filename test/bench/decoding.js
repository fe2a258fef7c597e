import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { jsonCodec } from 'inversify-companion/json';
import { z } from 'zod';
import { settledHeap, sink, timed } from './measure.js';

const kinds = Array.from({ length: 8 }, (_, index) => {
  const name = `kind${index}`;
  const key = `extra${index}`;
  class Item {
    constructor(id, label, active, extra) {
      this.id = id;
      this.label = label;
      this.active = active;
      this.extra = extra;
    }
  }
  const schema = z.object({
    type: z.literal(name),
    id: z.number(),
    label: z.string(),
    active: z.boolean(),
    [key]: z.number(),
  });
  const decode = (data) => new Item(data.id, data.label, data.active, data[key]);
  return { name, key, type: Item, schema, decode };
});

function inputOf(count) {
  const items = Array.from({ length: count }, (_, id) => {
    const { name, key } = kinds[id % 8];
    return { type: name, id, label: `item ${id}`, active: id % 2 === 0, [key]: id / 2 };
  });
  return JSON.parse(JSON.stringify(items));
}

function codec() {
  const members = kinds.map(({ name, type, schema, decode }) => [
    name,
    [type, { type, schema, decode, encode: (item) => ({ ...item }) }],
  ]);
  return jsonCodec(
    bindDescriptors(new Container(), family('items').with(Object.fromEntries(members))),
  );
}

function decoding(decodeAll, count = 10_000) {
  const input = inputOf(count);
  if (!decodeAll(input).every((item, id) => item instanceof kinds[id % 8].type && item.id === id)) {
    throw new Error('Wrong answers.');
  }
  return timed(1, () => void (sink.value = decodeAll(input)));
}

/** Decodes 100,000 objects in batches of `count`, and keeps them, so both sizes pay for promotion. */
async function scaled(count) {
  const { list } = codec();
  const inputs = Array.from({ length: 100_000 / count }, () => inputOf(count));
  const decodeAll = () => void (sink.value = inputs.map((input) => list.decode(input)));
  const { ns } = await timed(inputs.length, decodeAll);
  sink.value = undefined;
  const before = await settledHeap();
  decodeAll();
  return { ns, bytes: ((await settledHeap()) - before) / inputs.length };
}

function byHand() {
  const byName = new Map(kinds.map((kind) => [kind.name, kind]));
  return (input) =>
    input.map((json) => {
      const { schema, decode } = byName.get(json.type);
      return decode(schema.parse(json));
    });
}

export default {
  codec() {
    const { decode } = codec();
    return decoding((input) => input.map((json) => decode(json)));
  },
  list: () => decoding(codec().list.decode),
  handWritten: () => decoding(byHand()),
  handWrittenWhole: () => decoding(byHand(), 100_000),
  discriminatedUnion() {
    const union = z.discriminatedUnion(
      'type',
      kinds.map(({ schema, decode }) => schema.transform(decode)),
    );
    return decoding((input) => input.map((json) => union.parse(json)));
  },
  async 'class-transformer'() {
    const { plainToInstance, Type } = await import('class-transformer');
    class Holder {}
    const subTypes = kinds.map(({ name, type }) => ({ name, value: type }));
    // Without this option it deletes the tag from its input.
    Type(() => Object, {
      discriminator: { property: 'type', subTypes },
      keepDiscriminatorProperty: true,
    })(Holder.prototype, 'items');
    return decoding((items) => plainToInstance(Holder, { items }).items);
  },
  tenth: () => scaled(10_000),
  whole: () => scaled(100_000),
};
