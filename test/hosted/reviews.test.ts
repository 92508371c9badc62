import { expect, test } from 'vitest';
import { WORKFLOW } from '../support/actions.js';
import { DRIVERS, drivenBy } from '../support/drivers.js';
import { exampleFiles, spec, specAgent } from '../support/specs.js';

const BRANCH = 'baton/docs-specs';
const BUILD = 'echo "attempt $CONVERGE_TASK_ATTEMPT" > "$BATON_TASK_ID.txt"';

test.each(DRIVERS)('%s: a pull request is reviewed, gets a commit, and loses its spec', async (driver) => {
  const repo = await drivenBy(driver, { [WORKFLOW]: exampleFiles('specs')[WORKFLOW] }, { agent: specAgent(BUILD) });
  const { github, owner } = repo;
  const verdictOn = (sha: string) =>
    driver === 'app' ? repo.checks.findLast(({ head_sha }) => head_sha === sha)?.conclusion : repo.status(sha)?.state;
  owner.push({ 'docs/specs/a.md': spec('**Status:** Ready', ['`test -f a.txt` passes']) });
  await repo.settle();
  const [pull] = github.pulls;

  // The app has to find this review by its sweep.
  repo.installed?.webhooks.drop(({ event }) => event === 'pull_request_review');
  const asked = driver === 'workflow' ? { state: 'COMMENTED', body: '/baton revise' } : {};
  owner.review(pull, { ...asked, comments: [{ path: 'a.txt', line: 1, body: 'Round this down' }] });
  await repo.apps?.[0].sweep();
  await repo.settle();
  const prompt = repo.project.readOutside('prompt-work-a-02');
  expect(prompt).toContain('a.txt:1: Round this down');
  const revised = await github.repository.git('log', '-1', '--format=%H', BRANCH, '--', 'a.txt');
  expect(github.reviewComments.slice(1)).toMatchObject([{ body: expect.stringContaining(revised) }]);

  const calls = repo.project.tally.length;
  const own = owner.push({ 'notes.txt': 'Mine\n' }, { branch: BRANCH });
  await repo.settle();
  expect(verdictOn(own), "a person's commit").toBe('success');
  expect(repo.project.tally).toHaveLength(calls);

  owner.push({ 'docs/specs/a.md': '---\nchecks: [\n---\n# Unreadable\n' });
  await repo.settle();
  expect(pull.draft, 'with an unreadable spec').toBe(true);
  expect(repo.report()).toContain('docs/specs/a.md:2: error');
  if (driver === 'workflow') expect(repo.status(own)).toMatchObject({ state: 'error', context: BRANCH });

  owner.push({ 'docs/specs/a.md': null });
  await repo.settle();
  expect(pull.draft).toBe(true);
  expect(verdictOn(pull.headSha)).not.toBe('success');
  expect(repo.report()).toContain('is no longer on main');
  expect(github.reviewComments).toHaveLength(2);
});
