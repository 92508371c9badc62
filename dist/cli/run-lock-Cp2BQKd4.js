import { a as messageOf, r as hasCode, t as UserError } from "./errors-0LEbIyXW.js";
import { a as serialize, r as parseJournal, t as HEADER } from "./format-C91HNFtI.js";
import { t as replaceFile } from "./files-BhUx_cP8.js";
import { n as fingerprintOf } from "./fingerprint-BI1Frqqn.js";
import { a as execFolder } from "./run-names-D28K7COc.js";
import { a as holds, o as succeeded } from "./evidence-BhfDQMTX.js";
import { x as mergeVars } from "./locate-BSznPkjb.js";
import { c as childVars, f as renderTask, o as References, u as parseTemplate } from "./infer-edges-puH_qqwi.js";
import { n as isSpawned, t as Graph } from "./graph-CrL_yTcv.js";
import { n as noSpending, t as addUsage } from "./spending-CcOnlT52.js";
import path from "node:path";
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { randomInt, randomUUID } from "node:crypto";
// node_modules/yocto-queue/index.js
var Node = class {
	value;
	next;
	constructor(value) {
		this.value = value;
	}
};
var Queue = class {
	#head;
	#tail;
	#size;
	constructor() {
		this.clear();
	}
	enqueue(value) {
		const node = new Node(value);
		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}
		this.#size++;
	}
	dequeue() {
		const current = this.#head;
		if (!current) return;
		this.#head = this.#head.next;
		this.#size--;
		if (!this.#head) this.#tail = void 0;
		return current.value;
	}
	peek() {
		if (!this.#head) return;
		return this.#head.value;
	}
	clear() {
		this.#head = void 0;
		this.#tail = void 0;
		this.#size = 0;
	}
	get size() {
		return this.#size;
	}
	*[Symbol.iterator]() {
		let current = this.#head;
		while (current) {
			yield current.value;
			current = current.next;
		}
	}
	*drain() {
		while (this.#head) yield this.dequeue();
	}
};
// node_modules/p-limit/index.js
function pLimit(concurrency) {
	validateConcurrency(concurrency);
	const queue = new Queue();
	let activeCount = 0;
	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			queue.dequeue()();
			activeCount++;
		}
	};
	const next = () => {
		activeCount--;
		resumeNext();
	};
	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();
		resolve(result);
		try {
			await result;
		} catch {}
		next();
	};
	const enqueue = (function_, resolve, arguments_) => {
		new Promise((internalResolve) => {
			queue.enqueue(internalResolve);
		}).then(run.bind(void 0, function_, resolve, arguments_));
		(async () => {
			await Promise.resolve();
			if (activeCount < concurrency) resumeNext();
		})();
	};
	const generator = (function_, ...arguments_) => new Promise((resolve) => {
		enqueue(function_, resolve, arguments_);
	});
	Object.defineProperties(generator, {
		activeCount: { get: () => activeCount },
		pendingCount: { get: () => queue.size },
		clearQueue: { value() {
			queue.clear();
		} },
		concurrency: {
			get: () => concurrency,
			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;
				queueMicrotask(() => {
					while (activeCount < concurrency && queue.size > 0) resumeNext();
				});
			}
		}
	});
	return generator;
}
function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) throw new TypeError("Expected `concurrency` to be a number from 1 and up");
}
// src/core/schedule/spawned.ts
/** The task that a recorded spawn stands for. */
function renderChild(playbook, { request, parent, needs = [] }) {
	const template = templateOf(playbook, request) ?? missingTemplate(request.template);
	const vars = mergeVars(playbook.vars, varsOf(playbook, template, request).vars);
	const task = renderTask(template, {
		id: request.id,
		parent,
		vars
	});
	return {
		...task,
		dependsOn: [...task.dependsOn, ...request.after],
		needs
	};
}
function varsOf(playbook, template, request) {
	const { id, vars: explicit, wave } = request;
	const inherited = mergeVars(playbook.vars, request.inherited);
	return childVars(template, {
		explicit,
		inherited,
		wave,
		execDir: execFolder(playbook, id)
	});
}
function templateOf(playbook, { template, source }) {
	return source ? parseTemplate(source.text, template, source.params).template : playbook.templates.get(template);
}
/**
* Stands in for a template that has been deleted. Its input is the missing file, so the child is blocked and names that
* file.
*/
function missingTemplate(file) {
	const { template } = parseTemplate(`---\ninputs: [${JSON.stringify(file)}]\n---\nThe template is gone.`, file);
	if (!template) throw new Error(`Cannot stand in for the template ${file}`);
	return template;
}
/** Whether a child was asked for by an attempt whose files were never merged, so that it has nothing to build on. */
function isFromDiscardedAttempt({ tasks }, { parent, askedIn }) {
	return tasks.get(parent)?.attempts[askedIn - 1]?.isDiscarded === true;
}
// src/core/journal/fold-task.ts
/** What an event at `position` in the journal does to the task that it is about. */
function applyToTask(task, event, position) {
	switch (event.type) {
		case "turn-started":
			task.status = "running";
			task.waitingFor = void 0;
			task.fingerprint = event.fingerprint;
			task.worker = event.worker;
			task.turnAt = position;
			task.isInSlot = event.slot;
			noteInputs(task, event.inputs);
			task.evidenceIsCurrent = false;
			break;
		case "checked":
			task.evidence = event.evidence;
			task.evidenceIsCurrent = true;
			task.checkedAt = task.isInSlot ? task.turnAt : task.lastEventAt;
			if (task.currentAttempt) task.currentAttempt.evidence = event.evidence;
			break;
		case "attempt-started":
			task.currentAttempt = {
				number: task.attempts.length + 1,
				wave: task.wave,
				position,
				start: event,
				spending: noSpending()
			};
			task.setAside = void 0;
			task.verification = void 0;
			task.attempts.push(task.currentAttempt);
			task.mustRun = true;
			task.evidenceIsCurrent = false;
			task.released = false;
			task.approved = false;
			break;
		case "agent-called":
			addUsage(task.spending, event.usage);
			if (task.currentAttempt && event.role === "work") task.currentAttempt.model = event.model;
			if (task.currentAttempt && ![
				"plan",
				"lesson",
				"candidate"
			].includes(event.role)) addUsage(task.currentAttempt.spending, event.usage);
			break;
		case "planned":
			task.plan = event;
			break;
		case "marked":
			if (task.currentAttempt && event.target === event.task) task.currentAttempt.mark = event;
			break;
		case "attempt-ended":
			endAttempt(task, event, position);
			break;
		case "wave-judged":
			if (task.currentAttempt) task.currentAttempt.judgement = event;
			break;
		case "verified":
			task.verification = event;
			if (task.currentAttempt) task.currentAttempt.verification = event;
			task.mustRun ||= event.findings.some(({ verdict }) => verdict === "fail");
			break;
		case "scored":
			score(task, event);
			break;
		case "outscored":
			task.scores.push(event);
			break;
		case "task-waiting":
			wait(task, event);
			break;
		case "task-passed":
			task.status = "passed";
			task.passedAt = position;
			task.inputsLeft = event.inputs;
			task.reopening = void 0;
			task.superseded = false;
			break;
		case "inputs-seen":
			task.inputsLeft = event.inputs;
			break;
		case "task-failed":
			task.status = "failed";
			task.failure = event;
			clearPendingChecks(task);
			break;
		case "task-reopened":
			reopen(task, event);
			break;
		case "rechecked":
			recheck(task, event, position);
			break;
		case "reviewed":
			task.reviews.push(event);
			task.approved = event.decision === "approve";
			task.status = "pending";
			task.failure = void 0;
			clearPendingChecks(task);
			break;
		case "hook-ran":
			task.hooks.push(event);
			break;
		case "work-received":
			receiveWork(task, event, position);
			break;
		case "job-lost": task.lostJobs += 1;
	}
}
/** A finished task that is checked again, because work above it was redone, must run if what it reads has changed. */
function noteInputs(task, inputs) {
	const isRecheck = task.reopening?.cause === "upstream" && task.inputsFound !== void 0;
	if (isRecheck && (inputs === task.inputsFound || inputs === task.inputsLeft)) return;
	if (isRecheck && !task.currentAttempt) task.mustRun = true;
	task.inputsFound = inputs;
}
function endAttempt(task, event, position) {
	if (task.currentAttempt) task.currentAttempt.end = event;
	if (!event.excused) task.attemptsUsed += 1;
	task.stalls = event.stalled ? task.stalls + 1 : 0;
	task.bodyAt = position;
	task.mustRun = event.fault !== void 0;
	if (event.fault === void 0) task.ranAs = task.fingerprint;
}
function receiveWork(task, event, position) {
	task.work.push(event);
	if (event.merged && task.isInSlot && task.bodyAt > task.turnAt) task.bodyAt = position;
	task.isInSlot = void 0;
	if (event.merged) return;
	for (const attempt of attemptsOfTurn(task)) attempt.isDiscarded = true;
	if (event.patch) task.setAside = event.patch;
}
/** A turn broke off in a slot or a job, and its files went with it. Its calls still count, but its work must be done again. */
function loseTurn(task) {
	const attempts = attemptsOfTurn(task);
	const { end, evidence } = attempts.at(-1) ?? {};
	task.isInSlot = void 0;
	if (attempts.length === 0) return;
	if (end && !end.excused && end.fault === void 0 && (!evidence || holds(evidence))) task.attemptsUsed -= 1;
	for (const attempt of attempts) attempt.isDiscarded = true;
	task.setAside = attempts.map((attempt) => attempt.end?.patch ?? "").join("") || void 0;
	task.currentAttempt = void 0;
	task.verification = void 0;
	task.mustRun = true;
}
function attemptsOfTurn({ attempts, turnAt }) {
	return attempts.filter(({ position }) => position > turnAt);
}
function score(task, event) {
	task.scores.push(event);
	if (!task.scoreProgress) {
		task.scoreProgress = {
			best: event.value,
			waves: 0,
			idle: 0
		};
		return;
	}
	if (task.currentAttempt) task.currentAttempt.scored = event;
	task.evidenceIsCurrent &&= event.kept;
	if (task.currentAttempt?.end?.excused) return;
	const { best, waves, idle } = task.scoreProgress;
	task.scoreProgress = {
		best: event.kept ? event.value : best,
		waves: waves + 1,
		idle: event.kept ? 0 : idle + 1
	};
}
function wait(task, event) {
	task.status = "waiting";
	task.waitingFor = event.for;
	task.shownOn = void 0;
	if (event.for === "children") task.released = true;
	if (event.for === "budget" && task.currentAttempt?.end?.excused) task.currentAttempt = void 0;
	if (event.for === "wave") {
		task.wave += 1;
		task.currentAttempt = void 0;
		task.mustRun = true;
	}
}
function reopen(task, event) {
	task.status = "pending";
	task.reopening = event;
	task.verification = void 0;
	task.scoreProgress = void 0;
	task.failure = void 0;
	task.currentAttempt = void 0;
	task.approved = false;
	task.mustRun ||= event.force;
	task.released &&= !task.mustRun;
	task.attemptsUsed = event.spent ?? task.attemptsUsed;
	task.wave = event.wave ?? task.wave;
	task.stalls = 0;
	if (event.cause === "conflict") task.conflicts += 1;
	if (event.cause === "retry") task.conflicts = 0;
	clearPendingChecks(task);
}
function recheck(task, { occasion, evidence }, position) {
	if (occasion === "lane") {
		task.superseded = !holds(evidence);
		return;
	}
	task.evidence = evidence;
	task.checkedAt = position;
	if (holds(evidence)) task.unseen = void 0;
	else {
		if (occasion === "join" && !task.broken) task.joinFailures += 1;
		task.broken = occasion;
	}
}
function clearPendingChecks(task) {
	task.waitingFor = void 0;
	task.unseen = void 0;
	task.broken = void 0;
}
// src/core/journal/state.ts
function newRunState() {
	return {
		length: 0,
		tasks: /* @__PURE__ */ new Map(),
		spawned: /* @__PURE__ */ new Map(),
		agentRan: false,
		gateIsOld: false,
		activeMs: 0,
		spent: noSpending(),
		spentMs: 0,
		spending: noSpending(),
		heads: /* @__PURE__ */ new Set(),
		anchors: [],
		jobUrls: /* @__PURE__ */ new Map(),
		notes: [],
		lessons: [],
		curatedAt: 0,
		lastRound: 0,
		rounds: [],
		losses: []
	};
}
function newTaskState() {
	return {
		status: "pending",
		attempts: [],
		attemptsUsed: 0,
		wave: 0,
		stalls: 0,
		mustRun: false,
		evidenceIsCurrent: false,
		children: /* @__PURE__ */ new Set(),
		released: false,
		reviews: [],
		scores: [],
		approved: false,
		superseded: false,
		joinFailures: 0,
		conflicts: 0,
		lostJobs: 0,
		spending: noSpending(),
		work: [],
		hooks: [],
		ms: 0,
		turnAt: 0,
		lastEventAt: 0,
		bodyAt: 0,
		checkedAt: 0,
		passedAt: 0
	};
}
// src/core/journal/fold.ts
function fold(events) {
	const state = newRunState();
	for (const event of events) apply(state, event);
	return state;
}
/** One step of the fold. It updates `state` in place, so that a long journal folds in linear time. */
function apply(state, event) {
	state.length += 1;
	const ms = timeTaken(event);
	state.activeMs += ms;
	state.spentMs += ms;
	applyToRun(state, event);
	if ("task" in event && event.task !== void 0 && event.type !== "noted") {
		const task = taskIn(state, event.task);
		applyToTask(task, event, state.length);
		task.ms += ms;
		task.lastEventAt = state.length;
	}
}
function applyToRun(state, event) {
	switch (event.type) {
		case "run-started":
			if (state.ending?.status === "passed") Object.assign(state, {
				spent: noSpending(),
				spentMs: 0
			});
			Object.assign(state, {
				request: event,
				ending: void 0,
				activeMs: 0,
				rounds: [],
				losses: [],
				notes: []
			});
			for (const task of state.tasks.values()) {
				task.lostJobs = 0;
				if (!task.currentAttempt && (task.waitingFor === "wave" || task.waitingFor === "budget")) task.scoreProgress = void 0;
			}
			state.result = void 0;
			state.pageUrl = void 0;
			state.gateIsOld = state.head === void 0;
			if (!state.gate?.checks.every(succeeded)) state.gate = void 0;
			interruptTurns(state);
			state.openRound = void 0;
			break;
		case "run-ended":
			state.ending = event;
			markShown(state, event.at);
			interruptTurns(state);
			break;
		case "attempt-started":
		case "wave-judged":
			state.agentRan ||= event.agent !== void 0;
			state.gate = void 0;
			break;
		case "agent-called":
			addUsage(state.spent, event.usage);
			addUsage(state.spending, event.usage);
			break;
		case "task-reopened":
			taskIn(state, event.task).reopenedOn = state.head?.snapshot;
			state.gate = void 0;
			break;
		case "task-passed":
			state.gate = void 0;
			break;
		case "gate-ran":
			state.gate = event;
			state.gateIsOld = false;
			break;
		case "child-spawned": {
			const parent = taskIn(state, event.task);
			const asked = {
				askedAs: parent.fingerprint,
				askedIn: parent.attempts.length
			};
			parent.children.add(event.child.id);
			state.spawned.set(event.child.id, {
				request: event.child,
				parent: event.task,
				...asked
			});
			break;
		}
		case "children-linked":
			for (const id of event.dropped) state.spawned.delete(id);
			for (const { id, needs } of event.linked) {
				const child = state.spawned.get(id);
				if (child) child.needs = needs;
			}
			break;
		case "marked":
			taskIn(state, event.target).mark = event;
			break;
		case "joined":
			for (const { id, unseen } of event.tasks) Object.assign(taskIn(state, id), {
				unseen,
				broken: void 0
			});
			break;
		case "source-set":
			state.source = event;
			break;
		case "head-moved":
			state.head = event;
			state.heads.add(event.commit);
			break;
		case "result-made":
			state.result = event.commit;
			break;
		case "history-merged":
			state.anchors = event.anchors;
			state.gate = void 0;
			for (const task of state.tasks.values()) task.shownOn = void 0;
			break;
		case "recovered":
			Object.assign(state.spent, {
				usd: event.spent.usd,
				inputTokens: event.spent.tokens
			});
			state.spentMs = event.spent.minutes * 6e4;
			state.agentRan ||= event.agents;
			break;
		case "lesson-drawn":
			state.lessons.push(event.lesson);
			break;
		case "curated":
			Object.assign(state, {
				lessons: [],
				curatedAt: state.length
			});
			break;
		case "noted":
			state.notes.push(event.note);
			break;
		case "page-attached":
			state.pageUrl = event.url;
			break;
		case "jobs-located":
			for (const [job, url] of Object.entries(event.urls)) state.jobUrls.set(job, url);
			break;
		case "round-opened":
			state.openRound = event;
			state.lastRound = event.round;
			state.rounds.push(event);
			markShown(state, event.at);
			break;
		case "round-closed":
			state.agentRan ||= state.openRound?.agents === true;
			interruptTurns(state);
			state.openRound = void 0;
			break;
		case "job-lost": state.losses.push(event);
	}
}
/** Each of these events is followed by a report. */
function markShown(state, at) {
	for (const task of state.tasks.values()) if (task.waitingFor === "review") task.shownOn ??= at;
}
function interruptTurns(state) {
	for (const task of state.tasks.values()) {
		if (task.status !== "running") continue;
		task.status = "pending";
		if (task.isInSlot || state.openRound) loseTurn(task);
	}
}
function taskIn(state, id) {
	const task = state.tasks.get(id) ?? newTaskState();
	state.tasks.set(id, task);
	return task;
}
function timeTaken(event) {
	switch (event.type) {
		case "attempt-ended": return event.exit.ms;
		case "wave-judged":
		case "scored":
		case "outscored": return event.ms;
		case "agent-called": return event.role === "work" || event.role === "verdict" ? 0 : event.ms;
		case "checked":
		case "rechecked": return event.evidence.checks.reduce((total, check) => total + check.ms, 0);
		default: return 0;
	}
}
// src/core/schedule/select.ts
/** The ids of the static tasks that the references name, and of every task that the named tasks need. */
function selectTasks(graph, references) {
	const selected = /* @__PURE__ */ new Set();
	let added = references.flatMap((reference) => matching(graph, reference)).map((task) => graph.staticOrigin(task));
	while (added.length > 0) {
		const found = [...added, ...graph.upstreamOf(added, selected)];
		for (const task of found) selected.add(task);
		added = [...new Set(found.flatMap((task) => graph.lineageOf(task)))].filter((ancestor) => ancestor.bodyFirst && !selected.has(ancestor));
	}
	return new Set([...selected].map((task) => task.id));
}
/** The tasks that a user's reference names; an error if it names none. */
function findTasks(graph, reference) {
	const found = new References(graph.byId).resolve(reference);
	if ("problem" in found) throw new UserError(`${found.problem} ${found.hint}`);
	return found.tasks;
}
function findTask(graph, reference) {
	const [task, ...others] = findTasks(graph, reference);
	if (task && others.length === 0) return task;
	throw new UserError(`"${reference}" names more than one task. Give one task's id.`);
}
/**
* Like `findTasks`, but finding nothing is no error: a stored selection may name a task that has been removed since.
*/
function matching(graph, reference, from) {
	const found = new References(graph.byId).resolve(reference, from);
	return "tasks" in found ? found.tasks : [];
}
// src/core/schedule/stub.ts
/** The task as `run --stub` runs it: the stub is its body, it has no checks, and it keeps its review. */
function asStub(task) {
	const artifact = task.stub === void 0 ? void 0 : task.handoff?.artifact;
	return {
		...task,
		body: task.stub === void 0 ? { kind: "none" } : {
			kind: "shell",
			script: task.stub
		},
		inputs: [],
		outputs: artifact === void 0 ? [] : [{
			path: artifact,
			deleted: false
		}],
		checks: [],
		verify: void 0,
		score: void 0,
		loop: void 0,
		spawning: void 0,
		always: true
	};
}
// src/core/run.ts
const UNTOUCHED = Object.freeze(newTaskState());
/** A playbook with the state of its journal, and the graph that the two make. Only recording an event changes it. */
var Run = class {
	playbook;
	state;
	/** Set in a work job, which may spend only its share of the budget. */
	ceiling;
	/** Every event that is recorded here passes through this first. */
	scrub = (event) => event;
	#graph = new Graph();
	#selected;
	#fingerprints = /* @__PURE__ */ new WeakMap();
	#listeners = /* @__PURE__ */ new Set();
	constructor(playbook, events = []) {
		this.playbook = playbook;
		this.state = fold(events);
		this.#buildGraph();
	}
	get graph() {
		return this.#graph;
	}
	get request() {
		return this.state.request ?? {
			playbook: this.playbook.name,
			vars: {},
			select: [],
			stub: false
		};
	}
	stateOf(id) {
		return this.state.tasks.get(id) ?? UNTOUCHED;
	}
	hasPassed(id) {
		return this.stateOf(id).status === "passed";
	}
	/** Passed as it is defined now. A parent that runs again can give a child that has passed new vars. */
	isDone(task) {
		if (task.skip?.satisfies) return true;
		return this.hasPassed(task.id) && (!isSpawned(task) || this.stateOf(task.id).fingerprint === this.fingerprint(task));
	}
	/** A spawned task goes with the static task that it descends from. */
	isSelected(task) {
		if (task.skip) return false;
		return this.#selected === void 0 || this.#selected.has(this.#graph.staticOrigin(task).id);
	}
	/** Whether the run covers all that the playbook has to do. */
	get isWhole() {
		return this.#graph.tasks.every((task) => task.skip || this.isSelected(task));
	}
	fingerprint(task) {
		const fingerprint = this.#fingerprints.get(task) ?? fingerprintOf(this.playbook, task, this.request.stub);
		this.#fingerprints.set(task, fingerprint);
		return fingerprint;
	}
	/** A listener is called after the event has been applied to the state. Returns a function that removes it. */
	listen(listener) {
		this.#listeners.add(listener);
		return () => this.#listeners.delete(listener);
	}
	record(event) {
		this.#take({
			...this.scrub(event),
			at: Date.now()
		}, "here");
	}
	/** Takes in an event that was recorded elsewhere. */
	replay(event) {
		this.#take(event, "elsewhere");
	}
	#take(event, origin) {
		apply(this.state, event);
		if (event.type === "run-started") this.#buildGraph();
		if (event.type === "children-linked") {
			const linked = event.linked.map((child) => child.id);
			if (event.dropped.length > 0 || linked.some((id) => this.#graph.has(id))) this.#buildGraph();
			else this.#addChildren(linked);
		}
		for (const listener of this.#listeners) listener(event, origin);
	}
	#buildGraph() {
		const { stub, select } = this.request;
		this.#graph = new Graph(stub ? this.playbook.tasks.map(asStub) : this.playbook.tasks);
		if (!stub) this.#addChildren(this.state.spawned.keys());
		this.#selected = select.length > 0 ? selectTasks(this.#graph, select) : void 0;
	}
	#addChildren(ids) {
		for (const id of ids) {
			const child = this.state.spawned.get(id);
			if (child?.needs && this.#graph.has(child.parent) && !this.#graph.has(id)) this.#graph.add(renderChild(this.playbook, child));
		}
	}
};
// src/engine/stores/journal-file.ts
function readJournal(file) {
	return read(file).events;
}
function writeJournal(file, events) {
	replaceFile(file, HEADER + events.map(serialize).join(""));
}
/** Opens a journal to append to it, dropping a torn last line. The caller holds the run's lock. */
function openJournal(file) {
	const { events, intactBytes } = read(file);
	const descriptor = fs.openSync(file, "a+");
	const written = [fs.readFileSync(descriptor).subarray(0, intactBytes)];
	const write = (text) => {
		try {
			fs.appendFileSync(descriptor, text);
			written.push(Buffer.from(text));
		} catch (error) {
			throw new UserError(`Cannot write to ${file}: ${messageOf(error)}. Fix that and run again to resume.`);
		}
	};
	fs.ftruncateSync(descriptor, intactBytes);
	if (intactBytes === 0) write(HEADER);
	return {
		events,
		append: (event) => write(serialize(event)),
		close() {
			fs.fsyncSync(descriptor);
			restoreIfChanged(file, Buffer.concat(written));
			fs.closeSync(descriptor);
		}
	};
}
/** Puts an old journal aside, so that starting over destroys nothing. */
function archiveJournal(file) {
	if (fs.existsSync(file)) fs.renameSync(file, file.replace(/\.jsonl$/, `.${Date.now()}.jsonl`));
}
function read(file) {
	try {
		return parseJournal(fs.readFileSync(file), file);
	} catch (error) {
		if (hasCode(error, "ENOENT")) return {
			events: [],
			intactBytes: 0
		};
		throw error;
	}
}
/** A task may have removed the journal, with `git clean -x`, or written to it. This process knows what it should hold. */
function restoreIfChanged(file, written) {
	if (!fs.existsSync(file) || !fs.readFileSync(file).equals(written)) replaceFile(file, written);
}
// src/engine/stores/run-lock.ts
const CLAIM = /^lock\.(\d+)\.(\d*)\./;
const TRIES = 4;
/**
* Runs `action` while no other process holds the folder's lock.
*
* Each contender leaves a claim that names its process, then looks for others. A dead process's claim counts for
* nothing, so a killed run needs no clean-up and there is no stale lock to fight over.
*/
async function withLock(folder, action) {
	fs.mkdirSync(folder, { recursive: true });
	const own = `lock.${process.pid}.${startTime(process.pid) ?? ""}.${randomUUID()}`;
	const claim = path.join(folder, own);
	for (let tries = 1;; tries++) {
		fs.writeFileSync(claim, "");
		const holder = lockHolder(folder, own);
		if (holder === void 0) break;
		fs.rmSync(claim);
		if (tries === TRIES) throw new UserError(`This playbook is already running, in process ${holder}. Wait for it to end, or stop it.`);
		await setTimeout(randomInt(5, 60));
	}
	try {
		for (const name of claimsIn(folder, own)) if (liveProcess(name) === void 0) fs.rmSync(path.join(folder, name), { force: true });
		return await action();
	} finally {
		fs.rmSync(claim, { force: true });
	}
}
/** The live process that has a claim on the folder, if any. */
function lockHolder(folder, except) {
	return claimsIn(folder, except).map(liveProcess).find((pid) => pid !== void 0);
}
function claimsIn(folder, except) {
	return fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name !== except && CLAIM.test(name)) : [];
}
function liveProcess(claim) {
	const [, digits, started] = CLAIM.exec(claim) ?? [];
	const pid = Number(digits);
	if (started) return startTime(pid) === started ? pid : void 0;
	try {
		process.kill(pid, 0);
		return pid;
	} catch (error) {
		return hasCode(error, "EPERM") ? pid : void 0;
	}
}
/** Tells a process from a later one with the same number. Absent for a dead process, and where there is no /proc. */
function startTime(pid) {
	try {
		const stat = fs.readFileSync(`/proc/${pid}/stat`, "utf8");
		const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
		return fields[0] === "Z" ? void 0 : fields[19];
	} catch {
		return;
	}
}
export { readJournal as a, findTask as c, fold as d, isFromDiscardedAttempt as f, pLimit as h, openJournal as i, findTasks as l, varsOf as m, withLock as n, writeJournal as o, renderChild as p, archiveJournal as r, Run as s, lockHolder as t, matching as u };
