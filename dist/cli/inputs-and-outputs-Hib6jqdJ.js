import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { t as globSync } from "./dist-Cfw9kOQn.js";
import { t as ARTIFACTS } from "./run-names-D28K7COc.js";
import { t as digest } from "./fingerprint-BI1Frqqn.js";
import { i as normalisePath, n as globPattern, r as isGlob, t as covers } from "./globs-gbj3SREC.js";
import { F as hasPlaceholder } from "./infer-edges-puH_qqwi.js";
import { T as decodeText } from "./locate-BSznPkjb.js";
import { a as messageOf } from "./errors-0LEbIyXW.js";
import { r as tryRead } from "./files-BhUx_cP8.js";
import { o as walk, t as DEPENDENCY_FOLDER } from "./walk-B6ux_tIT.js";
// src/core/schedule/task-inputs.ts
const IN_SCRIPTS = /(?<![\w./-])(?:\.\/)?scripts\/[\w./@+-]*\w/g;
const EXECUTED = /(?<=(?:^|[\s;&|(])(?:bash|sh|node|python3?|ruby|perl|source) +["']?)[\w.][\w./@+-]*\.\w+|(?<=^|[;&|(] *)\.\/[\w./@+-]*\w/gm;
/**
* The files whose contents decide whether a task must be done again: its inputs, and the project's scripts that it
* names. A file that a check merely runs may be the work itself, so for checks only `scripts/` counts.
*/
function readsOf({ inputs, outputs, body, checks }) {
	const script = body.kind === "shell" ? body.script : "";
	const scripts = [...script.match(EXECUTED) ?? [], ...[script, ...checks.map(({ cmd }) => cmd)].flatMap((text) => text.match(IN_SCRIPTS) ?? [])].map(normalisePath).filter((file) => !outputs.some((output) => covers(output.path, file)));
	return [.../* @__PURE__ */ new Set([...inputs, ...scripts])];
}
/** Whether the task reads any of `files`, which are paths from the top of the repository. */
function readsAny(task, project, files) {
	return files.length > 0 && readsOf(task).some((pattern) => files.some((file) => covers(path.posix.join(project, pattern), file)));
}
// src/engine/task/inputs-and-outputs.ts
/** Whether a path or glob of a task's contract is there. One that still holds a placeholder cannot be tested. */
function isPresent(root, pattern) {
	return hasPlaceholder(pattern) || find(root, pattern).length > 0;
}
/** What is part of a task's work even if git ignores it, from the top of the repository. */
function pathsOf({ top, root, policy }, { inputs, outputs }) {
	return [
		ARTIFACTS,
		...policy.carry,
		...inputs,
		...outputs.map((output) => output.path)
	].map((each) => path.relative(top, path.resolve(root, each)));
}
function missingInputs(root, task) {
	const deleted = new Set(task.outputs.filter((output) => output.deleted).map((output) => output.path));
	return task.inputs.filter((input) => !deleted.has(input) && !isPresent(root, input));
}
/** A digest of the contents of what a task reads, the same in any checkout. Absent if it reads nothing. */
function digestReads(root, task, known = /* @__PURE__ */ new Map()) {
	const digests = readsOf(task).map((pattern) => {
		const files = known.has(pattern) ? [] : find(root, pattern).flatMap((found) => filesAt(root, found));
		known.set(pattern, known.get(pattern) ?? digest(files.sort().map((file) => [file, tryRead(() => hashFile(path.resolve(root, file)))])));
		return known.get(pattern);
	});
	return digests.length > 0 ? digest(digests) : void 0;
}
/** When a file that a task reads was last written, added or removed, in milliseconds. */
function lastChangeToReads(root, task) {
	const changedAt = (file) => tryRead(() => Math.floor(fs.statSync(path.resolve(root, file)).ctimeMs));
	return readsOf(task).flatMap((pattern) => {
		const files = find(root, pattern).flatMap((found) => filesAt(root, found));
		const folders = files.length === 1 && files[0] === pattern ? [] : new Set(files.map((file) => path.dirname(file)));
		return files.length === 0 ? Number.POSITIVE_INFINITY : [...files, ...folders].map((each) => changedAt(each) ?? 0);
	}).reduce((latest, time) => Math.max(latest, time), 0);
}
function filesAt(root, found) {
	const absolute = path.resolve(root, found);
	if (!fs.statSync(absolute, { throwIfNoEntry: false })?.isDirectory()) return [found];
	const enters = (folder, name) => !DEPENDENCY_FOLDER.test(name) && path.posix.join(found, folder) !== ".converge/journal";
	return [...walk(absolute, enters)].map((file) => path.posix.join(found, file));
}
function hashFile(file) {
	return fs.statSync(file).isFile() ? createHash("sha256").update(fs.readFileSync(file)).digest("hex") : "";
}
function outputProblems(root, outputs) {
	return outputs.flatMap(({ path: pattern, deleted }) => {
		if (hasPlaceholder(pattern)) return [];
		const found = find(root, pattern);
		if (deleted) return found.length > 0 ? [{
			path: pattern,
			problem: "must be deleted, but is still there"
		}] : [];
		if (found.length === 0) return [{
			path: pattern,
			problem: "is missing"
		}];
		return found.flatMap((file) => {
			const problem = jsonProblem(path.resolve(root, file));
			return problem === void 0 ? [] : [{
				path: file,
				problem
			}];
		});
	});
}
function find(root, pattern) {
	if (!isGlob(pattern)) return fs.existsSync(path.resolve(root, pattern)) ? [pattern] : [];
	const ignore = [
		"**/.git/**",
		"**/node_modules/**",
		".converge/**"
	].filter((folder) => !pattern.includes(folder.replace(/^\*\*\/|\/\*\*$/g, "")));
	return globSync(globPattern(pattern), {
		cwd: root,
		dot: true,
		onlyFiles: false,
		expandDirectories: false,
		ignore
	});
}
function jsonProblem(file) {
	if (!file.toLowerCase().endsWith(".json") || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return void 0;
	try {
		JSON.parse(decodeText(fs.readFileSync(file)));
		return;
	} catch (error) {
		return `is not valid JSON (${messageOf(error)})`;
	}
}
export { outputProblems as a, readsOf as c, missingInputs as i, isPresent as n, pathsOf as o, lastChangeToReads as r, readsAny as s, digestReads as t };
