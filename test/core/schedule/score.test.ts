import { describe, expect, test } from 'vitest';
import { improves, reaches, readNumber } from '../../../src/core/schedule/score.js';
import { exit } from '../run-builder.js';

describe("a score command's output", () => {
  test.each([
    ['42', 42],
    ['-1.5', -1.5],
    ['.5', 0.5],
    ['2e-3', 0.002],
    ['1,234,567 bytes', 1_234_567],
    ['p95: 12', 12],
    ['3 warnings\nscore 7\n', 7],
  ])('%j is read as %d', (stdout, value) => {
    expect(readNumber(exit(), stdout)).toEqual({ value });
  });

  test.each(['', 'done', '3 of 4', '1e999'])('%j is refused', (stdout) => {
    expect(readNumber(exit(), stdout)).toEqual({ problem: expect.stringContaining('a line that holds one number') });
  });

  test('is not read if the command failed', () => {
    expect(readNumber({ ...exit(2), output: 'no such file' }, '42')).toEqual({
      problem: 'the score command exited with 2: no such file',
    });
  });
});

test.each([
  ['max', 6, 5, true],
  ['max', 5, 5, false],
  ['min', 4, 5, true],
  ['min', 5, 5, false],
  ['min', 9, undefined, true],
] as const)('towards %s, %d improves on %s: %s', (direction, value, best, expected) => {
  expect(improves({ direction }, value, best)).toBe(expected);
});

test.each([
  ['max', 5, 5, true],
  ['max', 4, 5, false],
  ['min', 4, 5, true],
  ['min', undefined, 5, false],
  ['min', 4, undefined, false],
] as const)('towards %s, %s reaches the target %s: %s', (direction, value, target, expected) => {
  expect(reaches({ direction, target }, value)).toBe(expected);
});
