// Time and memory at 1,000 and 10,000 tasks, and with a task that prints 1 GiB.
import {
  baton,
  layers,
  median,
  playbookOf,
  printTable,
  project,
  shellTask,
  TASKS,
  time,
  timeAndMemory,
} from './measure.js';

const roots = [50, 500].map((count) => project(playbookOf(layers(count, 20)), 'run: {workers: 2}'));
for (const root of roots) time([...baton, 'run'], root);

const rows = Object.entries({ '`validate`': 'validate', '`plan`': 'plan', 'Resuming a finished run': 'run' }).map(
  ([name, command]) => {
    const samples = Array.from({ length: 3 }, () => roots.map((root) => timeAndMemory([...baton, command], root)));
    const [small, large] = [0, 1].map((size) => median(samples.map((pair) => pair[size].ms)));
    return {
      Command: name,
      'ms at 1,000': small,
      'ms at 10,000': large,
      Growth: large / small,
      'Peak MiB': Math.max(...samples.map((pair) => pair[1].mib)),
    };
  },
);
printTable(rows);

const loud = project({ [`${TASKS}/a/TASK.md`]: shellTask('yes "a line of output from a build" | head -c 1G') });
const { ms, mib } = timeAndMemory([...baton, 'run'], loud);
console.log(`\nA task that prints 1 GiB: ${Math.round(mib)} MiB at the peak, in ${(ms / 1000).toFixed(1)} s`);
