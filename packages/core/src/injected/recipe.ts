import {
  type Context,
  isThenable,
  type Need,
  repeatableResolverOf,
} from '@inversify-companion/adapter';
import type { Recipe, ClassNeeds } from '../model/sources.js';
import { classViewOf } from '../class-view/class-view.js';
import { awaitAll } from '../recipes/eagerly.js';
import type { ContainerState } from '../state/container-state.js';
import { resolverInCaller } from './caller-services.js';
import { type Create, InstanceFactory } from './instance-factory.js';
import { type CreateTarget, serviceFailed, serviceNotReady } from './messages.js';
import type { Options } from './options.js';
import { explainInOwner, OwnerServices } from './owner-services.js';

/** How to build the descriptor of an injected class in its owner. */
export function injectedRecipe(
  owner: ContainerState,
  target: CreateTarget,
  listed: readonly Need[] | undefined,
  options: Options,
): Recipe {
  const { resolveIn, isAsync, base } = options;
  const factory = new InstanceFactory(target, listed);
  const createFor = creatorOf(owner, target, factory, options);
  const descriptorFor = (caller: Context): object =>
    classViewOf(target.type, {
      create: createFor(caller),
      described: base,
      keepsWrites: resolveIn === 'caller',
    });
  return {
    needs: [],
    make: () => descriptorFor(owner.container),
    creation: {
      ...factory.classNeeds,
      ...target,
      owner: owner.adapter,
      resolveIn,
      isAsync,
      descriptorFor,
    },
  };
}

function creatorOf(
  owner: ContainerState,
  target: CreateTarget,
  factory: InstanceFactory,
  { resolveIn, isAsync }: Options,
): (caller: Context) => Create {
  const { classNeeds } = factory;
  if (resolveIn === 'owner' && !isAsync) {
    // The library is notified of changes only in the owner, so only there can it cache the singletons.
    const create = factory.creator(new OwnerServices(owner, target, classNeeds));
    return () => create;
  }
  const resolve = (resolveIn === 'caller' ? resolverInCaller : resolverInOwner)(
    owner,
    target,
    classNeeds,
  );

  function requireNoPromise(values: readonly unknown[]): readonly unknown[] {
    const late = classNeeds.needs[values.findIndex(isThenable)];
    if (late) throw serviceNotReady(target, late);
    return values;
  }
  function awaited(values: readonly unknown[]): Promise<unknown[]> {
    return awaitAll(values).catch((cause: unknown) => Promise.reject(serviceFailed(target, cause)));
  }
  return (caller) =>
    isAsync
      ? factory.asyncCreator({ getAsync: () => awaited(resolve(caller)) })
      : factory.creator({ get: () => requireNoPromise(resolve(caller)) });
}

/** Makes a function that gives each service of the owner as a value or a promise. */
function resolverInOwner(
  owner: ContainerState,
  target: CreateTarget,
  classNeeds: ClassNeeds,
): () => unknown[] {
  const resolve = repeatableResolverOf(owner.adapter, classNeeds.needs, classNeeds.requester);
  return () => {
    try {
      return resolve();
    } catch (cause) {
      throw explainInOwner(owner, target, classNeeds, cause);
    }
  };
}
