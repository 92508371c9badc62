import { expect, test } from 'vitest';
import { describeOutcome } from '../../../src/features/autofix/describe-outcome.js';
import { type Circumstances, decideOutcome, type Fix, type Outcome } from '../../../src/features/autofix/outcome.js';

/** It has only what the first release reported. */
const FIX: Fix = {
  ...{ id: '1.1', pull: 1, workflow: { name: 'CI', file: 'ci.yml', run: 2 }, mostAttempts: 3 },
  ...{ checks: ['npm test'], unchecked: [] },
  ...{ branch: 'baton/autofix--topic--1', base: 'topic', isDefault: false, source: 'aaaaaaa', head: 'bbbbbbb' },
};
const FAILED = { status: 'failed', attempts: 0 } as const;
const merge = { head: 'ccccccc', base: 'ddddddd' };
const compared = { branch: 'main', commit: 'ddddddd' };
const onBase = { check: 'Test', cause: 'on-base', detail: '' } as const;
const noTool = { check: 'Test', cause: 'cannot-run', detail: 'the command bun was not found' } as const;

test.each<[string, Partial<Fix>, Partial<Circumstances>, Outcome, RegExp]>([
  ['a fix that passes', {}, {}, 'verified', /pushed a fix.*npm test/s],
  [
    'a fix beside what it could not check',
    { job: 'test 20', unchecked: ['test 22 needs another setup'], waivers: [onBase] },
    {},
    'verified',
    /set up as test 20 is.*Not checked:.*test 22 needs.*Test.*on the base branch too/s,
  ],
  [
    'a changed snapshot',
    { review: ['snap is a snapshot'] },
    {},
    'needs-review',
    /not pushed.*snap is a.*cherry-pick aaaaaaa/s,
  ],
  ['a fix of a merge that is for review', { merge, review: ['x'] }, {}, 'needs-review', /cherry-pick ccccccc/],
  ["a fix in the base's files", { merge, needsBase: true }, {}, 'needs-base', /not pushed.*git merge FETCH_HEAD/s],
  ['a fix with no check', { checks: [] }, {}, 'unverified', /nothing has checked this fix/],
  ['a newer commit', {}, { hasNewerCommit: true }, 'overtaken', /^(?!.*cherry).*newer commit.*is kept on/s],
  ['a newer commit and an offer', { review: ['x'] }, { hasNewerCommit: true }, 'overtaken', /^(?!.*cherry)/s],
  [
    'checks that pass at once',
    { head: FIX.source },
    { attempts: 0 },
    'not-reproduced',
    /^(?!.*flaky).*being run again/s,
  ],
  ['a failure of the base', { compared, waivers: [onBase] }, FAILED, 'on-base', /Test also fails on main.*No agent/s],
  [
    'a missing tool',
    { isMisconfigured: true, waivers: [noTool] },
    FAILED,
    'cannot-run',
    /bun was not found.*No agent/s,
  ],
  ['a failed recipe', { isMisconfigured: true }, FAILED, 'cannot-run', /had to stop.*The reason.*No agent/s],
  [
    'a failure of the base, beside one that was not tried',
    { compared, waivers: [onBase], unchecked: ['windows: Test'] },
    FAILED,
    'on-base',
    /Not checked:.*windows/s,
  ],
  [
    'an agent that crashes',
    { agentFailure: 'exited with 1' },
    { status: 'failed' },
    'no-fix',
    /the agent exited with 1/,
  ],
  [
    'an agent that blames the test',
    { isUnchanged: true, answer: 'The test is wrong, @someone' },
    { status: 'failed' },
    'unchanged',
    /^(?!.*@someone).*> The test is wrong/s,
  ],
  ['attempts that fail', { waivers: [onBase] }, { status: 'failed' }, 'no-fix', /found no fix/],
])('%s', (_, changes, given, outcome, words) => {
  const fix = { ...FIX, ...changes };
  const circumstances: Circumstances = { status: 'passed', attempts: 1, hasNewerCommit: false, ...given };
  expect(decideOutcome(fix, circumstances)).toBe(outcome);

  const { headline, paragraphs } = describeOutcome(outcome, {
    ...{ fix, attempts: circumstances.attempts, published: fix.head, startsCi: true },
    repo: { url: 'https://github.com/octocat/project' },
    report: { failures: [], tasks: [], reason: 'The reason' },
  });
  expect([headline, ...paragraphs].filter(Boolean).join('\n')).toMatch(words);
});
