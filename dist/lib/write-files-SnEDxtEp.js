import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { n as hasCode } from "./errors-BiVJ5qOo.js";
import { n as encodeNames } from "./file-names-DqzjygX9.js";
// src/support/files.ts
/**
* Writes a file so that a reader, a kill or a power cut finds all of the old content or all of the new.
*
* The content is staged in a folder of its own, so that two writers cannot mix. The staged file is named `.git`,
* the one name that git never tracks, so that what a kill leaves behind cannot be committed.
*/
function replaceFile(file, content) {
	fs.mkdirSync(path.dirname(file), { recursive: true });
	const staging = fs.mkdtempSync(path.join(path.dirname(file), ".baton-staging-"));
	const staged = path.join(staging, ".git");
	try {
		fs.writeFileSync(staged, content, { flush: true });
		fs.renameSync(staged, file);
	} catch (error) {
		fs.rmSync(staged, { force: true });
		throw error;
	} finally {
		fs.rmdirSync(staging);
	}
}
/** Returns undefined if `read` throws: for a file that may be gone, unreadable or not text. */
function tryRead(read) {
	try {
		return read();
	} catch {
		return;
	}
}
/** The top of the repository that holds `root`, or `root` itself outside a repository. It does not run git. */
function topOf(root) {
	for (let folder = root; folder !== path.dirname(folder); folder = path.dirname(folder)) if (fs.existsSync(path.join(folder, ".git"))) return folder;
	return root;
}
/** Runs `action` with a new folder inside `parent`, and removes the folder afterwards. */
async function withFolder(parent, action) {
	const folder = fs.mkdtempSync(path.join(parent, "baton-"));
	try {
		return await action(folder);
	} finally {
		fs.rmSync(folder, {
			recursive: true,
			force: true,
			maxRetries: 3
		});
	}
}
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
// src/workspace/snapshot.ts
function emptySnapshot() {
	return {
		files: /* @__PURE__ */ new Map(),
		folders: /* @__PURE__ */ new Map(),
		skipped: /* @__PURE__ */ new Map()
	};
}
function isLink({ mode }) {
	return (mode & 61440) === 40960;
}
function isRegularFile({ mode }) {
	return (mode & 61440) === 32768;
}
// src/workspace/write-files.ts
/** File systems allow 255 bytes in a name. This leaves room for a digest and the extension. */
const LONGEST_NAME_BYTES = 200;
/** Writes a file or a link in place of the file or link that is at its path. */
function writeFile(top, file, mode, content) {
	const absolute = encodeNames(path.join(top, file));
	makeFolder(path.dirname(path.join(top, file)));
	fs.rmSync(absolute, { force: true });
	if (isLink({ mode })) fs.symlinkSync(content, absolute);
	else {
		fs.writeFileSync(absolute, content);
		fs.chmodSync(absolute, mode & 4095);
	}
}
/**
* Moves what is at a path into the folder `aside`. If a file or a link stands where one of the path's folders should be,
* that is moved instead, so that nothing is later written through a link.
*/
function moveAside(top, file, aside) {
	const statsOf = (each) => tryRead(() => fs.lstatSync(encodeNames(path.join(top, each))));
	const moved = ancestorsOf(file).find((folder) => !statsOf(folder)?.isDirectory()) ?? file;
	if (!statsOf(moved)) return;
	fs.mkdirSync(aside, { recursive: true });
	const [from, to] = [path.join(top, moved), freeName(aside, moved)];
	try {
		fs.renameSync(encodeNames(from), to);
	} catch (error) {
		if (!hasCode(error, "EXDEV")) throw error;
		fs.cpSync(from, to, {
			recursive: true,
			verbatimSymlinks: true
		});
		fs.rmSync(from, { recursive: true });
	}
}
/** One flat folder, with names that no test runner would pick up. */
function freeName(aside, file) {
	const characters = [...file.replaceAll("/", "__")];
	const length = characters.length;
	while (Buffer.byteLength(characters.join("")) > LONGEST_NAME_BYTES) characters.shift();
	const digest = characters.length < length ? `${createHash("sha256").update(file).digest("hex").slice(0, 12)}-` : "";
	for (let copy = 1;; copy++) {
		const name = path.join(aside, `${digest}${characters.join("")}${copy > 1 ? `.${copy}` : ""}.undone`);
		if (!fs.lstatSync(name, { throwIfNoEntry: false })) return name;
	}
}
function makeFolder(folder) {
	fs.mkdirSync(encodeNames(folder), { recursive: true });
}
/** Removes a file, a link or a whole folder, if there is one. */
function remove(file) {
	fs.rmSync(encodeNames(file), {
		recursive: true,
		force: true
	});
}
/** Removes a folder if it is there and empty. */
function removeEmptyFolder(top, folder) {
	tryRead(() => fs.rmdirSync(encodeNames(path.join(top, folder))));
}
/** Copies a file or a link with its time, which build tools go by. A pipe, a socket or a file that is gone is left out. */
function copyFile(source, target) {
	const [from, to] = [encodeNames(source), encodeNames(target)];
	try {
		const stats = fs.lstatSync(from);
		makeFolder(path.dirname(target));
		if (stats.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from, "buffer"), to);
		if (!stats.isFile()) return;
		fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
		fs.utimesSync(to, stats.atimeMs / 1e3, stats.mtimeMs / 1e3);
	} catch (error) {
		if (tryRead(() => fs.accessSync(from, fs.constants.R_OK) ?? true)) throw error;
	}
}
/** A hard link is much quicker than a copy. It cannot be made to another disk. */
function linkOrCopy(source, target) {
	try {
		makeFolder(path.dirname(target));
		if (fs.lstatSync(encodeNames(source)).isFile()) fs.linkSync(encodeNames(source), encodeNames(target));
		else copyFile(source, target);
	} catch {
		copyFile(source, target);
	}
}
export { replaceFile as _, remove as a, withFolder as b, emptySnapshot as c, DEPENDENCY_FOLDER as d, LARGE_FILE_BYTES as f, walk as g, stampOf as h, moveAside as i, isLink as l, stampAt as m, linkOrCopy as n, removeEmptyFolder as o, ancestorsOf as p, makeFolder as r, writeFile as s, copyFile as t, isRegularFile as u, topOf as v, tryRead as y };
