import { describe, expect, test } from 'vitest';
import { specsHooks } from '../../src/features/specs/github-hooks.js';
import type { DispatchRequest } from '../../src/github/dispatch-request.js';
import { replyToThreads } from '../../src/github/publish/reply-to-threads.js';
import { readReview } from '../../src/github/read-review.js';
import { restReader } from '../../src/github/repo-reader-rest.js';
import type { RunRecord } from '../../src/github/run-ref.js';
import { restRunRefs } from '../../src/github/run-ref-rest.js';
import { handleBranchCommit } from '../../src/github/triggers/handle-branch-commit.js';
import { handleReview } from '../../src/github/triggers/handle-review.js';
import { findWithdrawals } from '../../src/github/triggers/withdrawn-work.js';
import { spec } from '../support/specs.js';
import { emptyProject, policyOf, recordOf } from './fixtures.js';

const BRANCH = 'baton/docs-specs';
const SPEC = 'docs/specs/a.md';
const inline = { path: 'a.txt', line: 1, body: 'Round down' };

/** The open pull request of a run of two specs, of which one is a draft. */
async function ownPull(changes: Partial<RunRecord> = {}) {
  const { github, owner, repo } = await emptyProject();
  const first = owner.push({ 'docs/specs/draft.md': spec('**Status:** Draft') });
  const source = owner.push({ [SPEC]: spec('**Status:** Ready') });
  owner.push({ 'a.txt': 'one\n' }, { branch: BRANCH });
  const pull = github.user('opener').openPull({ head: BRANCH });
  const sent: DispatchRequest[] = [];
  const send = async (_: string, request: DispatchRequest) => void sent.push(request);
  const context = {
    repo,
    runRefs: restRunRefs(repo),
    policy: policyOf(),
    workflow: 'baton.yml',
    handlesAllWorkflows: false,
    send,
  };
  await context.runRefs.write(BRANCH, recordOf({ playbook: 'docs/specs', commit: source, ...changes }));
  return { github, owner, repo, first, source, pull, sent, context };
}

describe('a review', () => {
  test.each([
    ["a writer's request for changes", 'write', { body: 'No' }, 1],
    ['one with inline comments only', 'write', { comments: [inline] }, 1],
    ["a reader's request for changes", 'read', { body: 'No' }, 0],
    ['an approval', 'write', { state: 'APPROVED', body: 'Yes' }, 0],
    ['a comment that says "/baton revise"', 'write', { state: 'COMMENTED', body: '/baton revise No' }, 1],
    ["a reader's comment that says so", 'read', { state: 'COMMENTED', body: '/baton revise No' }, 0],
    ['a dismissed one that says so', 'write', { state: 'DISMISSED', body: '/baton revise No' }, 0],
    ['a comment', 'write', { state: 'COMMENTED', body: 'Hm' }, 0],
  ] as const)('%s', async (_, role, review, starts) => {
    const { github, pull, sent, context } = await ownPull();
    await handleReview(context, { pull: 1, id: github.user('bob', role).review(pull, review).id });
    expect(sent).toHaveLength(starts);
  });

  test.each([
    ['has no text', '', 'does not say what to change'],
    ['gives another command', '/baton approve', 'as a plain comment'],
    ['is too long', 'x'.repeat(30_001), 'has 30001 characters'],
  ])('that %s is answered', async (_, body, answer) => {
    const { github, owner, pull, context } = await ownPull();
    await handleReview(context, { pull: 1, id: owner.review(pull, { body }).id });
    expect(github.comments).toMatchObject([{ body: expect.stringContaining(answer) }]);
  });

  test("is read with its own comments, and not with a reader's reply", async () => {
    const { github, owner, repo, pull } = await ownPull();
    const { id } = owner.review(pull, {
      body: '/baton revise No',
      comments: [inline, { path: 'a.txt', body: 'Rename' }],
    });
    const reply = { inReplyTo: github.reviewComments[0], body: 'Round up' };
    github.user('reader', 'read').review(pull, { state: 'COMMENTED', comments: [reply] });
    expect(await readReview(repo, { pull: 1, id })).toMatchObject({
      feedback: 'No',
      by: 'octocat',
      threads: [
        { file: 'a.txt', line: 1, text: 'Round down' },
        { line: undefined, text: 'Rename' },
      ],
    });
  });
});

test.each([
  ['passed', 1],
  ['failed', 0],
])('a thread whose task has %s gets %i replies, however often the run is reported', async (status, count) => {
  const { github, owner, repo, pull } = await ownPull();
  owner.review(pull, { comments: [inline] });
  const threads = [{ id: github.reviewComments[0].id, task: 'a' }];
  const report = { threads, tasks: [{ id: 'a', status }], git: { branch: BRANCH } };
  await replyToThreads(repo, report, pull.headSha);
  await replyToThreads(repo, report, pull.headSha);
  expect(github.reviewComments.filter(({ body }) => body.includes(pull.headSha))).toHaveLength(count);
});

describe("a commit on the run's branch", () => {
  test.each([
    ['starts the run', {}, 1],
    ["does not start another workflow's run", { workflow: 'other.yml' }, 0],
    ['does not start a fix again', { isOneShot: true }, 0],
  ])('%s', async (_, record, starts) => {
    const { pull, sent, context } = await ownPull(record);
    await handleBranchCommit(context, BRANCH, pull.headSha);
    expect(sent).toHaveLength(starts);
  });

  test("starts nothing if it is Baton's own", async () => {
    const { repo, pull, context } = await ownPull();
    const { git } = repo.api.rest;
    const tree = (await git.getCommit({ ...repo.at, commit_sha: pull.headSha })).data.tree.sha;
    const author = { name: 'Baton', email: 'baton@localhost' };
    const { sha } = (await git.createCommit({ ...repo.at, tree, message: 'a', author, committer: author })).data;
    expect(await handleBranchCommit(context, BRANCH, sha)).toBe("The commit is Baton's own.");
  });
});

describe('a push', () => {
  const requestsFor = async ({ repo, source, context }, commit: string) => {
    const comparison = { reader: restReader(repo), commit, bases: [source] };
    const push = { comparison, branch: 'main', project: '.', started: [] };
    return (await findWithdrawals(context, push, context.policy, [specsHooks])).map(({ request }) => request);
  };

  test.each([
    ['deletes a ready spec', { [SPEC]: null }, 1],
    ['sets a ready spec to draft', { [SPEC]: spec('**Status:** Draft') }, 1],
    ['deletes the folder', { [SPEC]: null, 'docs/specs/draft.md': null }, 1],
    ['deletes a draft', { 'docs/specs/draft.md': null }, 0],
  ])('that %s', async (_, change, count) => {
    const own = await ownPull();
    expect(await requestsFor(own, own.owner.push(change))).toMatchObject(Array(count).fill({ commit: own.source }));
  });

  test('withdraws nothing from a closed pull request', async () => {
    const own = await ownPull();
    own.owner.close(own.pull);
    expect(await requestsFor(own, own.owner.push({ [SPEC]: null }))).toEqual([]);
  });

  test("that sets the branch back starts the run on the branch's tip", async () => {
    const own = await ownPull();
    expect(await requestsFor(own, own.first)).toMatchObject([{ branch: 'main', commit: undefined }]);
  });
});
