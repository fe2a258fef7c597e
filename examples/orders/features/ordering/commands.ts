import { dataClass } from 'inversify-companion/json';
import { Command, Commands } from '../../kernel/commands.js';
import { email, money } from '../../kernel/values.js';

export class PlaceOrder extends dataClass(Command, { email: email.max(254), total: money }) {}
export class CancelOrder extends Command {}

export const commands = Commands.with({ place: PlaceOrder, cancel: CancelOrder });
