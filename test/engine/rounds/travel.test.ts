import { describe, expect, test } from 'vitest';
import { DIR, PARALLEL, prompt, script, scriptedAgent, writes } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { everyWay } from '../../support/ways.js';

const isolated = (project, ...flags) => project.run('--isolated', ...flags);

describe.each(everyWay.slice(1))('%s', (_, runIt) => {
  test('deletions, modes, links, binary files and ignored outputs cross jobs', async () => {
    const make = `rm old; echo hi > run.sh; chmod +x run.sh; ln -s run.sh link; echo x > .dotfile; mkdir empty build node_modules
      printf '\\000\\377\\r\\n' > data.bin; head -c 200000 /dev/zero | tee build/out > build/cache
      echo 1 > count.tmp; echo KEY=1 > .env; touch node_modules/dep`;
    const look = `set -e; test ! -e old; test -x run.sh; test "$(readlink link)" = run.sh; test -f .dotfile; test -d empty
      printf '\\000\\377\\r\\n' | cmp - data.bin; test "$(wc -c < build/out)" = 200000; test -f count.tmp
      test ! -e build/cache; test ! -e .env; test ! -e node_modules`;
    const project = Project.of({
      settings: PARALLEL,
      tasks: {
        make: script(make, { outputs: ['build/out'] }),
        other: writes('other'),
        look: script(look, { depends_on: ['make', 'other'] }),
      },
      files: { old: '', '.gitignore': 'build\n*.tmp\n.env\nnode_modules\n' },
    });
    const { statuses, task, file } = await runIt(project);
    expect(statuses).toEqual({ make: 'passed', other: 'passed', look: 'passed' });
    expect(task.make.leftBehind.toSorted()).toEqual(['.env', 'build/cache', 'node_modules']);
    expect(await file('link')).toBe('run.sh');
    await expect(file('build/out'), 'ignored files stay off the branch').rejects.toThrow();
  });
});

test("an isolated run leaves the user's tree, index and branch alone, and makes a commit for each task", async () => {
  const project = Project.of({
    tasks: {
      a: writes('a', { title: 'Fixes #1 [skip ci] @all' }),
      b: script('touch b; git add b; git -c user.name=x -c user.email=x@y commit -qm mine'),
    },
    files: { notes: '' },
  }).commit();
  const { code, stderr } = await isolated(project.write({ notes: 'unsaved' }));
  expect([code, project.git('status', '--short', '--branch')]).toEqual([0, '## main\n M notes']);
  expect(stderr).toContain('without your changes to notes');
  expect(project.git('log', '--format=%s', 'main..baton/default')).toBe('b\na: Fixes # 1 (skip ci) @ all');
});

test("a failed task's change stays off the branch, and in the journal", async () => {
  const project = Project.of({ tasks: { a: writes('a'), b: script('echo half > b', { check: 'false' }) } }).commit();
  await isolated(project);
  expect(project.git('diff', '--name-only', 'main', 'baton/default')).toBe('a');
  expect((await project.json('inspect', 'b')).changes).toEqual([
    { merged: false, patch: expect.stringContaining('+half') },
  ]);
});

test("a person's commit on the run's branch is never overwritten", async () => {
  const project = Project.of({ tasks: { a: writes('a') } }).commit();
  await isolated(project);
  project.git('switch', 'baton/default');
  const mine = project.write({ mine: '' }).commit().git('rev-parse', 'HEAD');
  project.git('switch', 'main');
  await isolated(project, '--fresh');
  expect(project.git('branch', '--contains', mine)).toContain('baton/default');
});

test('the playbook is read from the source commit, not from what a task made of it', async () => {
  const tasks = { a: script(`sed -i s/false/true/ ${DIR}/tasks/b/TASK.md`), b: script('true', { check: 'false' }) };
  expect((await isolated(Project.of({ tasks }).commit(), '--per-job', 'task')).statuses.b).toBe('failed');
});

test('setup prepares each job, carry names what else travels, and a failing setup stops the run', async () => {
  const tasks = { a: script('head -c 99999 /dev/zero > big.tmp'), b: script('test -f tool && test -f big.tmp') };
  const project = Project.of({
    tasks,
    files: { '.gitignore': '*.tmp', '.github/baton.yml': 'setup: [touch tool]\ncarry: ["*.tmp"]' },
  }).commit();
  expect((await isolated(project, '--per-job', 'task')).code).toBe(0);
  expect(project.git('diff', '--name-only', 'main', 'baton/default')).toBe('');
  project.write({ '.github/baton.yml': 'setup: [exit 7]' }).commit();
  expect(await isolated(project, '--fresh')).toMatchObject({
    code: 2,
    reason: expect.stringContaining('exited with 7'),
  });
});

test('a project in a subfolder, on another branch, gets a branch of its own', async () => {
  const project = new Project({
    [`apps/web/${DIR}/playbook.yml`]: 'name: default',
    [`apps/web/${DIR}/tasks/a/TASK.md`]: writes('a'),
  }).commit();
  project.git('switch', '-c', 'feature/x');
  expect((await isolated(project, '--dir', 'apps/web')).branch).toBe('baton/default--apps-web--feature-x');
  expect(project.git('show', 'baton/default--apps-web--feature-x:apps/web/a')).toBe('done');
});

test.each([
  ['task', 'a chain', 3],
  ['auto', 'a chain', 1],
  ['task', 'quick tasks', 3],
  ['wave', 'quick tasks', 1],
  ['auto', 'quick tasks', 1],
  ['auto', 'a lone child', 1],
  ['auto', 'agents', 3],
  ['wave', 'agents', 1],
])('with --per-job %s, %s take %i jobs', async (perJob, shape, jobs) => {
  const three = (task) => ({ a: task, b: task, c: task });
  const sketches = {
    'a chain': { tasks: three(script('true')) },
    'quick tasks': { settings: PARALLEL, tasks: three(script('true')) },
    'a lone child': { templates: { kid: script('true') }, tasks: { a: script('converge spawn kid kid') } },
    agents: { settings: PARALLEL, tasks: three(prompt('x')) },
  };
  const project = Project.of(sketches[shape]).commit();
  expect(await isolated(project, '--per-job', perJob, '--agent-command', scriptedAgent({}))).toMatchObject({
    code: 0,
    jobs,
  });
});

test('a run that goes on for too many rounds is stopped', async () => {
  const project = Project.of({
    tasks: { a: writes('a'), b: writes('b') },
    files: { '.github/baton.yml': 'limits: {rounds: 1}' },
  }).commit();
  expect(await isolated(project, '--per-job', 'task')).toMatchObject({
    code: 1,
    reason: expect.stringContaining('limits.rounds'),
  });
});

test('work that cannot travel fails its task, or is named', async () => {
  const tasks = {
    a: script('echo a > log'),
    b: script('echo b > log'),
    c: script('git init -q lib; touch lib/x', { outputs: ['lib/x'] }),
  };
  const { task, stderr } = await isolated(
    Project.of({ settings: PARALLEL, tasks, files: { '.gitignore': 'log' } }).commit(),
    '--per-job',
    'task',
  );
  expect(task.c).toMatchObject({ status: 'failed', note: expect.stringContaining('a git repository of its own') });
  expect(stderr).toContain('both wrote the ignored log');
});

test("a later task's change to a carried dependency folder travels too", async () => {
  const tasks = {
    a: script('mkdir .venv; echo a > .venv/x', { outputs: ['.venv'] }),
    b: script('echo b > .venv/x'),
    c: script('grep -q b .venv/x'),
  };
  const project = Project.of({ tasks, files: { '.gitignore': '.venv' } }).commit();
  expect((await isolated(project, '--per-job', 'task')).code).toBe(0);
});
