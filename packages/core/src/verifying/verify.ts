import { type AnyContainer, ignore } from '@inversify-companion/adapter';
import { CompanionError, invalid } from '@inversify-companion/errors';
import { ServiceGraph } from '../service-graph/service-graph.js';
import { runStartupCheck } from '../starting/start.js';
import { traced } from '../building/tracing.js';
import { enqueue } from '../building/queue.js';
import { managedStateOf } from '../state/managed.js';
import { forgetCached } from '../state/caches.js';
import type { ContainerState } from '../state/container-state.js';
import { ServiceCheck } from './service-check.js';
import { CaptiveFinder } from './captives.js';
import { addEntryPoints } from './entry-points.js';
import { ParentSingletons } from './parent-singletons.js';
import { ProblemReport } from './report.js';

/**
 * Builds every descriptor, and resolves to a list of all problems. With `all`, it also asks for every
 * service that nothing else injects, as the application would.
 * A parent's singleton gets its own container's services. To check handlers that need a request's
 * services, pass a child container that binds samples of those. With `lifetimes` as well, it reports
 * each long-lived service that holds what belongs to a request.
 *
 * @example
 * ```ts
 * const container = new Container();
 * container.bind('mailer').toResolvedValue((host: string) => ({ host }), ['smtp']);
 * (await verify(container, { all: true })).map(({ path }) => path); // => [['mailer', 'smtp']]
 * ```
 */
export function verify(
  container: AnyContainer,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- with one signature, `map` could not pass its index
  options:
    { readonly all?: boolean | undefined; readonly lifetimes?: boolean | undefined } | undefined,
): Promise<CompanionError[]>;
/**
 * Builds every descriptor that the container can see, and resolves to a list of all problems, in
 * binding order. The list is empty if there are none. Each problem is reported once, and not again
 * for each descriptor that depends on the failed one.
 *
 * @example
 * ```ts
 * const container = new Container();
 * bindDescriptors(container, family('values').with({ url: [URL, provide(['db'], () => ({ type: URL }))] }));
 * (await verify(container)).map(({ code }) => code); // => ['MISSING_DEPENDENCY']
 * ```
 */
export function verify(container: AnyContainer): Promise<CompanionError[]>;
export async function verify(container: unknown, options?: unknown): Promise<CompanionError[]> {
  const state = managedStateOf(container, 'verify()');
  const { all = false, lifetimes = false } = Object(options) as Record<string, unknown>;
  if (typeof all !== 'boolean') throw invalid('The option "all"', 'true or false', all);
  if (typeof lifetimes !== 'boolean')
    throw invalid('The option "lifetimes"', 'true or false', lifetimes);
  if (lifetimes && !all) {
    const message =
      'The option "lifetimes" checks every service, so it needs "all" too. Write { all: true, lifetimes: true }.';
    throw new CompanionError('INVALID_ARGUMENT', message);
  }
  return all ? verifyAll(state, lifetimes) : (await runStartupCheck(state)).problems();
}

async function verifyAll(state: ContainerState, lifetimes: boolean): Promise<CompanionError[]> {
  // Wait for any `stop` that was called earlier.
  await enqueue(state, ignore);
  // So that a later `verify` of a child can build this container's singletons here.
  state.exposeToChildren();
  const graph = new ServiceGraph(state);
  const candidates = addEntryPoints(graph);
  const parents = new ParentSingletons(graph);
  const check = new ServiceCheck(graph, parents);
  const farthest = graph.owners.states.at(-1) as ContainerState;
  const problems: CompanionError[] = [];
  try {
    parents.watch();
    // A cached plan consults no constraint, so `parents` would not see its requests.
    forgetCached(farthest.adapter);
    await traced(() => check.run(candidates));
    const failed = check.failedAmong(candidates);
    problems.push(...(await runStartupCheck(state, undefined, failed)).problems());
  } finally {
    problems.push(...(await parents.end()));
    forgetCached(farthest.adapter);
  }
  const ofServices = new ProblemReport(graph, check).problems(candidates);
  return [
    ...ofServices,
    ...problems,
    ...(lifetimes ? new CaptiveFinder(graph).problems(check.broken) : []),
  ];
}
