// Simulated runs in Actions: `per-job: auto` beside `per-job: task`.
import fc from 'fast-check';
import { median, printTable } from './measure.js';
import { lowerBound, simulate } from './simulate.js';

const MINUTE = 60_000;
const many = (count, task) =>
  Array.from({ length: count }, (_, index) => ({ id: `t${index}`, needs: [], ...task(index) }));

/** 8 to 30 tasks, each with up to two earlier ones to wait for. A third are scripts of 1 to 20 s, the rest agents' of 1 to 20 min. */
function randomGraph(seed) {
  const numbers = fc.sample(fc.noBias(fc.integer({ min: 0, max: 999_999 })), { seed, numRuns: 200 });
  const random = () => numbers.pop() / 1_000_000;
  return many(8 + Math.floor(random() * 23), (index) => {
    const needs = Array.from(
      { length: index === 0 ? 0 : Math.floor(random() * 3) },
      () => `t${Math.floor(random() * index)}`,
    );
    const isScript = random() < 1 / 3;
    return {
      needs: [...new Set(needs)],
      script: isScript && 'cp a b',
      ms: Math.round(20 ** random() * (isScript ? 1_000 : MINUTE)),
    };
  });
}

const cases = {
  'A chain of 20 scripts of 5 s': [
    many(20, (index) => ({ script: 'cp a b', ms: 5_000, needs: index > 0 ? [`t${index - 1}`] : [] })),
  ],
  'A fan-out of 100 scripts of 1 s': [many(100, () => ({ script: 'cp a b', ms: 1_000 }))],
  'A fan-out of 12 agents of 10 min': [many(12, () => ({ ms: 10 * MINUTE }))],
  'The same, as builds': [many(12, () => ({ script: 'npm run build', ms: 10 * MINUTE }))],
  'The same, as scripts that look quick': [many(12, () => ({ script: 'cp a b', ms: 10 * MINUTE }))],
  '50 random graphs': Array.from({ length: 50 }, (_, index) => randomGraph(index + 1)),
};

printTable(
  Object.entries(cases).map(([name, graphs]) => {
    const runs = graphs.map((tasks) => ({
      auto: simulate(tasks, 'auto'),
      task: simulate(tasks, 'task'),
      bound: lowerBound(tasks),
    }));
    const minutes = runs.map(({ auto, task }) => auto.minutes / task.minutes);
    return {
      Simulated: name,
      'Minutes, `auto`': median(runs.map(({ auto }) => auto.minutes)),
      'Over `task`': median(minutes),
      'At worst': Math.max(...minutes),
      'Wall time over `task`': median(runs.map(({ auto, task }) => auto.ms / task.ms)),
      'Over the bound': median(runs.map(({ auto, bound }) => auto.ms / bound)),
    };
  }),
);
