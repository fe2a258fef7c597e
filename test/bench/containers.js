import { Container } from 'inversify';
import { start } from 'inversify-companion';
import { settledHeap, sink, timed } from './measure.js';
import { bare, described, members, Things } from './world.js';

const turn = () => new Promise((resolve) => setImmediate(resolve));

function requestOf(size, isBare) {
  const list = members(size);
  const { type, Descriptor } = list[0];
  const parent = isBare ? bare(list) : described(list).container;
  return isBare
    ? () => new Container({ parent }).get(Descriptor)
    : () => new Container({ parent }).get(Things.registry).of(type);
}

/** Inversify holds children weakly, and those are only freed between turns of the event loop. */
async function hundredRequests(request) {
  for (let index = 0; index < 100; index++) sink.value = request();
  await turn();
}

function requests(size, isBare) {
  const request = requestOf(size, isBare);
  // Collecting Inversify's containers moves the median of either side threefold between runs.
  return timed(100, () => hundredRequests(request), 'min');
}

async function heapAfterRequests(isBare) {
  const request = requestOf(64, isBare);
  const before = await settledHeap();
  for (let round = 0; round < 1000; round++) await hundredRequests(request);
  sink.value = request;
  return { bytes: (await settledHeap()) - before };
}

async function startUp(count) {
  const once = async (list) => {
    const { container } = described(list);
    await start(container);
    return container;
  };
  // Both sizes do the same work in all, so that each pays its share of garbage collection.
  const lists = Array.from({ length: 50_000 / count }, () => members(count));
  await once(members(5000));
  const before = await settledHeap();
  const began = process.hrtime.bigint();
  const containers = [];
  for (const list of lists) containers.push(await once(list));
  const ns = Number(process.hrtime.bigint() - began) / lists.length;
  sink.value = [lists, containers];
  return { ns, bytes: ((await settledHeap()) - before) / lists.length };
}

export default {
  request: () => requests(8, false),
  requestLarge: () => requests(10_000, false),
  bareRequest: () => requests(8, true),
  bareRequestLarge: () => requests(10_000, true),
  heap: () => heapAfterRequests(false),
  bareHeap: () => heapAfterRequests(true),
  tenth: () => startUp(1000),
  whole: () => startUp(10_000),
};
