import { describe, expect, test } from 'vitest';
import type { Job, WorkEvent } from '../../src/core/journal/events.js';
import { Run } from '../../src/core/run.js';
import { gateOf } from '../../src/core/schedule/gate.js';
import { validateResult } from '../../src/core/validate-result.js';
import type { Task } from '../../src/playbook/model.js';
import {
  attempt,
  awaitsReview,
  checkResult,
  checksFail,
  checksHold,
  exit,
  failed,
  fails,
  gateRan,
  job,
  passed,
  passes,
  play,
  playbookOf,
  type RunOptions,
  rechecked,
  type Story,
  spawns,
  started,
  task,
  turn,
  waiting,
} from './run-builder.js';

/** What a job reports in one entry. With a `lane`, the entry is a turn in that lane. */
interface Reported {
  story: Story;
  lane?: number;
  isUnfinished?: boolean;
}

interface Case {
  tasks?: Task[];
  options?: RunOptions;
  /** What had happened before the job began. */
  before?: Story;
  job?: Partial<Job>;
  entries: Reported[];
}

const [a, b] = [task('a'), task('b')];
const inLane = (lane: number, ...story: Story[]): Reported => ({ story, lane });
const outsideTurn = (...story: Story[]): Reported => ({ story });

/** By default the tasks are `a` and `b`, and the job has one lane, with `a`. */
function validate({
  tasks = [a, b],
  options,
  before = [],
  job: fields,
  entries: reported,
}: Case): ReturnType<typeof validateResult> {
  const run = new Run(playbookOf(tasks, options));
  const checkpoint = play(run, [started(), before]);
  const entries = reported.map(({ story, lane, isUnfinished }) => ({
    events: play(run, story) as WorkEvent[],
    unfinished: isUnfinished ? { lane } : undefined,
    turn:
      lane === undefined || isUnfinished ? undefined : { lane, snapshot: { files: 'f', carried: 'i' }, leftBehind: [] },
  }));
  return validateResult(run.playbook, checkpoint, { job: job({ lanes: [['a']], ...fields }), entries });
}

const withChecks = { playbook: { checks: [{ id: 'test', cmd: 'test' }] } };
const atGate: Omit<Case, 'entries'> = {
  tasks: [a],
  options: withChecks,
  before: passes('a'),
  job: { lanes: [], gate: true },
};
const reviewedTask = [task('a', { handoff: { artifact: 'plan.md' } })];
const verifiedTask = [task('a', { verify: { criteria: ['tidy'], rubrics: [], ai: [] } })];
const chain = [a, task('b', { needs: ['a'] })];
const twoLanes = { lanes: [['a'], ['b']] };

describe('a result is accepted with', () => {
  test.each<[string, Case]>([
    ['a turn that passes', { entries: [inLane(0, passes('a'))] }],
    ['a turn that fails', { entries: [inLane(0, fails('a'))] }],
    ['a turn that ends in a review', { tasks: reviewedTask, entries: [inLane(0, awaitsReview('a'))] }],
    ['a body that waits for budget', { entries: [inLane(0, turn('a'), checksFail('a'), waiting('a', 'budget'))] }],
    [
      'a verifier that waits for budget',
      { tasks: verifiedTask, entries: [inLane(0, turn('a'), checksHold('a'), waiting('a', 'budget'))] },
    ],
    ['a failure after a pass, as a hook causes', { entries: [inLane(0, passes('a'), failed('a', 'hook'))] }],
    [
      'a chain in one lane',
      { tasks: chain, job: { lanes: [['a', 'b']] }, entries: [inLane(0, passes('a')), inLane(0, passes('b'))] },
    ],
    ['lanes in order', { job: twoLanes, entries: [inLane(0, passes('a')), inLane(1, passes('b'))] }],
    [
      'the turn of a child that it spawned',
      {
        entries: [
          inLane(0, turn('a'), attempt('a'), spawns('a', 'kid'), waiting('a', 'children')),
          inLane(0, passes('kid')),
        ],
      },
    ],
    [
      'a child that is spawned again',
      {
        before: spawns('a', 'kid'),
        entries: [inLane(0, turn('a'), attempt('a'), spawns('a', 'kid'), waiting('a', 'children'))],
      },
    ],
    ['a project hook', { entries: [outsideTurn({ type: 'hook-ran', hook: 'project:start', exit: exit() })] }],
    [
      'its join',
      { before: passes('b'), job: { join: ['b'] }, entries: [outsideTurn(rechecked('b', 'join', 'holds'))] },
    ],
    ['a recheck of its lane', { entries: [inLane(0, passes('a')), outsideTurn(rechecked('a', 'lane', 'holds'))] }],
    ['its gate', { ...atGate, entries: [outsideTurn(rechecked('a', 'gate', 'holds'), gateRan(0))] }],
  ])('%s', (_, given) => {
    expect(validate(given).refusal).toBeUndefined();
  });
});

describe('a turn is refused if', () => {
  const outside = (id: string): string => `it is about ${id}, a task outside its round`;
  const unfounded = 'what it says of a does not follow from its checks and reviews';
  const mixed = 'it mixes up the turn of a with other events';
  const links = (linked: string[], dropped: string[]): Story => ({
    type: 'children-linked',
    task: 'a',
    linked: linked.map((id) => ({ id, needs: [] })),
    dropped,
  });

  test.each<[string, Case, string]>([
    ["its task is not the job's", { entries: [inLane(0, passes('b'))] }, outside('b')],
    ['its lane does not exist', { entries: [inLane(1, passes('a'))] }, outside('a')],
    [
      'it goes back to an earlier lane',
      { job: twoLanes, entries: [inLane(1, passes('b')), inLane(0, passes('a'))] },
      outside('a'),
    ],
    [
      'its task does not exist',
      {
        job: { lanes: [['x']] },
        entries: [inLane(0, { type: 'turn-started', task: 'x', fingerprint: '', worker: '' })],
      },
      outside('x'),
    ],
    ['it has no start', { entries: [inLane(0, passed('a'))] }, outside('no task')],
    ['it has no end', { entries: [inLane(0, turn('a'), attempt('a'))] }, 'the turn of a has no end'],
    [
      'its task was not ready',
      { tasks: chain, job: { lanes: [['b']] }, entries: [inLane(0, passes('b'))] },
      'b was not ready to run',
    ],
    [
      'it ran another definition',
      { entries: [inLane(0, turn('a', { fingerprint: 'other' }))] },
      'it ran another definition of a',
    ],
    ["it holds another task's event", { entries: [inLane(0, turn('a'), passed('b'))] }, mixed],
    ['it holds a gate', { entries: [inLane(0, turn('a'), gateRan(0))] }, mixed],
    ['it holds a recheck', { entries: [inLane(0, turn('a'), rechecked('a', 'join', 'holds'))] }, mixed],
    [
      'it goes on after its end',
      { entries: [inLane(0, fails('a'), checksHold('a'))] },
      'it goes on with a after its turn',
    ],
    ['it passes without checking', { entries: [inLane(0, turn('a'), attempt('a'), passed('a'))] }, unfounded],
    ['it passes although a check failed', { entries: [inLane(0, turn('a'), checksFail('a'), passed('a'))] }, unfounded],
    ['it passes without its review', { tasks: reviewedTask, entries: [inLane(0, passes('a'))] }, unfounded],
    ['it passes without its verifier', { tasks: verifiedTask, entries: [inLane(0, passes('a'))] }, unfounded],
    [
      'it waits for the wrong thing',
      { tasks: reviewedTask, entries: [inLane(0, turn('a'), checksHold('a'), waiting('a', 'wave'))] },
      unfounded,
    ],
    [
      'it waits for budget with nothing to pay for',
      { entries: [inLane(0, turn('a'), checksHold('a'), waiting('a', 'budget'))] },
      unfounded,
    ],
    ["it spawns over a static task's id", { entries: [inLane(0, turn('a'), spawns('a', 'b'))] }, outside('b')],
    [
      "it spawns over another task's child",
      { before: spawns('b', 'kid'), entries: [inLane(0, turn('a'), spawns('a', 'kid'))] },
      outside('kid'),
    ],
    [
      "it links another task's child",
      { before: spawns('b', 'kid'), entries: [inLane(0, turn('a'), links(['kid'], []))] },
      outside('kid'),
    ],
    [
      "it drops another task's child",
      { before: spawns('b', 'kid'), entries: [inLane(0, turn('a'), links([], ['kid']))] },
      outside('kid'),
    ],
  ])('%s', (_, given, refusal) => {
    expect(validate(given).refusal).toBe(refusal);
  });
});

describe('an entry that is no turn is refused with', () => {
  const notItsGate = 'it reports a last gate that was not its to run';
  const outside = 'it is about b, a task outside its round';
  const partialGate: Story = (run) => ({ type: 'gate-ran', fingerprint: gateOf(run).fingerprint, checks: [] });

  test.each<[string, Case, string]>([
    ['a pass', { entries: [outsideTurn(passed('a'))] }, 'it holds a task-passed event outside any turn'],
    [
      "a task's hook",
      { entries: [outsideTurn({ type: 'hook-ran', task: 'a', hook: 'h', exit: exit() })] },
      'it holds a hook-ran event outside any turn',
    ],
    [
      'a gate that the job was not given',
      { ...atGate, job: { gate: false }, entries: [outsideTurn(gateRan(0))] },
      notItsGate,
    ],
    ['a gate before the tasks have passed', { ...atGate, before: [], entries: [outsideTurn(gateRan(0))] }, notItsGate],
    [
      'a gate of other checks',
      { ...atGate, entries: [outsideTurn({ type: 'gate-ran', fingerprint: 'other', checks: [checkResult()] })] },
      notItsGate,
    ],
    ['a gate that leaves a check out', { ...atGate, entries: [outsideTurn(partialGate)] }, notItsGate],
    [
      'a join that the job was not given',
      { before: passes('b'), entries: [outsideTurn(rechecked('b', 'join', 'holds'))] },
      outside,
    ],
    [
      'a recheck of a task outside its lane',
      { before: passes('b'), entries: [outsideTurn(rechecked('b', 'lane', 'fails'))] },
      outside,
    ],
    [
      "a gate's recheck in a job with no gate",
      { before: passes('b'), entries: [outsideTurn(rechecked('b', 'gate', 'holds'))] },
      outside,
    ],
    [
      'a recheck of a task that has not passed',
      { job: { join: ['b'] }, entries: [outsideTurn(rechecked('b', 'join', 'holds'))] },
      outside,
    ],
  ])('%s', (_, given, refusal) => {
    expect(validate(given).refusal).toBe(refusal);
  });
});

test('only the entries before a refused entry are kept', () => {
  const { entries } = validate({
    job: twoLanes,
    entries: [inLane(0, passes('a')), outsideTurn(passed('a')), inLane(1, passes('b'))],
  });
  expect(entries).toMatchObject([{ turn: { lane: 0 } }]);
});

describe('an unfinished turn', () => {
  const unfinished = (id: string): Reported => ({ ...inLane(0, turn(id), attempt(id)), isUnfinished: true });

  test('needs no end', () => {
    expect(validate({ entries: [unfinished('a')] }).refusal).toBeUndefined();
  });

  test("must be of a task in the job's lane", () => {
    expect(validate({ entries: [unfinished('b')] }).refusal).toBe('it is about b, a task outside its round');
  });
});

test('a turn cannot wait for its children while its body is due', () => {
  const { refusal } = validate({ entries: [inLane(0, turn('a'), checksFail('a'), waiting('a', 'children'))] });
  expect(refusal).toBe('what it says of a does not follow from its checks and reviews');
});
