import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { drivenByApp, freePort, spawnApp } from '../support/app.js';
import { playbook, writes } from '../support/playbooks.js';

// These need no run to get anywhere, so the workflow only takes the request.
const workflow = `run-name: Baton \${{ fromJSON(inputs.request).id }}
on: {workflow_dispatch: {inputs: {request: {description: x}}}}
jobs: {a: {runs-on: ubuntu-latest, steps: [{run: "true"}]}}`;
const version = (name) => playbook({ tasks: { a: writes(name) } });
const requests = (repo) => repo.dispatched().map(({ trigger }) => JSON.parse(trigger.payload.inputs.request));

test('it refuses to start without a webhook secret', async () => {
  expect(await spawnApp({ APP_ID: '1', PRIVATE_KEY: 'x' }).child).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('WEBHOOK_SECRET is not set'),
  });
});

test('signed raw bytes are accepted however they are spaced, and a wrong signature starts nothing', async () => {
  const repo = await drivenByApp({ workflow });
  const { held } = repo.installed.webhooks.hold();
  repo.owner.push(version('a'), { message: 'Où ça? ✓' });
  const body = ` ${JSON.stringify(held[0].payload, null, '\t')}\r\n`;
  const post = async (secret) => {
    const signature = `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`;
    const headers = {
      'content-type': 'application/json',
      'x-github-event': 'push',
      'x-github-delivery': 'd',
      'x-hub-signature-256': signature,
    };
    const { status } = await fetch(repo.apps[0].origin, { method: 'POST', headers, body });
    await repo.settle();
    return [status, repo.dispatched().length];
  };
  expect(await post('development')).toEqual([400, 0]);
  expect(await post(repo.installed.webhooks.secret)).toEqual([200, 1]);
});

test('it answers while the API is slow, finishes before it stops, and a redelivery to its successor starts nothing', async () => {
  const repo = await drivenByApp({ workflow });
  const { webhooks } = repo.installed;
  const slow = repo.github.api.hold('actions/create-workflow-dispatch');
  repo.owner.push(version('a'));
  await Promise.all([slow.reached, ...webhooks.inFlight]);
  expect(webhooks.deliveries).toMatchObject([{ statusCode: 200 }]);
  const stopped = repo.apps[0].stop('SIGTERM');
  slow.release();
  expect(await stopped).toEqual({ exitCode: 0 });

  await repo.restart();
  await webhooks.redeliver(webhooks.deliveries[0]);
  await repo.settle();
  expect(repo.dispatched()).toHaveLength(1);
});

test.each([
  ['before it dispatches', 'git/create-ref'],
  ['after it has dispatched', 'actions/create-workflow-dispatch'],
])('killed %s, its successor sees to it that there is just one run', async (_, operation) => {
  const repo = await drivenByApp({ workflow, env: { BATON_LEASE: '1ms' } });
  const held = repo.github.api.hold(operation, { when: 'after' });
  repo.owner.push(version('a'));
  await held.reached;
  await repo.apps[0].stop('SIGKILL');
  held.release();
  await repo.restart();
  await repo.apps[0].sweep();
  expect(repo.dispatched()).toHaveLength(1);
});

test('events out of order never run an older commit', async () => {
  const repo = await drivenByApp({ workflow });
  const { held, release } = repo.installed.webhooks.hold();
  repo.owner.push(version('old'));
  const newest = repo.owner.push(version('new'));
  held.reverse();
  await release();
  await repo.settle();
  expect(new Set(requests(repo).map(({ commit }) => commit))).toEqual(new Set([newest]));
});

test('only a change to a playbook, on a branch that the policy names, starts a run', async () => {
  const repo = await drivenByApp({ workflow, policy: 'triggers: {branches: [main, feature/**]}', files: version('a') });
  const { owner } = repo;
  const { held, release } = repo.installed.webhooks.hold();
  owner.push({ notes: '' });
  owner.push({ notes: 'x' }, { branch: 'feature/plain' });
  owner.push(version('b'), { branch: 'other' });
  owner.push(version('c'), { branch: 'baton/default' });
  owner.push(version('d'), { branch: 'feature/skipped', message: 'Edit [skip ci]' });
  owner.push(version('e'), { branch: 'feature/gone' });
  owner.deleteBranch('feature/gone');
  owner.push([version('f'), { notes: 'last' }], { branch: 'feature/new' });
  // GitHub cuts the list of commits short in a large push.
  for (const { payload } of held) payload.commits = [];
  await release();
  await repo.settle();
  expect(requests(repo)).toMatchObject([{ playbook: 'default', branch: 'feature/new' }]);
  expect(repo.apps[0].errors()).toEqual([]);
});

test('where the workflow drives, or the pull request is from a fork, the app starts nothing', async () => {
  const repo = await drivenByApp({ workflow });
  const stranger = repo.github.user('eve', 'read');
  stranger.push(version('a'), { branch: 'topic', fork: true });
  repo.owner.comment(stranger.openPull({ head: 'topic', fork: true }), '/baton run');
  await repo.settle();
  expect(repo.github.comments.at(-1).body).toContain("fork's code");

  repo.owner.push({ ...version('b'), '.github/baton.yml': 'driver: workflow' });
  await repo.settle();
  expect(repo.github.runs).toEqual([]);
});

test('the serverless handler does the work before it answers', async () => {
  const repo = await drivenByApp({ workflow, script: 'test/support/function-host.js' });
  repo.owner.push(version('a'));
  await Promise.all(repo.installed.webhooks.inFlight);
  expect(repo.dispatched()).toHaveLength(1);
});

test('with no credentials it offers the manifest of a private app, and no relay', async () => {
  const port = await freePort();
  const { child } = spawnApp({ PORT: String(port), LOG_FORMAT: 'json' });
  await new Promise((resolve) =>
    child.stdout.on('data', (chunk) => String(chunk).includes('Listening on') && resolve(undefined)),
  );
  const page = await (await fetch(`http://127.0.0.1:${port}/probot`)).text();
  expect(page).toMatch(/"public":false.*"checks":"write"/);
  expect(page).toContain(`"url":"http://127.0.0.1:${port}/"`);
});
