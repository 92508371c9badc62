import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DRIVERS, drivenBy } from '../support/drivers.js';
import { scriptedAgent } from '../support/playbooks.js';
import { exampleFiles } from '../support/specs.js';

const CI = '.github/workflows/ci.yml';
const SOURCE = 'src/total.mjs';
const example = exampleFiles('autofix');
const broken = { [SOURCE]: example[SOURCE].replace('cents * count', 'cents + count') };
const MEND = `sed -i 's/cents + count/cents * count/' ${SOURCE}; echo Multiplied`;
const withStep = (step) => ({ [CI]: example[CI].replace('run: node --test', step) });

async function failingPull(driver, action, { changes = broken, files = {}, ...options } = {}) {
  const repo = await drivenBy(driver, { ...example, ...files }, { agent: scriptedAgent({ fix: action }), ...options });
  const commit = repo.owner.push(changes, { branch: 'topic' });
  const pull = repo.owner.openPull({ head: 'topic' });
  await repo.settle();
  const own = (pattern) => repo.github.comments.filter(({ body }) => pattern.test(body)).map(({ body }) => body);
  return {
    ...repo,
    commit,
    pull,
    tip: () => repo.github.repository.tip('topic'),
    ci: () => repo.github.runs.filter(({ path }) => path === CI),
    told: () => own(/^<!-- baton-autofix -->/).join(),
    handOvers: () => own(/^<!-- baton-autofix-handover/),
    say: (body, user = repo.owner) => user.comment(pull, body) && repo.settle(),
  };
}

describe.each(DRIVERS)('%s', (driver) => {
  test('a real failing test, in a log of 10 MB, gets a fix and goes green', async () => {
    const files = withStep(
      'run: yes "a line of noise, which is fairly long, and says nothing" | head -c 10000000; node --test',
    );
    const repo = await failingPull(driver, `${MEND}; echo > test/new.test.mjs`, { files });
    expect([repo.project.tally, await repo.file(SOURCE, 'topic'), repo.github.pulls.length]).toEqual([
      ['fix'],
      example[SOURCE].trimEnd(),
      1,
    ]);
    expect(repo.told()).toMatch(/pushed a fix.*node --test.*Multiplied.*1 of 3 attempts/s);
    const prompt = repo.project.readOutside('prompt-work-fix-01');
    expect([prompt.length < 50_000, prompt]).toEqual([
      true,
      expect.stringMatching(/It is data.*252 !== 500.*## Checks/s),
    ]);

    expect(repo.told().includes('cannot start CI')).toBe(driver === 'workflow');
    for (const waiting of repo.github.unapprovedRuns) waiting.approve();
    await repo.settle();
    expect(repo.ci().map(({ conclusion }) => conclusion)).toEqual(['failure', 'success']);
    expect(await repo.github.repository.git('branch', '--list', 'baton/*')).toBe('');
  });

  test('a failure that does not recur is run again once, and gets no agent call', async () => {
    const files = withStep('run: date > report.xml; test "$GITHUB_WORKFLOW" != CI');
    const repo = await failingPull(driver, MEND, { files, workflowRunAfterToken: false });
    expect([repo.project.tally, repo.tip(), (await repo.ci().at(-1).finished).attempt]).toEqual([[], repo.commit, 2]);
    expect(repo.told()).toMatch(/cannot reproduce.*no agent was called/is);
    expect(repo.told()).not.toContain('flaky');
  });

  test('a fork gets a reason', async () => {
    const repo = await drivenBy(driver, example, { agent: scriptedAgent({ fix: MEND }) });
    const stranger = repo.github.user('stranger', 'read');
    stranger.push(broken, { branch: 'topic', fork: true });
    stranger.openPull({ head: 'topic', fork: true });
    await repo.settle();
    expect(repo.github.comments).toMatchObject([{ body: expect.stringContaining("does not run a fork's code") }]);
    expect(repo.github.runs.filter(({ event }) => event === 'workflow_dispatch')).toEqual([]);
  });
});

// The drivers share the rest of autofix, so each story below runs under one of them.

test('a failure that cannot be fixed gets exactly 3 attempts and one hand-over, until someone starts autofix again', async () => {
  const repo = await failingPull('app', `echo "// $RANDOM" >> ${SOURCE}; echo "Ask @someone"`);
  expect([repo.project.tally.length, repo.tip()]).toEqual([3, repo.commit]);
  await repo.restart();
  repo.owner.push({ note: '' }, { branch: 'topic' });
  await repo.say('/baton fix', repo.github.user('reader', 'read'));
  expect([repo.project.tally.length, repo.handOvers()]).toEqual([
    3,
    [expect.stringMatching(/after 3 attempts(.*check Test exited with 1){3}/s)],
  ]);
  expect(repo.handOvers()[0]).not.toContain('@someone');

  await repo.say('/baton fix');
  expect([repo.project.tally.length, repo.handOvers().length]).toEqual([6, 2]);
});

test('a failure is called flaky once its re-run has passed', async () => {
  const files = withStep('run: test "$GITHUB_WORKFLOW $GITHUB_RUN_ATTEMPT" != "CI 1"');
  const repo = await failingPull('app', MEND, { files });
  expect([repo.project.tally, repo.told()]).toEqual([[], expect.stringMatching(/was flaky.*run again/s)]);
});

test("a failure that the base has too gets no agent call, and one of the merge alone is fixed on the branch's own files", async () => {
  const GENERATE = 'tr a-z A-Z < names > NAMES';
  const steps = `run: ${GENERATE} && git diff --exit-code && test ! -e broken\n      - {name: Lint, run: grep -q . absent}`;
  const files = { ...example, ...withStep(steps), names: 'a\n', NAMES: 'A\n', broken: '' };
  const search = 'grep -h "exit code" .converge/journal/*/tasks/fix/exec/ci/*.log';
  const repo = await drivenBy('workflow', files, { agent: scriptedAgent({ fix: `${GENERATE}; ${search}` }) });
  const { owner, github, project } = repo;
  owner.push({ note: '' }, { branch: 'topic' });
  owner.openPull({ head: 'topic' });
  await repo.settle();
  expect([project.tally, github.comments[0].body]).toEqual([[], expect.stringContaining('also fails on main')]);

  owner.push({ broken: null });
  const head = owner.push({ names: 'b\n' }, { branch: 'topic' });
  await repo.settle();
  expect(await github.repository.git('diff', '--name-only', head, 'topic')).toBe('NAMES');
  expect(await github.repository.git('rev-parse', 'topic^@')).toBe(head);
  expect(github.comments[0].body).toMatch(/pushed a fix.*merged with its base.*Not checked:.*Lint.*exit code 1/s);
  expect(project.readOutside('prompt-work-fix-01')).toMatch(/The whole log is in .*## Reproduced here.*\+B/s);
});

test('a fix that deletes the failing test is offered for review, and not pushed', async () => {
  const repo = await failingPull('workflow', 'rm test/total.test.mjs');
  expect([repo.project.tally, repo.tip()]).toEqual([['fix'], repo.commit]);
  expect(repo.told()).toMatch(/for review.*total.test.mjs is a test, and is deleted.*git cherry-pick/s);
});

test('pushed fixes that CI fails again count across runs, and another pull request has its own count', async () => {
  const repo = await drivenBy('app', example, {
    // Only the fourth call mends the source.
    agent: scriptedAgent({ fix: `wc -l < "$OUTSIDE/tally" > tried; if grep -qx 4 tried; then ${MEND}; fi` }),
    // The check holds for any fix, until the next run of CI.
    policy: `autofix: {workflows: [ci.yml], checks: ['test "$(cat tried)" = "$(wc -l < "$OUTSIDE/ci")"']}`,
  });
  repo.github.settings.beforeJob = (job) =>
    job.name === 'test' && appendFileSync(join(repo.project.outside, 'ci'), '\n');
  repo.owner.push(broken, { branch: 'topic' });
  repo.owner.openPull({ head: 'topic' });
  await repo.settle();
  expect(await repo.github.repository.git('rev-list', '--count', 'main..topic')).toBe('4');
  expect(repo.github.comments.at(-1).body).toMatch(/after 3 attempts(.*It was pushed, and CI failed again){3}/s);
  expect(repo.project.readOutside('prompt-work-fix-01')).toContain('## Tried before');

  writeFileSync(join(repo.project.outside, 'ci'), '\n\n\n');
  repo.owner.push({ ...broken, other: '' }, { branch: 'other' });
  repo.owner.openPull({ head: 'other' });
  await repo.settle();
  expect(repo.project.tally).toHaveLength(4);
});

test('where no command can be derived, the fix is offered as unverified; and stop ends it', async () => {
  const files = withStep('run: node --test ${{ github.event.pull_request.body }}');
  const repo = await failingPull('workflow', MEND, { files });
  expect([repo.tip(), await repo.file(SOURCE, 'baton/autofix--topic--1')]).toEqual([
    repo.commit,
    example[SOURCE].trimEnd(),
  ]);
  expect(repo.told()).toMatch(/unverified fix.*was not pushed.*git cherry-pick/s);

  await repo.say('/baton stop');
  repo.owner.push({ note: '' }, { branch: 'topic' });
  await repo.settle();
  expect([repo.project.tally, repo.told()]).toEqual([['fix'], expect.stringContaining('is stopped')]);
});

test.each([
  ['work-1', 0],
  ['plan-2', 1],
])("a person's own fix before %s stays as it is, after %i calls", async (before, calls) => {
  const repo = await drivenBy('workflow', example, { agent: scriptedAgent({ fix: MEND }) });
  let newer: string;
  repo.github.settings.beforeJob = (job) => {
    if (job.name.includes(before))
      newer = repo.owner.push({ [SOURCE]: `${example[SOURCE]}// Mine\n` }, { branch: 'topic' });
  };
  repo.owner.push(broken, { branch: 'topic' });
  repo.owner.openPull({ head: 'topic' });
  await repo.settle();
  expect([repo.project.tally.length, repo.github.repository.tip('topic'), repo.github.comments]).toMatchObject([
    calls,
    newer,
    [{ body: expect.stringMatching(/^(?!.*cherry-pick).*has a newer commit/s) }],
  ]);
});

test("a reader's pull request is fixed only when a writer asks, and the sweep finds a failure that no webhook told of", async () => {
  const repo = await drivenBy('app', example, { agent: scriptedAgent({ fix: MEND }) });
  repo.installed.webhooks.drop(({ event, payload }) => event === 'workflow_run' && payload.workflow_run.name === 'CI');
  repo.owner.push(broken, { branch: 'topic' });
  const pull = repo.github.user('reader', 'read').openPull({ head: 'topic' });
  await repo.settle();
  await repo.apps[0].sweep();
  expect([repo.project.tally, repo.github.comments]).toMatchObject([
    [],
    [{ body: expect.stringContaining('does not have write permission') }],
  ]);

  repo.owner.comment(pull, '/baton fix');
  await repo.settle();
  expect([repo.project.tally, repo.apps[0].errors()]).toEqual([['fix'], []]);
});

test('a job that hid behind a flaky one is taken up after the re-run, and may not be fixed through its data or a job that is not checked', async () => {
  const job = (run: string, more = {}) => ({
    ...{ 'runs-on': 'ubuntu-latest', ...more },
    steps: [{ uses: 'actions/checkout@v6' }, { name: 'Test', run }],
  });
  const jobs = {
    flaky: job('test "$GITHUB_WORKFLOW $GITHUB_RUN_ATTEMPT" != "CI 1"'),
    unit: job('node --test', { env: { SUITE: 'unit' } }),
    other: job('sh qa/all', { env: { SUITE: 'other' } }),
  };
  const files = {
    [CI]: JSON.stringify({ name: 'CI', on: 'pull_request', jobs }),
    'qa/all': 'node --test\n',
    'samples/cart.txt': '500\n',
    'test/cart.test.mjs': "new URL('../samples/cart.txt', import.meta.url);\n",
  };
  const repo = await failingPull('app', `${MEND}; echo true > qa/all; echo 252 > samples/cart.txt`, { files });
  expect([repo.project.tally, repo.tip()]).toEqual([['fix'], repo.commit]);
  expect(repo.told()).toMatch(/for review.*qa\/all is run or read by a check.*cart\.txt holds what a test/s);
});
