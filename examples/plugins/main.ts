// Loads data processors from a folder, and checks them before any processor exists.
import { fileURLToPath } from 'node:url';
import { Container } from 'inversify';
import { loadPlugins, pipeline } from './host.js';

const folder = fileURLToPath(new URL('processors', import.meta.url));
const processors = await loadPlugins(new Container(), folder, (file, reason) => {
  console.log(`Refused ${file}: ${reason}`);
});

for (const { name, descriptor } of processors.entries()) {
  console.log(`${name}: ${descriptor.description} ${JSON.stringify(descriptor.parameters())}`);
}

const steps = pipeline(processors, [
  ['scale', { factor: 10 }],
  ['clamp', { max: 25 }],
]);
console.log(steps.reduce((values, step) => step.process(values), [-1, 2, 3]));
