import { DataSource, IsNull, Not } from 'typeorm';

const source = await new DataSource({
  type: 'sqljs',
  entities: [Page],
  synchronize: true,
}).initialize();
const pages = source.getRepository(Page);
const figure = codec.decode(sent);
await pages.save([{ id: 1, figure }, { id: 2, figure: null }, { id: 3 }]);
const figures = async () => (await pages.find({ order: { id: 'ASC' } })).map((page) => page.figure);
assert.deepEqual(await figures(), [figure, null, null]);

await pages.save([{ id: 1 }, { id: 2, figure: priced(figure) }]);
assert.deepEqual(await figures(), [figure, priced(figure), null]);
assert.deepEqual(
  JSON.parse((await source.query('SELECT figure FROM page WHERE id = 2'))[0].figure),
  answer,
);
const ids = async (figure: FindOperator<Figure>) =>
  (await pages.find({ where: { figure }, order: { id: 'ASC' } })).map(({ id }) => id);
assert.deepEqual([await ids(IsNull()), await ids(Not(IsNull()))], [[3], [1, 2]]);
await source.destroy();
console.log('ok');
