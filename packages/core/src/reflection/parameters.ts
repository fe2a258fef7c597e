import { isInjectable, type Need } from '@inversify-companion/adapter';
import { CompanionError, show } from '@inversify-companion/errors';
import type { AnyType } from './type.js';
import { type Ancestor, ancestryOf } from './ancestry.js';
import { passesArgumentsOn } from './constructors.js';
import { declines } from './inheritance.js';

interface Purpose {
  /** What is being built, for messages. */
  readonly member: string;
  /** The function that can list the dependencies instead. */
  readonly lister: 'provide' | 'openGeneric';
  /** How many leading parameters are the caller's business. */
  readonly given: number;
}

/** What to inject into the constructor that a class's arguments end up in. */
export function parametersOf(type: AnyType, { member, lister, given }: Purpose): Need[] {
  const refuse = (problem: string, remedy: string): CompanionError =>
    new CompanionError(
      'NOT_INJECTABLE',
      `Cannot build ${member}: ${problem}. ${remedy}, or list the dependencies with ${lister}(...).`,
      { member },
    );

  const ancestry = ancestryOf(type);
  for (const [at, ancestor] of ancestry.entries()) {
    if (ancestor.wrapper && lengthOf(ancestor.wrapper) === 0) {
      if (passesOn(ancestor.wrapper) === false) break;
    }
    const count = countOf(ancestor);
    if (count) {
      return Array.from({ length: count - given }, (_, index) => {
        const need = ancestor.injections?.parameters[given + index];
        if (isInjectable(need)) return need;
        const parameter = `parameter ${given + index + 1} of ${show(ancestor.type)}`;
        throw refuse(`nothing says what to inject into ${parameter}`, 'Add @inject(...) to it');
      });
    }

    const taker = ancestry.slice(at + 1).find(countOf);
    if (!taker || declines(ancestry.slice(at), 'parameters')) break;
    const passes = passesOn(ancestor.type);
    if (passes === false) break;
    if (passes === undefined) {
      throw refuse(
        `the source of ${show(ancestor.type)} is hidden, so nothing tells whether it passes its ` +
          `arguments on to ${show(taker.type)}`,
        'Add @injectFromBase() to it if it does',
      );
    }
  }
  return [];
}

/** How many parameters are decorated or required. */
function countOf({ type, injections }: Ancestor): number {
  return Math.max(injections?.parameters.length ?? 0, lengthOf(type));
}

/** A class may have a static of its own named `length`. */
function lengthOf(type: object): number {
  const length: unknown = Reflect.get(type, 'length');
  return typeof length === 'number' ? length : 0;
}

function passesOn(type: AnyType): boolean | undefined {
  return passesArgumentsOn(Function.prototype.toString.call(type));
}
