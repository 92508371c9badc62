import { expect, test } from 'vitest';
import type { WaitReason } from '../../../src/core/journal/events.js';
import { type TaskStatus, taskStatuses } from '../../../src/core/schedule/task-status.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  failed,
  fails,
  NO_BODY,
  passed,
  passes,
  runOf,
  type Story,
  scored,
  started,
  task,
  turn,
  waiting,
} from '../run-builder.js';

const a = task('a');
const other = task('other');
const afterOther = task('a', { needs: ['other'] });
const draft = { skip: { reason: 'a draft', satisfies: false } };
const tuned = task('a', { score: { cmd: 'measure', direction: 'min', waves: 3, plateau: 2, candidates: 1 } });
const waitsFor = (reason: WaitReason): Story => [turn('a'), waiting('a', reason)];

test.each<[title: string, tasks: Task[], story: Story, status: TaskStatus, note?: string]>([
  ['has not started', [a], [], 'pending'],
  ['is in a turn', [a], turn('a'), 'running'],
  ['has passed', [a], passes('a'), 'passed'],
  ['passed without an attempt', [a], passed('a'), 'passed', 'its checks already held, so its body did not run'],
  ['passed and has no body', [task('a', { body: NO_BODY })], passed('a'), 'passed'],
  [
    'improved its score',
    [tuned],
    [scored('a', 120), scored('a', 80, { wave: 1 }), passed('a')],
    'passed',
    'score 120 → 80',
  ],
  [
    'did not improve its score',
    [tuned],
    [scored('a', 120), passed('a')],
    'passed',
    'score 120, which no wave improved',
  ],
  ['has failed', [a], fails('a'), 'failed', 'it broke'],
  ['lacks an input', [a], failed('a', 'missing-input'), 'blocked', 'it broke'],
  ['awaits review', [a], waitsFor('review'), 'waiting', 'awaiting review'],
  ['awaits budget', [a], waitsFor('budget'), 'waiting', 'waits for a larger budget'],
  ['is skipped', [task('a', draft)], [], 'skipped', 'a draft'],
  ['is not selected', [a, other], started({ select: ['other'] }), 'skipped', 'not selected'],
  ['passed before it was left out', [a, other], [passes('a'), started({ select: ['other'] })], 'passed'],
  ['needs a failed task', [other, afterOther], fails('other'), 'blocked', 'held back by other'],
  ['passed before a task that it needs failed', [other, afterOther], [passes('other', 'a'), failed('other')], 'passed'],
  ['has a failed child', [a, task('kid', { parent: 'a' })], fails('kid'), 'failed', 'kid, below it, failed'],
  [
    'waits for a child that failed',
    [a, task('kid', { parent: 'a' })],
    [waitsFor('children'), fails('kid')],
    'failed',
    'kid, below it, failed',
  ],
  [
    'has a child that lacks an input',
    [a, task('kid', { parent: 'a' })],
    failed('kid', 'missing-input'),
    'blocked',
    'held back by kid',
  ],
  ['has a failed parent', [other, task('a', { parent: 'other' })], fails('other'), 'blocked', 'held back by other'],
  ['needs a skipped task', [task('other', draft), afterOther], [], 'blocked', 'needs other, which is a draft'],
  [
    'needs a skipped task only through a passed one',
    [task('x', draft), task('other', { needs: ['x'] }), afterOther],
    passed('other'),
    'pending',
  ],
  ['has a score, and was interrupted', [tuned], [scored('a', 120), started()], 'pending'],
  [
    'needs a skipped task indirectly',
    [task('x', draft), task('other', { needs: ['x'] }), afterOther],
    [],
    'blocked',
    'needs x, which is a draft',
  ],
  [
    'needs a skipped task that is complete',
    [task('other', { skip: { reason: 'complete', satisfies: true } }), afterOther],
    [],
    'pending',
  ],
])('the status of a task that %s', (_, tasks, story, status, note) => {
  expect(taskStatuses(runOf(tasks, story)).get('a')).toEqual({ status, note });
});
