import { expect, test } from 'vitest';
import { DIR, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const ONCE = { run: { maxTaskAttempts: 1 } };
const templates = { leaf: writes('{{name}}.txt', { vars: { name: null } }) };
const leaf = `${DIR}/templates/leaf/TASK.md`;
const spawner = (body, front = {}) => script(body, { mode: 'spawner', ...front });

test.each([
  ['the command', spawner('converge spawn kid leaf --var name=x')],
  ['a batch', spawner(`echo '{"id":"kid","template":"leaf","vars":{"name":"x"}}' | converge spawn --batch -`)],
  ['a task file', spawner(`converge spawn task --id kid --task-file ${leaf} --var name=x`)],
  [
    'a seed that prints',
    script(`echo converge spawn template --path ${leaf} --id kid --var name=x`, { seed: { mode: 'cli' } }),
  ],
  [
    'a manifest',
    spawner(
      `printf '// note\\n\\n{"id":"kid","template":"leaf","vars":{"name":"x"}}' > "$CONVERGE_TASK_DIR/spawn.plan.jsonl"`,
    ),
  ],
  [
    'converge apply',
    spawner(`echo '{"id":"kid","template":"leaf"}' > m.jsonl; converge apply m.jsonl`, { vars: { name: 'x' } }),
  ],
  [
    'a spawn folder',
    spawner(`cd "$CONVERGE_SPAWN_DIR"; mkdir kid; printf 'template: leaf\\nparams: {name: x}' > kid/spawn.yml`),
  ],
  ['the spawns key', script('true', { spawns: [{ id: 'kid', template: 'leaf', vars: { name: 'x' } }] })],
])('a child spawned by %s runs before its parent is judged', async (_, parent) => {
  const project = Project.of({
    settings: ONCE,
    templates,
    tasks: { parent, use: script('cp x.txt copy', { outputs: ['copy'] }) },
  });
  expect((await project.run()).statuses).toEqual({ parent: 'passed', kid: 'passed', use: 'passed' });
  expect(project.tally).toEqual(['parent', 'kid', 'use']);
});

test('a task can be spawned with no template at all', async () => {
  const project = Project.of({
    tasks: { parent: spawner('converge spawn task --id kid --body "- write x" --output x --check "has|grep -q y x"') },
  });
  const { task } = await project.run('--agent-command', scriptedAgent({ kid: 'echo y > x' }));
  expect(task.kid).toMatchObject({ status: 'passed', checks: [{ id: 'has', passed: true }] });
  expect(project.readOutside('prompt-work-kid-01')).toContain('- write x');
});

test("a seed's answer is parsed, and never reaches a shell", async () => {
  const project = Project.of({ settings: ONCE, templates, tasks: { seed: prompt('x', { seed: { mode: 'cli' } }) } });
  const answer = JSON.stringify({ commands: ['converge spawn kid leaf --var name=x; touch ran'] });
  expect((await project.run('--agent-command', `echo '${answer}'`)).task.seed).toMatchObject({
    status: 'failed',
    note: expect.stringContaining('not a plain'),
  });
  expect(project.has('ran')).toBe(false);
});

test('the converge command has its exit codes', async () => {
  const expected = {
    'spawn a leaf --var name=a': 0,
    'spawn a leaf --var name=a ': 0,
    'spawn a leaf --var name=other': 3,
    'spawn parent leaf --var name=a': 3,
    'spawn b leaf': 3,
    'spawn ../b leaf --var name=b': 3,
    'spawn b laef --var name=b': 2,
    'spawn b leaf --var name=': 2,
    'spawn b leaf --title x': 2,
    'spawn b leaf --var name=b --dry': 0,
    'apply bad.jsonl': 3,
    'apply missing.jsonl': 2,
    'tasks mark parent --status finished': 2,
    'tasks status nobody': 0,
    'tasks wait a': 2,
    'tasks wait first': 0,
    'goals done g': 1,
    'goals done g --force': 0,
    'goals next': 0,
    nonsense: 2,
  };
  const calls = Object.keys(expected).map((args) => `converge ${args}; echo $? >> codes`);
  const project = Project.of({
    settings: { goals: [{ id: 'g', checks: [{ id: 'c', cmd: 'test -f a.txt' }] }] },
    templates,
    tasks: { first: writes('f'), parent: spawner(calls.join('\n')) },
    files: { 'bad.jsonl': '{"id":"c","template":"leaf","colour":1}' },
  });
  const { statuses, stderr } = await project.run();
  const codes = project.read('codes').trim().split('\n').map(Number);
  expect(Object.fromEntries(Object.keys(expected).map((args, index) => [args, codes[index]]))).toEqual(expected);
  expect(statuses).toEqual({ first: 'passed', parent: 'passed', a: 'passed' });
  for (const said of ['needs a value for: name', 'Did you mean leaf?', '| missing', '{"done":true}'])
    expect(stderr).toContain(said);
  expect(project.read('bad.result.jsonl')).toMatch(/"ok":false.*"errorCode":"unknown-field"/);
});

test.each([
  ['spawns nothing', spawner('true'), 'set spawn.min_children to 0'],
  [
    'spawns too many',
    spawner('converge spawn a leaf --var name=a', { spawn: { max_children: 0 } }),
    'spawn.max_children is 0',
  ],
  ['breaks off', spawner('converge spawn a leaf --var name=a; exit 1'), 'the body exited with 1'],
  ['names an unknown task', spawner('converge spawn a leaf --var name=a --after ghost'), 'There is no task "ghost"'],
  [
    'makes a cycle',
    spawner('converge spawn a leaf --var name=a --after b; converge spawn b leaf --var name=b --after a'),
    'a -> b -> a',
  ],
])('a spawner that %s fails, and no child runs', async (_, parent, note) => {
  const project = Project.of({ settings: ONCE, templates, tasks: { parent } });
  expect((await project.run()).task.parent).toMatchObject({ status: 'failed', note: expect.stringContaining(note) });
  expect(project.tally).toEqual(['parent']);
});

test('a failed child fails its parent', async () => {
  const project = Project.of({
    settings: ONCE,
    templates: { bad: script('false') },
    tasks: { parent: spawner('converge spawn kid bad') },
  });
  expect(await project.run()).toMatchObject({ code: 1, statuses: { parent: 'failed', kid: 'failed' } });
});

test('endless spawning stops at the limit, even if the body ignores the refusal', async () => {
  const again = script('converge spawn "x$BATON_TASK_ID" again; true');
  const project = Project.of({
    settings: ONCE,
    templates: { again },
    tasks: { a: again },
    files: { '.github/baton.yml': 'limits: {spawn-depth: 2}' },
  });
  expect(await project.run()).toMatchObject({
    code: 1,
    task: { xxa: { note: expect.stringContaining('at most 2 deep') } },
  });
});

test('a spawner runs once, and again when it is edited; children it no longer names are dropped', async () => {
  const naming = (...ids) => ({
    [`${DIR}/tasks/parent/TASK.md`]: spawner(ids.map((id) => `converge spawn ${id} leaf --var name=${id}`).join('\n')),
  });
  const project = Project.of({ templates, files: naming('a', 'b') });
  await project.run();
  await project.run();
  expect(project.tally).toEqual(['parent', 'a', 'b']);
  expect((await project.write(naming('a', 'c')).run()).statuses).toEqual({
    parent: 'passed',
    a: 'passed',
    c: 'passed',
  });
  expect(project.tally.slice(3)).toEqual(['parent', 'c']);
});

test.each([[[]], [['--isolated']]])('a child that is spawned again with other vars runs again %j', async (flags) => {
  const parent = (word) => ({ [`${DIR}/tasks/parent/TASK.md`]: spawner(`converge spawn kid kid --var word=${word}`) });
  const project = Project.of({
    templates: { kid: script('echo {{word}} > out', { outputs: ['out'] }) },
    files: parent('old'),
  }).commit();
  await project.run(...flags);
  expect(
    (
      await project
        .write(parent('new'))
        .commit()
        .run(...flags)
    ).code,
  ).toBe(0);
  expect(project.tally).toEqual(['parent', 'kid', 'parent', 'kid']);
});

test('a retry takes the place of an attempt whose spawns were refused', async () => {
  const body =
    'for id in a $([ $CONVERGE_TASK_ATTEMPT = 01 ] && echo b c); do converge spawn $id leaf --var name=$id; done';
  const project = Project.of({ templates, tasks: { parent: spawner(body, { spawn: { max_children: 2 } }) } });
  expect((await project.run()).statuses).toEqual({ parent: 'passed', a: 'passed' });
});

test("an earlier attempt's manifest is not applied again", async () => {
  const naming = (id) => ({
    [`${DIR}/tasks/parent/TASK.md`]: script(
      `echo '{"id":"${id}","template":"leaf","vars":{"name":"${id}"}}' >> "$CONVERGE_TASK_DIR/spawn.plan.jsonl"`,
    ),
  });
  const project = Project.of({ templates, files: naming('a') });
  await project.run();
  expect((await project.write(naming('b')).run()).statuses).toEqual({ parent: 'passed', b: 'passed' });
});
