import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { Container, ContainerModule } from 'inversify';
import { expect, test } from 'vitest';
import {
  bindDescriptors,
  bindGeneric,
  CompanionError,
  type Contract,
  enableModules,
  family,
  getAllFor,
  getFor,
  injected,
  openGeneric,
  perType,
  provide,
  type Registry,
  type TypeInfo,
  unbindDescriptors,
  watchMembers,
} from 'inversify-companion';

// MODEL_RUNS=100000 npx vitest run model
const numRuns = Number(process.env.MODEL_RUNS ?? 300);

interface Made extends Contract {
  readonly descriptor: TypeInfo<this['T']> & { readonly token: string };
}
const Things = family<Made>('things');
/** An injected class has its token in its instances, which take it from two services. */
const tokened = () =>
  class {
    readonly token: string;
    constructor(set = '', db = '') {
      this.token = `${set}@${db}`;
    }
  };
interface Readable {
  token?: string;
  create?: () => { token: string } | Promise<{ token: string }>;
}
function read(descriptor: Readable | undefined) {
  const made = descriptor?.token === undefined ? descriptor?.create?.() : descriptor;
  return made instanceof Promise ? made.then(({ token }) => token) : made?.token;
}
/** Ends the token of a member that takes its `db` from whoever asks. */
const CALLER = ' or the caller';
class Base extends tokened() {}
class Middle extends Base {}
const classes = [Base, Middle, class extends Middle {}, tokened()].map((type, index) => ({
  name: `c${index}`,
  type,
}));
type Class = (typeof classes)[number];
class Store<T> {
  constructor(
    readonly descriptor: TypeInfo<T> & { readonly token: string },
    readonly db: string,
  ) {}
}
const storeOf = openGeneric(Things, Store, ['db']);
const handlerOf = perType(Things, 'handler');

/** What one container has, as plain data. A descriptor's token says who bound it, and who built it. */
interface State {
  readonly bindings: Map<Class, string>;
  /** Each class that a set names, in binding order. The last entry for a class counts. */
  named: readonly { readonly member: Class; readonly id: number }[];
  /** Those that a bare request gets, in binding order. */
  handlers: readonly { readonly member: Class; readonly id: number }[];
  /** The scope of its last `bindGeneric`. */
  generic: 'Singleton' | 'Transient' | 'Request' | undefined;
}

interface Node {
  readonly container: Container;
  readonly parent: Node | undefined;
  readonly db: string;
  readonly snapshots: State[];
  readonly kept: Registry<Made>[];
  readonly sets: { id: number; unbind: () => Promise<void>; module: ContainerModule }[];
  state: State;
  /** What its members were when `watchMembers` last called back. */
  watched: string;
}

const STEPS = 30;
const index = fc.nat(99);
const member = fc.constantFrom(...classes);
const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constantFrom('bindSet', 'load'),
      at: index,
      members: fc.subarray(classes),
      form: fc.constantFrom('ready', 'provided', 'injected', 'injected'),
      resolveIn: fc.constantFrom('owner', 'caller'),
      async: fc.boolean(),
      hasImplementation: fc.boolean(),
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
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constantFrom('handler', 'namedHandler', 'chainedCall', 'childActivation'),
      at: index,
      member,
    }),
  },
  {
    weight: 6,
    arbitrary: fc.record({
      kind: fc.constantFrom('child', 'snapshot', 'restore', 'keep', 'lookUpAll', 'generic'),
      at: index,
      scope: fc.constantFrom('Singleton', 'Transient', 'Request'),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constantFrom('unbindSet', 'unload', 'unloadAsync'),
      at: index,
      which: index,
    }),
  },
);

const chainOf = (node: Node | undefined): Node[] => (node ? [node, ...chainOf(node.parent)] : []);

const latestOf = ({ named }: State) =>
  named.filter((entry) => entry === named.findLast(({ member }) => member === entry.member));

const membersIn = (container: Container): string =>
  (container.get(Things.registry, { optional: true })?.entries() ?? [])
    .map(({ name }) => name)
    .join();

function nodeUnder(parent: Node | undefined, db: string): Node {
  const container = new Container(parent && { parent: parent.container });
  // Singletons and transient services reach an injected class in different ways.
  if (db.length % 2) container.bind('db').toDynamicValue(() => db);
  else container.bind('db').toConstantValue(db);
  if (!parent) for (let id = 0; id < STEPS; id++) container.bind(`set ${id}`).toConstantValue(id);
  enableModules(container);
  const node: Node = {
    container,
    parent,
    db,
    snapshots: [],
    kept: [],
    sets: [],
    state: { bindings: new Map(), named: [], handlers: [], generic: undefined },
    watched: membersIn(container),
  };
  watchMembers(container, Things, () => (node.watched = membersIn(container)));
  return node;
}

function codeOr<T>(action: () => T): T | string {
  try {
    return action();
  } catch (error) {
    if (error instanceof CompanionError) return error.code;
    throw error;
  }
}

/** Only the exact view's type has `match`. */
interface Matching {
  match(value: object, branches: object): string;
}
const branches = Object.fromEntries(
  classes.map(({ name }) => [name, (_: object, descriptor: object) => read(descriptor)]),
);

async function compareServices(
  node: Node,
  each: Class,
  isListed: boolean,
  token: string | undefined,
): Promise<void> {
  const { container } = node;
  const above = classes.filter(({ type }) => new each.type() instanceof type).reverse();
  const byContainer = above.flatMap((type) =>
    chainOf(node).map(({ state }) =>
      state.handlers.filter(({ member }) => member === type).map(({ id }) => id),
    ),
  );
  expect(getAllFor(container, handlerOf, new each.type())).toEqual(byContainer.flat());
  const [first, second] = byContainer.find(({ length }) => length) ?? [];
  expect(codeOr(() => getFor(container, handlerOf, new each.type()))).toBe(
    second === undefined ? (first ?? 'NO_SERVICE') : 'TOO_MANY_SERVICES',
  );
  const generics = chainOf(node).flatMap(({ state }) => state.generic ?? []);
  if (!generics.length || !token) expect(container.isBound(storeOf(each.type))).toBe(false);
  // A service that is no singleton answers for whoever asks, wherever it was bound.
  const isScoped = !generics.includes('Singleton') && container.isBound(storeOf(each.type));
  if (!isScoped && !(node.state.generic && isListed)) return;
  const store = container.get(storeOf(each.type));
  expect([
    await read(store.descriptor),
    store.db,
    store === container.get(storeOf(each.type)),
  ]).toEqual([token, node.db, node.state.generic === 'Singleton']);
}

async function compare(node: Node, asked: readonly Class[]): Promise<void> {
  const states = chainOf(node).map(({ state }) => state);
  const tokenOf = (each: Class) =>
    states
      .find(({ bindings }) => bindings.has(each))
      ?.bindings.get(each)
      ?.replace(new RegExp(`@.*${CALLER}`), `@${node.db}`);
  const listed = [
    ...new Set(
      states
        .toReversed()
        .flatMap(latestOf)
        .map(({ member }) => member),
    ),
  ].filter(tokenOf);
  for (const each of asked) await compareServices(node, each, listed.includes(each), tokenOf(each));
  const wanted = asked.map((each) => {
    const token = tokenOf(each);
    const isListed = listed.includes(each);
    const name = isListed ? each.name : token ? 'UNNAMED_CLASS' : 'NO_DESCRIPTOR';
    const above = classes.filter(({ type }) => new each.type() instanceof type);
    return [
      token ?? 'NO_DESCRIPTOR',
      token ?? 'NO_DESCRIPTOR',
      isListed ? token : undefined,
      !!token,
      name,
      true,
      name,
      isListed,
      above.map(tokenOf).findLast(Boolean) ?? 'NO_DESCRIPTOR',
      isListed ? token : undefined,
      listed.filter(({ type }) => new type() instanceof each.type).map(({ name }) => name),
      isListed ? token : name,
    ];
  });
  const fresh = node.container.get(Things.registry, { optional: true });
  for (const registry of fresh ? [...node.kept, fresh] : node.kept) {
    const got = asked.map(({ name, type }) => [
      codeOr(() => read(registry.of(type))),
      codeOr(() => read(registry.ofInstance(new type()))),
      read(registry.tryNamed(name)),
      registry.has(type),
      codeOr(() => registry.nameOf(type)),
      !registry.has(type) || registry.of(type) === node.container.get(Things.of(type)),
      codeOr(() => registry.nameOf(new type())),
      registry.has(name),
      codeOr(() => read(registry.nearest(new type()))),
      read(registry.find((descriptor) => descriptor.type === type)),
      registry.entries(type).map((entry) => entry.name),
      codeOr(() => (registry as unknown as Matching).match(new type(), branches)),
    ]);
    const answers = await Promise.all(
      got.map((row) => Promise.all(row.map((each) => Promise.resolve<unknown>(each)))),
    );
    expect([answers, registry.entries().map(({ name }) => name)]).toEqual([
      wanted,
      listed.map(({ name }) => name),
    ]);
  }
}

test(
  'every registry agrees with a plain model, whatever happens to the containers',
  { tags: ['slow'], timeout: 3_600_000 },
  async () => {
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: STEPS, size: 'max' }),
      async (steps) => {
        // Inversify holds children through WeakRefs, which keep them alive until the event loop turns.
        await tick();
        const root = nodeUnder(undefined, 'root');
        const nodes = [root];
        const loaded = new Set<number>();
        for (const [id, action] of steps.entries()) {
          const node = nodes[action.at % nodes.length] ?? root;
          const { container, state } = node;
          switch (action.kind) {
            case 'child':
              nodes.push(nodeUnder(node, `db${id}`));
              break;
            case 'bindSet':
            case 'load': {
              const members = action.members.map(({ name, type }) => {
                const options = { resolveIn: action.resolveIn, async: action.async, as: type };
                const implementation = action.hasImplementation ? class extends type {} : type;
                const sources = {
                  ready: { type, token: `${id}@${node.db}` },
                  provided: provide(['db'], (db: string) => ({ type, token: `${id}@${db}` })),
                  injected: injected(implementation, [`set ${id}`, 'db'], options)[1] as never,
                };
                return [name, [type, sources[action.form]]] as const;
              });
              const set = Things.with(Object.fromEntries(members));
              const bind = (target: Parameters<typeof bindDescriptors>[0]) =>
                void node.kept.push(bindDescriptors(target, set));
              const module = new ContainerModule(bind);
              const result = codeOr(() =>
                action.kind === 'load' ? container.load(module) : bind(container),
              );
              expect(typeof result === 'string').toBe(
                action.members.some((each) => state.bindings.has(each)),
              );
              if (typeof result === 'string') break;
              node.sets.push({ id, unbind: () => unbindDescriptors(container, set), module });
              if (action.kind === 'load') loaded.add(id);
              const isPerCaller = action.form === 'injected' && action.resolveIn === 'caller';
              for (const each of action.members) {
                state.bindings.set(each, `${id}@${node.db}${isPerCaller ? CALLER : ''}`);
                state.named = [...state.named, { member: each, id }];
              }
              break;
            }
            case 'unbindSet': {
              const set = node.sets[action.which % node.sets.length];
              await set?.unbind();
              for (const { member } of latestOf(state).filter((entry) => entry.id === set?.id)) {
                state.named = state.named.filter((entry) => entry.member !== member);
                state.bindings.delete(member);
              }
              break;
            }
            case 'unload':
            case 'unloadAsync': {
              const set = node.sets[action.which % node.sets.length];
              if (!set) break;
              await Promise.resolve<unknown>(container[action.kind](set.module));
              if (!loaded.has(set.id)) break;
              state.named = state.named.filter((entry) => entry.id !== set.id);
              for (const [each, token] of state.bindings) {
                if (token.startsWith(`${set.id}@`)) state.bindings.delete(each);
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
            case 'handler':
              container.bind(handlerOf(action.member.type)).toConstantValue(id);
              state.handlers = [...state.handlers, { member: action.member, id }];
              break;
            case 'namedHandler':
              container.bind(handlerOf(action.member.type)).toConstantValue(-1).whenNamed('other');
              break;
            case 'chainedCall':
              container.getAll(handlerOf(action.member.type), { chained: true });
              break;
            case 'childActivation': {
              // Only the model's own constants are Inversify's to activate.
              const bound = chainOf(node)
                .map((each) => each.state.bindings.get(action.member))
                .find(Boolean);
              const child = new Container({ parent: container });
              child.onActivation(Things.of(action.member.type), (_, given) => ({
                ...given,
                token: 'child',
              }));
              if (bound?.includes('@')) child.get(Things.of(action.member.type));
              break;
            }
            case 'generic':
              bindGeneric(container, storeOf, { scope: action.scope });
              state.generic = action.scope;
              break;
            case 'snapshot':
              container.snapshot();
              node.snapshots.push({ ...state, bindings: new Map(state.bindings) });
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
              await compare(node, [action.member]);
              break;
            case 'lookUpAll':
              for (const each of nodes) await compare(each, classes);
          }
        }
        await tick();
        for (const node of nodes.toReversed()) {
          expect(node.watched).toBe(membersIn(node.container));
          await compare(node, classes);
        }
      },
    );
    await fc.assert(property, { seed: 20_261_220, numRuns });
  },
);
