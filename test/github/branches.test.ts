import { expect, test } from 'vitest';
import { specsHooks } from '../../src/features/specs/github-hooks.js';
import { restRunRefs } from '../../src/github/run-ref-rest.js';
import { isTriggerBranch, mergesFinishedWork } from '../../src/github/triggers/branches.js';
import { emptyProject, policyOf, recordOf } from './fixtures.js';

test.each([
  ['topic/a', '', true],
  ['baton/default', '', false],
  ['gh-readonly-queue/main/pr-1', '', false],
  ['topic', 'triggers: { branches: [main] }', false],
])('a push to %s, under the policy %j, may start a run: %s', (branch, policy, expected) => {
  expect(isTriggerBranch(branch, policyOf(policy).triggers)).toBe(expected);
});

test.each([
  ["a playbook's work", 'baton/default', 'default', true],
  ['the work of a playbook named briefs-weekly', 'baton/briefs-weekly', 'briefs-weekly', true],
  ['the work of specs in a folder named briefs-old', 'baton/docs-briefs-old', 'docs/briefs-old', true],
  ['a run whose ref is gone', 'baton/default', undefined, true],
  ["the specs of a feature's brief", 'baton/docs-features-x-brief-md', 'docs/features/x/brief.md', false],
  ['the specs of a file in briefs/', 'baton/docs-briefs-x-md', 'docs/briefs/x.md', false],
  ["a person's branch", 'topic', undefined, false],
])('whether merging %s is the end of it', async (_, head, playbook, expected) => {
  const { owner, repo } = await emptyProject();
  const runRefs = restRunRefs(repo);
  if (playbook) await runRefs.write(head, recordOf({ playbook }));
  owner.push({ work: '' }, { branch: head });
  const merge = owner.merge(owner.openPull({ head }));
  expect(await mergesFinishedWork(repo, runRefs, merge, [specsHooks])).toBe(expected);
});
