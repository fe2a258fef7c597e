import {
  type Contract,
  type DescriptorOf,
  family,
  perType,
  type ServiceContract,
} from 'inversify-companion';
import { dataClass } from 'inversify-companion/json';
import type { ReactNode } from 'react';
import { z } from 'zod';

export abstract class Shape extends dataClass({ id: z.string() }) {
  /** The ids of the shapes that it cannot be without. */
  get needs(): string[] {
    return [];
  }
}

/** A shape with a place of its own. `x` and `y` are its centre. */
export abstract class Figure extends dataClass(Shape, {
  x: z.number(),
  y: z.number(),
  colour: z.string().default('#bfdbfe'),
}) {}

/** Stands in for a shape whose plugin is not loaded. */
export class Unknown extends dataClass(Figure, { tag: z.string(), raw: z.looseObject({}) }) {}

/** Where the pointer went down or up, and on which shape. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly id: string | undefined;
}

/** What the toolbar knows of a kind of shape. */
export interface Tools extends Contract<Shape> {
  readonly label: string;
  readonly icon: string;
  create(from: Spot, to: Spot): this['T'] | undefined;
}
export type Tool<S> = DescriptorOf<Tools, S>;
export const Shapes = family<Tools>('shapes');

type View<S> = (props: { shape: S; all: readonly Shape[] }) => ReactNode;
interface Viewing extends ServiceContract<Shape> {
  readonly service: View<this['T']>;
}
export const viewOf = perType<Viewing>(Shapes, 'view');

type Panel<S> = (props: { shape: S; change: (shape: Shape) => void }) => ReactNode;
interface Editing extends ServiceContract<Shape> {
  readonly service: Panel<this['T']>;
}
export const panelOf = perType<Editing>(Shapes, 'panel');

export class Ids {
  next(): string {
    return crypto.randomUUID().slice(0, 8);
  }
}
