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

function requests(size, isBare, prepare = requestOf) {
  const request = prepare(size, isBare);
  // Collecting Inversify's containers moves the median of either side threefold between runs.
  return timed(100, () => hundredRequests(request), 'min');
}

async function heapAfterRequests(isBare, prepare = requestOf) {
  const request = prepare(64, isBare);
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
  generic10: () => requests(10, false, transactionOf),
  generic1000: () => requests(1000, false, transactionOf),
  plain10: () => requests(10, true, transactionOf),
  plain1000: () => requests(1000, true, transactionOf),
  genericHeap: () => heapAfterRequests(false, transactionOf),
  plainHeap: () => heapAfterRequests(true, transactionOf),
  heap: () => heapAfterRequests(false),
  bareHeap: () => heapAfterRequests(true),
  tenth: () => startUp(1000),
  whole: () => startUp(10_000),
};
