import { expect, test } from 'vitest';
import { reviewUnderPolicy } from '../../../src/features/autofix/judge-fix.js';

test.each([
  ['grep -q 2.0 VERSION', 'VERSION', []],
  ['test "$(cat VERSION)" = 2.0', 'VERSION', []],
  ['cat check | sh', 'check', ['check']],
  ['grep -q x check && sh check', 'check', ['check']],
  ['grep -q strict tsconfig.json', 'tsconfig.json', ['tsconfig.json']],
])("under the policy's check %s, a change to %s has these files reviewed: %j", async (cmd, path, reviewed) => {
  const fix = {
    changes: [{ path, before: 'old\n', after: 'new\n' }],
    checks: [{ cmd, failed: true }],
    files: [path],
    read: async () => 'old\n',
  };
  expect((await reviewUnderPolicy(fix, [cmd])).map((reason) => reason.path)).toEqual(reviewed);
});
