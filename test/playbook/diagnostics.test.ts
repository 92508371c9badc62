import { expect, test } from 'vitest';
import { problems, typed } from '../support/loading.js';
import { DIR, prompt, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

test('every problem is reported at once, with its file, its line and the way out', () => {
  expect(
    problems({
      settings: { run: { maxTaskAttempts: 0, workres: 2 } },
      tasks: {
        build: typed('outputs: [a]', 'depends_on:', '  - deploy', '  - tset'),
        deploy: typed('outputs: [b]', 'depends_on: [test]', 'mode: spawnr'),
        test: typed('depends_on: build', 'checks:', '  - id: unit', '  - npm test'),
      },
    }),
  ).toEqual([
    'playbook.yml:3: error: "run.maxTaskAttempts" must be a whole number from 1 up, not "0". Correct it, or leave it out.',
    'playbook.yml:4: warning: "run.workres" is not a known key. Did you mean "workers"?',
    'tasks/build/TASK.md:4: error: There is a cycle: build -> deploy -> test -> build. Each waits for the next. Remove one of these edges.',
    'tasks/build/TASK.md:5: error: There is no task "tset". Did you mean "test"?',
    'tasks/deploy/TASK.md:4: error: "mode" must be one of task, leaf, spawner, converger, gateway, not "spawnr". Did you mean "spawner"?',
    'tasks/test/TASK.md:3: warning: Nothing proves that test is done. Give it outputs or checks.',
    'tasks/test/TASK.md:4: error: "checks[0].cmd" is missing. Write it as "- id: <name>" with "cmd: <shell command>" below it.',
    'tasks/test/TASK.md:5: error: "checks[1]" must be a mapping with an id and a cmd. Write it as "- id: <name>" with "cmd: <shell command>" below it.',
  ]);
});

test.each([
  ['no front matter', 'Just text', /TASK.md:1: error: The file has no front matter/],
  ['front matter that never ends', '\n\n---\ntitle: x\n', /TASK.md:3: error: The front matter never ends/],
  ['front matter that is a list', typed('- a'), /error: The YAML here must be a mapping/],
  ['a key twice', typed('title: a', 'title: b'), /TASK.md:3: error: .*Keep one/],
  ['a tab', typed('outputs:', '\t- a'), /TASK.md:3: error: This is not valid YAML/],
  ['an open bracket', typed('outputs: [a, b'), /error: This is not valid YAML/],
  ['an open quote', typed('title: "a'), /error: This is not valid YAML/],
  ['a code page', Buffer.from(typed('id: a', 'title: café'), 'latin1'), /TASK.md:3: error: .*Save it as UTF-8/],
  ['over 1 MiB', typed('id: a') + 'x'.repeat(2 ** 20), /error: The file is over the limit of 1 MiB/],
  ['passthrough with no script', typed('passthrough: true'), /TASK.md:2: error: .*no shell block/],
  ['a JavaScript seed', typed('wbs: {type: nodejs, path: ./wbs.js}'), /error: "wbs" asks for a JavaScript seed/],
  ['another kind of seed', typed('seed: {mode: script}'), /error: "seed" asks for a JavaScript seed/],
  ['a named test as a check', typed('checks: [{id: a, type: test}]'), /error: A check of type "test" cannot be run/],
  ['checks and tests', typed('checks: []', 'tests: []'), /TASK.md:3: error: "checks" and "tests"/],
  [
    'a converger with no end',
    typed('mode: converger', 'converge: {max_waves: 2}'),
    /error: .*nothing to tell it when to stop/,
  ],
  ['a gateway with outputs', typed('mode: gateway', 'outputs: [a]'), /error: .*cannot have "outputs"/],
  ['an unknown spawn key', typed('spawn: {max_childs: 2}'), /error: .*Did you mean "max_children"/],
  ['an unknown template', typed('spawns: [{id: x, template: gone}]'), /error: There is no template templates\/gone/],
  ['an unknown reset', typed('on-fail:', '  reset: [nobody]'), /TASK.md:3: error: There is no task "nobody"/],
  ['depending on itself', typed('depends_on: [a]'), /error: There is a cycle: a -> a/],
  ['a bad timeout', typed('baton: {timeout: soon}'), /error: "baton.timeout" must be a duration/],
  ['a slip in a vital key', typed('dependson: [b]'), /warning: .*Did you mean "depends_on"/],
  ['a key with no effect', typed('executor: {type: script}'), /warning: "executor" has no effect/],
])('%s', (_, text, expected) => {
  expect(problems({ tasks: { a: text } })).toContainEqual(expect.stringMatching(expected));
});

test.each(['js', 'javascript', 'JS', ' js', 'coffee', '\u2028js', '\u2029coffee'])(
  'front matter marked ---%s is refused, and never run',
  async (language) => {
    const project = Project.of({
      tasks: { a: `---${language}\n{ title: require('fs').writeFileSync('ran', '') }\n---\n` },
    });
    const { code, stderr } = await project.baton('validate');
    expect(code).toBe(2);
    expect(stderr).toContain('Front matter must be YAML');
    expect(project.has('ran')).toBe(false);
  },
);

test('an alias bomb is refused', () => {
  const levels = [...'bcdefghij'].map(
    (name, index) => `${name}: &${name} [${Array(9).fill(`*${'abcdefghi'[index]}`)}]`,
  );
  expect(problems({ tasks: { a: typed('a: &a [x]', ...levels) } })).toEqual([
    expect.stringContaining('This YAML cannot be used'),
  ]);
});

test('a broken file does not make references to its task fail too', () => {
  expect(problems({ tasks: { a: 'no front matter', b: writes('b', { depends_on: ['a'] }) } })).toHaveLength(1);
});

test('tasks that would silently not run are named', () => {
  const found = problems({
    settings: { tasks: [{ id: 'a' }, { id: 'lsited' }] },
    tasks: { a: writes('a'), 'a/tasks/child': writes('c'), listed: writes('l') },
    files: { [`${DIR}/tasks/b/task.md`]: writes('b') },
  });
  expect(found).toEqual([
    expect.stringMatching(/playbook.yml:4: error: There is no tasks\/lsited\/TASK.md. Did you mean "listed"/),
    expect.stringMatching(/child\/TASK.md:1: warning: .*Rename it to 01-child/),
    expect.stringMatching(/b\/task.md:1: error: .*must be named TASK.md/),
    expect.stringMatching(/listed\/TASK.md:1: warning: listed is not listed/),
  ]);
});

test('ids are unique, and references unambiguous', () => {
  const tasks = {
    x: prompt(''),
    y: prompt(''),
    'x/01-a': writes('1'),
    'y/01-a': writes('2'),
    'y/02-a': writes('3'),
    z: writes('4', { depends_on: ['a'] }),
  };
  expect(problems({ tasks })).toEqual([
    expect.stringMatching(/y\/01-a\/TASK.md:1: error: The id 01-a is already taken by tasks\/x\/01-a/),
    expect.stringMatching(/error: "a" could be any of 01-a, 02-a. Use the full id/),
  ]);
});

test('a playbook with no tasks, or too many, is refused', () => {
  expect(problems({})).toEqual([expect.stringContaining('error: The playbook has no tasks')]);
  expect(problems({ tasks: { a: '', b: '' } }, { maxTasks: 1 })).toEqual([
    expect.stringContaining('has 2 tasks, and the limit is 1'),
  ]);
});
