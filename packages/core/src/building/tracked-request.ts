import type { Request } from '@inversify-companion/adapter';

/** A request that notes whether a constraint has looked past it, at its ancestors. */
export class TrackedRequest implements Request {
  readonly serviceIdentifier: Request['serviceIdentifier'];
  readonly name: Request['name'];
  readonly tags: Request['tags'];
  /** Until this is true, all that it needs is the same wherever it is injected. */
  wasLookedPast = false;
  #parent: TrackedRequest | undefined;

  constructor(private readonly original: Request) {
    this.serviceIdentifier = original.serviceIdentifier;
    this.name = original.name;
    this.tags = original.tags;
  }

  getAncestor(): Request | undefined {
    if (!this.wasLookedPast) {
      this.wasLookedPast = true;
      const parent = this.original.getAncestor();
      this.#parent =
        parent && (parent instanceof TrackedRequest ? parent : new TrackedRequest(parent));
    }
    return this.#parent;
  }

  /** This request, and then those of its ancestors that a constraint has seen. */
  chain(): Request[] {
    const chain: TrackedRequest[] = [this];
    for (const link of chain) if (link.#parent) chain.push(link.#parent);
    return chain;
  }
}
