import { expect, test } from 'vitest';
import { mark } from '../../src/workspace/authorship.js';
import { editedDependencies } from '../../src/workspace/edited-dependencies.js';
import { ignoredWrites } from '../../src/workspace/summarise-changes.js';
import { workspaceOf } from './trees.js';

const PUT = 'put() { for file; do mkdir -p "$(dirname "$file")"; echo more >> "$file"; done; }';

/** `madeBy` is who made the untracked files that were there before the script. */
async function ignoredBy(script, { files = [], madeBy = undefined } = {}) {
  const setUp = `${PUT}; put ${files.join(' ')}; find . -name .git -prune -o -exec touch -t 200001010000 {} +`;
  const { project, workspace, shell } = await workspaceOf('git', { '.gitignore': 'lib/\n*.log\n' }, setUp);
  const before = await workspace.snapshot();
  for (const file of files) mark(before, file, { madeBy });
  shell(`${PUT}; ${script}`);
  const changeSet = workspace.diff(before, await workspace.snapshot());
  const inDependencies = editedDependencies(project.root, changeSet, Date.UTC(2001, 0));
  return ignoredWrites(changeSet, changeSet.changes, (file) => file === 'output', inDependencies);
}

test.each([
  ['an ignored folder stands for its files', 'put lib/a lib/b', {}, { created: ['lib'], changed: [] }],
  [
    "an edit to a file of setup's is listed",
    'put key output',
    { files: ['key', 'output'], madeBy: 'setup' },
    { created: [], changed: ['key'] },
  ],
  [
    "an agent's folder is listed when a new rule hides it",
    'echo web >> .gitignore',
    { files: ['web/a'], madeBy: 'agent' },
    { created: ['web'], changed: [] },
  ],
  ["the user's folder is not", 'echo web >> .gitignore', { files: ['web/a'] }, undefined],
  [
    'what is removed or no longer ignored is cleared',
    'rm a.log; echo > .gitignore',
    { files: ['a.log', 'lib/a'] },
    { created: [], changed: [], cleared: ['a.log', 'lib'] },
  ],
  ['new dependencies are listed', 'put node_modules/a/x', {}, { created: ['node_modules'], changed: [] }],
  [
    "an edit to a dependency is listed, and a tool's cache there is not",
    'put node_modules/a/x node_modules/.cache/x',
    { files: ['node_modules/a/x', 'node_modules/b/x'] },
    { created: [], changed: ['node_modules/a/x'] },
  ],
])('%s', async (_, script, options, expected) => {
  const ignored = await ignoredBy(script, options);
  expect(ignored && { ...ignored, files: undefined }).toEqual(expected);
});

test('each file is listed beside its ignored folder', async () => {
  expect((await ignoredBy('mkdir lib; touch lib/a lib/b', {})).files).toEqual(['lib/a', 'lib/b']);
});
