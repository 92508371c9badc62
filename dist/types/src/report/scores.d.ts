import { z } from 'zod';
import type { TaskState } from '../journal/state.js';
/** Wave 0 is where the task began. `value` is absent where the checks failed, or there was no number. */
export declare const scorePoint: z.ZodObject<{
    wave: z.ZodNumber;
    value: z.ZodOptional<z.ZodNumber>;
    kept: z.ZodBoolean;
}, z.core.$strip>;
export type ScorePoint = z.infer<typeof scorePoint>;
export declare function pointsOf({ scores }: Readonly<TaskState>): ScorePoint[] | undefined;
export declare function sparkline(points: ScorePoint[]): string;
/** Bars for each wave's score, and a line for the score that was kept. */
export declare function scoreCharts(tasks: {
    id: string;
    scores?: ScorePoint[];
}[], draws: boolean): string[];
