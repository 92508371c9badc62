import type { ScorePoint } from './score-points.js';
export declare function sparkline(points: ScorePoint[]): string;
/** Bars for each wave's score, and a line for the score that was kept. */
export declare function scoreCharts(tasks: {
    id: string;
    scores?: ScorePoint[];
}[], draws: boolean): string[];
