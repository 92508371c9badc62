import type { Usage } from './events.js';
/** What agents' calls have used. A sum is a lower bound if some calls did not report. */
export interface Spending {
    calls: number;
    inputTokens: number;
    outputTokens: number;
    usd: number;
    /** Calls that reported no cost, and no tokens. */
    unpriced: number;
    uncounted: number;
}
export declare function noSpending(): Spending;
export declare function addUsage(spending: Spending, { inputTokens, outputTokens, usd }?: Usage): void;
export declare function sumSpending(all: Spending[]): Spending;
