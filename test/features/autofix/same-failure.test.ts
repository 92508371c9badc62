import { expect, test } from 'vitest';
import { isSameFailure } from '../../../src/features/autofix/same-failure.js';

test.each([
  ['a time that only slow tests get', '✕ total (3 ms)\nFAIL a.test.js (5.2 s)', '✕ total\nFAIL a.test.js'],
  ['an address', 'FAILED a.py::test_a - <A at 0x7fa1c>', 'FAILED a.py::test_a - <A at 0x7bd9e>'],
  ['a temporary file', 'Error: no /tmp/run-aXbq/a', 'Error: no /tmp/run-ZkTw/a'],
  ['an id', 'Error: no user 9b1deb4d-3b7d-4bad', 'Error: no user e1f0c2aa-77aa-41fe'],
  ['a renamed test that passes', 'ok 1 - shows an error\nnot ok 2 - a', 'ok 1 - hides an error\nnot ok 2 - a'],
  ['handled errors', 'error: retrying alpha\n--- FAIL: TestA', 'error: retrying beta\n--- FAIL: TestA'],
  ['nothing, in silence', '', ''],
])('failures that differ in %s are the same', (_, one, other) => expect(isSameFailure(one, other)).toBe(true));

test.each([
  ['the test', '--- FAIL: TestA\nFAIL', '--- FAIL: TestB\nFAIL'],
  ['the file', 'a.js\n  1:1  error  no-var', 'b.js\n  1:1  error  no-var'],
  ['the error', 'Error: no a', 'Error: no b'],
  ['the cause, under one runner', 'not ok 1 - a\nmake: Error 1', 'no database\nmake: Error 1'],
  ['plain words', 'a is stale', 'b is stale'],
])('failures that differ in %s are not', (_, one, other) => expect(isSameFailure(one, other)).toBe(false));
