import fs from "node:fs";
import path from "node:path";
import { n as encodeNames } from "./file-names-DqzjygX9.js";
import { r as tryRead } from "./files-BhUx_cP8.js";
// src/workspace/walk.ts
/** The names of the folders that package managers and interpreters fill. */
const DEPENDENCY_FOLDER = /^(?:node_modules|bower_components|\.?venv|site-packages|__pycache__|Pods|\.(?:gradle|terraform|tox|pnpm-store))$/;
/** The files and links under `top`, by their paths from `top`. Links are not followed, and `.git` is not entered. */
function* walk(top, enters) {
	const folders = [""];
	for (const folder of folders) for (const entry of tryRead(() => fs.readdirSync(path.join(top, folder), { withFileTypes: true })) ?? []) {
		const file = folder ? `${folder}/${entry.name}` : entry.name;
		if (entry.name === ".git") continue;
		if (!entry.isDirectory()) yield file;
		else if (enters(file, entry.name)) folders.push(file);
	}
}
/** `a/b/c` gives `a` and `a/b`. */
function ancestorsOf(file) {
	const folders = [];
	for (let end = file.indexOf("/"); end !== -1; end = file.indexOf("/", end + 1)) folders.push(file.slice(0, end));
	return folders;
}
/** A larger file is hard-linked into a slot instead of copied, if it is ignored. */
const LARGE_FILE_BYTES = 67108864;
/**
* Changes whenever the file does. It goes by the time of the inode's last change, which a program cannot set back. Making a
* hard link moves that time too, so a large file goes by its time of modification.
*/
function stampOf({ ino, size, mode, ctimeNs, mtimeNs }) {
	return `${ino}:${size}:${mode}:${size > 67108864 ? mtimeNs : ctimeNs}`;
}
/** The stamp of what is at a path now. Undefined if nothing is. */
function stampAt(file) {
	return tryRead(() => stampOf(fs.lstatSync(encodeNames(file), { bigint: true })));
}
export { stampOf as a, stampAt as i, LARGE_FILE_BYTES as n, walk as o, ancestorsOf as r, DEPENDENCY_FOLDER as t };
