import { describe, expect, test } from 'vitest';
import { prompt, script, scriptedAgent } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { everyWay, localWays, ways } from '../../support/ways.js';

const ONE_ATTEMPT = { run: { maxTaskAttempts: 1 } };
const WRITES_LIB = 'mkdir -p src/lib; echo hello > src/lib/greeting';
const NEEDS_LIB = 'grep -q hello src/lib/greeting';
const withSetup = (...setup: string[]) => ({
  '.gitignore': 'lib/\nbuild/\n',
  '.github/baton.yml': `setup: ${JSON.stringify(setup)}`,
});

test.each(everyWay.slice(1))('%s, an ignored file that a check needs is published after feedback', async (_, runIt) => {
  const project = Project.of({ tasks: { a: prompt('x', { check: NEEDS_LIB }) }, files: withSetup() });
  const agent = scriptedAgent({ a: `if [ -e src/lib ]; then echo build/ > .gitignore; else ${WRITES_LIB}; fi` });
  const result = await runIt(project, { agent });
  expect(result.ok).toBe(true);
  expect(await result.file('src/lib/greeting')).toBe('hello');
});

describe('the gate does not pass on', () => {
  const builds = 'mkdir -p build; cp src/lib/greeting build/ || true';
  test.each([
    [
      'what setup built from an ignored file',
      [builds],
      `${WRITES_LIB}; ${builds}`,
      'test -f build/greeting',
      'build/greeting',
    ],
    [
      'an ignored file without which setup fails',
      ['test ! -e app || test -e src/lib'],
      `${WRITES_LIB}; touch app`,
      'test -e app',
      'src/lib/greeting',
    ],
    [
      'an edit to a file that setup makes',
      ['mkdir -p build; echo old > build/x'],
      'echo new > build/x',
      'grep -q new build/x',
      'build/x',
    ],
    ['an empty folder', [], 'mkdir uploads', 'test -d uploads', 'uploads'],
    [
      'an ignored file too large to travel',
      [],
      'mkdir lib; head -c 99999 /dev/zero > lib/data',
      'test -s lib/data',
      'lib',
    ],
  ])('%s', async (_, setup, action, check, named) => {
    const project = Project.of({
      settings: ONE_ATTEMPT,
      tasks: { a: prompt('x', { check }) },
      files: withSetup(...setup),
    });
    const { task } = await ways.isolated(project, { agent: action });
    expect(task.a).toMatchObject({ status: 'failed', note: expect.stringContaining(`a clone would lack ${named}`) });
  });

  test('a check that holds only on what its own first try wrote', async () => {
    const check = 'test -f done && { test -d node || { mkdir -p node; head -c 99999 /dev/zero > node/lib; false; }; }';
    const files = { '.gitignore': 'node/\n' };
    const project = Project.of({
      settings: { run: { maxTaskAttempts: 2 } },
      tasks: { a: prompt('x', { check }) },
      files,
    });
    expect((await ways.isolated(project, { agent: 'touch done' })).task.a.note).toContain('on the final tree');
  });
});

test('an ignored file that an agent built passes if setup builds it too', async () => {
  const build = 'mkdir -p build; cp app build/ || true';
  const project = Project.of({ tasks: { a: prompt('x', { check: 'test -f build/app' }) }, files: withSetup(build) });
  expect((await ways.isolated(project, { agent: `touch app; ${build}` })).task.a).toMatchObject({
    status: 'passed',
    attempts: 1,
  });
});

test.each([
  ['alone', {}],
  ['beside an agent', { b: prompt('x', { outputs: ['b'] }) }],
])("a script's ignored file passes with a warning, %s", async (_, others) => {
  const project = Project.of({ tasks: { a: script(WRITES_LIB, { check: NEEDS_LIB }), ...others }, files: withSetup() });
  const { ok, log } = await ways.isolated(project, { agent: 'touch b' });
  expect(ok).toBe(true);
  expect(log).toMatch(/^(?=.*fail on a fresh clone).*src\/lib\/greeting/m);
});

describe.each(localWays)('%s', (_, runIt) => {
  test("what a check has built from an agent's ignored file does not stand in for that file", async () => {
    const check = 'mkdir -p build; test -f build/greeting || cp src/lib/greeting build/; grep -q hello build/greeting';
    const project = Project.of({
      settings: { run: { maxTaskAttempts: 2 } },
      tasks: { a: prompt('x', { check }) },
      files: withSetup(),
    }).commit();
    expect((await runIt(project.write({ x: '' }), { agent: WRITES_LIB })).task.a.note).toContain(
      'would lack src/lib/greeting',
    );
  });

  test("a script's marker beside an agent's ignored file is not blamed on the agent", async () => {
    const tasks = {
      a: prompt('x', { outputs: ['a'] }),
      b: script('touch build/deployed', { check: 'test -f build/deployed' }),
    };
    const project = Project.of({ tasks, files: withSetup() }).commit().write({ x: '' });
    const { status, usage } = await runIt(project, { agent: 'mkdir build; touch a build/scratch' });
    expect({ status, calls: usage.calls }).toEqual({ status: 'passed', calls: 1 });
  });

  test("the repair task gets the output of the playbook's failed check", async () => {
    const settings = { checks: [{ id: 'suite', cmd: 'grep -q kept a || { echo the clue; false; }' }] };
    const project = Project.of({ settings, tasks: { a: prompt('x', { outputs: ['a'] }) } });
    const result = await runIt(project, { agent: scriptedAgent({ a: 'touch a', 'baton-repair': 'echo kept > a' }) });
    expect(result.statuses).toEqual({ a: 'passed', 'baton-repair': 'passed' });
    expect(project.readOutside('prompt-work-baton-repair-01')).toContain('the clue');
    expect(await result.file('a')).toBe('kept');
  });

  test.each([
    [
      'is asked again, once, after a later task changed its files',
      'echo bad > a',
      ['verifier', 'verifier', 'verifier'],
    ],
    ['is not asked again otherwise', 'touch other', ['verifier']],
  ])('a verifier %s', async (_, later, asked) => {
    const verified = prompt('x\n\n## Acceptance criteria\n\n- It is good.', { baton: { verify: true } });
    const project = Project.of({ tasks: { a: verified, b: prompt('x') } });
    const verdict = `echo verifier >> "$OUTSIDE/tally"; grep -q good a && v=pass || v=fail
      echo "{\\"criteria\\":[{\\"id\\":1,\\"verdict\\":\\"$v\\",\\"evidence\\":\\"x\\"}]}"`;
    const agent = scriptedAgent({ a: `if [ $BATON_ROLE = work ]; then echo good > a; else ${verdict}; fi`, b: later });
    const result = await runIt(project, { agent });
    expect(await result.file('a')).toBe('good');
    expect(project.tally.filter((line) => line === 'verifier')).toEqual(asked);
  });
});

test("setup's file is not published under a wide output when an agent drops its ignore rule", async () => {
  const files = { ...withSetup('echo 12345 > creds.json'), '.gitignore': 'creds.json\n' };
  const project = Project.of({ tasks: { a: prompt('x', { outputs: ['*.json'], check: 'test -f app.json' }) }, files });
  await project.commit().run('--isolated', '--agent-command', 'echo > .gitignore; echo {} > app.json');
  expect(project.git('diff', '--name-only', 'main', 'baton/default').split('\n')).toEqual(['.gitignore', 'app.json']);
});

test("a node_modules among a test's fixtures is published", async () => {
  const file = 'test/fixtures/node_modules/foo/index.js';
  const project = Project.of({ tasks: { a: prompt('x', { check: `test -f ${file}` }) } });
  expect(
    await (await ways.isolated(project, { agent: `mkdir -p $(dirname ${file}); echo 1 > ${file}` })).file(file),
  ).toBe('1');
});
