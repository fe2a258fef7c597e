import { type Binding, functionOf, resolveNeeds } from '@inversify-companion/adapter';
import type { ServiceIdentifier } from 'inversify';
import type { Recipe } from '../model/sources.js';
import type { ContainerState } from '../state/container-state.js';
import type { Build } from './build.js';
import { type Builds, buildsOf } from './builds.js';

interface CellOptions {
  readonly state: ContainerState;
  /** Names it in messages. */
  readonly label: string;
  /** What it is bound under, and whose `onActivation` and `onDeactivation` handlers it runs. */
  readonly identifier: ServiceIdentifier;
  /**
   * A `source` cell builds a descriptor, from a class or `provide`. A `member` cell gives that descriptor
   * under `Family.of(Class)`. A `ready` cell gives a descriptor there that needs no building: a plain object,
   * or the view of a class that is listed alone. A `generic` cell builds the service of an open generic.
   */
  readonly role: 'source' | 'member' | 'ready' | 'generic';
  /** Called when the recipe is first needed. */
  readonly recipe: () => Recipe;
  /** For a member: the cell whose value its recipe is given, in place of any needs. */
  readonly source?: Cell | undefined;
  /** What its dependencies see as their parent, if not `identifier`. */
  readonly requester?: ServiceIdentifier | undefined;
}

/**
 * A cell is a lazy singleton that is built with the services of the container it belongs to. Inversify's own
 * singletons cannot be used: they take the services of the first child that asks, never retry after a
 * rejection, and hang on an async cycle.
 */
export class Cell {
  readonly state: ContainerState;
  readonly label: string;
  readonly identifier: ServiceIdentifier;
  readonly role: CellOptions['role'];
  readonly source: Cell | undefined;
  readonly requester: ServiceIdentifier;
  /** The build that fills it, or is about to. */
  build: Build | undefined;
  /** For a source: the builds of the members that give its value. */
  readonly memberBuilds: Build[] = [];
  /** Tracks the builds of its container. */
  readonly builds: Builds;
  readonly #findRecipe: () => Recipe;
  #recipe: Recipe | undefined;

  constructor(options: CellOptions) {
    this.state = options.state;
    this.builds = buildsOf(options.state);
    this.label = options.label;
    this.identifier = options.identifier;
    this.role = options.role;
    this.source = options.source;
    this.requester = options.requester ?? options.identifier;
    this.#findRecipe = options.recipe;
  }

  get recipe(): Recipe {
    this.#recipe ??= this.#findRecipe();
    return this.#recipe;
  }

  /** Resolves the recipe's needs in the cell's own container, each to a value or a promise. */
  resolveNeeds(): unknown[] {
    const { needs } = this.recipe;
    return needs.length ? resolveNeeds(this.state.adapter, needs, this.requester) : [];
  }

  get isBound(): boolean {
    return this.state.adapter
      .ownBindings(this.identifier)
      .some((binding) => cellOf(binding) === this);
  }
}

/** The cell behind each function that `bindCell` bound. */
export const cells = /* @__PURE__ */ new WeakMap<object, Cell>();

/** The cell behind a binding, if the library made it. */
export function cellOf(binding: Binding | undefined): Cell | undefined {
  return binding && cells.get(functionOf(binding) as object);
}
