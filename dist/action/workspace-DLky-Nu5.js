import { c as emptySnapshot, d as DEPENDENCY_FOLDER, h as stampOf, i as moveAside, l as isLink, o as removeEmptyFolder, p as ancestorsOf, s as writeFile, u as isRegularFile, y as tryRead } from "./write-files-uap42wd8.js";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { s as slug } from "./text-DZijibhz.js";
import { r as hasCode } from "./errors-0LEbIyXW.js";
import { n as encodeNames, t as decodeNames } from "./file-names-DqzjygX9.js";
import { t as covers } from "./globs-gbj3SREC.js";
// src/core/schedule/fingerprint.ts
/**
* A digest of all that decides what a task does and what proves it. Its title, edges, model and time limits are left
* out: changing those does not make finished work wrong.
*
* Journals hold these digests. A change to what goes in makes every stored task run again.
*/
function fingerprintOf(playbook, task, stub) {
	const { plan, materials } = task;
	const { body, inputs, outputs, vars, skills, loop, spawning, handoff, gateway } = task;
	return digest({
		body,
		inputs,
		outputs,
		checks: task.checks.map((check) => check.cmd),
		vars,
		skills,
		loop,
		spawning,
		handoff,
		gateway,
		plan,
		materials,
		support: playbook.supportDigests.get(task.template ?? task.id),
		criteria: task.verify?.criteria,
		rubrics: task.verify?.rubrics,
		score: task.score && [
			task.score.cmd,
			task.score.direction,
			task.score.target
		],
		stub
	});
}
function digest(value) {
	return createHash("sha256").update(JSON.stringify(value, withSortedKeys)).digest("hex").slice(0, 32);
}
function withSortedKeys(key, value) {
	if (key === "at" && typeof value === "object") return void 0;
	if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
	return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1));
}
// src/core/run-names.ts
/** The names of a run, and the folders of its files, from the project root. Playbooks rely on this layout. */
const JOURNALS = ".converge/journal";
const ARTIFACTS = ".converge/artifacts";
const LONGEST_NAME = 60;
/** A playbook that is compiled from other files is named by their path. The name of a playbook's folder has no slash. */
function isPath(name) {
	return name.includes("/");
}
/** Makes a slug of a playbook's name. A long path keeps its end, which differs most, behind a short digest. */
function nameSlug(name) {
	const whole = slug(name, Number.POSITIVE_INFINITY);
	if (!isPath(name) || whole.length <= LONGEST_NAME) return slug(name);
	return `${digest(name).slice(0, 6)}-${slug(whole.slice(-53))}`;
}
function runName({ name, key }) {
	if (isPath(name)) return nameSlug(name);
	return key === void 0 ? name : `${name}--${slug(key)}`;
}
/**
* The name of the run's branch or commit status. Only a branch's name may include the source `branch`: the status is
* named the same on every branch.
*/
function publicName({ name, key }, project, branch) {
	const parts = [
		project === "." ? void 0 : project,
		branch,
		key
	].flatMap((part) => part === void 0 ? [] : slug(part));
	return [`baton/${nameSlug(name)}`, ...parts].join("--");
}
function runFolder(playbook) {
	return `${JOURNALS}/${runName(playbook)}`;
}
function taskFolder(playbook, id) {
	return `${runFolder(playbook)}/tasks/${id}`;
}
function execFolder(playbook, id) {
	return `${taskFolder(playbook, id)}/exec`;
}
function spawnFolder(playbook, id) {
	return `${execFolder(playbook, id)}/spawn`;
}
function attemptLabel(attempt) {
	return String(attempt).padStart(2, "0");
}
function attemptFolder(playbook, id, attempt) {
	return `${taskFolder(playbook, id)}/attempts/${attemptLabel(attempt)}`;
}
/** Existing stubs reach the project root by going up five levels, so this depth must not change. */
function stubFolder(playbook, id) {
	return `${runFolder(playbook)}/${id}/wip`;
}
/** Whether a path lies in the journals of any project, wherever that project is. */
function isInJournals(file) {
	return `/${file}/`.includes(`/${JOURNALS}/`);
}
// src/workspace/change-set.ts
function changesBetweenSnapshots(before, after) {
	const wasSkipped = ({ skipped }, file) => ancestorsOf(file).some((folder) => skipped.has(folder));
	const changes = [];
	for (const [file, old] of before.files) {
		const now = after.files.get(file);
		if (now ? !isSameFile(old, now) : !wasSkipped(after, file)) changes.push({
			file,
			how: now ? "changed" : "deleted",
			isIgnored: old.isIgnored
		});
	}
	for (const [file, { isIgnored }] of after.files) if (!before.files.has(file) && !wasSkipped(before, file)) changes.push({
		file,
		how: "added",
		isIgnored
	});
	return changes;
}
function isSameFile(one, other) {
	return one.id && other.id ? one.id === other.id && one.mode === other.mode : one.stamp === other.stamp;
}
// src/workspace/content-store.ts
/** The id that git gives a blob, so that a content which the repository holds is recognised. */
function contentId(content) {
	return createHash("sha1").update(`blob ${content.length}\0`).update(content).digest("hex");
}
/** The contents of snapshots' files, by id. Copies are compressed, so that no search or test runner finds them. */
var ContentStore = class {
	#folder;
	#form;
	#inMemory = /* @__PURE__ */ new Map();
	#hasCopies = false;
	constructor(folder, form) {
		this.#folder = folder;
		this.#form = form;
	}
	/** Whether a task has removed the copies, as `git clean -x` does. */
	get isWiped() {
		return this.#hasCopies && !fs.existsSync(this.#folder);
	}
	add(content) {
		const id = contentId(content);
		const file = path.join(this.#folder, id);
		if (this.#form.hasBlob(id) || fs.existsSync(file)) return id;
		fs.mkdirSync(this.#folder, { recursive: true });
		fs.writeFileSync(`${file}.new`, zlib.deflateSync(content, { level: 1 }));
		fs.renameSync(`${file}.new`, file);
		this.#hasCopies = true;
		return id;
	}
	/** Adds a content and also holds it in memory, where a task cannot remove it. */
	pin(content) {
		const id = this.add(content);
		this.#inMemory.set(id, content);
		return id;
	}
	isPinned(id) {
		return this.#inMemory.has(id);
	}
	/** A content that is missing or damaged is undefined. */
	async read(ids) {
		const inRepository = ids.filter((id) => id !== void 0).filter((id) => !this.isPinned(id) && this.#form.hasBlob(id));
		const blobs = await this.#form.readBlobs(inRepository);
		const byId = new Map(inRepository.map((id, index) => [id, blobs[index]]));
		return ids.map((id) => id === void 0 ? void 0 : this.#inMemory.get(id) ?? byId.get(id) ?? this.#readCopy(id));
	}
	#readCopy(id) {
		const content = tryRead(() => zlib.inflateSync(fs.readFileSync(path.join(this.#folder, id))));
		return content && contentId(content) === id ? content : void 0;
	}
};
// src/workspace/forms.ts
/** `index` is the git index that says what is tracked. By default it is the repository's own. */
async function formOf(top, index) {
	if (!fs.existsSync(path.join(top, ".git"))) return FOLDER_FORM;
	const git = new (await (import("./git-BMfysKLH.js"))).Git(top);
	const entries = await git.maybe([
		"ls-files",
		"--stage",
		"-z"
	], { env: { GIT_INDEX_FILE: index } });
	return entries === void 0 ? FOLDER_FORM : new GitForm(git, entries.split("\0").filter(Boolean));
}
/** With no ignore rules to ask, only a dependency folder counts as ignored. */
const FOLDER_FORM = {
	isTracked: () => false,
	ignoredAmong: async (paths) => new Set(paths.filter((each) => each.endsWith("/") && DEPENDENCY_FOLDER.test(path.posix.basename(each)))),
	hasBlob: () => false,
	readBlobs: async () => [],
	readOriginal: async () => void 0
};
/** The index is read once, so that a task can neither hide a file with `git rm --cached` nor unignore one with `git add -f`. */
var GitForm = class {
	git;
	#tracked = /* @__PURE__ */ new Set();
	#originals = /* @__PURE__ */ new Map();
	#blobs;
	constructor(git, indexEntries) {
		this.git = git;
		for (const entry of indexEntries) {
			const [, mode, id = "", file = ""] = /^(\d+) (\w+) \d\t(.*)$/s.exec(entry) ?? [];
			for (const each of [file, ...ancestorsOf(file)]) this.#tracked.add(each);
			if (mode !== "160000") this.#originals.set(file, id);
		}
		this.#blobs = new Set(this.#originals.values());
	}
	isTracked(file) {
		return this.#tracked.has(file);
	}
	async ignoredAmong(paths) {
		if (paths.length === 0) return /* @__PURE__ */ new Set();
		const asked = new Map(paths.map((each) => [`./${each.replace(/\/$/, "")}`, each]));
		const input = [...asked.keys()].join("\0");
		const { stdout } = await this.git.result([
			"check-ignore",
			"--no-index",
			"-z",
			"--stdin"
		], { input });
		return new Set(stdout.split("\0").flatMap((each) => asked.get(each) ?? []));
	}
	hasBlob(id) {
		return this.#blobs.has(id);
	}
	readBlobs(ids) {
		return this.git.readBlobs(ids);
	}
	async readOriginal(file) {
		const id = this.#originals.get(file);
		return id === void 0 ? void 0 : (await this.readBlobs([id]))[0];
	}
};
// src/workspace/skipped-paths.ts
/** The one rule for what a snapshot leaves out. A tracked file is never left out. */
const CACHE = /^(?:__pycache__|\.pytest_cache|\.DS_Store)$/;
/** Of Baton's own folder, only each task's `exec` folder is work. These are the folders on the way to it. */
const TOWARDS_EXEC = /(?:^|\/)\.converge\/journal(?:\/[^/]+(?:\/tasks(?:\/.+)?)?)?$/;
const IN_EXEC = /(?:^|\/)\.converge\/journal\/[^/]+\/tasks\/.+\/exec(?:\/|$)/;
const ATTEMPTS = /\/tasks\/.+\/attempts$/;
/** Claude Code keeps whole checkouts here, in which a person may be working. */
const OTHER_CHECKOUTS = /(?:^|\/)\.claude\/worktrees$/;
function isFileSkipped(file, form) {
	if (form.isTracked(file)) return false;
	return isInJournals(file) ? !IN_EXEC.test(file) : CACHE.test(path.posix.basename(file));
}
/** Why a folder is not entered. A dependency folder is skipped only if it is also ignored, which the caller asks. */
function whySkipFolder(folder, isDependencyName, form, { declared = [], protection }) {
	if (form.isTracked(folder) || IN_EXEC.test(folder)) return void 0;
	if (isInJournals(folder)) {
		if (!TOWARDS_EXEC.test(folder)) return "unrelated";
		return ATTEMPTS.test(folder) ? "attempts" : void 0;
	}
	if (OTHER_CHECKOUTS.test(folder)) return "unrelated";
	const name = path.posix.basename(folder);
	const isCache = CACHE.test(name);
	if (!isCache && !isDependencyName) return void 0;
	if ([...declared, ...protection?.patterns ?? []].some((pattern) => pattern.split("/").includes(name))) return void 0;
	if (isCache) return "cache";
	return !form.git && protection?.forbids(folder) ? void 0 : "dependencies";
}
// src/workspace/take-snapshot.ts
/** A larger file is known by its stamp alone, unless the scope asks for it. */
const LARGEST_READ = 4194304;
const LARGEST_READ_ON_REQUEST = 0x40000000;
/** The coarsest clock among common file systems. */
const CLOCK_TICK_MS = 2e3;
async function takeSnapshot(sources, scope) {
	const snapshot = await listFiles(sources, scope);
	await markIgnored(sources, snapshot);
	readContents(sources, scope, snapshot);
	return snapshot;
}
async function listFiles({ top, form, previous }, scope) {
	const snapshot = emptySnapshot();
	for (let folders = [""]; folders.length > 0;) {
		const undecided = [];
		for (const folder of folders) {
			const entries = unlessUnreadable(() => readFolder(path.join(top, folder))) ?? [];
			const isRepository = entries.some(({ name }) => name === ".git");
			if (folder) snapshot.folders.set(folder, {
				isEmpty: entries.length === 0,
				isIgnored: false,
				isRepository
			});
			for (const entry of entries.filter(({ name }) => name !== ".git")) {
				const file = folder ? `${folder}/${entry.name}` : entry.name;
				if (!entry.isFolder) {
					const state = isFileSkipped(file, form) ? void 0 : unlessUnreadable(() => stateOf(path.join(top, file)));
					if (state) snapshot.files.set(file, state);
					continue;
				}
				const reason = whySkipFolder(file, !previous.folders.has(file) && DEPENDENCY_FOLDER.test(entry.name), form, scope);
				if (!reason) folders.push(file);
				else if (reason === "dependencies" && !previous.skipped.has(file)) undecided.push(file);
				else snapshot.skipped.set(file, reason);
			}
		}
		const ignored = await form.ignoredAmong(undecided.map((folder) => `${folder}/`));
		for (const folder of ignored) snapshot.skipped.set(folder.slice(0, -1), "dependencies");
		folders = undecided.filter((folder) => !snapshot.skipped.has(folder));
	}
	return snapshot;
}
function readFolder(folder) {
	return fs.readdirSync(encodeNames(folder), {
		withFileTypes: true,
		encoding: "buffer"
	}).map((entry) => ({
		name: decodeNames(entry.name),
		isFolder: entry.isDirectory()
	}));
}
function stateOf(file) {
	const stats = fs.lstatSync(encodeNames(file), { bigint: true });
	return {
		mode: Number(stats.mode),
		size: Number(stats.size),
		stamp: stampOf(stats),
		isStampReliable: stats.size <= 67108864 && Date.now() - Number(stats.ctimeMs) > CLOCK_TICK_MS,
		isIgnored: false
	};
}
/** Git is asked only about new paths, unless an ignore file has changed. */
async function markIgnored({ form, previous }, snapshot) {
	const ignoreFiles = ({ files }) => [...files].flatMap(([file, { stamp }]) => file.endsWith(".gitignore") ? file + stamp : []).join();
	const known = ignoreFiles(previous) === ignoreFiles(snapshot) ? previous : emptySnapshot();
	const unknown = /* @__PURE__ */ new Map();
	for (const [kind, suffix] of [["files", ""], ["folders", "/"]]) for (const [file, state] of snapshot[kind]) {
		if (form.isTracked(file)) continue;
		const isIgnored = isInJournals(file) || known[kind].get(file)?.isIgnored;
		if (isIgnored === void 0) unknown.set(file + suffix, state);
		else state.isIgnored = isIgnored;
	}
	const ignored = await form.ignoredAmong([...unknown.keys()]);
	for (const [file, state] of unknown) state.isIgnored = ignored.has(file);
}
function readContents({ top, contents, previous }, scope, snapshot) {
	const { declared = [], protection, isForRollback } = scope;
	const known = contents.isWiped ? emptySnapshot() : previous;
	for (const [file, state] of snapshot.files) {
		const before = known.files.get(file);
		const isProtected = protection?.forbids(file) ?? false;
		if (before?.id && before.isStampReliable && before.stamp === state.stamp && (!isProtected || contents.isPinned(before.id))) {
			state.id = before.id;
			continue;
		}
		const isSmall = state.size <= LARGEST_READ;
		const isDeclared = () => declared.some((pattern) => covers(pattern, file));
		const content = (isProtected || isSmall && (!state.isIgnored || isInJournals(file) || isDeclared()) || isSmall && before !== void 0 && (before.id !== void 0 || before.stamp !== state.stamp) || isForRollback && (!snapshot.folders.get(path.posix.dirname(file))?.isIgnored || isDeclared())) && state.size <= LARGEST_READ_ON_REQUEST ? readContent(top, file, state) : void 0;
		if (content) state.id = isProtected ? contents.pin(content) : contents.add(content);
	}
}
/** A file's bytes, or the target of a link. Undefined for a pipe or a socket, where reading could wait for ever. */
function readContent(top, file, state) {
	const absolute = encodeNames(path.join(top, file));
	if (isLink(state)) return unlessUnreadable(() => fs.readlinkSync(absolute, "buffer"));
	return isRegularFile(state) ? unlessUnreadable(() => fs.readFileSync(absolute)) : void 0;
}
/** Another task may remove or replace a path at any moment, and some paths are another user's. Other errors are real. */
function unlessUnreadable(read) {
	try {
		return read();
	} catch (error) {
		if (hasCode(error, "ENOENT", "ENOTDIR", "EISDIR", "EINVAL", "EACCES", "EPERM")) return void 0;
		throw error;
	}
}
// src/workspace/workspace.ts
/** A larger file whose content was not kept is not read for a search or a merge. */
const LARGEST_READ_FROM_DISK = 67108864;
/** A working tree, in a git repository or in a plain folder. It is the only answer to "what changed?". */
var Workspace = class Workspace {
	top;
	form;
	contents;
	#latest = emptySnapshot();
	constructor(top, form, contents) {
		this.top = top;
		this.form = form;
		this.contents = contents;
	}
	/** `contentsFolder` takes copies of the files that the repository does not hold. */
	static async open(top, contentsFolder, gitIndex) {
		const form = await formOf(top, gitIndex);
		return new Workspace(top, form, new ContentStore(contentsFolder, form));
	}
	/** Give `previous` when going on from a snapshot that another process, or another workspace, took. */
	async snapshot(scope = {}, previous = this.#latest) {
		this.#latest = await takeSnapshot({
			top: this.top,
			form: this.form,
			contents: this.contents,
			previous
		}, scope);
		return this.#latest;
	}
	/** `after` must be the tree as it is now, because contents that it did not keep are read from the disk. */
	diff(before, after) {
		const read = async (side, files) => {
			const states = files.map((file) => (side === "before" ? before : after).files.get(file));
			const kept = await this.contents.read(states.map((state) => state?.id));
			return files.map((file, index) => {
				const state = states[index];
				const isOnDisk = side === "after" && state && state.size <= LARGEST_READ_FROM_DISK;
				return kept[index] ?? (isOnDisk ? readContent(this.top, file, state) : void 0);
			});
		};
		return {
			top: this.top,
			before,
			after,
			changes: changesBetweenSnapshots(before, after),
			read
		};
	}
	/**
	* Undoes some of a change set's changes. What stood in a file's place is moved to the folder `aside`, since it may be
	* a person's edit. Returns the changes that were undone: a file whose earlier content was not kept stays as it is.
	*/
	async restore({ before, after, read }, changes, aside) {
		const originals = await read("before", changes.map(({ file }) => file));
		const undoable = changes.map((change, index) => ({
			change,
			original: originals[index]
		})).filter(({ change, original }) => original || change.how === "added");
		for (const { change } of undoable.filter(({ original }) => !original)) moveAside(this.top, change.file, aside);
		for (const { change, original } of undoable) {
			const state = before.files.get(change.file);
			if (!state || !original) continue;
			moveAside(this.top, change.file, aside);
			writeFile(this.top, change.file, state.mode, original);
		}
		const emptied = new Set(undoable.flatMap(({ change }) => ancestorsOf(change.file)));
		for (const folder of [...after.folders.keys()].reverse()) if (emptied.has(folder) && !before.folders.has(folder)) removeEmptyFolder(this.top, folder);
		return undoable.map(({ change }) => change);
	}
	/** Lays the changes of a copy over this tree. `ours` is what this tree has changed since the copy was made. */
	async merge(ours, theirs, rules) {
		return (await import("./merge-changes-BjQv9NlG.js")).mergeChanges(ours, theirs, rules);
	}
};
export { fingerprintOf as _, JOURNALS as a, execFolder as c, publicName as d, runFolder as f, digest as g, taskFolder as h, ARTIFACTS as i, isInJournals as l, stubFolder as m, readContent as n, attemptFolder as o, spawnFolder as p, isFileSkipped as r, attemptLabel as s, Workspace as t, nameSlug as u };
