import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { specsHooks } from '../../src/features/specs/github-hooks.js';
import { gitReader } from '../../src/github/repo-reader-git.js';
import { findChangedPlaybooks } from '../../src/github/triggers/changed-playbooks.js';
import { reversed } from '../../src/github/triggers/withdrawn-work.js';
import { Git } from '../../src/workspace/git/git.js';
import { Project } from '../support/project.js';
import { spec } from '../support/specs.js';
import { policyOf } from './fixtures.js';

test('in a clone, a deleted spec is found although it is not checked out', async () => {
  const project = new Project({ 'README.md': '', 'docs/specs/a.md': spec('**Status:** Ready') }).commit();
  const git = await Git.find(project.root);
  const before = await git.run(['rev-parse', 'HEAD']);
  rmSync(project.path('docs'), { recursive: true });
  project.commit();
  const comparison = reversed(gitReader(git), before, await git.run(['rev-parse', 'HEAD']));
  expect(await findChangedPlaybooks(comparison, '.', policyOf(), [specsHooks])).toEqual(['docs/specs']);
});
