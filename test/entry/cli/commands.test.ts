import { execa } from 'execa';
import { expect, test } from 'vitest';
import { DIR, prompt, script, scriptedAgent, writes } from '../../support/playbooks.js';
import { cli, Project } from '../../support/project.js';

const diamond = () =>
  Project.of({
    tasks: {
      a: writes('a'),
      b: writes('b'),
      c: writes('c', { depends_on: ['a'], tags: ['t'] }),
      'd "x"': writes('d', { depends_on: ['c'], inputs: ['b'] }),
    },
  });

test('plan gives the edges, the reason for each, and the waves, and runs nothing', async () => {
  const project = diamond();
  expect(await project.json('plan')).toMatchObject({
    code: 0,
    task: { 'd "x"': { needs: ['c', 'b'] } },
    waves: [['a'], ['b', 'c'], ['d "x"']],
  });
  const { stdout } = await project.baton('plan');
  for (const why of [
    'after a: it is the sibling before',
    'after a: it depends on a',
    'after b: it outputs the input b',
  ])
    expect(stdout).toContain(why);
  expect((await project.baton('plan', '--mermaid')).stdout).toMatch(
    /^flowchart LR\n.*t3\["d #34;x#34;"\].*t1 --> t3\n/s,
  );
  expect([project.tally, project.has('.converge/journal')]).toEqual([[], false]);
});

test('--select runs the tasks named and what they need', async () => {
  const project = diamond();
  expect(await project.run('--select', 'tag:t')).toMatchObject({
    code: 0,
    statuses: { a: 'passed', b: 'skipped', c: 'passed' },
  });
  expect(project.tally).toEqual(['a', 'c']);
});

test.each([
  [['run', 'defualt'], 'Did you mean "default"?'],
  [['run', '--select', 'z'], 'There is no task "z"'],
  [['run', '--workers', '0'], 'whole number'],
  [['run', '--var', 'novalue'], 'name=value'],
  [['run', '--per-job', 'each'], 'auto, task, wave'],
  [['run', '--isolated'], 'needs a git repository'],
  [['run', '--dir', 'nowhere'], 'There is no folder'],
  [['status'], 'Nothing has been run'],
  [['review', 'a'], 'exactly one of'],
  [['rnu'], 'Did you mean run?'],
])('baton %s exits 2 and says why, in JSON too', async (args, message) => {
  const project = diamond();
  const { code, error, stderr } = await project.json(...args);
  expect([code, project.tally]).toEqual([2, []]);
  expect(error).toContain(message);
  expect(stderr).toContain(message);
});

test('an invalid playbook runs nothing', async () => {
  const project = Project.of({ tasks: { a: writes('a'), b: writes('b', { depends_on: ['c'] }) } });
  for (const command of ['validate', 'plan', 'run']) {
    expect(await project.json(command)).toMatchObject({
      code: 2,
      diagnostics: [{ file: `${DIR}/tasks/b/TASK.md`, line: 6, severity: 'error' }],
    });
  }
  expect(project.tally).toEqual([]);
});

test('the playbook is the only one, or must be named; the project is found from a folder inside it', async () => {
  const one = (name) => ({
    [`.converge/playbooks/${name}/playbook.yml`]: `name: ${name}`,
    [`.converge/playbooks/${name}/tasks/t/TASK.md`]: writes(name),
  });
  const project = new Project({ ...one('first'), 'src/x': '' });
  expect((await project.run('--dir', 'src')).playbook).toBe('first');
  expect((await project.write(one('second')).run()).error).toContain('first, second');
});

test('every command has help', async () => {
  for (const command of ['validate', 'plan', 'run', 'status', 'inspect', 'review']) {
    expect(await new Project().baton(command, '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(`Usage: baton ${command}[^]*--dir`),
    });
  }
});

test("inspect shows each attempt's prompt, output, checks and diff", async () => {
  const project = Project.of({ tasks: { a: prompt('Say yes', { check: 'cat answer; grep -q yes answer' }) } }).commit();
  await project.run(
    '--agent-command',
    scriptedAgent({ a: 'echo thinking; test -f answer && echo yes > answer || echo no > answer' }),
  );
  const { stdout } = await project.baton('inspect', 'a');
  expect(stdout).toMatch(
    /Attempt 1: prompt.*Say yes.*thinking.*✗ check exited with 1.*\+no.*Attempt 2: prompt.*✓ check.*-no\s+\+yes/s,
  );
});

test("piped output is plain lines, without a task's escape codes, and ends with what failed", async () => {
  const project = Project.of({
    tasks: { a: script("printf '\\033]0;title\\007\\033[2Jhello'", { check: 'echo the reason; false' }) },
  });
  const { stdout } = await project.baton('run');
  expect(stdout).not.toContain('\u001b');
  expect(stdout).toMatch(/a \| hello\n.*the reason.*default failed.*baton inspect a/s);
});

test('a terminal gets live progress', async () => {
  const project = Project.of({ tasks: { a: script('until [ -f go ]; do :; done') } });
  const env = { ...project.env, TERM: 'xterm' };
  const terminal = execa('script', ['-qec', `stty cols 80 rows 24; node ${cli} run`, '/dev/null'], {
    cwd: project.root,
    env,
    extendEnv: false,
  });
  terminal.stdout.on('data', (chunk) => String(chunk).includes('0 of 1 passed') && project.write({ go: '' }));
  expect((await terminal).stdout).toContain('\u001b[32m✓');
});
