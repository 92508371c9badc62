import { execa } from 'execa';
import { expect, test } from 'vitest';
import type { GitHubOptions, HostedRepository } from './index.js';
import { gitEnvironment } from './repository.js';
import {
  block,
  clientOf,
  folderWith,
  isRunning,
  jobOf,
  jwtOf,
  printed,
  receiveWebhooks,
  repo,
  scripts,
  setUp,
  workflowOf,
  workflowPath,
} from './testing.js';

const scenarios = { owner: 'octocat', repo: 'scenarios' };
const onDispatch = (job: object, rest = {}) => workflowOf({ job }, { on: 'workflow_dispatch', ...rest });
const trivial = onDispatch(scripts('true'));
const mint = (inputs: object) => ({
  id: 'app',
  uses: 'actions/create-github-app-token@v3',
  with: { 'app-id': '${{ vars.APP }}', 'private-key': '${{ secrets.KEY }}', ...inputs },
});
const minted = '${{ steps.app.outputs.token }}';

/** A step that calls the API with the token that the job has minted, and prints what `show` makes of the answer. */
function request(method: string, path: string, body?: object, show = 'response.status') {
  const script = `
    const headers = { authorization: "Bearer " + process.env.TOKEN };
    const url = process.env.GITHUB_API_URL + "${path}";
    const response = await fetch(url, { method: "${method}", headers, body: process.env.BODY || undefined });
    console.log(String(${show}));`;
  return {
    env: { TOKEN: minted, BODY: body ? JSON.stringify(body) : '' },
    run: `node --input-type=module -e '${script}'`,
  };
}

async function withHoldout({
  project = trivial,
  judge = trivial,
  ...options
}: GitHubOptions & { project?: string; judge?: string } = {}) {
  const { github, sha } = await setUp(project, options);
  const app = github.installApp({
    permissions: { actions: 'write', checks: 'write', contents: 'write', pull_requests: 'write', statuses: 'write' },
  });
  const credentials = { vars: { APP: String(app.id) }, secrets: { KEY: app.privateKey } };
  Object.assign(github.settings, credentials);
  const holdout = github.addRepository('octocat/scenarios', { private: true, ...credentials });
  const holdoutSha = await holdout.repository.push(folderWith({ [workflowPath]: judge, scenario: 'hidden\n' }));
  return { github, holdout, app, sha, holdoutSha };
}

/** The statuses of a read and a write by REST, and then by git. */
async function accessOf(token: string, { apiUrl, repository }: HostedRepository): Promise<number[]> {
  const headers = { authorization: `Bearer ${token}` };
  const api = `${apiUrl}/repos/${repository.fullName}`;
  const responses = await Promise.all([
    fetch(`${api}/git/ref/heads/main`, { headers }),
    fetch(`${api}/git/blobs`, { headers, method: 'POST', body: '{"content":""}' }),
    ...['upload', 'receive'].map((pack) => fetch(`${repository.url}/info/refs?service=git-${pack}-pack`, { headers })),
  ]);
  return responses.map(({ status }) => status);
}
const full = [200, 201, 200, 200];
const readOnly = [200, 403, 200, 403];
const hidden = [404, 404, 404, 404];

test('a workflow has a private repository judge a commit, and report back', async () => {
  const dispatch = { ref: 'main', inputs: { sha: '${{ github.sha }}' } };
  const path = '/repos/octocat/scenarios/actions/workflows/test.yml/dispatches';
  const project = onDispatch({ steps: [mint({ repositories: 'scenarios' }), request('POST', path, dispatch)] });
  const commit = 'git -c user.name=A -c user.email=a@example.com commit --quiet -m Verdict';
  const steps = [
    { uses: 'actions/checkout@v6' },
    mint({ repositories: 'project' }),
    {
      uses: 'actions/checkout@v6',
      with: { repository: 'octocat/project', ref: '${{ inputs.sha }}', token: minted, path: 'project' },
    },
    { run: `cat scenario project/work > verdict; git add verdict; ${commit}; git push --quiet` },
    request('POST', '/repos/octocat/project/statuses/${{ inputs.sha }}', { state: 'success', context: 'holdout' }),
    request('POST', '/repos/octocat/project/issues/1/comments', { body: 'From ${{ github.repository }}' }),
  ];
  const on = { workflow_dispatch: { inputs: { sha: { type: 'string' } } } };
  const judge = onDispatch({ steps }, { on, permissions: { contents: 'write' } });
  const { github, holdout } = await withHoldout({ project, judge, private: true });
  const sha = github.user().push({ work: 'done\n' }, { branch: 'topic' });
  github.user().openPull({ head: 'topic' });
  github.user().dispatch(workflowPath, { ref: 'topic' });
  await github.idle();
  expect([github.runs, holdout.runs]).toMatchObject([[{ id: 1001 }], [{ id: 1002, number: 1, conclusion: 'success' }]]);
  expect(await holdout.repository.git('show', 'main:verdict')).toBe('hidden\ndone');
  expect(github.statuses).toMatchObject([{ sha, context: 'holdout' }]);
  expect(github.comments).toMatchObject([{ body: 'From octocat/scenarios' }]);
  expect([holdout.statuses, holdout.comments, holdout.pulls]).toEqual([[], [], []]);
});

test('a GITHUB_TOKEN finds no other private repository, and only reads a public one', async () => {
  const { github, holdout } = await withHoldout();
  expect(await accessOf(holdout.actionsToken(), holdout)).toEqual(full);
  expect(await accessOf(github.actionsToken(), holdout)).toEqual(hidden);
  expect(await accessOf(holdout.actionsToken(), github)).toEqual(readOnly);
  const anonymous = await execa('git', ['ls-remote', holdout.repository.url], {
    env: { ...gitEnvironment, GIT_TERMINAL_PROMPT: '0' },
    extendEnv: false,
    reject: false,
  });
  expect(anonymous.stderr).toContain('could not read Username');
});

test("a user's token follows the user's role in each repository", async () => {
  const { github, holdout } = await withHoldout();
  const { token } = github.user('alice');
  expect(await accessOf(token, holdout)).toEqual(hidden);
  holdout.user('alice', 'read');
  expect(await accessOf(token, holdout)).toEqual(readOnly);
  expect(await accessOf(token, github)).toEqual(full);
  expect(await accessOf(github.user().token, holdout)).toEqual(full);
  expect(() => holdout.user('alice').push({})).toThrow('no write permission');
});

test('an installation token is for every repository, or those that it names', async () => {
  const { github, holdout, app } = await withHoldout({ private: true });
  const { apps } = clientOf(github, jwtOf(app)).rest;
  const installation_id = (await apps.getRepoInstallation(scenarios)).data.id;
  const reachOf = async (scope: object) => {
    const { token } = (await apps.createInstallationAccessToken({ installation_id, ...scope })).data;
    const { repositories } = (await clientOf(github, token).rest.apps.listReposAccessibleToInstallation()).data;
    return [repositories.map(({ name }) => name), await accessOf(token, github), await accessOf(token, holdout)];
  };
  expect(await reachOf({})).toEqual([['project', 'scenarios'], full, full]);
  expect(await reachOf({ repositories: ['project'] })).toEqual([['project'], full, hidden]);
  const narrow = { repository_ids: [holdout.repository.id], permissions: { contents: 'read' } };
  expect(await reachOf(narrow)).toEqual([['scenarios'], hidden, readOnly]);
  await expect(reachOf({ repositories: ['missing'] })).rejects.toMatchObject({ status: 422 });
});

test('create-github-app-token takes an owner and repositories', async () => {
  const list = request(
    'GET',
    '/installation/repositories',
    undefined,
    '(await response.json()).repositories.map((r) => r.name)',
  );
  const inputs = {
    neither: {},
    owner: { owner: 'octocat' },
    other: { repositories: 'scenarios' },
    both: { owner: 'octocat', repositories: 'project,\noctocat/scenarios\n' },
    stranger: { owner: 'hubot' },
    missing: { repositories: 'missing' },
  };
  const jobs = Object.fromEntries(Object.entries(inputs).map(([id, given]) => [id, { steps: [mint(given), list] }]));
  const { github } = await withHoldout({ project: workflowOf(jobs) });
  const run = await github.runWorkflow(workflowPath);
  expect(Object.fromEntries(run.jobs.map((job) => [job.id, printed(job)[0] ?? job.annotations[0].message]))).toEqual({
    neither: 'project',
    owner: 'project,scenarios',
    other: 'scenarios',
    both: 'project,scenarios',
    stranger: expect.stringContaining('Not Found'),
    missing: expect.stringContaining('Not Found'),
  });
});

test("a checkout of another repository needs a token for it, and starts at that repository's default branch", async () => {
  const read = (inputs: object) => [
    { uses: 'actions/checkout@v6', with: { repository: 'octocat/scenarios', ...inputs } },
    { run: 'cat scenario' },
  ];
  const project = workflowOf({
    own: { steps: read({}) },
    main: { steps: [mint({ owner: 'octocat' }), ...read({ token: minted })] },
    branch: { steps: [mint({ owner: 'octocat' }), ...read({ token: minted, ref: 'next' })] },
  });
  const { github, holdout } = await withHoldout({ project });
  holdout.user().push({ scenario: 'newer\n' }, { branch: 'next' });
  const run = await github.runWorkflow(workflowPath);
  expect(jobOf(run, 'own')).toMatchObject({ conclusion: 'failure', log: expect.stringContaining('not found') });
  expect([printed(jobOf(run, 'main')), printed(jobOf(run, 'branch'))]).toEqual([['hidden'], ['newer']]);
});

test('runs and artifacts are found only in their own repository', async () => {
  const script = `await client.uploadArtifact('report', ['report'], '.')`;
  const judge = onDispatch({
    steps: [{ run: 'echo failed > report' }, { uses: 'rig/fixtures/artifacts@v1', with: { script } }],
  });
  const { github, holdout } = await withHoldout({ judge });
  const [near, far] = [github, holdout].map((each) => each.user().dispatch(workflowPath));
  await github.idle();
  const own = github.artifacts.upload(near.id, 'report', { report: '' });
  const [report] = holdout.artifacts.list(far.id);
  expect(report.id).not.toBe(own.id);
  expect(github.artifacts.list(far.id)).toEqual([]);

  const { actions } = clientOf(github).rest;
  const artifact = { artifact_id: report.id, archive_format: 'zip' };
  expect((await actions.listArtifactsForRepo(repo)).data.artifacts).toMatchObject([{ id: own.id }]);
  for (const place of [repo, scenarios]) {
    await expect(actions.getWorkflowRun({ ...place, run_id: far.id })).rejects.toMatchObject({ status: 404 });
    await expect(actions.downloadArtifact({ ...place, ...artifact })).rejects.toMatchObject({ status: 404 });
  }
  expect((await clientOf(holdout).rest.actions.downloadArtifact({ ...scenarios, ...artifact })).status).toBe(200);
});

test('webhooks, check runs and GraphQL keep to the right repository', async () => {
  const { github, holdout, app, holdoutSha } = await withHoldout();
  const payloadsOf = await receiveWebhooks(app);
  const { checks } = clientOf(github, app.issueToken().token).rest;
  const check_run_id = (await checks.create({ ...scenarios, name: 'judge', head_sha: holdoutSha })).data.id;
  await expect(checks.get({ ...repo, check_run_id })).rejects.toMatchObject({ status: 404 });
  holdout.user().push({ a: '' }, { branch: 'topic' });
  const pull = holdout.user().openPull({ head: 'topic', draft: true });
  holdout.user().dispatch(workflowPath);
  await github.idle();
  github.user().push({});
  await github.idle();
  const places = (event: string) => [...new Set(payloadsOf(event).map(({ repository }) => repository.full_name))];
  expect(places('push')).toEqual(['octocat/scenarios', 'octocat/project']);
  for (const event of ['check_run', 'pull_request', 'workflow_run'])
    expect(places(event)).toEqual(['octocat/scenarios']);

  const ready =
    'mutation($id: ID!) { markPullRequestReadyForReview(input: {pullRequestId: $id}) { clientMutationId } }';
  const id = payloadsOf('pull_request')[0].pull_request.node_id;
  await expect(clientOf(github).graphql(ready, { id })).rejects.toThrow('Could not resolve');
  await clientOf(holdout).graphql(ready, { id });
  expect(pull.draft).toBe(false);
});

test("a repository has its own secrets, vars and rate limit, and starts with the first one's other settings", async () => {
  const options = {
    secrets: { A: 'first' },
    vars: { A: 'first' },
    env: { SHARED: 'yes' },
    rateLimits: { actionsPerHour: 1 },
  };
  const { github } = await setUp(trivial, options);
  const other = github.addRepository('octocat/other');
  other.settings.secrets = { B: 'second' };
  const workflow = workflowOf({ job: scripts('echo $SHARED a=${{ secrets.A }}${{ vars.A }} b=${{ secrets.B }}') });
  await other.repository.push(folderWith({ [workflowPath]: workflow }));
  expect(printed(jobOf(await other.runWorkflow(workflowPath), 'job'))).toEqual(['yes a= b=***']);
  for (const each of [github, other]) await clientOf(each).rest.repos.get(repo);
  await expect(clientOf(other).rest.repos.get(repo)).rejects.toThrow('rate limit');
  expect(() => github.addRepository('octocat/Other')).toThrow('exists already');
  expect(() => github.addRepository('hubot/other')).toThrow('does not support a second owner');
});

test('closing ends the jobs of every repository', async () => {
  const { github, holdout } = await withHoldout({ judge: onDispatch(scripts(`echo pid $$; ${block}`)) });
  const job = await holdout.user().dispatch(workflowPath).job('job');
  const pid = Number((await job.logged(/^pid/)).slice('pid '.length));
  await github.close();
  expect(isRunning(pid)).toBe(false);
});
