import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { VERSION } from '../src/support/version.js';
import { onGitHub } from './support/actions.js';
import { Project, repository } from './support/project.js';

const example = (name) => Project.copyOf(join(repository, 'examples', name));

test('the demo runs the fan-out in rounds, and shows the result', async () => {
  const { env } = new Project();
  const { stdout } = await execa('bash', ['examples/demo.sh'], { cwd: repository, env, extendEnv: false });
  expect(stdout).toContain('Round 2: 3 jobs');
  expect(stdout).toContain('default passed (5 passed');
  expect(stdout).toContain('- [Feed it](starter.md#feed-it)');
});

test('hello, locally and by its workflow', async () => {
  const project = example('hello');
  const hosted = await onGitHub(project);
  const run = await hosted.run();
  expect(run.conclusion).toBe('success');
  expect(run.jobs[0].log).toContain('| Hello, world! |');

  expect((await project.run('--var', 'name=$(Ada) & co')).code).toBe(0);
  expect(project.read('out/card.txt')).toContain('| Hello, $(Ada) & co! |');
});

test('fan-out, by its workflow, makes a matrix job of each page', async () => {
  const hosted = await onGitHub(example('fan-out'));
  const run = await hosted.run();
  expect(run.conclusion).toBe('success');
  expect(run.jobs.filter(({ name }) => name.includes('work-2')).map((job) => job.matrix.job)).toEqual([
    '2.1-page-baking',
    '2.2-page-dough',
    '2.3-page-starter',
  ]);
  expect(await hosted.published('docs/README.md')).toContain('[Let it rise](dough.md#let-it-rise)');
  expect(await hosted.published('docs/dough.md')).toContain('- [Mix](#mix)');
});

test('fan-out fails the page with a broken link, and no other', async () => {
  const project = example('fan-out').write({ 'docs/oven.md': '# Oven\n\nSee [this](dough.md#knead).\n' });
  const { code, statuses } = await project.run();
  expect(code).toBe(1);
  expect(statuses).toMatchObject({ 'page-oven': 'failed', 'page-dough': 'passed', '02-index': 'blocked' });
});

test('loop, by its workflow, takes three waves and publishes them', async () => {
  const hosted = await onGitHub(example('loop'));
  const run = await hosted.run();
  expect(run.conclusion).toBe('success');
  expect(hosted.summary(run).tasks).toMatchObject([{ status: 'passed', attempts: 3 }]);
  expect(await hosted.published('src/retry.sh')).toMatch(/^# SPDX-License-Identifier: MIT\nretry/);
});

test('score shortens the round, and rolls back the wave that made it longer', async () => {
  const project = example('score');
  const { code, task } = await project.run();
  expect([code, task.shorten.scores.map(({ kept }) => kept)]).toEqual([0, [true, true, false, true]]);
  expect(project.read('round.txt')).toBe('bakery\nmill\nschool\ninn\nfarm\nforge\n');
});

test("the CLI's version is the package's", async () => {
  expect(VERSION).toBe((await import('../package.json')).default.version);
  expect((await new Project().baton('--version')).stdout).toBe(VERSION);
});
