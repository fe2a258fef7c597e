// The errors of a `create` that fails.
import { identifierOf, type Need } from '@inversify-companion/adapter';
import {
  CompanionError,
  type ErrorCode,
  labelOf,
  reasonOf,
  show,
} from '@inversify-companion/errors';
import type { AnyType } from '../reflection/type.js';

/** The member and the class that a `create` is for. */
export interface CreateTarget {
  readonly member: string;
  /** The class that is constructed. */
  readonly type: AnyType;
}

function cannotCreate(
  code: ErrorCode,
  target: CreateTarget,
  problem: string,
  facts?: object,
): CompanionError {
  const message = `Cannot create an instance of ${target.member}: ${problem}`;
  return new CompanionError(code, message, { ...target, ...facts });
}

export function unfilledParameter(target: CreateTarget, at: number): CompanionError {
  const name = show(target.type);
  return cannotCreate(
    'NOT_INJECTABLE',
    target,
    `no argument or service fills parameter ${at + 1} of ${name}. Pass an argument to ` +
      'create(). If the parameter is a service, mark it with @inject(...), or list every service ' +
      `in injected(${name}, [...]). If it is optional, mark it with ` +
      '@optional(): JavaScript cannot see a `?`, and a minifier may delete `= undefined`.',
  );
}

export function lostInRest(target: CreateTarget, parameter: string): CompanionError {
  const name = show(target.type);
  return cannotCreate(
    'NOT_INJECTABLE',
    target,
    `${name} passes its rest parameter on, and nothing fills ${parameter}, which has @inject. ` +
      `Give ${name} a parameter with @inject(...) for that service, and pass it to super().`,
  );
}

export function asyncSetUp(target: CreateTarget, method: PropertyKey): CompanionError {
  return cannotCreate(
    'NOT_INJECTABLE',
    target,
    `its @postConstruct method ${String(method)}() is async, but create() is synchronous. ${askForAsync(target)}.`,
  );
}

/** Without a `need`, it is not known which service gave a promise. */
export function serviceNotReady(target: CreateTarget, need?: Need): CompanionError {
  const service = need ? `its service ${labelOf(identifierOf(need))}` : 'one of its services';
  return cannotCreate(
    'NOT_STARTED',
    target,
    `${service} is built asynchronously and is not ready. If all that is async in it is a singleton, ` +
      `call \`await start(container)\` first, on a container that has all the bindings that lead to it. Otherwise it is never ready. ${askForAsync(target)}.`,
  );
}

/** An error that names its member already, such as a descriptor's, is kept as it is. */
export function serviceFailed(target: CreateTarget, cause: unknown): CompanionError {
  if (cause instanceof CompanionError && cause.member) return cause;
  return cannotCreate('BUILD_FAILED', target, `one of its services failed: ${reasonOf(cause)}`, {
    cause,
  });
}

export function missingInCaller(
  path: readonly string[],
  cause: unknown,
  hint: string,
): CompanionError {
  const message =
    `A dependency is not bound: ${path.join(' -> ')}. This member takes its services from the ` +
    "container that its descriptor or registry came from. Get that from the request's container, " +
    'in a transient service: a singleton would keep the first container that asked. If it did come from there, bind the service in that container.';
  return new CompanionError('MISSING_DEPENDENCY', message + hint, {
    member: path[0] as string,
    path,
    cause,
  });
}

function askForAsync({ type }: CreateTarget): string {
  return `To have create() wait and return a promise, give injected(${show(type)}) the option { async: true }`;
}
