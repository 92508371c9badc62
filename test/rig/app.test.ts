import { createHmac } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { hour } from './index.js';
import { listen } from './server/http.js';
import { clientOf, jwtOf, repo, scripts, setUp, workflowOf } from './testing.js';

/** An installed app, and a server for it that notes each webhook with a true signature. */
async function withApp() {
  const { github, sha } = await setUp(workflowOf({ job: scripts('true') }, { on: 'workflow_dispatch' }));
  const app = github.installApp({ permissions: { contents: 'read', checks: 'write', pull_requests: 'write' } });
  const received: string[] = [];
  const server = await listen();
  onTestFinished(() => server.close());
  const handle = ({ headers, body }) => {
    const signature = `sha256=${createHmac('sha256', app.webhooks.secret).update(body).digest('hex')}`;
    if (headers['x-hub-signature-256'] !== signature) return { status: 400 };
    received.push(`${headers['x-github-event']} ${JSON.parse(body).action ?? ''}`.trim());
    return { status: 200 };
  };
  server.serve([{ method: 'POST', path: /^\/$/, handle }]);
  app.webhooks.deliverTo(server.origin);
  const installed = clientOf(github, app.issueToken().token);
  return { github, sha, app, received, installed, asApp: clientOf(github, jwtOf(app)) };
}

test('a JWT buys a token that is narrowed and lasts an hour', async () => {
  const { github, app, asApp } = await withApp();
  const { apps } = asApp.rest;
  expect((await apps.getAuthenticated()).data.slug).toBe('baton');
  await expect(clientOf(github, jwtOf(app, 3600)).rest.apps.getAuthenticated()).rejects.toThrow('could not be decoded');
  const [{ id: installation_id }] = (await apps.listInstallations()).data;
  const mint = (permissions) =>
    apps.createInstallationAccessToken({ installation_id, permissions, repository_ids: [1] });
  await expect(mint({ contents: 'write' })).rejects.toThrow('not granted');
  const { rest } = clientOf(github, (await mint({ contents: 'read' })).data.token);
  expect((await rest.apps.listReposAccessibleToInstallation()).data.total_count).toBe(1);
  await expect(rest.pulls.list(repo)).rejects.toThrow('not accessible');
  github.clock.advance(hour);
  await expect(rest.repos.get(repo)).rejects.toThrow('Bad credentials');
});

test('check runs gather annotations, and their buttons reach the app', async () => {
  const { github, sha, app, received, installed } = await withApp();
  const { checks } = installed.rest;
  const fields = { ...repo, name: 'baton', head_sha: sha };
  await expect(clientOf(github, github.user().token).rest.checks.create(fields)).rejects.toThrow('GitHub App');
  const annotation = { path: 'a', start_line: 1, end_line: 1, annotation_level: 'failure', message: 'Wrong' };
  const output = (count: number) => ({ title: 'T', summary: 'S', annotations: Array(count).fill(annotation) });
  const check = { ...repo, check_run_id: (await checks.create({ ...fields, output: output(50) })).data.id };
  const actions = [{ label: 'Retry', description: 'Once more', identifier: 'retry' }];
  await checks.update({ ...check, conclusion: 'failure', output: output(1), actions });
  expect(await installed.paginate(checks.listAnnotations, check)).toHaveLength(51);
  expect((await checks.listForRef({ ...repo, ref: 'main' })).data.check_runs).toEqual([(await checks.get(check)).data]);
  github.user().click(app.checks.all[0], 'retry');
  github.user().rerequest(app.checks.all[0]);
  await github.idle();
  expect(received).toEqual(expect.arrayContaining(['check_run requested_action', 'check_run rerequested']));
  await expect(checks.update({ ...check, output: output(51) })).rejects.toMatchObject({ status: 422 });
  await checks.update({ ...check, actions: Array(4).fill(actions[0]) }).catch(() => {});
  await expect(github.idle()).rejects.toThrow('body/actions must NOT have more than 3 items');
});

test('every kind of event arrives signed, and fits its schema', async () => {
  const { github, app, received, installed } = await withApp();
  const alice = github.user('alice');
  alice.push([{ a: '1', b: '' }, {}, { a: '0', b: null }], { branch: 'topic' });
  await github.idle();
  expect(app.webhooks.deliveries[0].payload.commits).toMatchObject([
    { added: ['a', 'b'] },
    { added: [], modified: [] },
    { modified: ['a'], removed: ['b'] },
  ]);
  const pull = alice.openPull({ head: 'topic' });
  alice.push({ a: '2' }, { branch: 'topic' });
  await installed.rest.pulls.update({ ...repo, pull_number: 1, title: 'New' });
  await installed.rest.issues.createComment({ ...repo, issue_number: 1, body: 'One' });
  alice.editComment(github.comments[0], 'Two');
  alice.deleteComment(github.comments[0]);
  alice.dispatch('.github/workflows/test.yml', { ref: 'topic' });
  await github.idle();
  alice.merge(pull);
  alice.deleteBranch('topic');
  await github.idle();
  const each = (event: string, actions: string) => actions.split(' ').map((action) => `${event} ${action}`);
  expect(new Set(received)).toEqual(
    new Set([
      'push',
      ...each('pull_request', 'opened synchronize edited closed'),
      ...each('issue_comment', 'created edited deleted'),
      ...each('workflow_run', 'requested in_progress completed'),
    ]),
  );
});

test('deliveries can be held, doubled, dropped and sent again by the API', async () => {
  const { github, app, received, asApp } = await withApp();
  const { webhooks } = app;
  const countAfterPush = async () => {
    github.user().push({});
    await github.idle();
    return received.length;
  };
  const hold = webhooks.hold();
  expect(await countAfterPush()).toBe(0);
  await hold.release();
  webhooks.duplicate();
  expect(await countAfterPush()).toBe(3);
  webhooks.drop();
  expect(await countAfterPush()).toBe(3);

  const listed = await asApp.paginate(asApp.rest.apps.listWebhookDeliveries, { per_page: 3 });
  expect(listed.map(({ status_code }) => status_code)).toEqual([0, 200, 200, 200]);
  const dropped = { delivery_id: String(webhooks.deliveries[3].id) };
  expect((await asApp.rest.apps.getWebhookDelivery(dropped)).data.event).toBe('push');
  await asApp.rest.apps.redeliverWebhookDelivery(dropped);
  await github.idle();
  expect(webhooks.deliveries.at(-1)).toMatchObject({ guid: listed[0].guid, isRedelivery: true, statusCode: 200 });
});

test.each([true, false])('with webhooksAfterToken: %s', async (webhooksAfterToken) => {
  const { github, sha, received } = await withApp();
  Object.assign(github.settings, { webhooksAfterToken });
  await clientOf(github).rest.git.createRef({ ...repo, ref: 'refs/heads/topic', sha });
  await github.idle();
  expect(received).toEqual(webhooksAfterToken ? ['push'] : []);
});
