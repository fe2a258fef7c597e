// The service of an open generic that is no singleton is an ordinary binding, and has no cell.
import { type Binding, bindRecipe, recipeOf, type Request } from '@inversify-companion/adapter';
import { cellOf } from '../building/cell.js';
import type { Recipe } from '../model/sources.js';
import { forgetCached } from '../state/notices.js';
import type { Scope } from '../state/scope.js';

/** Inversify's scopes. In this code, `Scope` is taken. */
export const LIFETIMES = ['Singleton', 'Transient', 'Request'] as const;
export type Lifetime = (typeof LIFETIMES)[number];

/** What stands for a service that the library bound: its cell, or else its recipe. */
export function serviceBehind(binding: Binding): object | undefined {
  return cellOf(binding) ?? recipeOf(binding);
}

/** Finds a recipe once, when Inversify first plans it. If that fails, each request gets the error. */
export function lazily(find: () => Recipe): () => Recipe {
  let recipe: Recipe | undefined;
  return () => {
    recipe ??= asOrdinary(find);
    return recipe;
  };
}

function asOrdinary(find: () => Recipe): Recipe {
  try {
    const { needs, make } = find();
    // Inversify gives `undefined` where a recipe expects a hole, so that a default can stay.
    const withHoles = (values: unknown[]): unknown[] => {
      for (const [at, value] of values.entries())
        if (value === undefined) Reflect.deleteProperty(values, at);
      return values;
    };
    return {
      needs,
      make: (values) => make(values.includes(undefined) ? withHoles(values) : values),
    };
  } catch (error) {
    return {
      needs: [],
      make() {
        throw error;
      },
    };
  }
}

export function bindScoped(
  { adapter }: Scope,
  identifier: symbol,
  lifetime: Lifetime,
  recipe: () => Recipe,
  when: (request: Request) => boolean,
): void {
  if (bindRecipe(adapter, { identifier, scope: lifetime, recipe, when })) forgetCached(adapter);
}
