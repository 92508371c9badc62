import { a as listSome, n as formatDuration, o as plural, t as clip } from "./text-DZijibhz.js";
import { t as failuresOf } from "./failures-m4SC6GaF.js";
import { t as sparkline } from "./score-charts-CIg_S-32.js";
import { i as oneLine, n as indent, r as mark } from "./style--npf5mDf.js";
import { a as tally, n as mostUrgent, r as summarize } from "./summary-CTeXqeTB.js";
import { r as formatUsage, t as formatCost } from "./usage-DSVCv-tX.js";
// src/report/terminal.ts
const MOST_FAILURES = 5;
const FAILURE_LIMIT = 1500;
const WIDEST_ID = 48;
/** A run's status: a row for each task, up to `mostRows`, then what failed and what to do next. */
function renderStatus(run, colors, mostRows = Number.POSITIVE_INFINITY, isLocal = true) {
	const summary = summarize(run);
	const shown = mostUrgent(summary.tasks, mostRows);
	const label = ({ id }) => "  ".repeat(run.graph.lineageOf(run.graph.get(id)).length - 1) + oneLine(id);
	const width = Math.min(WIDEST_ID, shown.reduce((widest, task) => Math.max(widest, label(task).length), 0));
	const rows = shown.map((task) => `${mark(colors, task.status)} ${label(task).padEnd(width)}  ${task.status.padEnd(7)}  ${colors.dim(facts(task))}`);
	if (shown.length < summary.tasks.length) rows.push(`  and ${summary.tasks.length - shown.length} more; "baton status" lists them all`);
	const failures = failuresOf(run, summary).slice(0, MOST_FAILURES);
	return [
		rows.join("\n"),
		...failures.map(({ title, detail }) => `${colors.red(oneLine(title))}\n${indent(clip(detail, FAILURE_LIMIT))}`),
		leftBehind(summary),
		[
			headline(summary, colors),
			summary.usage && formatUsage(summary.usage),
			summary.reason && indent(summary.reason, ""),
			isLocal && nextStep(run, summary)
		].filter(Boolean).join("\n")
	].filter(Boolean).join("\n\n");
}
function facts({ attempts, checks, criteria = [], scores, ms, usage, note }) {
	const passed = checks.filter((check) => check.passed).length;
	return [
		checks.some((check) => check.ran) && `${passed}/${checks.length} checks`,
		criteria.length > 0 && `${criteria.filter(({ verdict }) => verdict === "pass").length}/${criteria.length} criteria by a model's judgement`,
		attempts > 1 && plural(attempts, "attempt"),
		ms > 0 && formatDuration(ms),
		usage && `cost ${formatCost(usage)}`,
		scores && sparkline(scores),
		note && oneLine(clip(note, 300))
	].filter(Boolean).join(", ");
}
function headline({ playbook, status, tasks, jobs }, colors) {
	const inJobs = jobs === void 0 ? "" : `; ${plural(jobs, "job")}`;
	return `${mark(colors, status)} ${colors.bold(`${oneLine(playbook)} ${status === "running" ? "is running" : status}`)} (${tally(tasks)}${inJobs})`;
}
function leftBehind({ tasks }) {
	const files = tasks.flatMap((task) => task.leftBehind);
	return files.length > 0 ? `Left behind in their jobs: ${oneLine(listSome(files, 10))}. To keep one, list it under outputs or carry.` : "";
}
function nextStep(run, { tasks, branch }) {
	const failed = tasks.find(({ id, status }) => status !== "skipped" && run.stateOf(id).failure);
	const inReview = tasks.find(({ id }) => run.stateOf(id).waitingFor === "review");
	const artifact = inReview && (run.graph.get(inReview.id).handoff?.artifact ?? `the verifier's findings in "baton inspect ${inReview.id}"`);
	return [
		branch && `The work is on the branch ${branch}.`,
		failed && `See more with: baton inspect ${failed.id}`,
		inReview && `Read ${artifact}, then: baton review ${inReview.id} --approve | --revise TEXT | --reject TEXT`
	].flatMap((step) => step ? oneLine(step) : []).join("\n");
}
export { renderStatus as t };
