import { z } from 'zod';
import type { TaskState } from '../core/journal/state.js';
/** Wave 0 is the score before any wave. `value` is absent if the checks failed, or the command printed no number. */
export declare const scorePoint: z.ZodObject<{
    wave: z.ZodNumber;
    value: z.ZodOptional<z.ZodNumber>;
    kept: z.ZodBoolean;
}, z.core.$strip>;
export type ScorePoint = z.infer<typeof scorePoint>;
export declare function pointsOf({ scores }: Readonly<TaskState>): ScorePoint[] | undefined;
