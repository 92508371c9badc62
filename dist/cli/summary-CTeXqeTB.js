import { _ as object, g as number, u as boolean } from "./schemas-DIVbFsm0.js";
import { o as succeeded } from "./evidence-BhfDQMTX.js";
import { n as taskStatuses } from "./task-status-Du1QNmHG.js";
import { i as summarizeUsage } from "./usage-DSVCv-tX.js";
// src/report/score-points.ts
/** Wave 0 is the score before any wave. `value` is absent if the checks failed, or the command printed no number. */
const scorePoint = object({
	wave: number(),
	value: number().optional(),
	kept: boolean()
});
function pointsOf({ scores }) {
	const own = scores.filter(({ type }) => type === "scored");
	return own.length > 0 ? own.map(({ wave = 0, value, kept }) => ({
		wave,
		value,
		kept
	})) : void 0;
}
// src/report/summary.ts
function summarize(run) {
	const { ending, gate, rounds, lastRound, source } = run.state;
	const all = taskStatuses(run);
	const inRounds = {
		jobs: rounds.reduce((total, round) => total + round.jobs.length, 0),
		branch: source?.branch
	};
	return {
		playbook: run.playbook.name,
		status: ending?.status ?? "running",
		reason: ending?.reason || void 0,
		tasks: inReadingOrder(run).map((task) => summarizeTask(run, task, all.get(task.id) ?? { status: "pending" })),
		ms: [...run.state.tasks.values()].reduce((total, task) => total + task.ms, 0),
		usage: summarizeUsage(run.state.spending),
		checks: (gate?.checks ?? []).map((check) => ({
			id: check.id,
			passed: succeeded(check)
		})),
		...lastRound > 0 && inRounds
	};
}
function summarizeTask(run, task, statusView) {
	const { attempts, evidence, ms, work, spending, verification } = run.stateOf(task.id);
	const checks = task.checks.map(({ id, cmd }) => {
		const result = evidence?.checks.find((each) => each.id === id && each.cmd === cmd);
		return {
			id,
			passed: result !== void 0 && succeeded(result),
			ran: result !== void 0
		};
	});
	const judged = (task.verify?.rubrics ?? []).map(({ id }) => {
		const finding = verification?.findings.find(({ check }) => check === id);
		return {
			id,
			passed: finding?.verdict === "pass",
			ran: finding !== void 0,
			judged: true
		};
	});
	const leftBehind = [...new Set(work.flatMap((received) => received.leftBehind))];
	return {
		id: task.id,
		title: task.title,
		parent: task.parent,
		...statusView,
		attempts: attempts.length,
		checks: [...checks, ...judged],
		scores: pointsOf(run.stateOf(task.id)),
		criteria: verification?.findings,
		ms,
		usage: summarizeUsage(spending),
		leftBehind
	};
}
/** Most urgent first. */
const STATUS_ORDER = [
	"failed",
	"blocked",
	"waiting",
	"running",
	"pending",
	"passed",
	"skipped"
];
/** `1 failed, 3 passed` */
function tally(tasks) {
	return STATUS_ORDER.map((status) => [tasks.filter((task) => task.status === status).length, status]).flatMap(([count, status]) => count > 0 ? `${count} ${status}` : []).join(", ") || "no tasks";
}
/** At most `most` tasks. If there are more, they are sorted by urgency and the least urgent are left out. */
function mostUrgent(tasks, most) {
	if (tasks.length <= most) return tasks;
	return tasks.toSorted((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status)).slice(0, most);
}
function inReadingOrder({ graph }) {
	const ordered = /* @__PURE__ */ new Set();
	const entered = /* @__PURE__ */ new Set();
	const pending = graph.tasks.filter((task) => task.parent === void 0).reverse();
	for (let task = pending.at(-1); task; task = pending.at(-1)) {
		const { parent } = task;
		const first = entered.has(task) ? [] : graph.needsOf(task).filter((need) => need.parent === parent && !entered.has(need));
		entered.add(task);
		if (first.length === 0) pending.pop();
		const next = first.length > 0 ? first : ordered.has(task) ? [] : graph.childrenOf(task);
		if (first.length === 0) ordered.add(task);
		for (const other of next.toReversed()) pending.push(other);
	}
	return [...ordered];
}
export { tally as a, summarizeTask as i, mostUrgent as n, scorePoint as o, summarize as r, STATUS_ORDER as t };
