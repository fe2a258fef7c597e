// Resolves an injected class's services in whichever container its descriptor came from.
import {
  type Binding,
  type Context,
  isPlanningError,
  requestFor,
  resolverForCallers,
} from '@inversify-companion/adapter';
import { labelOf } from '@inversify-companion/errors';
import {
  dependenciesOf,
  type Dependency,
  type Place,
  queriesOf,
  queriesOfBinding,
} from '../building/dependencies.js';
import { namesakeOf } from '../building/messages.js';
import { depthFirst, type Visit } from '../graph/depth-first.js';
import type { ClassNeeds } from '../model/sources.js';
import type { ContainerState } from '../state/container-state.js';
import { type CreateTarget, missingInCaller, serviceFailed } from './messages.js';

/** Makes a function that gives each service as a value or a promise. */
export function resolverInCaller(
  owner: ContainerState,
  target: CreateTarget,
  classNeeds: ClassNeeds,
): (caller: Context) => unknown[] {
  const resolve = resolverForCallers(owner.adapter, classNeeds.needs, classNeeds.requester);
  return (caller) => {
    try {
      return resolve(caller);
    } catch (cause) {
      if (!isPlanningError(owner.container, cause)) throw serviceFailed(target, cause);
      const missing = findMissing(
        { state: owner, candidatesOfCaller: owner.adapter.candidatesOfCaller(caller) },
        classNeeds,
      );
      if (!missing) throw serviceFailed(target, cause);
      const { path, identifier } = missing;
      throw missingInCaller(
        [target.member, ...path, labelOf(identifier)],
        cause,
        namesakeOf({ adapter: owner.adapter, identifier }),
      );
    }
  };
}

interface Open extends Visit<Dependency> {
  readonly label: string;
}

interface Absent {
  readonly identifier: unknown;
  /** The labels of the services that lead to it. */
  readonly path: readonly string[];
}

/** The first identifier that is not bound, if there is one. */
function findMissing(place: Place, { needs, requester }: ClassNeeds): Absent | undefined {
  const seen = new Set<Binding>();
  let found: Absent | undefined;
  for (const dependency of dependenciesOf(place, queriesOf(needs, requestFor(requester)))) {
    depthFirst<Dependency, Open>(dependency, (next, path) => {
      if (next.kind === 'missing' && !next.hasOthers)
        found ??= { identifier: next.query.identifier, path: path.map(({ label }) => label) };
      if (next.kind !== 'binding' || seen.has(next.binding)) return true;
      seen.add(next.binding);
      const label = labelOf(next.binding.serviceIdentifier);
      return { label, dependencies: dependenciesOf(place, queriesOfBinding(next)), leave: Boolean };
    });
  }
  return found;
}
