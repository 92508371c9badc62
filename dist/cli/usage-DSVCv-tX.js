import { o as plural } from "./text-DZijibhz.js";
// src/report/usage.ts
/** Absent where no agent was called. */
function summarizeUsage({ calls, inputTokens, outputTokens, usd, unpriced, uncounted }) {
	if (calls === 0) return void 0;
	return {
		calls,
		inputTokens: uncounted === calls ? null : inputTokens,
		outputTokens: uncounted === calls ? null : outputTokens,
		usd: unpriced === calls ? null : Number(usd.toFixed(6)),
		partial: unpriced > 0 && unpriced < calls
	};
}
function formatCost({ usd, partial }) {
	if (usd === null) return "unknown";
	return `${partial ? "at least " : ""}$${usd.toFixed(usd > 0 && usd < .01 ? 4 : 2)}`;
}
function formatTokens({ inputTokens, outputTokens }) {
	return inputTokens === null ? "unknown" : (inputTokens + (outputTokens ?? 0)).toLocaleString("en");
}
/** `2 agent calls, 1,200 tokens, cost unknown` */
function formatUsage(usage) {
	const tokens = usage.inputTokens === null ? "tokens unknown" : `${formatTokens(usage)} tokens`;
	return `${plural(usage.calls, "agent call")}, ${tokens}, ${usage.usd === null ? "cost unknown" : formatCost(usage)}`;
}
export { summarizeUsage as i, formatTokens as n, formatUsage as r, formatCost as t };
