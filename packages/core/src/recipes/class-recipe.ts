import type { Need } from '@inversify-companion/adapter';
import type { AnyType } from '../reflection/type.js';
import type { Recipe } from '../model/sources.js';
import { after } from './eagerly.js';
import { hooksOf, propertiesOf } from '../reflection/inheritance.js';

type Constructor = new (...args: unknown[]) => Record<PropertyKey, unknown>;

/** Builds a class as Inversify would, but with the decorators that it inherits too. */
export function classRecipe(type: AnyType, parameters: readonly Need[]): Recipe {
  const properties = propertiesOf(type);
  const setUp = hooksOf(type, 'postConstruct');
  return {
    needs: [...parameters, ...properties.values()],
    make(values) {
      const instance = new (type as Constructor)(...values.slice(0, parameters.length));
      [...properties.keys()].forEach((key, index) => {
        // An optional property that nothing is bound for keeps its default.
        const at = parameters.length + index;
        if (at in values) instance[key] = values[at];
      });
      let ready: unknown;
      for (const key of setUp) ready = after(ready, () => (instance[key] as () => unknown)());
      return after(ready, () => instance);
    },
  };
}

/** The names of an object's `@preDestroy` methods, the base class's first. */
export function preDestroyOf(instance: object): PropertyKey[] {
  const type = (Object.getPrototypeOf(instance) as object | null)?.constructor;
  return hooksOf(type, 'preDestroy');
}
