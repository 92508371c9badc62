import { expect, test } from 'vitest';
import type { Finding, Verification } from '../../../src/core/journal/events.js';
import { detailUnmet, hasFailed, outcomeOf } from '../../../src/core/schedule/verification.js';
import { attempt, checksFail, checksHold, runOf, type Story, task } from '../run-builder.js';

const verified = (verdicts: Finding['verdict'][], problem?: string): Verification => ({
  type: 'verified',
  at: 0,
  task: 'a',
  findings: verdicts.map((verdict, index) => ({ criterion: `Criterion ${index}`, verdict, evidence: 'Seen.' })),
  problem,
});

test.each<[title: string, verification: Verification, outcome: string]>([
  ['passes if every finding does', verified(['pass', 'pass']), 'pass'],
  ['needs a person if one finding does', verified(['pass', 'needs-person']), 'needs-person'],
  ['fails if one finding does, without asking a person', verified(['needs-person', 'fail']), 'fail'],
  ['is unreadable if it leaves out a rubric', verified(['pass']), 'unreadable'],
  ['is unreadable if it has a problem', verified(['pass', 'pass'], 'cut off'), 'unreadable'],
])('a verification %s', (_, verification, outcome) => {
  const rubrics = [{ id: 'style', text: 'Good style', threshold: 7, scale: 10 }];
  expect(outcomeOf(task('a', { verify: { criteria: ['Tidy'], rubrics, ai: [] } }), verification)).toBe(outcome);
});

test('feedback gives only the unmet criteria, with their evidence', () => {
  expect(detailUnmet(verified(['pass', 'fail']))).toBe('An independent model finds this unmet: Criterion 1\nSeen.');
});

test.each<[title: string, story: Story, failed: boolean]>([
  ['with a fault has failed', attempt('a', { fault: 'timed out' }), true],
  ['whose checks fail has failed', [attempt('a'), checksFail('a')], true],
  ['with an unmet criterion has failed', [attempt('a'), checksHold('a'), verified(['fail'])], true],
  ['whose checks hold has not failed', [attempt('a'), checksHold('a')], false],
  ['that is not checked yet has not failed', attempt('a'), false],
  ['that was excused has not failed', attempt('a', { excused: 'outage', fault: 'HTTP 503' }), false],
  ['that was interrupted has not failed', { type: 'attempt-started', task: 'a' }, false],
])('an attempt %s', (_, story, expected) => {
  expect(
    runOf([task('a')], story)
      .stateOf('a')
      .attempts.map(hasFailed),
  ).toEqual([expected]);
});
