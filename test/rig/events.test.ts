import { expect, test } from 'vitest';
import { clientOf, jobOf, printed, repo, scripts, setUp, workflowOf, workflowPath } from './testing.js';

const pass = scripts('true');

test('pushes start runs by their filters, with the range in the payload', async () => {
  const on = { push: { paths: ['src/**'] } };
  const { github, sha } = await setUp(workflowOf({ job: pass }, { on, 'run-name': 'By ${{ github.actor }}' }));
  const alice = github.user('alice');
  const first = alice.push([{ 'src/a': '1' }, { other: '' }], { branch: 'topic' });
  alice.push({ 'src/a': '2' }, { branch: 'topic', force: true });
  alice.push({ other: '2' });
  alice.push({ 'src/a': '3' }, { message: 'Quietly [skip ci]' });
  await github.idle();
  expect(github.runs.map(({ title, trigger }) => ({ title, ...trigger.payload }))).toMatchObject([
    { title: 'By alice', created: true, after: first, commits: [{}, {}] },
    { before: first, forced: true },
  ]);
  expect(github.runs[0]?.trigger.payload.head_commit).not.toHaveProperty('added');
  expect(() => github.user('bob', 'read').push({}, { from: sha })).toThrow('no write permission');
});

test('a pull request runs on its merge, and from a fork without secrets or a token that writes', async () => {
  const steps = [
    { uses: 'actions/checkout@v6', with: { 'sparse-checkout': 'none' } },
    { run: 'echo $GITHUB_REF $GITHUB_HEAD_REF $(ls) ${{ secrets.KEY }}' },
    { run: 'git push --quiet origin HEAD:refs/baton/x' },
  ];
  const workflow = workflowOf({ job: { steps } }, { on: 'pull_request', permissions: { contents: 'write' } });
  const { github } = await setUp(workflow, { secrets: { KEY: 'hunter2' } });
  const [alice, bob] = [github.user('alice'), github.user('bob', 'none')];
  alice.push({ a: '', 'left/out': '' }, { branch: 'one' });
  bob.push({ b: '' }, { branch: 'two', fork: true });
  alice.push({ base: '' });
  alice.openPull({ head: 'one' });
  bob.openPull({ head: 'two', fork: true });
  const runs = await Promise.all(github.runs.map(({ finished }) => finished));
  expect(runs.map((run) => [printed(jobOf(run, 'job'))[0], run.conclusion])).toEqual([
    ['refs/pull/1/merge one a base ***', 'success'],
    ['refs/pull/2/merge two b base', 'failure'],
  ]);
});

test("a push over git starts a run only with an app's token, and may not change workflows", async () => {
  const commit = 'git add . && git -c user.name=A -c user.email=a@example.com commit --quiet --allow-empty -m Work';
  const push = (prepare: string, token: string) => [
    { uses: 'actions/checkout@v6', with: { token: `\${{ ${token} }}` } },
    { run: `${prepare}; ${commit}; git push --quiet origin HEAD:refs/heads/$GITHUB_JOB` },
  ];
  const credentials = { 'app-id': '${{ vars.APP }}', 'private-key': '${{ secrets.KEY }}' };
  const mint = { id: 'app', uses: 'actions/create-github-app-token@v3', with: credentials };
  const jobs = {
    token: { steps: push('true', 'github.token') },
    app: { steps: [mint, ...push('true', 'steps.app.outputs.token')] },
    editor: { steps: push(`echo >> ${workflowPath}`, 'github.token') },
  };
  const files = { '.github/workflows/ci.yml': workflowOf({ job: pass }) };
  const { github } = await setUp(workflowOf(jobs, { on: 'workflow_dispatch', permissions: 'write-all' }), { files });
  const app = github.installApp({ permissions: { contents: 'write' } });
  Object.assign(github.settings, { vars: { APP: String(app.id) }, secrets: { KEY: app.privateKey } });
  const run = await github.user().dispatch(workflowPath).finished;
  await github.idle();
  expect(jobOf(run, 'editor').log).toContain('without `workflows` permission');
  expect(await github.repository.head('token')).toBeDefined();
  expect(github.runs.slice(1).map(({ trigger }) => [trigger.ref, trigger.actor.login])).toEqual([
    ['refs/heads/app', 'baton[bot]'],
  ]);
});

test.each([
  [false, ['workflow_dispatch']],
  [true, ['workflow_dispatch', 'workflow_run']],
])("with workflowRunAfterToken: %s, the token's dispatch leads to %j", async (workflowRunAfterToken, events) => {
  const on = { workflow_run: { workflows: ['First'], types: ['completed'] } };
  const files = { '.github/workflows/next.yml': workflowOf({ job: pass }, { on }) };
  const workflow = workflowOf({ job: pass }, { name: 'First', on: 'workflow_dispatch' });
  const { github } = await setUp(workflow, { files, workflowRunAfterToken });
  await clientOf(github).rest.actions.createWorkflowDispatch({ ...repo, workflow_id: 'test.yml', ref: 'main' });
  await github.idle();
  expect(github.runs.map(({ event }) => event)).toEqual(events);
});

test("people's comments and schedules start runs, and the token's pull request waits for approval", async () => {
  const on = { issue_comment: null, pull_request: null, schedule: [{ cron: '0 0 * * *' }] };
  const { github } = await setUp(workflowOf({ job: pass }, { on }));
  const { rest } = clientOf(github);
  github.user().push({ a: '' }, { branch: 'topic' });
  await rest.pulls.create({ ...repo, title: 'T', head: 'topic', base: 'main' });
  await rest.issues.createComment({ ...repo, issue_number: 1, body: 'From the token' });
  const next = github.nextRun();
  github.user('bob', 'read').comment({ number: 1 }, 'From a person');
  expect((await next).trigger.payload.comment.body).toBe('From a person');
  github.schedule();
  github.unapprovedRuns[0]?.approve();
  await github.idle();
  expect(github.runs.map(({ event }) => event)).toEqual(['issue_comment', 'schedule', 'pull_request']);
});
