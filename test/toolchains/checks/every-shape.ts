import { Container } from 'inversify';
import { bindDescriptors, type Contract, family } from 'inversify-companion';
import * as json from 'inversify-companion/json';
import { z } from 'zod';
import type { FigureInput, FigureJson } from './figures.generated';

const { anyOf, dataClass, listOf, orAbsent, orDefault, orNull } = json;

class Money extends dataClass(
  { cents: z.int(), currency: z.enum(['EUR', 'USD']).default('EUR') },
  { title: 'Money' },
) {}
const money = json.jsonDescriptor(Money);
abstract class Figure extends dataClass(
  { listPrice: orNull(money), colour: z.string().default('black') },
  { jsonKeys: 'snake_case' },
) {}
class Square extends dataClass(Figure, {
  sideLength: z.number(),
  madeAt: orAbsent(json.isoDate),
  fee: orDefault(money, () => new Money({ cents: 1 })),
  sizes: json.mapOf(z.string(), z.int()),
  stock: json.recordOf(z.int()),
  labels: orDefault(json.setOf(z.string()), () => new Set()),
  serial: json.bigInteger,
  finish: orNull(z.enum(['matt', 'gloss'])),
}) {}
class Group extends dataClass(Figure, {
  items: listOf(Figure),
  cover: anyOf(Square, z.string(), { url: z.string() }),
}) {}

const set = family<Contract<Figure>>('figures').with({ square: Square, group: Group });
export const codec = json
  .jsonCodec(bindDescriptors(new Container(), set), { tag: 'type' })
  .typed<FigureInput, FigureJson>();
export const squareCodec = codec.of(Square);

const square = new Square({
  listPrice: new Money({ cents: 5 }),
  sideLength: 2,
  madeAt: new Date(0),
  sizes: new Map([['a', 1]]),
  stock: { a: 1 },
  serial: 1n,
  finish: 'matt',
});
const inner = new Group({ listPrice: null, items: [square], cover: { url: '/' } });
export const sample = new Group({ listPrice: null, items: [square, inner], cover: square });
