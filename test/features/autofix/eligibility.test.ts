import { expect, test } from 'vitest';
import { isAdmittedBot, isAnotherFailure, isPaidFor } from '../../../src/features/autofix/eligibility.js';
import { type FixRecord, type FixRun, startedOver, suffixOf } from '../../../src/features/autofix/record.js';
import type { CiRun } from '../../../src/github/ci-runs.js';

const CI = '.github/workflows/ci.yml';
const LINT = '.github/workflows/lint.yml';
const recordOf = (...tries: Partial<FixRun>[]): FixRecord => ({
  format: 1,
  epoch: '',
  stopped: false,
  tries: tries.map((each) => ({
    ...{ id: '9.1', cause: '1.1', commit: 'a', workflow: CI, attempts: 1, tried: [], outcome: 'offered' },
    ...each,
  })),
});

test.each([
  ['dependabot[bot]', ['dependabot[bot]'], true],
  ['dependabot[bot]', ['Dependabot'], true],
  ['dependabot[bot]', [], false],
  ['dependabot[bot]', ['*'], false],
  ['renovate[bot]', ['dependabot'], false],
  ['dependabot', ['dependabot'], false],
])('whether %s is among the bots %j', (login, bots, expected) => {
  expect(isAdmittedBot(login, bots)).toBe(expected);
});

test.each<[string, Partial<FixRun>[], boolean]>([
  ["the same workflow's run for another event", [{}], true],
  ['an earlier attempt of the same run', [{ cause: '2.1', outcome: 'failed' }], true],
  ['the same workflow, after a push for another', [{ workflow: LINT, outcome: 'pushed' }, { commit: 'b' }], true],
  ['this very failure, when its fix is run again', [{ cause: '2.2' }], false],
  ['another workflow', [{ workflow: LINT }], false],
  ['an earlier commit', [{ commit: 'z' }], false],
  ['a fix that called no agent', [{ attempts: 0, outcome: 'failed' }], false],
  ['a fix whose run was lost', [{ outcome: undefined }], false],
])('whether a failure is paid for by %s', (_, tries, expected) => {
  const ci = { id: 2, run_attempt: 2, head_sha: 'a', path: CI } as CiRun;
  expect(isPaidFor(recordOf(...tries), ci)).toBe(expected);
});

test.each<[Partial<FixRun>[], string, string]>([
  [[], LINT, ''],
  [[{}, { workflow: LINT }], CI, ''],
  [[{}], LINT, '-lint-yml'],
  [[{ workflow: undefined }, {}], LINT, '-lint-yml'],
])('after %j, the names for %s end in %j', (tries, workflow, suffix) => {
  expect(suffixOf(recordOf(...tries), workflow)).toBe(suffix);
});

test('a workflow keeps its names after /baton fix', () => {
  const record = startedOver(startedOver(recordOf({}, { workflow: LINT }), '1'), '2');
  expect(suffixOf(record, LINT)).toBe('-lint-yml');
});

test.each<[string, Partial<FixRun>[], string[], boolean]>([
  ['a job that was never tried', [{ jobs: ['e2e'] }], ['unit'], true],
  ['the job that could not be reproduced', [{ jobs: ['e2e'] }], ['unit', 'e2e'], false],
  ['a third job', [{ jobs: ['e2e'] }, { jobs: ['unit'] }], ['lint'], false],
  ["any job, by the first release's record", [{}], ['unit'], false],
])('whether a re-run that fails in %s is taken up', (_, reruns, names, expected) => {
  const failed = names.map((name) => ({ name }));
  expect(isAnotherFailure(reruns, failed)).toBe(expected);
});
