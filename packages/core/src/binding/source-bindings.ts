// A descriptor class is bound under itself, where the user may have bindings of their own.
import {
  acceptsDefault,
  type Binding,
  isAutobound,
  isBuilt,
  isRedirect,
  type Request,
  targetOf,
} from '@inversify-companion/adapter';
import type { ServiceIdentifier } from 'inversify';
import { Cell, cellOf } from '../building/cell.js';
import type { AnyType } from '../reflection/type.js';
import type { AnyFamily } from '../model/family.js';
import type { Member } from '../model/members.js';
import { Provider, type Recipe } from '../model/sources.js';
import { classRecipe } from '../recipes/class-recipe.js';
import { parametersOf } from '../reflection/parameters.js';
import type { ContainerState } from '../state/container-state.js';
import { recordsWith } from '../state/set-index.js';
import { bindCell } from './bind-cell.js';

/** A source is bound under this, so that two families share its one descriptor. A ready object needs none. */
export function identifierOfSource(source: object): ServiceIdentifier | undefined {
  if (source instanceof Provider) return source.id;
  return typeof source === 'function' ? (source as ServiceIdentifier) : undefined;
}

/** The user's own binding of a member's descriptor class, if that is to supply the descriptor. */
export function usersBindingOf(
  state: ContainerState,
  family: AnyFamily,
  member: Member,
): Binding | undefined {
  const { adapter } = state;
  const own = adapter.ownBindings(identifierOfSource(member.source));
  if (own.some(cellOf)) return undefined;
  const leadsToMember = (binding: Binding): boolean =>
    adapter.followRedirects(binding).some((link) => targetOf(link) === family.of(member.type));
  return own.find(
    (binding) => acceptsDefault(binding) && !isStray(state, binding) && !leadsToMember(binding),
  );
}

/** The cell that builds a member's descriptor. There is none if the user's own binding does. */
export function sourceCellOf(
  state: ContainerState,
  family: AnyFamily,
  member: Member,
): Cell | undefined {
  if (usersBindingOf(state, family, member)) return undefined;
  const { label, source } = member;
  const identifier = identifierOfSource(source) as ServiceIdentifier;
  const own = state.adapter.ownBindings(identifier);
  const shared = own.map(cellOf).find(Boolean);
  if (shared) return shared;

  for (const binding of own) if (isStray(state, binding)) void state.adapter.unbind(binding);
  const cell: Cell = new Cell({
    state,
    label,
    identifier,
    role: 'source',
    recipe: () => recipeForSource(source as Provider | AnyType, label, state),
    // Nobody can name the identifier of a `provide(...)` in a constraint.
    requester: source instanceof Provider ? family.of(member.type) : undefined,
  });
  bindCell(state.container, cell, { when: (request) => !isClaimed(cell, request) });
  return cell;
}

/**
 * The bindings of these members' sources, except those that a remaining set also uses. `leaving` has the
 * records of the sets that are being removed.
 */
export function unsharedSources(
  state: ContainerState,
  members: readonly Member[],
  leaving: ReadonlySet<Binding> = new Set(),
): Binding[] {
  return [...new Set(members.map(({ source }) => source))]
    .filter((source) => recordsWith(state, source).every((record) => leaving.has(record)))
    .flatMap((source) => state.adapter.ownBindings(identifierOfSource(source)).filter(cellOf));
}

function recipeForSource(
  source: Provider | AnyType,
  member: string,
  { adapter }: ContainerState,
): Recipe {
  if (source instanceof Provider) return source.recipe(member, adapter);
  return classRecipe(source, parametersOf(source, { member, lister: 'provide' }));
}

/**
 * Whether `autobind` made this binding, and nothing has been built by it. Merely asking about a class does
 * that, so it does not count as the user's.
 */
function isStray({ adapter }: ContainerState, binding: Binding): boolean {
  return isAutobound(adapter, binding) && !isBuilt(binding);
}

/** Whether the user has bound something else for this request: by name, by tag or by `toService`. */
function isClaimed({ state, identifier }: Cell, request: Request): boolean {
  const isPlain = request.name === undefined && !request.tags.size;
  return state.adapter
    .ownBindings(identifier)
    .some(
      (other) => !cellOf(other) && (isRedirect(other) || !isPlain) && other.isSatisfiedBy(request),
    );
}
