import { ContainerModule } from 'inversify';
import { family, perType, type ServiceContract } from 'inversify-companion';
import { copyWith, dataClass } from 'inversify-companion/json';
import { z } from 'zod';
import type { Drawing } from './drawing.js';
import { Figure, Ids, Shape } from './shapes.js';

/** Adds a shape, or replaces the one with its id. */
export class Put extends dataClass({ shape: Shape }) {}
export class Duplicate extends dataClass({ figure: Figure }) {}
export class Remove extends dataClass({ id: z.string() }) {}
/** Undoes with -1, and redoes with 1. */
export class Step extends dataClass({ count: z.int() }) {}

interface Handling extends ServiceContract<object> {
  readonly service: (command: this['T'], drawing: Drawing) => void;
}
export const handlerOf = perType<Handling>(family('commands'), 'handler');

export const commands = new ContainerModule(({ bind }) => {
  bind(handlerOf(Put)).toConstantValue(({ shape }, drawing) =>
    drawing.edit((all) => [...new Map([...all, shape].map((each) => [each.id, each])).values()]),
  );
  bind(handlerOf(Duplicate)).toDynamicValue((context) => ({ figure }, drawing) => {
    const copy = copyWith(figure, {
      id: context.get(Ids).next(),
      x: figure.x + 30,
      y: figure.y + 30,
    });
    drawing.edit((all) => [...all, copy]);
  });
  bind(handlerOf(Remove)).toConstantValue(({ id }, drawing) =>
    drawing.edit((all) => all.filter((shape) => shape.id !== id && !shape.needs.includes(id))),
  );
  bind(handlerOf(Step)).toConstantValue(({ count }, drawing) => drawing.step(count));
});
