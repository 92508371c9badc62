import { describe, expect, test } from 'vitest';
import type { Exit, FailureReason, Finding } from '../../../src/core/journal/events.js';
import { nextStep } from '../../../src/core/schedule/decide-task-step.js';
import type { Step } from '../../../src/core/schedule/step-types.js';
import type { Score } from '../../../src/playbook/model.js';
import {
  AGENT,
  attempt,
  checkResult,
  checksFail,
  checksHold,
  exit,
  NO_BODY,
  passed,
  passes,
  type RunOptions,
  reopened,
  reviewed,
  runOf,
  type Story,
  scored,
  spawns,
  started,
  type TaskOptions,
  task,
  turn,
  waiting,
} from '../run-builder.js';

type Row = [title: string, definition: TaskOptions, story: Story, step: Step, options?: RunOptions];

const CHECK: Step = { do: 'check' };
const BODY: Step = { do: 'body' };
const PASS: Step = { do: 'pass' };
const CHECK_FAILED = 'check test exited with 1';
const OUTPUT = { path: 'out.txt', deleted: false };

/** The story happens to the task `a`, once its first turn has started. */
function expectStep(...[, definition, story, step, options]: Row): void {
  const run = runOf([task('a', definition), task('other')], [turn('a'), story], options);
  expect(nextStep(run, run.graph.get('a'))).toEqual(step);
}

const failedAttempt = [attempt('a'), checksFail('a')];
const goodAttempt = [attempt('a'), checksHold('a')];
const afterUpstream = [passed('a'), reopened('a', 'upstream'), turn('a')];

describe('before an attempt', () => {
  test.each<Row>([
    ['a task checks first', {}, [], CHECK],
    ['checks that already hold pass the task', {}, checksHold('a'), PASS],
    ['checks that fail start the body', {}, checksFail('a'), BODY],
    [
      'a check that timed out has failed',
      {},
      { type: 'checked', task: 'a', evidence: { outputs: [], checks: [{ ...checkResult(), timedOut: true }] } },
      BODY,
    ],
    [
      'a missing output starts the body',
      {},
      { type: 'checked', task: 'a', evidence: { outputs: [{ path: 'out.txt', problem: 'is missing' }], checks: [] } },
      BODY,
    ],
    ['a task with no body and nothing to check passes', { body: NO_BODY, checks: [] }, checksHold('a'), PASS],
    [
      'a task with nothing to check runs again when it is retried',
      { checks: [] },
      [goodAttempt, reopened('a', 'retry'), turn('a')],
      BODY,
    ],
    ['an output is tested first, like a check', { checks: [], outputs: [OUTPUT] }, [], CHECK],
    ['results from an earlier turn are not trusted', {}, [checksHold('a'), turn('a')], CHECK],
    ['a task with nothing to check runs its body', { checks: [] }, [], BODY],
    ['`always` runs the body without checking', { always: true }, [], BODY],
    ['a forced reopening runs the body', {}, [reopened('a', 'changed', { force: true }), turn('a')], BODY],
    ['an interrupted body runs again', {}, [{ type: 'attempt-started', task: 'a' }, started(), turn('a')], BODY],
    [
      'a task with no body fails with its checks',
      { body: NO_BODY },
      checksFail('a'),
      { do: 'fail', reason: 'checks', message: CHECK_FAILED },
    ],
    [
      'a forced reopening fails a task that has no attempt left',
      {},
      [reopened('a', 'conflict', { force: true, spent: 2 }), turn('a')],
      { do: 'fail', reason: 'checks', message: 'no attempts are left' },
    ],
  ])('%s', expectStep);
});

describe('after upstream work was redone', () => {
  const read = (inputs: string): Story => turn('a', { inputs });
  const finished = [read('old'), goodAttempt, { type: 'task-passed', task: 'a', inputs: 'own edit' } as const];

  test.each<Row>([
    ['a task only checks again', {}, [goodAttempt, afterUpstream], CHECK],
    ['a task with nothing to check does not run again', { checks: [] }, [goodAttempt, afterUpstream], CHECK],
    ['a task with nothing to check runs if it never has', { checks: [] }, afterUpstream, BODY],
    [
      'inputs that were never recorded have not changed',
      {},
      [goodAttempt, passed('a'), reopened('a', 'upstream'), read('new')],
      CHECK,
    ],
    ['changed inputs run the body', {}, [finished, reopened('a', 'upstream'), read('new')], BODY],
    ['unchanged inputs do not run the body', {}, [finished, reopened('a', 'upstream'), read('old')], CHECK],
    [
      "the task's own edit to its inputs is no change",
      {},
      [finished, reopened('a', 'upstream'), read('own edit')],
      CHECK,
    ],
  ])('%s', expectStep);
});

describe('a body that must run once', () => {
  const once = { mustRunOnce: true };
  const unmerged: Story = { type: 'work-received', task: 'a', merged: false, patch: 'diff', leftBehind: [] };

  test.each<Row>([
    ['runs although the checks hold', once, checksHold('a'), BODY],
    ['does not run a second time', once, [goodAttempt, afterUpstream], CHECK],
    [
      'runs again under a new definition',
      once,
      [goodAttempt, reopened('a', 'retry'), turn('a', { fingerprint: 'new' })],
      BODY,
    ],
    ['runs again after a fault', once, [attempt('a', { fault: 'timed out' }), reopened('a', 'retry'), turn('a')], BODY],
    ['runs again if its work was not merged', once, [failedAttempt, unmerged, reopened('a', 'retry'), turn('a')], BODY],
  ])('%s', expectStep);
});

describe('after an attempt', () => {
  const faulty = attempt('a', { fault: 'it timed out' });

  test.each<Row>([
    ['the checks run', {}, [checksFail('a'), attempt('a')], CHECK],
    ['checks that hold pass the task', {}, goodAttempt, PASS],
    ["the checks decide, not the body's exit code", {}, [attempt('a', { exit: exit(1) }), checksHold('a')], PASS],
    ['checks that fail start another attempt', {}, failedAttempt, BODY],
    [
      'the last attempt fails the task',
      {},
      [failedAttempt, failedAttempt],
      { do: 'fail', reason: 'checks', message: CHECK_FAILED },
    ],
    [
      'maxTaskAttempts sets the number of attempts',
      {},
      [failedAttempt, failedAttempt],
      BODY,
      { settings: { maxTaskAttempts: 3 } },
    ],
    [
      'the failure says that a check timed out',
      {},
      [
        failedAttempt,
        attempt('a'),
        { type: 'checked', task: 'a', evidence: { outputs: [], checks: [{ ...checkResult(), timedOut: true }] } },
      ],
      { do: 'fail', reason: 'checks', message: 'check test timed out' },
    ],
    ['a fault starts another attempt without checking', {}, faulty, BODY],
    [
      'a fault in the last attempt fails the body',
      {},
      [faulty, faulty],
      { do: 'fail', reason: 'body', message: 'it timed out' },
    ],
    [
      'on-fail.reset waits for the tasks that it resets',
      { resetOnFail: ['other'] },
      failedAttempt,
      { do: 'wait', for: 'reset' },
    ],
    [
      'on-fail.reset gives no extra attempt',
      { resetOnFail: ['other'] },
      [failedAttempt, failedAttempt],
      { do: 'fail', reason: 'checks', message: CHECK_FAILED },
    ],
  ])('%s', expectStep);
});

describe('an attempt that was cut short', () => {
  const outOfBudget = attempt('a', { excused: 'budget', fault: 'no budget' });

  test.each<Row>([
    ['by the budget waits for more', {}, outOfBudget, { do: 'wait', for: 'budget' }],
    ['by the budget is not counted', {}, [failedAttempt, outOfBudget, waiting('a', 'budget'), turn('a')], BODY],
    [
      'by an outage fails the task',
      {},
      attempt('a', { excused: 'outage', fault: 'HTTP 503' }),
      { do: 'fail', reason: 'outage', message: 'HTTP 503' },
    ],
  ])('%s', expectStep);
});

describe('a parent', () => {
  const FOR_CHILDREN: Step = { do: 'wait', for: 'children' };
  const spawner: TaskOptions = { spawning: { apply: 'auto', listed: [], seed: false } };
  const withChild = [attempt('a'), spawns('a', 'kid')];

  test.each<Row>([
    ['that spawns runs its body although its checks hold', spawner, checksHold('a'), BODY],
    ['that spawns needs no script to have a body', { ...spawner, body: NO_BODY }, [], BODY],
    ['that has spawned does not spawn again for upstream work', spawner, [goodAttempt, afterUpstream], CHECK],
    ['waits for its children before it checks', spawner, withChild, FOR_CHILDREN],
    ['checks once its children have passed', spawner, [withChild, passes('kid'), turn('a')], CHECK],
    ['with a body checks before it waits for its children', {}, spawns('a', 'kid'), CHECK],
    ['with no body waits for its children before it checks', { body: NO_BODY }, spawns('a', 'kid'), FOR_CHILDREN],
    ['whose checks already hold still waits for its children', {}, [spawns('a', 'kid'), checksHold('a')], FOR_CHILDREN],
  ])('%s', expectStep);
});

describe('a loop', () => {
  const NEXT_WAVE: Step = { do: 'wait', for: 'wave' };
  const doWhile: TaskOptions = { loop: { kind: 'command', cmd: 'more' } };
  const converger: TaskOptions = { loop: { kind: 'converger', maxWaves: 3, haltWhen: [] } };
  const wave = (verdict: 'continue' | 'done' | 'give-up', stalled = false): Story => [
    attempt('a', { stalled }),
    { type: 'wave-judged', task: 'a', verdict, reasoning: 'the reasoning', ms: 0 },
  ];
  const next = [waiting('a', 'wave'), turn('a')];
  const stalledWave = wave('continue', true);
  const twoStalls = { settings: { maxStalls: 2 } };

  test.each<Row>([
    ['judges each wave', doWhile, attempt('a'), { do: 'judge-wave' }],
    [
      'fails on a verdict of give-up',
      doWhile,
      wave('give-up'),
      { do: 'fail', reason: 'loop', message: 'the reasoning' },
    ],
    ['checks on a verdict of done', converger, wave('done'), CHECK],
    ['passes when it is done and its checks hold', converger, [wave('done'), checksHold('a')], PASS],
    ['goes on when it is done but its checks fail', converger, [wave('done'), checksFail('a')], NEXT_WAVE],
    ['starts the next wave without checking', converger, [wave('continue'), next], BODY],
    ['as a converger, goes on whatever its checks say', converger, [wave('continue'), checksHold('a')], NEXT_WAVE],
    ['as a do-while, ends when its checks hold', doWhile, [wave('continue'), checksHold('a')], PASS],
    [
      'as a do-while with nothing to check, follows the verdict',
      { ...doWhile, checks: [] },
      wave('continue'),
      NEXT_WAVE,
    ],
    [
      "as a do-while, takes a script's outputs as proof",
      { ...doWhile, checks: [], outputs: [OUTPUT] },
      wave('continue'),
      CHECK,
    ],
    [
      "as a do-while, takes no agent's outputs as proof",
      { ...doWhile, body: AGENT, checks: [], outputs: [OUTPUT] },
      wave('continue'),
      NEXT_WAVE,
    ],
    [
      'as a do-while, stops at maxTaskAttempts',
      doWhile,
      [wave('continue'), next, wave('continue'), checksFail('a')],
      {
        do: 'fail',
        reason: 'loop',
        message: `not done after 2 waves, the most that maxTaskAttempts allows; ${CHECK_FAILED}`,
      },
    ],
    [
      'as a converger, stops at max_waves',
      converger,
      [wave('continue'), next, wave('continue'), next, wave('continue')],
      { do: 'fail', reason: 'loop', message: 'not done after 3 waves, the most that max_waves allows' },
    ],
    [
      'fails after too many stalled waves in a row',
      converger,
      [stalledWave, next, stalledWave],
      { do: 'fail', reason: 'loop', message: 'stalled: 2 waves in a row changed no file and spawned nothing' },
      twoStalls,
    ],
    ['forgets a stall after progress', converger, [stalledWave, next, wave('continue')], NEXT_WAVE, twoStalls],
    [
      'forgets its stalls when it is reopened',
      converger,
      [stalledWave, reopened('a', 'retry'), turn('a'), stalledWave],
      NEXT_WAVE,
      twoStalls,
    ],
    ['needs no script to have a body', { ...converger, body: NO_BODY }, checksFail('a'), BODY],
    ['ignores stalls if their limit is 0', converger, [stalledWave, next, stalledWave], NEXT_WAVE],
  ])('%s', expectStep);
});

describe('a verifier', () => {
  const verify = { criteria: ['It is tidy'], rubrics: [], ai: [] };
  const VERIFY: Step = { do: 'verify', verify };
  const found = (verdict: Finding['verdict']): Story => ({
    type: 'verified',
    task: 'a',
    findings: [{ criterion: 'It is tidy', verdict, evidence: '' }],
  });

  test.each<Row>([
    ['is asked once the checks hold', { verify }, goodAttempt, VERIFY],
    ['is not asked while the checks fail', { verify }, failedAttempt, BODY],
    ['is asked about work that was already there', { verify }, checksHold('a'), VERIFY],
    ['passes the task', { verify }, [goodAttempt, found('pass')], PASS],
    ['asks for another attempt', { verify }, [goodAttempt, found('fail')], BODY],
    ['is asked again after another attempt', { verify }, [goodAttempt, found('fail'), goodAttempt], VERIFY],
    [
      'fails the last attempt, naming the criterion',
      { verify },
      [failedAttempt, goodAttempt, found('fail')],
      { do: 'fail', reason: 'checks', message: `by a model's judgement, it does not meet "It is tidy"` },
    ],
    [
      'is asked again after upstream work',
      { verify },
      [goodAttempt, found('pass'), afterUpstream, checksHold('a')],
      VERIFY,
    ],
    [
      'that failed the work gets new work after a retry',
      { verify },
      [goodAttempt, found('fail'), reopened('a', 'retry'), turn('a')],
      BODY,
    ],
    ['can ask for a person', { verify }, [goodAttempt, found('needs-person')], { do: 'wait', for: 'review' }],
    [
      'that leaves a criterion out fails the task',
      { verify },
      [goodAttempt, { type: 'verified', task: 'a', findings: [] }],
      { do: 'fail', reason: 'verifier', message: 'the verifier left criteria out' },
    ],
    [
      'that cannot be read fails the task',
      { verify },
      [goodAttempt, { type: 'verified', task: 'a', findings: [], problem: 'no JSON' }],
      { do: 'fail', reason: 'verifier', message: 'no JSON' },
    ],
  ])('%s', expectStep);
});

describe('a review', () => {
  const handoff = { handoff: { artifact: 'plan.md' } };
  const approved = [goodAttempt, waiting('a', 'review'), reviewed('a', 'approve'), turn('a')];

  test.each<Row>([
    ['is asked for once the checks hold', handoff, goodAttempt, { do: 'wait', for: 'review' }],
    ['that approves is followed by the checks', handoff, approved, CHECK],
    ['that approves passes the task', handoff, [approved, checksHold('a')], PASS],
    [
      'does not cover a later attempt',
      handoff,
      [approved, checksFail('a'), goodAttempt],
      { do: 'wait', for: 'review' },
    ],
  ])('%s', expectStep);
});

describe('a score', () => {
  const score: Score = { cmd: 'measure', direction: 'max', waves: 3, plateau: 2, candidates: 1 };
  const SCORE: Step = { do: 'score', score };
  const withTarget = { score: { ...score, target: 10 } };
  const startsAt = (value?: number): Story => [checksHold('a'), scored('a', value, { problem: 'no number' })];
  const next = [waiting('a', 'wave'), turn('a')];
  const gain = (value: number, code = 0): Story => [
    attempt('a', { exit: exit(code) }),
    checksHold('a'),
    scored('a', value, { wave: 1 }),
  ];
  const noGain = (end?: { exit?: Exit; fault?: string; excused?: 'budget' }): Story => [
    attempt('a', end),
    scored('a', undefined, { wave: 1, kept: false, problem: 'no number' }),
  ];
  const plateau = [noGain(), next, noGain(), next];
  const stopped = (reason: FailureReason, why: string): Step => ({
    do: 'fail',
    reason,
    message: `stopped after 2 waves with no gain: ${why}`,
  });

  test.each<Row>([
    ['checks before it first measures', { score }, [], CHECK],
    ['measures the files as they are', { score }, checksFail('a'), SCORE],
    ['tries a wave although the checks hold', { score }, startsAt(1), BODY],
    ['checks a wave before it measures', { score }, [startsAt(1), attempt('a')], CHECK],
    ['measures a wave', { score }, [startsAt(1), goodAttempt], SCORE],
    ['does not check a wave that had a fault', { score }, [startsAt(1), attempt('a', { fault: 'timed out' })], SCORE],
    ['ends its turn after each wave', { score }, [startsAt(1), gain(2)], { do: 'wait', for: 'wave' }],
    ['tries another wave in its next turn', { score }, [startsAt(1), gain(2), next], BODY],
    ['runs an interrupted wave again', withTarget, [startsAt(10), { type: 'attempt-started', task: 'a' }], BODY],
    [
      'waits when the budget cuts a wave short',
      { score },
      [startsAt(1), noGain({ excused: 'budget' })],
      { do: 'wait', for: 'budget' },
    ],
    [
      'measures again when the run is resumed',
      { score },
      [startsAt(1), gain(2), waiting('a', 'wave'), started(), turn('a'), checksHold('a')],
      SCORE,
    ],
    ['passes in the turn that reaches the target', withTarget, [startsAt(1), gain(10)], PASS],
    ['passes without a wave if it starts at the target', withTarget, startsAt(11), PASS],
    [
      'tries a wave at its target if it is forced to',
      withTarget,
      [reopened('a', 'revise', { force: true }), turn('a'), startsAt(11)],
      BODY,
    ],
    ['tries no new wave for upstream work', { score }, [afterUpstream, startsAt(5)], PASS],
    ['tries a new wave if upstream work lost its number', { score }, [afterUpstream, startsAt()], BODY],
    ['measures again after it is reopened', { score }, [startsAt(1), afterUpstream, checksHold('a')], SCORE],
    [
      'stops at its target after one forced wave',
      withTarget,
      [reopened('a', 'revise', { force: true }), turn('a'), startsAt(11), gain(12)],
      PASS,
    ],
    [
      'measures again after waiting for budget',
      { score },
      [startsAt(1), waiting('a', 'budget'), started(), turn('a'), checksHold('a')],
      SCORE,
    ],
    ['tries a new wave if upstream work lost its target', withTarget, [afterUpstream, startsAt(5)], BODY],
    ['checks the kept files once it stops', { score }, [startsAt(1), plateau], CHECK],
    ['passes on a plateau if it has no target', { score }, [startsAt(1), plateau, checksHold('a')], PASS],
    [
      'passes after its last wave',
      { score },
      [startsAt(1), [2, 3, 4].map((value) => [gain(value), next]), checksHold('a')],
      PASS,
    ],
    [
      'counts only consecutive waves as a plateau',
      { score: { ...score, waves: 9 } },
      [startsAt(1), noGain(), next, gain(2), next, noGain(), next],
      BODY,
    ],
    [
      'fails if the kept files fail their checks',
      { score },
      [startsAt(1), plateau, checksFail('a')],
      stopped('checks', CHECK_FAILED),
    ],
    [
      'fails short of its target',
      withTarget,
      [startsAt(1), plateau, checksHold('a')],
      stopped('score', 'the best score is 1, and the target 10'),
    ],
    [
      'fails if it never had a number',
      { score },
      [startsAt(), plateau, checksHold('a')],
      stopped('score', 'no number'),
    ],
    [
      'fails if its body failed in every wave',
      { score },
      [startsAt(1), noGain({ exit: exit(1) }), next, noGain({ fault: 'timed out' }), next, checksHold('a')],
      stopped('body', 'its body failed each time'),
    ],
    [
      'passes if a body that failed made a gain',
      { score: { ...score, waves: 1 } },
      [startsAt(1), gain(2, 1), next, checksHold('a')],
      PASS,
    ],
    [
      'still asks for its review',
      { ...withTarget, handoff: { artifact: 'out.md' } },
      startsAt(10),
      { do: 'wait', for: 'review' },
    ],
    ['is ignored on a task with no body', { score, body: NO_BODY }, checksHold('a'), PASS],
  ])('%s', expectStep);
});
