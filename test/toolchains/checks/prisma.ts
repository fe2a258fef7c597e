import { PGlite } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { PrismaClient as Client } from './generated/client.js';

const database = new PGlite();
await database.exec('create table "Page" (id serial primary key, figure jsonb not null)');
const prisma = new Client({ adapter: new PrismaPGlite(database) });

const figure = priced(codec.decode(sent));
assert.deepEqual((await add(prisma, figure)).figure, figure);
assert.deepEqual((await database.query('select figure from "Page"')).rows, [{ figure: answer }]);
const [page] = await withFigures(prisma).page.findMany();
assert.deepEqual(page?.figure.price, new Money({ cents: 100 }));
await database.close();
console.log('ok');
