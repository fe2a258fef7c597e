import { CompanionError, invalid, notAClass, show } from '@inversify-companion/errors';
import { isClass } from '../reflection/classes.js';
import type { AnyType } from '../reflection/type.js';

/** The options of `injected`, checked and with their defaults. */
export interface Options {
  readonly resolveIn: 'owner' | 'caller';
  readonly isAsync: boolean;
  /** The class that the member stands for. */
  readonly base: AnyType;
}

const VALID = "{ resolveIn: 'owner' or 'caller', async: true or false, as: a class }";

export function isOptions(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

export function optionsOf(type: AnyType, given: unknown = {}): Options {
  if (!isOptions(given)) throw invalid('injected()', `the options ${VALID} last`, given);
  const { resolveIn = 'owner', async: isAsync = false, as: base, ...others } = given;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    const message = `injected() has no option ${show(unknown)}. Its options are ${VALID}.`;
    throw new CompanionError('INVALID_ARGUMENT', message);
  }
  if (resolveIn !== 'owner' && resolveIn !== 'caller')
    throw invalid('The option "resolveIn"', "'owner' or 'caller'", resolveIn);
  if (typeof isAsync !== 'boolean') throw invalid('The option "async"', 'true or false', isAsync);
  // `as: undefined` is an error, and not a missing option, because an import cycle gives that.
  if ('as' in given && !isClass(base)) throw notAClass('The option "as"', base);
  return { resolveIn, isAsync, base: isClass(base) ? base : type };
}
