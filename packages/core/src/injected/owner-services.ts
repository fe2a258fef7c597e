// Resolves an injected class's services in its owner, for a synchronous `create`.
import {
  isAsyncServiceError,
  isBuilt,
  isMultiple,
  isThenable,
  resolveNeeds,
  syncResolverOf,
} from '@inversify-companion/adapter';
import { CompanionError } from '@inversify-companion/errors';
import { dependenciesOfNeeds } from '../building/dependencies.js';
import { CellBuilder } from '../building/cell-builder.js';
import type { ClassNeeds } from '../model/sources.js';
import type { ContainerState } from '../state/container-state.js';
import { type CreateTarget, serviceFailed, serviceNotReady } from './messages.js';

/**
 * The first call after a change of bindings resolves the services and checks that none is a promise. Later
 * calls reuse Inversify's plan, or the services themselves if they are all singletons.
 */
export class OwnerServices {
  readonly #resolve: () => readonly unknown[];
  #cachedResolver: (() => readonly unknown[]) | undefined;
  /** Removes the listener. It is set until the bindings next change. */
  #endListening: (() => void) | undefined;

  constructor(
    private readonly state: ContainerState,
    private readonly target: CreateTarget,
    private readonly classNeeds: ClassNeeds,
  ) {
    this.#resolve = syncResolverOf(state.adapter, classNeeds.needs, classNeeds.requester);
  }

  get(): readonly unknown[] {
    try {
      return this.#cachedResolver ? this.#cachedResolver() : this.#resolveAndCheck();
    } catch (cause) {
      this.#cachedResolver = undefined;
      throw explainInOwner(this.state, this.target, this.classNeeds, cause);
    }
  }

  #resolveAndCheck(): readonly unknown[] {
    const { needs, requester } = this.classNeeds;
    this.#endListening ??= this.state.listen(this.#forget);
    const listening = this.#endListening;
    const values = resolveNeeds(this.state.adapter, needs, requester);
    const late = needs[values.findIndex(isThenable)];
    if (late) throw serviceNotReady(this.target, late);
    // A service may have changed the bindings while it was built.
    if (listening === this.#endListening)
      this.#cachedResolver = this.#areSingletons() ? () => values : this.#resolverLike(values);
    return values;
  }

  /**
   * A fast resolver that leaves the same holes as `values` has. Those optional properties stay unbound until
   * the bindings change.
   */
  #resolverLike(values: readonly unknown[]): () => readonly unknown[] {
    const holes = this.classNeeds.needs.flatMap(({ isProperty }, at) =>
      isProperty && !(at in values) ? at : [],
    );
    if (!holes.length) return this.#resolve;
    const { length } = values;
    return () => {
      const resolved = this.#resolve();
      const withHoles = new Array<unknown>(length);
      for (let at = 0; at < length; at++) if (!holes.includes(at)) withHoles[at] = resolved[at];
      return withHoles;
    };
  }

  readonly #forget = (): void => {
    this.#endListening?.();
    this.#endListening = undefined;
    this.#cachedResolver = undefined;
  };

  /** Whether Inversify would give the same values again. A list is a new array each time. */
  #areSingletons(): boolean {
    const { needs, requester } = this.classNeeds;
    const dependencies = [...dependenciesOfNeeds(this.state, needs, requester)];
    return (
      !needs.some(isMultiple) &&
      dependencies.every((each) => each.kind !== 'binding' || isBuilt(each.binding))
    );
  }
}

/** The error for a `create` whose services could not be resolved in the owner. */
export function explainInOwner(
  state: ContainerState,
  target: CreateTarget,
  classNeeds: ClassNeeds,
  cause: unknown,
): CompanionError {
  if (cause instanceof CompanionError && cause.member) return cause;
  if (isAsyncServiceError(state.container, cause)) return serviceNotReady(target);
  const builder = new CellBuilder();
  builder.buildDependencies(target.member, state, classNeeds);
  return builder.problems[0] ?? serviceFailed(target, cause);
}
