import { expect, test } from 'vitest';
import { publicName, runFolder } from '../../src/core/run-names.js';

const LONG_PATH = `docs/specs/${'very-long-folder/'.repeat(4)}login.md`;

test.each<[title: string, name: string, key: string | undefined, folder: string]>([
  ['its playbook', 'My_Book', undefined, 'My_Book'],
  ['its playbook, however long', 'x'.repeat(70), undefined, 'x'.repeat(70)],
  ['its playbook and its key', 'release', 'v1/rc 2', 'release--v1-rc-2'],
  ['the path that it was compiled from', 'docs/specs', undefined, 'docs-specs'],
  [
    'a digest and the end of a long path',
    LONG_PATH,
    undefined,
    'b11cc1-ong-folder-very-long-folder-very-long-folder-login-md',
  ],
])("a run's folder is named by %s", (_, name, key, folder) => {
  expect(runFolder({ name, key })).toBe(`.converge/journal/${folder}`);
});

test.each<[project: string, branch: string | undefined, key: string | undefined, name: string]>([
  ['.', undefined, undefined, 'baton/demo'],
  ['apps/web', undefined, undefined, 'baton/demo--apps-web'],
  ['web', 'fix/login', 'v1', 'baton/demo--web--fix-login--v1'],
])('with the project %s, the branch %s and the key %s, a run is %s on GitHub', (project, branch, key, name) => {
  expect(publicName({ name: 'demo', key }, project, branch)).toBe(name);
});
