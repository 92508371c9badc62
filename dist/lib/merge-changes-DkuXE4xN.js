import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { a as remove, b as withFolder, i as moveAside, m as stampAt, o as removeEmptyFolder, p as ancestorsOf, r as makeFolder, s as writeFile, t as copyFile, u as isRegularFile } from "./write-files-SnEDxtEp.js";
import { n as Git } from "./git-CIcXQdbV.js";
// src/workspace/merge-changes.ts
/** Lays the changes of `theirs` over the tree of `ours`: all of them, or on a conflict, none. */
async function mergeChanges(ours, theirs, { matters, aside }) {
	const changedByUs = new Set(ours.changes.map(({ file }) => file));
	const conflicts = fileAgainstFolder(ours, theirs);
	const overwritten = [];
	const merged = /* @__PURE__ */ new Map();
	for (const change of theirs.changes.filter(({ file }) => changedByUs.has(file))) {
		const { file } = change;
		const [ourFile, theirFile] = [ours.after.files.get(file), theirs.after.files.get(file)];
		if (ourFile && theirFile ? ourFile.id && ourFile.id === theirFile.id : ourFile === theirFile) continue;
		const content = await mergeText(file, ours, theirs);
		if (content) merged.set(file, content);
		else (matters(change) ? conflicts : overwritten).push(file);
	}
	const isStale = ({ file }) => ours.after.files.has(file) || !ours.after.folders.has(file) ? stampAt(path.join(ours.top, file)) !== ours.after.files.get(file)?.stamp : false;
	conflicts.push(...theirs.changes.filter(isStale).map(({ file }) => file));
	if (conflicts.length > 0) return { conflicts: [...new Set(conflicts)] };
	for (const file of overwritten) moveAside(ours.top, file, aside);
	apply(ours, theirs, merged);
	return { overwritten };
}
/** The paths at which one side wrote a file and the other wrote inside a folder. */
function fileAgainstFolder(ours, theirs) {
	const written = ({ changes }) => changes.filter(({ how }) => how !== "deleted").map(({ file }) => file);
	const inTheWay = (one, other) => {
		const folders = new Set(written(other).flatMap(ancestorsOf));
		return written(one).filter((file) => folders.has(file));
	};
	return [...inTheWay(ours, theirs), ...inTheWay(theirs, ours)];
}
/** Undefined if the lines conflict, if the file is not text on all three sides, or if git is not installed. */
async function mergeText(file, ours, theirs) {
	if (![
		ours.after,
		theirs.before,
		theirs.after
	].map(({ files }) => files.get(file)).every((state) => state && isRegularFile(state))) return void 0;
	const contents = [
		...await ours.read("after", [file]),
		...await theirs.read("before", [file]),
		...await theirs.read("after", [file])
	].filter((content) => content !== void 0);
	if (contents.length < 3) return void 0;
	return withFolder(os.tmpdir(), async (folder) => {
		for (const [index, content] of contents.entries()) fs.writeFileSync(path.join(folder, String(index)), content);
		const { code } = await new Git(folder).result([
			"merge-file",
			"--quiet",
			"0",
			"1",
			"2"
		]);
		return code === 0 ? fs.readFileSync(path.join(folder, "0")) : void 0;
	});
}
function apply({ top, after: now }, theirs, merged) {
	const { before, after, changes } = theirs;
	for (const { file } of changes.filter(({ how }) => how === "deleted")) if (now.files.has(file)) remove(path.join(top, file));
	const isDeleted = (folder) => before.folders.has(folder) && !after.folders.has(folder);
	for (const [folder, reason] of now.skipped) if (reason === "cache" && isDeleted(path.posix.dirname(folder))) remove(path.join(top, folder));
	for (const folder of [...before.folders.keys()].reverse().filter(isDeleted)) {
		if (now.folders.has(folder) && !now.files.has(`${folder}/.DS_Store`)) remove(path.join(top, folder, ".DS_Store"));
		removeEmptyFolder(top, folder);
	}
	for (const { file } of changes) {
		const state = after.files.get(file);
		if (!state) continue;
		const content = merged.get(file);
		const target = path.join(top, file);
		if (content) {
			const keptMode = state.mode === before.files.get(file)?.mode ? now.files.get(file)?.mode : void 0;
			writeFile(top, file, keptMode ?? state.mode, content);
		} else {
			remove(target);
			copyFile(path.join(theirs.top, file), target);
		}
	}
	for (const [folder, { isEmpty }] of after.folders) if (isEmpty && !before.folders.has(folder) && !stampAt(path.join(top, folder))) makeFolder(path.join(top, folder));
}
export { mergeChanges };
