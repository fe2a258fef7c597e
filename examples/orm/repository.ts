import type { PGlite } from '@electric-sql/pglite';
import type { Fields, Model, Table } from './model.js';

/** The database itself, or one transaction on it. */
export abstract class Database {
  abstract readonly query: PGlite['query'];
  abstract readonly exec: PGlite['exec'];
}

/** Identifiers cannot be parameters, so they are quoted. Values are always parameters. */
const quote = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`;

/** One class for every model: all that differs comes from the descriptor. */
export class Repository<M extends Model> {
  readonly #table: string;

  constructor(
    private readonly descriptor: Table<M>,
    private readonly db: Database,
  ) {
    this.#table = quote(descriptor.table);
  }

  async createTable(): Promise<void> {
    const columns = Object.entries<string>(this.descriptor.columns).map(
      ([name, type]) => `, ${quote(name)} ${type} not null`,
    );
    await this.db.exec(`create table ${this.#table} (id serial primary key${columns.join('')})`);
  }

  async insert(fields: Fields<M>): Promise<M> {
    const names = Object.keys(fields).map(quote);
    const slots = names.map((_, index) => `$${index + 1}`);
    const sql = `insert into ${this.#table} (${names.join()}) values (${slots.join()}) returning *`;
    const { rows } = await this.db.query(sql, Object.values(fields));
    return this.#toModel(rows[0]);
  }

  filter(where: Partial<M>): Promise<M[]> {
    return this.#select(where);
  }

  async find(id: number): Promise<M | undefined> {
    return (await this.#select({ id }))[0];
  }

  async #select(where: object): Promise<M[]> {
    const tests = Object.keys(where).map((name, index) => ` and ${quote(name)} = $${index + 1}`);
    const sql = `select * from ${this.#table} where true${tests.join('')} order by id`;
    const { rows } = await this.db.query(sql, Object.values(where));
    return rows.map((row) => this.#toModel(row));
  }

  #toModel(row: unknown): M {
    return Object.assign(this.descriptor.create(), row);
  }
}
