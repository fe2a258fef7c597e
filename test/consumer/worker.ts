import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { type Animal, Cat, codec, Dog } from './zoo.ts';

const classesOf = ([dog, cat]: Animal[]) => [dog instanceof Dog, cat instanceof Cat];

if (isMainThread) {
  const worker = new Worker(new URL(import.meta.url), {
    workerData: codec.list.encode([new Dog('Rex'), new Cat('Tom')]),
  });
  const [{ inWorker, json }] = await once(worker, 'message');
  const animals = codec.list.decode(json);
  console.log(
    JSON.stringify({ inWorker, backHome: classesOf(animals), text: codec.list.stringify(animals) }),
  );
} else {
  const animals = codec.list.decode(workerData);
  parentPort?.postMessage({ inWorker: classesOf(animals), json: codec.list.encode(animals) });
}
