// How long the two commands take to start.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { baton, median, printTable, project, shellTask, sideBySide, TASKS, time } from './measure.js';

const ROUNDS = 31;
const outside = sideBySide(ROUNDS, {
  node: () => time([process.execPath, '-e', '0']),
  help: () => time([...baton, '--help']),
});

const body = `took() { local start=\${EPOCHREALTIME/./}; "$@" > /dev/null; echo $((\${EPOCHREALTIME/./} - start)); }
for i in $(seq ${ROUNDS}); do echo $(took "${process.execPath}" -e 0) $(took converge spawn "kid-$i" kid); done > times`;
const root = project({
  [`${TASKS}/a/TASK.md`]: shellTask(body),
  '.converge/playbooks/default/templates/kid/TASK.md': shellTask('echo >> kids'),
});
time([...baton, 'run'], root);
// A refused spawn would be timed like any other.
assert.equal(readFileSync(join(root, 'kids'), 'utf8'), '\n'.repeat(ROUNDS));
const pairs = readFileSync(join(root, 'times'), 'utf8').trim().split('\n');
const [node, spawn] = [0, 1].map((column) => median(pairs.map((pair) => pair.split(' ')[column] / 1000)));

printTable([
  { Command: '`baton --help`', ms: outside.help, 'Times `node -e 0`': outside.help / outside.node },
  { Command: '`converge spawn`', ms: spawn, 'Times `node -e 0`': spawn / node },
]);
