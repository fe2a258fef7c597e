// Resolves an injected class's services in whichever container its descriptor came from.
import {
  type Binding,
  type Context,
  isPlanningFailure,
  requestFor,
  resolverForCallers,
} from '@inversify-companion/adapter';
import {
  dependenciesOf,
  type Dependency,
  type Place,
  queriesOf,
  queriesOfService,
} from '../building/dependencies.js';
import { labelOf } from '../building/failures.js';
import { depthFirst, type Visit } from '../graph/depth-first.js';
import type { Services } from '../model/sources.js';
import type { Scope } from '../state/scope.js';
import { type Made, missingInCaller, serviceFailed } from './failures.js';

/** Makes a function that gives each service as a value or a promise. */
export function callerSupply(
  owner: Scope,
  made: Made,
  services: Services,
): (caller: Context) => unknown[] {
  const resolve = resolverForCallers(owner.adapter, services.needs, services.parent);
  return (caller) => {
    try {
      return resolve(caller);
    } catch (cause) {
      if (!isPlanningFailure(owner.container, cause)) throw serviceFailed(made, cause);
      const path = pathToMissing(
        { scope: owner, caller: owner.adapter.candidatesOfCaller(caller) },
        services,
      );
      throw path ? missingInCaller([made.member, ...path], cause) : serviceFailed(made, cause);
    }
  };
}

interface Open extends Visit<Dependency> {
  readonly label: string;
}

/** The way to the first identifier that is not bound, if there is one. */
function pathToMissing(place: Place, { needs, parent }: Services): string[] | undefined {
  const seen = new Set<Binding>();
  let found: string[] | undefined;
  for (const dependency of dependenciesOf(place, queriesOf(needs, requestFor(parent)))) {
    depthFirst<Dependency, Open>(dependency, (next, path) => {
      if (next.kind === 'missing' && !next.hasOthers)
        found ??= [...path.map(({ label }) => label), labelOf(next.query.identifier)];
      if (next.kind !== 'service' || seen.has(next.binding)) return true;
      seen.add(next.binding);
      const label = labelOf(next.binding.serviceIdentifier);
      return { label, dependencies: dependenciesOf(place, queriesOfService(next)), leave: Boolean };
    });
  }
  return found;
}
