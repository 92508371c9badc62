import { S as string, _ as object, b as record, f as discriminatedUnion, g as number, h as literal, l as array, o as _enum, p as int, u as boolean, y as preprocess } from "./schemas-DIVbFsm0.js";
import { _ as valueSchema, a as convert, c as flag, f as list, g as text, h as report, i as closed, l as integer, n as byName, r as choice, s as either, t as amount$1 } from "./yaml-schema-B0d_4elH.js";
import { i as normalisePath } from "./globs-gbj3SREC.js";
// src/policy/schema.ts
const NEWEST_VERSION = 1;
const EVERY_WORKFLOW = ["*"];
const AUTOFIX = section("", {
	workflows: list("Names or files.").optional(),
	checks: list("In place of the failed steps' commands.").default([]),
	attempts: integer("For each pull request. Default 3.").default(3),
	protect: globs("In place of the tests and their configuration.").optional()
});
const HOLDOUT = section("", {
	repository: repositoryName(),
	workflows: list("The workflows that count as CI.").default(EVERY_WORKFLOW)
});
const KNOWLEDGE = section("", {
	mostBytes: integer("The most that lessons may take up. Default 32.").transform((kib) => kib * 1024).pipe(number()).default(32768),
	notes: globs("Folders of the project's own notes.").default(["docs/context", "docs/discoveries"])
}, { mostBytes: "max-kib" });
const POLICY = section("Baton's policy for a repository: .github/baton.yml.", {
	version: integer("").refine((version) => version <= NEWEST_VERSION, { params: {
		message: `is too new: this Baton reads version ${NEWEST_VERSION} of the policy.`,
		hint: "Upgrade Baton."
	} }).meta({ const: NEWEST_VERSION }).optional(),
	setup: list("Commands that prepare each job.").default([]),
	carry: paths("Globs of ignored files that travel between jobs.").default([]),
	protect: globs("Globs that agents may not change.").default([]),
	budget: sectionWithDefaults("When a part is used up, the run pauses.", {
		usd: amount$1("As agents report it. Default 50.").default(50),
		tokens: amount$1("Default 100,000,000.").default(1e8),
		minutes: amount$1("In bodies and checks. Default 1,440.").default(1440)
	}),
	agents: sectionWithDefaults("", {
		versions: byName("CLI versions, by backend.", cliVersion()).default({}),
		trustCheckout: flag("Whether the checkout's hooks and MCP servers may run.").default(false)
	}),
	driver: choice("Who starts runs and reports.", "workflow", "app").default("workflow"),
	triggers: sectionWithDefaults("", {
		branches: list("Where a push starts a run.").default(["**"]),
		directories: paths("For the app: the folders that hold .converge.").default(["."]),
		workflow: convert(text("For the app: the workflow to dispatch."), (file) => file.replace(/.*\//, "")).default("baton.yml")
	}),
	notify: sectionWithDefaults("", {
		on: list("The endings that are announced.", choice("", "passed", "failed", "paused", "cancelled")).default([
			"passed",
			"failed",
			"paused"
		]),
		format: choice("", "auto", "slack", "json").default("auto")
	}),
	specs: sectionWithDefaults("", {
		paths: globs("Where a pushed spec starts a run.").default([
			"docs/specs",
			"docs/features/*/specs",
			"docs/bugfixes"
		]),
		checks: list("Commands that every spec must pass.").default([])
	}),
	/** `workflows` is absent if the file does not mention autofix, and empty if the file turns autofix off. */
	autofix: either("Fix failed CI.", flag("").transform((on) => ({ workflows: on ? EVERY_WORKFLOW : [] })).pipe(AUTOFIX), convert(AUTOFIX, (autofix) => ({
		workflows: EVERY_WORKFLOW,
		...autofix
	}))).default(() => AUTOFIX.parse({})),
	holdout: either("A private repository of scenarios.", text("owner/name").transform((repository) => ({ repository })).pipe(HOLDOUT), HOLDOUT).optional(),
	knowledge: either("Learn lessons from failed attempts.", flag("").transform((on) => on ? {} : void 0).pipe(KNOWLEDGE.optional()), KNOWLEDGE).optional(),
	limits: sectionWithDefaults("", {
		tasks: integer("In one run.").default(2e4),
		spawnDepth: integer("").default(32),
		rounds: integer("").default(200),
		resultMib: integer("The size of one uploaded result.").default(500),
		jobMinutes: integer("No task starts in the last tenth.").default(360),
		lostJobs: integer("Lost jobs before a task fails.").default(3),
		outageRetries: integer("For a model's rate limits and outages.").default(6),
		backoffMs: integer("The first pause.").default(5e3)
	})
});
/** The policy as the journal holds it. */
const STORED_POLICY = valueSchema(POLICY);
/** `fileKeys` has the keys whose name in the file is not simply their kebab-case. */
function section(description, shape, fileKeys = {}) {
	const keys = Object.entries(shape).map(([name, schema]) => ({
		name,
		schema,
		inFile: fileKeys[name] ?? kebabCase(name)
	}));
	const value = object(Object.fromEntries(keys.map(({ name, schema }) => [name, valueSchema(schema)])));
	return closed(description, Object.fromEntries(keys.map(({ inFile, schema }) => [inFile, schema]))).transform((read) => Object.fromEntries(keys.flatMap(({ name, inFile }) => inFile in read ? [[name, read[inFile]]] : []))).pipe(value);
}
function sectionWithDefaults(description, shape) {
	const schema = section(description, shape);
	return schema.default(() => schema.parse({}));
}
function paths(description) {
	return convert(list(description), (written) => written.map(normalisePath));
}
/** A leading slash means the repository's top, as in .gitignore. */
function globs(description) {
	return convert(list(description), (written) => written.map((glob) => normalisePath(glob.replace(/^\//, ""))));
}
function cliVersion() {
	return preprocess((written) => written ?? "", text("")).refine((version) => /^\w[\w.+-]*$/.test(version), { params: {
		message: "is not a version.",
		hint: "Write one such as 2.1.0."
	} });
}
function repositoryName() {
	const hint = "Write it as owner/name.";
	const trimmed = (written, context) => (typeof written === "string" ? written.trim() : written) || report(context, {
		message: "is missing.",
		hint
	});
	return preprocess(trimmed, text("owner/name")).refine((name) => /^\w[\w-]*\/[\w.-]+$/.test(name), { params: {
		message: "is not a repository.",
		hint: `${hint} For a folder, use "baton holdout <folder>".`
	} });
}
function kebabCase(name) {
	return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
// src/core/journal/events.ts
const id = string().min(1);
const count = int().nonnegative();
const vars = record(string(), string());
const objectId = string().regex(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/);
/** How a command ended. `output` is the head and tail of both streams. */
const exit = object({
	code: int(),
	timedOut: boolean(),
	output: string(),
	ms: count
});
const checkResult = exit.extend({
	id,
	cmd: string()
});
/** What was found when a task's outputs and checks were tested. */
const evidence = object({
	outputs: array(object({
		path: string(),
		problem: string()
	})),
	checks: array(checkResult)
});
const finding = object({
	/** Set where it is a check of type `ai`. */
	check: id.optional(),
	criterion: string(),
	verdict: _enum([
		"pass",
		"fail",
		"needs-person"
	]),
	evidence: string()
});
/** A wave's score, or with no `wave`, that of the files before any. `problem` says why there is no `value`. */
const scoring = {
	task: id,
	wave: count.optional(),
	value: number().optional(),
	problem: string().optional(),
	kept: boolean(),
	/** What the wave changed, and what its agent said of that. */
	files: array(string()),
	said: string().optional(),
	ms: count
};
const lesson = object({
	title: string(),
	wrong: string(),
	worked: string(),
	evidence: string(),
	task: string(),
	checks: array(string())
});
/** A child as it was asked for. It is rendered anew on each load, so that an edited template takes effect. */
const spawn = object({
	id,
	template: string(),
	/** The template itself, when it is not one of the playbook's. */
	source: object({
		text: string(),
		params: string().optional()
	}).optional(),
	vars,
	inherited: vars,
	wave: count,
	after: array(string())
});
const edge = object({
	id,
	reason: _enum([
		"declared",
		"input",
		"order"
	]),
	via: string().optional()
});
/** A working tree as two git trees: the files that are published, and the ignored files that are carried between jobs. */
const snapshot = object({
	files: objectId,
	carried: objectId
});
const job = object({
	/** The job's value in the matrix. */
	name: string(),
	hooks: array(_enum([
		"project:start",
		"project:complete",
		"project:fail"
	])),
	/** Passed tasks to check again before anything builds on them. */
	join: array(id),
	/** Chains of tasks. Each task in a lane builds on the one before; lanes are independent. */
	lanes: array(array(id)),
	/** Whether the job may run the last gate, should it get that far. */
	gate: boolean(),
	/** Set, from 1, where several jobs try the same wave. */
	candidate: count.optional()
});
const amount = number().nonnegative();
const budget = object({
	usd: amount,
	tokens: amount,
	minutes: amount
});
/** `inputTokens` counts cached ones too. What a CLI does not report is absent. */
const usage = object({
	inputTokens: count.optional(),
	outputTokens: count.optional(),
	usd: amount.optional()
});
/** A failed CI run on a pull request, with all that is needed to compile a playbook for its fix. */
const incident = object({
	/** The id of this try in the pull request's autofix record. */
	id,
	pull: count,
	workflow: object({
		name: string(),
		file: string(),
		run: count
	}),
	checks: array(object({
		id,
		cmd: string()
	})),
	/** Failed steps that no check stands for. */
	unchecked: array(string()),
	logs: array(object({
		job: string(),
		excerpt: string()
	})),
	/** What came of earlier attempts, and how many are left. */
	tried: array(string()),
	attempts: count
});
/** What `baton new` is asked for. */
const draft = object({
	name: string(),
	goal: string(),
	guide: string()
});
const perJob = _enum([
	"auto",
	"task",
	"wave"
]);
const markStatus = _enum([
	"todo",
	"doing",
	"awaiting-review",
	"done",
	"blocked",
	"dropped"
]);
const failureReason = _enum([
	"checks",
	"body",
	"loop",
	"hook",
	"missing-input",
	"rejected",
	"conflict",
	"join",
	"gate",
	"lost",
	"outage",
	"secret",
	"protected",
	"verifier",
	"score"
]);
const reopenCause = _enum([
	"retry",
	"changed",
	"output-missing",
	"upstream",
	"revise",
	"reset",
	"conflict",
	"join",
	"gate"
]);
function event(type, shape) {
	return object({
		type: literal(type),
		at: count,
		...shape
	});
}
/** What happens while a task has its turn. */
const turnEvents = [
	event("turn-started", {
		task: id,
		fingerprint: string(),
		inputs: string().optional(),
		worker: string(),
		/** The turn works in a copy of the tree, so its work counts only once it has been received. */
		slot: boolean().optional()
	}),
	event("checked", {
		task: id,
		evidence
	}),
	event("attempt-started", {
		task: id,
		agent: string().optional(),
		prompt: string().optional(),
		lessons: array(string()).optional()
	}),
	event("agent-called", {
		task: id,
		role: string(),
		agent: string(),
		model: string().optional(),
		usage: usage.optional(),
		trouble: string().optional(),
		ms: count
	}),
	event("planned", {
		task: id,
		fingerprint: string(),
		plan: string()
	}),
	event("child-spawned", {
		task: id,
		child: spawn
	}),
	event("children-linked", {
		task: id,
		linked: array(object({
			id,
			needs: array(edge)
		})),
		dropped: array(id)
	}),
	event("marked", {
		task: id,
		target: id,
		status: markStatus,
		reasoning: string().optional()
	}),
	event("attempt-ended", {
		task: id,
		exit,
		/** Why the attempt cannot pass, whatever the checks say. */
		fault: string().optional(),
		/** Set on a loop's wave that neither changed a file nor spawned. */
		stalled: boolean().optional(),
		/** It was cut short by an outage or the budget, and does not count against the task. */
		excused: _enum(["outage", "budget"]).optional(),
		/** Files that it left with a secret in them. */
		tainted: array(string()).optional(),
		answer: string().optional(),
		patch: string().optional()
	}),
	event("wave-judged", {
		task: id,
		verdict: _enum([
			"continue",
			"done",
			"give-up"
		]),
		reasoning: string(),
		agent: string().optional(),
		ms: count
	}),
	event("verified", {
		task: id,
		findings: array(finding),
		problem: string().optional()
	}),
	event("scored", scoring),
	event("lesson-drawn", {
		task: id,
		lesson
	}),
	event("task-waiting", {
		task: id,
		for: _enum([
			"children",
			"wave",
			"review",
			"reset",
			"budget"
		])
	}),
	event("task-passed", {
		task: id,
		inputs: string().optional()
	}),
	event("task-failed", {
		task: id,
		reason: failureReason,
		message: string()
	})
];
/** All that a work job may report. */
const workEvent = discriminatedUnion("type", [
	...turnEvents,
	event("noted", {
		task: id.optional(),
		note: string()
	}),
	event("hook-ran", {
		task: id.optional(),
		hook: string(),
		exit
	}),
	event("rechecked", {
		task: id,
		occasion: _enum([
			"lane",
			"join",
			"gate"
		]),
		evidence
	}),
	event("gate-ran", {
		fingerprint: string(),
		checks: array(checkResult)
	})
]);
const journalEvent = discriminatedUnion("type", [
	...workEvent.options,
	event("run-started", {
		playbook: string(),
		vars,
		select: array(string()),
		stub: boolean(),
		perJob: perJob.optional(),
		budget: budget.optional(),
		incident: incident.optional(),
		draft: draft.optional()
	}),
	event("run-ended", {
		status: _enum([
			"passed",
			"failed",
			"paused",
			"cancelled"
		]),
		reason: string(),
		/** The run stopped on a fault in its set-up, not in a task. */
		misconfigured: boolean().optional()
	}),
	event("task-reopened", {
		task: id,
		cause: reopenCause,
		detail: string(),
		/** The body must run, even if the checks hold. */
		force: boolean(),
		/** New values for the task's counters; absent ones are kept. */
		spent: count.optional(),
		wave: count.optional()
	}),
	event("reviewed", {
		task: id,
		decision: _enum([
			"approve",
			"revise",
			"reject"
		]),
		feedback: string()
	}),
	event("joined", { tasks: array(object({
		id,
		unseen: array(id)
	})) }),
	event("source-set", {
		commit: objectId,
		project: string(),
		branch: string(),
		base: string().optional(),
		isDefault: boolean(),
		policy: STORED_POLICY
	}),
	event("history-merged", { anchors: array(objectId) }),
	event("recovered", {
		spent: budget,
		agents: boolean()
	}),
	event("outscored", scoring),
	event("curated", {}),
	event("inputs-seen", {
		task: id,
		inputs: string()
	}),
	event("page-attached", { url: string() }),
	event("jobs-located", { urls: vars }),
	event("head-moved", {
		commit: objectId,
		snapshot
	}),
	event("result-made", { commit: objectId }),
	event("round-opened", {
		round: count,
		nonce: string(),
		origin: string(),
		agents: boolean(),
		/** The run's current handle is kept on a ref. */
		tracked: boolean(),
		jobs: array(job)
	}),
	event("round-closed", { round: count }),
	event("work-received", {
		task: id,
		merged: boolean(),
		patch: string(),
		leftBehind: array(string())
	}),
	event("job-lost", {
		job: string(),
		task: id.optional(),
		reason: string()
	})
]);
export { snapshot as a, markStatus as i, incident as n, workEvent as o, journalEvent as r, POLICY as s, finding as t };
