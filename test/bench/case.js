// Runs one case, named as `file/case`, and prints its figures as JSON.
const [file, name] = process.argv[2].split('/');
const { default: cases } = await import(`./${file}.js`);
console.log(JSON.stringify(await cases[name]()));
