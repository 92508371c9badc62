import "./markdown-syntax-D902by4g.js";
// src/report/score-charts.ts
const BARS = "▁▂▃▄▅▆▇█";
function sparkline(points) {
	const values = points.flatMap(({ value }) => value ?? []);
	const [low, high] = [Math.min(...values), Math.max(...values)];
	const bar = (value) => BARS[Math.round((value - low) / (high - low || 1) * 7)] ?? "";
	return points.slice(-40).map(({ value }) => value === void 0 ? "×" : bar(value)).join("");
}
export { sparkline as t };
