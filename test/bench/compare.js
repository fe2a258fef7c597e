// Runs cases side by side, each in a process of its own. A shared machine's speed can halve from one
// second to the next, so they take short turns, and only times of the same turn are compared.
import { fork } from 'node:child_process';

const TURNS = 15;

function launch(name) {
  const child = fork(new URL('case.js', import.meta.url), [name], { execArgv: ['--expose-gc'] });
  let waiting;
  child.on('message', (message) => waiting.resolve(message));
  child.on('close', () => waiting.reject(new Error(`The case ${name} failed.`)));
  return (order) =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject };
      if (order) child.send(order);
    });
}

/** For each turn, the figures of each case. Cases that are timed as a whole have one turn. */
export async function compare(names) {
  const cases = [];
  for (const name of names) {
    const ask = launch(name);
    cases.push({ ask, ...(await ask()), slices: [] });
  }
  if (cases.every(({ figures }) => figures)) return [cases.map(({ figures }) => figures)];

  for (let turn = 0; turn < TURNS; turn++)
    for (const { ask, slices } of cases) slices.push((await ask('slice')).slice);
  for (const each of cases) each.figures = (await each.ask('end')).figures;
  return Array.from({ length: TURNS }, (_, turn) =>
    cases.map(({ figures, slices }) => ({ ...figures, ns: slices[turn] })),
  );
}
