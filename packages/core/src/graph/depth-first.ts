/** A node that has been entered, and waits for its dependencies to be visited. */
export interface Visit<Node> {
  /** The next is read only after the previous one has been visited, so a visit may affect those that follow. */
  readonly dependencies: Iterator<Node>;
  /** Called after the dependencies, with whether all of them succeeded. It returns whether this node did. */
  leave(succeeded: boolean): boolean;
}

/**
 * Visits a graph depth first, and returns whether the root succeeded. `enter` is called for each node, with
 * the path from the root. It returns a `Visit` to go on to the node's dependencies, or else whether the node
 * succeeded. There is no recursion, so a long chain cannot overflow the stack.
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
  // A failure is recorded against the parent's visit, which for the root is `undefined`.
  return !failed.has(undefined);
}
