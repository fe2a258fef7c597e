import { setTimeout as sleep } from 'node:timers/promises';
import { inject, injectable } from 'inversify';
import {
  type Contract,
  type DescriptorOf,
  family,
  provide,
  type Provided,
  type Registry,
  type Type,
} from 'inversify-companion';

export class Invoice {
  readonly total = 0;
}
export class Quote {
  readonly validDays = 30;
}

interface DocumentContract extends Contract<Invoice | Quote> {
  readonly heading: string;
}
export const Documents = family<DocumentContract>('documents');

/** An async descriptor: it "loads" its heading from the database of the container that binds it. */
export function template<D extends Invoice | Quote>(
  type: Type<D>,
  title: string,
): Provided<DescriptorOf<DocumentContract, D>> {
  return provide(['db'], async (db: string) => ({
    type,
    heading: await sleep(1, `${title} (${db})`),
  }));
}

/** Built for each request, so it sees that request's container and, through it, the tenant's. */
@injectable()
export class Renderer {
  constructor(
    @inject(Documents.registry) private readonly documents: Registry<DocumentContract>,
    @inject('user') private readonly user: string,
  ) {}

  async render(name: string): Promise<string | undefined> {
    await sleep(1); // Other requests run meanwhile.
    const found = this.documents.tryNamed(name);
    return found && `${found.heading} for ${this.user}`;
  }
}
