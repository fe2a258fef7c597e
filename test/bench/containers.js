import { Container, decorate, inject } from 'inversify';
import { bindGeneric, openGeneric, start } from 'inversify-companion';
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

/** A request binds its transaction, and gets one repository: from a generic, or from a plain binding. */
function transactionOf(size, isBare) {
  class Repository {
    constructor(descriptor, db) {
      this.descriptor = descriptor;
      this.db = db;
    }
  }
  const list = members(size);
  const { type } = list[0];
  const parent = described(list).container;
  const repositoryOf = openGeneric(Things, Repository, ['db']);
  if (isBare) {
    [Things.of(type), 'db'].forEach((each, at) => decorate(inject(each), Repository, at));
    parent.bind(repositoryOf(type)).to(Repository).inTransientScope();
  } else bindGeneric(parent, repositoryOf, { scope: 'Transient' });
  const request = () => {
    const child = new Container({ parent });
    child.bind('db').toConstantValue('transaction');
    return child.get(repositoryOf(type));
  };
  if (request().db !== 'transaction' || request().descriptor.type !== type)
    throw new Error('Wrong answers.');
  return request;
}

/** Inversify holds children weakly, and those are only freed between turns of the event loop. */
async function hundredRequests(request) {
  for (let index = 0; index < 100; index++) sink.value = request();
  await turn();
}

export function timedRequests(request) {
  // Collecting Inversify's containers moves the median of either side threefold between runs.
  return timed(100, () => hundredRequests(request), 'min');
}

export async function heapAfterRequests(request) {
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
  request: () => timedRequests(requestOf(8, false)),
  requestLarge: () => timedRequests(requestOf(10_000, false)),
  bareRequest: () => timedRequests(requestOf(8, true)),
  bareRequestLarge: () => timedRequests(requestOf(10_000, true)),
  generic10: () => timedRequests(transactionOf(10, false)),
  generic1000: () => timedRequests(transactionOf(1000, false)),
  plain10: () => timedRequests(transactionOf(10, true)),
  plain1000: () => timedRequests(transactionOf(1000, true)),
  genericHeap: () => heapAfterRequests(transactionOf(64, false)),
  plainHeap: () => heapAfterRequests(transactionOf(64, true)),
  heap: () => heapAfterRequests(requestOf(64, false)),
  bareHeap: () => heapAfterRequests(requestOf(64, true)),
  tenth: () => startUp(1000),
  whole: () => startUp(10_000),
};
