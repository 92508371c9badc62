import { expect, test } from 'vitest';
import { day, type GitHubOptions, hour, minute } from './index.js';
import { clientOf, repo, scripts, setUp, workflowOf } from './testing.js';

const workflow = workflowOf({ job: scripts('echo out; [ $GITHUB_RUN_ATTEMPT = 2 ]') }, { on: 'workflow_dispatch' });
const newPull = { ...repo, title: 'T', head: 'a/b', base: 'main' };
const dispatch = { ...repo, workflow_id: 'test.yml', ref: 'main', return_run_details: true };

async function withBranch(options?: GitHubOptions) {
  const { github, sha: base } = await setUp(workflow, options);
  const sha = github.user().push({ 'dir/a': 'text\n' }, { branch: 'a/b' });
  const client = clientOf(github);
  return { github, base, sha, client, rest: client.rest };
}

test('a pull request goes from draft to merged', async () => {
  const { github, sha, client, rest } = await withBranch({ actionsMayCreatePulls: false, draftPulls: false });
  await expect(rest.pulls.create(newPull)).rejects.toThrow('not permitted');
  github.settings.actionsMayCreatePulls = true;
  await expect(rest.pulls.create({ ...newPull, draft: true })).rejects.toThrow('not supported');
  github.settings.draftPulls = true;
  const { data } = await rest.pulls.create({ ...newPull, draft: true });
  await expect(rest.pulls.create(newPull)).rejects.toThrow('already exists');
  await expect(rest.pulls.create({ ...newPull, head: 'main' })).rejects.toThrow('No commits');
  await rest.pulls.update({ ...repo, pull_number: 1, body: 'New' });
  const ready =
    'mutation($id: ID!) { markPullRequestReadyForReview(input: {pullRequestId: $id}) { clientMutationId } }';
  await client.graphql(ready, { id: data.node_id });
  expect((await rest.pulls.list({ ...repo, head: 'octocat:a/b' })).data).toMatchObject([{ draft: false, body: 'New' }]);
  expect((await rest.pulls.listFiles({ ...repo, pull_number: 1 })).data).toMatchObject([{ filename: 'dir/a' }]);
  for (const commit_sha of [sha, github.user().merge(github.pulls[0], 'squash')]) {
    expect((await rest.repos.listPullRequestsAssociatedWithCommit({ ...repo, commit_sha })).data).toHaveLength(1);
  }
  expect((await rest.pulls.get({ ...repo, pull_number: 1 })).data.merged).toBe(true);
});

test('comments are paged, limited in size and guarded by permissions', async () => {
  const { github, client, rest } = await withBranch();
  const pull = github.user().openPull({ head: 'a/b' });
  const issue = { ...repo, issue_number: 1 };
  for (const body of 'abc') github.user('bob', 'triage').comment(pull, body);
  const { data } = await rest.issues.createComment({ ...issue, body: 'é'.repeat(40_000) });
  const comment = { ...repo, comment_id: data.id };
  expect(await client.paginate(rest.issues.listComments, { ...issue, per_page: 3 })).toHaveLength(4);
  expect(github.api.calls('issues/list-comments')).toHaveLength(2);
  github.settings.sizeLimitsIn = 'bytes';
  await expect(rest.issues.updateComment({ ...comment, body: data.body })).rejects.toThrow('too long');
  const react = async () => (await rest.reactions.createForIssueComment({ ...comment, content: 'eyes' })).status;
  expect([await react(), await react()]).toEqual([201, 200]);
  const reader = clientOf(github, github.actionsToken('read-all')).rest;
  await expect(reader.issues.deleteComment(comment)).rejects.toThrow('not accessible');
  await rest.issues.deleteComment(comment);
  expect((await rest.repos.getCollaboratorPermissionLevel({ ...repo, username: 'bob' })).data.permission).toBe('read');
  expect((await rest.users.getByUsername({ username: data.user.login })).data.type).toBe('Bot');
});

test('git data, contents and statuses work on the real repository', async () => {
  const { github, base, sha, rest } = await withBranch();
  const { git, repos } = rest;
  const blob = (await git.createBlob({ ...repo, content: 'new' })).data.sha;
  const entries = [{ path: 'dir/b', mode: '100644', sha: blob } as const];
  const base_tree = (await git.getCommit({ ...repo, commit_sha: sha })).data.tree.sha;
  const tree = (await git.createTree({ ...repo, base_tree, tree: entries })).data.sha;
  const commit = (await git.createCommit({ ...repo, tree, message: 'M', parents: [sha] })).data.sha;
  await git.createRef({ ...repo, ref: 'refs/baton/x', sha });
  await expect(git.createRef({ ...repo, ref: 'refs/baton/x', sha })).rejects.toThrow('already exists');
  await git.updateRef({ ...repo, ref: 'baton/x', sha: commit });
  await expect(git.updateRef({ ...repo, ref: 'baton/x', sha })).rejects.toThrow('not a fast forward');
  expect((await git.listMatchingRefs({ ...repo, ref: 'baton/' })).data).toMatchObject([{ object: { sha: commit } }]);
  await git.deleteRef({ ...repo, ref: 'baton/x' });
  await expect(git.getRef({ ...repo, ref: 'baton/x' })).rejects.toThrow('Not Found');

  expect((await git.getTree({ ...repo, tree_sha: `${commit}:dir`, recursive: '1' })).data.tree).toHaveLength(2);
  expect((await git.getBlob({ ...repo, file_sha: blob })).data.size).toBe(3);
  expect((await repos.getContent({ ...repo, path: '', ref: commit })).data).toHaveLength(2);
  expect((await repos.getContent({ ...repo, path: 'dir/b', ref: commit })).data).toMatchObject({ content: 'bmV3\n' });
  expect((await repos.getCommit({ ...repo, ref: base })).data.files).toHaveLength(1);
  const comparison = await repos.compareCommitsWithBasehead({ ...repo, basehead: 'main...a/b' });
  expect(comparison.data).toMatchObject({ status: 'ahead', files: [{ filename: 'dir/a', additions: 1 }] });

  for (const state of ['pending', 'success'] as const) await repos.createCommitStatus({ ...repo, sha, state });
  expect((await repos.getCombinedStatusForRef({ ...repo, ref: 'a/b' })).data.state).toBe('success');
  expect((await repos.listCommitStatusesForRef({ ...repo, ref: sha })).data).toHaveLength(github.statuses.length);
});

test('a run shows its jobs, logs and artifacts, and runs again', async () => {
  const { github, rest } = await withBranch();
  const { actions } = rest;
  const run = { ...repo, run_id: (await actions.createWorkflowDispatch(dispatch)).data.workflow_run_id };
  await github.idle();
  const [job] = (await actions.listJobsForWorkflowRun(run)).data.jobs;
  expect(job.steps[1]).toMatchObject({ number: 2, name: expect.stringMatching(/^Run echo/), conclusion: 'failure' });
  expect((await actions.downloadJobLogsForWorkflowRun({ ...repo, job_id: job.id })).data).toMatch(
    /Z out\n.*##\[error]/,
  );
  await expect(actions.cancelWorkflowRun(run)).rejects.toMatchObject({ status: 409 });
  await actions.reRunWorkflowFailedJobs(run);
  await github.idle();
  const listed = await actions.listWorkflowRuns({ ...repo, workflow_id: 'test.yml', status: 'success' });
  expect(listed.data.workflow_runs).toMatchObject([{ run_attempt: 2 }]);

  const { id } = github.artifacts.upload(run.run_id, 'journal', { a: '' });
  github.clock.advance(90 * day);
  github.artifacts.upload(run.run_id, 'newer', { a: '' });
  const expiries = async () => (await actions.listArtifactsForRepo(repo)).data.artifacts.map(({ expired }) => expired);
  expect(await expiries()).toEqual([false, true]);
  github.settings.artifactOrder = 'oldest-first';
  expect(await expiries()).toEqual([true, false]);
  const download = actions.downloadArtifact({ ...repo, artifact_id: id, archive_format: 'zip' });
  await expect(download).rejects.toMatchObject({ status: 410 });
});

test('a dispatch can answer without details, refuse them, or fail after it took effect', async () => {
  const { github, rest } = await withBranch({ dispatchDetails: 'rejected' });
  await expect(rest.actions.createWorkflowDispatch(dispatch)).rejects.toMatchObject({ status: 422 });
  github.settings.dispatchDetails = 'ignored';
  github.api.fail('actions/create-workflow-dispatch', { when: 'after', times: 1, status: 502 });
  await expect(rest.actions.createWorkflowDispatch(dispatch)).rejects.toMatchObject({ status: 502 });
  expect([(await rest.actions.createWorkflowDispatch(dispatch)).status, github.runs.length]).toEqual([204, 2]);
});

test('requests can be held, and are limited in rate', async () => {
  const { github, rest } = await withBranch({ rateLimits: { actionsPerHour: 2, pointsPerMinute: 1 } });
  const hold = github.api.hold('repos/get');
  const held = rest.repos.get(repo);
  expect((await hold.reached).status).toBeUndefined();
  hold.release();
  await held;
  await expect(rest.repos.get(repo)).rejects.toThrow('secondary rate limit');
  github.clock.advance(minute);
  await expect(rest.repos.get(repo)).rejects.toThrow('API rate limit exceeded');
  github.clock.advance(hour);
  expect((await rest.repos.get(repo)).headers['x-ratelimit-remaining']).toBe('1');
});

test('a request that departs from the description fails the test, though the client swallows the error', async () => {
  const { github, sha, rest } = await withBranch();
  await rest.repos.createCommitStatus({ ...repo, sha, state: 'fine' as never, contxt: '' }).catch(() => {});
  await expect(github.idle()).rejects.toThrow(/body\/contxt is no property; body\/state must be equal/);
});
