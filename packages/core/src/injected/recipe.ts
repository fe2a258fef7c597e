import { type Context, isThenable, type Need, proberOf } from '@inversify-companion/adapter';
import type { Recipe, Services } from '../model/sources.js';
import { staticsOf } from '../class-view/class-view.js';
import { settled } from '../recipes/eagerly.js';
import type { ContainerState } from '../state/container-state.js';
import { callerSupply } from './caller-services.js';
import { type Create, Factory } from './instance-factory.js';
import { type Made, serviceFailed, serviceNotReady } from './messages.js';
import type { Options } from './options.js';
import { explainInOwner, Supply } from './owner-services.js';

/** How to build the descriptor of an injected class in its owner. */
export function injectedRecipe(
  owner: ContainerState,
  made: Made,
  listed: readonly Need[] | undefined,
  options: Options,
): Recipe {
  const { resolveIn, isAsync, base } = options;
  const factory = new Factory(made, listed);
  const createFor = creatorOf(owner, made, factory, options);
  const descriptorFor = (caller: Context): object =>
    staticsOf(made.type, {
      create: createFor(caller),
      described: base,
      keepsWrites: resolveIn === 'caller',
    });
  return {
    needs: [],
    make: () => descriptorFor(owner.container),
    creation: {
      ...factory.services,
      ...made,
      owner: owner.adapter,
      resolveIn,
      isAsync,
      descriptorFor,
    },
  };
}

function creatorOf(
  owner: ContainerState,
  made: Made,
  factory: Factory,
  { resolveIn, isAsync }: Options,
): (caller: Context) => Create {
  const { services } = factory;
  if (resolveIn === 'owner' && !isAsync) {
    // Only in the owner can the library hear of changes, and so keep the singletons.
    const create = factory.creator(new Supply(owner, made, services));
    return () => create;
  }
  const begin = (resolveIn === 'caller' ? callerSupply : ownerSupply)(owner, made, services);

  function ready(values: readonly unknown[]): readonly unknown[] {
    const late = services.needs[values.findIndex(isThenable)];
    if (late) throw serviceNotReady(made, late);
    return values;
  }
  function awaited(values: readonly unknown[]): Promise<unknown[]> {
    return settled(values).catch((cause: unknown) => Promise.reject(serviceFailed(made, cause)));
  }
  return (caller) =>
    isAsync
      ? factory.asyncCreator({ getAsync: () => awaited(begin(caller)) })
      : factory.creator({ get: () => ready(begin(caller)) });
}

/** Makes a function that gives each service of the owner as a value or a promise. */
function ownerSupply(owner: ContainerState, made: Made, services: Services): () => unknown[] {
  const resolve = proberOf(owner.adapter, services.needs, services.parent);
  return () => {
    try {
      return resolve();
    } catch (cause) {
      throw explainInOwner(owner, made, services, cause);
    }
  };
}
