import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';

const PLACES = { bakery: [0, 0], mill: [4, 0], school: [8, 0], inn: [8, 4], farm: [4, 4], forge: [0, 4] };
const STRETCHES = [
  [1, 2],
  [0, 1],
  [3, 4],
  [2, 3],
];

const [command, wave] = process.argv.slice(2);
const stops = readFileSync('round.txt', 'utf8').trim().split('\n');

if (command === 'check') assert.deepEqual(stops.toSorted(), Object.keys(PLACES).sort());

if (command === 'length') {
  const legs = stops.map((stop, index) => {
    const [[x, y], [fromX, fromY]] = [PLACES[stop], PLACES[stops.at(index - 1)]];
    return Math.hypot(x - fromX, y - fromY);
  });
  console.log(legs.reduce((total, leg) => total + leg).toFixed(1));
}

if (command === 'turn') {
  const [from, to] = STRETCHES[wave % STRETCHES.length];
  stops.splice(from, to - from + 1, ...stops.slice(from, to + 1).reverse());
  writeFileSync('round.txt', `${stops.join('\n')}\n`);
}
