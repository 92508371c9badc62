import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { localFiles } from '../../../src/features/recipe/local-files.js';
import { recipeFor } from '../../../src/features/recipe/recipe-for.js';
import { Project, repository } from '../../support/project.js';
import { CI, job, workflow } from './support.js';

const matrix = { os: ['windows-latest', 'ubuntu-latest'], node: [20, 22] };
const steps = [
  { uses: 'actions/setup-node@v4', with: { 'node-version': '${{ matrix.node }}' } },
  'npm ci',
  { name: 'Test', run: 'npm test' },
  { name: 'Preview', run: 'npm publish' },
];
const text = workflow({ test: job(steps, { 'runs-on': '${{ matrix.os }}', strategy: { matrix } }) });
const project = () => new Project({ [CI]: text, '.github/workflows/broken.yml': 'jobs: [', 'web/file': '' });

describe('baton plan --ci', () => {
  test('prints what the manual shows, from the bundled command', async () => {
    const page = readFileSync(join(repository, 'docs/environment.md'), 'utf8');
    const [source, shown] = [/```yaml\n(name: CI\n.*?)```/s, /```text\n(.*?)\n```/s].map(
      (block) => block.exec(page)[1],
    );
    const { stdout } = await new Project({ [CI]: source }).start(
      'plan',
      '--ci',
      'ci.yml',
      '--job',
      'test (22)',
      '--step',
      'Test',
    ).finished;
    expect(stdout).toBe(shown);
  });

  test.each([
    ['UTF-8', text],
    ['UTF-16 with CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('gives JSON for a file in %s', async (_, saved) => {
    const result = await new Project({ [CI]: saved }).json(
      'plan',
      '--ci',
      CI,
      '--job',
      'test (ubuntu-latest, 22)',
      '--step',
      'Test',
    );
    expect(result).toMatchObject({
      code: 0,
      setup: [{ uses: 'actions/setup-node@v4', with: { 'node-version': '22' } }, { run: 'npm ci' }],
      checks: [{ cmd: 'npm test' }],
      dropped: [{ step: 'Preview', why: 'publishes or deploys' }],
    });
  });

  test('gives no checks for a step that cannot be one', async () => {
    expect(await project().json('plan', '--ci', CI, '--job', 'test', '--step', 'Preview')).toMatchObject({
      checks: [],
    });
  });

  test('lists the jobs, from a folder inside the repository', async () => {
    const { jobs } = await project().commit().json('plan', '--ci', 'CI', '--dir', 'web');
    expect(jobs.map(({ linux }) => linux)).toEqual([false, false, true, true]);
  });

  test.each([
    [['--ci', 'cl.yml'], 'Did you mean "ci.yml"?'],
    [['--ci', '.github/workflow/ci.yml'], `Did you mean "${CI}"?`],
    [['--ci', 'broken.yml'], '.github/workflows/broken.yml:1: This is not a valid workflow.'],
    [['--ci', CI, '--job', 'tset'], 'Did you mean "test"?'],
    [['--ci', CI, '--job', 'test', '--step', 'Tests'], 'Did you mean "Test"?'],
    [['--ci', CI, '--job', 'test', '--matrix', 'nod=20'], 'Did you mean "node"?'],
    [['--ci', CI, '--job', 'test', '--matrix', 'node=21'], 'It has "20", "22".'],
    [['--ci', CI, '--step', 'Test'], 'Name it with --job.'],
    [['--job', 'test'], 'Name it with --ci.'],
  ])('refuses %j', async (args, message) => {
    expect(await project().json('plan', ...args)).toMatchObject({ code: 2, error: expect.stringContaining(message) });
  });
});

describe("the policy's environment", () => {
  const recipe = (environment) =>
    recipeFor({ workflow: 'CI', job: 'test', ...environment }, localFiles(project().root));

  test.each([
    [{}, 'test (ubuntu-latest, 20)'],
    [{ workflow: 'ci.yml', matrix: { node: '22' } }, 'test (ubuntu-latest, 22)'],
  ])('%j is %s', async (environment, name) => {
    expect(await recipe(environment)).toMatchObject({ workflow: CI, job: name });
  });

  test('is refused for a leg that is not on Linux', async () => {
    await expect(recipe({ matrix: { os: 'windows-latest' } })).rejects.toThrow(/baton\.yml.*does not run on Linux/);
  });
});
