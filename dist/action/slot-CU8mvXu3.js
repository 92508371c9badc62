import fs from "node:fs";
import path from "node:path";
import { a as remove, m as stampAt, n as linkOrCopy, o as removeEmptyFolder, p as ancestorsOf, r as makeFolder, s as writeFile, t as copyFile, y as tryRead } from "./write-files-uap42wd8.js";
import { t as Workspace } from "./workspace-DLky-Nu5.js";
// src/workspace/git/slot-repository.ts
/**
* Makes `top` a linked worktree of the repository, with its own index and a detached HEAD, and returns that HEAD. The
* repository is not told of it, so a killed run leaves nothing to prune.
*/
async function attachRepository(git, top) {
	const folder = path.join(top, ".git");
	const head = await git.commitOf("HEAD");
	fs.mkdirSync(folder);
	fs.writeFileSync(path.join(folder, "commondir"), `${await git.commonFolder()}\n`);
	fs.writeFileSync(path.join(folder, "HEAD"), `${head ?? "ref: refs/heads/baton-slot"}\n`);
	const own = path.dirname(await git.pathOf("index"));
	const indexes = fs.readdirSync(own).filter((name) => name === "index" || name.startsWith("sharedindex."));
	for (const name of indexes) copyFile(path.join(own, name), path.join(folder, name));
	const modules = path.join(own, "modules");
	for (const entry of fs.existsSync(modules) ? fs.readdirSync(modules, {
		recursive: true,
		encoding: "utf8"
	}) : []) {
		const [source, target] = [path.join(modules, entry), path.join(folder, "modules", entry)];
		if (fs.lstatSync(source).isDirectory()) makeFolder(target);
		else (entry.includes("/objects/") ? linkOrCopy : copyFile)(source, target);
	}
	return head;
}
/** Keeps the commits that were made in a slot under a ref, and returns the ref. Undefined if none were made. */
async function keepCommits(slot, startedAt) {
	const head = await slot.commitOf("HEAD");
	if (head === void 0 || head === startedAt) return void 0;
	const ref = `refs/baton/slots/${head.slice(0, 12)}`;
	await slot.run([
		"update-ref",
		ref,
		head
	]);
	return ref;
}
// src/workspace/slot-dependencies.ts
/**
* A task also needs files that snapshots skip: installed dependencies, its attempts' folders, and the `.git` of a repository
* inside the tree. They are no part of a change set, so they are not merged: the last writer wins.
*/
/** Files in which Python and Node's package managers record the project's absolute path. */
const HOLDS_PATHS = /(?:\.pth|\.egg-link|\/__editable__[^/]*\.py|\/pyvenv\.cfg|\/\.?bin\/[^/]+)$/;
const LARGEST_REWRITTEN = 65536;
function listUnwatched(top, { skipped, folders }) {
	const roots = [...[...skipped].flatMap(([folder, reason]) => reason === "dependencies" || reason === "attempts" ? folder : []), ...[...folders].flatMap(([folder, { isRepository }]) => isRepository ? `${folder}/.git` : [])];
	const files = /* @__PURE__ */ new Map();
	for (const entry of roots) {
		const stats = tryRead(() => fs.lstatSync(path.join(top, entry)));
		const names = stats?.isDirectory() ? tryRead(() => fs.readdirSync(path.join(top, entry))) : void 0;
		for (const name of names ?? []) roots.push(`${entry}/${name}`);
		if (stats && !names?.length) files.set(entry, stats.isDirectory() ? "empty folder" : `${stats.ino}:${stats.size}:${stats.mtimeMs}`);
	}
	return files;
}
/** Does to the tree `to` what has been done to these files in the tree `from`, between the two lists. */
function copyUnwatched(from, to, before, now) {
	const plainFolders = /* @__PURE__ */ new Set();
	const isReachable = (file) => ancestorsOf(file).every((folder) => {
		if (plainFolders.has(folder)) return true;
		const stats = fs.lstatSync(path.join(to, folder), { throwIfNoEntry: false });
		if (stats?.isDirectory()) plainFolders.add(folder);
		return stats?.isDirectory() ?? true;
	});
	const gone = [...before.keys()].filter((file) => !now.has(file) && isReachable(file));
	for (const file of gone) if (before.get(file) === "empty folder") removeEmptyFolder(to, file);
	else remove(path.join(to, file));
	for (const folder of [...new Set(gone.flatMap(ancestorsOf))].sort().reverse()) if (!stampAt(path.join(from, folder))) removeEmptyFolder(to, folder);
	plainFolders.clear();
	for (const [file, state] of now) if (state !== before.get(file) && isReachable(file)) copyOne(from, to, file);
}
function copyOne(from, to, file) {
	const [source, target] = [path.join(from, file), path.join(to, file)];
	const stats = tryRead(() => fs.lstatSync(source));
	if (!stats) return;
	const existing = fs.lstatSync(target, { throwIfNoEntry: false });
	if (stats.isDirectory() && !existing) makeFolder(target);
	if (stats.isDirectory()) return;
	if (existing) remove(target);
	const mayHoldPaths = stats.isFile() && stats.size <= LARGEST_REWRITTEN && HOLDS_PATHS.test(file);
	const content = stats.isSymbolicLink() ? fs.readlinkSync(source, "buffer") : mayHoldPaths ? fs.readFileSync(source) : void 0;
	if (content?.includes(from) && !content.includes(0)) {
		const tree = new RegExp(`${from.replace(/[^\w/]/g, "\\$&")}(?![\\w.-])`, "g");
		writeFile(to, file, stats.mode, Buffer.from(content.toString().replace(tree, () => to)));
	} else if (isSafeToLink(file)) linkOrCopy(source, target);
	else copyFile(source, target);
}
/** Package managers replace a file rather than write into it. Git does so only for its objects. */
function isSafeToLink(file) {
	return !file.split("/").includes(".git") || file.includes("/objects/");
}
// src/workspace/slot.ts
/** A working tree of one agent's own: a copy of a workspace, whose changes are merged back when its turn ends. */
var Slot = class Slot {
	workspace;
	#main;
	#scope;
	#start;
	constructor(main, workspace, scope, start) {
		this.#main = main;
		this.workspace = workspace;
		this.#scope = scope;
		this.#start = start;
	}
	/** Copies `main`, which is now at `origin`, into the empty `folder`. */
	static async open(main, origin, folder, scope) {
		const top = path.join(folder, "tree", path.basename(main.top));
		makeFolder(top);
		linkNeighbours(main.top, top);
		for (const each of origin.folders.keys()) makeFolder(path.join(top, each));
		for (const [file, { isIgnored, size }] of origin.files) (isIgnored && size > 67108864 ? linkOrCopy : copyFile)(path.join(main.top, file), path.join(top, file));
		copyUnwatched(main.top, top, /* @__PURE__ */ new Map(), listUnwatched(main.top, origin));
		const head = main.form.git && await attachRepository(main.form.git, top);
		const workspace = await Workspace.open(top, path.join(folder, "contents"));
		const snapshot = await workspace.snapshot(scope, {
			...origin,
			files: /* @__PURE__ */ new Map()
		});
		return new Slot(main, workspace, scope, {
			origin,
			snapshot,
			unwatched: listUnwatched(top, snapshot),
			head
		});
	}
	/** All that has changed in the slot since it was made. */
	async changes() {
		return this.workspace.diff(this.#start.snapshot, await this.workspace.snapshot(this.#scope));
	}
	/** All that has changed in the main tree meanwhile. */
	async mainChanges() {
		return this.#main.diff(this.#start.origin, await this.#main.snapshot(this.#scope));
	}
	async mergeBack(changes, rules) {
		const outcome = await this.#main.merge(await this.mainChanges(), changes, rules);
		if ("conflicts" in outcome) return outcome;
		const { top } = this.workspace;
		const unwatched = new Map([...this.#start.unwatched].filter(([file]) => !changes.after.files.has(file)));
		copyUnwatched(top, this.#main.top, unwatched, listUnwatched(top, changes.after));
		return outcome;
	}
	/** The ref that keeps the commits which were made in the slot, if any were. */
	async keepCommits() {
		const { git } = this.workspace.form;
		return git && keepCommits(git, this.#start.head);
	}
};
/** Lets a path such as `../lib` lead where it does from the main tree. */
function linkNeighbours(main, slot) {
	for (const name of tryRead(() => fs.readdirSync(path.dirname(main))) ?? []) if (name !== path.basename(slot)) fs.symlinkSync(path.join(main, "..", name), path.join(slot, "..", name));
}
export { Slot };
