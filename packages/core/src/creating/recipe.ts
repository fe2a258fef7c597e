import type { Context, Need } from '@inversify-companion/adapter';
import type { Creation, Recipe } from '../model/sources.js';
import { staticsOf } from '../model/statics.js';
import type { Scope } from '../state/scope.js';
import { CallerSupply } from './caller-supply.js';
import { Factory } from './factory.js';
import type { Made } from './failures.js';
import type { Options } from './options.js';
import { Supply } from './supply.js';

/** How to build the descriptor of an injected class in its owner. */
export function injectedRecipe(
  owner: Scope,
  made: Made,
  listed: readonly Need[] | undefined,
  { resolveIn, isAsync, base }: Options,
): Recipe {
  const factory = new Factory(made, listed);
  let supply: CallerSupply | undefined;

  function descriptorFor(caller: Context): object {
    supply ??= new CallerSupply(owner, made, creation);
    const services = supply;
    const create = isAsync
      ? factory.asyncCreator({ getAsync: () => services.getAsync(caller) })
      : factory.creator({ get: () => services.get(caller) });
    return staticsOf(made.type, create, base);
  }
  const creation: Creation = {
    ...factory.services,
    ...made,
    owner: owner.adapter,
    resolveIn,
    isAsync,
    descriptorFor,
  };

  if (isAsync || resolveIn === 'caller')
    return { needs: [], creation, make: () => descriptorFor(owner.container) };
  // Only here can the library hear of changes, and so keep the singletons.
  const create = factory.creator(new Supply(owner, made, creation));
  return { needs: [], creation, make: () => staticsOf(made.type, create, base) };
}
