// Resolves an injected class's services for each of its instances.
import {
  identifierOf,
  isAsyncRefusal,
  isBuilt,
  isMultiple,
  isThenable,
  resolveAll,
  resolverOf,
} from '@inversify-companion/adapter';
import { CompanionError, type ErrorCode, reasonOf } from '@inversify-companion/errors';
import type { Services } from '../model/sources.js';
import type { AnyType } from '../reflection/type.js';
import type { Scope } from '../state/scope.js';
import { dependenciesOfNeeds } from '../building/dependencies.js';
import { labelOf } from '../building/failures.js';
import { Walk } from '../building/walk.js';

/** The member whose instances are made. */
export interface Made {
  readonly member: string;
  readonly type: AnyType;
}

/**
 * After each change of bindings, the first call takes a slow way that can cope with a promise. Once
 * every service has been ready, later calls take a quick one.
 */
export class Supply {
  readonly #resolve: () => readonly unknown[];
  #quickWay: (() => readonly unknown[]) | undefined;
  /** Ends the listening. It is there until the bindings next change. */
  #endListening: (() => void) | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly made: Made,
    private readonly services: Services,
  ) {
    this.#resolve = resolverOf(scope.adapter, services.needs, services.parent);
  }

  get(): readonly unknown[] {
    try {
      return this.#quickWay ? this.#quickWay() : this.#slowWay();
    } catch (cause) {
      this.#quickWay = undefined;
      throw this.#explain(cause);
    }
  }

  #slowWay(): readonly unknown[] {
    const { needs, parent } = this.services;
    this.#endListening ??= this.scope.listen(this.#forget);
    const listening = this.#endListening;
    const values = resolveAll(this.scope.adapter, needs, parent);
    const late = needs[values.findIndex(isThenable)];
    if (late) throw this.#notReady(`its service ${labelOf(identifierOf(late))}`);
    // A service may have changed the bindings while it was built.
    if (listening === this.#endListening)
      this.#quickWay = this.#areSingletons() ? () => values : this.#resolve;
    return values;
  }

  readonly #forget = (): void => {
    this.#endListening?.();
    this.#endListening = undefined;
    this.#quickWay = undefined;
  };

  /** Whether Inversify would give the same values again. A list is a new array each time. */
  #areSingletons(): boolean {
    const { needs, parent } = this.services;
    const dependencies = [...dependenciesOfNeeds(this.scope, needs, parent)];
    return (
      !needs.some(isMultiple) &&
      dependencies.every((each) => each.kind !== 'service' || isBuilt(each.binding))
    );
  }

  #explain(cause: unknown): CompanionError {
    if (cause instanceof CompanionError && cause.member) return cause;
    if (isAsyncRefusal(this.scope.container, cause)) return this.#notReady('one of its services');
    const walk = new Walk();
    walk.prepare(this.made.member, this.scope, this.services);
    const problem = `one of its services failed: ${reasonOf(cause)}`;
    return walk.problems[0] ?? cannotCreate('BUILD_FAILED', this.made, problem, { cause });
  }

  #notReady(service: string): CompanionError {
    return cannotCreate(
      'NOT_STARTED',
      this.made,
      `${service} is built asynchronously and is not ready. Call \`await start(container)\` first. ` +
        'An async binding must also be a singleton, or it is never ready.',
    );
  }
}

export function cannotCreate(
  code: ErrorCode,
  made: Made,
  problem: string,
  facts?: object,
): CompanionError {
  const message = `Cannot create an instance of ${made.member}: ${problem}`;
  return new CompanionError(code, message, { ...made, ...facts });
}
