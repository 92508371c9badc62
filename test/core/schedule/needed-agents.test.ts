import { expect, test } from 'vitest';
import { neededAgents } from '../../../src/core/schedule/needed-agents.js';
import {
  AGENT,
  awaitsReview,
  fails,
  passes,
  reopened,
  runOf,
  type Story,
  type TaskOptions,
  task,
} from '../run-builder.js';

const OUTPUT = { outputs: [{ path: 'missing.md', deleted: false }] };
const VERIFY = { verify: { criteria: ['It works'], rubrics: [], ai: [] } };

function need(options: TaskOptions, story: Story = [], first: TaskOptions = {}) {
  const run = runOf([task('first', first), task('a', { body: AGENT, needs: ['first'], ...options })], story);
  const needs = neededAgents(run, (output) => output === 'missing.md');
  return needs.length === 0 ? 'none' : needs.some(({ isCertain }) => isCertain) ? 'certain' : 'possible';
}

test.each<[string, string, ...Parameters<typeof need>]>([
  ['checks that may hold', 'possible', {}],
  ['an output that is there', 'possible', { outputs: [{ path: 'there.md', deleted: false }] }],
  ['a missing output', 'certain', OUTPUT],
  ['a missing output that an earlier task makes', 'possible', OUTPUT, [], OUTPUT],
  ['nothing to check', 'certain', { checks: [] }],
  ['baton.always', 'certain', { always: true }],
  ['tasks.always', 'certain', { mustRunOnce: true }],
  ['a verifier', 'certain', VERIFY],
  ['a script with a verifier', 'certain', { ...VERIFY, body: { kind: 'shell', script: 'work' } }],
  ['a review before it', 'possible', { always: true }, [], { handoff: { artifact: 'plan.md' } }],
  [
    'a failure, which a person may have mended',
    'possible',
    { mustRunOnce: true },
    [fails('a'), reopened('a', 'retry')],
  ],
  ['an edit', 'certain', {}, [passes('a'), reopened('a', 'changed', { force: true })]],
  ['a pass', 'none', { always: true }, passes('a')],
  ['its work up for review', 'none', { always: true }, awaitsReview('a')],
  ['a failed task before it', 'none', { always: true }, fails('first')],
  ['a reason to be skipped', 'none', { always: true, skip: { reason: 'done', satisfies: true } }],
])('a task with %s: the need for an agent is %s', (_, expected, ...given) => {
  expect(need(...given)).toBe(expected);
});
