// One real tree: the ESTree of Prettier's source, with a class for each type of node.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'acorn';
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { jsonCodec, jsonDescriptor, listOf, orAbsent, orNull } from 'inversify-companion/json';
import { z } from 'zod';
import { sink, timed } from './measure.js';

const source = readFileSync(fileURLToPath(import.meta.resolve('prettier')), 'utf8');
// A literal's value may be a bigint or a RegExp, and the node has its text too.
const text = JSON.stringify(
  parse(source, { ecmaVersion: 'latest', sourceType: 'module' }),
  (_, value) => (typeof value === 'bigint' || value instanceof RegExp ? null : value),
);

class Node {}

function kindOf(value) {
  if (Array.isArray(value)) return 'list';
  if (value === null) return 'null';
  return typeof value === 'object' && 'type' in value ? 'node' : typeof value;
}

/** For each type of node, the kinds of value that each of its keys has. */
function survey() {
  const types = new Map();
  JSON.parse(text, (_, node) => {
    if (kindOf(node) !== 'node') return node;
    const keys = types.get(node.type) ?? new Map();
    for (const key of new Set([...keys.keys(), ...Object.keys(node)])) {
      const kinds = keys.get(key) ?? new Set(types.has(node.type) ? ['undefined'] : []);
      if (key !== 'type') keys.set(key, kinds.add(kindOf(node[key])));
    }
    types.set(node.type, keys);
    return node;
  });
  return types;
}

function shapeOf(kinds) {
  const shapes = {
    node: Node,
    list: listOf(orNull(Node)),
    string: z.string(),
    number: z.number(),
    boolean: z.boolean(),
  };
  const [only, another] = [...kinds].filter((kind) => kind !== 'null' && kind !== 'undefined');
  let shape = (!another && shapes[only]) || z.unknown();
  if (kinds.has('null')) shape = orNull(shape);
  return kinds.has('undefined') ? orAbsent(shape) : shape;
}

function codecOf() {
  const members = [...survey()].map(([name, keys]) => {
    const type = class extends Node {};
    const fields = Object.fromEntries([...keys].map(([key, kinds]) => [key, shapeOf(kinds)]));
    return [
      name,
      [type, jsonDescriptor(type, { fields, create: (f) => Object.assign(new type(), f) })],
    ];
  });
  const codec = jsonCodec(
    bindDescriptors(new Container(), family('nodes').with(Object.fromEntries(members))),
  );
  const again = JSON.parse(codec.stringify(codec.parse(text)));
  if (!isDeepStrictEqual(again, JSON.parse(text))) throw new Error('Wrong answer.');
  return codec;
}

const timing = (work, input) => timed(1, () => void (sink.value = work(input)));

export default {
  parse: () => timing(codecOf().parse, text),
  bareParse: () => timing(JSON.parse, text),
  stringify() {
    const codec = codecOf();
    return timing(codec.stringify, codec.parse(text));
  },
  bareStringify: () => timing(JSON.stringify, JSON.parse(text)),
};
