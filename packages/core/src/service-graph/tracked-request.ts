import type { Request } from '@inversify-companion/adapter';

/** Wraps a request, and records whether a dependency's constraint reads its name, its tags or its ancestors. */
export class TrackedRequest implements Request {
  readonly serviceIdentifier: Request['serviceIdentifier'];
  /**
   * Whether a constraint has asked for this request's parent. If none has, its dependencies are the same
   * wherever it is injected.
   */
  wasLookedPast = false;
  #wasRead = false;
  #parent: TrackedRequest | undefined;

  /** Reading the name or the tags of `original` is not noted. */
  constructor(readonly original: Request) {
    this.serviceIdentifier = original.serviceIdentifier;
  }

  get name(): Request['name'] {
    this.#wasRead = true;
    return this.original.name;
  }

  get tags(): Request['tags'] {
    this.#wasRead = true;
    return this.original.tags;
  }

  /** Whether its dependencies could differ under another name, other tags or other ancestors. */
  get matters(): boolean {
    return this.#wasRead || this.wasLookedPast;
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
    return chain.map(({ original }) => original);
  }
}
