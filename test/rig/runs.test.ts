import { expect, test } from 'vitest';
import { type GitHubOptions, hour } from './index.js';
import { clientOf, receiveWebhooks, repo, scripts, setUp, workflowOf } from './testing.js';

const pass = scripts('true');
const follower = workflowOf({ job: pass }, { on: { workflow_run: { workflows: ['CI'], types: ['completed'] } } });
const files = { '.github/workflows/next.yml': follower };

async function withApp(workflow: string, options?: Parameters<typeof setUp>[1]) {
  const { github } = await setUp(workflow, options);
  const app = github.installApp({ permissions: { contents: 'write' } });
  return { github, app, payloadsOf: await receiveWebhooks(app), rest: clientOf(github).rest };
}

test.each<[GitHubOptions, number[], number[]]>([
  [{ workflowRunAfterToken: false, webhooksAfterToken: true }, [1], [1, 2]],
  [{ workflowRunAfterToken: true, webhooksAfterToken: false }, [1, 2], [1]],
])('the token runs failed jobs again, with %j', async (settings, followed, delivered) => {
  const workflow = workflowOf({ good: pass, flaky: scripts('[ $GITHUB_RUN_ATTEMPT = 2 ]') }, { name: 'CI' });
  const { github, rest, payloadsOf } = await withApp(workflow, { files, ...settings });
  github.user().push({});
  await github.idle();
  const run = { ...repo, run_id: github.runs[0].id };
  const reader = clientOf(github, github.actionsToken('read-all')).rest;
  await expect(reader.actions.reRunWorkflowFailedJobs(run)).rejects.toThrow('not accessible');
  await rest.actions.reRunWorkflowFailedJobs(run);
  await github.idle();
  expect((await rest.actions.getWorkflowRun(run)).data).toMatchObject({ run_attempt: 2, conclusion: 'success' });
  expect((await github.runs[0].finished).jobs.map(({ attempt }) => attempt)).toEqual([1, 2]);
  expect(github.runs.slice(1).map(({ trigger }) => trigger.payload.workflow_run.run_attempt)).toEqual(followed);
  const ended = payloadsOf('workflow_run').filter((hook) => hook.action === 'completed' && hook.workflow.name === 'CI');
  expect(ended.map(({ workflow_run }) => workflow_run.run_attempt)).toEqual(delivered);
});

test('runs are listed by commit, status and time', async () => {
  const { github } = await setUp(workflowOf({ job: scripts('[ $GITHUB_RUN_NUMBER = 2 ]') }));
  const head_sha = github.user().push({});
  github.clock.advance(hour);
  github.user().push({});
  await github.idle();
  const numbers = async (filters: object) => {
    const { data } = await clientOf(github).rest.actions.listWorkflowRunsForRepo({ ...repo, ...filters });
    return data.workflow_runs.map(({ run_number }) => run_number);
  };
  expect(await numbers({ head_sha })).toEqual([1]);
  expect(await numbers({ status: 'completed' })).toEqual([2, 1]);
  expect(await numbers({ status: 'failure' })).toEqual([1]);
  expect(await numbers({ created: `>=${github.runs[1].createdAt}` })).toEqual([2]);
  expect(await numbers({ created: `>=${new Date(github.clock.now() + hour).toISOString()}` })).toEqual([]);
});

test.each([
  ['baton[bot]', ['push', 'pull_request'], 0],
  ['github-actions[bot]', [], 1],
])('a change to a branch by the API is a push by %s', async (login, events, unapproved) => {
  const on = { push: { branches: ['topic'] }, pull_request: { types: ['synchronize'] } };
  const { github, app, payloadsOf } = await withApp(workflowOf({ job: pass }, { on }));
  const { git } = clientOf(github, login === app.bot.login ? app.issueToken().token : github.actionsToken()).rest;
  const before = github.user().push({ a: '1' }, { branch: 'topic', message: '[skip ci]' });
  const after = github.user().push({ a: '2' }, { branch: 'spare', from: before });
  const pull = github.user().openPull({ head: 'topic' });
  const topic = { ...repo, ref: 'heads/topic' };
  const sender = { login };

  await git.updateRef({ ...topic, sha: after, force: false });
  await github.idle();
  expect(pull.headSha).toBe(after);
  expect(github.runs.map(({ event }) => event)).toEqual(events);
  expect(github.unapprovedRuns).toHaveLength(unapproved);
  expect(payloadsOf('push').find((push) => push.before === before)).toMatchObject({ after, sender });
  expect(payloadsOf('pull_request').find((hook) => hook.after)).toMatchObject({ action: 'synchronize', after, sender });
  await expect(git.updateRef({ ...topic, sha: before, force: false })).rejects.toThrow('not a fast forward');

  await git.deleteRef(topic);
  await github.idle();
  expect(payloadsOf('push').at(-1)).toMatchObject({ ref: 'refs/heads/topic', deleted: true, sender });
  expect(pull.state).toBe('closed');
  await expect(git.deleteRef({ ...repo, ref: 'heads/main' })).rejects.toMatchObject({ status: 422 });
});

test.each([
  ['bob', true, []],
  ['octocat', false, [{ number: 1 }]],
])('the run of a pull request from %s names its head wherever it is shown', async (owner, fork, pull_requests) => {
  const workflow = workflowOf({ job: pass }, { name: 'CI', on: 'pull_request' });
  const { github, rest, payloadsOf } = await withApp(workflow, { files });
  const head_sha = github.user('bob').push({ a: '' }, { branch: 'topic', fork });
  github.user('bob').openPull({ head: 'topic', fork });
  await github.idle();
  const [run, next] = github.runs;
  const expected = {
    head_sha,
    head_branch: 'topic',
    head_repository: { full_name: `${owner}/project`, fork },
    repository: { full_name: 'octocat/project' },
    pull_requests,
  };
  expect(run.trigger.sha).not.toBe(head_sha);
  expect((await rest.actions.listWorkflowRunsForRepo({ ...repo, head_sha })).data.workflow_runs).toMatchObject([
    expected,
  ]);
  expect(next.trigger.payload.workflow_run).toMatchObject(expected);
  const delivered = payloadsOf('workflow_run').map(({ workflow_run }) => workflow_run);
  expect(delivered.filter(({ id }) => id === run.id)).toMatchObject([expected, expected, expected]);
  expect((await rest.pulls.list({ ...repo, head: `${owner}:topic` })).data).toMatchObject([
    { head: { sha: head_sha } },
  ]);
  expect((await rest.pulls.list({ ...repo, head: 'carol:topic' })).data).toEqual([]);
});
