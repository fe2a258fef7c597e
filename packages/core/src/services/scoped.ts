// The service of an open generic that is no singleton is an ordinary binding, and has no cell.
import { type Binding, recipeOfBinding } from '@inversify-companion/adapter';
import { cellOf } from '../building/cell.js';
import type { Recipe } from '../model/sources.js';

/** Inversify's scopes. */
export const LIFETIMES = ['Singleton', 'Transient', 'Request'] as const;
export type Lifetime = (typeof LIFETIMES)[number];

/** The cell or the recipe behind a generic's service, if the library bound it. */
export function serviceBehind(binding: Binding): object | undefined {
  return cellOf(binding) ?? recipeOfBinding(binding);
}

/** Finds a recipe once, when Inversify first plans it. If that fails, each request gets the error. */
export function lazily(find: () => Recipe): () => Recipe {
  let recipe: Recipe | undefined;
  return () => {
    recipe ??= orFailing(find);
    return recipe;
  };
}

function orFailing(find: () => Recipe): Recipe {
  try {
    return find();
  } catch (error) {
    return {
      needs: [],
      make() {
        throw error;
      },
    };
  }
}
