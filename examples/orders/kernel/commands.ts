import { family, perType, type ServiceContract } from 'inversify-companion';
import type { JsonContract } from 'inversify-companion/json';
import type { OrderEvent } from './events.js';

/** Something that a client asks for. */
export abstract class Command {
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

export const Commands = family<JsonContract<Command>>('commands');
export const commandHandlerOf = perType<Handling>(Commands, 'command handler');
