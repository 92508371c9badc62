import { expect, test } from 'vitest';
import YAML from 'yaml';
import { WORKFLOW } from '../support/actions.js';
import { DRIVERS, drivenBy } from '../support/drivers.js';
import { cheating, honest, MARKER, scenario, WRITE_SCENARIO } from '../support/holdout.js';
import { Project } from '../support/project.js';
import { logOf } from '../support/repository.js';
import { exampleFiles, spec, specAgent } from '../support/specs.js';

const CI =
  'name: CI\non: pull_request\njobs: {test: {runs-on: ubuntu-latest, steps: [{uses: actions/checkout@v6}, {run: test $(node add.mjs 1 2) = 3}]}}';

async function twoRepositories(driver, { on, agent = '', files = {} }) {
  const workflow = YAML.parse(exampleFiles('specs')[WORKFLOW]);
  const repo = await drivenBy(
    driver,
    { ...files, [WORKFLOW]: YAML.stringify({ ...workflow, on: { ...workflow.on, ...on } }) },
    { agent, policy: 'holdout: octocat/scenarios', secrets: { 'holdout-token': '' } },
  );
  const { github } = repo;
  const holdout = github.addRepository('octocat/scenarios', {
    private: true,
    secrets: { PROJECT_TOKEN: github.user('keeper', 'write').token },
  });
  github.settings.secrets.holdout_token = holdout.user('asker', 'write').token;

  const scaffold = new Project();
  await scaffold.baton('init', '--holdout', '--project', 'octocat/project', '--action', 'OWNER/baton@main');
  const own = YAML.parse(scaffold.read(WORKFLOW));
  own.jobs.baton.with['agent-command'] = specAgent(WRITE_SCENARIO);
  await holdout.repository.push(scaffold.write({ [WORKFLOW]: YAML.stringify(own) }).root);

  /** All that anyone on the project's side can read. */
  const projectSide = async () => {
    const runs = await Promise.all(github.runs.map(({ finished }) => finished));
    const artifacts = runs
      .flatMap(({ id }) => github.artifacts.list(id))
      .flatMap((each) => Object.values(github.artifacts.read(each)));
    const history = await github.repository.git('log', '--all', '--patch');
    return JSON.stringify([runs, github.comments, github.statuses, repo.checks, artifacts.map(String), history]);
  };
  const verdict = () => github.statuses.findLast(({ context }) => context === 'baton/holdout');
  return { ...repo, holdout, projectSide, verdict };
}

test.each(DRIVERS)(
  '%s: a change that passes CI and fails a holdout gets a failed status, and nothing of the scenario',
  async (driver) => {
    const on = { workflow_run: { workflows: ['CI'], types: ['completed'] } };
    const repo = await twoRepositories(driver, { on, files: { ...honest, '.github/workflows/ci.yml': CI } });
    const sha = repo.owner.push(cheating, { branch: 'topic' });
    repo.owner.openPull({ head: 'topic' });
    await repo.settle();
    expect(repo.verdict()).toMatchObject({
      sha,
      state: 'failure',
      description: 'There are no scenarios, which is not a pass',
    });

    repo.holdout
      .user()
      .push({ 'scenarios/a.test.mjs': scenario(1, 2), [`scenarios/${MARKER}.test.mjs`]: scenario(2, 2) });
    await repo.settle();
    expect(repo.verdict()).toMatchObject({ sha, state: 'failure', description: '1 of 2 scenarios passed' });
    expect(repo.github.comments).toMatchObject([{ body: expect.stringContaining('1 of 2 scenarios passed') }]);
    expect(logOf(await repo.holdout.runs.at(-1).finished)).toContain(MARKER);
    expect(await repo.projectSide()).not.toContain(MARKER);

    const stranger = repo.github.user('stranger', 'read');
    stranger.push({ ...cheating, other: '' }, { branch: 'theirs', fork: true });
    stranger.openPull({ head: 'theirs', fork: true });
    await repo.settle();
    expect(repo.holdout.runs).toHaveLength(3);
  },
);

test.each(DRIVERS)(
  "%s: a pushed spec is mirrored, gets a scenario, and that judges the playbook's pull request",
  async (driver) => {
    const repo = await twoRepositories(driver, { on: {}, agent: specAgent('cp "$OUTSIDE/add.mjs" .') });
    repo.project.write({ '../outside/add.mjs': honest['add.mjs'], '../outside/scenario': scenario(2, 2) });
    repo.owner.push({ 'docs/specs/add.md': spec() });
    await repo.settle();
    expect(await repo.holdout.repository.git('show', 'baton/scenarios:decisions/docs-specs-add.yml')).toContain(
      'reason: Sums',
    );
    expect(repo.project.readOutside('seen')).not.toContain('add.mjs');

    repo.holdout.user().merge(repo.holdout.pulls[0]);
    await repo.settle();
    expect(repo.verdict()).toMatchObject({ sha: repo.github.repository.tip('baton/docs-specs'), state: 'success' });
    expect(repo.github.comments).toMatchObject([
      { body: expect.stringMatching(/specs passed.*✅ \*\*Holdout\*\*, on \w+: 1 of 1 scenario passed.\n$/s) },
    ]);
    expect(await repo.projectSide()).not.toContain(MARKER);
  },
);
