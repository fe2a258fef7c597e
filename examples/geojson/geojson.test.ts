import { readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../run.fixture.js';
import { codec } from './codec.js';

const sample = readFileSync(new URL('sample.geojson', import.meta.url), 'utf8');
const geometry = (type: string, coordinates: string, more = '') =>
  `{"type":"${type}","coordinates":${coordinates}${more}}`;
const point = geometry('Point', '[1,2]');
const feature = (shape: string, more = '') =>
  `{"type":"Feature","properties":{},"geometry":${shape}${more}}`;
const collection = (...features: string[]) =>
  `{"type":"FeatureCollection","features":[${features.join()}]}`;

async function runOn(content: string | Uint8Array) {
  const folder = await mkdtemp(join(tmpdir(), 'geojson-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, 'a file.geojson'), content);
  return run('geojson', join(folder, 'a file.geojson'));
}

test.each([
  geometry('Point', '[-0.0,2,3,4]', ',"bbox":[0,2,3,4,0,2,3,4]'),
  geometry('Point', '[500,-500]', ',"id":{},"crs":null,"foreign":1,"__proto__":{"a":1}'),
  geometry('MultiPoint', '[]'),
  geometry('MultiPoint', '[[0,0],[1,1,1]]', ',"bbox":[0,0,1,1,1,1]'),
  feature('null', ',"bbox":[0,0,0,1,1,1]'),
  geometry('LineString', '[[0,0],[0,0]]'),
  geometry('MultiLineString', '[[[0,0],[1,1,1]]]'),
  geometry('Polygon', '[[[0,0],[0,1],[1,1],[-0,0]]]'),
  geometry('MultiPolygon', '[[[[0,0],[1,1],[0,1],[0,0]]]]'),
  `{"type":"GeometryCollection","geometries":[{"type":"GeometryCollection","geometries":[${point}]}]}`,
  '{"type":"Feature","id":"","geometry":null,"properties":{"__proto__":1,"type":"Point","toJSON":null}}',
  collection(feature(point, ',"centre":{"type":"Point"}')),
])('keeps all of %s', (text) => {
  expect(JSON.stringify(Object.keys(codec.encode(codec.parse(text))).sort())).toBe(
    JSON.stringify(Object.keys(JSON.parse(text) as object).sort()),
  );
  expect(JSON.parse(codec.stringify(codec.parse(text)))).toEqual(JSON.parse(text));
});

test.each([
  [geometry('Point', '[1]'), 'coordinates: A position needs two'],
  [geometry('Point', '[1,1e999]'), 'coordinates[1]: '],
  [geometry('Point', '[1,2]', ',"bbox":[1,2,3,4,5]'), 'bbox: A bbox needs'],
  [geometry('Point', '[1,2]', ',"bbox":null'), 'bbox: '],
  [geometry('Point', '[1,2]', ',"properties":{}'), 'properties: A geometry must not'],
  [geometry('MultiLineString', '[[[0,0]]]'), 'coordinates[0]: A line needs two'],
  [geometry('Polygon', '[[[0,0],[1,1],[0,0]]]'), 'coordinates[0]: A ring needs four'],
  [
    geometry('MultiPolygon', '[[[[0,0],[1,1],[0,1],[0,0,0]]]]'),
    'coordinates[0][0]: A ring must end',
  ],
  [feature(point, ',"id":null'), 'id: An id is'],
  [feature(point, ',"features":[]'), 'features: A feature must not'],
  [feature(feature(point)), 'geometry.type: The tag "Feature" does not belong'],
  ['{"type":"Feature","properties":null}', 'geometry: '],
  [collection(point), 'features[0].type: '],
  [geometry('Point', '[1,2]', ',"bbox":[1,2,0,1,2,0]'), 'bbox: It has 3 axes'],
  [feature(point, ',"bbox":[1,2,0,1,2,0]'), 'bbox: It has 3 axes'],
])('refuses %s', (text, message) => {
  expect(() => codec.parse(text)).toThrow(message);
});

test('keeps 64-bit integers, in ids, properties and foreign members', () => {
  const text =
    '{"type":"Feature","id":9007199254740993,"geometry":null,' +
    '"properties":{"osm":-9223372036854775807},"parent":18446744073709551615}';
  expect(codec.stringify(codec.parse(text))).toBe(text);
});

test('writes a file back, however it was saved, with a summary', async () => {
  for (const content of [
    sample,
    Buffer.from(`\uFEFF${sample.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ]) {
    const { status, stdout, stderr } = await runOn(content);
    expect([status, JSON.parse(stdout), stderr]).toEqual([
      0,
      JSON.parse(sample),
      'FeatureCollection: 1\nFeature: 2\nPoint: 1\nPolygon: 1\n',
    ]);
  }
});

test('exits 1 with the path and the reason, and no stack trace', async () => {
  const { status, stdout, stderr } = await runOn(
    collection(feature(point), feature(geometry('Point', '["1",2]'))),
  );
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(
    /a file\.geojson:\nfeatures\[1\]\.geometry\.coordinates\[0\]: .*number.*\n$/,
  );
  expect(run('geojson', 'no-such-file')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no such file.*\n$/) as unknown,
  });
  expect(run('geojson').status).toBe(2);
});
