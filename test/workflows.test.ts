import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { generated } from '../scripts/generate.js';
import { actionlintProblems, languageServiceProblems } from './rig/validate.js';

const root = join(import.meta.dirname, '..');
const action = 'OWNER/baton';
const repositories = { [action]: root };

const workflows = globSync(['.github/workflows/*.{yml,yaml}', 'examples/*/.github/workflows/*.{yml,yaml}'], {
  cwd: root,
  dot: true,
}).sort();

test('there are workflows to check, and one of them uses the action', () => {
  const texts = workflows.map((file) => readFileSync(join(root, file), 'utf8'));
  expect(texts).toContainEqual(expect.stringContaining(`uses: ${action}@`));
});

describe.each(workflows)('%s', (file) => {
  // Each example is a repository of its own.
  const start = file.indexOf('.github/');
  const path = file.slice(start);
  const sources = { root: join(root, file.slice(0, start)), repositories };

  test("passes GitHub's language service, and gives the action only inputs that it declares", async () => {
    expect(await languageServiceProblems(path, sources)).toEqual([]);
  });

  test('passes actionlint', async () => {
    expect(await actionlintProblems(path, sources)).toEqual([]);
  });
});

test("action.yml passes GitHub's language service", async () => {
  expect(await languageServiceProblems('action.yml', { root })).toEqual([]);
});

test.each(Object.keys(generated))('%s is what "npm run generate" writes', (file) => {
  expect(readFileSync(join(root, file), 'utf8')).toBe(generated[file]);
});

test("a user's own workflow is at most 25 lines", () => {
  expect(
    readFileSync(join(root, 'examples/fan-out/.github/workflows/baton.yml'), 'utf8').split('\n').length,
  ).toBeLessThanOrEqual(25);
});
