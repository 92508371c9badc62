import type { RunSettings } from './model.js';
import { RUN, STALL } from './schemas.js';
import { type Field, ignoredKeys } from './yaml-field.js';

export function readRunSettings(run: Field): RunSettings {
  run.expectKeys(RUN, {
    ...ignoredKeys('mode', 'maxGoals', 'maxIterations'),
    resume: 'A run always resumes; --fresh starts over.',
    maxStallCount: 'Use run.stall.maxConsecutive.',
  });
  const stall = run.get('stall');
  stall.expectKeys(STALL);
  return {
    maxTaskAttempts: run.get('maxTaskAttempts').integer(1) ?? 3,
    maxDurationMs: run.get('maxDuration').duration(),
    workers: run.get('workers').integer(1),
    maxStalls: stall.get('maxConsecutive').integer(0) ?? 2,
    stallBackoffMs: stall.get('backoffMs').integer(0) ?? 0,
  };
}
