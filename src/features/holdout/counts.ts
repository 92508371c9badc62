import { z } from 'zod';
import { plural } from '../../support/text.js';

/** These two numbers are all that ever leaves the holdout repository. */
export const countsSchema = z.object({ passed: z.int().min(0).max(100_000), failed: z.int().min(0).max(100_000) });
export type Counts = z.infer<typeof countsSchema>;

export function isPass({ passed, failed }: Counts): boolean {
  return passed > 0 && failed === 0;
}

export function describeCounts({ passed, failed }: Counts): string {
  return passed + failed === 0
    ? 'There are no scenarios, which is not a pass'
    : `${passed} of ${plural(passed + failed, 'scenario')} passed`;
}
