// Random healthy applications, each of which can be built any number of times.
import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import {
  Container,
  decorate,
  inject,
  injectable,
  multiInject,
  named,
  optional,
  type ResolutionContext,
  type ServiceIdentifier,
  tagged,
} from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';

const index = fc.nat(999);
const need = fc.record({
  to: index,
  how: fc.constantFrom('plain', 'plain', 'plain', 'named', 'tagged', 'optional', 'multi'),
});
const service = fc.record({
  kind: fc.constantFrom(
    'class',
    'class',
    'resolved',
    'resolved',
    'dynamic',
    'constant',
    'alias',
    'factory',
    'autobound',
  ),
  scope: fc.constantFrom('Singleton', 'Transient', 'Request'),
  needs: fc.array(need, { maxLength: 3 }),
  isAsync: fc.constantFrom(false, false, false, true),
  /** A second binding takes the requests that this names. */
  split: fc.constantFrom('none', 'none', 'name', 'tag', 'parent', 'ancestor', 'parentName'),
  above: index,
  /** The container that binds it, and a nearer one that binds it anew. */
  level: fc.constantFrom(0, 0, 0, 1, 2),
  override: fc.constantFrom(undefined, undefined, undefined, 1, 2),
});

export const applications = fc.record({
  services: fc.array(service, { minLength: 2, maxLength: 10, size: 'max' }),
  depth: fc.nat(2),
  autobind: fc.boolean(),
});
export type Plan = typeof applications extends fc.Arbitrary<infer Value> ? Value : never;
type Spec = Plan['services'][number];
type Need = { to: number; how: Spec['needs'][number]['how'] };

export interface Made {
  readonly label: string;
  readonly got: readonly unknown[];
}

/** Makes the plan healthy: a service needs only later ones, which its own container can see. */
export function specsOf({ services, depth, autobind }: Plan) {
  const levelOf = ({ level, kind }: Spec) => (kind === 'autobound' ? 0 : Math.min(level, depth));
  const specs = services.map((spec, at) => {
    const level = levelOf(spec);
    const later = services.flatMap((other, to) => (to > at && levelOf(other) <= level ? to : []));
    const needs = spec.needs.flatMap(({ to, how }): Need[] =>
      later.length ? [{ to: later[to % later.length] as number, how }] : [],
    );
    let { kind } = spec;
    if (kind === 'autobound' && !autobind) kind = 'class';
    if (kind === 'alias' && !needs.length) kind = 'constant';
    const isLeaf = kind === 'constant' || kind === 'factory';
    const isPlain = kind === 'autobound' || kind === 'alias';
    return {
      ...spec,
      kind,
      level,
      needs: isLeaf ? [] : kind === 'alias' ? needs.slice(0, 1) : needs,
      split: isPlain ? ('none' as const) : spec.split,
      isSingleton: isLeaf || (!isPlain && spec.scope === 'Singleton'),
      override:
        !isPlain && spec.override !== undefined && spec.override > level && spec.override <= depth
          ? spec.override
          : undefined,
    };
  });

  // The twin gets a parent's singleton from its owner by a bare `get`, so nothing in it may depend on who asks.
  const inParentSingleton = new Set(
    specs.filter(({ isSingleton, level }) => isSingleton && level < depth),
  );
  for (const { needs } of inParentSingleton)
    for (const { to } of needs) inParentSingleton.add(specs[to] as never);
  for (const spec of inParentSingleton) {
    if (spec.split === 'ancestor' || spec.split === 'parentName') spec.split = 'parent';
    // In older versions of Inversify, what an alias leads to takes the alias's place as a parent.
    if (spec.split === 'parent' && specs.some(({ kind }) => kind === 'alias')) spec.split = 'tag';
  }
  return specs;
}

/** `broken` is the place of a service whose main binding throws. */
export function build(plan: Plan, broken?: number) {
  const specs = specsOf(plan);
  const containers = [new Container(plan.autobind ? { autobind: true } : {})];
  for (const parent of containers)
    if (containers.length <= plan.depth) containers.push(new Container({ parent }));
  for (const container of containers) bindDescriptors(container, family('known').with({}));
  const log = { opened: [] as string[], closed: [] as string[], made: [] as Made[], throws: 0 };

  function make(label: string, at: number, got: unknown[]): Made {
    if (label === `s${String(broken)}` && ++log.throws) throw new Error('Broken');
    if (specs[at]?.isSingleton) log.opened.push(label);
    log.made.push({ label, got });
    return log.made.at(-1) as Made;
  }
  const classes = specs.map(
    (_, at) =>
      ({
        [`s${at}`]: class {
          constructor(...got: unknown[]) {
            const made = make(`s${at}`, at, got);
            return specs[at]?.isAsync ? tick(made) : made;
          }
        },
      })[`s${at}`] as new () => unknown,
  );
  const ids = specs.map(({ kind }, at): ServiceIdentifier =>
    kind === 'autobound' ? (classes[at] as new () => unknown) : `s${at}`,
  );
  const idOf = (at: number) => ids[at] as ServiceIdentifier;
  const optionsOf = ({ how }: Need) => ({
    ...(how === 'named' && { name: 'x' }),
    ...(how === 'tagged' && { tag: { key: 'k', value: 1 } }),
    ...(how === 'optional' && { optional: true as const }),
  });
  const marksOf = ({ to, how }: Need) => [
    how === 'multi' ? multiInject(idOf(to)) : inject(idOf(to)),
    ...{
      named: [named('x')],
      tagged: [tagged('k', 1)],
      optional: [optional()],
      plain: [],
      multi: [],
    }[how],
  ];

  for (const [at, spec] of specs.entries()) {
    const { kind, needs, scope, isAsync, split } = spec;
    const label = `s${at}`;
    const container = containers[spec.level] as Container;
    const type = classes[at] as new () => unknown;
    const finish = (got: unknown[]) =>
      isAsync ? tick().then(() => make(label, at, got)) : make(label, at, got);
    needs.forEach((each, place) => decorate(marksOf(each), type, place));
    decorate(injectable(), type);
    if (kind === 'autobound') continue;
    if (kind === 'alias') {
      container.bind(label).toService(idOf(needs[0]?.to as number));
      continue;
    }
    const ask = async (context: ResolutionContext) => {
      const got = [];
      for (const each of needs)
        got.push(
          await (each.how === 'multi'
            ? context.getAllAsync(idOf(each.to))
            : context.getAsync(idOf(each.to), optionsOf(each))),
        );
      return finish(got);
    };
    const bind = container.bind(label);
    const declared = needs.map((each) => {
      const { tag, ...options } = optionsOf(each);
      return {
        serviceIdentifier: idOf(each.to),
        isMultiple: each.how === 'multi',
        ...options,
        ...(tag && { tags: [tag] }),
      };
    });
    const ways = {
      class: () => bind.to(type)[`in${scope}Scope`](),
      resolved: () =>
        bind
          .toResolvedValue((...got: unknown[]) => finish(got), declared as never)
          [`in${scope}Scope`](),
      dynamic: () =>
        bind.toDynamicValue(needs.length ? ask : () => finish([]))[`in${scope}Scope`](),
      constant: () => bind.toConstantValue([]).onActivation((_, got) => make(label, at, got as [])),
      factory: () =>
        container
          .bind<() => void>(label)
          .toFactory(() => Object.assign(() => undefined, make(label, at, []))),
    };
    const main = ways[kind]();
    if (spec.isSingleton)
      container.onDeactivation(label, (made) => void log.closed.push((made as Made).label));
    if (split !== 'none') {
      const other = container
        .bind(label)
        .toDynamicValue(() => ({ label: `${label} for ${split}`, got: [] }));
      const above = idOf(spec.above % (at || 1));
      const constraints = {
        name: () => [
          main.whenDefault(),
          other.when(({ name, tags }) => name !== undefined || tags.size > 0),
        ],
        tag: () => [main.when(({ tags }) => !tags.has('k')), other.whenTagged('k', 1)],
        parent: () => [main.whenNoParentIs(above), other.whenParentIs(above)],
        ancestor: () => [main.whenNoAncestorIs(above), other.whenAnyAncestorIs(above)],
        parentName: () => [main.whenNoParentNamed('x'), other.whenParentNamed('x')],
      };
      constraints[split]();
    }
    if (spec.override !== undefined)
      containers[spec.override]
        ?.bind(label)
        .toDynamicValue(() => ({ label: `${label} of ${String(spec.override)}`, got: [] }));
  }
  return { specs, containers, ids, log, verified: containers.at(-1) as Container };
}

/**
 * The objects behind some values, each numbered where it is first met, so that sharing shows too. Which
 * singleton shares a service that is `inRequestScope` follows from who built it, so that is left out.
 */
export function wiringOf(values: unknown, isScoped: (label: string) => boolean): string {
  const show = (value: unknown, numbers: Map<unknown, number>): string => {
    if (Array.isArray(value)) return `[${value.map((each) => show(each, numbers)).join()}]`;
    const { label, got } = value as Made;
    if (isScoped(label)) return label + show(got, new Map());
    if (numbers.has(value)) return `#${String(numbers.get(value))}`;
    numbers.set(value, numbers.size);
    return label + show(got, numbers);
  };
  return show(values, new Map());
}
