import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lfsPointerTo } from '../../rig/git/lfs-objects.js';
import { PARALLEL, type Sketch, script, writes } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

/** A committed project whose `assets/*.bin` are in LFS. Only this repository has the filter set up, so no clone does. */
function withLfs({ files, ...sketch }: Sketch): Project {
  const attributes = { 'assets/.gitattributes': '*.bin filter=lfs diff=lfs merge=lfs -text\n' };
  const project = Project.of({ ...sketch, files: { ...attributes, 'assets/old.bin': 'old\n', ...files } });
  project.shell('git init -q -b main; git lfs install --local --skip-repo');
  return project.commit();
}

function hideGitLfs(project: Project): void {
  const tools = join(project.outside, 'bin');
  mkdirSync(tools);
  for (const name of readdirSync(project.env.PATH).filter((each) => each !== 'git-lfs'))
    symlinkSync(join(project.env.PATH, name), join(tools, name));
  project.env.PATH = tools;
}

const onBranch = (project: Project, file: string) => project.git('cat-file', '--filters', `baton/default:${file}`);

test("tasks see contents, new objects cross jobs and reach the user's store, and a second start follows a changed file", async () => {
  const project = withLfs({
    settings: PARALLEL,
    tasks: {
      make: script('test -z "$(git status --porcelain assets)" && cat assets/old.bin assets/old.bin > assets/new.bin', {
        inputs: ['assets/old.bin'],
        outputs: ['assets/new.bin'],
      }),
      other: writes('assets/other.bin'),
      use: script('cat assets/new.bin assets/other.bin > both.txt', {
        depends_on: ['make', 'other'],
        inputs: ['assets/new.bin'],
      }),
    },
  });
  expect((await project.run('--isolated')).status).toBe('passed');
  expect(onBranch(project, 'both.txt')).toBe('old\nold\ndone');
  expect(`${project.git('show', 'baton/default:assets/new.bin')}\n`).toBe(lfsPointerTo('old\nold\n'));
  expect(onBranch(project, 'assets/new.bin')).toBe('old\nold');

  project.write({ 'assets/old.bin': 'changed\n' }).commit();
  expect((await project.run('--isolated')).status).toBe('passed');
  expect(onBranch(project, 'both.txt')).toBe('changed\nchanged\ndone');
  expect(project.tally.filter((id) => id === 'other')).toHaveLength(1);
});

test("an object that the user's store lacks is downloaded from the user's remote", async () => {
  const project = withLfs({ tasks: { use: script('cp assets/old.bin copy.txt') } });
  project.shell(`git init -q --bare "$OUTSIDE/remote.git"; git remote add origin "file://$OUTSIDE/remote.git"
    git lfs push --all origin; rm -r .git/lfs`);
  await project.run('--isolated');
  expect(onBranch(project, 'copy.txt')).toBe('old');
});

test('an object that cannot be had is a warning, and the run goes on', async () => {
  const project = withLfs({ tasks: { a: writes('a') } });
  project.shell('rm -r .git/lfs assets/old.bin');
  const { status, stderr } = await project.run('--isolated');
  expect(status).toBe('passed');
  expect(stderr).toContain('The Git LFS contents of assets/old.bin cannot be downloaded');
});

test('a secret in an LFS file does not leave its job', async () => {
  const project = withLfs({ tasks: { leak: script('echo "$SERVICE_TOKEN" > assets/new.bin') } });
  project.env.SERVICE_TOKEN = 'q8Zr4Lm2Vx9Tn5Kc7Hd3';
  const { task } = await project.run('--isolated');
  expect(task.leak.status).toBe('failed');
  expect(project.git('ls-tree', 'baton/default', 'assets/new.bin')).toBe('');
});

test('without git-lfs, no task runs and the reason names the attributes', async () => {
  const project = withLfs({ tasks: { a: writes('a') } });
  project.git('lfs', 'uninstall', '--local', '--skip-repo');
  hideGitLfs(project);
  const { output } = await project.baton('run', '--isolated');
  expect(output).toContain('assets/.gitattributes keeps files in Git LFS, and git-lfs is not installed');
  expect(project.tally).toEqual([]);
});

test('without git-lfs, a run in place warns and goes on', async () => {
  const project = Project.of({ tasks: { a: writes('a') }, files: { '.gitattributes': '*.bin filter=lfs\n' } }).commit();
  hideGitLfs(project);
  const { status, stderr } = await project.run();
  expect(status).toBe('passed');
  expect(stderr).toContain('git-lfs is not installed');
});

test('a result with a pointer and no object is refused, and never reaches the branch', async () => {
  const project = withLfs({
    tasks: { forge: script('printf %s "$POINTER" > assets/new.bin') },
    files: { '.github/baton.yml': 'limits:\n  lost-jobs: 1\n' },
  });
  project.env.POINTER = lfsPointerTo('absent');
  const { task } = await project.run('--isolated');
  expect(task.forge.note).toContain('a Git LFS pointer, and no content, for assets/new.bin');
  expect(project.git('ls-tree', 'baton/default', 'assets/new.bin')).toBe('');
});
