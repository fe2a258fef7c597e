import type { Container, ServiceIdentifier } from 'inversify';
import { buildError } from './build.js';
import { lineage } from '../model/classes.js';
import { CompanionError, showSome, summarise } from '@inversify-companion/errors';
import type { AnyFamily } from '../model/family.js';
import { checked, type Member } from '../model/members.js';
import { cellOf, type Scope, scopeOf } from './scope.js';
import { traced } from './tracing.js';
import { abandonBuilds, inTurn } from './turns.js';
import { Walk } from './walk.js';

/**
 * Builds every descriptor that the container can see, and resolves to every problem at once, in
 * binding order: an empty array where all is well. A fault is reported where it lies, not again
 * for each descriptor that depends on it.
 *
 * @example
 * ```ts
 * const container = new Container();
 * bindDescriptors(container, family('values').with({ url: [URL, provide(['db'], () => ({ type: URL }))] }));
 * (await verify(container)).map(({ code }) => code); // => ['MISSING_DEPENDENCY']
 * ```
 */
export async function verify(container: Container): Promise<CompanionError[]> {
  return (await surveyOf(scopeOf(container, 'verify()'))).problems();
}

/**
 * Builds every descriptor, dependencies first and independent ones concurrently, so that every
 * look-up after it is synchronous. Rejects with all that `verify` would find. If `signal` aborts
 * first, it rejects at once and names what was still pending.
 *
 * @example
 * ```ts
 * const container = new Container();
 * const slow = provide([], () => Promise.resolve({ type: URL, scheme: 'https' }));
 * const values = bindDescriptors(container, family('values').with({ url: [URL, slow] }));
 * await start(container, { signal: AbortSignal.timeout(5000) });
 * values.of(URL).scheme; // => 'https'
 * ```
 */
export async function start(
  container: Container,
  { signal }: { readonly signal?: AbortSignal | undefined } = {},
): Promise<void> {
  const scope = scopeOf(container, 'start()');
  const survey = await surveyOf(scope, signal);
  const problems = survey.problems();
  const pending = survey.pending();
  if (signal?.aborted && pending.length) {
    scope.chain().forEach(abandonBuilds);
    const heading = `Start was aborted while waiting for ${showSome(pending)}.`;
    throw summarise('START_ABORTED', heading, { problems, pending, cause: signal.reason });
  }
  if (problems.length) throw summarise('START_FAILED', 'The container cannot start:', { problems });
}

/** Begins the builds in its turn, and then lets the next caller go: a `stop` waits for builds itself. */
async function surveyOf(scope: Scope, signal?: AbortSignal): Promise<Survey> {
  let survey: Survey | undefined;
  const begin = (): { done: Promise<void> } | undefined =>
    signal?.aborted ? undefined : { done: (survey = new Survey(scope)).run() };
  const turn = inTurn(scope, begin);
  await traced(() =>
    untilAborted(
      turn.then((begun) => begun?.done),
      signal,
    ),
  );
  return survey ?? new Survey(scope);
}

function untilAborted(work: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  if (signal?.aborted) return Promise.resolve();
  let abort: () => void;
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', (abort = () => resolve(undefined)));
    work.then(resolve, reject);
  }).finally(() => signal?.removeEventListener('abort', abort));
}

/** One thing to build: a member, or the service of an open generic. */
interface Task {
  readonly label: string;
  readonly family?: AnyFamily;
  /** The nearest member for the class, then those that it overrides. */
  readonly members: Member[];
  readonly problems: CompanionError[];
  settled?: boolean;
}

/** One pass over all that a container can see. */
class Survey {
  readonly #tasks = new Map<ServiceIdentifier, Task>();

  constructor(private readonly scope: Scope) {
    for (const { family, members } of scope
      .chain()
      .reverse()
      .flatMap((link) => link.sets())) {
      for (const member of members) {
        const identifier = family.of(member.type);
        if (!scope.visible(identifier).length) continue;
        const all = [member, ...(this.#tasks.get(identifier)?.members ?? [])];
        this.#tasks.set(identifier, { label: member.label, family, members: all, problems: [] });
      }
    }
    for (const identifier of scope.internals.bindingService.getBoundServices()) {
      const label = scope
        .visible(identifier)
        .map(cellOf)
        .find((cell) => cell?.serves !== undefined)?.label;
      if (label) this.#tasks.set(identifier, { label, members: [], problems: [] });
    }
  }

  async run(): Promise<void> {
    const walk = new Walk();
    const checks = [...this.#tasks].map(async ([identifier, task]) => {
      const [binding, another] = this.scope.visible(identifier);
      const cell = another ? undefined : cellOf(binding);
      const begun = !cell || walk.run(cell);
      task.problems.push(...walk.problems.splice(0));
      try {
        if (begun) inspect(await this.scope.container.getAsync(identifier), task);
      } catch (cause) {
        task.problems.push(buildError(task.label, cause));
      }
      task.settled = true;
    });
    await Promise.all(checks);
  }

  pending(): string[] {
    return [...this.#tasks.values()].filter((task) => !task.settled).map((task) => task.label);
  }

  problems(): CompanionError[] {
    const tasks = [...this.#tasks.values()];
    const places = new Map(tasks.map((task, index) => [task.label, index]));
    const placeOf = ({ member = '' }: CompanionError): number => places.get(member) ?? tasks.length;
    // Several descriptors can meet one fault, and each meets a cycle from its own side.
    const unique = new Map<string, CompanionError>();
    for (const problem of tasks.flatMap((task) => task.problems)) {
      const key =
        problem.code === 'CYCLE' ? [...new Set(problem.path)].sort().join() : problem.message;
      if (!unique.has(key)) unique.set(key, problem);
    }
    return [...unique.values()].sort((a, b) => placeOf(a) - placeOf(b));
  }
}

/** Holds a built descriptor to its family's demands. */
function inspect(descriptor: unknown, { family, members, problems }: Task): void {
  const [member] = members;
  // A fake is partial by design, and asking it for more would build the real descriptor.
  if (!family || !member || Symbol.for('inversify-companion/fake') in Object(descriptor)) return;
  const chain = lineage<object>(checked(descriptor, member, family.required));
  // Its own class counts, and so does a class that describes the same type in an ancestor.
  const own = new Set<unknown>([
    descriptor,
    ...chain.slice(1, 2).filter((prototype) => Object.hasOwn(prototype, 'constructor')),
    ...members.map(({ source }) => (source as { prototype?: unknown }).prototype),
  ]);
  const missing = family.mustOverride.filter(
    (key) => !own.has(chain.find((link) => Object.hasOwn(link, key)) ?? key),
  );
  if (!missing.length) return;
  problems.push(
    new CompanionError(
      'NOT_OVERRIDDEN',
      `${member.label} does not define ${missing.join(', ')} itself. An inherited one would ` +
        'answer for another type: override it, if only to call super.',
      { family: family.label, member: member.label, type: member.type, missing },
    ),
  );
}
