import fs from "node:fs";
import path from "node:path";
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
export { withFolder as i, topOf as n, tryRead as r, replaceFile as t };
