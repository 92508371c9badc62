import { createEmulator } from 'emulate';
import { expect, onTestFinished, test } from 'vitest';
import { freePort, manifest, startApp } from '../support/app.js';

// A stand-in that other people wrote. It cannot run workflows, so this covers what needs none.
test('against emulate, the app gets a token, answers a comment and posts a check run', async () => {
  const [port, appPort] = [await freePort(), await freePort()];
  const baseUrl = `http://127.0.0.1:${port}`;
  const installed = {
    app_id: 1,
    slug: 'baton',
    name: 'Baton',
    permissions: { ...manifest.default_permissions, issues: 'write' },
    events: manifest.default_events,
    webhook_url: `http://127.0.0.1:${appPort}/api/github/webhooks`,
    webhook_secret: 'dummy',
    installations: [{ installation_id: 100, account: 'octocat', repository_selection: 'all' }],
  };
  const seed = {
    tokens: { dummy: { login: 'octocat', scopes: ['repo', 'user'] } },
    github: {
      users: [{ login: 'octocat' }],
      repos: [{ owner: 'octocat', name: 'project', auto_init: true }],
      apps: [installed],
    },
  };
  const emulator = await createEmulator({ service: 'github', port, hostname: '127.0.0.1', baseUrl, seed });
  onTestFinished(() => emulator.close());
  const app = await startApp({
    APP_ID: '1',
    PRIVATE_KEY: emulator.generatedSecrets[0].value,
    WEBHOOK_SECRET: 'dummy',
    GITHUB_API_URL: baseUrl,
    PORT: String(appPort),
  });

  const api = async (method, path, body?) => {
    const headers = { authorization: 'token dummy', 'content-type': 'application/json' };
    const answer = await (
      await fetch(`${baseUrl}/repos/octocat/project/${path}`, { method, headers, body: JSON.stringify(body) })
    ).json();
    return answer;
  };
  const put = (file, text, branch = 'main') =>
    api('PUT', `contents/${file}`, { message: 'Update', branch, content: Buffer.from(text).toString('base64') });

  const { commit } = await put('.github/baton.yml', 'driver: app');
  await api('POST', 'git/refs', { ref: 'refs/heads/topic', sha: commit.sha });
  const checked = app.nextLogged('Done');
  const broken = await put('.converge/playbooks/default/playbook.yml', 'run: {workers: none}', 'topic');
  await checked;
  const { number } = await api('POST', 'pulls', { head: 'topic', base: 'main', title: 'A playbook' });
  await Promise.all([app.nextLogged('Done'), api('POST', `issues/${number}/comments`, { body: '/baton status' })]);

  expect(app.errors()).toEqual([]);
  expect((await api('GET', `commits/${broken.commit.sha}/check-runs`)).check_runs).toMatchObject([
    { name: 'baton/default', conclusion: 'failure' },
  ]);
  expect((await api('GET', `issues/${number}/comments`)).at(-1)).toMatchObject({
    user: { login: 'baton[bot]' },
    body: expect.stringContaining('No such run'),
  });
});
