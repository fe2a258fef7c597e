import { Container } from 'inversify';
import { bindDescriptors, type Contract, family } from 'inversify-companion';
import {
  dataClass,
  type FamilyCodec,
  isoDate,
  jsonCodec,
  jsonDescriptor,
  listOf,
  orAbsent,
} from 'inversify-companion/json';
import { z } from 'zod';

export abstract class Figure extends dataClass(
  { nodeId: z.string(), colour: z.string().default('black') },
  { jsonKeys: 'snake_case', title: 'Figure' },
) {
  static readonly dimensions = 2;
  abstract area(): number;
}
export class Square extends dataClass(
  Figure,
  { side: z.number().positive() },
  { title: 'A square', description: 'Four equal sides.' },
) {
  static readonly icon = '□';
  area() {
    return this.side ** 2;
  }
}
export class Money extends dataClass({ cents: z.int(), paidAt: orAbsent(isoDate) }) {}
export class Group extends dataClass(
  Figure,
  { items: listOf(Figure), listPrice: orAbsent(jsonDescriptor(Money)) },
  { jsonKeys: { items: '@items' } },
) {
  area(): number {
    return this.items.reduce((sum, item) => sum + item.area(), 0);
  }
}
export class GroupDescriptor {
  readonly type = Group;
  readonly icon = '▣';
}

export const Figures = family<Contract<Figure>>('figures');
export const container = new Container();
export const figures = bindDescriptors(
  container,
  Figures.with({ square: Square, group: [Group, GroupDescriptor] }),
);
export const codec = jsonCodec(figures);

export const square = new Square({ nodeId: 'a', side: 2 });
export const group = new Group({
  nodeId: 'g',
  items: [square],
  listPrice: new Money({ cents: 5 }),
});
export const squareJson = { type: 'square', node_id: 'a', colour: 'black', side: 2 };

/** A codec for members that the compiler has not seen, as in plain JavaScript. */
export const codecOf = (members: object, options?: object) =>
  jsonCodec(
    bindDescriptors(
      new Container(),
      family<Contract<object>>('any').with(members as never),
    ) as never,
    options,
  ) as FamilyCodec<object>;
