import { expect, test } from 'vitest';
import { parseVars } from '../../../src/entry/action/parse-vars.js';
import { inRounds, jobsOf, lastPlan, oneJob, onGitHub } from '../../support/actions.js';
import { DIR, PARALLEL, prompt, script, writes } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

test('a failed task reddens its own job and the last plan, with a summary and an annotation in its file', async () => {
  const project = Project.of({
    settings: PARALLEL,
    tasks: { bad: script('true', { check: 'echo the reason; false' }), good: writes('good') },
  });
  const hosted = await onGitHub(project, inRounds(2, { plan: { 'per-job': 'task' } }));
  const run = await hosted.run();
  const [bad, good] = jobsOf(run, 'work-1');
  expect([bad.conclusion, good.conclusion]).toEqual(['failure', 'success']);
  expect(good.summary).toContain('| good | ✅&nbsp;passed |');
  expect(lastPlan(run)).toMatchObject({
    conclusion: 'failure',
    outputs: { status: 'failed', 'has-work': 'false', matrix: '[]' },
  });
  for (const job of [bad, lastPlan(run)]) {
    expect(job.summary).toMatch(/\| bad \| ❌&nbsp;failed \| ✗.*false.* \| 3 \|.*the reason/s);
    expect(job.annotations).toContainEqual({
      level: 'error',
      message: 'bad: check check exited with 1',
      properties: { file: `${DIR}/tasks/bad/TASK.md`, line: '1' },
    });
  }
});

test('with no task ready, the matrix is skipped and the run is paused, not failed', async () => {
  const project = Project.of({ tasks: { a: writes('a', { handoff: { artifact: 'a' } }) } });
  const run = await (await onGitHub(project, inRounds(2))).run();
  expect([run.conclusion, run.errors, jobsOf(run, 'work-2')]).toEqual(['success', [], []]);
  expect(lastPlan(run).outputs).toMatchObject({ status: 'paused', 'has-work': 'false' });
});

test('more than 256 ready tasks fit one matrix, and none is left out', async () => {
  const ids = Array.from({ length: 257 }, (_, index) => `t${index}`);
  const project = Project.of({ settings: PARALLEL, tasks: Object.fromEntries(ids.map((id) => [id, writes(id)])) });
  const hosted = await onGitHub(project, inRounds(0, { plan: { 'per-job': 'task' } }));
  const run = await hosted.run();
  const matrix = JSON.parse(lastPlan(run).outputs.matrix);
  const { jobs } = hosted.events(run).at(-1);
  expect(matrix.length).toBeLessThanOrEqual(256);
  expect(jobs.map(({ name }) => name)).toEqual(matrix);
  expect(jobs.flatMap(({ lanes }) => lanes.flat()).toSorted()).toEqual(ids.toSorted());
});

test.each([
  ['one job', oneJob()],
  ['rounds', inRounds(1)],
])('in %s, task output issues no runner command, and tasks get no token', async (_, workflow) => {
  const noisy = `echo '::add-mask::passed'; echo '  ::set-output name=status::x' >&2; printf 'a\\r::warning::cr\\n'; echo 'x ##[warning]old'; printf '##'; printf '[warning]split\\n'`;
  const tasks = { '::warning::id': script(`${noisy}; env > "$OUTSIDE/env"`, { check: `${noisy}; false` }) };
  const project = Project.of({ settings: { run: { maxTaskAttempts: 1 } }, tasks });
  const run = await (await onGitHub(project, workflow)).run();
  const commands = run.jobs.flatMap((job) => job.commands).filter(({ name }) => !['debug', 'error'].includes(name));
  expect(commands.filter(({ name, value }) => name !== 'add-mask' || value === 'passed')).toEqual([]);
  expect(run.jobs.map((job) => job.log).join()).toContain('add-mask::passed');
  expect(project.readOutside('env')).toContain('GITHUB_SHA=');
  expect(project.readOutside('env')).not.toMatch(
    /^(INPUT_|ACTIONS_|STATE_|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)=)|ghs_|AUTHORIZATION/m,
  );
});

test("a plan runs none of the repository's code", async () => {
  const note = 'echo "$GITHUB_JOB" >> "$OUTSIDE/jobs"';
  const project = Project.of({
    settings: { checks: [{ id: 'c', cmd: note }], hooks: [{ on: 'task:complete', fn: { shell: note } }] },
    tasks: { a: script(note, { check: `${note}; test -s "$OUTSIDE/tally"` }) },
    files: { '.github/baton.yml': JSON.stringify({ setup: [note] }) },
  });
  expect((await (await onGitHub(project, inRounds(1))).run()).conclusion).toBe('success');
  expect(new Set(project.readOutside('jobs').trim().split('\n'))).toEqual(new Set(['work-1']));
});

test('the policy comes from the default branch, in a private repository too', async () => {
  const policy = (word) => ({ '.github/baton.yml': `setup: ['echo ${word} > "$OUTSIDE/policy"']` });
  const project = Project.of({ tasks: { a: writes('a') }, files: policy('main') });
  const hosted = await onGitHub(project, inRounds(1, { plan: { playbook: 'default' } }), { private: true });
  await hosted.github.repository.push(project.write(policy('branch')).root, { branch: 'topic' });
  expect((await hosted.run({ ref: 'topic' })).conclusion).toBe('success');
  expect(project.readOutside('policy')).toBe('main\n');
  expect(await hosted.published('a', 'baton/default--topic')).toBe('done');
});

test('with no token and nothing to publish, only the artifact service is used', async () => {
  const project = new Project({
    [`app/${DIR}/playbook.yml`]: 'name: default',
    [`app/${DIR}/tasks/a/TASK.md`]: script('test "$CONVERGE_VAR_X" = "a=b c"'),
  });
  const plan = { 'github-token': '', publish: 'none', 'working-directory': 'app', vars: 'x=a=b c' };
  const hosted = await onGitHub(project, inRounds(1, { plan, work: { 'github-token': '' } }), { private: true });
  expect(lastPlan(await hosted.run()).outputs.status).toBe('passed');
  expect(await hosted.github.repository.git('for-each-ref', '--format=%(refname)')).toBe('refs/heads/main');
});

test('one job does not publish what earlier steps left in the checkout', async () => {
  const project = Project.of({ tasks: { a: writes('a') }, files: { '.npmrc': 'clean' } });
  const hosted = await onGitHub(
    project,
    oneJob({ publish: 'branch' }, { before: [{ run: 'echo token | tee .npmrc > credentials.json' }] }),
  );
  await hosted.run();
  expect(await hosted.github.repository.git('diff', '--name-only', 'main', 'baton/default')).toBe('a');
});

test.each([
  [{ mode: 'wrok' }, 'Did you mean "work"?'],
  [{ mode: 'work', job: '1.a' }, 'needs the input "journal"'],
  [{ journal: 'latest' }, 'is not a journal handle'],
  [{ 'working-directory': 'nowhere' }, 'There is no folder nowhere'],
  [{ publish: 'branch', 'agent-command': 'touch a' }, 'does not publish when an agent is used'],
])('the inputs %j are refused by name', async (inputs, message) => {
  const project = Project.of({ tasks: { a: prompt('x', { outputs: ['a'] }) } });
  const [job] = (await (await onGitHub(project, oneJob(inputs))).run()).jobs;
  expect(job).toMatchObject({
    conclusion: 'failure',
    annotations: [{ message: expect.stringContaining(message) }],
    summary: expect.stringContaining(message),
  });
});

test("a playbook's errors are annotations on their lines", async () => {
  const run = await (
    await onGitHub(Project.of({ tasks: { a: writes('a', { depends_on: ['b'] }) } }), inRounds(1))
  ).run();
  expect(lastPlan(run).annotations[0]).toMatchObject({
    level: 'error',
    properties: { file: `${DIR}/tasks/a/TASK.md`, line: '6' },
  });
});

test('vars are lines or JSON', () => {
  expect(parseVars('a=1\r\n\r\n# note\n b = x=y \nc: "z"', 'vars')).toEqual({ a: '1', b: 'x=y', c: 'z' });
  expect(parseVars('{"a": "two\\nlines", "b": 2}', 'vars')).toEqual({ a: 'two\nlines', b: '2' });
  expect(() => parseVars('a=1\noops', 'vars')).toThrow('Line 2');
});
