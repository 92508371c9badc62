import { expect, test } from 'vitest';
import { autofixHooks } from '../../src/features/autofix/github-hooks.js';
import { holdoutHooks } from '../../src/features/holdout/github-hooks.js';
import type { GitHubFeature } from '../../src/github/hooks.js';
import { publishReport } from '../../src/github/publish/publish-report.js';
import type { Publication } from '../../src/github/publish/pull-request.js';
import { type Report, reportOf } from '../../src/report/report.js';
import { ended, passes, runOf, task } from '../core/run-builder.js';
import { emptyProject, policyOf } from './fixtures.js';

const BRANCH = 'baton/demo';
const policy = policyOf('holdout: { repository: octocat/scenarios }');

/** A run that has passed, and whose work is on its branch. */
async function pushedRun() {
  const { github, owner, repo, main } = await emptyProject();
  const head = owner.push({ work: '' }, { branch: BRANCH });
  const git = { branch: BRANCH, head, base: 'main', isDefault: true, source: main };
  const report = { ...reportOf(runOf([task('a')], [passes('a'), ended('passed')])), git };
  const publish = (changes: Partial<Report>, features: GitHubFeature[] = [], more: Partial<Publication> = {}) => {
    const publication = { published: head, runUrl: `${repo.url}/actions/runs/1`, remarks: [], startsCi: true };
    return publishReport(
      repo,
      { ...publication, publisher: repo, report: { ...report, ...changes }, ...more },
      policy,
      features,
    );
  };
  return { github, head, publish };
}

test.each<[string, Partial<Report>, { draft: boolean; state: string; holdoutRequests: number }]>([
  ['a pass', {}, { draft: false, state: 'success', holdoutRequests: 1 }],
  ['a pass of some tasks', { isWhole: false }, { draft: true, state: 'pending', holdoutRequests: 0 }],
  ['a run in progress', { status: 'running' }, { draft: true, state: 'pending', holdoutRequests: 0 }],
  ['a pause', { status: 'paused' }, { draft: true, state: 'pending', holdoutRequests: 0 }],
  ['a failure', { status: 'failed' }, { draft: true, state: 'failure', holdoutRequests: 0 }],
  ['a cancellation', { status: 'cancelled' }, { draft: true, state: 'error', holdoutRequests: 0 }],
])('%s is published', async (_, changes, expected) => {
  const { github, publish } = await pushedRun();
  let holdoutRequests = 0;
  await publish(changes, [autofixHooks, holdoutHooks(async () => void holdoutRequests++)]);
  expect({ draft: github.pulls[0]?.draft, state: github.statuses[0]?.state, holdoutRequests }).toEqual(expected);
});

test('publishing twice leaves one comment', async () => {
  const { github, publish } = await pushedRun();
  await publish({ status: 'running' });
  await publish({});
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('passed') }]);
});

test('a feature that publishes a run replaces the pull request', async () => {
  const { github, publish } = await pushedRun();
  await publish({}, [{ publish: async () => true }]);
  expect(github.pulls).toEqual([]);
});

test('a host that posts its own verdicts sets no commit status', async () => {
  const { github, publish } = await pushedRun();
  await publish({}, [], { postVerdict: async () => {} });
  expect(github.statuses).toEqual([]);
});

test('the holdout is asked about the published commit, after its verdict is posted', async () => {
  const { head, publish } = await pushedRun();
  const steps: string[] = [];
  await publish({}, [holdoutHooks(async (_, { commit }) => void steps.push(`holdout ${commit}`))], {
    postVerdict: async ({ sha }) => void steps.push(`verdict ${sha}`),
  });
  expect(steps).toEqual([`verdict ${head}`, `holdout ${head}`]);
});

test('a holdout that cannot be asked is a problem, and does not throw', async () => {
  const { publish } = await pushedRun();
  const { problems } = await publish({}, [holdoutHooks(() => Promise.reject(new Error('No token')))]);
  expect(problems).toEqual(['No token']);
});

test('a pull request that cannot be opened does not stop the commit status', async () => {
  const { github, publish } = await pushedRun();
  github.api.fail('pulls/create', { status: 403 });
  await publish({});
  expect(github.statuses).toMatchObject([{ state: 'success' }]);
});
