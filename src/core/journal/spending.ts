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

export function noSpending(): Spending {
  return { calls: 0, inputTokens: 0, outputTokens: 0, usd: 0, unpriced: 0, uncounted: 0 };
}

export function addUsage(spending: Spending, { inputTokens, outputTokens, usd }: Usage = {}): void {
  spending.calls += 1;
  spending.inputTokens += inputTokens ?? 0;
  spending.outputTokens += outputTokens ?? 0;
  spending.usd += usd ?? 0;
  if (usd === undefined) spending.unpriced += 1;
  if (inputTokens === undefined && outputTokens === undefined) spending.uncounted += 1;
}

export function sumSpending(all: Spending[]): Spending {
  const sum = noSpending();
  for (const spending of all) for (const key of Object.keys(sum) as (keyof Spending)[]) sum[key] += spending[key];
  return sum;
}
