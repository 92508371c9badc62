import { a as listSome, n as formatDuration } from "./text-DZijibhz.js";
import { t as covers } from "./globs-gbj3SREC.js";
import { u as matching } from "./run-lock-Cp2BQKd4.js";
import { t as digest } from "./fingerprint-BI1Frqqn.js";
import { i as failedChecks, n as describeFailures } from "./evidence-BhfDQMTX.js";
import { t as heldBySkips } from "./task-status-Du1QNmHG.js";
import { n as hasContract, r as usesAgent } from "./task-traits-DJpVMNm1.js";
import { n as isSpawned } from "./graph-CrL_yTcv.js";
// src/core/schedule/budget.ts
const KINDS = [
	"usd",
	"tokens",
	"minutes"
];
/** The assumed cost of an agent's task, until a call has been measured. */
const GUESS = {
	usd: 1,
	tokens: 5e5,
	minutes: 5
};
function spentOf({ state }) {
	return {
		usd: state.spent.usd,
		tokens: state.spent.inputTokens + state.spent.outputTokens,
		minutes: state.spentMs / 6e4
	};
}
function remainingOf(run) {
	const spent = spentOf(run);
	return mapKinds((kind) => (run.request.budget?.[kind] ?? Number.POSITIVE_INFINITY) - spent[kind]);
}
/** The kind of budget that is used up, if any, and keeps the task's body from running. A script costs only minutes. */
function exhaustedFor(run, task) {
	const [spent, remaining] = [spentOf(run), remainingOf(run)];
	const isOut = (kind) => remaining[kind] <= 0 || spent[kind] >= (run.ceiling?.[kind] ?? Number.POSITIVE_INFINITY);
	return KINDS.find((kind) => (kind === "minutes" || usesAgent(task)) && isOut(kind));
}
/**
* The run's total spending at which one of `jobs` parallel jobs must stop. Each job gets an equal share of what is
* left.
*/
function ceilingFor(run, jobs) {
	const [spent, remaining] = [spentOf(run), remainingOf(run)];
	return mapKinds((kind) => spent[kind] + remaining[kind] / Math.max(1, jobs));
}
/**
* Leaves out the agent tasks that the remaining budget is unlikely to cover, but keeps at least one. A call cannot be
* stopped half way, so each task that starts may overspend.
*/
function affordable(run, tasks) {
	const [spent, remaining] = [spentOf(run), remainingOf(run)];
	const { calls } = run.state.spent;
	const each = mapKinds((kind) => calls > 0 ? spent[kind] / calls : GUESS[kind]);
	const most = Math.max(1, Math.min(...KINDS.map((kind) => each[kind] > 0 ? Math.floor(remaining[kind] / each[kind]) : tasks.length)));
	const deferred = new Set(tasks.filter(usesAgent).slice(most));
	return tasks.filter((task) => !deferred.has(task));
}
function mapKinds(value) {
	return {
		usd: value("usd"),
		tokens: value("tokens"),
		minutes: value("minutes")
	};
}
// src/core/schedule/final-outputs.ts
/**
* Returns a function that gives a task's outputs, except those that a downstream task has deleted or has created again.
*/
function finalOutputs(run) {
	if (!run.graph.hasDeletions) return ({ outputs }) => outputs;
	const declared = run.graph.tasks.filter((task) => run.hasPassed(task.id)).flatMap((task) => task.outputs.map((output) => ({
		task,
		output
	})));
	const deletions = declared.filter(({ output }) => output.deleted);
	return (task) => task.outputs.filter(({ path, deleted }) => {
		return !(deleted ? declared.filter(({ output }) => !output.deleted) : deletions).some((other) => (covers(other.output.path, path) || deleted && covers(path, other.output.path)) && run.graph.downstreamOf([task]).has(other.task));
	});
}
/**
* Returns a function that tells whether a task's outputs and checks must still hold after downstream tasks have run.
*/
function isStillRequired(run) {
	const outputsOf = finalOutputs(run);
	return (task) => task.final && outputsOf(task).length === task.outputs.length;
}
// src/core/schedule/gate.ts
function gateOf(run) {
	const { playbook, request, state } = run;
	const isWhole = !request.stub && run.isWhole;
	const goalChecks = playbook.goals.filter((goal) => goal.status === "active").flatMap((goal) => goal.checks.map((check) => ({
		...check,
		id: `${goal.id}/${check.id}`
	})));
	const checks = isWhole ? [...playbook.checks, ...goalChecks] : [];
	const finished = run.graph.tasks.filter((task) => run.hasPassed(task.id) && run.isSelected(task));
	const outputsOf = finalOutputs(run);
	const withFinalOutputs = (task) => outputsOf(task).length === task.outputs.length ? task : {
		...task,
		outputs: outputsOf(task),
		checks: []
	};
	const tasks = state.agentRan ? finished.filter((task) => task.final).map(withFinalOutputs).map(withScoreCheck).filter(hasContract) : [];
	return {
		tasks,
		checks,
		fingerprint: digest([
			checks,
			playbook.vars,
			tasks.map((task) => task.id)
		])
	};
}
/** Makes a score's target a check of the gate, because a job in which an agent ran could report any score. */
function withScoreCheck(task) {
	const { score, checks } = task;
	return score?.target === void 0 ? task : {
		...task,
		checks: [...checks, {
			id: "score",
			cmd: score.cmd,
			aim: score
		}]
	};
}
function isGateDue(run) {
	const { tasks, checks, fingerprint } = gateOf(run);
	const { gate, gateIsOld } = run.state;
	return gate?.fingerprint === fingerprint ? gateIsOld && checks.length > 0 : tasks.length + checks.length > 0;
}
// src/core/schedule/ready.ts
function readyTasks(run) {
	return run.graph.tasks.filter((task) => isReady(run, task));
}
function isReady(run, task) {
	return wantsTurn(run, task) && prerequisitesOf(run, task).every((other) => run.isDone(other));
}
/** Whether the task would take a turn if its prerequisites had passed. */
function wantsTurn(run, task) {
	const { status, waitingFor } = run.stateOf(task.id);
	const isFunded = waitingFor === "budget" && exhaustedFor(run, task) === void 0;
	return (status === "pending" || waitingFor === "children" || waitingFor === "wave" || isFunded) && run.isSelected(task) && run.graph.lineageOf(task).every((member) => isReleased(run, member));
}
/** The tasks that must have passed before this one's next turn. */
function prerequisitesOf(run, task) {
	const { graph } = run;
	const needs = graph.lineageOf(task).flatMap((member) => graph.needsOf(member));
	const children = graph.childrenOf(task).filter((child) => isReleased(run, child));
	const beingReset = resetTargets(run, task).filter((target) => run.stateOf(target.id).reopening?.cause === "reset");
	return [
		...needs,
		...children,
		...beingReset
	];
}
/** The tasks that `on-fail.reset` names. */
function resetTargets(run, task) {
	return task.resetOnFail.flatMap((reference) => matching(run.graph, reference, task)).filter((target) => target !== task);
}
/** A spawned child, or a child that reads its parent's output, cannot start until the parent's body has run. */
function isReleased(run, task) {
	const parent = run.graph.parentOf(task);
	if (!parent || !(isSpawned(task) || parent.bodyFirst)) return true;
	return run.stateOf(parent.id).released || run.hasPassed(parent.id);
}
// src/core/schedule/decide-run-action.ts
/** What a run does next, given that no task is in the middle of a turn. */
function nextAction(run) {
	const ready = readyTasks(run);
	if (ready.length > 0 && isOutOfTime(run)) return {
		do: "end",
		ending: outOfTime(run)
	};
	const repairs = ready.filter((task) => isRepair(run, task));
	if (repairs.length > 0) return {
		do: "repair",
		tasks: repairs
	};
	const join = run.graph.tasks.filter((task) => run.hasPassed(task.id) && run.stateOf(task.id).unseen !== void 0);
	if (join.length + ready.length > 0) return {
		do: "work",
		join,
		tasks: ready
	};
	const open = run.graph.tasks.filter((task) => run.isSelected(task) && !run.hasPassed(task.id));
	if (open.length > 0) return {
		do: "end",
		ending: unfinished(run, open)
	};
	return isGateDue(run) ? { do: "gate" } : {
		do: "end",
		ending: gateVerdict(run)
	};
}
function isOutOfTime({ playbook, state }) {
	return state.activeMs >= (playbook.run.maxDurationMs ?? Number.POSITIVE_INFINITY);
}
function isRepair(run, task) {
	const { status, reopening } = run.stateOf(task.id);
	return status === "pending" && (reopening?.cause === "conflict" || reopening?.cause === "join");
}
function outOfTime(run) {
	return {
		status: "paused",
		reason: `run.maxDuration (${formatDuration(run.playbook.run.maxDurationMs ?? 0)}) is used up. Run again to go on.`
	};
}
function unfinished(run, open) {
	const ids = open.map((task) => task.id);
	const failed = ids.filter((id) => run.stateOf(id).status === "failed");
	if (failed.length > 0) return {
		status: "failed",
		reason: `${listSome(failed)} did not pass.`
	};
	const [exhausted] = open.flatMap((task) => run.stateOf(task.id).waitingFor === "budget" && exhaustedFor(run, task) || []);
	if (exhausted) return {
		status: "paused",
		reason: `budget.${exhausted} is used up (${`${Number(spentOf(run)[exhausted].toFixed(2))} of ${run.request.budget?.[exhausted]}`}). Raise it in .github/baton.yml, and run again.`
	};
	const inReview = ids.filter((id) => run.stateOf(id).waitingFor === "review");
	if (inReview.length > 0) return {
		status: "paused",
		reason: `Awaiting review: ${listSome(inReview)}.`
	};
	const [{ task: skipped, held = [] } = {}] = heldBySkips(run);
	if (skipped) {
		const waiting = listSome(held.map(({ id }) => id));
		return {
			status: "failed",
			reason: `${skipped.id} is ${skipped.skip?.reason}, and holds back ${waiting}. Set its status to ready, or remove that dependency.`
		};
	}
	return {
		status: "failed",
		reason: `These tasks wait for each other: ${listSome(ids)}. Remove one of their edges.`
	};
}
function gateVerdict(run) {
	const { gate } = run.state;
	const checks = gate?.fingerprint === gateOf(run).fingerprint ? failedChecks(gate.checks) : [];
	if (checks.length === 0) return {
		status: "passed",
		reason: ""
	};
	return {
		status: "failed",
		reason: `The last gate failed: ${describeFailures({
			outputs: [],
			checks
		})}.`
	};
}
// src/core/schedule/reopen-dependents.ts
/** The events that reopen some tasks, and the finished tasks downstream of them, which must be checked again. */
function reopen(run, reopenings) {
	const byTask = new Map(reopenings.map((reopening) => [reopening.task, reopening]));
	const tasks = [...byTask.keys()];
	const readers = tasks.filter((task) => task.bodyFirst).flatMap((task) => run.graph.familyOf(task));
	const detail = `Work that it builds on was done again: ${listSome(tasks.map((task) => task.id))}.`;
	const spent = reopenings.some((reopening) => reopening.spent === 0 && reopening.cause !== "reset") ? 0 : void 0;
	for (const task of /* @__PURE__ */ new Set([...readers, ...run.graph.downstreamOf([...tasks, ...readers])])) if (!byTask.has(task) && isFinished(run, task)) byTask.set(task, {
		task,
		cause: "upstream",
		detail,
		force: false,
		spent
	});
	return [...byTask.values()].map(({ task, ...rest }) => ({
		type: "task-reopened",
		task: task.id,
		...rest
	}));
}
/** Whether the task's work is done, even if it still awaits a review. */
function isFinished(run, task) {
	const { status, waitingFor, approved } = run.stateOf(task.id);
	return status === "passed" || waitingFor === "review" || status === "pending" && approved;
}
/** Reopenings for the tasks whose definition has changed since their last turn. */
function changedTasks(run, tasks) {
	return tasks.flatMap((task) => {
		const { fingerprint } = run.stateOf(task.id);
		if (fingerprint === void 0 || fingerprint === run.fingerprint(task)) return [];
		return [{
			task,
			cause: "changed",
			detail: "Its definition changed.",
			force: true,
			spent: 0,
			wave: 0
		}];
	});
}
export { remainingOf as _, isRepair as a, prerequisitesOf as c, gateOf as d, finalOutputs as f, exhaustedFor as g, ceilingFor as h, isOutOfTime as i, resetTargets as l, affordable as m, isFinished as n, nextAction as o, isStillRequired as p, reopen as r, isReady as s, changedTasks as t, wantsTurn as u };
