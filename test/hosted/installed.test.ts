import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { startGitHub } from '../rig/index.js';
import { actionlintProblems, languageServiceProblems } from '../rig/validate.js';
import { sharedFolder } from '../support/environment.js';
import { Project, repository } from '../support/project.js';

/** The packages that the library's published types import. The bundles need none. */
const FOR_TYPES = ['picocolors', 'zod'];

/** Packs the files that git tracks or would track, which is also what npm makes of a git URL. */
async function pack(): Promise<string> {
  const clone = new Project();
  clone.git('init');
  clone.git('--work-tree', repository, 'add', '--all');
  clone.git('checkout-index', '--all');
  return join(sharedFolder, (await npm(clone, 'pack', '--silent', '--pack-destination', sharedFolder)).stdout);
}

let packed: Promise<string>;

/** A project that has installed Baton. There is no registry, so npm fails if it wants any package but these. */
async function install(): Promise<Project> {
  packed ??= pack();
  const home = new Project({ 'package.json': '{"type": "module"}' });
  for (const name of FOR_TYPES)
    cpSync(join(repository, 'node_modules', name), home.path(`node_modules/${name}`), { recursive: true });
  await npm(home, 'install', await packed);
  return home;
}

function npm({ root, env }: Project, ...args: string[]) {
  const flags = ['--offline', '--no-audit', '--no-fund'];
  return execa('npm', [...args, ...flags], { cwd: root, env: { ...env, PATH: process.env.PATH }, extendEnv: false });
}

test("the package brings only what the library's types need", async () => {
  const home = await install();
  const installed = readdirSync(home.path('node_modules')).filter((name) => !name.startsWith('.'));
  expect(installed).toEqual(['baton', ...FOR_TYPES]);

  home.write({ 'use.ts': "import { run } from 'baton';\nconst wrong: number = (await run()).status;\n" });
  const { stdout } = await execa(
    join(repository, 'node_modules/.bin/tsc'),
    ['--noEmit', '--strict', '--module', 'nodenext', 'use.ts'],
    { cwd: home.root, reject: false },
  );
  // The one error is the caller's, so no type is `any` for want of a package.
  expect(stdout.match(/^\S.*/gm)).toEqual([expect.stringMatching(/^use.ts\(2,7\).*not assignable to type 'number'/)]);
});

test('the installed CLI takes an empty repository to its first pull request', async () => {
  const home = await install();
  const project = new Project({ '.gitignore': 'dist\n' });
  project.git('init', '--initial-branch=main');
  const baton = (...args) =>
    execa(home.path('node_modules/.bin/baton'), args, { cwd: project.root, env: project.env, extendEnv: false });

  await baton('init', '--vendor');
  expect((await baton('run')).stdout).toContain('default passed');
  for (const file of ['baton.yml', 'baton-playbook.yml'].map((name) => `.github/workflows/${name}`))
    expect([await languageServiceProblems(file, project), await actionlintProblems(file, project)]).toEqual([[], []]);

  const github = await startGitHub();
  onTestFinished(() => github.close());
  project.remove('.converge/hello.md');
  // A playbook that needs inputs waits to be asked.
  await baton('add', 'bugfix');
  await github.repository.push(project.commit().root);
  const run = await github.runWorkflow('.github/workflows/baton.yml');
  await github.idle();
  expect(github.pulls).toMatchObject([{ head: 'baton/default', draft: false }]);
  expect(await Promise.all(github.runs.map(async ({ finished }) => (await finished).conclusion))).toEqual([
    'success',
    'success',
  ]);

  const page = github.artifacts.list(run.id).find(({ name }) => name.startsWith('baton-report-'));
  expect([String(github.artifacts.read(page)['report.html']), github.comments[0].body]).toEqual([
    expect.stringContaining('01-hello'),
    expect.stringContaining(`/artifacts/${page.id}`),
  ]);
});
