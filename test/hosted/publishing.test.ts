import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { execaSync } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { DIR, PARALLEL, playbook, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { hostedRepository, logOf, ranJobs, summaryOf } from '../support/repository.js';

const one = { tasks: { a: writes('a') } };
const agent = { 'agent-command': scriptedAgent({ '*': 'echo "$RANDOM" > "$BATON_TASK_ID"' }) };

test('a push becomes a ready pull request, through spawning and more rounds than one workflow run holds', async () => {
  const repo = await hostedRepository({ inputs: { 'per-job': 'task' }, private: true });
  const spawner = script('for name in x y; do converge spawn $name kid; done');
  await repo.pushPlaybook({
    templates: { kid: writes('{{taskId}}') },
    tasks: { a: spawner, b: writes('b'), c: writes('c'), d: writes('d'), e: writes('e') },
  });

  const { runs, pulls, comments, repository } = repo.github;
  expect(runs.map(({ event, conclusion }) => [event, conclusion])).toEqual([
    ['push', 'success'],
    ['workflow_dispatch', 'success'],
  ]);
  expect(ranJobs(await runs[0].finished)).toEqual(expect.arrayContaining(['work-2 (2.1-x)', 'work-2 (2.2-y)']));
  expect(pulls).toMatchObject([{ head: 'baton/default', base: 'main', draft: false, state: 'open' }]);
  expect(await repository.git('log', '--reverse', '--format=%s', 'main..baton/default')).toBe('x\ny\nb\nc\nd\ne');
  expect(repo.project.tally.toSorted()).toEqual([...'abcdexy']);
  expect(comments).toHaveLength(1);
  expect(comments[0].earlierBodies[0]).toContain('default is running');
  expect(comments[0].body).toMatch(
    /✅ default passed.*your CI has not run.*```mermaid.*\| \[x\]\(http[^)]+\/job\/\d+\) \| ✅/s,
  );
  expect(repo.status('baton/default')).toMatchObject({ state: 'success', context: 'baton/default' });
  expect(repo.github.api.calls('pulls/create')[0].body.draft).toBe(true);

  // Only the report and the checkpoint that end the run are kept for long.
  const kept = runs
    .flatMap(({ id }) => repo.github.artifacts.list(id))
    .filter(({ retentionDays }) => retentionDays !== 7);
  expect(kept.map(({ name }) => name.split('-')[1]).sort()).toEqual(['journal', 'report']);

  repo.owner.merge(pulls[0], 'squash');
  await repo.settle();
  expect([runs.length, pulls.length]).toEqual([2, 1]);
});

test('editing one task of twenty calls the agent for that task alone, and REST calls do not grow with the tasks', async () => {
  const tasks = (count) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => [`t${index}`, prompt('x', { outputs: [`t${index}`] })]),
    );
  const [small, large] = await Promise.all(
    [2, 20].map(async (count) => {
      const repo = await hostedRepository({ inputs: agent });
      await repo.pushPlaybook({ tasks: tasks(count) });
      return repo;
    }),
  );
  expect(large.github.api.requests.length).toBe(small.github.api.requests.length);

  await large.push({ [`${DIR}/tasks/t7/TASK.md`]: prompt('Reworded', { outputs: ['t7'] }) });
  expect(large.project.tally.slice(20)).toEqual(['t7']);
  expect(large.github.pulls).toMatchObject([{ draft: false }]);
  expect(large.reports()).toMatchObject([{ body: expect.stringContaining('20 passed') }]);
});

test('a failure with no work still gets a draft, in which what a task says stays text', async () => {
  const hostile = '@octocat fixes #1 </details> ``` [skip ci] <img src=x>';
  const repo = await hostedRepository();
  const run = await repo.pushPlaybook({
    settings: { description: hostile, run: { maxTaskAttempts: 1 } },
    tasks: { '@a #1': script('true', { check: `echo '${hostile}'; false` }) },
  });
  const [pull] = repo.github.pulls;
  expect([run.conclusion, pull.draft, repo.status('baton/default').state]).toEqual(['failure', true, 'failure']);
  expect(repo.report()).toContain('comment `/baton retry`');
  expect([pull.title, pull.body, repo.report().replace(/^````text$.*?^````$/gms, '')].join()).not.toMatch(
    /@octocat|@a|#1\b|\[skip ci\]/,
  );
});

test('where Actions may not open pull requests, the branch is kept and the summary says what to do', async () => {
  const repo = await hostedRepository({ actionsMayCreatePulls: false });
  const run = await repo.pushPlaybook(one);
  expect([run.conclusion, await repo.file('a')]).toEqual(['success', 'done']);
  expect(summaryOf(run)).toMatch(
    /default passed.*compare\/main\.\.\.baton\/default.*Allow GitHub Actions to create and approve pull requests/s,
  );
});

test('without permission to comment or drafts to be had, the pull request opens and the summary has it all', async () => {
  const repo = await hostedRepository({ draftPulls: false });
  repo.github.api.fail('issues/create-comment', { status: 403 });
  const run = await repo.pushPlaybook({
    settings: { run: { maxTaskAttempts: 1 } },
    tasks: { a: writes('a'), b: script('echo the reason; false') },
  });
  expect([repo.github.pulls.length, repo.github.comments]).toEqual([1, []]);
  expect(summaryOf(run)).toMatch(/default failed.*could not comment.*the reason/s);
});

test('faults and rate limits after a request took effect make no second pull request or comment', async () => {
  const repo = await hostedRepository();
  for (const operation of ['pulls/create', 'issues/create-comment'])
    repo.github.api.fail(operation, { when: 'after', times: 1, status: 502 });
  repo.github.api.fail('repos/create-commit-status', {
    times: 1,
    status: 403,
    message: 'You have exceeded a secondary rate limit',
    headers: { 'retry-after': '1' },
  });
  expect((await repo.pushPlaybook(one)).conclusion).toBe('success');
  expect([repo.github.pulls.length, repo.github.comments.length, repo.status('baton/default').state]).toEqual([
    1,
    1,
    'success',
  ]);
});

test('when the push fails, the verdict is still given, the printed commands work, and a re-run calls no agent', async () => {
  const repo = await hostedRepository({ inputs: agent });
  const { repository, artifacts } = repo.github;
  // A branch named baton/default/x is in the way of baton/default.
  await repository.git('branch', 'baton/default/x', 'main');
  const run = await repo.pushPlaybook({ tasks: { a: prompt('x', { outputs: ['a'] }) } });
  expect([run.conclusion, repo.status('main').state]).toEqual(['failure', 'error']);

  const [, name, fetch] = /default passed.*--name (\S+) --dir baton-work\n> (git fetch [^\n]*)/s.exec(summaryOf(run));
  const clone = repo.project;
  clone.git('clone', repository.path, 'clone');
  clone.write({
    'clone/baton-work/work.bundle': artifacts.read(artifacts.list(run.id).find((artifact) => artifact.name === name))[
      'work.bundle'
    ],
  });
  execaSync('bash', ['-c', fetch], { cwd: clone.path('clone'), env: clone.env, extendEnv: false });

  await repository.git('branch', '-D', 'baton/default/x');
  expect((await repo.github.rerun(run, { only: 'failed' })).conclusion).toBe('success');
  expect([repo.project.tally, repo.github.pulls.length]).toEqual([['a'], 1]);
  expect(clone.git('-C', 'clone', 'show', 'baton/default:a')).toBe(await repo.file('a'));
});

test("a person's commit in the middle of a run is kept, and the work is checked with it", async () => {
  const repo = await hostedRepository({ inputs: { 'per-job': 'task' } });
  let mine: string;
  repo.github.settings.afterJob = ({ name }) => {
    if (name.includes('work-2 (')) mine = repo.owner.push({ mine: 'x' }, { branch: 'baton/default' });
  };
  await repo.pushPlaybook({
    settings: { checks: [{ id: 'c', cmd: 'ls > "$OUTSIDE/gate"' }] },
    tasks: { a: writes('a'), b: writes('b') },
  });
  repo.github.settings.afterJob = undefined;
  expect(repo.project.readOutside('gate')).toMatch(/^a\nb\nmine$/m);

  await repo.push({ ...playbook({ tasks: { c: writes('c') } }), 'README.md': 'Moved' });
  expect([await repo.file('README.md'), await repo.file('c'), repo.project.tally]).toEqual([
    'Moved',
    'done',
    ['a', 'b', 'c'],
  ]);
  expect(await repo.github.repository.git('branch', '--contains', mine)).toContain('baton/default');
  expect(repo.status('baton/default').state).toBe('success');
});

test("with an app's credentials the push starts CI, and the env secret reaches work jobs, masked", async () => {
  const ci = 'on: pull_request\njobs: {ci: {runs-on: ubuntu-latest, steps: [{run: "true"}]}}';
  const secrets = { 'app-id': '7001', 'app-private-key': '', env: 'FIRST=dummy-0123456789\nSECOND=other-value-1' };
  const repo = await hostedRepository({ secrets, files: { '.github/workflows/ci.yml': ci } });
  repo.github.settings.secrets.app_private_key = repo.github.installApp({
    permissions: { contents: 'write', pull_requests: 'write' },
  }).privateKey;
  // A token from the first plan would have expired by the second.
  repo.github.settings.afterJob = () => repo.github.clock.advance(90 * 60_000);
  await repo.pushPlaybook({ tasks: { a: script('echo "got $FIRST"; echo ${#SECOND} > a', { outputs: ['a'] }) } });

  expect(repo.github.pulls).toMatchObject([{ user: { login: 'baton[bot]' }, draft: false }]);
  expect(repo.github.runs.map(({ path }) => path)).toContain('.github/workflows/ci.yml');
  expect([await repo.file('a'), repo.report().includes('CI has not run')]).toEqual(['13', false]);
  expect(logOf(await repo.github.runs[0].finished)).toContain('got ***');
});

test('a webhook is told when a run needs a person, and the pr-create hook words the pull request', async () => {
  const received = [];
  const server = createServer(async (request, response) =>
    response.end(void received.push(JSON.parse(await text(request)))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const secrets = { 'notify-url': `http://127.0.0.1:${server.address().port}/hook` };
  const repo = await hostedRepository({ secrets, files: { '.github/baton.yml': 'notify: {format: slack}' } });
  const hooks = [
    { on: 'task:complete', fn: { builtin: 'pr-create', config: { titleTemplate: 'Docs from {branchName}' } } },
  ];
  await repo.pushPlaybook({
    settings: { hooks, ...PARALLEL },
    tasks: { '<!here>': writes('a', { handoff: { artifact: 'a' } }) },
  });
  expect(received).toEqual([
    { text: expect.stringMatching(/default is paused.*&lt;!here&gt;.*<http.*\/pull\/1\|Open>/) },
  ]);
  expect(repo.github.pulls[0].title).toBe('Docs from baton/default');
});
