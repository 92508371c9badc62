import { expect, test } from 'vitest';
import { nextStep } from '../../../src/core/schedule/decide-task-step.js';
import {
  AGENT,
  attempt,
  checksFail,
  checksHold,
  exit,
  passed,
  reopened,
  reviewed,
  runOf,
  type Story,
  task,
  turn,
  waiting,
} from '../run-builder.js';

const spec = task('a', { body: AGENT, mustRunOnce: true, mustChange: true });
const changes = (delta?: string, code = 0): Story => attempt('a', { delta, exit: exit(code) });
const [WAIT, PASS] = [{ do: 'wait', for: 'review' }, { do: 'pass' }];
const built = [changes('f1'), checksHold('a'), passed('a')];

test.each<[title: string, story: Story, step: object]>([
  ['passes if its agent changed something', changes('f1'), PASS],
  ['waits for a person if its agent changed nothing', changes('0'), WAIT],
  ['waits if a second attempt took back the first', [changes('f1'), checksFail('a'), changes('f1')], WAIT],
  [
    'passes once a person approves',
    [changes('0'), checksHold('a'), waiting('a', 'review'), reviewed('a', 'approve'), turn('a')],
    PASS,
  ],
  ['tries again if its agent broke off', changes('0', 1), { do: 'body' }],
  ['fails if its agent always breaks off', [changes('0', 1), changes('0', 1)], { do: 'fail', reason: 'body' }],
  ['keeps its earlier work through a repair', [built, reopened('a', 'gate'), turn('a'), changes('0')], PASS],
  [
    'does not count the work for its older text',
    [turn('a', { fingerprint: 'old' }), built, reopened('a', 'changed'), turn('a'), changes('0')],
    WAIT,
  ],
  ['passes on an attempt from a journal with no deltas', changes(), PASS],
])('a task that must change files, and whose checks hold, %s', (_, story, step) => {
  expect(nextStep(runOf([spec], [turn('a'), story, checksHold('a')]), spec)).toMatchObject(step);
});
