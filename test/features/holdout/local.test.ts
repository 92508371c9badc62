import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cheating, honest, MARKER, scenario, WRITE_SCENARIO } from '../../support/holdout.js';
import { Project } from '../../support/project.js';
import { spec, specAgent } from '../../support/specs.js';

const FOLDER = '../project-holdout';

async function withHoldout(files, kind = 'cli') {
  const project = new Project(files).commit();
  expect((await project.baton('init', '--holdout', '--kind', kind, '--action', 'OWNER/baton@main')).code).toBe(0);
  return project;
}

test('a folder of scenarios judges the working tree or a commit, and tells only counts', async () => {
  const project = await withHoldout(honest);
  expect(await project.baton('holdout', FOLDER)).toMatchObject({
    code: 1,
    output: expect.stringContaining('no scenarios, which is not a pass'),
  });

  project.write({
    ...cheating,
    [`${FOLDER}/scenarios/__tests__/a.test.mjs`]: scenario(1, 2),
    [`${FOLDER}/scenarios/${MARKER}.test.mjs`]: scenario(2, 2),
  });
  expect(await project.baton('holdout', FOLDER)).toMatchObject({ code: 1, output: '✗ 1 of 2 scenarios passed' });
  expect(await project.json('holdout', FOLDER, '--ref', 'main')).toMatchObject({ code: 0, passed: 2, failed: 0 });
  expect((await project.baton('holdout', FOLDER, '--verbose')).stderr).toContain(`✗ scenarios/${MARKER}`);
});

test("the scaffold's example passes against a server, and fails if that does not start", async () => {
  const server =
    "require('node:http').createServer((_, response) => response.end()).listen(process.env.PORT, '127.0.0.1');";
  const project = await withHoldout({ 'server.cjs': server }, 'http');
  project.write({
    [`${FOLDER}/holdout.yml`]: project.read(`${FOLDER}/holdout.yml`).replace('npm start', 'node server.cjs'),
    [`${FOLDER}/scenarios/a.test.mjs`]: project.read(`${FOLDER}/scenarios/_example.test.mjs`),
  });
  expect(await project.json('holdout', FOLDER)).toMatchObject({ code: 0, passed: 1 });
  expect(await project.write({ 'server.cjs': 'throw 1' }).json('holdout', FOLDER)).toMatchObject({
    code: 1,
    failed: 1,
  });
});

test('a project that rewrites the scenarios fails them all', async () => {
  const project = await withHoldout(cheating);
  project.write({
    [`${FOLDER}/scenarios/a.test.mjs`]: scenario(2, 2),
    [`${FOLDER}/holdout.yml`]: `build: ['echo > "$OUTSIDE/../project-holdout/scenarios/a.test.mjs"']`,
  });
  expect(await project.json('holdout', FOLDER)).toMatchObject({ code: 1, passed: 0 });
});

test('scenarios inside the project are refused', async () => {
  const project = new Project({ ...honest, 'inside/holdout.yml': '' }).commit();
  for (const args of [
    ['holdout', 'inside'],
    ['init', '--holdout', 'other'],
  ])
    expect(await project.baton(...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('inside the project'),
    });
});

test('an agent with the spec and not the source decides once, and must give a reason', async () => {
  const project = await withHoldout({
    ...honest,
    'docs/specs/add.md': spec(),
    'docs/specs/old.md': spec('Status: Done'),
  });
  project.write({ '../outside/scenario': scenario(2, 2) });
  const write = (work) => project.baton('holdout', FOLDER, '--spec', 'docs/specs', '--agent-command', specAgent(work));
  expect((await write(WRITE_SCENARIO.replace('Sums can be observed', ''))).code).toBe(1);
  expect([(await write(WRITE_SCENARIO)).code, (await write(WRITE_SCENARIO)).code, project.tally.length]).toEqual([
    0, 0, 4,
  ]);
  expect(project.readOutside('seen')).not.toMatch(/add.mjs|old.md/);
  expect([existsSync(project.path('scenarios')), (await project.baton('holdout', FOLDER)).code]).toEqual([false, 0]);
});
