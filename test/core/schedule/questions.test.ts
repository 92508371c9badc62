import { describe, expect, test } from 'vitest';
import { isKept } from '../../../src/core/job-result.js';
import type { WorkEvent } from '../../../src/core/journal/events.js';
import { nextAction } from '../../../src/core/schedule/decide-run-action.js';
import { nextStep } from '../../../src/core/schedule/decide-task-step.js';
import { neededAgents } from '../../../src/core/schedule/needed-agents.js';
import { readyTasks } from '../../../src/core/schedule/ready.js';
import { taskStatuses } from '../../../src/core/schedule/task-status.js';
import { start } from '../../../src/core/start-and-resume.js';
import { validateResult } from '../../../src/core/validate-result.js';
import {
  AGENT,
  asks,
  attempt,
  checksFail,
  checksHold,
  fails,
  idsOf,
  job,
  passes,
  play,
  playbookOf,
  REQUEST,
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

const question = 'EUR or USD?';
const [a, b] = [task('a', { body: AGENT }), task('b', { body: AGENT })];
const WAIT = { do: 'wait', for: 'question' };
const unchanged = attempt('a', { question, delta: '0' });
const halfDone = attempt('a', { question, delta: '1' });

describe('after an attempt that asks, the next step', () => {
  const loop = { loop: { kind: 'prompt', prompt: 'Done?' } } as TaskOptions;
  const score = { score: { cmd: 'score', direction: 'max', waves: 3, plateau: 3, candidates: 1 } } as TaskOptions;
  const measured = [checksHold('a'), scored('a', 1)];
  const verify = { verify: { criteria: ['Works'], rubrics: [], ai: [] } };
  const unmet: Story = {
    type: 'verified',
    task: 'a',
    findings: [{ criterion: 'Works', verdict: 'fail', evidence: '' }],
  };

  test.each<[title: string, options: TaskOptions, story: Story, step: object]>([
    ['waits if nothing changed, with no check', {}, unchanged, WAIT],
    ['is a check if something changed', {}, halfDone, { do: 'check' }],
    ['waits if the checks fail', {}, [halfDone, checksFail('a')], WAIT],
    ['passes if something changed and the checks hold', {}, [halfDone, checksHold('a')], { do: 'pass' }],
    ['waits even after the last attempt', {}, [attempt('a'), checksFail('a'), unchanged], WAIT],
    ['waits if the body exited badly', { checks: [] }, attempt('a', { question, delta: '1', fault: 'exit 1' }), WAIT],
    ['waits in place of resetting other tasks', { resetOnFail: ['b'] }, [halfDone, checksFail('a')], WAIT],
    ['waits in a spec, with no verifier called', { mustChange: true, ...verify }, unchanged, WAIT],
    ['waits if the verifier finds the work unfinished', verify, [halfDone, checksHold('a'), unmet], WAIT],
    ['waits in a loop, with no judge called', loop, [halfDone, checksFail('a')], WAIT],
    ["judges a loop's wave whose checks hold", loop, [halfDone, checksHold('a')], { do: 'judge-wave' }],
    ['waits before children start', {}, [spawns('a', 'child'), unchanged], WAIT],
    ['scores a wave first, which rolls it back', score, [measured, halfDone, checksFail('a')], { do: 'score' }],
    [
      'waits once the wave is rolled back',
      score,
      [measured, halfDone, checksFail('a'), scored('a', undefined, { kept: false })],
      WAIT,
    ],
    ['goes on after a gain', score, [measured, halfDone, checksHold('a'), scored('a', 2)], { for: 'wave' }],
    ['is no question in a script', { body: task('x').body }, [unchanged, checksFail('a')], { do: 'body' }],
  ])('%s', (_, options, story, step) => {
    const asking = task('a', { body: AGENT, ...options });
    expect(nextStep(runOf([asking, b], [turn('a'), story]), asking)).toMatchObject(step);
  });

  test('fails with the question in a run that no answer can reach', () => {
    const run = runOf([a], [turn('a'), unchanged], { request: { draft: { name: 'x', goal: '', guide: '' } } });
    expect(nextStep(run, a)).toEqual({ do: 'fail', reason: 'body', message: `its agent asks: ${question}` });
  });
});

describe('a task that asks', () => {
  test('has spent no attempt', () => {
    expect(runOf([a], asks('a')).stateOf('a')).toMatchObject({ status: 'waiting', question, attemptsUsed: 0 });
  });

  test('shows its question as its status', () => {
    expect(taskStatuses(runOf([a], asks('a'))).get('a')).toEqual({ status: 'waiting', note: `asks: ${question}` });
  });

  test('holds back only its dependents', () => {
    expect(idsOf(readyTasks(runOf([a, b, task('c', { needs: ['a'] })], asks('a'))))).toEqual(['b']);
  });

  test('needs no agent until it is answered', () => {
    expect(neededAgents(runOf([a], asks('a')), () => false)).toEqual([]);
  });

  test.each<[title: string, story: Story, status: string, reason: string]>([
    ['pauses the run', passes('b'), 'paused', `a asks: ${question}`],
    ['names the others that ask', asks('b'), 'paused', `a asks: ${question} Also waiting for an answer: b.`],
    ['leads the reason of a failed run', fails('b'), 'failed', `a asks: ${question} b did not pass.`],
  ])('%s', (_, story, status, reason) => {
    expect(nextAction(runOf([a, b], [asks('a'), story]))).toEqual({ do: 'end', ending: { status, reason } });
  });

  test.each<[title: string, fingerprint: string | undefined, isNamed: boolean, status: string]>([
    ['goes on waiting at a new start', undefined, false, 'waiting'],
    ['runs again once it is edited', 'older', false, 'pending'],
    ['runs again if a retry names it', undefined, true, 'pending'],
  ])('%s', (_, fingerprint, isNamed, status) => {
    const run = runOf([a], [turn('a', fingerprint ? { fingerprint } : {}), unchanged, waiting('a', 'question')]);
    start(run, REQUEST, { exists: () => true, hasNewInputs: () => false }, isNamed ? [a] : undefined);
    expect(run.stateOf('a').status).toBe(status);
  });
});

describe("a job's turn that ends in a question", () => {
  const eventsOf = (story: Story): WorkEvent[] =>
    play(runOf([a]), [turn('a'), story, waiting('a', 'question')]) as WorkEvent[];

  test('is not merged', () => {
    expect(isKept({ events: eventsOf(unchanged) })).toBe(false);
  });

  test.each<[title: string, story: Story, isRefused: boolean]>([
    ['is accepted if its checks failed', [halfDone, checksFail('a')], false],
    ['is refused if its agent asked nothing', [attempt('a', { delta: '0' }), checksFail('a')], true],
    ['is refused if its work holds', [halfDone, checksHold('a')], true],
    ['is refused if it made no attempt', checksFail('a'), true],
  ])('%s', (_, story, isRefused) => {
    const snapshot = { files: '0'.repeat(40), carried: '0'.repeat(40) };
    const entries = [{ events: eventsOf(story), turn: { lane: 0, snapshot, leftBehind: [] } }];
    const checkpoint = play(runOf([a]), started());
    const { refusal } = validateResult(playbookOf([a]), checkpoint, { job: job({ lanes: [['a']] }), entries });
    expect(refusal !== undefined).toBe(isRefused);
  });
});
