import { appendFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runInPlace } from '../../../src/engine/run-in-place.js';
import { ENGINE_FEATURES } from '../../../src/features/engine-features.js';
import { parsePolicy } from '../../../src/policy/policy.js';
import { BLOCK_ONCE, DIR, prompt, script, writes } from '../../support/playbooks.js';
import { ended, Project, repository } from '../../support/project.js';

const JOURNAL = '.converge/journal/default/journal.jsonl';

describe.each([
  ['in place', []],
  ['isolated', ['--isolated']],
])('%s', (_, flags) => {
  const quick = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`a${index}`, script('true')]));
  const blocking = () =>
    Project.of({
      tasks: { ...quick, b: script(`${BLOCK_ONCE}; touch b`, { outputs: ['b'] }), c: writes('c') },
    }).commit();

  test.each([
    ['SIGKILL', undefined],
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('after %s, the task in hand is stopped, and only it runs again', async (signal, code) => {
    const project = blocking();
    const first = project.start('run', ...flags);
    await first.printed(/blocked/);
    first.kill(signal);
    expect((await first.finished).code).toBe(code);
    await ended(project.readOutside('pid'));
    expect(await project.json('status')).toMatchObject({ code: 3, status: 'cancelled', statuses: { b: 'pending' } });

    expect((await project.run(...flags)).code).toBe(0);
    expect(project.tally).toEqual([...Object.keys(quick), 'b', 'b', 'c']);
  });

  test('two runs of one playbook cannot overlap', async () => {
    const project = blocking();
    const first = project.start('run', ...flags);
    await first.printed(/blocked/);
    expect(await project.baton('run', ...flags, '--fresh')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('already running'),
    });
    expect((await project.json('status')).status).toBe('running');
    first.kill('SIGINT');
    await first.finished;
  });

  test('a run that has passed does nothing more, unless it is told to start over', async () => {
    const project = Project.of({ tasks: { a: script('true') } }).commit();
    for (const more of [[], [], ['--fresh']]) expect((await project.run(...flags, ...more)).code).toBe(0);
    expect(project.tally).toEqual(['a', 'a']);
  });

  test('a failed task gets new attempts, and an edited one runs again', async () => {
    const project = Project.of({
      settings: { run: { maxTaskAttempts: 1 } },
      tasks: { a: writes('a'), b: writes('b'), c: script('test -f "$OUTSIDE/ok" || ! touch "$OUTSIDE/ok"') },
    }).commit();
    expect((await project.run(...flags)).code).toBe(1);
    project.write({ [`${DIR}/tasks/a/TASK.md`]: script('echo new > a', { outputs: ['a'] }) }).commit();
    expect((await project.run(...flags)).code).toBe(0);
    expect(project.tally).toEqual(['a', 'b', 'c', 'a', 'c']);
  });
});

test('cut at any event, a run resumes to a pass and runs no passed task again', async () => {
  const loop = script('converge spawn "kid-$CONVERGE_TASK_WAVE" kid', {
    converge: { cmd: '[ "$CONVERGE_TASK_WAVE" = 1 ] && echo done' },
  });
  const project = Project.of({
    templates: { kid: script('true') },
    tasks: { a: script('true'), b: loop, c: script('true') },
  });
  await project.run();
  const lines = project.read(JOURNAL).split(/(?<=\n)/);
  const order = {
    root: project.root,
    request: { playbook: 'default', vars: {}, select: [], stub: false },
    policy: parsePolicy().policy,
    features: ENGINE_FEATURES,
    host: {
      env: project.env,
      signal: new AbortController().signal,
      convergeBin: `${repository}/dist/converge/index.js`,
      onOutput() {},
    },
    observer: { event() {}, diagnostics() {} },
  };

  for (const cut of lines.keys()) {
    const passed = lines
      .slice(0, cut)
      .map((line) => JSON.parse(line))
      .filter(({ type }) => type === 'task-passed');
    const before = project.tally.length;
    project.write({ [JOURNAL]: lines.slice(0, cut).join('') + lines[cut].slice(0, 20) });
    const run = await runInPlace(order);
    expect([run.state.ending.status, run.graph.tasks.length], `cut at line ${cut}`).toEqual(['passed', 5]);
    for (const { task } of passed) expect(project.tally.slice(before), `cut at line ${cut}`).not.toContain(task);
  }
});

test('a passed task stays passed unless its output is missing', async () => {
  const project = Project.of({ tasks: { a: writes('a'), b: writes('b') } });
  await project.run();
  project.remove('a');
  await project.run();
  expect(project.tally).toEqual(['a', 'b', 'a']);
});

test('a newer format is refused by name, and the file is left alone', async () => {
  const text = '{"journal":"baton","format":99}\n{"type":"new"}\n';
  const project = Project.of({ tasks: { a: writes('a') }, files: { [JOURNAL]: text } });
  for (const command of ['run', 'status']) {
    expect(await project.baton(command)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/journal.jsonl has journal format 99.*Upgrade/),
    });
  }
  expect(project.read(JOURNAL)).toBe(text);
});

test('damage before the last line is an error, and starting over keeps the old journal', async () => {
  const project = Project.of({ tasks: { a: writes('a') } });
  await project.run();
  appendFileSync(project.path(JOURNAL), 'garbage\n{}\n');
  expect(await project.baton('run')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/journal.jsonl:\d+: .*damaged/),
  });
  expect((await project.run('--fresh')).code).toBe(0);
  expect(readdirSync(project.path('.converge/journal/default')).filter((name) => name.endsWith('.jsonl'))).toHaveLength(
    2,
  );
});

test('the journal stays out of git, and outlives a task that cleans the tree', async () => {
  const project = Project.of({
    tasks: { a: script('git status --porcelain > "$OUTSIDE/status"; git clean -fdxq') },
  }).commit();
  expect((await project.run()).code).toBe(0);
  expect(project.readOutside('status')).toBe('');
  expect((await project.json('status')).status).toBe('passed');
});

test('runs with different keys are kept apart', async () => {
  const project = Project.of({ settings: { inputs: { issue: { required: true } } }, tasks: { a: script('true') } });
  for (const issue of ['1', '2', '1']) await project.run('--var', `issue=${issue}`);
  expect(project.tally).toEqual(['a', 'a']);
  expect((await project.json('inspect', 'a')).vars).toEqual({ issue: '1' });
});

describe('after a kill', () => {
  async function killedAfter(first: string, later = 'true') {
    const tasks = { a: first, b: script(later), c: script(BLOCK_ONCE) };
    const project = Project.of({ tasks, files: { in: 'one' } });
    const started = project.start('run');
    await started.printed(/blocked/);
    started.kill('SIGKILL');
    await started.finished;
    return project;
  }

  test("an edit to a finished task's input makes it run again", async () => {
    const project = await killedAfter(script('cp in out', { inputs: ['in'], outputs: ['out'] }));
    await project.write({ in: 'two' }).run();
    expect(project.read('out')).toBe('two');
  });

  test("what the run's own later task did to an input does not", async () => {
    const project = await killedAfter(script('cp in out', { inputs: ['in'], check: 'test -f out' }), 'echo more >> in');
    await project.run();
    expect(project.tally).toEqual(['a', 'b', 'c', 'c']);
  });
});

test.each(['SIGTERM', 'SIGKILL'])(
  'a job that gets %s in its third attempt has still paid for the first two',
  async (signal) => {
    const project = Project.of({ tasks: { a: prompt('x', { check: 'test -f done' }) } }).commit();
    const agent = `echo '{"usd": 1}' > "$BATON_USAGE_FILE"
case $CONVERGE_TASK_ATTEMPT in 03) ${BLOCK_ONCE};; 04) touch done;; esac`;
    const started = project.start('run', '--isolated', '--agent-command', agent);
    await started.printed(/blocked/);
    started.kill(signal);
    await started.finished;
    expect(await project.run('--isolated', '--agent-command', agent)).toMatchObject({
      status: 'passed',
      usage: { usd: 3 },
      task: { a: { attempts: 4 } },
    });
  },
);
