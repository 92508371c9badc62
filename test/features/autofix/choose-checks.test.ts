import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { chooseChecks } from '../../../src/features/autofix/choose-checks.js';
import { combineSetup } from '../../../src/features/autofix/combine-setup.js';
import { readCiJobs } from '../../../src/features/recipe/read-jobs.js';
import { policyOf } from '../../github/fixtures.js';

const step = (name: string, run: string) => ({ name, run });
const job = (steps: object[], more = {}) => ({
  'runs-on': 'ubuntu-latest',
  ...more,
  steps: [{ uses: 'actions/checkout@v6' }, ...steps],
});
const INSTALL = step('Install', 'pnpm install');
const LINT = step('Lint', 'pnpm run lint');
const TEST = step('Test', 'pnpm test');
const JOBS = {
  all: job([INSTALL, step('Build', 'pnpm run build'), LINT, TEST]),
  lint: job([INSTALL, LINT]),
  unit: job([INSTALL, TEST]),
  bare: job([step('Test', 'node --test')]),
  legs: job([{ uses: 'actions/setup-node@v6', with: { 'node-version': '${{ matrix.node }}' } }, TEST], {
    strategy: { matrix: { node: [20, 22] } },
  }),
  windows: job([TEST], { 'runs-on': 'windows-latest' }),
  gather: job([step('Gather', 'exit 1')], { needs: ['lint', 'unit'], if: 'failure()' }),
};
const text = YAML.stringify({ on: 'pull_request', jobs: JOBS }, { aliasDuplicateObjects: false });
const jobs = await readCiJobs({
  file: '.github/workflows/ci.yml',
  read: (file) => (/ci\.yml$/.test(file) ? text : undefined),
});

/** Each failure is written `job: step, step`. */
function choose(failures: string[], stated: string[] = []) {
  const failed = failures.map((failure) => {
    const [name, steps] = failure.split(': ');
    return { name, steps: steps.split(', ').map((each) => ({ name: each, number: 0, conclusion: 'failure' })) };
  });
  return chooseChecks(jobs, failed, stated);
}

describe('the checks', () => {
  test.each([
    ["the job's other checks are kept", ['all: Lint'], ['Build needed', 'Lint', 'Test other'], []],
    ['two steps of one job are both to be fixed', ['all: Lint, Test'], ['Build needed', 'Lint', 'Test'], []],
    ['an install that failed is the check', ['unit: Install'], ['Install', 'Test blocked'], []],
    ['jobs with the same set-up share a fix', ['lint: Lint', 'unit: Test'], ['Lint', 'Test'], []],
    ['a job that gathers results is passed over', ['gather: Gather', 'unit: Test'], ['Test'], []],
    [
      "another leg's toolchain is not vouched for",
      ['legs (20): Test', 'legs (22): Test'],
      ['Test'],
      ['legs (22): Test needs another set-up'],
    ],
    ['Linux goes first', ['windows: Test', 'unit: Test'], ['Test'], ['windows: Test does not run on Linux']],
    ['an unknown job has none', ['gone: Test'], [], ['gone cannot be found in the workflow']],
  ])('%s', (_, failures, checks, unchecked) => {
    const chosen = choose(failures);
    expect(chosen.checks.map(({ id, role = '' }) => `${id} ${role}`.trim())).toEqual(checks);
    expect(chosen.unchecked).toEqual(unchecked);
  });

  test.each([
    ['a job that is not checked', ['lint: Lint', 'windows: Test'], []],
    ["a step that the policy's checks replace", ['unit: Test'], ['make check']],
  ])('the commands of %s are known to the review', (_, failures, stated) =>
    expect(choose(failures, stated).otherCommands).toEqual([expect.stringContaining('pnpm test')]),
  );

  test("the recipe is the failed leg's", () =>
    expect(choose(['legs (22): Test']).recipe.steps).toMatchObject([{ with: { 'node-version': '22' } }]));

  test.each([
    ["replace the workflow's", 'all: Lint', ['make check']],
    ['follow an install that failed', 'unit: Install', [expect.stringContaining('pnpm install'), 'make check']],
  ])("the policy's %s", (_, failure, commands) =>
    expect(choose([failure], ['make check']).checks.map(({ cmd }) => cmd)).toEqual(commands),
  );
});

describe("the policy's setup", () => {
  const mayFail = (command: string) => `(${command}\n) || true`;

  test.each([
    ["a guess gives way to CI's install", 'setup: [npm ci]', 'unit: Test', ['pnpm install']],
    ['a guess gives way to an install that failed', 'setup: [npm ci]', 'unit: Install', []],
    ['a guess may fail where CI installs nothing', 'setup: [npm ci]', 'bare: Test', [mayFail('npm ci')]],
    [
      "a guess still supplies CI's package manager",
      'setup: [corepack enable && pnpm install --frozen-lockfile]',
      'unit: Test',
      ['command -v pnpm > /dev/null || corepack enable', 'pnpm install'],
    ],
    [
      'other commands keep their side of the install',
      'setup: [./login, npm ci, ./seed]',
      'unit: Test',
      ['./login', 'pnpm install', './seed'],
    ],
    [
      'an install that a person wrote stays',
      'setup: [npm ci --prefix e2e]',
      'unit: Test',
      ['pnpm install', 'npm ci --prefix e2e'],
    ],
    [
      'nothing stops a failed install from being checked',
      'setup: [npm ci, ./seed]',
      'unit: Install',
      [mayFail('./seed')],
    ],
    [
      'a policy with an environment follows the recipe',
      '{ setup: [./seed], environment: { workflow: ci.yml, job: unit } }',
      'unit: Test',
      ['pnpm install', './seed'],
    ],
    [
      "a guess stays for the policy's own checks",
      '{ setup: [npm ci], autofix: { checks: [npm test] } }',
      'unit: Test',
      ['pnpm install', mayFail('npm ci')],
    ],
    ['with no recipe it is all there is', 'setup: [npm ci]', 'windows: Test', ['npm ci']],
  ])('%s', (_, written, failure, commands) => {
    const policy = policyOf(written);
    const { recipe, setup } = combineSetup(policy, choose([failure], policy.autofix.checks));
    expect([...(recipe?.steps ?? []).map((each) => 'run' in each && each.run), ...setup]).toEqual(commands);
  });
});
