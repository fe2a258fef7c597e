import { isUnmanaged, type Need } from '@inversify-companion/adapter';
import type { AnyType } from '../reflection/type.js';
import type { Recipe } from '../model/sources.js';
import { andThen } from './eagerly.js';
import { type Instance, SetUp } from './set-up.js';

type Constructor = new (...args: unknown[]) => Instance;

/** Builds a class as Inversify would, but with the decorators that it inherits too. */
export function classRecipe(type: AnyType, parameters: readonly Need[]): Recipe {
  const setUp = new SetUp(type, (need) => !isUnmanaged(need));
  return {
    needs: [...parameters, ...setUp.needs],
    make(values) {
      const instance = new (type as Constructor)(...values.slice(0, parameters.length));
      return andThen(setUp.run(instance, values, parameters.length), () => instance);
    },
  };
}
