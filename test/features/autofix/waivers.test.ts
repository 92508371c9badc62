import { describe, expect, test } from 'vitest';
import type { Incident } from '../../../src/core/journal/events.js';
import { nextStep } from '../../../src/core/schedule/decide-task-step.js';
import { gateOf } from '../../../src/core/schedule/gate.js';
import { blockingWaivers, decideWaivers, whyWaiversNeedReview } from '../../../src/features/autofix/waivers.js';
import { AGENT, attempt, checksFail, exit, passes, runOf, task, turn } from '../../core/run-builder.js';

const ended = (code: number, output = '') => ({ id: 'Test', cmd: 'runtests', ...exit(code), output });
const PASSES = ended(0);
const TOTAL = ended(1, 'ok 1 - a\nnot ok 2 - total (12.5ms)\n# fail 1');
const TOTAL_AGAIN = ended(1, 'not ok 1 - total (3ms)\n# fail 1');
const LABEL = ended(1, 'not ok 1 - label\n# fail 1');
const BOTH = ended(1, `${TOTAL.output}\n${LABEL.output}`);
const NOT_FOUND = ended(127, 'bash: line 1: runtests: command not found');
const SLOW = { ...ended(143, 'ok 1 - a'), timedOut: true };

interface Given extends Pick<Incident, 'missing'> {
  here: typeof PASSES;
  base?: typeof PASSES;
  ci?: Incident['base']['ci'];
  role?: Incident['checks'][number]['role'];
}

function waiversOf({ here, base, ci, role, missing }: Given) {
  const incident = { checks: [{ id: 'Test', cmd: '', role }], base: { branch: 'main', commit: '', ci }, missing };
  return decideWaivers(incident, { results: [here], onBase: base && [base] });
}

test.each<[string, Given, string | undefined]>([
  ['a failure that the base lacks is to be fixed', { here: TOTAL, base: PASSES }, undefined],
  ['so is one whose base failed only in CI', { here: TOTAL, base: PASSES, ci: 'failed' }, undefined],
  ['so is one whose base fails in another way', { here: TOTAL, base: LABEL, ci: 'failed' }, undefined],
  ['so is one whose base fails without a word', { here: TOTAL, base: ended(1) }, undefined],
  ['so is one whose base cannot be tried', { here: TOTAL }, undefined],
  ['the same failure is known at other times and places', { here: TOTAL, base: TOTAL_AGAIN }, 'on-base'],
  ["the base's failure is known beside another", { here: BOTH, base: TOTAL }, 'on-base'],
  ["the base's CI speaks for a base that cannot be tried", { here: TOTAL, ci: 'failed' }, 'on-base'],
  [
    "a base that passed CI and fails here shows the job's fault",
    { here: TOTAL, base: TOTAL, ci: 'passed' },
    'cannot-run',
  ],
  ['so does a base that fails without a secret', { here: TOTAL, base: TOTAL, missing: ['TOKEN'] }, 'cannot-run'],
  ['a missing command cannot run', { here: NOT_FOUND, base: NOT_FOUND }, 'cannot-run'],
  ['nor can a file that is not executable', { here: ended(126) }, 'cannot-run'],
  ['a command that the pull request removed is to be fixed', { here: NOT_FOUND, base: PASSES }, undefined],
  ['a check that is too slow on the base too cannot run', { here: SLOW, base: SLOW }, 'cannot-run'],
  ['nor can a slow one whose base is not tried', { here: SLOW }, 'cannot-run'],
  ['a check that hangs only here is to be fixed', { here: SLOW, base: PASSES }, undefined],
  ['another check that passes must go on passing', { here: PASSES, role: 'other' }, undefined],
  ['another check that fails need not pass', { here: TOTAL, role: 'other' }, 'failing'],
  [
    'a check behind a failed install must pass as on the base',
    { here: NOT_FOUND, base: PASSES, role: 'blocked' },
    undefined,
  ],
  ['unless it fails there', { here: NOT_FOUND, base: TOTAL, role: 'blocked' }, 'failing'],
])('%s', (_, given, cause) => expect(waiversOf(given)[0]?.cause).toBe(cause));

test('a missing command is named', () =>
  expect(waiversOf({ here: NOT_FOUND })[0].detail).toBe('the command runtests was not found'));

test.each([
  ['is paid for one failure, although another is waived', TOTAL, []],
  ['is not paid if the only failure is waived', PASSES, ['Lint']],
])('an agent %s', (_, result, blocking) => {
  const checks = ['Lint', 'Test'].map((id) => ({ id, cmd: id }));
  const waivers = [{ check: 'Lint', cause: 'on-base' as const, detail: '' }];
  const found = blockingWaivers({ checks }, [{ ...LABEL, id: 'Lint' }, result], waivers);
  expect(found.map(({ check }) => check)).toEqual(blocking);
});

test.each([
  ['another check', 'Lint', 0],
  ['every step that failed in CI', 'Test', 1],
])('a job that waives %s, %s, gives %i reasons for review', (_, check, count) => {
  const checks = [
    { id: 'Test', cmd: '' },
    { id: 'Lint', cmd: '', role: 'other' as const },
  ];
  expect(whyWaiversNeedReview({ checks }, { waivers: [{ check, cause: 'failing', detail: '' }] })).toHaveLength(count);
});

describe('the schedule', () => {
  test('the gate leaves out a waived check', () => {
    const checks = ['lint', 'test'].map((id) => ({ id, cmd: id }));
    const waivers = [{ check: 'lint', cause: 'failing' as const, detail: '' }];
    const run = runOf(
      [task('a', { body: AGENT, checks })],
      [{ type: 'checks-waived', task: 'a', waivers }, passes('a')],
    );
    expect(gateOf(run).tasks[0].checks).toEqual([checks[1]]);
  });

  test.each([
    ['changed nothing is not asked again', { delta: '0' }, 'fail'],
    ['changed something is asked again', { delta: 'a1' }, 'body'],
    ['crashed is asked again', { delta: '0', exit: exit(1) }, 'body'],
  ])('an agent that %s', (_, end, step) => {
    const fix = task('a', { body: AGENT, stopsIfUnchanged: true });
    expect(nextStep(runOf([fix], [turn('a'), attempt('a', end), checksFail('a')]), fix).do).toBe(step);
  });
});
