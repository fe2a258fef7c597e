import {
  acceptsDefault,
  type Binding,
  functionOf,
  isAutobound,
  isBuilt,
  isFunctionTarget,
  isRedirect,
  isSingleton,
  needOf,
  type Request,
  Rehearsal,
  requestFor,
  resolveBinding,
} from '@inversify-companion/adapter';
import type { CompanionError } from '@inversify-companion/errors';
import { type Cell, cellOf } from '../building/cell.js';
import {
  dependenciesOf,
  dependenciesOfNeeds,
  type Dependency,
  queriesOfService,
  type Service,
} from '../building/dependencies.js';
import { labelOf } from '../building/failures.js';
import { runAs } from '../building/tracing.js';
import { underWay, valueOf } from '../building/walk.js';
import { forgetCached } from '../state/notices.js';
import { isRecord } from '../state/records.js';
import type { Scope } from '../state/scope.js';
import { circular, failed, type Fault, missing, outOfReach, type Step } from './faults.js';
import { Owners } from './owners.js';

/** A cell, or a binding as one container resolves it. */
interface Node extends Step {
  /** The height of the unknown ancestor whose singleton it is built for. */
  readonly height?: number | undefined;
  state?: 'open' | 'sound' | Fault;
}

/**
 * Builds all that a container can see, one thing at a time, each after what it needs. A singleton
 * is built in the container that binds it, and any other service once, in a rehearsal.
 */
export class Audit {
  readonly #owners: Owners;
  readonly #faults: Fault[] = [];
  /** By cell or binding, and then by the container or height that it is resolved in. */
  readonly #nodes = new Map<object, Map<unknown, Node>>();
  readonly #path: Node[] = [];
  readonly #failed = new Set<object>();
  #rehearsal: Rehearsal | undefined;

  constructor(private readonly sample: Scope) {
    this.#owners = new Owners(sample);
  }

  async run(): Promise<void> {
    const { adapter } = this.sample;
    const identifiers = [...adapter.identifiers()];
    const roots = identifiers
      .flatMap((each) => adapter.visible(each))
      .filter((each) => this.#isRoot(each));
    const everything = identifiers.flatMap((each) => adapter.inherited(each));
    for (const owner of [undefined, ...this.#owners.scopes]) {
      const isItsOwn = (binding: Binding): boolean => this.#owners.of(binding) === owner;
      for (const binding of roots.filter(isItsOwn))
        if (cellOf(binding) ?? isSingleton(binding)) await this.#visit(this.#rootOf(binding));
      this.#owners.passOver(everything.filter(isItsOwn));
    }
    for (const binding of roots) {
      const fault =
        (await this.#visit(this.#rootOf(binding))) ??
        (await this.#servicesOf(cellOf(binding)?.source));
      if (fault) this.#failed.add(binding);
    }
  }

  readonly hasFailed = (binding: Binding): boolean => this.#failed.has(binding);

  /** Leaves no trace of itself in the containers, other than the singletons that it built. */
  end(): void {
    this.#owners.undoCaptures();
    forgetCached((this.#owners.scopes[0] as Scope).adapter);
  }

  problems(): CompanionError[] {
    return this.#faults.map((fault) => fault.toError());
  }

  /** The library's own bindings are reached through a member, and so is a class that `autobind` merely met. */
  #isRoot(binding: Binding): boolean {
    const isPrivate =
      isRecord(binding) || isFunctionTarget(binding) || isAutobound(this.sample.adapter, binding);
    const cell = cellOf(binding);
    if (
      functionOf(binding) &&
      (cell?.identifier !== binding.serviceIdentifier || cell.role === 'source')
    )
      return false;
    return !isPrivate && acceptsDefault(binding);
  }

  #rootOf(binding: Binding): Dependency {
    const cell = cellOf(binding);
    const identifier = binding.serviceIdentifier;
    const query = { identifier, need: needOf(identifier), request: requestFor(identifier) };
    return cell
      ? { kind: 'cell', cell }
      : { kind: 'service', place: { scope: this.sample }, binding, query };
  }

  async #visit(next: Dependency): Promise<Fault | undefined> {
    // Each visit begins on an empty stack, so that no chain is too long.
    await Promise.resolve();
    if (next.kind === 'cell') return this.#visitCell(next.cell);
    if (next.kind === 'service') return this.#visitService(next);
    const { identifier } = next.query;
    const isBoundBelow = this.sample.adapter.visible(identifier).length > 0;
    return this.#report(missing(this.#path, { ...next, identifier, isBoundBelow }));
  }

  async #visitCell(cell: Cell): Promise<Fault | undefined> {
    if (cell.build?.isDone) return undefined;
    const { label, scope, source, parent } = cell;
    return this.#enter(cell, scope, { label, isSingleton: true }, async () => {
      const fault = await this.#visitAll(
        source
          ? [{ kind: 'cell', cell: source }]
          : dependenciesOfNeeds(scope, cell.recipe.needs, parent),
      );
      if (!fault) await valueOf(cell);
      return fault;
    });
  }

  /** What the `create` of an injected class will resolve. Those may need its descriptor, so that is built first. */
  async #servicesOf(source: Cell | undefined): Promise<Fault | undefined> {
    const later = source?.recipe.creation;
    if (!later) return undefined;
    const scope = later.resolveIn === 'caller' ? this.sample : source.scope;
    return this.#enter(later, scope, { label: source.label, isSingleton: true }, () =>
      this.#visitAll(dependenciesOfNeeds(scope, later.needs, later.parent)),
    );
  }

  async #visitService(service: Service): Promise<Fault | undefined> {
    const { binding } = service;
    // One that has failed here may since have been built by a dynamic value, with the wrong services.
    if (isBuilt(binding) && !this.#nodes.has(binding)) return undefined;
    const request = { ...service.query.request, serviceIdentifier: binding.serviceIdentifier };
    const step = {
      label: labelOf(binding.serviceIdentifier),
      binding,
      isSingleton: isSingleton(binding),
    };
    let scope = service.place.scope;
    let height = this.#path.at(-1)?.height;
    if (step.isSingleton) {
      const owner = this.#owners.of(binding);
      scope = owner ?? this.sample;
      height = owner ? undefined : this.#owners.heightOf(binding);
    }

    return this.#enter(binding, height ?? scope, { ...step, height }, async () => {
      const fault =
        this.#obstacleTo(binding, height) ??
        (await this.#visitAll(dependenciesOf({ scope }, queriesOfService(service))));
      if (fault) return fault;
      if (step.isSingleton) await this.#buildSingleton(scope, binding, request, step);
      else if (
        scope === this.sample &&
        height === undefined &&
        !isRedirect(binding) &&
        acceptsDefault(binding)
      ) {
        this.#rehearsal ??= new Rehearsal(scope.adapter);
        await this.#rehearsal.resolve(binding, request);
      }
      return undefined;
    });
  }

  #obstacleTo(binding: Binding, height: number | undefined): Fault | undefined {
    const obstacle = height === undefined ? undefined : this.#owners.obstacleTo(binding, height);
    if (!obstacle) return undefined;
    return this.#report(
      obstacle === 'it could tell'
        ? outOfReach(this.#path.findLast((step) => step.isSingleton) as Step)
        : missing(this.#path, { identifier: obstacle.missing, isBoundBelow: true }),
    );
  }

  async #buildSingleton(
    scope: Scope,
    binding: Binding,
    request: Request,
    { label }: Step,
  ): Promise<void> {
    const task = { label, waiters: new Set<never>() };
    underWay.set(binding, task);
    try {
      await runAs(task, () => resolveBinding(scope.adapter, binding, request));
      this.#owners.built(binding);
    } finally {
      underWay.delete(binding);
    }
  }

  /** Visits every dependency, and gives the first fault. */
  async #visitAll(dependencies: Iterable<Dependency>): Promise<Fault | undefined> {
    const absent = new Set<unknown>();
    let first: Fault | undefined;
    for (const dependency of dependencies) {
      if (dependency.kind === 'missing') {
        if (absent.has(dependency.query.identifier)) continue;
        absent.add(dependency.query.identifier);
      }
      const fault = await this.#visit(dependency);
      first ??= fault;
    }
    return first;
  }

  /** Runs `check` the first time that `key` is met in `place`, and remembers the outcome. */
  async #enter(
    key: object,
    place: unknown,
    step: Node,
    check: () => Promise<Fault | undefined>,
  ): Promise<Fault | undefined> {
    const places = this.#nodes.get(key) ?? new Map<unknown, Node>();
    const node = places.get(place) ?? step;
    this.#nodes.set(key, places.set(place, node));
    if (node.state === 'open')
      return this.#report(circular(this.#path.slice(this.#path.indexOf(node))));
    if (node.state) return node.state === 'sound' ? undefined : node.state;

    node.state = 'open';
    this.#path.push(node);
    const fault = await check().catch((cause: unknown) => this.#report(failed(node, cause)));
    this.#path.pop();
    node.state = fault ?? 'sound';
    fault?.blocks(node);
    return fault;
  }

  #report(fault: Fault): Fault {
    this.#faults.push(fault);
    return fault;
  }
}
