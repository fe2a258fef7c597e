import { type Contract, family, perType, type ServiceContract } from 'inversify-companion';
import { dataClass } from 'inversify-companion/json';
import type { OrderEvent } from './events.js';
import { orderId } from './values.js';

/** Something that a client asks for. */
export abstract class Command extends dataClass({ orderId }, { otherKeys: 'refuse' }) {
  declare private readonly command: never;
}

/** It decides what happens, or throws `Refused`. */
export interface CommandHandler<C> {
  handle(command: C): OrderEvent;
}
interface Handling extends ServiceContract<Command> {
  readonly service: CommandHandler<this['T']>;
}

/** A command is well formed, but the state of things does not allow it. */
export class Refused extends Error {}

export const Commands = family<Contract<Command>>('commands');
export const commandHandlerOf = perType<Handling>(Commands, 'command handler');
