import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { Container } from 'inversify';
import { expect, test } from 'vitest';
import {
  bindDescriptors,
  CompanionError,
  type Contract,
  family,
  provide,
  type Registry,
  type TypeInfo,
  unbindDescriptors,
} from 'inversify-companion';

// MODEL_RUNS=100000 npx vitest run model
const numRuns = Number(process.env.MODEL_RUNS ?? 300);

interface Made extends Contract {
  readonly descriptor: TypeInfo<this['T']> & { readonly token: string };
}
const Things = family<Made>('things');
const classes = [0, 1, 2, 3].map((index) => ({ name: `c${index}`, type: class {} }));
type Class = (typeof classes)[number];

/** What one container has, as plain data. A descriptor's token says who bound it, and who built it. */
interface State {
  readonly bindings: Map<Class, string>;
  /** The set that last named each class, in binding order. */
  readonly named: Map<Class, number>;
}

interface Node {
  readonly container: Container;
  readonly parent: Node | undefined;
  readonly db: string;
  readonly snapshots: State[];
  readonly kept: Registry<Made>[];
  readonly sets: { id: number; unbind: () => Promise<void> }[];
  state: State;
}

const index = fc.nat(99);
const member = fc.constantFrom(...classes);
const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant('bindSet'),
      at: index,
      members: fc.subarray(classes),
    }),
  },
  {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constantFrom('override', 'rebind', 'unbind', 'lookUp'),
      at: index,
      member,
    }),
  },
  {
    weight: 6,
    arbitrary: fc.record({
      kind: fc.constantFrom('child', 'snapshot', 'restore', 'keep', 'lookUpAll'),
      at: index,
    }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('unbindSet'), at: index, which: index }) },
);

const chainOf = (node: Node | undefined): Node[] => (node ? [node, ...chainOf(node.parent)] : []);

function nodeUnder(parent: Node | undefined, db: string): Node {
  const container = new Container(parent && { parent: parent.container });
  container.bind('db').toConstantValue(db);
  return {
    container,
    parent,
    db,
    snapshots: [],
    kept: [],
    sets: [],
    state: { bindings: new Map(), named: new Map() },
  };
}

function codeOr<T>(action: () => T): T | string {
  try {
    return action();
  } catch (error) {
    if (error instanceof CompanionError) return error.code;
    throw error;
  }
}

function compare(node: Node, asked: readonly Class[]): void {
  const states = chainOf(node).map(({ state }) => state);
  const tokenOf = (each: Class) =>
    states.find(({ bindings }) => bindings.has(each))?.bindings.get(each);
  const listed = [...new Set(states.toReversed().flatMap(({ named }) => [...named.keys()]))].filter(
    tokenOf,
  );
  const wanted = asked.map((each) => {
    const token = tokenOf(each);
    const isListed = listed.includes(each);
    const name = isListed ? each.name : token ? 'UNNAMED_CLASS' : 'NO_DESCRIPTOR';
    return [
      token ?? 'NO_DESCRIPTOR',
      token ?? 'NO_DESCRIPTOR',
      isListed ? token : undefined,
      !!token,
      name,
      true,
    ];
  });
  const fresh = node.container.get(Things.registry, { optional: true });
  for (const registry of fresh ? [...node.kept, fresh] : node.kept) {
    const got = asked.map(({ name, type }) => [
      codeOr(() => registry.of(type).token),
      codeOr(() => registry.ofInstance(new type()).token),
      registry.tryNamed(name)?.token,
      registry.has(type),
      codeOr(() => registry.nameOf(type)),
      !registry.has(type) || registry.of(type) === node.container.get(Things.of(type)),
    ]);
    expect([got, registry.entries().map(({ name }) => name)]).toEqual([
      wanted,
      listed.map(({ name }) => name),
    ]);
  }
}

test(
  'every registry agrees with a plain model, whatever happens to the containers',
  { timeout: 3_600_000 },
  async () => {
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 30, size: 'max' }),
      async (steps) => {
        // Inversify holds children through WeakRefs, which keep them alive until the event loop turns.
        await tick();
        const root = nodeUnder(undefined, 'root');
        const nodes = [root];
        for (const [id, action] of steps.entries()) {
          const node = nodes[action.at % nodes.length] ?? root;
          const { container, state } = node;
          switch (action.kind) {
            case 'child':
              nodes.push(nodeUnder(node, `db${id}`));
              break;
            case 'bindSet': {
              const members = action.members.map(
                ({ name, type }) =>
                  [
                    name,
                    [type, provide(['db'], (db: string) => ({ type, token: `${id}@${db}` }))],
                  ] as const,
              );
              const set = Things.with(Object.fromEntries(members));
              const result = codeOr(() => bindDescriptors(container, set));
              expect(typeof result === 'string').toBe(
                action.members.some((each) => state.bindings.has(each)),
              );
              if (typeof result === 'string') break;
              node.kept.push(result);
              node.sets.push({ id, unbind: () => unbindDescriptors(container, set) });
              for (const each of action.members) {
                state.bindings.set(each, `${id}@${node.db}`);
                state.named.delete(each);
                state.named.set(each, id);
              }
              break;
            }
            case 'unbindSet': {
              const set = node.sets[action.which % node.sets.length];
              await set?.unbind();
              for (const [each, owner] of state.named) {
                if (owner !== set?.id) continue;
                state.named.delete(each);
                state.bindings.delete(each);
              }
              break;
            }
            case 'override':
            case 'rebind': {
              const { type } = action.member;
              const isPlain = action.kind === 'override' && !state.bindings.has(action.member);
              (isPlain
                ? container.bind(Things.of(type))
                : container.rebind(Things.of(type))
              ).toConstantValue({ type, token: `${id}` });
              state.bindings.set(action.member, `${id}`);
              break;
            }
            case 'unbind':
              container.unbind(Things.of(action.member.type));
              state.bindings.delete(action.member);
              break;
            case 'snapshot':
              container.snapshot();
              node.snapshots.push({
                bindings: new Map(state.bindings),
                named: new Map(state.named),
              });
              break;
            case 'restore':
              if (node.snapshots.length) container.restore();
              node.state = node.snapshots.pop() ?? state;
              break;
            case 'keep':
              if (container.isBound(Things.registry))
                node.kept.push(container.get(Things.registry));
              break;
            case 'lookUp':
              compare(node, [action.member]);
              break;
            case 'lookUpAll':
              for (const each of nodes) compare(each, classes);
          }
        }
        for (const node of nodes.toReversed()) compare(node, classes);
      },
    );
    await fc.assert(property, { seed: 20_261_220, numRuns });
  },
);
