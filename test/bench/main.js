// npm run bench [TEXT] prints the rows whose title matches TEXT. A figure is the median of all turns.
import { cpus } from 'node:os';
import { compare } from './compare.js';
import { median } from './measure.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const peers = ['inversify', 'awilix', 'tsyringe', 'typed-inject', 'needle-di'].map(
  (name) => `lookups/${name}`,
);

/** Each row is the first case over the second (or the least of several), and its bound. */
const rows = [
  ['fastest other container / of', peers, 'lookups/of', { min: 3 }],
  ['fastest other container / of, injected', peers, 'lookups/injected', { min: 3 }],
  ['of / WeakMap', 'lookups/of', 'lookups/WeakMap', { max: 1.5 }],
  ['of, injected / WeakMap', 'lookups/injected', 'lookups/WeakMap', { max: 1.5 }],
  [
    'of, injected in a child with no set / WeakMap',
    'lookups/plainChild',
    'lookups/WeakMap',
    { max: 1.5 },
  ],
  // Reading `value.constructor` would be faster, but an own field can lie about it. `match` then also finds a branch by name.
  ['ofInstance / of', 'lookups/ofInstance', 'lookups/of', { max: 2 }],
  [
    'ofInstance / a bare Map read by getPrototypeOf',
    'lookups/ofInstance',
    'lookups/getPrototypeOf',
    {},
  ],
  ['named / of', 'lookups/named', 'lookups/of', { max: 2 }],
  ...Object.entries({
    'nameOf(instance)': 'nameOf',
    nearest: 'nearest',
    'has(name)': 'hasName',
    'has(Class)': 'hasClass',
    'a missed tryNamed': 'missed',
    match: 'match',
  }).map(([title, name]) => [
    `${title} / ofInstance`,
    `lookups/${name}`,
    'lookups/ofInstance',
    { max: 2 },
  ]),
  ['find / Array.find', 'lookups/find', 'lookups/arrayFind', { max: 3 }],
  ['entries / Array.find', 'lookups/entries', 'lookups/arrayFind', { max: 3 }],
  ...['read', 'call', 'create', 'find'].map((use) => [
    `a class alone, ${use} / a ready descriptor`,
    `alone/alone.${use}`,
    `alone/ready.${use}`,
    use === 'find' ? {} : { max: 3 },
  ]),
  ...['read', 'call'].map((use) => [
    `a Proxy with no traps, ${use} / a ready descriptor`,
    `alone/proxy.${use}`,
    `alone/ready.${use}`,
    {},
  ]),
  // `getAll` itself is slower once Inversify has met several kinds of binding, as it does in the library's first checks.
  ['getAllFor / getAll', 'lookups/getAllFor', 'lookups/getAll', { max: 1.5 }],
  [
    'getAllFor / getAll, once the library is in use',
    'lookups/getAllFor',
    'lookups/getAllAfterUse',
    {},
  ],
  ['toFactory / create', 'lookups/toFactory', 'lookups/create', { min: 1 }],
  ['transient get / create', 'lookups/transient', 'lookups/create', { min: 1 }],
  ...['Singleton', 'Transient'].flatMap((scope) =>
    ['get', 'toFactory'].map((peer) => [
      `injected, two ${scope} services / ${peer}`,
      `creating/injected${scope}`,
      `creating/${peer}${scope}`,
      scope === 'Singleton' && peer === 'get' ? { max: 2 } : {},
    ]),
  ),
  [
    'injected, MB more heap after a million calls',
    'creating/heap',
    'creating/heap',
    { max: 0.5, of: 'bytes', as: (a) => a / 1e6 },
  ],
  // Hand-written descriptors, for 8 classes of four fields. A dispatch is a `Map` from each tag or class to its schema and functions.
  // Decoding also walks the input once for `maxDepth`, and makes the objects that gather issues.
  ['class-transformer / decode', 'decoding/class-transformer', 'decoding/codec', { min: 15 }],
  ['decode / hand-written dispatch', 'decoding/codec', 'decoding/handWritten', { max: 1.25 }],
  ['list.decode / hand-written dispatch', 'decoding/list', 'decoding/handWritten', { max: 1.25 }],
  ['discriminatedUnion / decode', 'decoding/discriminatedUnion', 'decoding/codec', { min: 1 }],
  [
    'list.decode in a request child / in the owner',
    'codecs/listInChild',
    'codecs/list',
    { max: 1.5 },
  ],
  ['unknown tag, 1,000 members / 64', 'codecs/refuse1000', 'codecs/refuse64', { max: 1.5 }],
  // From here, 64 classes of two fields. Encoding looks for circles and for values that JSON would lose, and copies its result.
  ['encode / hand-written dispatch', 'codecs/encode', 'codecs/dispatch', { max: 2.5 }],
  [
    'stringify / dispatch and JSON.stringify',
    'codecs/stringify',
    'codecs/dispatchAndStringify',
    { max: 1.5 },
  ],
  // "By fields" is `jsonDescriptor`. The zod union is a `discriminatedUnion` of `z.codec`s, which tries each class in turn to encode.
  ['zod union / decode by fields', 'codecs/decodeZod', 'codecs/decodeFields', { min: 1 }],
  ['Effect union / decode by fields', 'codecs/decodeEffect', 'codecs/decodeFields', { min: 1 }],
  ['zod union / encode by fields', 'codecs/encodeZod', 'codecs/encodeFields', { min: 15 }],
  ['Effect union / encode by fields', 'codecs/encodeEffect', 'codecs/encodeFields', {}],
  ['data classes, decode / by fields', 'codecs/decodeData', 'codecs/decodeFields', { max: 1.25 }],
  ['data classes, encode / by fields', 'codecs/encodeData', 'codecs/encodeFields', { max: 1.25 }],
  [
    'data classes with a constructor / with none',
    'constructors/own',
    'constructors/none',
    { max: 3 },
  ],
  ['Effect union / data classes, decode', 'codecs/decodeEffect', 'codecs/decodeData', { min: 4 }],
  ['Effect union / data classes, encode', 'codecs/encodeEffect', 'codecs/encodeData', {}],
  ...['decode', 'encode'].flatMap((way) =>
    ['zodClasses', 'zodWithoutEval', 'zodObjects', 'effect'].map((peer) => [
      `an order, ${way} / ${peer}`,
      `order/companion.${way}`,
      `order/${peer}.${way}`,
      way === 'decode' && peer === 'zodClasses' ? { max: 1.5 } : {},
    ]),
  ),
  ['ESTree, parse / JSON.parse', 'tree/parse', 'tree/bareParse', {}],
  ['ESTree, stringify / JSON.stringify', 'tree/stringify', 'tree/bareStringify', {}],
  // Here, memory is the process's peak.
  ...Object.entries({ 'one long id': 'one', 'an id a record': 'many', 'only ids': 'bare' }).flatMap(
    ([title, name]) => {
      const pair = [`integers/${name}`, `integers/${name}Rounded`];
      return [
        [`exactIntegers, ${title} / JSON.parse, time`, ...pair, { max: 3 }],
        [`exactIntegers, ${title} / JSON.parse, memory`, ...pair, { max: 2, of: 'bytes' }],
      ];
    },
  ),
  ...['decode', 'encode'].map((way) => [
    `anyOf, ${way} a level, 200 deep / 20 deep`,
    `choices/${way}Deep`,
    `choices/${way}Shallow`,
    { max: 1.5 },
  ]),
  ['decode 100,000 / 10,000, time, results kept', 'decoding/whole', 'decoding/tenth', { max: 12 }],
  // When each batch is dropped before the next, 10,000 objects die young, while 100,000 are copied.
  [
    'decode 100,000 / 10,000, time, results dropped',
    'decoding/whole',
    'decoding/list',
    { max: 12 },
  ],
  [
    'the same for the hand-written dispatch',
    'decoding/handWrittenWhole',
    'decoding/handWritten',
    {},
  ],
  ['decode 100,000 / 10,000, memory', 'decoding/whole', 'decoding/tenth', { max: 12, of: 'bytes' }],
  ['bind and start 10,000 / 1,000, time', 'containers/whole', 'containers/tenth', { max: 12 }],
  [
    'bind and start 10,000 / 1,000, memory',
    'containers/whole',
    'containers/tenth',
    { max: 12, of: 'bytes' },
  ],
  [
    'request / bare Inversify, 8 members',
    'containers/request',
    'containers/bareRequest',
    { max: 1.5 },
  ],
  [
    'request / bare Inversify, 10,000 members',
    'containers/requestLarge',
    'containers/bareRequestLarge',
    { max: 1.5 },
  ],
  [
    'heap after 100,000 requests, MB over bare Inversify',
    'containers/heap',
    'containers/bareHeap',
    { max: 5, of: 'bytes', as: (a, b) => (a - b) / 1e6 },
  ],
  ...[10, 1000].map((size) => [
    `transient generic / plain binding, ${size} members`,
    `containers/generic${size}`,
    `containers/plain${size}`,
    { max: 1.5 },
  ]),
  [
    'transient generic, MB more after 100,000 requests',
    'containers/genericHeap',
    'containers/plainHeap',
    { max: 5, of: 'bytes', as: (a, b) => (a - b) / 1e6 },
  ],
  ...[10, 1000].map((size) => [
    `caller's services / hand-written factory, ${size} members`,
    `requests/injected${size}`,
    `requests/byHand${size}`,
    { max: 1.5 },
  ]),
  [
    "caller's services, MB over by hand, 100,000 requests",
    'requests/injectedHeap',
    'requests/byHandHeap',
    { max: 5, of: 'bytes', as: (a, b) => (a - b) / 1e6 },
  ],
  ['type-check 1,000 members / their classes', 'compiler/set', 'compiler/classes', { max: 5 }],
  ['type-check 300 by fields / by hand', 'compiler/byFields', 'compiler/byHand', { max: 2 }],
  [
    'type-check 300 data classes / Effect classes',
    'compiler/dataClasses',
    'compiler/effectClasses',
    { max: 1 },
  ],
  [
    'first screen, kB gzipped',
    'compiler/size',
    'compiler/size',
    { of: 'bytes', as: (a) => a / 1000 },
  ],
  [
    'with the codec, kB gzipped',
    'compiler/codecSize',
    'compiler/codecSize',
    { of: 'bytes', as: (a) => a / 1000 },
  ],
  ...Object.entries({ 'first screen': 'shipped', 'with the codec': 'codecShipped' }).map(
    ([title, name]) => [
      `${title}, and Inversify, kB gzipped`,
      `compiler/${name}`,
      `compiler/${name}`,
      { of: 'bytes', as: (a) => a / 1000 },
    ],
  ),
  [
    'of that JSON Schema, kB gzipped',
    'compiler/codecSize',
    'compiler/bareCodecSize',
    { of: 'bytes', as: (a, b) => (a - b) / 1000 },
  ],
].filter(([title]) => new RegExp(process.argv[2] ?? '').test(title));

const casesOf = (a, b) => [b, a].flat().join();
const results = new Map(rows.map(([, a, b]) => [casesOf(a, b), []]));
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`Round ${round} of ${ROUNDS}`);
  for (const [names, turns] of results) turns.push(...(await compare(names.split(','))));
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`);
for (const [title, a, b, { min, max, of = 'ns', as = (x, y) => x / y }] of rows) {
  const turns = results.get(casesOf(a, b)).map(([second, ...firsts]) => ({
    first: Math.min(...firsts.map((figures) => figures[of])),
    second: second[of],
  }));
  const figure = median(turns.map(({ first, second }) => as(first, second)));
  const isMet = min ? figure >= min : figure <= max;
  const target = `${min ? `≥ ${min}` : `≤ ${max}`}`.padEnd(8) + (isMet ? 'met' : 'MISSED');
  const sides = ['first', 'second'].map((side) =>
    median(turns.map((turn) => turn[side])).toLocaleString('en', { maximumFractionDigits: 1 }),
  );
  console.log(
    title.padEnd(54),
    figure.toFixed(2).padStart(7),
    ' ',
    ((min ?? max) ? target : '').padEnd(16),
    `${sides.join(' / ')} ${of}`,
  );
}
