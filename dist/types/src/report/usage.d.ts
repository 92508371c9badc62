import type { Spending } from '../core/journal/spending.js';
/** Usage as reports give it. `null` is unknown, which is not zero. */
export interface UsageSummary {
    calls: number;
    inputTokens: number | null;
    outputTokens: number | null;
    usd: number | null;
    /** Whether some calls reported no cost, so that `usd` is only a lower bound. */
    partial: boolean;
}
/** Absent where no agent was called. */
export declare function summarizeUsage({ calls, inputTokens, outputTokens, usd, unpriced, uncounted, }: Spending): UsageSummary | undefined;
export declare function formatCost({ usd, partial }: UsageSummary): string;
export declare function formatTokens({ inputTokens, outputTokens }: UsageSummary): string;
/** `2 agent calls, 1,200 tokens, cost unknown` */
export declare function formatUsage(usage: UsageSummary): string;
