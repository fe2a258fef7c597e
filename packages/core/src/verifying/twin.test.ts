import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import type { ServiceIdentifier } from 'inversify';
import { verify } from 'inversify-companion';
import { expect, onTestFinished, test } from 'vitest';
import { brief } from './checking.fixture.js';
import { applications, build, type Made, type Plan, wiringOf } from './twin.fixture.js';

// MODEL_RUNS=20000 npx vitest run twin
const numRuns = Number(process.env.MODEL_RUNS ?? 300);
const options = { tags: ['slow'], timeout: 3_600_000 };

type Application = ReturnType<typeof build>;

/** The nearest container's services first, each container's in binding order. */
const inOrder = ({ specs }: Application) =>
  [...specs.entries()]
    .sort(([, a], [, b]) => b.level - a.level)
    .filter(([, { kind }]) => kind !== 'autobound');

/**
 * Makes the application's own requests: for the parents' singletons in their owners, and then for
 * what nothing declares. It says whether those requests reached every other service.
 */
async function run(application: Application): Promise<boolean> {
  const { specs, containers, ids, verified, log } = application;
  for (const [at, { isSingleton, level }] of inOrder(application).reverse())
    if (isSingleton && containers[level] !== verified) await containers[level]?.getAsync(`s${at}`);

  const declaring = specs.filter(({ kind }) => kind !== 'dynamic');
  const declared = new Set(declaring.flatMap(({ needs }) => needs.map(({ to }) => to)));
  const injected: unknown[] = [];
  for (const [at, { kind }] of inOrder(application)) {
    if (declared.has(at)) continue;
    const value = await verified.getAsync(ids[at] as ServiceIdentifier);
    if (kind === 'alias') injected.push(value);
  }
  for (const { label, got } of log.made)
    if (specs[Number(label.slice(1))]?.kind !== 'dynamic') injected.push(...got.flat());
  const labels = new Set(injected.map((each) => (each as Made).label));
  return [...declared].every((at) => labels.has(`s${at}`) || !specs[at]?.needs.length);
}

async function wiringIn({ specs, ids, verified }: Application): Promise<string> {
  const values = [];
  for (const id of [...ids, ...ids]) values.push(await verified.getAsync(id));
  return wiringOf(values, (label) => {
    const spec = specs[Number(label.slice(1))];
    return spec?.scope === 'Request' && !spec.isSingleton;
  });
}

async function expectEachSingletonOnce({ containers, log }: Application): Promise<void> {
  for (const container of containers.toReversed()) await container.unbindAllAsync();
  expect(log.opened).toEqual([...new Set(log.opened)]);
  expect(log.closed.filter((label) => log.opened.includes(label)).sort()).toEqual(
    log.opened.sort(),
  );
}

test('a verified application reports nothing, and behaves as its twin', options, async () => {
  let compared = 0;
  const property = fc.asyncProperty(applications, async (plan: Plan) => {
    await tick();
    const [checked, twin] = [build(plan), build(plan)];
    expect((await verify(checked.verified, { all: true })).map(brief)).toEqual([]);
    // Otherwise `verify` has asked for more than the twin, and may have been the first to build a singleton.
    const isComplete = await run(twin);
    const wiring = await wiringIn(checked);
    if (isComplete && ++compared) expect(wiring).toBe(await wiringIn(twin));
    await expectEachSingletonOnce(checked);
  });
  await fc.assert(property, { seed: 20_261_224, numRuns });
  expect(compared).toBeGreaterThan(numRuns * 0.6);
});

test(
  'a broken service is reported, and only once if all dependencies are declared',
  options,
  async () => {
    let met = 0;
    // Inversify drops a promise when its sibling throws. That happens in the twin, and behind dynamic values.
    let unhandled = 0;
    const count = () => unhandled++;
    process.on('unhandledRejection', count);
    onTestFinished(() => tick().then(() => void process.off('unhandledRejection', count)));
    const property = fc.asyncProperty(applications, fc.nat(), async (plan: Plan, choice) => {
      await tick();
      const at = choice % plan.services.length;
      const [checked, twin] = [build(plan, at), build(plan, at)];
      const isDeclared = checked.specs.every(
        ({ kind, needs }) => kind !== 'dynamic' || !needs.length,
      );
      // What the last twin left under way must end first.
      for (let turn = 0; turn < 25; turn++) await tick();
      unhandled = 0;
      const problems = (await verify(checked.verified, { all: true })).map(brief);
      await tick();
      if (isDeclared) expect(unhandled).toBe(0);
      // One that an override hides may be built by nobody.
      const isHidden = twin.specs.some(({ override }) => override !== undefined);
      if (!isHidden) await run(twin).catch(() => expect(problems).not.toEqual([]));
      if (!checked.log.throws) {
        expect(problems).toEqual([]);
        return;
      }
      met++;
      if (isDeclared) expect(problems).toEqual([`BUILD_FAILED s${at}`]);
      else expect(problems).not.toEqual([]);
    });
    await fc.assert(property, { seed: 20_261_224, numRuns });
    expect(met).toBeGreaterThan(numRuns / 2);
  },
);
