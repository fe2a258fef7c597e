// Resolves an injected class's services in its owner, for a synchronous `create`.
import {
  isAsyncRefusal,
  isBuilt,
  isMultiple,
  isThenable,
  resolveAll,
  resolverOf,
} from '@inversify-companion/adapter';
import { CompanionError } from '@inversify-companion/errors';
import { dependenciesOfNeeds } from '../building/dependencies.js';
import { CellBuilder } from '../building/cell-builder.js';
import type { Services } from '../model/sources.js';
import type { ContainerState } from '../state/container-state.js';
import { type Made, serviceFailed, serviceNotReady } from './messages.js';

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
    private readonly state: ContainerState,
    private readonly made: Made,
    private readonly services: Services,
  ) {
    this.#resolve = resolverOf(state.adapter, services.needs, services.parent);
  }

  get(): readonly unknown[] {
    try {
      return this.#quickWay ? this.#quickWay() : this.#slowWay();
    } catch (cause) {
      this.#quickWay = undefined;
      throw explainInOwner(this.state, this.made, this.services, cause);
    }
  }

  #slowWay(): readonly unknown[] {
    const { needs, parent } = this.services;
    this.#endListening ??= this.state.listen(this.#forget);
    const listening = this.#endListening;
    const values = resolveAll(this.state.adapter, needs, parent);
    const late = needs[values.findIndex(isThenable)];
    if (late) throw serviceNotReady(this.made, late);
    // A service may have changed the bindings while it was built.
    if (listening === this.#endListening)
      this.#quickWay = this.#areSingletons() ? () => values : this.#resolverLike(values);
    return values;
  }

  /** The same properties stay unbound until the bindings change. */
  #resolverLike(values: readonly unknown[]): () => readonly unknown[] {
    const holes = this.services.needs.flatMap(({ isProperty }, at) =>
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
    this.#quickWay = undefined;
  };

  /** Whether Inversify would give the same values again. A list is a new array each time. */
  #areSingletons(): boolean {
    const { needs, parent } = this.services;
    const dependencies = [...dependenciesOfNeeds(this.state, needs, parent)];
    return (
      !needs.some(isMultiple) &&
      dependencies.every((each) => each.kind !== 'service' || isBuilt(each.binding))
    );
  }
}

/** The error for a `create` whose services could not be resolved in the owner. */
export function explainInOwner(
  state: ContainerState,
  made: Made,
  services: Services,
  cause: unknown,
): CompanionError {
  if (cause instanceof CompanionError && cause.member) return cause;
  if (isAsyncRefusal(state.container, cause)) return serviceNotReady(made);
  const builder = new CellBuilder();
  builder.buildDependencies(made.member, state, services);
  return builder.problems[0] ?? serviceFailed(made, cause);
}
