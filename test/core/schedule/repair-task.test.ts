import { expect, test } from 'vitest';
import { nextAction } from '../../../src/core/schedule/decide-run-action.js';
import { gateOf } from '../../../src/core/schedule/gate.js';
import { repairs } from '../../../src/core/schedule/repair.js';
import { REPAIR_TASK } from '../../../src/core/schedule/repair-task.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  AGENT,
  checksHold,
  exit,
  gateRan,
  idsOf,
  passed,
  passes,
  runOf,
  type Story,
  started,
  task,
  turn,
} from '../run-builder.js';

const options = { playbook: { checks: [{ id: 'suite', cmd: 'npm test' }] } };
const agent = task('a', { body: AGENT, protect: ['test/**'] });
const gateFails: Story = [gateRan(1), repairs];
const repaired: Story = [gateFails, passes(REPAIR_TASK)];
const noTool: Story = (run) => ({
  type: 'gate-ran',
  fingerprint: gateOf(run).fingerprint,
  checks: [{ id: 'suite', cmd: 'npm test', ...exit(127), output: 'sh: 1: jest: not found' }],
});

const REPAIRS = { do: 'work', tasks: [{ id: REPAIR_TASK, checks: options.playbook.checks, protect: ['test/**'] }] };
const FAILS = { do: 'end', ending: { status: 'failed', reason: expect.stringContaining('The last gate failed') } };

test.each<[title: string, task: Task, story: Story, action: object]>([
  ['go to the repair task after an agent worked', agent, [passes('a'), gateFails], REPAIRS],
  ['run again after the repair', agent, [passes('a'), repaired], { do: 'gate' }],
  ['are repaired again while attempts are left', agent, [passes('a'), repaired, gateFails], REPAIRS],
  ['fail the run when none are left', agent, [passes('a'), repaired, repaired, gateFails], FAILS],
  [
    'get new attempts in a new start',
    agent,
    [passes('a'), repaired, repaired, gateFails, started(), gateFails],
    REPAIRS,
  ],
  ['fail a run of scripts', task('a'), [passes('a'), gateFails], FAILS],
  ['fail a run whose agent was never called', agent, [turn('a'), checksHold('a'), passed('a'), gateFails], FAILS],
  [
    'stop the run if they cannot run',
    agent,
    [passes('a'), noTool, repairs],
    { do: 'end', ending: { misconfigured: true } },
  ],
])("the playbook's failed checks %s", (_, only, story, action) => {
  expect(nextAction(runOf([only], story, options))).toMatchObject(action);
});

test.each([
  ['is left out of a partial run', ['a'], ['a', 'b'], []],
  ["does not keep a selection of all tasks from the playbook's checks", ['a', 'b'], ['a', 'b', REPAIR_TASK], ['suite']],
])('the repair task %s', (_, select, tasks, checks) => {
  const run = runOf([agent, task('b')], [passes('a', 'b'), repaired, started({ select })], options);
  expect(idsOf(run.graph.tasks)).toEqual(tasks);
  expect(gateOf(run).checks.map(({ id }) => id)).toEqual(checks);
});
