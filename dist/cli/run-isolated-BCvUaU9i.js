import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { d as fold, h as pLimit, l as findTasks, n as withLock, s as Run } from "./run-lock-Cp2BQKd4.js";
import { S as resultOf, _ as moveBranch, a as openCheckpoint, b as isSameTrees, c as MIB, d as writeBundle, f as declaredPaths, g as mergeBase, h as fetchCommit, i as carriedCommit, l as hasTrees, m as runBranch, n as isolatedRunsFolder, o as saveCheckpoint, p as loadAt, r as BUNDLE_FILE, s as BadArtifact, t as IsolatedRunStore, u as readBundle, x as positionOf, y as requireCheckout } from "./isolated-run-B_lWBi3V.js";
import { S as string, _ as object, h as literal, l as array, o as _enum, p as int } from "./schemas-DIVbFsm0.js";
import { E as involvesAgent, S as protectionRules, T as judgeChanges, V as refuseSecretVars, n as withEngine, t as redactorFor, w as holdsSecret } from "./open-engine-CUotWZ8o.js";
import { a as messageOf, t as UserError } from "./errors-0LEbIyXW.js";
import { i as withFolder, t as replaceFile } from "./files-BhUx_cP8.js";
import { a as listSome, o as plural, s as slug } from "./text-DZijibhz.js";
import { n as Git, r as GitError, t as COMMITTER } from "./git-DxcPVgUU.js";
import { randomBytes } from "node:crypto";
import { c as prerequisitesOf, d as gateOf, h as ceilingFor, i as isOutOfTime, m as affordable, o as nextAction, r as reopen, s as isReady, u as wantsTurn } from "./reopen-dependents-DJVy3fpv.js";
import { n as hasContract, r as usesAgent } from "./task-traits-DJpVMNm1.js";
import { o as whyStop, r as improves } from "./task-status-Du1QNmHG.js";
import { _ as withRememberedVars, b as endHookOf, c as runSetup, d as join, g as start, h as CANCELLED, l as describeConflict, m as beforeEnd, o as describeSecrets, p as unconsumedTasks, t as runLoop, u as redoAfterConflicts, v as repairs, y as nextStep } from "./loop-0_XaU3YT.js";
import { a as filesIn, c as treeOf, d as withEntries, f as withFiles, i as emptyTreeLike, l as treeOfTrees, n as changesBetween, o as patchBetween, r as commit, s as pathsIn, t as EMPTY_FOLDER, u as treesOf } from "./objects-D3QYMpyT.js";
import { r as groupBy } from "./collections-BbRFv10D.js";
import { a as snapshot, o as workEvent } from "./events-CF53amDy.js";
import { i as parseJson } from "./format-C91HNFtI.js";
import { i as taskOfCommit, t as commitMessage } from "./commit-message-v7gFnmQx.js";
import { r as isGlob, t as covers } from "./globs-gbj3SREC.js";
import { n as Protection } from "./protection-BZ8FRm4P.js";
import { t as recordLateReview } from "./review-9q5Y1F9p.js";
import { c as readsOf, s as readsAny } from "./inputs-and-outputs-Hib6jqdJ.js";
import { o as isInJournals } from "./run-names-D28K7COc.js";
import { c as emptySnapshot, l as isLink, u as isRegularFile } from "./write-files-DP_ZAUF9.js";
import { n as readContent } from "./workspace-CLRus2uv.js";
import { r as ancestorsOf, t as DEPENDENCY_FOLDER } from "./walk-B6ux_tIT.js";
// src/core/schedule/estimate.ts
const UNMEASURED_SCRIPT_MS = 1500;
const BUILD_TOOL = /(?:^|[;&|(]) *(?:npm|pnpm|yarn|make|cargo|go (?:test|build)|mvn|(?:\.\/)?gradlew?|dotnet|docker|pytest|tox|bazel|ffmpeg) /m;
/**
* Estimates the length of a task's turn from the earlier attempts of the task, or of tasks from the same template. An
* unmeasured agent or build tool is taken to be infinitely slow, so that it gets its own job.
*/
function estimator(run) {
	const kindOf = (task) => task.template ?? task.id;
	const measured = /* @__PURE__ */ new Map();
	for (const task of run.graph.tasks) {
		const { ms, attempts, bodyAt } = run.stateOf(task.id);
		if (bodyAt === 0) continue;
		const total = measured.get(kindOf(task)) ?? {
			ms: 0,
			attempts: 0
		};
		measured.set(kindOf(task), {
			ms: total.ms + ms,
			attempts: total.attempts + attempts.length
		});
	}
	const handedBack = /* @__PURE__ */ new Map();
	for (const { lanes } of run.state.rounds.flatMap(({ jobs }) => jobs)) {
		const longest = lanes.flat().reduce((most, id) => Math.max(most, run.stateOf(id).ms), UNMEASURED_SCRIPT_MS);
		for (const id of lanes.slice(1).flat()) handedBack.set(id, longest);
	}
	return (task) => {
		const total = measured.get(kindOf(task));
		if (total) return total.ms / total.attempts;
		return usesAgent(task) || looksSlow(task) ? Number.POSITIVE_INFINITY : handedBack.get(task.id) ?? UNMEASURED_SCRIPT_MS;
	};
}
function looksSlow({ body, checks }) {
	return [body.kind === "shell" ? body.script : "", ...checks.map(({ cmd }) => cmd)].some((text) => BUILD_TOOL.test(text));
}
// src/core/schedule/matrix.ts
/**
* The most estimated work that is packed into one job. Jobs are billed by the minute, and start-up takes part of the
* first.
*/
const QUICK_MS = 45e3;
/** After this long, a packed job starts no more lanes. The next round shares them out again, with better estimates. */
const PACKED_JOB_MS = 18e4;
/**
* Builds the matrix of one round: shares out the next action among jobs. `used` counts the workflow run's earlier jobs.
*/
function jobsFor(run, nextAction, used) {
	const perJob = run.request.perJob ?? "auto";
	if (nextAction.do === "gate") return nameJobs(run, [{ gate: true }]);
	if (nextAction.do === "repair") {
		const scripts = nextAction.tasks.filter((task) => !usesAgent(task));
		return nameJobs(run, [{ lanes: (scripts.length > 0 ? scripts : nextAction.tasks).slice(0, perJob === "task" ? 1 : void 0).map((task) => [task]) }]);
	}
	const { join } = nextAction;
	const jobsLeft = Math.max(1, 224 - used);
	const withCandidates = nextAction.tasks.filter((task) => candidatesOf(run, task) > 1);
	if (withCandidates.length > 0 && join.length > 0) return nameJobs(run, [{ join }]);
	const candidates = affordable(run, withCandidates.flatMap((task) => Array.from({ length: candidatesOf(run, task) }, (_, index) => ({
		...task,
		candidate: index + 1
	})))).slice(0, jobsLeft);
	if (candidates.length > 0) return nameJobs(run, candidates.map((task) => ({
		lanes: [[task]],
		candidate: task.candidate
	})));
	const lanes = (perJob === "wave" ? nextAction.tasks : affordable(run, nextAction.tasks)).map((task) => perJob === "auto" ? chainFrom(run, task) : [task]);
	const groups = limitGroups(packLanes(run, lanes, perJob), jobsLeft);
	const joinMs = join.flatMap(({ id }) => run.stateOf(id).evidence?.checks ?? []).reduce((total, { ms }) => total + ms, 0);
	const isShared = join.length === 0 || perJob === "auto" && joinMs * groups.length <= 2 * QUICK_MS;
	if (groups.length > 1) return nameJobs(run, isShared ? groups.map((each) => ({
		join,
		lanes: each
	})) : [{ join }]);
	return nameJobs(run, [{
		join,
		lanes,
		gate: lanes.length === 0 || !mayUseAgent(run)
	}]);
}
function takesAnotherLane({ request }, elapsedMs) {
	return request.perJob !== "auto" || elapsedMs <= PACKED_JOB_MS;
}
/** Whether any task of the run, or any task that could be spawned, uses an agent. */
function mayUseAgent(run) {
	const templates = run.request.stub ? [] : [...run.playbook.templates.values()];
	return run.graph.tasks.some(usesAgent) || templates.some((template) => usesAgent(template.task));
}
/** Names the jobs of the next round. A name is unique in the run, so it also identifies the job on GitHub. */
function nameJobs(run, jobs) {
	return jobs.map(({ hooks = [], join = [], lanes = [], gate = false, candidate }, index) => {
		const [first, ...rest] = lanes.flat();
		const purpose = hooks[0] ?? (join.length > 0 ? "join" : "last-gate");
		const label = slug(first?.id ?? purpose, 40) + (rest.length > 0 ? `+${rest.length}` : "");
		const ids = (tasks) => tasks.map((task) => task.id);
		return {
			name: `${run.state.lastRound + 1}.${index + 1}-${label}`,
			hooks,
			join: ids(join),
			lanes: lanes.map(ids),
			gate,
			candidate
		};
	});
}
/** How many jobs try the task's next turn. A score that has stopped needs only one, to pass or fail the task. */
function candidatesOf(run, { id, score }) {
	return score && !whyStop(score, run.stateOf(id)) ? score.candidates : 1;
}
/** A lane that begins with `first`, and grows for as long as its last task makes exactly one other task ready. */
function chainFrom(run, first) {
	const { graph } = run;
	const chain = /* @__PURE__ */ new Set([first]);
	const follows = (task) => !chain.has(task) && candidatesOf(run, task) === 1 && wantsTurn(run, task) && prerequisitesOf(run, task).every((other) => chain.has(other) || run.isDone(other));
	for (const last of chain) {
		const dependents = graph.dependentsOf(last).flatMap((dependent) => graph.familyOf(dependent));
		const [next, ...others] = new Set([...dependents, ...graph.lineageOf(last).slice(1, 2)].filter(follows));
		if (next && others.length === 0) chain.add(next);
	}
	return [...chain];
}
function packLanes(run, lanes, perJob) {
	if (perJob === "task") return lanes.map((lane) => [lane]);
	if (perJob === "wave") return [lanes];
	const estimate = estimator(run);
	const groups = [];
	let open;
	for (const lane of lanes) {
		const ms = lane.reduce((total, task) => total + estimate(task), 0);
		if (ms > QUICK_MS) {
			groups.push([lane]);
			continue;
		}
		if (!open || open.ms + ms > QUICK_MS) {
			open = {
				lanes: [],
				ms: 0
			};
			groups.push(open.lanes);
		}
		open.lanes.push(lane);
		open.ms += ms;
	}
	return groups;
}
/** Merges groups of lanes, in rotation, until there are at most `most`. */
function limitGroups(groups, most) {
	const jobs = groups.slice(0, most).map(() => []);
	for (const [index, lanes] of groups.entries()) jobs[index % most]?.push(...lanes);
	return jobs;
}
// src/engine/stores/commit-result.ts
/** The result of a run in rounds: its head commit, which is read and edited with no checkout. */
function commitResult(git, run) {
	const { source, request } = positionOf(run.state);
	const inRepository = (file) => path.posix.join(source.project, file);
	const read = (paths) => filesIn(git, positionOf(run.state).head.snapshot.files, paths.map(inRepository));
	return {
		hasWork: positionOf(run.state).head.commit !== source.commit,
		read: async (paths) => (await read(paths)).map(({ file, bytes }) => ({
			file: path.posix.relative(source.project, file),
			bytes
		})),
		async write(edits, { message, isProvisional }) {
			const { head } = positionOf(run.state);
			const modes = new Map((await read(edits.map(({ file }) => file))).map(({ file, mode }) => [file, mode]));
			const written = edits.map(({ file, bytes }) => ({
				file: inRepository(file),
				bytes,
				mode: modes.get(inRepository(file))
			}));
			const tree = await withFiles(git, head.snapshot.files, written);
			if (tree === head.snapshot.files) return;
			const at = isProvisional ? request.at : run.state.ending?.at;
			const made = await commit(git, {
				tree,
				parents: [head.commit],
				message,
				at
			});
			run.record(isProvisional ? {
				type: "result-made",
				commit: made
			} : {
				type: "head-moved",
				commit: made,
				snapshot: {
					...head.snapshot,
					files: tree
				}
			});
		}
	};
}
// src/core/schedule/candidates.ts
/**
* Of the jobs that tried the same wave, chooses the job with the best score. `passedOver` holds all that the journal
* keeps of the other jobs: their agent calls and their scores.
*/
function chooseCandidates(run, results) {
	const candidates = results.filter(({ job }) => job.candidate !== void 0);
	const losers = [...groupBy(candidates, ({ job }) => job.lanes[0]?.[0] ?? "")].flatMap(([id, group]) => {
		const { score } = run.graph.get(id);
		const best = group.reduce((leader, result) => {
			const value = keptScoreOf(result);
			return (score && value !== void 0 ? improves(score, value, keptScoreOf(leader)) : leader.entries.every(({ unfinished }) => unfinished)) ? result : leader;
		});
		return group.filter((result) => result !== best);
	});
	const passedOver = losers.flatMap(eventsOf).flatMap((event) => {
		if (event.type === "agent-called") return [{
			...event,
			role: "candidate"
		}];
		return event.type === "scored" && event.wave !== void 0 ? [{
			...event,
			type: "outscored",
			kept: false
		}] : [];
	});
	return {
		chosen: results.filter((result) => !losers.includes(result)),
		passedOver
	};
}
function eventsOf({ entries }) {
	return entries.flatMap(({ events }) => events);
}
function keptScoreOf(result) {
	return eventsOf(result).flatMap((event) => event.type === "scored" && event.wave !== void 0 && event.kept ? event.value ?? [] : [])[0];
}
// src/core/schedule/joins-after-round.ts
/** For each task whose checks last ran on another tree than the merged one, the tasks whose work it has not seen. */
function unseenWork(run, mergedTurns) {
	const { snapshot } = positionOf(run.state).head;
	const changes = mergedTurns.filter(({ before, after }) => !isSameTrees(before, after));
	const tasksOf = (turns) => [...new Set(turns.map((turn) => turn.task))];
	const unseen = /* @__PURE__ */ new Map();
	if (changes.length === 0) return unseen;
	const everyone = tasksOf(changes);
	const inRound = new Set(tasksOf(mergedTurns));
	for (const task of unconsumedTasks(run)) if (task.final && !inRound.has(task.id)) unseen.set(task, everyone);
	for (const turns of groupBy(mergedTurns, ({ job, lane }) => `${job}/${lane}`).values()) {
		const last = turns.at(-1);
		if (!last || !last.isInSlot && isSameTrees(last.after, snapshot)) continue;
		const others = tasksOf(changes.filter(({ job, lane }) => job !== last.job || (last.isInSlot ? lane !== last.lane : lane > last.lane)));
		for (const id of tasksOf(turns).filter((each) => run.graph.has(each))) unseen.set(run.graph.get(id), others);
	}
	return unseen;
}
// src/core/schedule/lost-jobs.ts
/** A job that did not finish counts as a lost job of its current task (`limits.lost-jobs`), not as a failed attempt. */
function recordLoss(run, { job, end, refusal }, mostLost) {
	if (end && end.how !== "interrupted") return;
	const reason = refusal ? `its result was refused: ${refusal}` : end ? "it was cancelled" : "it ended without a result";
	const task = job.lanes.flat().flatMap((id) => run.graph.has(id) ? run.graph.familyOf(run.graph.get(id)) : []).find((each) => isReady(run, each));
	run.record({
		type: "job-lost",
		job: job.name,
		task: task?.id,
		reason
	});
	if (task && run.stateOf(task.id).lostJobs >= mostLost) {
		const message = `its job was lost ${plural(mostLost, "time")}; the last time, ${reason}`;
		run.record({
			type: "task-failed",
			task: task.id,
			reason: "lost",
			message
		});
	}
}
// src/core/validate-result.ts
/**
* Plays a job's entries against the checkpoint that the job started from, and cuts them off at the first that an
* honest job could not have reported. Check results cannot be proved this way; the last gate is there for those.
*/
function validateResult(playbook, checkpoint, collected) {
	const { job, entries } = collected;
	const run = new Run(playbook, checkpoint);
	const lanes = job.lanes.map((lane) => new Set(lane));
	let lastLane = 0;
	const problemInTurn = (event, task, lane) => {
		if (!("task" in event) || event.task !== task || event.type === "rechecked") return `it mixes up the turn of ${task} with other events`;
		const definition = run.graph.get(task);
		if (event.type === "turn-started") {
			if (!isReady(run, definition)) return `${task} was not ready to run`;
			return event.fingerprint === run.fingerprint(definition) ? void 0 : `it ran another definition of ${task}`;
		}
		if (event.type === "task-failed") return void 0;
		if (run.stateOf(task).status !== "running") return `it goes on with ${task} after its turn`;
		if (event.type === "child-spawned") {
			const { id } = event.child;
			const owner = run.graph.has(id) ? run.state.spawned.get(id)?.parent : task;
			lane.add(id);
			return owner === task ? void 0 : `it is about ${id}, a task outside its round`;
		}
		if (event.type === "children-linked") {
			const children = [...event.linked.map((child) => child.id), ...event.dropped];
			const stranger = children.find((id) => run.state.spawned.get(id)?.parent !== task);
			for (const id of children) lane.add(id);
			return stranger && `it is about ${stranger}, a task outside its round`;
		}
		if (event.type !== "task-passed" && event.type !== "task-waiting") return void 0;
		const step = nextStep(run, definition);
		if (event.type === "task-waiting" && event.for === "budget" && (step.do === "body" || step.do === "verify")) return void 0;
		return (event.type === "task-passed" ? step.do === "pass" : step.do === "wait" && step.for === event.for) ? void 0 : `what it says of ${task} does not follow from its checks and reviews`;
	};
	const problemOutsideTurn = (event) => {
		if (event.type === "noted" || event.type === "hook-ran" && event.task === void 0) return void 0;
		const atGate = () => job.gate && nextAction(run).do === "gate";
		if (event.type === "gate-ran") {
			const { fingerprint, checks } = gateOf(run);
			return event.fingerprint === fingerprint && event.checks.length === checks.length && atGate() ? void 0 : "it reports a last gate that was not its to run";
		}
		if (event.type !== "rechecked") return `it holds a ${event.type} event outside any turn`;
		return {
			join: job.join.includes(event.task),
			lane: lanes[lastLane]?.has(event.task),
			gate: job.gate
		}[event.occasion] && run.hasPassed(event.task) ? void 0 : `it is about ${event.task}, a task outside its round`;
	};
	const problemWith = ({ events, unfinished, turn: finished }) => {
		const turn = finished ?? unfinished;
		const [first] = events;
		const task = first?.type === "turn-started" ? first.task : void 0;
		const isInSlot = first?.type === "turn-started" && first.slot;
		const lane = turn && (isInSlot || turn.lane >= lastLane) ? lanes[turn.lane] : void 0;
		if (turn && (task === void 0 || !lane?.has(task) || !run.graph.has(task))) return `it is about ${task ?? "no task"}, a task outside its round`;
		lastLane = turn?.lane ?? lastLane;
		for (const event of events) {
			const problem = task && lane ? problemInTurn(event, task, lane) : problemOutsideTurn(event);
			if (problem) return problem;
			run.replay(event);
		}
		return task && finished && run.stateOf(task).status === "running" ? `the turn of ${task} has no end` : void 0;
	};
	for (const [index, entry] of entries.entries()) {
		const refusal = problemWith(entry);
		if (refusal) return {
			job,
			entries: entries.slice(0, index),
			refusal
		};
	}
	return collected;
}
// src/core/job-result.ts
const RESULT_FILE = "result.json";
/** One turn of one task with the tree that it left, or events that are no turn and leave none. */
const entry = object({
	events: array(workEvent),
	turn: object({
		lane: int().nonnegative(),
		snapshot,
		leftBehind: array(string())
	}).optional(),
	/** In place of `turn`, for a turn that has not ended: all its events so far. A later entry of the task replaces it. */
	unfinished: object({ lane: int().nonnegative() }).optional()
});
const jobEnd = object({
	how: _enum([
		"finished",
		"interrupted",
		"misconfigured"
	]),
	message: string().optional()
});
/** A job uploads its entries in parts, as it goes. Parts may overlap, so that trying an upload again is harmless. */
const resultPart = object({
	format: literal(1),
	round: int(),
	nonce: string(),
	job: string(),
	/** How many of the job's entries come before these. */
	from: int().nonnegative(),
	entries: array(entry),
	/** On the last part. */
	end: jobEnd.optional()
});
/** A part's name goes on with `<attempt>-<part>`. No job of an earlier round can know the nonce. */
function resultPrefix({ nonce }, job) {
	return `baton-result-${job}-${nonce}-`;
}
/** Whether a turn's work goes into the run's tree. Otherwise it stays in the journal, as a patch. */
function isKept({ events }) {
	const last = events.at(-1);
	return last?.type === "task-passed" || last?.type === "task-waiting" && last.for !== "reset" && last.for !== "budget";
}
/** What an unfinished turn may report: what it spent and found. All else would speak of files that never arrive. */
const UNFINISHED_EVENTS = /* @__PURE__ */ new Set([
	"turn-started",
	"checked",
	"planned",
	"attempt-started",
	"agent-called",
	"attempt-ended",
	"noted"
]);
/** Drops each unfinished turn that a later entry replaces, and trims the others to what they may report. */
function latestEntries(entries) {
	const taskOf = ({ events: [first] }) => first?.type === "turn-started" ? first.task : void 0;
	const latest = new Map(entries.map((each) => [taskOf(each), each]));
	return entries.flatMap((each) => {
		if (!each.unfinished) return each;
		if (latest.get(taskOf(each)) !== each) return [];
		return {
			events: each.events.filter(({ type }) => UNFINISHED_EVENTS.has(type)),
			unfinished: each.unfinished
		};
	});
}
// src/engine/plan/collect-results.ts
async function collect(checkout, round, job, listing, mostMib) {
	const entries = [];
	for (const artifact of partsOf(round, job, listing)) try {
		const part = await readPart(checkout, artifact, mostMib);
		if (part.round !== round.round || part.nonce !== round.nonce) throw new BadArtifact("it is from another round");
		if (part.job !== job.name) throw new BadArtifact("it is from another job");
		if (part.from > entries.length) throw new BadArtifact("the part before it is missing");
		entries.push(...part.entries.slice(entries.length - part.from));
		if (part.end) return {
			job,
			entries: latestEntries(entries),
			end: part.end
		};
	} catch (error) {
		if (!(error instanceof BadArtifact)) throw error;
		return {
			job,
			entries: latestEntries(entries),
			refusal: error.message
		};
	}
	return {
		job,
		entries: latestEntries(entries)
	};
}
/** A job that was run again starts from the checkpoint, so only its latest attempt counts. */
function partsOf(round, job, listing) {
	const prefix = resultPrefix(round, job.name);
	const parts = listing.flatMap((artifact) => {
		const numbers = artifact.name.startsWith(prefix) ? /^(\d+)-(\d+)(?:\.\d+)?$/.exec(artifact.name.slice(prefix.length)) : null;
		return numbers ? {
			artifact,
			attempt: Number(numbers[1]),
			part: Number(numbers[2])
		} : [];
	});
	const latest = Math.max(...parts.map(({ attempt }) => attempt));
	return parts.filter(({ attempt }) => attempt === latest).sort((a, b) => a.part - b.part).map(({ artifact }) => artifact);
}
async function readPart({ git, store, scratch }, artifact, mostMib) {
	if (artifact.bytes > mostMib * 1048576) throw new BadArtifact(`it is larger than ${mostMib} MiB (limits.result-mib in .github/baton.yml)`);
	return withFolder(scratch, async (folder) => {
		await store.download(artifact, folder, mostMib * MIB);
		const [result, bundle] = [path.join(folder, RESULT_FILE), path.join(folder, BUNDLE_FILE)];
		if (!fs.existsSync(result) || !fs.existsSync(bundle)) throw new BadArtifact("a file of it is missing");
		const { data: part } = resultPart.safeParse(parseJson(fs.readFileSync(result, "utf8")));
		if (!part) throw new BadArtifact(`its ${RESULT_FILE} is corrupt, or holds what no job may report`);
		try {
			await readBundle(git, bundle);
		} catch (error) {
			throw error instanceof GitError ? new BadArtifact(`its bundle is corrupt (${error.message})`) : error;
		}
		const trees = part.entries.flatMap(({ turn }) => turn ? [turn.snapshot.files, turn.snapshot.carried] : []);
		if (!await hasTrees(git, trees)) throw new BadArtifact("it names work that its bundle does not hold");
		return part;
	});
}
// src/workspace/git/diff-trees.ts
/** The change set between two pairs of git trees. It needs no checkout, so a plan can judge what a job sent. */
async function diffTrees(git, from, to) {
	const changes = [];
	const blobs = {
		before: /* @__PURE__ */ new Map(),
		after: /* @__PURE__ */ new Map()
	};
	for (const half of ["carried", "files"]) {
		if (from[half] === to[half]) continue;
		const fields = await git.list([
			"diff-tree",
			"-r",
			"-z",
			"--no-renames",
			from[half],
			to[half]
		]);
		for (let index = 0; index < fields.length; index += 2) {
			const [oldMode = "", newMode = "", oldId = "", newId = "", status] = fields[index]?.slice(1).split(" ") ?? [];
			const file = fields[index + 1] ?? "";
			if (half === "carried" && path.posix.basename(file) === ".baton-empty-folder") continue;
			changes.push({
				file,
				how: status === "A" ? "added" : status === "D" ? "deleted" : "changed",
				isIgnored: half === "carried"
			});
			if (isBlob(oldMode)) blobs.before.set(file, oldId);
			if (isBlob(newMode)) blobs.after.set(file, newId);
		}
	}
	return {
		changes,
		async read(side, files) {
			const present = files.filter((file) => blobs[side].has(file));
			const contents = await git.readBlobs(present.map((file) => blobs[side].get(file) ?? ""));
			const byFile = new Map(present.map((file, index) => [file, contents[index]]));
			return files.map((file) => byFile.get(file));
		}
	};
}
async function pathsChanged(git, from, to) {
	return new Set((await diffTrees(git, from, to)).changes.map(({ file }) => file));
}
/** The secrets that would leave the job if `to` took the place of `from`. Carried files leave it too. */
async function secretsBetween(git, from, to, redactor) {
	if (redactor.isIdle) return [];
	return (await judgeChanges(await diffTrees(git, from, to), {
		redactor,
		declared: ["."]
	})).secrets;
}
/** A regular file or a link, as opposed to a submodule or nothing. */
function isBlob(mode) {
	return /^1[02]0/.test(mode);
}
// src/workspace/git/merge-trees.ts
/**
* Lays the change from `base` to `theirs` over `ours`. It uses no working tree, and no history but these three.
* Where both sides changed a carried file, the later one stands, unless the file `matters`.
*/
async function mergeWork(git, { base, ours, theirs }, matters) {
	const files = await mergeTrees(git, {
		base: base.files,
		ours: ours.files,
		theirs: theirs.files
	});
	const carried = await overlayTrees(git, {
		base: base.carried,
		ours: ours.carried,
		theirs: theirs.carried
	});
	const conflicts = [..."conflicts" in files ? files.conflicts : [], ...carried.overwritten.filter(matters)];
	if ("conflicts" in files || conflicts.length > 0) return { conflicts };
	return {
		merged: {
			files: files.merged,
			carried: carried.merged
		},
		overwritten: carried.overwritten
	};
}
/** Merges commits, or trees, by the three of them alone. */
async function mergeRevisions(git, sides) {
	const [base = "", ours = "", theirs = ""] = (await git.run(["rev-parse", ...[
		sides.base,
		sides.ours,
		sides.theirs
	].map((side) => `${side}^{tree}`)])).split("\n");
	return mergeTrees(git, {
		base,
		ours,
		theirs
	});
}
/** Makes the commits from `from` to `tip` again on top of `onto`. */
async function rebase(git, from, tip, onto) {
	const rebased = {
		tip: onto,
		dropped: []
	};
	const log = [
		"log",
		"--no-show-signature",
		"--reverse",
		"--first-parent",
		"-z",
		"--format=%H %ct %B",
		`${from}..${tip}`
	];
	for (const entry of await git.list(log)) {
		const [, original = "", seconds, message = ""] = /^(\w+) (\d+) (.*)$/s.exec(entry) ?? [];
		const result = await mergeRevisions(git, {
			base: `${original}^`,
			ours: rebased.tip,
			theirs: original
		});
		if ("conflicts" in result) rebased.dropped.push({
			message,
			conflicts: result.conflicts
		});
		else if (result.merged !== await treeOf(git, rebased.tip)) rebased.tip = await commit(git, {
			tree: result.merged,
			parents: [rebased.tip],
			message: message.trim(),
			at: Number(seconds) * 1e3
		});
	}
	return rebased;
}
function trivially({ base, ours, theirs }) {
	if (base === theirs || ours === theirs) return ours;
	return base === ours ? theirs : void 0;
}
async function mergeTrees(git, sides) {
	const trivial = trivially(sides);
	if (trivial) return { merged: trivial };
	const base = await commit(git, {
		tree: sides.base,
		parents: []
	});
	const tips = await Promise.all([sides.ours, sides.theirs].map((tree) => commit(git, {
		tree,
		parents: [base]
	})));
	const { code, stdout, stderr } = await git.result([...[
		"-c",
		"merge.directoryRenames=false",
		"merge-tree",
		"--write-tree",
		"--name-only",
		"--no-messages",
		"-z"
	], ...tips]);
	const [tree, ...conflicts] = stdout.split("\0").filter(Boolean);
	if (tree === void 0) throw new GitError(`git merge-tree failed: ${stderr}`);
	return code === 0 ? { merged: tree } : { conflicts: conflicts.map((path) => path.replace(/~[0-9a-f]{40,}$/, "")) };
}
async function overlayTrees(git, sides) {
	const trivial = trivially(sides);
	if (trivial) return {
		merged: trivial,
		overwritten: []
	};
	const ours = await changesBetween(git, sides.base, sides.ours);
	const theirs = [...await changesBetween(git, sides.base, sides.theirs)];
	const overwritten = theirs.filter(([path, entry]) => (ours.get(path) ?? entry) !== entry).map(([path]) => path);
	return {
		merged: await withEntries(git, sides.ours, theirs.map(([path, entry]) => `${entry}\t${path}`)),
		overwritten
	};
}
// src/engine/plan/check-protected-paths.ts
/** The plan's own test of protected paths. A job in which an agent ran cannot be trusted to have made that test. */
var ProtectedPathCheck = class {
	#git;
	#run;
	#links;
	constructor(git, run) {
		this.#git = git;
		this.#run = run;
	}
	/** What is wrong with a turn's changes, if anything. */
	async problemWith(task, before, after) {
		const git = this.#git;
		const { project, policy } = positionOf(this.#run.state).source;
		const changeSet = await diffTrees(git, before, after);
		if (changeSet.changes.length === 0) return void 0;
		this.#links ??= git.list([
			"ls-files",
			"--stage",
			"-z"
		]).then((lines) => lines.flatMap((line) => /^120000 .*?\t(.*)$/s.exec(line)?.[1] ?? []));
		const protection = new Protection(git.top, protectionRules(this.#run, task, project, policy.protect)).following(await this.#links);
		const { forbidden } = await judgeChanges(changeSet, { protection });
		if (forbidden.length === 0) return void 0;
		return `Its result changes protected files in a job where an agent ran: ${listSome(forbidden.map(({ file }) => file))}.`;
	}
};
// src/engine/plan/merge-results.ts
const MERGED_PATCH_LIMIT = 32e3;
/** Work that is not merged lives on only as its patch. */
const UNMERGED_PATCH_LIMIT = 4e6;
/** Records the jobs' entries and merges their work, in the matrix's order, whatever order they finished in. */
var ResultMerger = class {
	mergedTurns = [];
	#git;
	#run;
	#start;
	#protectedPaths;
	#changed = /* @__PURE__ */ new Map();
	constructor(git, run) {
		this.#git = git;
		this.#run = run;
		this.#protectedPaths = new ProtectedPathCheck(git, run);
		this.#start = positionOf(run.state).head.snapshot;
	}
	async mergeResult({ job, entries }) {
		const run = this.#run;
		/** By lane, the task whose work could not be merged. What the lane did afterwards was built on that work. */
		const unmergedIn = /* @__PURE__ */ new Map();
		const abandoned = /* @__PURE__ */ new Set();
		const conflicts = /* @__PURE__ */ new Map();
		const failures = [];
		const isAgentsJob = job.lanes.flat().some((id) => run.graph.has(id) && involvesAgent(run, run.graph.get(id))) || entries.some(({ events }) => events.some((event) => event.type === "agent-called"));
		let before = this.#start;
		for (const entry of entries) {
			const { turn, events } = entry;
			const [first] = events;
			if (!turn || first?.type !== "turn-started") {
				const isKnown = (event) => !("task" in event) || event.task === void 0 || run.graph.has(event.task);
				for (const event of events.filter(isKnown)) run.replay(event);
				continue;
			}
			const incoming = {
				task: first.task,
				job: job.name,
				lane: turn.lane,
				isInSlot: first.slot,
				before,
				after: turn.snapshot
			};
			if (isKept(entry)) before = turn.snapshot;
			if (this.#spawnsTakenId(entry)) abandoned.add(turn.lane);
			if (abandoned.has(turn.lane)) {
				for (const event of events) if (event.type === "agent-called") run.replay(event);
				if (run.graph.has(first.task)) await this.#receive(incoming, false, turn.leftBehind);
				continue;
			}
			const { attemptsUsed, wave } = run.stateOf(first.task);
			for (const event of events) run.replay(event);
			const task = run.graph.get(first.task);
			const unmerged = unmergedIn.get(turn.lane);
			const violation = isKept(entry) && !unmerged && (isAgentsJob || involvesAgent(run, task)) ? await this.#protectedPaths.problemWith(task, incoming.before, incoming.after) : void 0;
			const problem = unmerged ? `It built on the work of ${unmerged}, which could not be merged.` : violation ?? (isKept(entry) ? await this.#merge(incoming, first.at) : void 0);
			const patch = await this.#receive(incoming, isKept(entry) && !problem, turn.leftBehind);
			if (!problem) continue;
			unmergedIn.set(turn.lane, unmerged ?? task.id);
			if (!conflicts.has(task.id)) conflicts.set(task.id, {
				task,
				problem,
				patch,
				attemptsUsed,
				wave
			});
			if (violation && involvesAgent(run, task)) failures.push({
				type: "task-failed",
				task: task.id,
				reason: "protected",
				message: violation
			});
		}
		for (const event of [...redoAfterConflicts(run, [...conflicts.values()]), ...failures]) run.record(event);
	}
	/** Two jobs can each spawn the same id. The later turn is taken again, and then its spawn is refused as usual. */
	#spawnsTakenId({ events }) {
		const { graph, state } = this.#run;
		return events.some((event) => event.type === "child-spawned" && graph.has(event.child.id) && state.spawned.get(event.child.id)?.parent !== event.task);
	}
	/** Returns a description of the conflict, if there is one. */
	async #merge(incoming, at) {
		const run = this.#run;
		const { source, head } = positionOf(run.state);
		const task = run.graph.get(incoming.task);
		const wanted = declaredPaths(run, [task], source);
		const sides = {
			base: incoming.before,
			ours: head.snapshot,
			theirs: incoming.after
		};
		const matters = (path) => wanted.some((pattern) => covers(pattern, path));
		const result = await mergeWork(this.#git, sides, matters);
		if ("conflicts" in result) return describeConflict(task, await this.#whoChanged(result.conflicts), result.conflicts);
		if (result.overwritten.length > 0) {
			const note = `${task.id} and a task beside it both wrote the ignored ${listSome(result.overwritten)}, and only its version was kept. If that matters, list the path under outputs.`;
			run.record({
				type: "noted",
				note
			});
		}
		this.mergedTurns.push(incoming);
		const snapshot = result.merged;
		if (isSameTrees(snapshot, head.snapshot)) return void 0;
		const made = {
			tree: snapshot.files,
			parents: [head.commit],
			message: commitMessage(run.playbook, task, at),
			at
		};
		const tip = snapshot.files === head.snapshot.files ? head.commit : await commit(this.#git, made);
		run.record({
			type: "head-moved",
			commit: tip,
			snapshot
		});
	}
	async #whoChanged(paths) {
		const tasks = /* @__PURE__ */ new Set();
		for (const other of this.mergedTurns) {
			const changed = this.#changed.get(other) ?? await pathsChanged(this.#git, other.before, other.after);
			this.#changed.set(other, changed);
			if (paths.some((path) => changed.has(path))) tasks.add(other.task);
		}
		return [...tasks];
	}
	async #receive({ task, before, after }, merged, leftBehind) {
		const limit = merged ? MERGED_PATCH_LIMIT : UNMERGED_PATCH_LIMIT;
		const patch = await patchBetween(this.#git, before.files, after.files, limit) + (merged ? "" : await patchBetween(this.#git, before.carried, after.carried, limit));
		if (patch || leftBehind.length > 0) this.#run.record({
			type: "work-received",
			task,
			merged,
			patch,
			leftBehind
		});
		return patch;
	}
};
// src/engine/plan/close-round.ts
const PARALLEL_DOWNLOADS = 4;
/** Takes in the results of the open round. Returns an ending if a job found that the run cannot go on. */
async function closeRound(checkout, run, checkpoint, round) {
	const { limits } = positionOf(run.state).source.policy;
	const listing = await checkout.store.list(round.origin);
	const limited = pLimit(PARALLEL_DOWNLOADS);
	const { chosen: results, passedOver } = chooseCandidates(run, (await Promise.all(round.jobs.map((job) => limited(() => collect(checkout, round, job, listing, limits.resultMib))))).map((result) => validateResult(run.playbook, checkpoint, result)));
	for (const event of passedOver) run.replay(event);
	const merger = new ResultMerger(checkout.git, run);
	for (const result of results) await merger.mergeResult(result);
	run.record({
		type: "round-closed",
		round: round.round
	});
	for (const event of join(run, unseenWork(run, merger.mergedTurns))) run.record(event);
	for (const result of results) recordLoss(run, result, limits.lostJobs);
	const problem = results.find(({ end }) => end?.how === "misconfigured")?.end?.message;
	if (problem !== void 0) return {
		status: "failed",
		reason: problem,
		misconfigured: true
	};
	const lostWithoutTask = run.state.losses.filter((loss) => loss.task === void 0);
	if (lostWithoutTask.length < limits.lostJobs) return void 0;
	return {
		status: "failed",
		reason: `${plural(lostWithoutTask.length, "job")} for checks were lost; the last because ${lostWithoutTask.at(-1)?.reason}.`
	};
}
// src/engine/plan/rebase-on-new-commits.ts
/**
* Brings a run's work up to date with commits that people have put on its branch, and with a new source commit.
* With `adoptsOwnCommits`, Baton's own commits on the branch are kept too, which is how work outlives a lost journal.
*/
async function mergeNewCommits(git, run, source, branch, adoptsOwnCommits = false) {
	const old = run.state.source?.commit ?? source.commit;
	const before = run.state.head?.commit ?? source.commit;
	const history = new History(git, before, [old, ...run.state.anchors]);
	const { tip, merged } = branch;
	if (tip && tip !== merged && !run.state.heads.has(tip)) await history.takeIn(tip, runBranch(run.playbook, source), adoptsOwnCommits);
	if (source.commit !== old) {
		const own = merged && history.head === before ? await git.run([
			"rev-list",
			before,
			"--not",
			old
		]) : "";
		await history.moveOnto(source.commit, old, merged && own.includes(merged) ? merged : void 0);
	}
	const snapshot = await treesOf(git, history.head);
	snapshot.carried = run.state.head?.snapshot.carried ?? snapshot.carried;
	const { commit: sourceCommit, project, base, isDefault, policy } = source;
	run.record({
		type: "source-set",
		commit: sourceCommit,
		project,
		branch: runBranch(run.playbook, source),
		base,
		isDefault,
		policy
	});
	if (history.head !== before) run.record({
		type: "history-merged",
		anchors: history.anchors.filter((anchor) => anchor !== sourceCommit)
	});
	if (history.head !== run.state.head?.commit) run.record({
		type: "head-moved",
		commit: history.head,
		snapshot
	});
	return {
		snapshot,
		changed: [...history.changed],
		conflicts: history.conflicts
	};
}
const MOST_SEARCHED = 20;
var History = class {
	head;
	/** The commits of the repository that `head` stands on. */
	anchors;
	changed = /* @__PURE__ */ new Set();
	conflicts = /* @__PURE__ */ new Map();
	#git;
	constructor(git, head, anchors) {
		this.#git = git;
		this.head = head;
		this.anchors = anchors;
	}
	/** A branch that holds only an earlier run's commits is left to be replaced. */
	async takeIn(tip, branch, adoptsOwnCommits) {
		const git = this.#git;
		await fetchCommit(git, tip);
		const base = await mergeBase(git, this.head, tip, [tip, ...this.anchors]);
		if (!base) throw new UserError(`${branch} shares no history with the run's source, and Baton will not overwrite it. Rename or delete that branch.`);
		const committers = await git.list([
			"log",
			"-z",
			"--no-show-signature",
			"--format=%ce",
			tip,
			"--not",
			base,
			...this.anchors
		]);
		if (committers.length === 0 || !adoptsOwnCommits && committers.every((email) => email === COMMITTER.email)) return;
		const wayOut = `Revert the change on ${branch}, or delete that branch after saving it elsewhere, and run again.`;
		await this.#merge(base, tip, `Merge the commits on ${branch}`, (files) => `Commits on ${branch} conflict with work that is not there yet, in ${files}. ${wayOut}`);
	}
	/** `mergedCommit` is a commit of the run whose work the new source already has, however it was merged. */
	async moveOnto(source, old, mergedCommit) {
		const git = this.#git;
		const whole = await mergeRevisions(git, {
			base: mergedCommit ?? old,
			ours: this.head,
			theirs: source
		});
		const isAlreadyMerged = "merged" in whole ? whole.merged === await treeOf(git, source) : await this.#wasMergedBefore(source, old, whole.conflicts);
		if (!isAlreadyMerged && !mergedCommit && this.anchors.length > 1) {
			const base = await mergeBase(git, this.head, source, [source, ...this.anchors]) ?? old;
			const describe = (files) => `The source branch conflicts with the run's branch, in ${files}. Merge it into the run's branch, and run again.`;
			return base === source ? void 0 : this.#merge(base, source, "Merge the source branch", describe);
		}
		const { tip, dropped } = isAlreadyMerged ? {
			tip: source,
			dropped: []
		} : await rebase(git, mergedCommit ?? old, this.head, source);
		for (const { message, conflicts } of dropped) {
			const task = taskOfCommit(message);
			if (task === void 0) throw new UserError(`The run's work conflicts with the commits made since it started, in ${listSome(conflicts)}. Start over with "fresh".`);
			this.conflicts.set(task, [...this.conflicts.get(task) ?? [], ...conflicts]);
		}
		await this.#moveTo(tip, [source]);
	}
	/** The work may have been merged or squashed into the source, and then edited there. */
	async #wasMergedBefore(source, old, files) {
		const git = this.#git;
		await mergeBase(git, source, old);
		const commits = await git.run([
			"--literal-pathspecs",
			"rev-list",
			"--first-parent",
			"--reverse",
			source,
			"--not",
			old,
			"--",
			...files.slice(0, 100)
		]);
		for (const theirs of commits.split("\n").filter(Boolean).slice(0, MOST_SEARCHED)) {
			const result = await mergeRevisions(git, {
				base: old,
				ours: this.head,
				theirs
			});
			if ("merged" in result && result.merged === await treeOf(git, theirs)) return true;
		}
		return false;
	}
	async #merge(base, other, message, describe) {
		const result = await mergeRevisions(this.#git, {
			base,
			ours: this.head,
			theirs: other
		});
		if ("conflicts" in result) throw new UserError(describe(listSome(result.conflicts)));
		const tip = base === this.head ? other : await commit(this.#git, {
			tree: result.merged,
			parents: [this.head, other],
			message,
			at: Date.now()
		});
		await this.#moveTo(tip, [...this.anchors, other]);
	}
	async #moveTo(head, anchors) {
		for (const file of (await changesBetween(this.#git, this.head, head)).keys()) this.changed.add(file);
		this.head = head;
		this.anchors = anchors;
	}
};
// src/engine/plan/start-run.ts
const RECOVERED = "The journal of the earlier run has expired or is missing. Work on the branch was kept, and is passed where its checks hold; a task with nothing to check runs again.";
async function startRun(git, run, { source, request, retry, review, lost }, branch) {
	const newCommits = await mergeNewCommits(git, run, source, branch, lost !== void 0);
	const paths = new Set(await pathsIn(git, newCommits.snapshot));
	const exists = (output) => {
		const inRepository = path.posix.join(source.project, output);
		if (path.isAbsolute(output) || inRepository.startsWith("../") || output.includes("{{")) return true;
		return isGlob(output) ? [...paths].some((each) => covers(inRepository, each)) : paths.has(inRepository);
	};
	const notes = [];
	const only = review ? [] : retry === void 0 ? void 0 : orNote(notes, () => findTasks(run.graph, retry));
	start(run, request, {
		exists,
		hasNewInputs: (task) => readsAny(task, source.project, newCommits.changed)
	}, only);
	reopenForNewCommits(run, newCommits);
	if (lost) {
		run.record({
			type: "recovered",
			spent: lost,
			agents: mayUseAgent(run)
		});
		notes.push(RECOVERED);
	}
	if (review) orNote(notes, () => recordLateReview(run, review));
	for (const note of notes) run.record({
		type: "noted",
		note
	});
}
/** Reopens the tasks whose work conflicts with new commits, and makes the other tasks' checks due. */
function reopenForNewCommits(run, { changed, conflicts }) {
	const displaced = [...conflicts].flatMap(([id, files]) => {
		const task = run.graph.byId.get(id);
		const detail = `Merge conflict between ${id} and new commits on the source branch, in ${listSome(files, 20)}. Do the work again, on the files as they are now.`;
		return task ? [{
			task,
			cause: "conflict",
			detail,
			force: true,
			spent: 0
		}] : [];
	});
	for (const event of reopen(run, displaced)) run.record(event);
	const unchecked = changed.length > 0 ? unconsumedTasks(run).filter((task) => task.final) : [];
	for (const event of join(run, new Map(unchecked.map((task) => [task, []])))) run.record(event);
}
/** A typo in a comment's command would fail a workflow run that nobody looks at, so it becomes a note in the report. */
function orNote(notes, action) {
	try {
		return action();
	} catch (error) {
		if (!(error instanceof UserError)) throw error;
		notes.push(error.message);
		return [];
	}
}
// src/engine/plan/plan-job.ts
/** A plan: folds the round's results into the last checkpoint and decides the next round. Returns the whole journal. */
async function plan(checkout, options) {
	const { git } = checkout;
	const { features, checkpoint, startRequest, branch } = options;
	const events = [...checkpoint?.events ?? []];
	const open = (playbook) => {
		const opened = new Run(playbook, events);
		opened.listen((event, origin) => {
			events.push(event);
			if (origin === "here") options.onEvent(opened, event);
		});
		return opened;
	};
	let run;
	let ending;
	if (checkpoint) {
		const { source, request } = positionOf(fold(checkpoint.events));
		run = open((await loadAt(git, features, source, request)).playbook);
		const round = run.state.openRound;
		if (round && options.locate) run.record({
			type: "jobs-located",
			urls: await options.locate(round)
		});
		if (round) ending = await closeRound(checkout, run, checkpoint.events, round);
	}
	if (startRequest) {
		const request = {
			...withRememberedVars(startRequest.request, run?.state),
			budget: startRequest.source.policy.budget
		};
		if (run && run.playbook.name !== request.playbook) throw new UserError(`The journal is of the playbook ${run.playbook.name}, not ${request.playbook}. Pass that playbook's own journal, or none.`);
		const { playbook, warnings } = await loadAt(git, features, startRequest.source, request);
		options.onWarnings(warnings);
		run = open(playbook);
		await startRun(git, run, {
			...startRequest,
			request
		}, branch);
		ending = void 0;
	} else if (run && !run.state.ending && branch.tip && !run.state.heads.has(branch.tip)) reopenForNewCommits(run, await mergeNewCommits(git, run, positionOf(run.state).source, branch));
	if (!run) throw new Error("A plan needs a checkpoint or a start request");
	if (!run.state.ending) decide(run, checkout.store.run, options, options.stop === "cancelled" ? CANCELLED : ending);
	if (run.state.ending && !run.state.result) {
		const { policy } = positionOf(run.state).source;
		await beforeEnd(features, {
			run,
			policy,
			ending: run.state.ending,
			files: commitResult(git, run)
		});
	}
	return {
		run,
		events
	};
}
/** The next matrix. Empty when the run has ended, or is handed over. */
function jobsOf({ state }) {
	return !state.ending && state.openRound?.jobs || [];
}
function decide(run, origin, { stop, tracked = false }, ending) {
	for (const event of repairs(run)) run.record(event);
	const next = ending ?? nextRound(run, origin);
	if (!Array.isArray(next)) run.record({
		type: "run-ended",
		...next
	});
	else if (stop !== "handover") {
		const agents = next.some((job) => job.lanes.length > 0) && mayUseAgent(run);
		const nonce = randomBytes(12).toString("hex");
		run.record({
			type: "round-opened",
			round: run.state.lastRound + 1,
			nonce,
			origin,
			agents,
			tracked,
			jobs: next
		});
	}
}
function nextRound(run, origin) {
	const { rounds } = run.state;
	const { hooks } = run.playbook.project;
	const next = nextAction(run);
	if (next.do === "end") {
		const event = endHookOf(next.ending);
		return event && hooks[event] && !rounds.at(-1)?.jobs[0]?.hooks.includes(event) ? nameJobs(run, [{ hooks: [event] }]) : next.ending;
	}
	const most = positionOf(run.state).source.policy.limits.rounds;
	if (rounds.length >= most) return {
		status: "failed",
		reason: `A run may take at most ${most} rounds. Run again to go on, or raise limits.rounds in .github/baton.yml.`
	};
	const jobs = jobsFor(run, next, rounds.flatMap((round) => round.origin === origin ? round.jobs : []).length);
	if (rounds.length === 0 && hooks["project:start"]) jobs[0]?.hooks.push("project:start");
	return jobs;
}
// src/engine/stores/outbox.ts
/** GitHub allows a job 500 artifacts. The rest are for the last part, and for the user's own steps. */
const MOST_EARLY_UPLOADS = 450;
/** A work job's results on their way out. They are on disk until sent, so the post step can send what is left. */
var Outbox = class Outbox {
	#site;
	#progress;
	#entries;
	#oneAtATime = pLimit(1);
	constructor(checkout, progress, entries) {
		this.#site = checkout;
		this.#progress = progress;
		this.#entries = entries;
	}
	static create(checkout, { round, nonce }, job, base) {
		const outbox = new Outbox(checkout, {
			round,
			nonce,
			job,
			base,
			entriesSent: 0,
			uploads: 0,
			ended: false
		}, []);
		fs.writeFileSync(entriesFile(checkout), "");
		outbox.#save();
		return outbox;
	}
	/** The outbox that a killed process left unfinished in the job's scratch folder, if any. */
	static recover(checkout) {
		if (!fs.existsSync(progressFile(checkout))) return void 0;
		const progress = JSON.parse(fs.readFileSync(progressFile(checkout), "utf8"));
		const entries = fs.readFileSync(entriesFile(checkout), "utf8").split("\n").flatMap((line) => entry.safeParse(parseJson(line)).data ?? []);
		return progress.ended ? void 0 : new Outbox(checkout, progress, entries);
	}
	get uploads() {
		return this.#progress.uploads;
	}
	add(added) {
		fs.appendFileSync(entriesFile(this.#site), `${JSON.stringify(added)}\n`);
		this.#entries.push(added);
	}
	/** Sends what is waiting, if anything is. */
	flush() {
		return this.#oneAtATime(async () => {
			const { entriesSent, uploads, ended } = this.#progress;
			if (!ended && entriesSent < this.#entries.length && uploads < MOST_EARLY_UPLOADS) await this.#send();
		});
	}
	close(end) {
		return this.#oneAtATime(() => this.#send(end));
	}
	async #send(end) {
		const { git, store, scratch } = this.#site;
		const progress = this.#progress;
		const { round, nonce, job, base, lastTip, entriesSent: from } = progress;
		const known = lastTip ? [...base, lastTip] : base;
		const part = {
			format: 1,
			round,
			nonce,
			job,
			from,
			entries: this.#entries.slice(from),
			end
		};
		const trees = part.entries.flatMap(({ turn }) => turn ? [turn.snapshot.files, turn.snapshot.carried] : []);
		const tip = await commit(git, {
			tree: await treeOfTrees(git, trees),
			parents: known
		});
		progress.uploads += 1;
		this.#save();
		await withFolder(scratch, async (folder) => {
			fs.writeFileSync(path.join(folder, RESULT_FILE), JSON.stringify(part));
			await writeBundle(git, path.join(folder, BUNDLE_FILE), { result: tip }, known);
			await store.upload(`${resultPrefix(progress, job)}${store.attempt}-${progress.uploads}`, folder, true);
		});
		progress.lastTip = tip;
		progress.entriesSent = from + part.entries.length;
		progress.ended = end !== void 0;
		this.#save();
	}
	#save() {
		replaceFile(progressFile(this.#site), JSON.stringify(this.#progress));
	}
};
function progressFile({ scratch }) {
	return path.join(scratch, "outbox.json");
}
function entriesFile({ scratch }) {
	return path.join(scratch, "outbox.jsonl");
}
// src/core/schedule/job-queue.ts
/** No task starts in the last tenth of the job's time. */
const USABLE_SHARE = .9;
/** One job's share of a round: its hooks, its join, its lanes, and the gate if it may run that. */
var JobQueue = class {
	#run;
	#job;
	#clock;
	/** How many lanes are followed at once. */
	#slots;
	#running = /* @__PURE__ */ new Set();
	#work = this.#allWork();
	#turns = 0;
	/** How many turns have changed the job's tree. */
	#changes = 0;
	constructor(run, job, clock, slots = 1) {
		this.#slots = Math.min(slots, job.lanes.length);
		this.#run = run;
		this.#job = job;
		this.#clock = clock;
	}
	next() {
		return this.#work.next().value;
	}
	turnEnded({ id }, hasChangedTree) {
		this.#running.delete(id);
		this.#turns += 1;
		if (hasChangedTree) this.#changes += 1;
	}
	/** Yields `undefined` while it waits for a turn to end. */
	*#allWork() {
		const [run, job] = [this.#run, this.#job];
		for (const event of job.hooks) yield {
			do: "hook",
			event
		};
		if (job.join.length > 0) yield {
			do: "recheck",
			tasks: job.join.map((id) => run.graph.get(id)),
			occasion: "join"
		};
		if (job.join.some((id) => run.stateOf(id).broken)) return;
		yield* this.#allLanes();
		if (job.gate && nextAction(run).do === "gate") yield {
			do: "gate",
			followsJoin: this.#turns === 0
		};
	}
	*#allLanes() {
		const waiting = this.#job.lanes.map((ids, index) => this.#followLane(index, ids));
		let active = waiting.splice(0, this.#slots);
		while (active.length > 0) {
			let isWaiting = true;
			for (const lane of active) {
				const { value, done } = lane.next();
				isWaiting &&= !value && !done;
				if (value) yield value;
				if (!done) continue;
				const next = takesAnotherLane(this.#run, this.#clock.elapsedMs()) ? waiting.splice(0, 1) : [];
				active = [...active.filter((other) => other !== lane), ...next];
			}
			if (isWaiting) yield void 0;
		}
	}
	*#followLane(lane, ids) {
		const [run, job] = [this.#run, this.#job];
		const open = new Set(ids);
		const changesSeen = /* @__PURE__ */ new Map();
		for (let task = this.#nextIn(open); task; task = this.#nextIn(open)) {
			this.#running.add(task.id);
			yield {
				do: "turn",
				task,
				isAlone: this.#slots === 1,
				lane
			};
			while (this.#running.has(task.id)) yield void 0;
			if (job.candidate !== void 0 || run.stateOf(task.id).status === "pending") return;
			if (run.hasPassed(task.id)) {
				changesSeen.set(task, this.#changes);
				open.delete(task.id);
			}
			for (const id of run.request.perJob === "auto" ? run.stateOf(task.id).children : []) if (run.graph.has(id) && run.stateOf(id).fingerprint === void 0) open.add(id);
		}
		const isOnlyLane = job.lanes.length === 1 && run.state.openRound?.jobs.length === 1;
		const builtOn = [...changesSeen].filter(([task, seen]) => hasContract(task) && seen < this.#changes);
		if (!isOnlyLane && this.#slots === 1 && builtOn.length > 0) yield {
			do: "recheck",
			tasks: builtOn.map(([task]) => task),
			occasion: "lane"
		};
	}
	/** The one task of the lane that is ready. Where several are, they become the next round's matrix. */
	#nextIn(open) {
		const run = this.#run;
		if ((this.#clock.elapsedMs() > this.#clock.limitMs * USABLE_SHARE || isOutOfTime(run)) && this.#turns > 0) return void 0;
		const [task, ...others] = [...open].flatMap((id) => run.graph.byId.get(id) ?? []).filter((each) => isReady(run, each));
		if (!task || others.length > 0) return void 0;
		if (this.#turns > 0 && (task.score?.candidates ?? 1) > 1) return void 0;
		return run.state.openRound?.agents || !usesAgent(task) ? task : void 0;
	}
};
// src/workspace/git/carried-files.ts
const SMALL_FILE_BYTES = 65536;
const MOST_SMALL_FILES = 200;
const STAYS_BEHIND = /^(?:\.env(?:\..+|rc)?|vendor)$/;
/** Decides which of the files that are not published go along to the next job. */
function chooseCarried(files, rules) {
	const carried = [];
	const small = [];
	const leftBehind = /* @__PURE__ */ new Set();
	for (const [file, state] of files) {
		const withheld = withheldPart(file, rules);
		if (withheld || !(isRegularFile(state) || isLink(state))) leftBehind.add(withheld ?? file);
		else if (isInJournals(file) || rules.carried.has(file) || rules.declared.some((pattern) => covers(pattern, file))) carried.push(file);
		else if (state.size <= SMALL_FILE_BYTES && !rules.holdsSecret(file)) small.push(file);
		else leftBehind.add(file);
	}
	small.sort((a, b) => ancestorsOf(a).length - ancestorsOf(b).length);
	return {
		carried: [...carried, ...small.slice(0, MOST_SMALL_FILES)],
		leftBehind: [...leftBehind, ...small.slice(MOST_SMALL_FILES)]
	};
}
/** The dependency folder or `.env` file on a path, if any. It travels only if a pattern spells out its name. */
function withheldPart(file, { declared, carried }) {
	if (isInJournals(file) || carried.has(file)) return void 0;
	return [...ancestorsOf(file), file].find((part) => {
		const name = path.posix.basename(part);
		const isNamed = () => declared.some((pattern) => pattern.split("/").includes(name));
		return (DEPENDENCY_FOLDER.test(name) || STAYS_BEHIND.test(name)) && !isNamed();
	});
}
// src/workspace/git/tree-index.ts
/** Carried files keep their exact bytes, whatever the repository's attributes say. */
const NO_CONVERSION = "* -text -filter -ident -working-tree-encoding\n";
/** A private git index that holds one tree, so that nothing a task does to the repository's own index matters. */
var TreeIndex = class TreeIndex {
	#git;
	#tree;
	#modes;
	constructor(git, tree) {
		this.#git = git;
		this.#tree = tree;
		if (tree === emptyTreeLike(tree)) this.#modes = /* @__PURE__ */ new Map();
	}
	/** For the files that are published. The index `file` holds `tree`. */
	static forTracked(git, file, tree) {
		return new TreeIndex(git.with({ GIT_INDEX_FILE: file }), tree);
	}
	/** For the ignored files that travel. It is a bare repository in `folder` that shares the objects of `git`. */
	static async forCarried(git, folder, tree) {
		const format = tree.length === 64 ? "sha256" : "sha1";
		for (const each of ["refs", "info"]) fs.mkdirSync(path.join(folder, each), { recursive: true });
		fs.writeFileSync(path.join(folder, "HEAD"), "ref: refs/heads/carried\n");
		fs.writeFileSync(path.join(folder, "config"), `[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = ${format}\n`);
		fs.writeFileSync(path.join(folder, "info/attributes"), NO_CONVERSION);
		const env = {
			GIT_DIR: folder,
			GIT_WORK_TREE: git.top,
			GIT_OBJECT_DIRECTORY: await git.pathOf("objects")
		};
		return new TreeIndex(git.with(env), tree);
	}
	get tree() {
		return this.#tree;
	}
	/** Each entry's path, with its git mode. */
	async entries() {
		this.#modes ??= new Map((await this.#git.list([
			"ls-files",
			"--stage",
			"-z"
		])).map((line) => [line.slice(line.indexOf("	") + 1), line.slice(0, 6)]));
		return this.#modes;
	}
	/** Takes `written` from the working tree, drops `removed`, and stores a marker for each of `emptyFolders`. */
	async update(written, removed, emptyFolders = []) {
		if (written.length + removed.length + emptyFolders.length === 0) return;
		const modes = await this.entries();
		const update = async (flags, lines) => {
			const input = lines.map((line) => `${line}\0`).join("");
			if (input) await this.#git.run([
				"update-index",
				"-z",
				...flags
			], { input });
		};
		await update(["--force-remove", "--stdin"], removed);
		await update([
			"--add",
			"--remove",
			"--replace",
			"--stdin"
		], written);
		const markers = emptyFolders.map((folder) => `${folder}/${EMPTY_FOLDER}`);
		const blob = markers.length > 0 && await this.#git.run([
			"hash-object",
			"-w",
			"--stdin"
		], { input: "" });
		await update(["--index-info"], markers.map((marker) => `100644 ${blob}\t${marker}`));
		this.#tree = await this.#git.run(["write-tree"]);
		for (const file of removed) modes.delete(file);
		for (const file of [...written, ...markers]) modes.set(file, modes.get(file) ?? "100644");
	}
	/** Takes in the working tree's edits to the files that the index holds. */
	async addEdits() {
		await this.#git.run(["add", "--update"]);
		this.#tree = await this.#git.run(["write-tree"]);
		this.#modes = void 0;
	}
	/** Makes the working tree match `tree`. It removes only files that the index holds. */
	async checkOut(tree) {
		const empty = emptyTreeLike(tree);
		if (tree === empty && this.#tree === empty) return;
		await this.#git.run([
			"read-tree",
			"--reset",
			"-u",
			tree
		]);
		if (tree !== this.#tree) this.#modes = void 0;
		this.#tree = tree;
	}
};
// src/workspace/git/tree-writer.ts
const SUBMODULE = "160000";
/** Turns a workspace's change sets into the git trees that travel between jobs, and such trees back into files. */
var TreeWriter = class TreeWriter {
	#git;
	/** The index of the files that are published. */
	indexFile;
	#tracked;
	#carried;
	constructor(git, indexFile, tracked, carried) {
		this.#git = git;
		this.indexFile = indexFile;
		this.#tracked = tracked;
		this.#carried = carried;
	}
	/** Starts from a checkout whose index holds `tree`. The writer's own files go in `folder`. */
	static async create(git, folder, tree) {
		fs.mkdirSync(folder, { recursive: true });
		copyIndex(await git.pathOf("index"), path.join(folder, "index"));
		return TreeWriter.reopen(git, folder, {
			files: tree,
			carried: emptyTreeLike(tree)
		});
	}
	/** Goes on where a killed process left off, whose writer last held `trees`. */
	static async reopen(git, folder, trees) {
		const indexFile = path.join(folder, "index");
		const carried = await TreeIndex.forCarried(git, path.join(folder, "carried.git"), trees.carried);
		return new TreeWriter(git, indexFile, TreeIndex.forTracked(git, indexFile, trees.files), carried);
	}
	get trees() {
		return {
			files: this.#tracked.tree,
			carried: this.#carried.tree
		};
	}
	/** Lays a change set over the trees. Paths under `declared` travel even if they are ignored, or were there before. */
	async write({ changes, before, after }, declared, redactor) {
		const [tracked, carriedEntries] = [await this.#tracked.entries(), await this.#carried.entries()];
		const carried = new Set(carriedEntries.keys());
		const isDeclared = (file) => declared.some((pattern) => covers(pattern, file));
		const submodules = [...tracked].flatMap(([file, mode]) => mode === SUBMODULE ? file : []);
		const repositories = [...after.folders].filter(([folder, { isRepository, isIgnored }]) => isRepository && !isIgnored && ![...tracked.keys()].some((file) => covers(folder, file))).map(([folder]) => `${folder}/`);
		const isPublishable = (file, state) => !state.isIgnored && (isRegularFile(state) || isLink(state)) && !repositories.some((folder) => file.startsWith(folder));
		const changed = new Set(changes.map(({ file }) => file));
		const published = [];
		const unpublished = [];
		for (const [file, state] of after.files) if (tracked.has(file)) {
			if (changed.has(file)) published.push(file);
		} else if (!submodules.some((folder) => covers(folder, file))) {
			const old = before.files.get(file);
			const isOutput = () => isDeclared(file) && !withheldPart(file, {
				declared,
				carried
			});
			if ((!old || old.isIgnored && carried.has(file) || (old.isIgnored || changed.has(file)) && isOutput()) && isPublishable(file, state)) published.push(file);
			else if (changed.has(file) || !carried.has(file) && isOutput()) unpublished.push([file, state]);
		}
		const deleted = changes.filter(({ how }) => how === "deleted").map(({ file }) => file);
		await this.#tracked.update([...published, ...submodules.filter((folder) => after.folders.get(folder)?.isRepository)], [...deleted.filter((file) => tracked.has(file)), ...submodules.filter((folder) => before.folders.has(folder) && !after.folders.has(folder))]);
		const chosen = chooseCarried(unpublished, {
			declared,
			carried,
			holdsSecret: (file) => {
				const state = after.files.get(file);
				const content = state && readContent(this.#git.top, file, state);
				return !content || redactor !== void 0 && holdsSecret(redactor, file, content);
			}
		});
		const isStaleMarker = (file) => path.posix.basename(file) === ".baton-empty-folder" && !after.folders.get(path.posix.dirname(file))?.isEmpty;
		const emptyFolders = [...after.folders].filter(([folder, { isEmpty }]) => isEmpty && !before.folders.get(folder)?.isEmpty).map(([folder]) => folder).filter((folder) => !isInJournals(folder) && !withheldPart(folder, {
			declared,
			carried
		}));
		await this.#carried.update(chosen.carried, [...[...deleted, ...published].filter((file) => carried.has(file)), ...[...carried].filter(isStaleMarker)], emptyFolders);
		const installed = [...after.skipped].filter(([folder, reason]) => reason === "dependencies" && !before.skipped.has(folder));
		const added = repositories.filter((folder) => !before.folders.has(folder.slice(0, -1)));
		return {
			trees: this.trees,
			repositories,
			leftBehind: [
				...added,
				...installed.map(([folder]) => folder),
				...chosen.leftBehind
			]
		};
	}
	/** The dependency folders that are carried because a task declared them. Later tasks' changes to them must travel too. */
	async carriedDependencies() {
		const isDependencies = (folder) => DEPENDENCY_FOLDER.test(path.posix.basename(folder));
		const files = [...(await this.#carried.entries()).keys()].filter((file) => !isInJournals(file));
		return [...new Set(files.flatMap((file) => ancestorsOf(file).find(isDependencies) ?? []))];
	}
	/** Takes in the edits that earlier steps made to tracked files. */
	addEdits() {
		return this.#tracked.addEdits();
	}
	/** Makes the working tree match `trees`. It removes only files that were last written or checked out. */
	async checkOut({ files, carried }) {
		await this.#carried.checkOut(carried);
		for (const entry of (await this.#carried.entries()).keys()) if (path.posix.basename(entry) === ".baton-empty-folder") fs.rmSync(path.join(this.#git.top, entry), { force: true });
		await this.#tracked.checkOut(files);
	}
	/** Points HEAD at a commit of the tree as it is, so that `git status` and `git diff` show a task its own changes. */
	async moveHead(commit) {
		await this.#git.run([
			"update-ref",
			"--no-deref",
			"HEAD",
			commit
		]);
		copyIndex(this.indexFile, await this.#git.pathOf("index"));
	}
};
/** Git compares an index's own time with its entries' to notice quick edits, so a copy must keep it. */
function copyIndex(from, to) {
	if (fs.existsSync(from)) fs.cpSync(from, to, { preserveTimestamps: true });
}
// src/engine/stores/job-store.ts
/** An upload takes a moment, so after this many, the results of scripts wait for the timer. */
const EAGER_UPLOADS = 10;
const MOST_NAMED = 20;
/** A work job's store. It turns each turn's change set into git trees, and puts them in the outbox with the turn's events. */
var JobStore = class {
	#options;
	#turns = /* @__PURE__ */ new Map();
	/** The files that have been reported as left behind. */
	#named = /* @__PURE__ */ new Set();
	/** The events that belong to no turn. */
	#otherEvents = [];
	#tip;
	/** The tree before the changes that have yet to be stored. */
	#before = emptySnapshot();
	#isUploadDue = false;
	#isHeadStale = false;
	constructor(options) {
		this.#options = options;
		this.#tip = positionOf(options.engine.run.state).head;
		options.engine.run.listen((event) => this.#collect(event));
	}
	async beforeTurn({ task, lane = 0 }) {
		await this.#catchUp();
		this.#before = await (await this.#options.engine.workspace()).snapshot({ declared: await this.#declared([task]) });
		this.#turns.set(task.id, {
			lane,
			events: []
		});
		return { inputsAreUntouched: await this.#inputsAreUntouched(task) };
	}
	async afterTurn({ task }) {
		const { git, writer, outbox } = this.#options;
		const { lane, events } = this.#turns.get(task.id) ?? {
			lane: 0,
			events: []
		};
		if (this.#options.engine.run.stateOf(task.id).status === "pending") {
			this.#turns.delete(task.id);
			outbox.add({
				events,
				unfinished: { lane }
			});
			return { hasChangedTree: false };
		}
		const written = await this.#write([task]);
		const trees = await this.#refuseIfUnfit(task, written);
		this.#turns.delete(task.id);
		outbox.add({
			events,
			turn: {
				lane,
				snapshot: trees,
				leftBehind: this.#newlyLeftBehind(written.leftBehind)
			}
		});
		this.#isUploadDue = usesAgent(task) || outbox.uploads < EAGER_UPLOADS;
		const hasChangedTree = isKept({ events }) && !isSameTrees(trees, this.#tip.snapshot);
		if (hasChangedTree) {
			const made = {
				tree: trees.files,
				parents: [this.#tip.commit],
				message: task.id,
				at: Date.now()
			};
			this.#tip = {
				commit: await commit(git, made),
				snapshot: trees
			};
		} else if (!isSameTrees(written.trees, this.#tip.snapshot)) await writer.checkOut(this.#tip.snapshot);
		this.#isHeadStale = true;
		return { hasChangedTree };
	}
	/** Reports what the work recorded, and undoes whatever it wrote. */
	async aroundChecks(work) {
		const { engine, writer, outbox } = this.#options;
		await this.#catchUp();
		this.#before = await (await engine.workspace()).snapshot({ declared: await this.#declared([]) });
		await work();
		outbox.add({ events: this.#otherEvents });
		this.#otherEvents = [];
		if (!isSameTrees((await this.#write([])).trees, this.#tip.snapshot)) await writer.checkOut(this.#tip.snapshot);
	}
	#collect(event) {
		const { data: reported } = workEvent.safeParse(event);
		if (!reported) return;
		const turn = "task" in reported ? this.#turns.get(reported.task ?? "") : void 0;
		(turn?.events ?? this.#otherEvents).push(reported);
		const hasCalled = turn?.events.some(({ type }) => type === "agent-called");
		if (!turn || !hasCalled || !["agent-called", "attempt-started"].includes(reported.type)) return;
		this.#options.outbox.add({
			events: [...turn.events],
			unfinished: { lane: turn.lane }
		});
		if (reported.type === "agent-called") this.#options.flush();
	}
	async #declared(tasks) {
		const { run } = this.#options.engine;
		return [...declaredPaths(run, tasks, positionOf(run.state).source), ...await this.#options.writer.carriedDependencies()];
	}
	async #write(tasks) {
		const { engine, writer } = this.#options;
		const workspace = await engine.workspace();
		const declared = await this.#declared(tasks);
		const changeSet = workspace.diff(this.#before, await workspace.snapshot({ declared }));
		this.#before = changeSet.after;
		return writer.write(changeSet, declared, engine.redactor);
	}
	/** Fails a task whose work cannot leave the job. Returns the trees that may: a secret stays out even of a failed task's patch. */
	async #refuseIfUnfit(task, { trees, repositories }) {
		const { git, engine } = this.#options;
		const { run } = engine;
		const message = describeSecrets(engine, await secretsBetween(git, this.#tip.snapshot, trees, engine.redactor));
		if (message && !run.stateOf(task.id).failure) run.record({
			type: "task-failed",
			task: task.id,
			reason: "secret",
			message
		});
		const { project } = positionOf(run.state).source;
		const nested = repositories.find((folder) => task.outputs.some((output) => `${path.posix.join(project, output.path)}/`.startsWith(folder)));
		if (nested && run.hasPassed(task.id)) {
			const why = `its output is in ${nested}, a git repository of its own, which cannot leave the job. Remove ${nested}.git in the body`;
			run.record({
				type: "task-failed",
				task: task.id,
				reason: "checks",
				message: why
			});
		}
		return message ? this.#tip.snapshot : trees;
	}
	#newlyLeftBehind(files) {
		const unnamed = files.map((file) => this.#options.engine.redactor.redact(file)).filter((file) => !this.#named.has(file));
		for (const file of unnamed) this.#named.add(file);
		const more = unnamed.length > MOST_NAMED ? [`(${unnamed.length - MOST_NAMED} more)`] : [];
		return [...unnamed.slice(0, MOST_NAMED), ...more];
	}
	/** Later tasks may have changed a task's inputs long ago. Only what was done since it was reopened makes it run again. */
	async #inputsAreUntouched(task) {
		const { git, engine } = this.#options;
		const { reopening, reopenedOn } = engine.run.stateOf(task.id);
		if (reopening?.cause !== "upstream" || !reopenedOn || readsOf(task).length === 0) return false;
		const changed = await pathsChanged(git, reopenedOn, this.#tip.snapshot).catch(() => void 0);
		return changed !== void 0 && !readsAny(task, positionOf(engine.run.state).source.project, [...changed]);
	}
	/** Uploads results and moves HEAD. It is done before the next piece of work, so that a job's final turn needs neither. */
	async #catchUp() {
		if (this.#isUploadDue) await this.#options.flush();
		if (this.#isHeadStale) await this.#options.writer.moveHead(this.#tip.commit);
		this.#isUploadDue = false;
		this.#isHeadStale = false;
	}
};
// src/engine/work-job.ts
const UPLOAD_INTERVAL_MS = 6e4;
/** A work job: restores the checkpoint in its checkout, does its share of the round, and uploads results as it goes. */
async function work(checkout, { checkpoint, job: name, slots = 1, host, features, onEvent, onWarning }) {
	const { git, scratch } = checkout;
	const { events } = checkpoint;
	const state = fold(events);
	const { request, source, head } = positionOf(state);
	const round = state.openRound;
	const job = round?.jobs.find((each) => each.name === name);
	if (!round || !job) {
		const known = listSome(round?.jobs.map((each) => each.name) ?? ["none"]);
		throw new UserError(`This journal's round has no job "${name}" (it has: ${known}). Take "job" and "journal" from the same plan.`);
	}
	const run = new Run((await loadAt(git, features, source, request)).playbook, events);
	run.ceiling = ceilingFor(run, round.jobs.length);
	run.listen((event) => onEvent(run, event));
	const outbox = Outbox.create(checkout, round, name, [head.commit, await carriedCommit(git, head)]);
	const flush = () => outbox.flush().catch((error) => onWarning(`An upload failed, and will be tried again: ${messageOf(error)}`));
	const timer = setInterval(flush, UPLOAD_INTERVAL_MS);
	let end = { how: "interrupted" };
	try {
		const { policy } = source;
		const writer = await TreeWriter.create(git, path.join(scratch, "trees"), await treeOf(git, source.commit));
		await writer.checkOut(head.snapshot);
		await writer.moveHead(head.commit);
		await withEngine({
			...host,
			run,
			policy,
			features,
			job: name,
			candidate: job.candidate
		}, async (engine) => {
			await runSetup(engine, policy.setup);
			if (policy.setup.length > 0) await writer.checkOut(head.snapshot);
			const startedAt = performance.now();
			const clock = {
				limitMs: policy.limits.jobMinutes * 6e4,
				elapsedMs: () => performance.now() - startedAt
			};
			const store = new JobStore({
				engine,
				git,
				writer,
				outbox,
				flush
			});
			await runLoop(engine, {
				queue: new JobQueue(run, job, clock, slots),
				store,
				workers: slots
			});
		});
		end = { how: "finished" };
	} catch (error) {
		if (!host.signal.aborted) {
			if (!(error instanceof UserError)) throw error;
			end = {
				how: "misconfigured",
				message: redactorFor(host, run.playbook.project).redact(error.message)
			};
		}
	} finally {
		clearInterval(timer);
		await outbox.close(end);
	}
	return {
		run,
		end
	};
}
// src/engine/run-isolated.ts
const DEFAULT_WORKERS = 4;
/** Runs or resumes a playbook in plan and work rounds, as in Actions, with a clone for each job. */
async function runIsolated(options) {
	const { root, request } = options;
	refuseSecretVars(request.vars, redactorFor(options.host));
	const checkout = await requireCheckout(root);
	await checkout.git.requireVersion();
	await requireCommitted(checkout, options);
	const name = runBranch(options.features.identify(root, request), checkout).replace("baton/", "");
	const runStore = new IsolatedRunStore(path.join(await isolatedRunsFolder(checkout.git), name));
	return withLock(runStore.folder, async () => {
		await uploadKilledJobs(runStore, options);
		if (options.fresh) runStore.startOver();
		return withFolder(fs.realpathSync(os.tmpdir()), (jobs) => {
			runStore.jobsFolder = jobs;
			return runRounds(options, checkout, runStore, jobs);
		});
	});
}
async function runRounds(options, checkout, runStore, jobs) {
	const { request, policy, features, host, observer } = options;
	const store = runStore.store();
	const planCheckout = await cloneInto(fs.mkdtempSync(path.join(jobs, "plan-")), checkout, store);
	const branch = runBranch(features.identify(options.root, request), checkout);
	let tip;
	const planNext = async (checkpoint, startRequest) => {
		tip = await checkout.git.commitOf(`refs/heads/${branch}`);
		const { run, events } = await plan(planCheckout, {
			features,
			checkpoint,
			startRequest,
			branch: { tip },
			stop: host.signal.aborted ? "cancelled" : void 0,
			onWarnings: (warnings) => observer.diagnostics(warnings),
			onEvent: (planned, event) => observer.event(planned, event)
		});
		const saved = await saveCheckpoint(planCheckout, events, run.state);
		runStore.advance(saved.handle, events);
		return {
			run,
			saved
		};
	};
	const runJob = (handle, { name }) => withFolder(jobs, async (folder) => {
		if (host.signal.aborted) return;
		const jobCheckout = await cloneInto(folder, checkout, store);
		await work(jobCheckout, {
			checkpoint: await openCheckpoint(jobCheckout, handle),
			job: name,
			slots: options.slots,
			host,
			features,
			onEvent: (run, event) => observer.event(run, event),
			onWarning: (message) => observer.warn(message)
		});
	}).catch((error) => observer.warn(`Job ${name} broke down: ${messageOf(error)}`));
	let { run, saved } = await planNext(runStore.handle && await openCheckpoint(planCheckout, runStore.handle), {
		source: {
			...checkout,
			policy
		},
		request
	});
	const limited = pLimit(options.workers ?? run.playbook.run.workers ?? DEFAULT_WORKERS);
	while (!run.state.ending) {
		await Promise.all(jobsOf(run).map((job) => limited(runJob, saved.handle, job)));
		({run, saved} = await planNext(saved));
	}
	const commit = resultOf(run.state);
	await checkout.git.run([
		"fetch",
		"--quiet",
		"--no-tags",
		"--no-write-fetch-head",
		"--no-recurse-submodules",
		planCheckout.git.top,
		commit
	]);
	await moveBranch(checkout.git, {
		branch,
		from: tip,
		to: commit
	});
	return run;
}
async function cloneInto(scratch, { git }, store) {
	const top = path.join(scratch, "checkout");
	await git.run([
		"clone",
		"--quiet",
		"--shared",
		"--template=",
		"--origin=origin",
		".",
		top
	]);
	return {
		git: new Git(top),
		store,
		scratch
	};
}
/** Does for the jobs of a killed start what the post step does in Actions: sends what they had finished. */
async function uploadKilledJobs(runStore, { observer }) {
	const { jobsFolder, handle } = runStore;
	if (!jobsFolder || !fs.existsSync(jobsFolder)) return;
	const store = runStore.store(handle?.run);
	for (const scratch of fs.readdirSync(jobsFolder).map((name) => path.join(jobsFolder, name))) await Outbox.recover({
		git: new Git(path.join(scratch, "checkout")),
		store,
		scratch
	})?.close({ how: "interrupted" }).catch((error) => observer.warn(`A killed job's work cannot be saved: ${messageOf(error)}`));
	fs.rmSync(jobsFolder, {
		recursive: true,
		force: true
	});
}
async function requireCommitted({ git, project }, { root, request, features, observer }) {
	const file = features.sourceOf(root, request.playbook);
	const inRepository = path.relative(git.top, fs.realpathSync(path.join(root, file)));
	if (await git.maybe([
		"cat-file",
		"-e",
		`HEAD:${inRepository}`
	]) === void 0) throw new UserError(`${file} is not committed, and --isolated runs the last commit. Commit it, or leave out --isolated.`);
	const changes = await git.list([
		"--no-optional-locks",
		"status",
		"--porcelain",
		"-z",
		"--no-renames",
		"--",
		project
	]);
	if (changes.length === 0) return;
	observer.warn(`--isolated runs the last commit, without your changes to ${listSome(changes.map((change) => change.slice(3)))}.`);
}
export { runIsolated };
