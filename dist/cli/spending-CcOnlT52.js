// src/core/journal/spending.ts
function noSpending() {
	return {
		calls: 0,
		inputTokens: 0,
		outputTokens: 0,
		usd: 0,
		unpriced: 0,
		uncounted: 0
	};
}
function addUsage(spending, { inputTokens, outputTokens, usd } = {}) {
	spending.calls += 1;
	spending.inputTokens += inputTokens ?? 0;
	spending.outputTokens += outputTokens ?? 0;
	spending.usd += usd ?? 0;
	if (usd === void 0) spending.unpriced += 1;
	if (inputTokens === void 0 && outputTokens === void 0) spending.uncounted += 1;
}
export { noSpending as n, addUsage as t };
