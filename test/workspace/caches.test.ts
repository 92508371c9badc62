import { expect, test } from 'vitest';
import { workspaceOf } from './trees.js';

/** The changed files that would be published, in a repository that ignores nothing. */
async function publishable(script, { declared = [], files = {} } = {}) {
  const { workspace, shell } = await workspaceOf('git', { a: '', ...files });
  const before = await workspace.snapshot({ declared });
  shell(`put() { for file; do mkdir -p "$(dirname "$file")"; echo new > "$file"; done; }; ${script}`);
  const { changes } = workspace.diff(before, await workspace.snapshot({ declared }));
  return changes.flatMap(({ file, isIgnored }) => (isIgnored ? [] : file)).sort();
}

test.each([
  ['caches stay out', 'put .mypy_cache/x src/.ruff_cache/x .eslintcache .coverage .coverage.host.12.abc', {}, []],
  ['installed dependencies stay out', 'put web/node_modules/x venv/pyvenv.cfg venv/bin/x', {}, []],
  ['a name that is only like a cache is work', 'put .coveragerc .coverage.yml', {}, ['.coverage.yml', '.coveragerc']],
  ['a tracked cache is work', 'put .coverage', { files: { '.coverage': '' } }, ['.coverage']],
  [
    'a new file among tracked dependencies is work',
    'put node_modules/y',
    { files: { 'node_modules/x': '' } },
    ['node_modules/y'],
  ],
  [
    'a declared cache is work',
    'put .coverage .DS_Store .mypy_cache/x',
    { declared: ['.coverage', '.DS_Store', '.mypy_cache'] },
    ['.DS_Store', '.coverage', '.mypy_cache/x'],
  ],
  ['a cache in a declared folder stays out', 'put src/.coverage src/x', { declared: ['src'] }, ['src/x']],
  [
    'a declared dependency brings no others',
    'put node_modules/mine/x node_modules/other/x',
    { declared: ['node_modules/mine'] },
    ['node_modules/mine/x'],
  ],
])('%s', async (_, script, options, expected) => {
  expect(await publishable(script, options)).toEqual(expected);
});
