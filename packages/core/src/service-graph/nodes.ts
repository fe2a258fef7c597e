// A node of the service graph, and what can be asked of one.
import { type Binding, isBuilt, isSingleton, resolveOne } from '@inversify-companion/adapter';
import { valueOfCell } from '../building/cell-builder.js';
import type { Cell } from '../building/cell.js';
import type {
  BindingDependency,
  Dependency,
  MissingDependency,
  Place,
  Query,
} from '../building/dependencies.js';
import { type Holder, holderOfCell } from '../building/holder.js';
import type { Creation, Recipe } from '../model/sources.js';
import type { TrackedRequest } from './tracked-request.js';

/** The `create` of an injected class. Its dependencies are that class's services. */
export interface CreationSubject {
  readonly kind: 'creation';
  readonly creation: Creation;
  readonly place: Place;
}

/** What a node stands for. */
export type Subject = Exclude<Dependency, MissingDependency> | CreationSubject;

export interface Node {
  readonly subject: Subject;
  readonly label: string;
  /** Its cell, binding or creation. Several nodes share one if it is asked for in several ways. */
  readonly key: object;
  /** Where its dependencies are resolved. For a singleton, that is the container that binds it. */
  readonly place: Place;
  readonly request: TrackedRequest;
  readonly queries: readonly Query[];
  /** In the order of their declaration. */
  readonly dependencies: (Node | MissingDependency)[];
  /** The nodes that depend on it. The first is the one through which it was found. */
  readonly dependents: Node[];
}

export function tryRecipeOf(cell: Cell): Recipe | undefined {
  try {
    return cell.recipe;
  } catch {
    // Its class cannot be injected. Building it will say so.
    return undefined;
  }
}

/** How a member's `create` gets its services, if `injected` made it. */
export function creationOf({ source }: Cell): Creation | undefined {
  return source && tryRecipeOf(source)?.creation;
}

export function isNode(dependency: Node | MissingDependency): dependency is Node {
  return 'subject' in dependency;
}

/** Describes this node as a holder, if it gets its dependencies from its own container whoever asks for it. */
export function holderOf({ subject, label }: Node): Holder | undefined {
  if (subject.kind === 'cell') return holderOfCell(subject.cell);
  if (subject.kind === 'binding')
    return isSingleton(subject.binding) ? { kind: 'singleton', label } : undefined;
  return subject.creation.resolveIn === 'owner' ? { kind: 'injected', label } : undefined;
}

export function dependenciesOfNode(node: Node): Node[] {
  return node.dependencies.filter(isNode);
}

export function isSingletonNode(node: Node): boolean {
  return node.subject.kind === 'binding' && isSingleton(node.subject.binding);
}

/** Whether it is a singleton or a descriptor that is built already, so that its dependencies will not be. */
export function hasValue({ subject }: Node): boolean {
  if (subject.kind === 'cell') return subject.cell.build?.isDone ?? false;
  return subject.kind === 'binding' && isSingleton(subject.binding) && isBuilt(subject.binding);
}

export function bindingOf({ subject }: Node): Binding | undefined {
  return subject.kind === 'binding' ? subject.binding : undefined;
}

/**
 * Resolves a node in its container, with the same ancestors as its dependent's request. It gives a value or a
 * promise.
 */
export function resolveNode({ subject, place, request }: Node): unknown {
  const { adapter } = place.state;
  if (subject.kind === 'cell') return valueOfCell(subject.cell);
  const { binding, query } = subject as BindingDependency;
  return resolveOne(adapter, binding, query.need, request.chain());
}
