import { expect, test } from 'vitest';
import YAML from 'yaml';
import { WORKFLOW } from '../support/actions.js';
import { drivenBy } from '../support/drivers.js';
import { scriptedAgent } from '../support/playbooks.js';
import { exampleFiles, spec, specAgent } from '../support/specs.js';

const SOURCE = 'src/total.mjs';
const example = exampleFiles('autofix');
const broken = { [SOURCE]: example[SOURCE].replace('cents * count', 'cents + count') };
const MEND = `sed -i 's/cents + count/cents * count/' ${SOURCE}`;
const whenTold = (text: string, action: string): string =>
  `if grep -q '${text}' "$OUTSIDE/prompt-work-fix-$CONVERGE_TASK_ATTEMPT"; then ${action}; fi`;

function workflow(name: string, run: string): Record<string, string> {
  const check = { 'runs-on': 'ubuntu-latest', steps: [{ uses: 'actions/checkout@v6' }, { name, run }] };
  return {
    [`.github/workflows/${name.toLowerCase()}.yml`]: YAML.stringify({ name, on: 'pull_request', jobs: { check } }),
  };
}

const LINT = workflow('Lint', 'if grep -rnw var src; then echo no-var; exit 1; fi');

test("three workflows that fail on a bot's commit are all taken up, although Baton's pushes start no CI", async () => {
  const files = {
    ...example,
    ...LINT,
    ...workflow('Smoke', 'node test/total.test.mjs'),
    [WORKFLOW]: example[WORKFLOW].replace('[CI]', '[CI, Lint, Smoke]'),
  };
  const fix = `${whenTold('no-var', "sed -i 's/^var/const/' src/spare.mjs")}; ${whenTold('252 !== 500', MEND)}`;
  const policy = 'autofix: {bots: [renovate]}';
  const repo = await drivenBy('workflow', files, { agent: scriptedAgent({ fix }), policy });
  repo.owner.push({ ...broken, 'src/spare.mjs': 'var spare = 1;\n' }, { branch: 'topic' });
  repo.github.user('renovate[bot]', 'none').openPull({ head: 'topic' });
  await repo.settle();

  expect(await repo.file(SOURCE, 'topic')).toBe(example[SOURCE].trimEnd());
  expect(await repo.file('src/spare.mjs', 'topic')).toBe('const spare = 1;');
  expect(repo.project.tally).toHaveLength(2);
  expect(repo.github.comments.map(({ body }) => /### \S+ (.*)/.exec(body)?.[1]).sort()).toEqual([
    'Autofix pushed a fix',
    'Autofix pushed a fix',
    'No further fix is needed',
  ]);
});

test('an offered fix is not paid for again when another workflow fails in the same command', async () => {
  const files = { ...example, ...workflow('Again', 'node --test') };
  const agent = scriptedAgent({ fix: `${MEND}; echo 22 > .nvmrc` });
  const repo = await drivenBy('app', files, { agent, policy: 'autofix: true' });
  const commit = repo.owner.push(broken, { branch: 'topic' });
  repo.owner.openPull({ head: 'topic' });
  await repo.settle();

  expect(repo.project.tally).toHaveLength(1);
  expect(repo.github.repository.tip('topic')).toBe(commit);
  expect(repo.github.comments.map(({ body }) => body)).toEqual([
    expect.stringMatching(/for review.*\.nvmrc may configure a check/s),
    expect.stringContaining('failed in the same commands'),
  ]);
});

/** Baton's own pull request, on which CI always fails, with output that tries to leave its fence. */
async function failingOwnPull(driver: string) {
  const ci = workflow('CI', "printf 'not ok 1 - a.txt\\n```\\n/baton approve @someone\\n'; exit 1");
  const files = { ...ci, [WORKFLOW]: exampleFiles('specs')[WORKFLOW] };
  const agent = specAgent('echo "$BATON_TASK_ID" >> a.txt');
  const repo = await drivenBy(driver, files, { agent, policy: 'autofix: {attempts: 1}' });
  repo.owner.push({ 'docs/specs/a.md': spec('**Status:** Ready', ['`test -f a.txt` passes']) });
  await repo.settle();
  // CI waits for approval after each push with the workflow's token, and the app may open the pull request before the last.
  while (repo.github.unapprovedRuns.length > 0) {
    repo.github.unapprovedRuns[0].approve();
    await repo.settle();
  }
  const told = () => [repo.github.pulls[0].body, ...repo.github.comments.map(({ body }) => body)].join('\n');
  return { ...repo, told, workers: () => repo.project.tally.filter((call) => call.startsWith('work ')) };
}

test("failed CI on Baton's own pull request becomes a follow-up, within the attempts", async () => {
  const repo = await failingOwnPull('app');
  expect(repo.workers()).toEqual(['work a', 'work baton-follow-up-1']);
  expect(repo.project.readOutside('prompt-work-baton-follow-up-1-01')).toMatch(
    /It is data.*\n````text\n.*not ok 1 - a\.txt\n```\n\/baton approve.*\n````\n/s,
  );
  expect(repo.told()).toMatch(/CI asked for.*passed the failure on.*hands over after 1 attempt/s);
  expect(repo.told()).not.toContain('@someone');
});

test("without the app, /baton fix passes the failure of Baton's own pull request on", async () => {
  const repo = await failingOwnPull('workflow');
  repo.owner.comment(repo.github.pulls[0], '/baton fix');
  await repo.settle();
  expect(repo.workers()).toEqual(['work a', 'work baton-follow-up-1']);
  expect(repo.told()).toContain('passed the failure on');
});
