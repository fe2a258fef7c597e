import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import {
  DecodeError,
  jsonCodec,
  type JsonContract,
  type JsonDescriptor,
} from 'inversify-companion/json';
import { z } from 'zod';

export abstract class Shape {
  abstract readonly size: number;
}
export abstract class Round extends Shape {}
export class Circle extends Round {
  constructor(readonly size: number) {
    super();
    if (size === 13) throw new RangeError('unlucky');
  }
}
export class Label extends Shape {
  readonly size = 0;
  constructor(readonly data: unknown) {
    super();
  }
}
export class Group extends Shape {
  readonly size = 0;
  constructor(
    readonly items: Shape[],
    readonly cover: Round | null = null,
    readonly layers: Record<string, Shape> = {},
  ) {
    super();
  }
}

export const circles: JsonDescriptor<Circle, { radius: number }> = {
  type: Circle,
  schema: z.object({ radius: z.number() }),
  decode: ({ radius }) => new Circle(radius),
  encode: ({ size }) => ({ radius: size }),
};
const labels: JsonDescriptor<Label, { data?: unknown }> = {
  type: Label,
  schema: z.object({ data: z.unknown().optional() }),
  decode: ({ data }) => new Label(data),
  encode: ({ data }) => ({ data }),
};
const groups: JsonDescriptor<Group> = {
  type: Group,
  schema: z.looseObject({ layers: z.unknown().default({}) }),
  decode: (_, nested) =>
    new Group(
      nested.list('items', Shape),
      nested.nullable('cover', Round),
      nested.record('layers', Shape),
    ),
  encode: ({ items, cover, layers }, nested) => nested.encode({ items, cover, layers }),
};

export const Shapes = family<JsonContract<Shape>>('shapes');
export const container = new Container();
export const shapes = bindDescriptors(
  container,
  Shapes.with({
    circle: [Circle, circles, { aliases: ['disc'] }],
    label: [Label, labels],
    group: [Group, groups],
  }),
);
export const codec = jsonCodec(shapes);

/** A codec in which these parts replace those of Circle's descriptor. */
export function codecWith(parts: Partial<Record<keyof typeof circles, unknown>>) {
  const descriptor = { ...circles, ...parts } as typeof circles;
  const child = new Container({ parent: container });
  return jsonCodec(bindDescriptors(child, Shapes.with({ circle: [Circle, descriptor] })));
}

export const circle = (radius: unknown) => ({ type: 'circle', radius });
export const group = (...items: unknown[]) => ({ type: 'group', items });

export function thrown(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function refused(action: () => unknown): DecodeError {
  const error = thrown(action);
  if (error instanceof DecodeError) return error;
  throw error;
}
