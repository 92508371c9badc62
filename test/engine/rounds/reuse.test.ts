import { describe, expect, test } from 'vitest';
import { DIR, PARALLEL, prompt, script, scriptedAgent, writes } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

describe.each([
  ['in place', []],
  ['isolated', ['--isolated']],
])('%s', (_, flags) => {
  /** Runs, makes an edit, and returns the bodies that the second run ran. */
  async function afterEdit(sketch, edit) {
    const project = Project.of(sketch).commit();
    const run = async () =>
      expect(
        (await project.run(...flags, '--agent-command', scriptedAgent({ '*': 'touch "$BATON_TASK_ID"' }))).code,
      ).toBe(0);
    await run();
    const before = project.tally.length;
    project.write(edit).commit();
    await run();
    return project.tally.slice(before);
  }

  test('a descendant runs again only if its checks fail or its inputs changed', async () => {
    const first = (word) => script(`echo ${word} > a; echo same > b`, { outputs: ['a', 'b'] });
    const tasks = {
      first: first('old'),
      'reads-changed': writes('c', { inputs: ['a'] }),
      'reads-same': writes('d', { inputs: ['b'] }),
      stale: script('cp a e', { depends_on: ['first'], check: 'cmp a e' }),
      unrelated: writes('f'),
    };
    expect(
      (await afterEdit({ settings: PARALLEL, tasks }, { [`${DIR}/tasks/first/TASK.md`]: first('new') })).toSorted(),
    ).toEqual(['first', 'reads-changed', 'stale']);
  });

  test('an edit to an input, a script or a skill counts, and what the run itself changed does not', async () => {
    const tasks = {
      a: writes('a', { inputs: ['docs'] }),
      b: script('sh tools/gen.sh', { outputs: ['b'] }),
      c: prompt('x', { skills: ['s'], outputs: ['c'] }),
      d: writes('d', { inputs: ['notes'] }),
      e: script('echo more >> notes', { check: 'grep -q more notes' }),
      f: writes('f'),
    };
    const edited = (text) => ({
      'docs/spec.md': text,
      'tools/gen.sh': `touch b # ${text}`,
      [`${DIR}/skills/s/SKILL.md`]: text,
    });
    const edit = { ...edited('new'), [`${DIR}/tasks/f/TASK.md`]: writes('f', { title: 'Only a new title' }) };
    expect(await afterEdit({ tasks, files: { ...edited('old'), notes: '' } }, edit)).toEqual(['a', 'b', 'c']);
  });
});

describe('when the repository moves on', () => {
  const lines = (...changes) => Object.assign(['1', '2', '3', '4', '5', ''], ...changes).join('\n');
  const setUp = async () => {
    const tasks = { a: script('sed -i 1s/.*/a/ list', { check: 'echo >> "$OUTSIDE/checked"; grep -q a list' }) };
    const project = Project.of({ tasks, files: { list: lines() } }).commit();
    await project.run('--isolated');
    const again = async () => expect((await project.run('--isolated')).code).toBe(0);
    return { project, again, result: () => `${project.git('show', 'baton/default:list')}\n` };
  };

  test('a clean change to the base is merged, and checked again', async () => {
    const { project, again, result } = await setUp();
    const checks = project.readOutside('checked').length;
    project.write({ list: lines({ 4: 'base' }) }).commit();
    await again();
    expect([result(), project.tally, project.readOutside('checked').length]).toEqual([
      lines({ 0: 'a', 4: 'base' }),
      ['a'],
      checks + 1,
    ]);
  });

  test('a task whose work conflicts with the base is done again', async () => {
    const { project, again, result } = await setUp();
    project.write({ list: lines({ 0: 'x', 1: 'y' }) }).commit();
    await again();
    expect([result(), project.tally]).toEqual([lines({ 0: 'a', 1: 'y' }), ['a', 'a']]);
  });

  test("a person's commit on the branch stays there when the base moves", async () => {
    const { project, again, result } = await setUp();
    project.git('switch', 'baton/default');
    const mine = project
      .write({ list: lines({ 0: 'a', 2: 'mine' }) })
      .commit()
      .git('rev-parse', 'HEAD');
    project.git('switch', 'main');
    project.write({ list: lines({ 4: 'base' }) }).commit();
    await again();
    expect(result()).toBe(lines({ 0: 'a', 2: 'mine', 4: 'base' }));
    expect(project.git('branch', '--contains', mine)).toContain('baton/default');
  });

  test('once its work has been squashed into the base, and edited there, the run has nothing left to add', async () => {
    const { project, again } = await setUp();
    project.git('merge', '--squash', 'baton/default');
    project
      .commit()
      .write({ list: lines({ 0: 'a, edited' }) })
      .commit();
    await again();
    expect([project.git('rev-parse', 'baton/default'), project.tally]).toEqual([
      project.git('rev-parse', 'main'),
      ['a'],
    ]);
  });
});

test("upstream's git-commit hook words the commits", async () => {
  const hooks = [
    {
      id: 'c',
      on: 'task:complete',
      fn: { builtin: 'git-commit', config: { messageTemplate: 'chore: {taskTitle} [{taskId}]' } },
    },
  ];
  const project = Project.of({ settings: { hooks }, tasks: { a: writes('a', { title: 'Make A' }) } }).commit();
  await project.run('--isolated');
  expect(project.git('log', '-1', '--format=%s', 'baton/default')).toBe('chore: Make A [a]');
});
