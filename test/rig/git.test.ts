import { chmodSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conclusions, jobOf, printed, scripts, setUp, workflowOf } from './testing.js';

const checkout = (inputs: object = {}) => ({ uses: 'actions/checkout@v5', with: inputs });

test('push commits a folder with its modes and links, and without what it ignores', async () => {
  const files = { '.gitignore': 'ignored', ignored: '', tool: '', removed: '' };
  const { github, folder, sha } = await setUp('', { files });
  chmodSync(join(folder, 'tool'), 0o755);
  symlinkSync('tool', join(folder, 'link'));
  rmSync(join(folder, 'removed'));
  const next = await github.repository.push(folder, { branch: 'topic' });
  const tree = await github.repository.git('ls-tree', '--format=%(objectmode) %(path)', next);
  expect(tree.split('\n')).toEqual(['040000 .github', '100644 .gitignore', '120000 link', '100755 tool']);
  expect(await github.repository.git('rev-parse', 'topic^', 'main')).toBe(`${sha}\n${sha}`);
});

test('checkout is shallow and takes the commit of the run, unless told otherwise', async () => {
  const show = (path: string) => ({
    run: 'echo $(git rev-parse HEAD --abbrev-ref HEAD) $(git rev-list --count HEAD)',
    'working-directory': path,
  });
  const variants = {
    default: {},
    deep: { ref: 'main', 'fetch-depth': 0 },
    pinned: { ref: '${{ github.event.before }}' },
  };
  const steps = Object.entries(variants).flatMap(([path, inputs]) => [checkout({ path, ...inputs }), show(path)]);
  const { github, folder, sha: first, run } = await setUp(workflowOf({ job: { steps } }));
  const second = await github.repository.push(folder);
  const job = jobOf(await run({ beforeJob: () => github.repository.push(folder) }), 'job');
  expect(printed(job)).toEqual([`${second} main 1`, `${await github.repository.head()} main 3`, `${first} HEAD 1`]);
});

test("a push needs a live job's token with contents: write", async () => {
  const push = { run: 'git push --quiet origin "HEAD:refs/heads/$GITHUB_JOB"' };
  const write = { contents: 'write' };
  const { github, run } = await setUp(
    workflowOf(
      {
        allowed: { steps: [checkout(), push] },
        readOnly: { permissions: { contents: 'read' }, steps: [checkout(), push] },
        anonymous: { steps: [checkout({ 'persist-credentials': false }), push] },
      },
      { permissions: write },
    ),
  );
  const tokens = new Map<string, string>();
  const result = await run({ beforeJob: ({ id, token }) => tokens.set(id, token) });
  expect(conclusions(result)).toEqual({ allowed: 'success', readOnly: 'failure', anonymous: 'failure' });
  expect(jobOf(result, 'readOnly').log).toContain('403');
  expect(await github.repository.git('branch', '--format=%(refname:short)')).toBe('allowed\nmain');

  const headers = { authorization: `Basic ${btoa(`x-access-token:${tokens.get('allowed')}`)}` };
  const response = await fetch(`${github.repository.url}/info/refs?service=git-receive-pack`, { headers });
  expect(response.status).toBe(401);
});

test.each([
  [false, 'success'],
  [true, 'failure'],
])('with private: %s, reading without the permission ends in %s', async (isPrivate, outcome) => {
  const jobs = {
    reader: { steps: [checkout()] },
    unpermitted: { permissions: {}, steps: [checkout()] },
    anonymous: scripts('git ls-remote ${{ github.event.repository.clone_url }}'),
  };
  const { run } = await setUp(workflowOf(jobs), { private: isPrivate });
  expect(conclusions(await run())).toEqual({ reader: 'success', unpermitted: outcome, anonymous: outcome });
});
