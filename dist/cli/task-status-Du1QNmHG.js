import { n as closure } from "./collections-BbRFv10D.js";
import { a as listSome, i as lastLine, o as plural } from "./text-DZijibhz.js";
import { o as succeeded, t as describeExit } from "./evidence-BhfDQMTX.js";
// src/core/schedule/score.ts
const NUMBER = /(?<![\w.])-?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.\d+)?(?:e[-+]?\d+)?/gi;
/** The number on the last line of a score command's output, or why there is none. */
function readNumber(exit, stdout) {
	if (!succeeded(exit)) return { problem: `the score command ${describeExit(exit)}: ${lastLine(exit.output).slice(0, 200)}` };
	const line = lastLine(stdout);
	const [value, ...others] = (line.match(NUMBER) ?? []).map((text) => Number(text.replaceAll(",", "")));
	if (value !== void 0 && Number.isFinite(value) && others.length === 0) return { value };
	return { problem: `the score command must end with a line that holds one number, not ${JSON.stringify(line.slice(0, 100))}` };
}
function improves({ direction }, value, best) {
	return best === void 0 || (direction === "max" ? value > best : value < best);
}
function reaches(goal, value) {
	return value !== void 0 && goal.target !== void 0 && !improves(goal, goal.target, value);
}
/** Why the task tries no more waves, as a phrase that follows "stopped". Undefined if it should try another. */
function whyStop(score, { scoreProgress, attemptsUsed, reopening }) {
	if (attemptsUsed >= score.waves) return `after ${plural(attemptsUsed, "wave")}, the most that it may have`;
	if (!scoreProgress) return void 0;
	if (scoreProgress.idle >= score.plateau) return `after ${plural(scoreProgress.idle, "wave")} with no gain`;
	if (scoreProgress.waves === 0 && reopening?.force) return void 0;
	if (reaches(score, scoreProgress.best)) return "at its target";
	return reopening?.cause === "upstream" && scoreProgress.waves === 0 && score.target === void 0 && scoreProgress.best !== void 0 ? "where it had stopped before" : void 0;
}
/** For example, `score 120 → 80`. */
function describeScoreProgress({ scores, scoreProgress }) {
	const first = scores.find(({ kept }) => kept)?.value;
	if (first === void 0 || scoreProgress?.best === void 0) return void 0;
	return first === scoreProgress.best ? `score ${first}, which no wave improved` : `score ${first} → ${scoreProgress.best}`;
}
// src/core/schedule/task-status.ts
const WAITING_FOR = {
	children: "waits for its children",
	wave: "waits for its next wave",
	review: "awaiting review",
	budget: "waits for a larger budget",
	reset: "waits for the tasks that it resets"
};
/** The status of each task as reports show it: a failure also fails the task's ancestors, and blocks its dependents. */
function taskStatuses(run) {
	const { graph } = run;
	const all = new Map(graph.tasks.map((task) => [task.id, ownStatus(run, task)]));
	const override = (tasks, statusView) => {
		for (const task of tasks) {
			const status = all.get(task.id)?.status;
			if (status === "pending" || status === "waiting") all.set(task.id, statusView);
		}
	};
	const stopped = graph.tasks.filter((task) => run.stateOf(task.id).status === "failed" && run.isSelected(task));
	for (const task of stopped.filter(({ id }) => all.get(id)?.status === "failed")) override(graph.lineageOf(task), {
		status: "failed",
		note: `${task.id}, below it, failed`
	});
	const blocked = {
		status: "blocked",
		note: `held back by ${listSome(stopped.map(({ id }) => id), 3)}`
	};
	override(graph.downstreamOf(stopped), blocked);
	override(stopped.flatMap((task) => graph.familyOf(task)), blocked);
	for (const { task, held } of heldBySkips(run)) override(held, {
		status: "blocked",
		note: `needs ${task.id}, which is ${task.skip?.reason}`
	});
	return all;
}
/** The skipped tasks that do not count as done, each with the tasks that it blocks. */
function heldBySkips(run) {
	const waiting = (task) => run.graph.dependentsOf(task).filter((other) => run.isSelected(other) && !run.hasPassed(other.id));
	return run.graph.tasks.filter((task) => task.skip && !run.isDone(task) && waiting(task).length > 0).map((task) => ({
		task,
		held: [...closure(waiting(task), waiting)]
	}));
}
function ownStatus(run, task) {
	const { status, failure, waitingFor, attempts } = run.stateOf(task.id);
	if (status !== "passed" && !run.isSelected(task)) return {
		status: "skipped",
		note: task.skip?.reason ?? "not selected"
	};
	if (failure) return {
		status: failure.reason === "missing-input" ? "blocked" : "failed",
		note: failure.message
	};
	if (waitingFor) return {
		status,
		note: WAITING_FOR[waitingFor]
	};
	if (status === "passed" && task.score) return {
		status,
		note: describeScoreProgress(run.stateOf(task.id))
	};
	if (status === "passed" && attempts.length === 0 && task.body.kind !== "none") return {
		status,
		note: "its checks already held, so its body did not run"
	};
	return { status };
}
export { readNumber as a, reaches as i, taskStatuses as n, whyStop as o, improves as r, heldBySkips as t };
