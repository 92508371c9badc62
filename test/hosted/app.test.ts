import { expect, test } from 'vitest';
import { drivenByApp } from '../support/app.js';
import { BLOCK_ONCE, DIR, playbook, script, writes } from '../support/playbooks.js';
import { ranJobs } from '../support/repository.js';

const one = playbook({ tasks: { a: writes('a') } });

test('the whole loop, on two replicas that hear everything twice: push, spawn, matrix, comment, check, button, pass', async () => {
  const repo = await drivenByApp({ replicas: 2, inputs: { 'per-job': 'task' } });
  const { github, owner } = repo;
  repo.installed.webhooks.duplicate();
  // Five tasks go first, so that the spawner takes the last round of the first workflow run.
  const before = Object.fromEntries([...'abcde'].map((id) => [id, script('true')]));
  const kid = script('touch {{taskId}}', { check: 'test -f {{taskId}} && test {{taskId}} = x -o -f "$OUTSIDE/fixed"' });
  const sha = owner.push(
    playbook({
      settings: { run: { maxTaskAttempts: 1 } },
      templates: { kid },
      tasks: { ...before, f: script('converge spawn x kid; converge spawn y kid') },
    }),
  );
  await repo.settle();

  const [first, second, ...more] = repo.dispatched();
  expect([JSON.parse(first.trigger.payload.inputs.request).commit, more]).toEqual([sha, []]);
  expect(ranJobs(await second.finished)).toEqual(expect.arrayContaining(['work-1 (7.1-x)', 'work-1 (7.2-y)']));
  expect(ranJobs(await github.runs[0].finished), 'the push itself starts nothing').toEqual(['plan-1']);
  expect(repo.check()).toMatchObject({
    name: 'baton/default',
    conclusion: 'failure',
    annotations: [{ path: `${DIR}/templates/kid/TASK.md`, start_line: 5 }],
  });

  github.user('reader', 'read').click(repo.check(), 'retry');
  await repo.settle();
  expect(repo.dispatched()).toHaveLength(2);
  repo.project.write({ '../outside/fixed': '' });
  owner.click(repo.check(), 'retry');
  await repo.settle();

  expect(repo.dispatched()).toHaveLength(3);
  expect(repo.check()).toMatchObject({ conclusion: 'success', head_sha: github.repository.tip('baton/default') });
  expect(github.pulls).toMatchObject([{ user: { login: 'baton[bot]' }, draft: false }]);
  expect(github.comments).toMatchObject([
    { user: { login: 'baton[bot]' }, body: expect.stringContaining('default passed') },
  ]);
  expect([github.statuses, repo.apps.flatMap((app) => app.errors())]).toEqual([[], []]);
});

test('an invalid playbook or policy gives a failed check at its line, and starts nothing', async () => {
  const repo = await drivenByApp({
    workflow:
      'on: {workflow_dispatch: {inputs: {request: {}}}}\njobs: {a: {runs-on: ubuntu-latest, steps: [{run: "true"}]}}',
  });
  repo.owner.push(
    playbook({
      settings: { tasks: ['a', { file: '../../../../../../etc/passwd' }] },
      tasks: { a: writes('a', { depends_on: ['b'] }) },
    }),
  );
  await repo.settle();
  repo.owner.push({ ...one, '.github/baton.yml': 'driver: app\nbudgt: {}' }, { branch: 'topic' });
  await repo.settle();
  expect(repo.checks).toMatchObject([
    { name: 'baton/default', conclusion: 'failure', annotations: [{ path: `${DIR}/tasks/a/TASK.md`, start_line: 6 }] },
    { name: 'baton/policy', conclusion: 'failure', annotations: [{ path: '.github/baton.yml', start_line: 2 }] },
  ]);
  expect(repo.github.runs).toEqual([]);
});

test('a push that changes the task in flight cancels it, and keeps the finished work', async () => {
  const repo = await drivenByApp({ webhooksAfterToken: false, inputs: { 'per-job': 'task' } });
  repo.owner.push(playbook({ tasks: { a: script('true'), b: script(BLOCK_ONCE) } }));
  const first = await repo.github.waitForRun(({ event }) => event === 'workflow_dispatch');
  await (await first.job('baton / work-2 (2.1-b)')).logged(/\| blocked/);
  repo.owner.push({ [`${DIR}/tasks/b/TASK.md`]: writes('b') });
  await repo.settle();
  expect([first.conclusion, repo.project.tally, repo.check().conclusion]).toEqual([
    'cancelled',
    ['a', 'b', 'b'],
    'success',
  ]);
});

test('a run that dies without a last plan is resumed, up to a cap', async () => {
  const repo = await drivenByApp({ policy: 'limits: {lost-jobs: 2}' });
  repo.github.settings.beforeJob = (job) =>
    (job.name.endsWith('plan-2') || repo.dispatched().length > 1) && job.vanish();
  repo.owner.push(one);
  await repo.settle();
  expect([repo.dispatched().length, repo.check().output.summary]).toEqual([3, expect.stringContaining('died 3 times')]);

  repo.github.settings.beforeJob = undefined;
  repo.owner.click(repo.check(), 'retry');
  await repo.settle();
  expect([repo.project.tally, repo.check().conclusion]).toEqual([['a'], 'success']);
});

test('the sweep finds a push, the end of a run, a comment and a button that no webhook told of', async () => {
  const repo = await drivenByApp();
  const { owner, github } = repo;
  const swept = async () => {
    await repo.settle();
    await repo.apps[0].sweep();
    await repo.settle();
    await repo.apps[0].sweep();
  };
  repo.installed.webhooks.drop(({ event }) => event === 'check_run');
  repo.installed.webhooks.drop(({ event }) => event !== 'check_run', { isListed: false });
  owner.push(playbook({ tasks: { a: writes('a', { handoff: { artifact: 'a' } }) } }));
  await swept();
  expect(repo.check()).toMatchObject({ conclusion: 'action_required', actions: [{ identifier: 'approve' }] });

  github.user('reader', 'read').comment(github.pulls[0], '/baton approve');
  owner.comment(github.pulls[0], '/baton revise Again');
  await swept();
  owner.click(repo.check(), 'approve');
  await swept();
  expect([repo.project.tally, repo.dispatched().length, repo.check().conclusion]).toEqual([['a', 'a'], 3, 'success']);
  expect(repo.apps[0].errors()).toEqual([]);
});
