// Runs one case, named as `file/case`. It sends its figures to the comparison, or else prints them.
const [file, name] = process.argv[2].split('/');
const { default: cases } = await import(`./${file}.js`);
const figures = await cases[name]();
if (process.send) process.send({ figures }, () => process.disconnect());
else console.log(JSON.stringify(figures));
