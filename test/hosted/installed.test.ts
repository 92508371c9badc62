import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { startGitHub } from '../rig/index.js';
import { actionlintProblems, languageServiceProblems } from '../rig/validate.js';
import { Project, repository } from '../support/project.js';

// These install from the npm registry, or its cache.
const npm = (cwd, ...args) => execa('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund'], { cwd });

const sources = {
  async 'npm pack'(folder) {
    return join(folder, (await npm(repository, 'pack', '--silent', '--pack-destination', folder)).stdout);
  },
  /** Of the files as they are, committed or not. */
  async 'a git URL'(folder) {
    const env = { GIT_DIR: join(folder, 'baton.git') };
    await execa('git', ['init', '--bare'], { env });
    const git = (...args) =>
      execa('git', ['--work-tree=.', '-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args], {
        cwd: repository,
        env,
      });
    await git('add', '--all');
    await git('commit', '--message=Baton');
    return `git+file://${env.GIT_DIR}`;
  },
};

test.each(Object.entries(sources))(
  'installed from %s, it takes an empty repository to its first pull request',
  async (_, sourceIn) => {
    const home = new Project({ 'package.json': '{"type": "module"}' });
    await npm(home.root, 'install', await sourceIn(home.outside));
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

    home.write({ 'use.ts': "import { run } from 'baton';\nconst wrong: number = (await run()).status;\n" });
    const { stdout } = await execa(
      join(repository, 'node_modules/.bin/tsc'),
      ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'use.ts'],
      { cwd: home.root, reject: false },
    );
    expect(stdout).toMatch(/^use.ts\(2,7\).*not assignable to type 'number'/);
  },
);
