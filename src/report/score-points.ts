import { z } from 'zod';
import type { TaskState } from '../core/journal/state.js';

/** Wave 0 is the score before any wave. `value` is absent if the checks failed, or the command printed no number. */
export const scorePoint = z.object({ wave: z.number(), value: z.number().optional(), kept: z.boolean() });
export type ScorePoint = z.infer<typeof scorePoint>;

export function pointsOf({ scores }: Readonly<TaskState>): ScorePoint[] | undefined {
  const own = scores.filter(({ type }) => type === 'scored');
  return own.length > 0 ? own.map(({ wave = 0, value, kept }) => ({ wave, value, kept })) : undefined;
}
