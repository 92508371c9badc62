import { i as previousJournal, n as readRun, t as findLatestRun } from "./read-run-CrdAI8MF.js";
import { n as formatDuration, o as plural } from "./text-DZijibhz.js";
import { i as oneLine, r as mark } from "./style--npf5mDf.js";
import { t as formatCost } from "./usage-DSVCv-tX.js";
import { r as summarize } from "./summary-CTeXqeTB.js";
import { t as renderStatus } from "./terminal-Dl3YJbS3.js";
import { r as exitCodeOf } from "./output-Cjxs_Eze.js";
// src/report/compare.ts
/** Two runs side by side: a row for each task that is in either run, and a row of totals. */
function renderComparison(before, after, colors) {
	const [old, current] = [before, after].map(({ tasks }) => new Map(tasks.map((task) => [task.id, task])));
	const ids = [...new Set([...after.tasks, ...before.tasks].map(({ id }) => id))];
	const whole = (summary) => ({
		...summary,
		attempts: summary.tasks.reduce((total, task) => total + task.attempts, 0)
	});
	const rows = [...ids.map((id) => ({
		name: oneLine(id),
		left: old?.get(id),
		right: current?.get(id)
	})), {
		name: "The run",
		left: whole(before),
		right: whole(after)
	}];
	const widest = (texts) => texts.reduce((most, text) => Math.max(most, text.length), 0);
	const [nameWidth, leftWidth] = [widest(rows.map(({ name }) => name)), widest(rows.map(({ left }) => facts(left)))];
	const cell = (side, width = 0) => `${mark(colors, side?.status ?? "skipped")} ${facts(side).padEnd(width)}`;
	return [colors.bold(`${"".padEnd(nameWidth)}  ${"The other run".padEnd(leftWidth + 2)}  This run`), ...rows.map(({ name, left, right }) => `${name.padEnd(nameWidth)}  ${cell(left, leftWidth)}  ${cell(right)}`)].join("\n");
}
function facts(side) {
	if (!side) return "not there";
	const { status, attempts, ms, usage, scores } = side;
	const best = scores?.findLast(({ kept }) => kept)?.value;
	return [
		status,
		plural(attempts, "attempt"),
		formatDuration(ms),
		usage && `cost ${formatCost(usage)}`,
		best !== void 0 && `score ${best}`
	].filter(Boolean).join(", ");
}
// src/entry/cli/status.ts
async function status(options, output) {
	const { run } = await readRun(options);
	const summary = summarize(run);
	if (options.compare === void 0) output.result(summary, renderStatus(run, output.colors));
	else {
		const journal = options.compare === true ? previousJournal(await findLatestRun(options)) : options.compare;
		const other = summarize((await readRun({
			...options,
			journal
		})).run);
		output.result({
			...summary,
			other
		}, renderComparison(other, summary, output.colors));
	}
	return exitCodeOf(run.state.ending);
}
export { status };
