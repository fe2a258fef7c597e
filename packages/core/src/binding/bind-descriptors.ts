import {
  type AnyContainer,
  type Binder,
  type Context,
  type ModuleOptions,
  needOf,
} from '@inversify-companion/adapter';
import { Cell } from '../building/cell.js';
import { perCaller } from '../injected/per-caller.js';
import type { Contract } from '../typing/contracts.js';
import { AnyFamily, requireSet, type SetArgument } from '../model/family.js';
import { checkDescriptor, type Member } from '../model/members.js';
import { Provider, type Recipe } from '../model/sources.js';
import type { AnyEntry } from '../typing/basics.js';
import type { ExactRegistry, Registry } from '../model/registry-views.js';
import { destinationOf } from '../state/destination.js';
import { boundSets } from '../state/member-tables.js';
import type { ContainerState } from '../state/container-state.js';
import { requireNoConflicts } from './conflicts.js';
import { bindCell } from './bind-cell.js';
import { noteBound } from '../registry/messages.js';
import { AnyRegistry } from '../registry/registry.js';
import { identifierOfSource, sourceCellOf } from './source-bindings.js';

/**
 * Binds a set of members in a container, and returns the family's registry, typed by that set. If
 * any member cannot be bound, none is. Each descriptor is built once, on first use, with the
 * services of this container, even if a child container asks for it first.
 *
 * Inside a `ContainerModule`, pass the module's options as the container; see `enableModules`.
 *
 * @example
 * ```ts
 * const Values = family('values');
 * const values = bindDescriptors(new Container(), Values.with({ url: [URL, { type: URL, tag: 'a' }] }));
 * values.of(URL).tag; // => 'a'
 * ```
 */
export function bindDescriptors<C extends Contract, E extends AnyEntry, With = unknown>(
  container: AnyContainer | ModuleOptions,
  set: SetArgument<C, E, With>,
): string extends E['name'] ? Registry<C> : ExactRegistry<C, E>;
export function bindDescriptors(container: unknown, set: unknown): unknown {
  const { state, binder } = destinationOf(container, 'bindDescriptors()');
  const { family, members } = requireSet(set, 'bindDescriptors()');
  requireNoConflicts(state, family, members);
  state.exposeToChildren();
  const registry = bindRegistry(state, family);
  for (const member of members) bindMember(binder, state, family, member);
  boundSets.add(binder, { family, members, tables: state.tables });
  noteBound(family, members);
  return registry;
}

/**
 * A container keeps one registry for each family, even after its sets are unbound, until the family is
 * garbage collected.
 */
const registries = /* @__PURE__ */ new WeakMap<ContainerState, WeakMap<AnyFamily, AnyRegistry>>();

function registryOf(state: ContainerState, family: AnyFamily): AnyRegistry {
  const known = registries.get(state) ?? new WeakMap<AnyFamily, AnyRegistry>();
  const registry = known.get(family) ?? new AnyRegistry(family, state);
  registries.set(state, known.set(family, registry));
  return registry;
}

function bindRegistry(state: ContainerState, family: AnyFamily): AnyRegistry {
  if (!state.adapter.ownBindings(family.registry).length) {
    const resolve = resolverOfRegistry(state, new WeakRef(family), family.label);
    state.container.bind(family.registry).toDynamicValue(resolve).inTransientScope();
  }
  return registryOf(state, family);
}

function resolverOfRegistry(
  state: ContainerState,
  reference: WeakRef<AnyFamily>,
  label: string,
): (context: Context) => AnyRegistry {
  return (context) => {
    // A family that is gone has no members, and can gain none.
    const family = reference.deref() ?? new AnyFamily(label);
    return context === state.context()
      ? registryOf(state, family)
      : new AnyRegistry(family, state, context);
  };
}

function bindMember(
  binder: Binder,
  state: ContainerState,
  family: AnyFamily,
  member: Member,
): void {
  const identifier = family.of(member.type);
  const sourceIdentifier = identifierOfSource(member.source);
  if (!sourceIdentifier) {
    // It needs a cell too, since `toConstantValue` would run the activation handlers of the first child that
    // asks.
    const recipe = (): Recipe => ({ needs: [], make: () => member.source });
    bindCell(binder, new Cell({ state, label: member.label, identifier, role: 'ready', recipe }));
    return;
  }
  const source = sourceCellOf(state, family, member);
  const cell = new Cell({
    state,
    label: member.label,
    identifier,
    role: 'member',
    source,
    recipe: () => ({
      needs: source ? [] : [needOf(sourceIdentifier)],
      make: ([descriptor]) => checkDescriptor(descriptor, member, family.required),
    }),
  });
  const isPerCaller = member.source instanceof Provider && member.source.isPerCaller;
  bindCell(binder, cell, { resolve: isPerCaller && source ? perCaller(cell, source) : undefined });
}
