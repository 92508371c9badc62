import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lfsIdOf, lfsPointerTo } from '../rig/git/lfs-objects.js';
import { inRounds, jobsOf, oneJob, onGitHub } from '../support/actions.js';
import { script } from '../support/playbooks.js';
import { Project } from '../support/project.js';
import { logOf } from '../support/repository.js';

const ATTRIBUTES = { '.gitattributes': '*.bin filter=lfs diff=lfs merge=lfs -text\n' };

/** Commits a gitlink for each submodule on top of the hosted default branch. */
function addGitlinks({ repository }, gitlinks: Record<string, string>): void {
  const tree = repository.withIndex((env) => {
    repository.text(['read-tree', 'main'], { env });
    const input = Object.entries(gitlinks).map(([folder, commit]) => `160000 ${commit}\t${folder}\n`);
    repository.text(['update-index', '--index-info'], { env, input: input.join('') });
    return repository.text(['write-tree'], { env });
  });
  const identity = ['-c', 'user.name=Tester', '-c', 'user.email=tester@example.com'];
  const commit = repository.text([...identity, 'commit-tree', '-p', 'main', '-m', 'Add submodules', tree]);
  repository.text(['update-ref', 'refs/heads/main', commit]);
}

const gitmodules = (urls: Record<string, string>) =>
  Object.entries(urls)
    .map(([name, url]) => `[submodule "${name}"]\n\tpath = ${name}\n\turl = ${url}\n`)
    .join('');

test('in a private repository, work jobs get LFS contents and submodules, and new contents are pushed', async () => {
  const project = Project.of({
    tasks: {
      make: script('cat old.bin lib/lib.txt > new.bin', { outputs: ['new.bin'] }),
      use: script('cp new.bin copy.txt; git config --list > "$OUTSIDE/seen"; env >> "$OUTSIDE/seen"', {
        depends_on: ['make'],
      }),
    },
    files: {
      ...ATTRIBUTES,
      'old.bin': lfsPointerTo('old\n'),
      '.gitmodules': gitmodules({ lib: '../lib.git', hidden: '../hidden.git' }),
    },
  });
  const { github, run, published } = await onGitHub(
    project,
    inRounds(2, { plan: { playbook: 'default', 'per-job': 'task' } }),
    {
      private: true,
    },
  );
  const { lfs } = github.repository;
  lfs.add('old\n');
  const lib = new Project({ 'lib.txt': 'lib\n' }).root;
  addGitlinks(github, {
    lib: await github.addRepository('octocat/lib').repository.push(lib),
    hidden: await github.addRepository('octocat/hidden', { private: true }).repository.push(lib),
  });

  // GitHub's runners have the LFS filter set up for every repository.
  project.shell('git lfs install --skip-repo');
  const result = await run({ env: { GIT_CONFIG_GLOBAL: join(project.outside, '.gitconfig') } });
  expect(result.conclusion, logOf(result)).toBe('success');
  expect(await published('copy.txt')).toBe('old\nlib');
  expect(lfs.read(await published('new.bin'))).toBe('old\nlib\n');
  expect(lfs.downloads, 'each work job downloads, and no plan').toEqual([lfsIdOf('old\n'), lfsIdOf('old\n')]);
  expect(jobsOf(result, 'work-1')[0].log).toContain('The submodule hidden cannot be checked out');
  expect(project.readOutside('seen')).not.toMatch(/authorization|ghs_/i);
});

test("mode: run pushes with the publisher's token past a persisted one, and reaches a private submodule named by SSH", async () => {
  const project = Project.of({
    tasks: { make: script('cat lib/lib.bin >> old.bin') },
    files: {
      ...ATTRIBUTES,
      'old.bin': lfsPointerTo('old\n'),
      '.gitmodules': gitmodules({ lib: 'git@github.localhost:octocat/lib.git' }),
    },
  });
  // Unlike git, git-lfs does not take the rig's name for loopback.
  const resolveServer = { run: 'git config --global "url.${GITHUB_API_URL%api}.insteadOf" "$GITHUB_SERVER_URL/"' };
  const inputs = { playbook: 'default', publish: 'branch', 'publish-token': '${{ secrets.TOKEN }}' };
  const workflow = oneJob(inputs, { before: [resolveServer], permissions: { contents: 'read', actions: 'read' } });
  const { github, run, published } = await onGitHub(project, workflow.replace(': false', ': true'), { private: true });
  github.settings.secrets = { TOKEN: github.user().token };
  github.repository.lfs.add('old\n');
  const { repository: lib } = github.addRepository('octocat/lib', { private: true });
  addGitlinks(github, { lib: await lib.push(new Project({ ...ATTRIBUTES, 'lib.bin': lib.lfs.add('lib\n') }).root) });

  const result = await run();
  expect(result.conclusion, logOf(result)).toBe('success');
  expect(github.repository.lfs.read(await published('old.bin')), logOf(result)).toBe('old\nlib\n');
});
