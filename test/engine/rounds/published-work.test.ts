import { describe, expect, test } from 'vitest';
import { runIsolated } from '../../../src/engine/run-isolated.js';
import { ENGINE_FEATURES } from '../../../src/features/engine-features.js';
import { parsePolicy } from '../../../src/policy/policy.js';
import { PARALLEL, prompt, script, scriptedAgent } from '../../support/playbooks.js';
import { Project, repository } from '../../support/project.js';
import { localWays } from '../../support/ways.js';

const isolated = (project, actions = {}, ...flags) =>
  project.commit().run('--isolated', '--agent-command', scriptedAgent(actions), ...flags);
const published = (project) => project.git('diff', '--name-only', 'main', 'baton/default').split('\n').filter(Boolean);
const onRetry = (first, later) => `if [ "$CONVERGE_TASK_ATTEMPT" = 01 ]; then ${first}; else ${later}; fi`;

describe('what checks write', () => {
  /** Each check rewrites the files of both tasks, and leaves a report. */
  const tidy = (id) => `echo ${id} | tee -a a b > report; grep -q work ${id}`;
  const twoTasks = () =>
    Project.of({
      settings: PARALLEL,
      tasks: { a: prompt('x', { check: tidy('a') }), b: prompt('x', { check: tidy('b') }) },
      files: { a: '', b: '' },
    });
  const action = { '*': 'echo work > $BATON_TASK_ID' };

  test('is not published, is named, and is no conflict between jobs', async () => {
    const project = twoTasks();
    const { stderr } = await isolated(project, action);
    expect(project.git('diff', '--numstat', 'main', 'baton/default')).toBe('1\t0\ta\n1\t0\tb');
    expect(project.tally).toHaveLength(2);
    expect(stderr).toContain('What checks wrote to a, b, report is not published');
  });

  test('is no conflict between the slots of a job', async () => {
    const project = twoTasks().commit();
    const convergeBin = `${repository}/dist/converge/index.js`;
    const { signal } = new AbortController();
    await runIsolated({
      ...{ root: project.root, policy: parsePolicy().policy, features: ENGINE_FEATURES, slots: 2 },
      request: { playbook: 'default', vars: {}, select: [], stub: false, perJob: 'wave' },
      host: { env: project.env, signal, convergeBin, agentCommand: scriptedAgent(action), onOutput() {} },
      observer: { event() {}, diagnostics() {}, warn: expect.unreachable },
    });
    expect(project.git('diff', '--numstat', 'main', 'baton/default')).toBe('1\t0\ta\n1\t0\tb');
    expect(project.tally).toHaveLength(2);
  });

  test("never takes the place of another agent's work in place", async () => {
    const project = twoTasks();
    expect((await project.run('--agent-command', scriptedAgent(action))).code).toBe(0);
    expect(project.tally).toHaveLength(2);
  });

  test('cannot mend the work for the next attempt', async () => {
    const check = 'grep -q tidy a || { echo tidy > a; false; }';
    const project = Project.of({ tasks: { a: prompt('x', { check }) }, files: { a: '' } });
    const { task } = await isolated(project, { a: onRetry('true', 'grep -q tidy a || echo tidy by hand > a') });
    expect(task.a.attempts).toBe(2);
    expect(project.git('show', 'baton/default:a')).toBe('tidy by hand');
  });

  test('goes on counting in later jobs', async () => {
    const tasks = { a: script('true', { check: 'echo a >> count' }), b: script('grep -q a count') };
    const project = Project.of({ tasks });
    expect((await isolated(project, {}, '--per-job', 'task')).code).toBe(0);
    expect(published(project)).toEqual([]);
  });

  test("lasts from wave to wave in a loop's tracked counter", async () => {
    const converge = { cmd: 'echo wave >> count; [ $(wc -l < count) = 2 ] && echo done || echo continue' };
    const project = Project.of({ tasks: { a: script('date +%N > a', { converge }) }, files: { count: '' } });
    expect((await isolated(project)).task.a).toMatchObject({ status: 'passed', attempts: 2 });
    expect(published(project)).toEqual(['a']);
  });
});

test("an agent's edit to a file of setup's is named, and stays unpublished in a later job", async () => {
  const files = { '.github/baton.yml': 'setup: [touch settings]' };
  const project = Project.of({ tasks: { a: prompt('x'), b: prompt('x') }, files });
  const { task } = await isolated(project, { '*': 'echo more >> settings' }, '--per-job', 'task');
  expect(task.a.leftBehind).toContain('settings');
  expect(published(project)).toEqual([]);
});

test.each(localWays)('%s, a repository inside the repository is feedback until it is gone', async (way, runIt) => {
  const project = Project.of({ tasks: { a: prompt('x', { check: 'test -f web/x' }) } });
  if (way === 'in place') project.commit();
  const action = 'case $CONVERGE_TASK_ATTEMPT in 01) git init -q web; echo x > web/x ;; 03) rm -rf web/.git ;; esac';
  const { task, file } = await runIt(project, { agent: scriptedAgent({ a: action }) });
  expect(task.a).toMatchObject({ status: 'passed', attempts: 3 });
  expect(project.readOutside('prompt-work-a-03')).toContain('Remove web/.git to publish them');
  expect(await file('web/x')).toBe('x');
});

test("a file over the size limit stays out of the history, though its wave's other work is kept", async () => {
  const converge = { cmd: 'echo done' };
  const project = Project.of({ tasks: { a: prompt('x', { converge }) } });
  const { code } = await isolated(project, { a: onRetry('truncate -s 101M big; touch a', 'rm big') });
  expect(code).toBe(0);
  expect(project.git('log', '--format=', '--name-only', 'main..baton/default')).toBe('a');
});

test('the plan refuses a file over the size limit that its job let through', async () => {
  const grow =
    "git config filter.grow.clean 'head -c 101M /dev/zero'; echo 'big filter=grow' > .gitattributes; touch big";
  const project = Project.of({ tasks: { a: script(grow) } });
  expect((await isolated(project)).task.a).toMatchObject({
    status: 'failed',
    note: expect.stringContaining('big is over 100 MiB'),
  });
  expect(published(project)).toEqual([]);
});

test('a script may use a repository as a work folder, but may not leave a file over the size limit', async () => {
  const tasks = { a: script('git clone -q . work'), b: script('truncate -s 101M big') };
  const { task } = await isolated(Project.of({ tasks }));
  expect(task.a).toMatchObject({ status: 'passed', leftBehind: ['work/'] });
  expect(task.b).toMatchObject({ status: 'failed', note: expect.stringContaining('big is over 100 MiB') });
});

test("an agent's git commands change neither what is published nor what the next task sees", async () => {
  const git = 'git -c user.name=x -c user.email=x@y';
  const project = Project.of({ tasks: { a: prompt('x'), b: prompt('x') }, files: { '.gitignore': '*.log' } });
  const actions = {
    a: `git switch -qc mine; touch a key.log; git add -f a key.log; ${git} commit -qm a`,
    b: `git reset -q --hard; touch b; ${git} stash -qu; git stash pop -q`,
  };
  await isolated(project, actions, '--per-job', 'wave');
  expect(published(project)).toEqual(['a', 'b']);
});

test('what an agent leaves in the stash is named', async () => {
  const project = Project.of({ tasks: { a: prompt('x') }, files: { a: '' } }).commit();
  const agent = scriptedAgent({ a: 'echo > a; git -c user.name=x -c user.email=x@y stash -q' });
  expect((await project.run('--agent-command', agent)).stderr).toContain("left in git's stash while a worked");
});

test("git sees none of Baton's own files in a job", async () => {
  const project = Project.of({ tasks: { a: script('git status --porcelain > "$OUTSIDE/status"') } });
  await isolated(project);
  expect(project.readOutside('status')).toBe('');
});

test('an agent is not blamed when git converts the line endings of a protected file', async () => {
  const project = Project.of({ tasks: { a: prompt('x') }, files: { '.github/notes': 'old\n' } }).commit();
  const action = "echo '* text eol=crlf' > .gitattributes; rm .github/notes; git checkout -q .github";
  const { task } = await project.run('--agent-command', scriptedAgent({ a: action }));
  expect(task.a).toMatchObject({ status: 'passed', attempts: 1 });
});
