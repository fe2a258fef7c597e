import { PGlite } from '@electric-sql/pglite';
import { Container } from 'inversify';
import { bindDescriptors, bindGeneric } from 'inversify-companion';
import { setContainer, withContainer } from 'inversify-companion/statics';
import { repositoryOf } from './model.js';
import { Database } from './repository.js';
import { tables } from './tables.js';

export const db = await PGlite.create();
export const container = new Container();
container.bind(Database).toConstantValue(db);
// A singleton repository would keep the database, and so write outside the transaction.
bindGeneric(container, repositoryOf, { scope: 'Transient' });
bindDescriptors(container, tables);
setContainer(container);

/** Commits all that `work` writes, or none of it if `work` throws. PGlite cannot nest transactions. */
export function transaction<Result>(work: () => Promise<Result>): Promise<Result> {
  return db.transaction((tx) => {
    const child = new Container({ parent: container });
    child.bind(Database).toConstantValue(tx);
    return withContainer(child, work);
  });
}
