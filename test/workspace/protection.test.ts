import { expect, test } from 'vitest';
import { Protection } from '../../src/workspace/protection.js';
import { Project } from '../support/project.js';

const patterns = ['.github', '.claude', 'AGENTS.md', '**/AGENTS.md', 'tests/**', 'scripts/check.sh'];
const protectionOf = (project, exempt = []) => new Protection(project.root, { patterns, exempt });

test.each([
  ['tests/a', [], true],
  ['src/a', [], false],
  ['scripts', [], true],
  ['.Claude/settings.json', [], true],
  ['Tests/a', [], true],
  ['agents.md', [], true],
  ['docs/AGENTS.md', [], true],
  ['docs/agents.md', [], false],
  ['both/agents.md', [], true],
  ['.converge/journal/p/tasks/t/exec/AGENTS.md', [], false],
  ['tests/a', ['tests/a'], false],
  ['tests/a', ['tests'], false],
  ['tests/a', ['**'], true],
  ['.github/x', ['.github/x'], true],
])('%s, with the outputs %j, is protected: %s', (file, exempt, expected) => {
  const project = new Project({ 'docs/index.md': '', 'both/AGENTS.md': '' });
  expect(protectionOf(project, exempt).forbids(file)).toBe(expected);
});

test('what a protected link leads to is protected, and stays so when the link is removed', () => {
  const project = new Project({ 'docs/rules.md': '', 'docs/other.md': '' });
  project.shell('ln -s docs/rules.md AGENTS.md; ln -s docs/other.md other');
  const protection = protectionOf(project).following(['AGENTS.md', 'other']);
  project.remove('AGENTS.md');
  expect(['docs/rules.md', 'docs/other.md'].filter((file) => protection.forbids(file))).toEqual(['docs/rules.md']);
});
