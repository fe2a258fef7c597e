// Reads RFC 7946 GeoJSON into nine classes, writes it back, and counts the objects by class.
import { readFile } from 'node:fs/promises';
import type { GeoJson } from './classes.js';
import { codec, types } from './codec.js';

function count(value: GeoJson, counts = new Map<string, number>()): Map<string, number> {
  const name = types.nameOf(value);
  counts.set(name, (counts.get(name) ?? 0) + 1);
  for (const child of value.children) count(child, counts);
  return counts;
}

const [file, ...rest] = process.argv.slice(2);
if (file === undefined || rest.length) {
  console.error('Usage: npm run example geojson FILE\nTry examples/geojson/sample.geojson');
  process.exitCode = 2;
} else {
  try {
    const value = codec.parse(await readFile(file));
    console.log(codec.stringify(value));
    for (const [name, total] of count(value)) console.error(`${name}: ${total}`);
  } catch (error) {
    console.error(`${file}:\n${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
