import type { Spending } from '../core/journal/spending.js';
import { plural } from '../support/text.js';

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
export function summarizeUsage({
  calls,
  inputTokens,
  outputTokens,
  usd,
  unpriced,
  uncounted,
}: Spending): UsageSummary | undefined {
  if (calls === 0) return undefined;
  return {
    calls,
    inputTokens: uncounted === calls ? null : inputTokens,
    outputTokens: uncounted === calls ? null : outputTokens,
    usd: unpriced === calls ? null : Number(usd.toFixed(6)),
    partial: unpriced > 0 && unpriced < calls,
  };
}

export function formatCost({ usd, partial }: UsageSummary): string {
  if (usd === null) return 'unknown';
  return `${partial ? 'at least ' : ''}$${usd.toFixed(usd > 0 && usd < 0.01 ? 4 : 2)}`;
}

export function formatTokens({ inputTokens, outputTokens }: UsageSummary): string {
  return inputTokens === null ? 'unknown' : (inputTokens + (outputTokens ?? 0)).toLocaleString('en');
}

/** `2 agent calls, 1,200 tokens, cost unknown` */
export function formatUsage(usage: UsageSummary): string {
  const tokens = usage.inputTokens === null ? 'tokens unknown' : `${formatTokens(usage)} tokens`;
  return `${plural(usage.calls, 'agent call')}, ${tokens}, ${usage.usd === null ? 'cost unknown' : formatCost(usage)}`;
}
