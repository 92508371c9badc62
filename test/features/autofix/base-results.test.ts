import { expect, test } from 'vitest';
import { ownFailuresFirst, resultOnBase } from '../../../src/features/autofix/base-results.js';

const job = (name: string, conclusion = 'failure') => ({ name, steps: [{ name: 'Test', number: 2, conclusion }] });
const ON_BASE = [job('nightly'), job('stable', 'success')];

test.each([
  [['nightly'], 'failed'],
  [['stable'], 'passed'],
  [['new'], undefined],
  [['nightly', 'stable'], undefined],
])('on the base, %j has %s', (names, result) => {
  const failed = names.map((name) => job(name));
  expect(resultOnBase(failed, ON_BASE)).toBe(result);
});

test('a job that fails on the base too goes last', () => {
  const ordered = ownFailuresFirst([job('nightly'), job('new'), job('stable')], ON_BASE);
  expect(ordered.map(({ name }) => name)).toEqual(['new', 'stable', 'nightly']);
});
