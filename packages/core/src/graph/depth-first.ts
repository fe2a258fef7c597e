/** A node that has been entered, and waits for its dependencies to be visited. */
export interface Visit<Node> {
  /** Read one at a time, each after the visit of the one before has ended. */
  readonly dependencies: Iterator<Node>;
  /** Is told whether all of them succeeded, and says whether this node did. */
  leave(succeeded: boolean): boolean;
}

/**
 * Visits a graph, dependencies first, and says whether the root succeeded. `enter` gets the open
 * visits from the root down. It returns a new visit, or at once whether the node succeeded.
 * The walk keeps its own stack, so no chain is too long.
 */
export function depthFirst<Node, Open extends Visit<Node>>(
  root: Node,
  enter: (node: Node, path: readonly Open[]) => Open | boolean,
): boolean {
  const path: Open[] = [];
  const failed = new Set<Open | undefined>();
  const settle = (succeeded: boolean): void => {
    if (!succeeded) failed.add(path.at(-1));
  };
  const descend = (node: Node): void => {
    const visit = enter(node, path);
    if (typeof visit === 'boolean') settle(visit);
    else path.push(visit);
  };

  descend(root);
  for (let visit = path.at(-1); visit; visit = path.at(-1)) {
    const next = visit.dependencies.next();
    if (next.done) {
      path.pop();
      settle(visit.leave(!failed.has(visit)));
    } else descend(next.value);
  }
  // The root's failure was put down to its parent, and it has none.
  return !failed.has(undefined);
}
