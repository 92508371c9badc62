import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { needsFolder } from '../../src/engine/require-submodules.js';
import { completeCheckout } from '../../src/workspace/git/complete-checkout.js';
import { Git } from '../../src/workspace/git/git.js';
import { resolveSubmoduleUrl, urlsToTry } from '../../src/workspace/git/submodule-urls.js';
import { TreeIndex } from '../../src/workspace/git/tree-index.js';
import { Project } from '../support/project.js';
import { addLibrary } from './submodule-fixture.js';

test.each([
  ['../lib.git', 'https://host/owner/project.git', 'https://host/owner/lib.git'],
  ['../../other/lib', 'https://host:8443/owner/project/', 'https://host:8443/other/lib'],
  ['./lib', 'https://host/owner/project', 'https://host/owner/project/lib'],
  ['../../../elsewhere/lib', 'https://host/owner/project', 'https://host/elsewhere/lib'],
  ['../lib.git', 'git@host:owner/project.git', 'git@host:owner/lib.git'],
  ['../../other/lib', 'git@host:owner/project', 'git@host:other/lib'],
  ['../lib', '/home/me/project', '/home/me/lib'],
  ['../lib', 'file:///home/me/project', 'file:///home/me/lib'],
  ['https://elsewhere/lib', 'https://host/owner/project', 'https://elsewhere/lib'],
])('%s beside %s is %s', (url, base, expected) => {
  expect(resolveSubmoduleUrl(url, base)).toBe(expected);
});

test.each([
  ['git@host:owner/lib.git', ['https://host/owner/lib.git']],
  ['ssh://git@host:22/owner/lib', ['https://host/owner/lib']],
  ['git@host.example:owner/lib', []],
  ['https://host/owner/lib', []],
])('before %s, a job on https://host tries %j', (url, first) => {
  expect(urlsToTry(url, 'https://host')).toEqual([...first, url]);
});

test.each([
  ['test -f lib/a.c', '', true],
  ['make', "make: No rule to make target './lib/a.c'", true],
  ['npm test', "Cannot find module '/job/lib/a.js'", true],
  ['npm test', 'at run (node_modules/x/lib/a.js:1:1)', false],
  ['pytest --ignore=lib/tests', '1 failed', false],
])('the check %j that prints %j needs the submodule lib: %s', (cmd, output, needs) => {
  expect(needsFolder({ cmd, output }, ['/job/lib', 'lib'])).toBe(needs);
});

describe("a job's checkout", () => {
  /** A clone of a project whose last commit adds a submodule. `checkOut` moves it to a revision of that project. */
  function job() {
    const project = new Project({ file: '' }).commit();
    addLibrary(project);
    vi.stubEnv('GIT_CONFIG_GLOBAL', join(project.outside, '.gitconfig'));
    onTestFinished(() => void vi.unstubAllEnvs());
    const top = join(project.outside, 'job');
    const shell = (script: string) => project.shell(script, top);
    project.git('clone', '--shared', '.', top);
    shell('git remote set-url origin "$OUTSIDE/remotes/project"');

    const warnings: string[] = [];
    const git = new Git(top).withUpstream({ job: 'first', onWarning: (message) => warnings.push(message) });
    const index = TreeIndex.forTracked(git, join(top, '.git/index'), project.git('rev-parse', 'HEAD^{tree}'));
    const checkOut = (revision = 'HEAD') => index.checkOut(project.git('rev-parse', `${revision}^{tree}`));
    return { project, top, shell, warnings, checkOut };
  }

  test('clones submodules recursively, moves them with its tree, and removes them with it', async () => {
    const { project, top, shell, warnings, checkOut } = job();
    await checkOut();
    expect(warnings).toEqual([]);
    expect(shell('cat lib/lib.txt lib/inner/inner.txt; git status --porcelain')).toBe('one\ninner');

    project.shell('cd "$OUTSIDE/remotes/lib"; echo three > lib.txt; git commit -qam Three');
    project.shell('git -C lib pull -q; git commit -qam Move');
    await checkOut();
    expect(shell('cat lib/lib.txt')).toBe('three');

    await checkOut('HEAD~2');
    expect(existsSync(join(top, 'lib'))).toBe(false);
    await checkOut();
    expect(shell('cat lib/lib.txt lib/inner/inner.txt')).toBe('three\ninner');
  });

  test.each([
    ['first', 'edited'],
    ['second', 'one'],
  ])('after the first job edits a submodule, the %s job in that folder finds %j', async (name, text) => {
    const { top, shell, checkOut } = job();
    await checkOut();
    shell('echo edited > lib/lib.txt');
    await completeCheckout(new Git(top).withUpstream({ job: name }));
    expect(shell('cat lib/lib.txt')).toBe(text);
  });

  test('warns once of a submodule that cannot be fetched, and leaves it for setup to fetch', async () => {
    const { top, shell, warnings, checkOut } = job();
    shell('mv "$OUTSIDE/remotes" "$OUTSIDE/offline"');
    await checkOut();
    await checkOut();
    expect(warnings).toEqual([expect.stringContaining('The submodule lib cannot be checked out')]);
    expect(readdirSync(join(top, 'lib'))).toEqual([]);
    expect(shell('mv "$OUTSIDE/offline" "$OUTSIDE/remotes"; git submodule -q update --init; cat lib/lib.txt')).toBe(
      'one',
    );
  });

  test.each([
    ['is not to be updated', 'git config -f .gitmodules submodule.lib.update none; git commit -qam Skip'],
    ['has a name that leaves the git folder', `sed -i 's|"lib"|"../hooks"|' .gitmodules; git commit -qam Name`],
    ['is a local path that the user does not allow', 'git config --global --unset protocol.file.allow'],
  ])('leaves empty a submodule that %s', async (_, change) => {
    const { project, top, checkOut } = job();
    project.shell(change);
    await checkOut();
    expect(readdirSync(join(top, 'lib'))).toEqual([]);
  });
});
