// The codec over 64 members with two fields each, against what one would use in its place.
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { dataClass, jsonCodec, jsonDescriptor } from 'inversify-companion/json';
import { z } from 'zod';
import { sink, timed } from './measure.js';

const COUNT = 6400;
const Items = family('items');

function kindsOf(count) {
  return Array.from({ length: count }, (_, index) => {
    class Item {
      constructor(id, label) {
        this.id = id;
        this.label = label;
      }
    }
    return {
      name: `kind${index}`,
      type: Item,
      fields: { id: z.number(), label: z.string() },
      create: ({ id, label }) => new Item(id, label),
      encode: ({ id, label }) => ({ id, label }),
    };
  });
}
const kinds = kindsOf(64);
const values = Array.from({ length: COUNT }, (_, id) => new kinds[id % 64].type(id, `item ${id}`));
const text = JSON.stringify(values.map((value, id) => ({ type: kinds[id % 64].name, ...value })));

const byHand = ({ type, fields, create, encode }) => ({
  type,
  schema: z.object(fields),
  decode: create,
  encode,
});
const byFields = ({ type, fields, create }) => jsonDescriptor(type, { fields, create });

function containerOf(describe, list = kinds) {
  const container = new Container();
  const members = list.map((kind) => [kind.name, [kind.type, describe(kind)]]);
  bindDescriptors(container, Items.with(Object.fromEntries(members)));
  return container;
}
const codecIn = (container) => jsonCodec(container.get(Items.registry));

function decoding(decodeAll, types = kinds.map(({ type }) => type)) {
  const input = JSON.parse(text);
  const isRight = (item, id) => item instanceof types[id % 64] && item.id === id;
  if (!decodeAll(input).every(isRight)) throw new Error('Wrong answers.');
  return timed(COUNT, () => void (sink.value = decodeAll(input)));
}

/** `write` gives the data or the text of one value. */
function writing(write, all = values) {
  const texts = all
    .map((value) => write(value))
    .map((json) => (typeof json === 'string' ? json : JSON.stringify(json)));
  if (`[${texts.join()}]` !== text) throw new Error('Wrong answers.');
  return timed(COUNT, () => {
    for (const value of all) sink.value = write(value);
  });
}

function dispatch() {
  const byPrototype = new Map(kinds.map((kind) => [kind.type.prototype, kind]));
  return (value) => {
    const { name, encode } = byPrototype.get(Object.getPrototypeOf(value));
    return { type: name, ...encode(value) };
  };
}

function dataClasses() {
  const types = kinds.map(({ fields }) => class extends dataClass(fields) {});
  const members = Object.fromEntries(kinds.map(({ name }, at) => [name, types[at]]));
  return { types, ...jsonCodec(bindDescriptors(new Container(), Items.with(members))) };
}

function zodUnion() {
  const codecs = kinds.map(({ name, type, fields, create, encode }) =>
    z.codec(z.object({ type: z.literal(name), ...fields }), z.instanceof(type), {
      decode: create,
      encode: (value) => ({ type: name, ...encode(value) }),
    }),
  );
  return z.discriminatedUnion('type', codecs);
}

async function effectUnion() {
  const { Schema } = await import('effect');
  const types = kinds.map(
    ({ name }) =>
      class extends Schema.Class(name)({
        type: Schema.tag(name),
        id: Schema.Number,
        label: Schema.String,
      }) {},
  );
  const union = Schema.Union(types);
  return { types, decode: Schema.decodeUnknownSync(union), encode: Schema.encodeSync(union) };
}

function refusing(count) {
  const { safeDecode } = codecIn(containerOf(byHand, kindsOf(count)));
  const json = { type: 'unknown' };
  if (!safeDecode(json).error.message.includes('Unknown tag')) throw new Error('Wrong answer.');
  return timed(100, () => {
    for (let index = 0; index < 100; index++) sink.value = safeDecode(json);
  });
}

const each = (decode) => (input) => input.map((json) => decode(json));

export default {
  list: () => decoding(codecIn(containerOf(byHand)).list.decode),
  listInChild: () => decoding(codecIn(new Container({ parent: containerOf(byHand) })).list.decode),
  refuse64: () => refusing(64),
  refuse1000: () => refusing(1000),

  encode: () => writing(codecIn(containerOf(byHand)).encode),
  dispatch: () => writing(dispatch()),
  stringify: () => writing(codecIn(containerOf(byHand)).stringify),
  dispatchAndStringify() {
    const encode = dispatch();
    return writing((value) => JSON.stringify(encode(value)));
  },

  decodeFields: () => decoding(each(codecIn(containerOf(byFields)).decode)),
  encodeFields: () => writing(codecIn(containerOf(byFields)).encode),
  decodeData() {
    const { decode, types } = dataClasses();
    return decoding(each(decode), types);
  },
  encodeData() {
    const { decode, encode } = dataClasses();
    return writing(encode, each(decode)(JSON.parse(text)));
  },
  decodeZod: () => decoding(each(zodUnion().parse)),
  encodeZod: () => writing(zodUnion().encode),
  async decodeEffect() {
    const { decode, types } = await effectUnion();
    return decoding(each(decode), types);
  },
  async encodeEffect() {
    const { decode, encode } = await effectUnion();
    return writing(encode, each(decode)(JSON.parse(text)));
  },
};
