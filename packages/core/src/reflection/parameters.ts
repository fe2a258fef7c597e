import { hasKnownKind, isMarked, type Need } from '@inversify-companion/adapter';
import { CompanionError, show } from '@inversify-companion/errors';
import type { AnyType } from './type.js';
import { type Ancestor, ancestryOf } from './ancestry.js';
import { forwardingIn, passesArgumentsOn } from './constructors.js';
import { declines } from './inheritance.js';

/** Why a constructor is being read, for the error if it cannot be injected. */
interface Purpose {
  /** What is being built, for messages. */
  readonly member: string;
  /** The function that can list the dependencies instead. */
  readonly lister: 'provide' | 'openGeneric' | 'injected';
}

/** The constructor that a class's arguments end up in. */
export interface Signature {
  /** The class that declares it. */
  readonly parameterClass: AnyType;
  /**
   * One entry for each parameter that is decorated or has no default. It is `undefined` if there is no
   * decorator.
   */
  readonly needs: readonly (Need | undefined)[];
  /** How many parameters come before the first that has a default. */
  readonly required: number;
  /** The nearest class whose constructor does more than pass its arguments on to `super`. */
  readonly constructorClass: AnyType | undefined;
}

/** An argument that a rest parameter passes on to a base class's parameter, which has a required `@inject`. */
export interface ForwardedMark {
  /** Its place among the arguments of the class. */
  readonly at: number;
  /** The ancestor's parameter, for messages. */
  readonly parameter: string;
}

/**
 * The needs of a class's constructor. The first `given` parameters are skipped, since the caller fills them.
 */
export function parametersOf(type: AnyType, purpose: Purpose, given = 0): Need[] {
  const signature = signatureOf(type, purpose);
  const { parameterClass, needs } = signature;
  const lost = forwardedMarksOf(signature).find(({ at }) => at >= Math.max(needs.length, given));
  if (lost) {
    const problem = `${show(parameterClass)} passes its rest parameter on, and nothing fills ${lost.parameter}`;
    throw refusal(purpose, problem, 'Give it a parameter with @inject(...) for that service');
  }
  return needs.slice(given).map((need, index) => {
    if (hasKnownKind(need)) return need;
    const parameter = `parameter ${given + index + 1} of ${show(parameterClass)}`;
    throw refusal(purpose, `no service is declared for ${parameter}`, 'Add @inject(...) to it');
  });
}

/**
 * Finds the constructor that receives a class's arguments. If the class's source is hidden, this throws when
 * it has a `purpose`, and otherwise assumes no parameters.
 */
export function signatureOf(type: AnyType, purpose?: Purpose): Signature {
  const ancestry = ancestryOf(type);
  for (const [at, ancestor] of ancestry.entries()) {
    if (ancestor.wrapper && lengthOf(ancestor.wrapper) === 0) {
      if (passesOn(ancestor.wrapper) === false) break;
    }
    const length = countOf(ancestor);
    if (length) {
      const needs = Array.from({ length }, (_, index) => ancestor.injections?.parameters[index]);
      // `@injectFromBase` copies the decorators to a class that may have no constructor.
      const constructorClass = ancestry
        .slice(at)
        .find(({ type }) => lengthOf(type) || !passesOn(type));
      const required = constructorClass ? lengthOf(constructorClass.type) : 0;
      return {
        parameterClass: ancestor.type,
        needs,
        required,
        constructorClass: constructorClass?.type,
      };
    }

    const taker = ancestry.slice(at + 1).find(countOf);
    if (!taker || declines(ancestry.slice(at), 'parameters')) break;
    const passes = passesOn(ancestor.type);
    if (passes === undefined && purpose) {
      throw refusal(
        purpose,
        `the source of ${show(ancestor.type)} is hidden, so the library cannot tell whether it ` +
          `passes its arguments on to ${show(taker.type)}`,
        'Add @injectFromBase() to it if it does',
      );
    }
    if (!passes)
      return { parameterClass: type, needs: [], required: 0, constructorClass: ancestor.type };
  }
  return { parameterClass: type, needs: [], required: 0, constructorClass: undefined };
}

/** The places of the parameters that have a required `@inject` and no default. */
export function requiredMarksOf({ needs, required }: Signature): number[] {
  return needs
    .slice(0, required)
    .flatMap((need, at) => (isMarked(need) && !need.optional ? at : []));
}

/**
 * The base class's required `@inject`s that are reached only through this constructor's rest parameter.
 * Nothing injects them.
 */
export function forwardedMarksOf({ constructorClass }: Signature): ForwardedMark[] {
  const parent: unknown = constructorClass && Object.getPrototypeOf(constructorClass);
  const hasMarks = ancestryOf(parent).some(({ injections }) =>
    injections?.parameters.some(isMarked),
  );
  const forwarding = constructorClass && hasMarks && forwardingIn(sourceOf(constructorClass));
  if (!forwarding) return [];
  const signature = signatureOf(parent as AnyType);
  const direct = requiredMarksOf(signature).map((at) => ({
    at,
    parameter: `parameter ${at + 1} of ${show(signature.parameterClass)}`,
  }));
  return [...direct, ...forwardedMarksOf(signature)]
    .filter(({ at }) => at >= forwarding.to)
    .map(({ at, parameter }) => ({ at: at - forwarding.to + forwarding.from, parameter }));
}

function refusal({ member, lister }: Purpose, problem: string, remedy: string): CompanionError {
  return new CompanionError(
    'NOT_INJECTABLE',
    `Cannot build ${member}: ${problem}. ${remedy}, or list the dependencies with ${lister}(...).`,
    { member },
  );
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
  return passesArgumentsOn(sourceOf(type));
}

function sourceOf(type: AnyType): string {
  return Function.prototype.toString.call(type);
}
