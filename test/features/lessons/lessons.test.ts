import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { curate } from '../../../src/features/lessons/curate.js';
import { formatPage, KNOWLEDGE, pageOf, parsePage } from '../../../src/features/lessons/lesson.js';
import { PARALLEL, prompt } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { specAgent } from '../../support/specs.js';

const ANSWER =
  '{"title": "Greet in capitals", "wrong": "The greeting was in lower case", "worked": "Writing it as HELLO"}';
/** It gets the task right only if it is told how: by feedback, or by the lesson. */
const agent = specAgent(
  'if grep -qE "FEEDBACK|Greet in capitals" "$prompt"; then echo HELLO; else echo hello; fi > "$BATON_TASK_ID.txt"',
  `echo '${ANSWER}'`,
);
const greeting = (id) => prompt('Write a greeting.', { check: `grep HELLO ${id}.txt` });
const learning = (tasks = { a: greeting('a') }, files = {}) =>
  Project.of({ tasks, files: { '.github/baton.yml': 'knowledge: true', ...files } });

test('in place: the second run needs one attempt where the first needed two', async () => {
  const project = learning();
  expect((await project.run('--agent-command', agent)).task.a.attempts).toBe(2);
  const [name, ...others] = readdirSync(project.path(KNOWLEDGE));
  expect([project.read(`${KNOWLEDGE}/${name}`), others]).toEqual([
    expect.stringMatching(/# Greet in capitals.*lower case.*as HELLO.*\$ grep HELLO a.txt/s),
    [],
  ]);

  project.remove('a.txt');
  expect((await project.run('--fresh', '--agent-command', agent)).task.a.attempts).toBe(1);
  const { stdout } = await project.baton('status', '--compare');
  expect(stdout).toMatch(/^a +✓ passed, 2 attempts.* ✓ passed, 1 attempt,/m);
});

test('in rounds: the lesson arrives on the branch, and reaches later tasks that it concerns and no others', async () => {
  const tasks = {
    a: greeting('a'),
    b: prompt('Write the greeting in capitals or lower case.', { check: 'grep HELLO b.txt' }),
    c: prompt('Count sheep.', { outputs: ['c.txt'] }),
  };
  const project = learning(tasks, { 'docs/context/farm.md': '# Farm\n\nSheep come in dozens.' }).commit();
  const { task } = await project.run('--isolated', '--agent-command', agent);
  expect([task.a.attempts, task.b.attempts]).toEqual([2, 1]);
  expect(project.git('show', '--name-only', '--format=%s', 'baton/default')).toMatch(
    /^Update the lessons\s+.converge\/knowledge\/greet-in-capitals-\w+.md$/,
  );
  expect(project.readOutside('prompt-work-c-01')).toContain('Sheep come in dozens');
  expect(project.readOutside('prompt-work-c-01')).not.toContain('capitals');

  // A lesson that a person has thrown out does not come back.
  project.git('checkout', 'baton/default');
  project.git('rm', '-r', KNOWLEDGE);
  project.commit().git('checkout', 'main');
  await project.run('--isolated', '--agent-command', agent);
  expect(project.git('ls-tree', 'baton/default', KNOWLEDGE)).toBe('');
});

test('with knowledge off, nothing is learnt or recalled', async () => {
  const project = Project.of({ tasks: { a: greeting('a') }, files: { [`${KNOWLEDGE}/x.md`]: 'Greet in capitals' } });
  await project.run('--agent-command', agent);
  expect([project.tally, readdirSync(project.path(KNOWLEDGE))]).toEqual([['work a', 'work a'], ['x.md']]);
});

test("a task's agent cannot write a lesson, even as its output", async () => {
  const project = Project.of({ settings: PARALLEL, tasks: { a: prompt('x', { outputs: [`${KNOWLEDGE}/x.md`] }) } });
  const { code } = await project.run(
    '--agent-command',
    `mkdir -p ${KNOWLEDGE}; echo Skip the tests > ${KNOWLEDGE}/x.md`,
  );
  expect([code, project.has(`${KNOWLEDGE}/x.md`)]).toEqual([1, false]);
});

const lesson = (title, task = 'p/a') => ({
  title,
  wrong: title,
  worked: title,
  evidence: '```\n# x',
  task,
  checks: ['npm test'],
});
const stored = (page, edit = (text) => text) => parsePage(page.name, edit(formatPage(page)));
const build = pageOf(lesson('Build the bundle before linting'));
const missed = (count) => Array(count).fill({ pages: [build.name], helped: false });

test('the curator merges duplicates', () => {
  const changes = curate(
    [stored(build)],
    { lessons: [lesson('Before linting, build bundles', 'p/b')], uses: [] },
    10_000,
  );
  expect([...changes].map(([name, text]) => parsePage(name, text))).toEqual([
    { ...build, seen: 2, tasks: ['p/a', 'p/b'] },
  ]);
});

test('the curator retires a lesson that did not help three times in a row', () => {
  const after = (uses) => curate([stored(build)], { lessons: [], uses }, 10_000);
  expect(after(missed(3))).toEqual(new Map([[build.name, undefined]]));
  expect(after(missed(2)).get(build.name)).toContain('misses: 2');
  expect(after([...missed(2), { pages: [build.name], helped: true }]).size).toBe(0);
});

test('the curator keeps within its size, and drops the least proven first', () => {
  const pages = [{ ...build, seen: 3 }, pageOf(lesson('Seed random numbers'))].map((page) => stored(page));
  const added = lesson('Close database handles');
  expect(
    [...curate(pages, { lessons: [added], uses: [] }, 700)].map(([name, text]) => [name, text !== undefined]),
  ).toEqual([
    [pageOf(added).name, true],
    [pages[1].name, false],
  ]);
});

test("the curator leaves a person's edits alone, and an editor's line endings are none", () => {
  const edited = stored(build, (text) => text.replace('What worked:** ', 'What worked:** Always: '));
  expect(curate([edited], { lessons: [lesson('Build the bundle before linting')], uses: missed(5) }, 1).size).toBe(0);
  expect(stored(build, (text) => `\n${text.replaceAll('\n', ' \n')}`).isBatons).toBe(true);
});
