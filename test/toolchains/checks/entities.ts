await source.initialize();
await source.getRepository(Book).save({ title: 'Emma', pages: 474 });
const book = await source.getRepository(Book).findOneByOrFail({ title: 'Emma' });
assert.deepEqual([entities.nameOf(book), book.pages], ['book', 474]);
assert.deepEqual(
  source.entityMetadatas.map(({ target }) => target),
  [Author, Book],
);
await source.destroy();

// The open view fits too, if the contract says that each class is a constructor.
interface Stored extends Contract {
  new (): this['T'];
}
const Stores = family<Stored>('stores');
const app = new Container();
bindDescriptors(app, Stores.with({ author: Author }));
const open = await new DataSource({
  type: 'sqljs',
  entities: typesOf(app.get(Stores.registry)),
  synchronize: true,
}).initialize();
assert.deepEqual([open.hasMetadata(Author), open.hasMetadata(Book)], [true, false]);
await open.destroy();
console.log('ok');
