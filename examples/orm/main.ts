// User.filter() and User.find(id) on an embedded Postgres, through one generic repository.
import { container, db, transaction } from './app.js';
import { repositoryOf } from './model.js';
import { Group, User } from './models.js';
import { tables } from './tables.js';

for (const { type, descriptor } of container.get(tables.family.registry).entries()) {
  await container.get(repositoryOf(type)).createTable();
  console.log(`Created ${descriptor.table}`);
}

await User.insert({ name: 'Ada', age: 36 });
await transaction(async () => {
  await User.insert({ name: "O'Brien", age: 41 });
  await Group.insert({ title: `"Admins"'); drop table users; --` });
});

console.log(await User.filter());
console.log(await User.filter({ name: "O'Brien" }));
console.log(await User.find(1));
console.log((await Group.find(1))?.title);
await db.close();
