import { setTimeout as sleep } from 'node:timers/promises';
import { inject, injectable } from 'inversify';
import { type Contract, family, injected, type Registry } from 'inversify-companion';

/** Stands for a connection, which takes a while to open. */
export class Database {
  private constructor(readonly name: string) {}

  static open(name: string): Promise<Database> {
    return sleep(1, new Database(name));
  }
}

export abstract class Document {
  abstract readonly heading: string;
  /** Each request's container binds its own. */
  @inject('user') readonly author!: string;
}

export class Invoice extends Document {
  readonly heading: string;
  readonly total = 0;
  constructor(@inject('shared db') db: Database, title = 'Invoice') {
    super();
    this.heading = `${title} (${db.name})`;
  }
}

export class Quote extends Document {
  readonly heading: string;
  readonly validDays = 30;
  constructor(@inject('shared db') db: Database) {
    super();
    this.heading = `Quote (${db.name})`;
  }
}

class GermanInvoice extends Invoice {
  constructor(@inject('tenant db') db: Database) {
    super(db, 'Rechnung');
  }
}

class FrenchInvoice extends Invoice {
  constructor(@inject('tenant db') db: Database) {
    super(db, 'Facture');
  }
}

export interface DocumentContract extends Contract<Document> {
  readonly create: () => this['T'];
}
const Documents = family<DocumentContract>('documents');

// With 'caller', a document gets its services from the request, although its set is bound only once.
export const sharedDocuments = Documents.with({
  invoice: injected(Invoice, { resolveIn: 'caller' }),
  quote: injected(Quote, { resolveIn: 'caller' }),
});

/** What each tenant has instead of the shared members. */
export const tenantDocuments = {
  de: Documents.with({ invoice: injected(GermanInvoice, { as: Invoice, resolveIn: 'caller' }) }),
  fr: Documents.with({ invoice: injected(FrenchInvoice, { as: Invoice, resolveIn: 'caller' }) }),
  uk: Documents.with({}),
};

/** Built for each request, so its registry sees that request's container and, through it, the tenant's. */
@injectable()
export class DocumentHandler {
  constructor(@inject(Documents.registry) private readonly documents: Registry<DocumentContract>) {}

  async handle(name: string): Promise<string | undefined> {
    await sleep(1); // Other requests run meanwhile.
    const document = this.documents.tryNamed(name)?.create();
    return document && `${document.heading} for ${document.author}`;
  }
}
