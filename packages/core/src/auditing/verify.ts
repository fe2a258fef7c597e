import { type AnyContainer, ignore } from '@inversify-companion/adapter';
import { type CompanionError, invalid } from '@inversify-companion/errors';
import { ServiceGraph } from '../building/service-graph.js';
import { surveyOf } from '../building/start.js';
import { traced } from '../building/tracing.js';
import { inTurn } from '../building/turns.js';
import { managedScopeOf } from '../state/managed.js';
import { forgetCached } from '../state/notices.js';
import type { Scope } from '../state/scope.js';
import { Audit } from './audit.js';
import { addEntryPoints } from './entry-points.js';
import { ParentSingletons } from './parent-singletons.js';
import { Report } from './report.js';

/**
 * With `all`, it also builds every other service that the container can see, except those that need
 * a name, a tag or a parent. Each singleton is built in the container that binds it. To check
 * handlers that need a request's services, pass a child container that binds samples of those.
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
  options: { readonly all?: boolean | undefined } | undefined,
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
  const scope = managedScopeOf(container, 'verify()');
  const { all = false } = Object(options) as { all?: unknown };
  if (typeof all !== 'boolean') throw invalid('The option "all"', 'true or false', all);
  return all ? verifyAll(scope) : (await surveyOf(scope)).problems();
}

async function verifyAll(scope: Scope): Promise<CompanionError[]> {
  // It comes after any `stop` that was called earlier.
  await inTurn(scope, ignore);
  // So that a later `verify` of a child can build this container's singletons here.
  scope.announce();
  const graph = new ServiceGraph(scope);
  const candidates = addEntryPoints(graph);
  const parents = new ParentSingletons(graph);
  const audit = new Audit(graph, parents);
  const farthest = graph.owners.scopes.at(-1) as Scope;
  const problems: CompanionError[] = [];
  try {
    parents.watch();
    // A cached plan would get past the watch.
    forgetCached(farthest.adapter);
    await traced(() => audit.run(candidates));
    const failed = audit.failedAmong(candidates);
    problems.push(
      ...(await surveyOf(scope, undefined, (binding) => failed.has(binding))).problems(),
    );
  } finally {
    problems.push(...(await parents.end()));
    forgetCached(farthest.adapter);
  }
  return [...new Report(graph, audit).problems(candidates), ...problems];
}
