import { expect, test } from 'vitest';
import { findCheckout } from '../../src/workspace/git/checkout.js';
import { appendConfig } from '../../src/workspace/git/config-file.js';
import { settingsForClone } from '../../src/workspace/git/local-settings.js';
import { Project } from '../support/project.js';

test.each([
  ['core.excludesfile', 'ignore', '/top/ignore'],
  ['core.excludesfile', '~/ignore', '~/ignore'],
  ['core.excludesfile', '', ''],
  ['core.autocrlf', 'true', 'input'],
  ['core.autocrlf', 'off', 'false'],
  ['filter.crypt.required', 'true', 'true'],
  ['filter.lfs.process', 'git-lfs filter-process --skip', undefined],
  ['http.extraheader', 'AUTHORIZATION: basic x', undefined],
])("the user's %s=%s is %s in a job's clone", (name, value, expected) => {
  expect(settingsForClone([name, value], '/top')).toEqual(expected === undefined ? [] : [[name, expected]]);
});

test('a setting stays text in a configuration file', () => {
  const project = new Project();
  const [name, value] = ['submodule.a."b"\\.c.url', ' x"\n[core]\n\\ #; '];
  appendConfig(project.path('config'), [[name, value]]);
  expect(project.git('config', '--file=config', '--list', '-z')).toBe(`${name}\n${value}\0`);
});

test.each([
  ['nothing else is known', 'git branch other', true],
  ['there is a trunk', 'git branch trunk', false],
  ['git init would name another', 'git branch other; git config init.defaultBranch other', false],
  ['git init would name this', 'git branch trunk; git config init.defaultBranch work', true],
  [
    'another remote names this',
    'git branch trunk; git update-ref refs/remotes/up/work HEAD; git symbolic-ref refs/remotes/up/HEAD refs/remotes/up/work',
    true,
  ],
])('with no origin/HEAD or main, where %s, the branch is the default: %s', async (_, setUp, isDefault) => {
  const project = new Project({ file: '' }).commit();
  project.shell(`git branch --move work; ${setUp}`);
  expect(await findCheckout(project.root)).toMatchObject({ isDefault });
});
