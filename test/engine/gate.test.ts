import { describe, expect, test } from 'vitest';
import { BLOCK_ONCE, prompt, scriptedAgent } from '../support/playbooks.js';
import { Project } from '../support/project.js';

/** The gate in the user's own folder. test/engine/rounds/gate.test.ts has it in jobs. */

const IGNORES_LIB = { '.gitignore': 'lib/\nbuild/\n' };
const WRITES_LIB = 'mkdir -p src/lib; echo hello > src/lib/greeting';
const run = (project: Project, actions) => project.run('--agent-command', scriptedAgent(actions));

describe("an agent's ignored file", () => {
  test('that a check needs is feedback, with the rule that ignores it', async () => {
    const tasks = { a: prompt('x', { outputs: ['src'], check: 'grep -q hello src/lib/greeting' }) };
    const project = Project.of({ tasks, files: IGNORES_LIB }).commit();
    const result = await run(project, {
      a: `if [ -e src/lib ]; then echo build/ > .gitignore; else ${WRITES_LIB}; fi`,
    });
    expect(result.status).toBe('passed');
    expect(project.readOutside('prompt-work-a-02')).toContain(
      'src/lib/greeting is ignored by the rule "lib/" (.gitignore:1)',
    );
  });

  test("in a folder that was there before is part of the user's own set-up", async () => {
    const tasks = { a: prompt('x', { check: 'test -f build/new' }) };
    const project = Project.of({ tasks, files: { ...IGNORES_LIB, 'build/old': '' } }).commit();
    expect((await run(project, { a: 'touch build/new' })).task.a).toMatchObject({ status: 'passed', attempts: 1 });
  });

  test("is put back after a kill at the gate, with its folder's mode, and never over a newer file", async () => {
    const kills = BLOCK_ONCE.replace('echo blocked', 'kill -KILL $PPID');
    const check = `test -f done && if [ ! -e src/lib ]; then ${kills}; fi`;
    const project = Project.of({ tasks: { a: prompt('x', { check }) }, files: IGNORES_LIB }).commit();
    await project.start(
      'run',
      '--agent-command',
      `${WRITES_LIB}; chmod 700 src/lib; mkdir build; echo old > build/env; touch done`,
    ).finished;
    expect(project.has('src/lib')).toBe(false);
    const { status, stderr } = await run(project.write({ 'build/env': 'mine' }), {});
    expect(status).toBe('passed');
    expect(stderr).toContain('build/env changed while the last gate had it hidden');
    expect(project.shell('cat src/lib/greeting build/env; stat -c " %a" src/lib')).toBe('hello\nmine 700');
    expect(project.shell('cat .converge/journal/default/undone/gate-*/*')).toBe('old');
  });

  test('is found after an interrupted attempt too', async () => {
    const tasks = { a: prompt('x', { check: 'test -f src/lib/greeting' }) };
    const project = Project.of({ settings: { run: { maxTaskAttempts: 1 } }, tasks, files: IGNORES_LIB }).commit();
    await project.start('run', '--agent-command', `${WRITES_LIB}; kill -KILL $PPID`).finished;
    expect((await run(project, {})).task.a.note).toContain('a clone would lack src/lib/greeting');
  });
});

test('a run that is started again after a revert does the work again, and then nothing', async () => {
  const check = 'echo check >> "$OUTSIDE/tally"; grep -q new a';
  const project = Project.of({ tasks: { a: prompt('x', { check }) }, files: { a: 'old' } });
  const agent = { a: 'echo new > a' };
  await run(project, agent);
  await run(project.write({ a: 'old' }), agent);
  expect(project.read('a')).toBe('new\n');
  const { tally } = project;
  await run(project, agent);
  expect(project.tally).toEqual(tally);
});

test.each([
  ['once is a flake, and costs no attempt', '3', 1],
  ['again after one pass is no flake', '3|5', 2],
])('a check that fails at the gate %s', async (_, failing, attempts) => {
  const check = `echo >> "$OUTSIDE/runs"; case $(wc -l < "$OUTSIDE/runs") in 1|${failing}) exit 1;; esac`;
  const result = await run(Project.of({ tasks: { a: prompt('x', { check }) } }), {});
  expect(result.task.a).toMatchObject({ status: 'passed', attempts });
  expect(/flaky/.test(result.stderr)).toBe(attempts === 1);
});

test('a missing tool stops the run before any of the tasks that need it is paid for', async () => {
  const linted = prompt('x', { check: 'no-such-linter .' });
  const project = Project.of({ settings: { run: { workers: 2 } }, tasks: { a: linted, b: linted, c: prompt('x') } });
  const result = await project.run('--workers=1', '--agent-command', scriptedAgent({}));
  expect(result).toMatchObject({ code: 2, reason: expect.stringContaining('no-such-linter was not found') });
  expect(project.tally).toEqual([]);
});

test('a revert is noticed in a folder that only has the name of a dependency folder', async () => {
  const tasks = { a: prompt('x', { check: 'grep -q new src/venv/a' }) };
  const project = Project.of({ tasks, files: { 'src/venv/a': 'old' } }).commit();
  await run(project, { a: 'echo new > src/venv/a' });
  await run(project.write({ 'src/venv/a': 'old' }), {});
  expect(project.tally.length).toBeGreaterThan(1);
});
