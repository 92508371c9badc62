import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { r as hasCode } from "./errors-0LEbIyXW.js";
import { n as encodeNames } from "./file-names-DqzjygX9.js";
import { r as tryRead } from "./files-BhUx_cP8.js";
import { r as ancestorsOf } from "./walk-B6ux_tIT.js";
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
export { remove as a, emptySnapshot as c, moveAside as i, isLink as l, linkOrCopy as n, removeEmptyFolder as o, makeFolder as r, writeFile as s, copyFile as t, isRegularFile as u };
