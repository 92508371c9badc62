import { i as __toESM } from "./rolldown-runtime-BuRBZLzk.js";
import { constants } from "node:os";
import path from "node:path";
import fs from "node:fs";
import { a as readJournal, d as fold, i as openJournal, n as withLock, r as archiveJournal, s as Run, t as lockHolder } from "./run-lock-Cp2BQKd4.js";
import { n as JOURNAL_FILE } from "./format-C91HNFtI.js";
import { T as judgeChanges, V as refuseSecretVars, _ as clearSnapshots, b as openWorkspace, f as PROTECTED_SNAPSHOT, n as withEngine, p as UNDONE, t as redactorFor, v as forgetSnapshot, y as loadSnapshot } from "./open-engine-CUotWZ8o.js";
import { l as runFolder, n as JOURNALS } from "./run-names-D28K7COc.js";
import { a as isRepair, c as prerequisitesOf, g as exhaustedFor, i as isOutOfTime, o as nextAction, s as isReady } from "./reopen-dependents-DJVy3fpv.js";
import { S as string, _ as object } from "./schemas-DIVbFsm0.js";
import { _ as withRememberedVars, a as readOldGuard, b as endHookOf, f as joinsInOneTree, g as start, h as CANCELLED, i as OLD_GUARD, m as beforeEnd, n as askInCopy, s as findJson, t as runLoop, v as repairs } from "./loop-0_XaU3YT.js";
import { t as UserError } from "./errors-0LEbIyXW.js";
import { r as usesAgent } from "./task-traits-DJpVMNm1.js";
import { n as isPresent, r as lastChangeToReads, t as digestReads } from "./inputs-and-outputs-Hib6jqdJ.js";
import { n as topOf, r as tryRead, t as replaceFile } from "./files-BhUx_cP8.js";
import { o as walk } from "./walk-B6ux_tIT.js";
import { a as listSome, n as formatDuration, o as plural, s as slug, t as clip } from "./text-DZijibhz.js";
import { n as Protection } from "./protection-BZ8FRm4P.js";
import { i as sourceOf, l as readLocalPolicy, n as identifyRun, o as statusLine, s as parseDocument, t as compile } from "./compile-D6x8Mw9t.js";
import { n as paragraphs, r as section } from "./prompt-format-DdpC5fta.js";
import { i as failedChecks, n as describeFailures, o as succeeded, r as detailFailures } from "./evidence-BhfDQMTX.js";
import { n as detailUnmet, r as hasFailed, t as describeUnmet } from "./verification-z_HrG4ss.js";
import { C as readText, E as encodeLike, T as decodeText, _ as require_dist, d as readMarkdown, r as findProjectRoot } from "./locate-BSznPkjb.js";
import { t as digest } from "./fingerprint-BI1Frqqn.js";
import { t as Findings } from "./diagnostics-SBVb9HCy.js";
import { t as fenced } from "./markdown-syntax-D902by4g.js";
import { a as plain, i as oneLine } from "./style--npf5mDf.js";
import { t as globSync } from "./dist-Cfw9kOQn.js";
import { a as trailerFor } from "./commit-message-v7gFnmQx.js";
import { r as summarize } from "./summary-CTeXqeTB.js";
import { t as renderStatus } from "./terminal-Dl3YJbS3.js";
import { n as convergeBin } from "./install-paths-EBwOktJ6.js";
import { setMaxListeners } from "node:events";
import { t as locatePlaybook } from "./locate-playbook-CBg7gOZ1.js";
import { r as exitCodeOf } from "./output-Cjxs_Eze.js";
import { t as eventLine } from "./event-line-DgCkzcjM.js";
// src/support/stop-signal.ts
var import_dist = /* @__PURE__ */ __toESM(require_dist(), 1);
const SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
/** Aborts, with the signal's name as the reason, when the process is asked to stop. */
function stopSignal() {
	const controller = new AbortController();
	setMaxListeners(0, controller.signal);
	for (const signal of SIGNALS) process.on(signal, () => controller.abort(signal));
	return controller.signal;
}
// src/core/schedule/run-queue.ts
/** The work of a whole run, for a loop that has all of it. It records the repairs and joins that a plan job would. */
var RunQueue = class {
	/** Set once there is nothing left to do but the last hook. */
	ending;
	#run;
	#workers;
	/** The tasks that may be ready. Following them from turn to turn spares a pass over the whole graph. */
	#candidates = /* @__PURE__ */ new Set();
	#running = /* @__PURE__ */ new Set();
	/** The tasks of the join that waits for running turns to end, and of the join that was last handed out. */
	#dueJoin = [];
	#lastJoin = [];
	/** The tasks whose checks failed in a slot, and have the last word in the run's own tree. */
	#unfinished = [];
	#hasStarted = false;
	#isRepairing = false;
	constructor(run, workers) {
		this.#run = run;
		this.#workers = workers;
	}
	next(isIdle) {
		if (!this.#hasStarted) {
			this.#hasStarted = true;
			return {
				do: "hook",
				event: "project:start"
			};
		}
		if (this.ending) return void 0;
		if (this.#lastJoin.some(({ id }) => this.#run.stateOf(id).broken)) this.#candidates.clear();
		this.#lastJoin = [];
		for (;;) {
			const turn = this.#nextTurn(isIdle);
			if (turn || !isIdle) return turn;
			const unfinished = this.#unfinished.shift();
			if (unfinished) return {
				do: "turn",
				task: unfinished,
				isAlone: true
			};
			const work = this.#takeJoin() ?? this.#decide();
			if (work || this.ending) return work;
		}
	}
	turnEnded(task) {
		const run = this.#run;
		this.#running.delete(task.id);
		if (run.stateOf(task.id).status === "running") this.#unfinished.push(task);
		if (this.#isRepairing) return;
		const events = repairs(run, [task]);
		this.#record(events);
		for (const event of events) if (event.type === "task-reopened") this.#candidates.add(event.task);
		for (const other of mayFollow(run, task)) this.#candidates.add(other.id);
	}
	#nextTurn(isIdle) {
		const run = this.#run;
		if (this.#dueJoin.length > 0 || isOutOfTime(run)) return void 0;
		for (const id of this.#candidates) {
			const task = this.#ifReady(id);
			if (!task) {
				this.#candidates.delete(id);
				continue;
			}
			if (task.score && !isIdle) return void 0;
			this.#dueJoin = this.#openJoin(task);
			if (this.#dueJoin.length > 0) return void 0;
			this.#candidates.delete(id);
			this.#running.add(id);
			return {
				do: "turn",
				task,
				isAlone: isIdle && (this.#workers === 1 || task.score !== void 0 || !this.#hasReady())
			};
		}
	}
	/** A task whose work conflicted is left for `nextAction`, which has it repaired alone. */
	#ifReady(id) {
		const run = this.#run;
		const task = run.graph.byId.get(id);
		return task && !this.#running.has(id) && isReady(run, task) && !isRepair(run, task) ? task : void 0;
	}
	#hasReady() {
		for (const id of this.#candidates) if (this.#ifReady(id)) return true;
		return false;
	}
	/** Makes the checks of a task's prerequisites due, where they have not seen each other's work. Returns those that are due. */
	#openJoin(task) {
		const run = this.#run;
		const prerequisites = prerequisitesOf(run, task);
		if (prerequisites.length < 2) return [];
		this.#record(joinsInOneTree(run, prerequisites));
		return prerequisites.filter(({ id }) => run.hasPassed(id) && run.stateOf(id).unseen !== void 0);
	}
	#takeJoin() {
		this.#lastJoin = this.#dueJoin.filter(({ id }) => this.#run.hasPassed(id));
		this.#dueJoin = [];
		return this.#lastJoin.length > 0 ? {
			do: "recheck",
			tasks: this.#lastJoin,
			occasion: "join"
		} : void 0;
	}
	/** Looks at the whole run. Returns nothing if it has only found new candidates or joins. */
	#decide() {
		const run = this.#run;
		this.#candidates.clear();
		this.#record(repairs(run));
		const next = nextAction(run);
		if ((next.do === "gate" || next.do === "end" && next.ending.status === "passed") && this.#record(joinsInOneTree(run))) return void 0;
		this.#isRepairing = next.do === "repair";
		switch (next.do) {
			case "end": {
				this.ending = next.ending;
				const event = endHookOf(next.ending);
				return event && {
					do: "hook",
					event
				};
			}
			case "gate": return {
				do: "gate",
				followsJoin: false
			};
			case "repair": return next.tasks[0] && {
				do: "turn",
				task: next.tasks[0],
				isAlone: true
			};
			case "work":
				if (next.join.length > 0) return {
					do: "recheck",
					tasks: next.join,
					occasion: "join"
				};
				for (const { id } of next.tasks) this.#candidates.add(id);
				return;
		}
	}
	#record(events) {
		for (const event of events) this.#run.record(event);
		return events.length > 0;
	}
};
/** The tasks that a turn can have made ready. */
function mayFollow({ graph }, task) {
	const dependents = graph.dependentsOf(task).flatMap((dependent) => graph.familyOf(dependent));
	return [
		...graph.familyOf(task),
		...dependents,
		...graph.lineageOf(task).slice(1, 2)
	];
}
// src/engine/edited-inputs.ts
/** Looks at the project's folder for a run that starts again. `lastEventTime` is when its journal was last written. */
function probeFolder(run, root, lastEventTime) {
	const digests = /* @__PURE__ */ new Map();
	const wasKilled = run.state.ending === void 0;
	const lastBodyAt = [...run.state.tasks.values()].reduce((last, task) => Math.max(last, task.attempts.length > 0 ? task.lastEventAt : 0), 0);
	const verdictOn = (task) => {
		const { inputsLeft, passedAt } = run.stateOf(task.id);
		if (inputsLeft === void 0 || digestReads(root, task, digests) === inputsLeft) return "keep";
		if (!wasKilled || passedAt >= lastBodyAt) return "redo";
		const hasChecks = task.checks.length > 0;
		if (lastChangeToReads(root, task) <= lastEventTime) return hasChecks ? "recheck" : "keep";
		return hasChecks && usesAgent(task) ? "recheck" : "redo";
	};
	return {
		exists: (output) => isPresent(root, output),
		hasNewInputs: (task) => verdictOn(task) === "redo",
		mayHaveNewInputs: (task) => verdictOn(task) === "recheck"
	};
}
/** What the run's own tasks did to a finished task's inputs is no reason to do that task again. */
function noteInputs(run, root) {
	const known = /* @__PURE__ */ new Map();
	for (const task of run.graph.tasks.filter((each) => run.hasPassed(each.id) && run.isSelected(each))) {
		const inputs = digestReads(root, task, known);
		if (inputs && inputs !== run.stateOf(task.id).inputsLeft) run.record({
			type: "inputs-seen",
			task: task.id,
			inputs
		});
	}
}
// src/engine/stores/folder-result.ts
/** The result of a run in place: the project's own folder. */
function folderResult(root) {
	const filesAt = (each) => fs.statSync(path.join(root, each), { throwIfNoEntry: false })?.isFile() ? [each] : [...walk(path.join(root, each), () => true)].map((file) => `${each}/${file}`).filter((file) => fs.lstatSync(path.join(root, file)).isFile());
	return {
		hasWork: true,
		read: async (paths) => paths.flatMap(filesAt).sort().map((file) => ({
			file,
			bytes: fs.readFileSync(path.join(root, file))
		})),
		async write(edits) {
			for (const { file, bytes } of edits) {
				const absolute = path.join(root, file);
				if (!bytes) fs.rmSync(absolute, { force: true });
				else if (fs.existsSync(absolute)) fs.writeFileSync(absolute, bytes);
				else replaceFile(absolute, bytes);
			}
		}
	};
}
// src/engine/stores/turn-store.ts
/** In place, the user's folder is the result, so nothing more need be stored. */
const NO_STORE = {
	beforeTurn: async () => ({ inputsAreUntouched: false }),
	afterTurn: async () => ({ hasChangedTree: true }),
	aroundChecks: async (work) => void await work()
};
// src/engine/run-in-place.ts
function journalInPlace({ root, request, features }) {
	return path.join(root, runFolder(features.identify(root, request)), JOURNAL_FILE);
}
/** Runs or resumes a playbook in the project's own folder. */
async function runInPlace(options, { prepare } = {}) {
	const { root, policy, features, fresh, observer, host } = options;
	refuseSecretVars(options.request.vars, redactorFor(host));
	const file = journalInPlace(options);
	const folder = path.dirname(file);
	return withLock(ignoredByGit(root, folder), async () => {
		const request = {
			...withRememberedVars(options.request, fresh ? void 0 : fold(readJournal(file))),
			budget: policy.budget
		};
		const { playbook, warnings } = features.compile(root, request, policy);
		observer.diagnostics(warnings);
		if (fresh) startOver(folder);
		const journal = openJournal(file);
		try {
			const run = new Run(playbook, journal.events);
			const probe = probeFolder(run, root, journal.events.at(-1)?.at ?? 0);
			run.listen(journal.append);
			run.listen((event) => observer.event(run, event));
			await withEngine({
				...host,
				run,
				policy,
				features
			}, async (engine) => {
				const store = await prepare?.(engine) ?? NO_STORE;
				start(run, request, probe);
				const ending = await runToEnd(engine, store, options.workers ?? playbook.run.workers ?? 1);
				await beforeEnd(features, {
					run,
					policy,
					ending,
					files: folderResult(root)
				});
				noteInputs(run, root);
				run.record({
					type: "run-ended",
					...ending
				});
			});
			clearSnapshots(folder);
			return run;
		} finally {
			journal.close();
		}
	});
}
async function runToEnd(engine, store, workers) {
	const queue = new RunQueue(engine.run, workers);
	try {
		await runLoop(engine, {
			queue,
			store,
			workers
		});
		return queue.ending ?? CANCELLED;
	} catch (error) {
		if (engine.signal.aborted) return CANCELLED;
		if (error instanceof UserError) return {
			status: "failed",
			reason: error.message,
			misconfigured: true
		};
		throw error;
	}
}
function startOver(folder) {
	archiveJournal(path.join(folder, JOURNAL_FILE));
	fs.rmSync(path.join(folder, "tasks"), {
		recursive: true,
		force: true
	});
	clearSnapshots(folder, true);
}
/** Journals hold prompts and output, and must not be committed by accident. */
function ignoredByGit(root, folder) {
	const file = path.join(root, JOURNALS, ".gitignore");
	fs.mkdirSync(folder, { recursive: true });
	if (!fs.existsSync(file)) fs.writeFileSync(file, "*\n");
	return folder;
}
// src/engine/undo-after-kill.ts
/**
* Undoes changes to protected files in the runs of a project that were killed while an agent worked. Until then the
* playbook and the policy cannot be trusted, so this comes before they are read.
*/
async function undoKilledAgents(root, warn) {
	const journals = path.join(root, JOURNALS);
	for (const name of fs.existsSync(journals) ? fs.readdirSync(journals) : []) {
		const folder = path.join(journals, name);
		if (!fs.statSync(folder).isDirectory() || lockHolder(folder)) continue;
		const undone = await undoIn(topOf(root), folder);
		if (undone.length === 0) continue;
		const kept = path.relative(root, path.join(folder, UNDONE));
		warn(`A run was killed while an agent worked, so changes to protected files since then were undone: ${listSome(undone.map(({ file }) => file))}. They are kept in ${kept}.`);
	}
}
async function undoIn(top, folder) {
	const saved = loadSnapshot(folder, PROTECTED_SNAPSHOT);
	if (!saved && !fs.existsSync(path.join(folder, "guard.bin"))) return [];
	const workspace = await openWorkspace(top, folder);
	const { snapshot, protection: rules } = saved ?? await readOldGuard(workspace, folder);
	const protection = rules && new Protection(top, rules);
	const changeSet = workspace.diff(snapshot, await workspace.snapshot({ protection }, snapshot));
	const { forbidden } = await judgeChanges(changeSet, { protection });
	const undone = await workspace.restore(changeSet, forbidden, path.join(folder, UNDONE, String(Date.now())));
	forgetSnapshot(folder, PROTECTED_SNAPSHOT);
	fs.rmSync(path.join(folder, OLD_GUARD), { force: true });
	return undone;
}
// src/features/lessons/lesson.ts
const KNOWLEDGE = ".converge/knowledge";
function pageOf({ title, wrong, worked, evidence, task, checks }) {
	const body = [
		`# ${oneLine(title)}`,
		`**What went wrong:** ${oneLine(wrong)}`,
		`**What worked:** ${oneLine(worked)}`,
		`**Evidence:**\n\n${fenced(evidence)}`
	].join("\n\n");
	return {
		name: `${slug(title.toLowerCase(), 50).replace(/-$/, "")}-${digest(body).slice(0, 6)}.md`,
		body,
		tasks: [task],
		checks,
		seen: 1,
		misses: 0,
		isBatons: true
	};
}
function formatPage({ body, tasks, checks, seen, misses }) {
	return `---\n${import_dist.stringify({
		tasks,
		checks,
		seen,
		misses,
		digest: digestOf({
			body,
			tasks,
			checks
		})
	}, { lineWidth: 0 })}---\n\n${body}\n`;
}
/** Any text is a page. One that Baton cannot make sense of is a person's. */
function parsePage(name, text) {
	const { front, body = text.trim() } = readMarkdown(text, name, new Findings()) ?? {};
	const about = {
		body,
		tasks: front?.get("tasks").texts() ?? [],
		checks: front?.get("checks").texts() ?? []
	};
	const [seen = 1, misses = 0] = ["seen", "misses"].map((key) => front?.get(key).integer(0));
	return {
		name,
		...about,
		seen,
		misses,
		isBatons: front?.get("digest").text() === digestOf(about)
	};
}
/** An editor that only trims or wraps lines makes no edit. */
function digestOf({ body, tasks, checks }) {
	return digest([
		body,
		...tasks,
		...checks
	].join("").replace(/\s/g, "")).slice(0, 12);
}
// src/features/lessons/words.ts
const COMMON = new Set(`about after again also always attempt been before being check checks could does done each evidence exited fail failed
  file files first from have into just make more most must need needs only other output pass passed passes same should
  some such task tasks test tests than that their them then there these they this true used very went were what when where
  which while will with without work worked would write wrong your`.split(/\s+/));
/** The words that say what a text is about. */
function wordsIn(text) {
	const words = text.toLowerCase().match(/\p{L}[\p{L}\p{N}]{3,}/gu) ?? [];
	return new Set(words.filter((word) => !COMMON.has(word)).map((word) => word.replace(/(?<=.{3})(?:ing|ed|es|e|s)$/, "")));
}
function shared(one, other) {
	return [...one].filter((word) => other.has(word)).length;
}
// src/features/lessons/curate.ts
const MOST_MISSES = 3;
/** The share of their words that two lessons have in common, if they are one. */
const ALIKE = .6;
function experienceOf({ lessons, tasks, curatedAt }) {
	return {
		lessons,
		uses: [...tasks.values()].flatMap(({ attempts }) => {
			const first = attempts.find((each) => each.position > curatedAt && each.start.lessons?.length && each.end && !each.end.excused);
			return first ? {
				pages: first.start.lessons ?? [],
				helped: !hasFailed(first)
			} : [];
		})
	};
}
/** The files to write, by name, and as `undefined` those to remove. A person's pages are never among them. */
function curate(pages, { lessons, uses }, mostBytes) {
	const all = pages.map((page) => ({ ...page }));
	for (const page of lessons.map(pageOf)) {
		const twin = all.find((other) => other.name === page.name || areAlike(other, page));
		if (!twin) all.push(page);
		else Object.assign(twin, {
			seen: twin.seen + 1,
			tasks: union(twin.tasks, page.tasks),
			checks: union(twin.checks, page.checks)
		});
	}
	for (const { pages: names, helped } of uses) for (const page of all.filter(({ name }) => names.includes(name))) page.misses = helped ? 0 : page.misses + 1;
	let room = mostBytes - all.filter((page) => !page.isBatons).reduce((total, { body }) => total + Buffer.byteLength(body), 0);
	const before = new Map(pages.map((page) => [page.name, formatPage(page)]));
	const changes = /* @__PURE__ */ new Map();
	const byWorth = all.filter((page) => page.isBatons).reverse().sort((a, b) => b.seen - b.misses - (a.seen - a.misses));
	for (const page of byWorth) {
		const text = formatPage(page);
		const stays = page.misses < MOST_MISSES && Buffer.byteLength(text) <= room;
		if (stays) room -= Buffer.byteLength(text);
		if (before.get(page.name) !== (stays ? text : void 0)) changes.set(page.name, stays ? text : void 0);
	}
	return changes;
}
function areAlike(one, other) {
	const [a, b] = [one, other].map(({ body }) => wordsIn(body.split("**Evidence:**")[0] ?? ""));
	return shared(a, b) / (a.size + b.size - shared(a, b)) >= ALIKE;
}
function union(old, added) {
	return [.../* @__PURE__ */ new Set([...old, ...added])].slice(-5);
}
// src/features/lessons/lesson-store.ts
/** Lessons and notes in a working tree. */
const LONGEST_NOTE = 2e3;
function readPages(root) {
	return readAll(root, [`${KNOWLEDGE}/*.md`]).map(({ file, text }) => parsePage(path.posix.basename(file), text));
}
function readNotes(root, folders) {
	return readAll(root, folders.map((folder) => folder.endsWith(".md") ? folder : `${folder}/**/*.md`)).flatMap(({ file, text }) => (text.length > LONGEST_NOTE ? text.split(/^(?=##? )/m) : [text]).filter((section) => section.trim()).map((section) => ({
		file,
		text: clip(section.trim(), LONGEST_NOTE)
	})));
}
/** Writes what a run has learnt into its result. Lessons alone are not worth a pull request. */
async function saveLessons({ run, policy: { knowledge }, files }) {
	const experience = experienceOf(run.state);
	if (!knowledge || !files.hasWork || experience.lessons.length + experience.uses.length === 0) return;
	const edits = [...curate((await files.read([KNOWLEDGE])).filter(({ file }) => file.endsWith(".md") && path.posix.dirname(file) === ".converge/knowledge").map(({ file, bytes }) => parsePage(path.posix.basename(file), tryRead(() => decodeText(bytes)) ?? "")), experience, knowledge.mostBytes)].map(([name, text]) => ({
		file: `${KNOWLEDGE}/${name}`,
		bytes: text === void 0 ? void 0 : Buffer.from(text)
	}));
	await files.write(edits, {
		message: `Update the lessons\n\n${trailerFor(KNOWLEDGE)}`,
		isProvisional: false
	});
	run.record({ type: "curated" });
}
/** A link could lead a prompt to any file of the machine. */
function readAll(root, globs) {
	return globSync(globs, {
		cwd: root,
		followSymbolicLinks: false
	}).sort().flatMap((file) => {
		const text = tryRead(() => readText(path.join(root, file)));
		return text ? {
			file,
			text
		} : [];
	});
}
// src/features/lessons/prompt.ts
const answerSchema = object({
	title: string().trim().min(1),
	wrong: string().trim().min(1),
	worked: string().trim().min(1)
});
function lessonPrompt({ title, body }, failures, fix) {
	return paragraphs([
		`# What did "${title}" teach?`,
		"This task failed, and then passed. Write the short lesson that would have let it pass at once, for whoever does similar work in this project later. Change nothing.",
		section("The task", body.kind === "agent" ? clip(body.prompt, 2e3) : void 0),
		section("What failed", clip(failures, 6e3)),
		section("The attempt that passed", clip(fix, 8e3)),
		section("Your answer", "End with JSON, a sentence or two each: {\"title\": <the rule>, \"wrong\": <what went wrong>, \"worked\": <what worked>}")
	]);
}
/** An answer in plain words is taken as what worked. `known` is what the journal itself can say. */
function readLesson(answer, known) {
	const { title, wrong, worked } = findJson(answer, answerSchema) ?? {
		...known,
		worked: answer.trim() || known.worked
	};
	return {
		title: title.slice(0, 100),
		wrong: wrong.slice(0, 400),
		worked: worked.slice(0, 400)
	};
}
function knowledgeSections({ pages, notes }) {
	const quoted = (text) => text.replace(/^/gm, "> ");
	return paragraphs([section("Lessons from earlier runs, which may be out of date", paragraphs(pages.map(({ body }) => quoted(body)))), section("From the project's notes", paragraphs(notes.map(({ file, text }) => `${file}:\n${quoted(text)}`)))]);
}
// src/features/lessons/recall.ts
const LESSON_CHARACTERS = 4e3;
const NOTE_CHARACTERS = 6e3;
const LEAST_SHARED_WORDS = 3;
/** What a task is known by from run to run. */
function originOf(playbook, { id, template }) {
	return `${playbook}/${template?.split("/").at(-2) ?? id}`;
}
/** The lessons that concern a task, and as many of the project's notes as fit, the most relevant first. */
function recall(playbook, task, pages, notes) {
	const { title, description, body, inputs, outputs, checks } = task;
	const about = wordsIn([
		title,
		description,
		body.kind === "agent" && body.prompt,
		...inputs,
		...outputs.map(({ path }) => path)
	].filter(Boolean).join(" "));
	const relevanceOf = (page) => (page.tasks.includes(originOf(playbook, task)) ? 100 : 0) + (checks.some(({ cmd }) => page.checks.includes(cmd.trim())) ? LEAST_SHARED_WORDS : 0) + shared(wordsIn(page.body), about);
	const isGeneral = (page) => page.tasks.length + page.checks.length === 0;
	return {
		pages: best(pages.filter((page) => isGeneral(page) || relevanceOf(page) >= LEAST_SHARED_WORDS).map((page) => ({
			...page,
			body: clip(page.body, LESSON_CHARACTERS / 2)
		})), relevanceOf, ({ body: text }) => text, LESSON_CHARACTERS),
		notes: best(notes, ({ file, text }) => shared(wordsIn(`${file} ${text}`), about), ({ text }) => text, NOTE_CHARACTERS)
	};
}
function best(items, relevanceOf, textOf, most) {
	let room = most;
	return items.map((item) => ({
		item,
		relevance: relevanceOf(item)
	})).sort((a, b) => b.relevance - a.relevance).flatMap(({ item }) => {
		if (textOf(item).length > room) return [];
		room -= textOf(item).length;
		return [item];
	});
}
// src/features/lessons/learn.ts
const EVIDENCE_LIMIT = 600;
/** What the project knows that concerns a task, this run's own lessons included. */
function knowledgeFor({ run, root, policy }, task) {
	if (!policy.knowledge) return void 0;
	const pages = [...readPages(root), ...run.state.lessons.map(pageOf)];
	const distinct = [...new Map(pages.map((page) => [page.name, page])).values()];
	const recalled = recall(run.playbook.name, task, distinct, readNotes(root, policy.knowledge.notes));
	return {
		text: knowledgeSections(recalled),
		sources: recalled.pages.map(({ name }) => name)
	};
}
/** Draws a lesson from a task that is about to pass, if it failed on the way. A loop's waves are no failures. */
async function learn(engine, task) {
	const { run, policy } = engine;
	const { attempts, passedAt } = run.stateOf(task.id);
	const recent = attempts.filter(({ position }) => position > passedAt);
	const failed = recent.slice(0, -1).filter(hasFailed);
	const [last, lastFailed] = [recent.at(-1), failed.at(-1)];
	if (!policy.knowledge || task.body.kind !== "agent" || task.loop || task.score || !last || !lastFailed || hasFailed(last)) return;
	const prompt = lessonPrompt(task, paragraphs(failed.map(detail)), paragraphs([last.end?.answer, last.end?.patch]));
	const reply = exhaustedFor(run, task) ? void 0 : await askInCopy(engine, task, "lesson", prompt);
	const words = readLesson(reply && !reply.problem && succeeded(reply.exit) ? reply.answer : "", {
		title: task.title,
		wrong: lastFailed.end?.fault ?? (lastFailed.evidence && describeFailures(lastFailed.evidence) || describeUnmet(lastFailed.verification)),
		worked: last.end?.answer || "Acting on the evidence below."
	});
	const checks = failed.flatMap(({ evidence }) => failedChecks(evidence?.checks ?? []).map(({ cmd }) => cmd.trim()));
	const lesson = {
		...words,
		evidence: `${clip(detail(lastFailed), EVIDENCE_LIMIT)}\nAttempt ${last.number} then passed.`,
		task: originOf(run.playbook.name, task),
		checks: [...new Set(checks)].filter((cmd) => cmd.length <= 200)
	};
	run.record({
		type: "lesson-drawn",
		task: task.id,
		lesson
	});
}
function detail({ end, evidence, verification }) {
	return paragraphs([
		end?.fault,
		evidence && detailFailures(evidence),
		detailUnmet(verification)
	]);
}
// src/features/specs/complete.ts
const STATUS = "**Status:** Complete";
/** A spec's bytes with its status set to complete, wherever it states one. Its encoding is kept. */
function markComplete(bytes) {
	const text = decodeText(bytes);
	const document = parseDocument(text, "", new Findings());
	if (!document) return bytes;
	const lines = text.split("\n");
	const edit = (line, change) => {
		lines[line - 1] = change(lines[line - 1] ?? "");
	};
	const field = document.front.get("status", "Status");
	const header = statusLine(document);
	if (field.isSet) edit(field.location.line, (old) => old.replace(/(?<=:)\s*[^#]*?(?=\s+#|$)/, " complete"));
	if (header?.stage) edit(header.line, (old) => withValue(old, header.text.split("\n")[0] ?? "", "Complete"));
	if (!field.isSet && !header?.stage) {
		const first = lines.findIndex((line) => line.trim()) + 1;
		if (document.front.isSet) edit(first, (old) => `${old}\nstatus: complete`);
		else if (/^#+ /.test(lines[first - 1] ?? "")) edit(first, (old) => `${old}\n\n${STATUS}${lines[first] ? "\n" : ""}`);
		else edit(1, (old) => `${STATUS}\n\n${old}`);
	}
	return encodeLike(bytes, lines.join("\n"));
}
function withValue(line, old, value) {
	const start = line.indexOf(old, /status\W/i.exec(line)?.index);
	return start === -1 ? line : `${line.slice(0, start)}${value}${line.slice(start + old.length)}`;
}
/** Sets the status of the specs that a run has built, once it has passed. */
async function completeSpecs({ run, ending, files }) {
	if (ending.status !== "passed" || run.request.stub) return;
	const built = run.graph.tasks.filter((task) => task.spec && run.isSelected(task)).map(({ location }) => location.file);
	const edits = (await files.read(built)).map(({ file, bytes }) => ({
		file,
		bytes: markComplete(bytes)
	}));
	await files.write(edits, {
		message: `Mark ${plural(built.length, "spec")} complete`,
		isProvisional: true
	});
}
// src/features/engine-features.ts
/** Attaches the features to the engine. */
const ENGINE_FEATURES = {
	compile: (root, request, policy) => compile(root, request, policy, "run"),
	identify: identifyRun,
	sourceOf,
	hooks: [{
		beforeAttempt: knowledgeFor,
		afterPass: learn,
		beforeEnd: saveLessons
	}, { beforeEnd: completeSpecs }]
};
// src/report/live-log.ts
const LONGEST_LINE = 8e3;
const MOST_SHOWN = 1048576;
/** Turns a run's events, and its tasks' output, into whole lines. */
var LiveLog = class {
	#print;
	#colors;
	#streams = /* @__PURE__ */ new Map();
	constructor(print, colors) {
		this.#print = print;
		this.#colors = colors;
	}
	event(run, event) {
		if ("task" in event && (event.type === "attempt-ended" || event.type === "wave-judged")) this.#endOutput(event.task);
		const line = eventLine(run, event, this.#colors);
		if (line !== void 0) this.#print(line);
	}
	output(source, text) {
		const stream = this.#streams.get(source) ?? {
			unfinished: "",
			shown: 0
		};
		this.#streams.set(source, stream);
		if (stream.shown > MOST_SHOWN) return;
		stream.shown += text.length;
		const lines = (stream.unfinished + text).split(/\r\n|\r(?!$)|\n/);
		stream.unfinished = (lines.at(-1)?.length ?? 0) < LONGEST_LINE ? lines.pop() ?? "" : "";
		if (stream.shown > MOST_SHOWN) lines.push("[no more output is shown; \"baton inspect\" has its end]");
		this.#show(source, lines);
	}
	#endOutput(source) {
		const unfinished = this.#streams.get(source)?.unfinished;
		if (unfinished) this.#show(source, [unfinished]);
		this.#streams.delete(source);
	}
	#show(source, lines) {
		const prefix = this.#colors.dim(`  ${oneLine(source)} |`);
		if (lines.length > 0) this.#print(lines.map((line) => `${prefix} ${plain(line).trimEnd()}`).join("\n"));
	}
};
// src/entry/cli/progress.ts
const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 100;
const MOST_LIVE_ROWS = 8;
/** Shows a run as it goes: plain lines, and on a terminal the running tasks below them. */
var Progress = class Progress {
	#output;
	#liveLog;
	#live;
	#timer;
	#runningSince = /* @__PURE__ */ new Map();
	#passed = /* @__PURE__ */ new Set();
	#total = 0;
	static async open(output) {
		if (!output.stream.isTTY || process.env.TERM === "dumb") return new Progress(output);
		return new Progress(output, (await import("./log-update-DjPEsTAW.js")).createLogUpdate(output.stream, { showCursor: true }));
	}
	constructor(output, live) {
		this.#output = output;
		this.#liveLog = new LiveLog((line) => this.#above(() => output.print(line)), output.colors);
		this.#live = live;
		this.#timer = live && setInterval(() => this.#draw(), FRAME_MS).unref();
	}
	event(run, event) {
		this.#liveLog.event(run, event);
		this.#total = Math.max(this.#total, run.graph.byId.size);
		const ids = event.type === "run-started" ? [...run.graph.byId.keys()] : "task" in event ? [event.task ?? ""] : [];
		for (const id of ids) {
			const { status } = run.stateOf(id);
			if (status !== "running") this.#runningSince.delete(id);
			else if (!this.#runningSince.has(id)) this.#runningSince.set(id, Date.now());
			if (status === "passed") this.#passed.add(id);
			else this.#passed.delete(id);
		}
	}
	output(source, text) {
		this.#liveLog.output(source, text);
	}
	diagnostics(warnings) {
		this.#above(() => this.#output.diagnostics(warnings));
	}
	warn(message) {
		this.#above(() => this.#output.printError(`warning: ${message}`));
	}
	close() {
		clearInterval(this.#timer);
		this.#live?.clear();
	}
	#above(write) {
		this.#live?.clear();
		write();
	}
	#draw() {
		const { colors } = this.#output;
		const now = Date.now();
		const spinner = colors.cyan(FRAMES[Math.floor(now / FRAME_MS) % 10]);
		const rows = [...this.#runningSince].slice(0, MOST_LIVE_ROWS).map(([id, since]) => `${spinner} ${oneLine(id)} ${colors.dim(formatDuration(now - since))}`);
		this.#live?.([
			"",
			...rows,
			colors.dim(`${this.#passed.size} of ${this.#total} passed`)
		].join("\n"));
	}
};
// src/entry/cli/run.ts
const MOST_ROWS = 40;
async function run(options, output) {
	await undoKilledAgents(findProjectRoot(path.resolve(options.dir)), (message) => output.printError(`warning: ${message}`));
	const { root, name } = locatePlaybook(options);
	return runRequest(root, { playbook: name }, options, output);
}
async function runRequest(root, what, options, output) {
	const { policy, warnings } = readLocalPolicy(root);
	output.diagnostics(warnings);
	if (options.perJob && !options.isolated) output.printError("warning: --per-job has no effect without --isolated.");
	const signal = stopSignal();
	const progress = await Progress.open(output);
	const { var: vars = {}, select = [], stub = false, perJob = "auto", fresh = false, workers, agentCommand } = options;
	const local = {
		root,
		request: {
			...what,
			vars,
			select,
			stub,
			perJob
		},
		policy,
		features: ENGINE_FEATURES,
		fresh,
		workers,
		host: {
			env: process.env,
			signal,
			agentCommand,
			convergeBin: convergeBin(),
			onOutput: (source, text) => progress.output(source, text)
		},
		observer: progress
	};
	const ended = await (options.isolated ? (await import("./run-isolated-BCvUaU9i.js")).runIsolated : runInPlace)(local).finally(() => progress.close());
	if (process.env.BATON_NOTIFY_URL) {
		const [{ notify }, { reportOf }] = await Promise.all([import("./webhook-DnuHp6Or.js"), import("./report-Dh7d_Y-l.js")]);
		const problem = await notify(process.env.BATON_NOTIFY_URL, policy.notify, {
			report: reportOf(ended),
			place: path.basename(root)
		});
		if (problem) output.printError(`warning: ${problem}`);
	}
	const summary = summarize(ended);
	if (ended.state.ending?.misconfigured) output.printError(ended.state.ending.reason);
	output.result({
		...summary,
		...options.isolated && { jobs: summary.jobs ?? 0 }
	}, `\n${renderStatus(ended, output.colors, MOST_ROWS)}`);
	return summary.status === "cancelled" ? 128 + constants.signals[signal.reason] : exitCodeOf(ended.state.ending);
}
export { runRequest as n, stopSignal as r, run as t };
