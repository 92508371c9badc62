import { describe, expect, test } from 'vitest';
import { PARALLEL, prompt, script, scriptedAgent, writes } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { everyWay, localWays } from '../../support/ways.js';

describe.each(everyWay)('%s', (_, runIt) => {
  test('two tasks that each pass alone and break together do not end as passed', async () => {
    const tasks = {
      a: script('touch a', { outputs: ['a'], check: 'test ! -e b' }),
      b: script('touch b', { outputs: ['b'] }),
      after: writes('after', { depends_on: ['a', 'b'] }),
    };
    const project = Project.of({ settings: { run: { workers: 2, maxTaskAttempts: 1 } }, tasks });
    expect(await runIt(project)).toMatchObject({
      ok: false,
      status: 'failed',
      statuses: { a: 'failed', after: 'blocked' },
    });
  });

  test("an agent that breaks an earlier task's output does not get past the last gate", async () => {
    const tasks = { a: prompt('x', { check: 'grep -q good a' }), b: prompt('x', { outputs: ['b'] }) };
    const project = Project.of({ settings: { run: { maxTaskAttempts: 1 } }, tasks });
    const result = await runIt(project, { agent: scriptedAgent({ a: 'echo good > a', b: 'touch b; echo bad > a' }) });
    expect(result).toMatchObject({
      ok: false,
      task: { a: { status: 'failed', note: expect.stringContaining('on the final tree') } },
    });
  });
});

describe.each(localWays)('%s', (_, runIt) => {
  test('a task that fails the last gate is repaired within its attempts', async () => {
    const project = Project.of({
      tasks: { a: prompt('x', { check: 'grep -q good a' }), b: prompt('x', { outputs: ['b'] }) },
    });
    const { ok, file } = await runIt(project, {
      agent: scriptedAgent({ a: 'echo good > a', b: 'touch b; echo bad > a' }),
    });
    expect([ok, await file('a'), project.tally]).toEqual([true, 'good', ['a', 'b', 'a']]);
  });

  test('what is not meant to last is left out of the last gate', async () => {
    const tasks = {
      a: prompt('x', { check: 'grep -q red state', baton: { final: false } }),
      b: prompt('x', { outputs: ['scaffold'] }),
      c: prompt('x', { outputs: ['scaffold (deleted)'] }),
    };
    const agent = scriptedAgent({ a: 'echo red > state', b: 'touch scaffold', c: 'rm scaffold; echo green > state' });
    expect((await runIt(Project.of({ tasks }), { agent })).ok).toBe(true);
  });

  test('a clash between siblings with nothing after them is found too', async () => {
    const parent = script('converge spawn a a; converge spawn b b');
    const templates = { a: script('touch a', { outputs: ['a'], check: 'test ! -e b' }), b: writes('b') };
    expect((await runIt(Project.of({ templates, tasks: { parent } }))).status).toBe('failed');
  });
});

test('a check that fails at a join reopens the later task on the merged tree, with the output', async () => {
  const tasks = {
    a: prompt('x', { outputs: ['a'], check: 'if grep -s old b; then echo "b uses the old name"; false; fi' }),
    b: prompt('x', { outputs: ['b'] }),
  };
  const project = Project.of({ settings: PARALLEL, tasks }).commit();
  const agent = scriptedAgent({ a: 'touch a', b: 'if [ -e a ]; then echo new; else echo old; fi > b' });
  expect(await project.run('--isolated', '--agent-command', agent)).toMatchObject({
    code: 0,
    task: { a: { attempts: 1 }, b: { attempts: 2 } },
  });
  expect(project.readOutside('prompt-work-b-02')).toContain('b uses the old name');
});

test('identical commands run once at a join', async () => {
  const task = (id) =>
    writes(id, { check: 'ls > /dev/null; echo "$(ls a b c 2>/dev/null | wc -l)" >> "$OUTSIDE/seen"' });
  const project = Project.of({ settings: PARALLEL, tasks: { a: task('a'), b: task('b'), c: task('c') } }).commit();
  await project.run('--isolated', '--per-job', 'task');
  expect(project.readOutside('seen')).toBe('1\n1\n1\n3\n');
});

test('a merge conflict is repaired, and the feedback names both tasks and the file', async () => {
  const task = (id) => prompt('x', { check: `grep -q ${id} list` });
  const project = Project.of({
    settings: PARALLEL,
    tasks: { one: task('one'), two: task('two') },
    files: { list: 'start\n' },
  }).commit();
  expect(
    (await project.run('--isolated', '--agent-command', scriptedAgent({ '*': 'echo "$BATON_TASK_ID" >> list' }))).code,
  ).toBe(0);
  expect(project.git('show', 'baton/default:list')).toBe('start\none\ntwo');
  expect(project.readOutside('prompt-work-two-02')).toMatch(/Merge conflict between two and one, in list.*\+two/s);
});

test('tasks that want different things of one file end as failed, and both are named', async () => {
  const task = (id) => script(`echo ${id} > shared`, { check: `grep -q ${id} shared` });
  const project = Project.of({ settings: PARALLEL, tasks: { one: task('one'), two: task('two') } }).commit();
  const { code, tasks, stderr } = await project.run('--isolated', '--per-job', 'task');
  expect(code).toBe(1);
  expect(stderr).toContain('Merge conflict between two and one, in shared');
  expect(tasks.map(({ id, note }) => `${id} ${note}`)).toContainEqual(
    expect.stringMatching(/^one .*together with two|^two .*together with one/),
  );
});

test('in place, a clash is found even if something has built on one side of it', async () => {
  const tasks = {
    a: script('touch a', { outputs: ['a'], check: 'test ! -e b' }),
    b: script('until [ -e c ]; do :; done; touch b'),
    c: writes('c', { depends_on: ['a'] }),
  };
  expect(await Project.of({ settings: PARALLEL, tasks }).run()).toMatchObject({ code: 1, statuses: { a: 'failed' } });
});

test.each([
  [
    'a script that asks which task runs it',
    prompt('x', { check: 'sh check.sh' }),
    prompt('x', { outputs: ['z'] }),
    'touch z; echo bad > b/index',
  ],
  [
    'a folder of which another task deletes one file',
    prompt('x', { outputs: ['b'], check: 'grep -q good b/index' }),
    prompt('x', { outputs: ['b/tmp (deleted)'] }),
    'rm b/tmp; echo bad > b/index',
  ],
])('the last gate is not fooled by %s', async (_, b, z, damage) => {
  const files = { 'check.sh': 'grep -q good $BATON_TASK_ID/index' };
  const project = Project.of({
    settings: { run: { maxTaskAttempts: 1 } },
    tasks: { a: prompt('x', { check: 'sh check.sh' }), b, z },
    files,
  });
  const agent = scriptedAgent({
    z: damage,
    '*': 'mkdir $BATON_TASK_ID; echo good | tee $BATON_TASK_ID/index $BATON_TASK_ID/tmp',
  });
  expect((await project.run('--agent-command', agent)).statuses).toMatchObject({ a: 'passed', b: 'failed' });
});
