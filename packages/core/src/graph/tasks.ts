/** Work that is under way, and knows who waits for it. */
export interface Task {
  readonly label: string;
  readonly waiters: Set<Task>;
}

/**
 * If `task` waits for `waiter`, directly or not, this gives the tasks from one to the other. Each waits for
 * the next.
 */
export function chainOfWaits(task: Task, waiter: Task): Task[] | undefined {
  // Searches back from the waiter, and records for each task the one that it waits for.
  const waitsFor = new Map<Task, Task | undefined>([[waiter, undefined]]);
  for (const [later] of waitsFor) {
    for (const earlier of later.waiters) if (!waitsFor.has(earlier)) waitsFor.set(earlier, later);
  }
  if (!waitsFor.has(task)) return undefined;
  const chain: Task[] = [];
  for (let link: Task | undefined = task; link; link = waitsFor.get(link)) chain.push(link);
  return chain;
}

/**
 * The labels along a chain. Adjacent tasks with the same label, such as a member and its source, are named
 * once.
 */
export function labelsOf(chain: readonly Pick<Task, 'label'>[]): string[] {
  return chain.map(({ label }) => label).filter((label, at, all) => label !== all[at - 1]);
}
