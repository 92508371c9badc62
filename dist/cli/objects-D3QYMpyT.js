import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
// src/workspace/git/objects.ts
/** An entry with this name stands for the empty folder that holds it, which git could not store. */
const EMPTY_FOLDER = ".baton-empty-folder";
function commit(git, { tree, parents, message = "Baton", at = 0 }) {
	const date = `@${Math.floor(at / 1e3)} +0000`;
	const args = [
		"commit-tree",
		"--no-gpg-sign",
		...[...new Set(parents)].flatMap((parent) => ["-p", parent]),
		tree
	];
	return git.runOnce(args, {
		input: `${message}\n`,
		env: {
			GIT_AUTHOR_DATE: date,
			GIT_COMMITTER_DATE: date
		}
	});
}
function treeOf(git, revision) {
	const args = ["rev-parse", `${revision}^{tree}`];
	return /^[0-9a-f]{40,}$/.test(revision) ? git.runOnce(args) : git.run(args);
}
/** A tree that holds other trees, so that one commit can carry them all. */
function treeOfTrees(git, trees) {
	return git.run(["mktree"], { input: trees.map((tree, index) => `040000 tree ${tree}\t${index}\n`).join("") });
}
async function treesOf(git, revision) {
	const files = await treeOf(git, revision);
	return {
		files,
		carried: emptyTreeLike(files)
	};
}
/** The id of the empty tree, in the hash that another id of the repository has. Git knows it without storing it. */
function emptyTreeLike(id) {
	return createHash(id.length === 64 ? "sha256" : "sha1").update("tree 0\0").digest("hex");
}
async function pathsIn(git, { files, carried }) {
	const list = (tree) => git.list([
		"ls-tree",
		"-r",
		"-t",
		"-z",
		"--name-only",
		tree
	]);
	return [...await list(files), ...carried === emptyTreeLike(carried) ? [] : await list(carried)];
}
/** What differs between two trees: each path's new mode and object, as `update-index` takes them. */
async function changesBetween(git, from, to) {
	const fields = from === to ? [] : await git.list([
		"diff-tree",
		"-r",
		"-z",
		"--no-renames",
		from,
		to
	]);
	const changes = /* @__PURE__ */ new Map();
	for (let index = 0; index < fields.length; index += 2) {
		const [, mode, , object] = fields[index]?.split(" ") ?? [];
		changes.set(fields[index + 1] ?? "", `${mode} ${object}`);
	}
	return changes;
}
/** A patch that `git apply` takes. Past `limit` characters, only the list of what changed. */
async function patchBetween(git, from, to, limit) {
	if (from === to) return "";
	const patch = await git.maybe([
		"diff-tree",
		"-p",
		"--binary",
		"--no-ext-diff",
		"--no-textconv",
		from,
		to
	]);
	if (patch !== void 0 && patch.length <= limit) return `${patch}\n`;
	return `The patch is too long to keep. It changes:\n${await git.run([
		"diff-tree",
		"--stat=120",
		"--stat-count=200",
		from,
		to
	])}\n`;
}
/** The regular files of a tree that are at or under these paths. */
async function filesIn(git, tree, paths) {
	const entries = (paths.length > 0 ? await git.list([
		"--literal-pathspecs",
		"ls-tree",
		"-r",
		"-z",
		tree,
		"--",
		...paths
	]) : []).map((entry) => /^(100\d+) blob (\w+)\t(.*)$/s.exec(entry)).filter((match) => match !== null);
	const blobs = await git.readBlobs(entries.map(([, , object = ""]) => object));
	return entries.map(([, mode, , file = ""], index) => ({
		file,
		mode,
		bytes: blobs[index] ?? Buffer.alloc(0)
	}));
}
/** The tree with these files written, or with no bytes, removed. It needs no checkout. */
async function withFiles(git, tree, files) {
	const entries = [];
	for (const { file, mode = "100644", bytes } of files) {
		const object = bytes && await git.run([
			"hash-object",
			"-w",
			"--stdin"
		], { input: Readable.from([bytes]) });
		entries.push(object ? `${mode} ${object}\t${file}` : `0 ${"0".repeat(tree.length)}\t${file}`);
	}
	return entries.length > 0 ? withEntries(git, tree, entries) : tree;
}
/** The tree with entries laid over it, each as `update-index --index-info` takes it. */
async function withEntries(git, tree, entries) {
	const index = path.join(await git.commonFolder(), `baton-index-${process.pid}`);
	const indexed = git.with({ GIT_INDEX_FILE: index });
	try {
		await indexed.run(["read-tree", tree]);
		await indexed.run([
			"update-index",
			"-z",
			"--index-info"
		], { input: entries.map((entry) => `${entry}\0`).join("") });
		return await indexed.run(["write-tree"]);
	} finally {
		fs.rmSync(index, { force: true });
	}
}
export { filesIn as a, treeOf as c, withEntries as d, withFiles as f, emptyTreeLike as i, treeOfTrees as l, changesBetween as n, patchBetween as o, commit as r, pathsIn as s, EMPTY_FOLDER as t, treesOf as u };
