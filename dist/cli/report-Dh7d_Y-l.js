import path from "node:path";
import { n as incident, t as finding } from "./events-CF53amDy.js";
import { S as string, _ as object, g as number, l as array, o as _enum, u as boolean } from "./schemas-DIVbFsm0.js";
import { c as publicName } from "./run-names-D28K7COc.js";
import { t as clip } from "./text-DZijibhz.js";
import { n as fillTemplate, r as inertLine } from "./commit-message-v7gFnmQx.js";
import { t as failuresOf } from "./failures-m4SC6GaF.js";
import { n as inert } from "./markdown-syntax-D902by4g.js";
import { o as scorePoint, r as summarize } from "./summary-CTeXqeTB.js";
// src/report/report.ts
const REPORT_FILE = "report.json";
const MOST_FAILURES = 20;
const usage = object({
	calls: number(),
	inputTokens: number().nullable(),
	outputTokens: number().nullable(),
	usd: number().nullable(),
	partial: boolean()
});
const task = object({
	id: string(),
	status: _enum([
		"pending",
		"running",
		"passed",
		"failed",
		"blocked",
		"waiting",
		"skipped"
	]),
	note: string().optional(),
	/** The ids of the tasks that it depends on. */
	needs: array(string()),
	parent: string().optional(),
	checks: array(object({
		id: string(),
		passed: boolean(),
		ran: boolean()
	})),
	criteria: array(finding).optional(),
	scores: array(scorePoint).optional(),
	attempts: number(),
	ms: number(),
	usage: usage.optional(),
	leftBehind: array(string()),
	jobUrl: string().optional(),
	/** The file that defines the task, from the top of the repository. */
	file: string(),
	line: number(),
	/** The file that a reviewer should read, while the task awaits review. */
	review: string().optional()
});
/** All that GitHub is told of a run. It travels in the checkpoint, so that the app can report without the playbook. */
const reportSchema = object({
	playbook: string(),
	/**
	* The name of the commit status or check run. It is the same on every branch, so that branch protection can require
	* it.
	*/
	context: string(),
	status: _enum([
		"running",
		"passed",
		"failed",
		"paused",
		"cancelled"
	]),
	reason: string().optional(),
	/** False if some tasks were not selected. A pass then does not mean that the whole playbook passed. */
	isWhole: boolean(),
	tasks: array(task),
	failures: array(object({
		title: string(),
		detail: string()
	})),
	notes: array(string()),
	ms: number(),
	usage: usage.optional(),
	startedAt: number(),
	pageUrl: string().optional(),
	/** Absent for a run outside a git repository. `head` is the source itself while there is no work. */
	git: object({
		branch: string(),
		head: string(),
		base: string().optional(),
		isDefault: boolean(),
		source: string()
	}).optional(),
	/** Set on a run that fixes CI. */
	fix: incident.pick({
		id: true,
		pull: true,
		workflow: true,
		unchecked: true
	}).extend({
		checks: array(string()),
		mostAttempts: number()
	}).optional(),
	pull: object({
		title: string(),
		body: string(),
		labels: array(string()),
		draft: boolean()
	})
});
function reportOf(run) {
	const { source, head, notes, jobUrls, openRound, ending } = run.state;
	const { playbook, status, reason, tasks, ms, usage: used } = summarize(run);
	const inRepository = (file) => path.posix.join(source?.project ?? ".", file);
	const starting = new Set(ending ? [] : openRound?.jobs.flatMap((job) => job.lanes.map(([first = ""]) => first).filter((id) => run.stateOf(id).worker !== job.name)));
	return {
		playbook,
		context: publicName(run.playbook, source?.project ?? "."),
		status,
		reason,
		isWhole: run.isWhole,
		tasks: tasks.map(({ title: _, ...each }) => {
			const { needs, location, handoff, checks } = run.graph.get(each.id);
			const { worker = "", waitingFor } = run.stateOf(each.id);
			const failed = checks.find((_check, index) => each.checks[index]?.ran && !each.checks[index].passed);
			return {
				...each,
				...starting.has(each.id) && {
					status: "running",
					note: void 0
				},
				needs: needs.map((need) => need.id),
				jobUrl: jobUrls.get(worker),
				file: inRepository(location.file),
				line: failed?.at?.file === location.file ? failed.at.line : location.line,
				review: waitingFor === "review" ? inRepository(handoff?.artifact ?? location.file) : void 0
			};
		}),
		failures: failuresOf(run, { tasks }).slice(0, MOST_FAILURES).map(({ title, detail }) => ({
			title,
			detail: clip(detail, 4e3)
		})),
		notes,
		pageUrl: run.state.pageUrl,
		startedAt: run.state.request?.at ?? 0,
		ms,
		usage: used,
		git: source && head && {
			branch: source.branch,
			head: run.state.result ?? head.commit,
			base: source.base,
			isDefault: source.isDefault,
			source: source.commit
		},
		fix: fixOf(run),
		pull: pullOf(run)
	};
}
function fixOf({ request, state }) {
	if (!request.incident) return void 0;
	const { id, pull, workflow, unchecked, checks } = request.incident;
	return {
		id,
		pull,
		workflow,
		unchecked,
		checks: checks.map(({ cmd }) => cmd),
		mostAttempts: state.source?.policy.autofix.attempts ?? 0
	};
}
function pullOf({ playbook, state }) {
	const { name, description = "", key, publishing } = playbook;
	const values = {
		taskId: name,
		taskTitle: description || name,
		hookId: "pr-create",
		branchName: state.source?.branch ?? "",
		timestamp: new Date(state.request?.at ?? 0).toISOString()
	};
	const escaped = Object.fromEntries(Object.entries(values).map(([each, value]) => [each, inert(value)]));
	const firstSentence = description.split(/(?<=\.)\s|\n\n/)[0]?.replace(/\.$/, "");
	const title = [key ? `${name} (${key})` : name, firstSentence].filter(Boolean).join(": ");
	return {
		title: inertLine(publishing.title ? fillTemplate(publishing.title, values) : `Baton ${title}`),
		body: clip(publishing.body ? fillTemplate(publishing.body, escaped) : `${inert(description)}\n\nMade by Baton from the playbook ${inert(name)}, one commit a task.`.trim(), 2e4),
		labels: publishing.labels,
		draft: publishing.draft
	};
}
export { REPORT_FILE, reportOf, reportSchema };
