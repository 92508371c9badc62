import { i as __toESM, t as __commonJSMin } from "./rolldown-runtime-BuRBZLzk.js";
import { a as listSome, i as lastLine, o as plural, t as clip } from "./text-DZijibhz.js";
import { _ as object, g as number, u as boolean } from "./schemas-DIVbFsm0.js";
import { stripVTControlCharacters } from "node:util";
const NO_COLORS = (/* @__PURE__ */ __toESM((/* @__PURE__ */ __commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
})))(), 1)).default.createColors(false);
const LOOKS = {
	passed: ["✓", "green"],
	failed: ["✗", "red"],
	blocked: ["⊘", "red"],
	running: ["▸", "cyan"],
	waiting: ["◷", "yellow"],
	paused: ["◷", "yellow"],
	cancelled: ["⊘", "yellow"],
	pending: ["·", "dim"],
	skipped: ["-", "dim"]
};
function mark(colors, status) {
	const [symbol, color] = LOOKS[status];
	return colors[color](symbol);
}
/** A task's or an agent's text without the codes that would move the cursor or retitle the window. */
function plain(text) {
	return stripVTControlCharacters(text).replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\n\t]/gu, "");
}
function oneLine(text) {
	return plain(text).replace(/\s+/g, " ").trim();
}
function indent(text, prefix = "    ") {
	return plain(text).trimEnd().replace(/^/gm, prefix);
}
// src/core/journal/evidence.ts
function succeeded(exit) {
	return exit.code === 0 && !exit.timedOut;
}
function holds(evidence) {
	return evidence.outputs.length === 0 && evidence.checks.every(succeeded);
}
function failedChecks(checks) {
	return checks.filter((check) => !succeeded(check));
}
function describeExit(exit) {
	return exit.timedOut ? "timed out" : `exited with ${exit.code}`;
}
/** One line that names what does not hold. */
function describeFailures({ outputs, checks }) {
	return [...outputs.map(({ path, problem }) => `output ${path} ${problem}`), ...failedChecks(checks).map((check) => `check ${check.id} ${describeExit(check)}`)].join("; ");
}
/** What does not hold, with each failing command and its output. */
function detailFailures({ outputs, checks }) {
	return [...outputs.map(({ path, problem }) => `Output ${path} ${problem}.`), ...failedChecks(checks).map((check) => `Check ${check.id} ${describeExit(check)}:\n$ ${check.cmd}\n${check.output}`.trimEnd())].join("\n\n");
}
// src/support/collections.ts
function addTo(lists, key, value) {
	const list = lists.get(key);
	if (list) list.push(value);
	else lists.set(key, [value]);
}
function groupBy(values, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const value of values) addTo(groups, keyOf(value), value);
	return groups;
}
/** Every node that can be reached from `start`, including `start` itself. */
function closure(start, next) {
	const reached = new Set(start);
	for (const node of reached) for (const other of next(node)) reached.add(other);
	return reached;
}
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
// src/core/schedule/verification.ts
/** The overall verdict of a verifier's findings. It is `unreadable` unless every criterion was judged. */
function outcomeOf(task, { findings, problem }) {
	const { criteria = [], rubrics = [] } = task.verify ?? {};
	if (problem !== void 0 || findings.length !== criteria.length + rubrics.length) return "unreadable";
	const has = (verdict) => findings.some((finding) => finding.verdict === verdict);
	return has("fail") ? "fail" : has("needs-person") ? "needs-person" : "pass";
}
function unmet(verification) {
	return verification?.findings.filter(({ verdict }) => verdict === "fail") ?? [];
}
function describeUnmet(verification) {
	const criteria = unmet(verification).map(({ criterion }) => JSON.stringify(clip(criterion, 100).replace(/\s+/g, " ")));
	return criteria.length > 0 ? `by a model's judgement, it does not meet ${listSome(criteria, 3)}` : "";
}
function detailUnmet(verification) {
	return unmet(verification).map(({ criterion, evidence }) => `An independent model finds this unmet: ${criterion}\n${evidence}`).join("\n\n");
}
function hasFailed({ end, evidence, verification }) {
	if (!end || end.excused) return false;
	return end.fault !== void 0 || evidence !== void 0 && !holds(evidence) || unmet(verification).length > 0;
}
// src/report/failures.ts
/** The output that explains each failure: first for the tasks, then for the last gate. */
function failuresOf(run, { tasks }) {
	const ofTasks = tasks.filter(({ status }) => status !== "skipped").map(({ id }) => {
		const { failure, evidence, attempts, verification } = run.stateOf(id);
		const findings = evidence && detailFailures(evidence) || detailUnmet(verification);
		const bodyOutput = attempts.at(-1)?.end?.exit.output.trim();
		const body = bodyOutput && ["body", "checks"].includes(failure?.reason ?? "") ? `The body printed:\n${clip(bodyOutput, 600)}` : "";
		return {
			title: id,
			detail: failure ? [failure.reason === "body" ? "" : findings, body].filter(Boolean).join("\n\n") : ""
		};
	});
	const gate = detailFailures({
		outputs: [],
		checks: failedChecks(run.state.gate?.checks ?? [])
	});
	return [...ofTasks, {
		title: "The last gate",
		detail: gate
	}].filter(({ detail }) => detail);
}
export { holds as A, addTo as C, describeFailures as D, describeExit as E, oneLine as F, plain as I, NO_COLORS as M, indent as N, detailFailures as O, mark as P, whyStop as S, groupBy as T, heldBySkips as _, outcomeOf as a, reaches as b, STATUS_ORDER as c, tally as d, formatCost as f, scorePoint as g, summarizeUsage as h, hasFailed as i, succeeded as j, failedChecks as k, mostUrgent as l, formatUsage as m, describeUnmet as n, addUsage as o, formatTokens as p, detailUnmet as r, noSpending as s, failuresOf as t, summarize as u, taskStatuses as v, closure as w, readNumber as x, improves as y };
