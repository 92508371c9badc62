import { a as messageOf, t as UserError } from "./errors-0LEbIyXW.js";
import { s as slug } from "./text-DZijibhz.js";
import { n as JOURNAL_FILE, r as parseJournal } from "./format-C91HNFtI.js";
import { d as fold, h as pLimit, o as writeJournal, r as archiveJournal } from "./run-lock-Cp2BQKd4.js";
import { i as withFolder, t as replaceFile } from "./files-BhUx_cP8.js";
import { n as Git, r as GitError } from "./git-DxcPVgUU.js";
import { c as publicName, t as ARTIFACTS } from "./run-names-D28K7COc.js";
import { r as commit } from "./objects-D3QYMpyT.js";
import path from "node:path";
import fs from "node:fs";
import { createHash, randomBytes } from "node:crypto";
// src/core/journal/position.ts
function positionOf({ request, source, head }) {
	if (request && source && head) return {
		request,
		source,
		head
	};
	throw new UserError("This journal comes from a run outside a git repository, so it holds no work to go on from. Start a new run.");
}
/** The commit that shows the run's work. */
function resultOf(state) {
	return state.result ?? positionOf(state).head.commit;
}
function isSameTrees(one, other) {
	return one.files === other.files && one.carried === other.carried;
}
// src/workspace/git/checkout.ts
async function findCheckout(root) {
	const git = await Git.find(root);
	const commit = await git?.commitOf("HEAD");
	if (!git || !commit) return void 0;
	const current = await git.maybe([
		"symbolic-ref",
		"--quiet",
		"--short",
		"HEAD"
	]);
	const isDefault = current === void 0 || current === (await defaultBranch(git) ?? current);
	return {
		git,
		commit,
		project: path.relative(git.top, root) || ".",
		base: current,
		isDefault
	};
}
async function requireCheckout(root) {
	const checkout = await findCheckout(root);
	if (checkout) return checkout;
	throw new UserError(`--isolated needs a git repository with a commit, and ${root} is in none. Run "git init" and commit the project, or leave out --isolated.`);
}
async function defaultBranch(git) {
	const remote = await git.maybe([
		"symbolic-ref",
		"--quiet",
		"--short",
		"refs/remotes/origin/HEAD"
	]);
	if (remote) return remote.replace(/^origin\//, "");
	return await git.run([
		"for-each-ref",
		"--count=1",
		"--format=%(refname:lstrip=2)",
		"refs/heads/main",
		"refs/heads/master"
	]) || void 0;
}
// src/workspace/git/refs.ts
/** How much more history to ask for, in turn. The last is git's number for all of it. */
const DEPTHS = [
	50,
	1e3,
	2 ** 31 - 1
];
const FETCH = [
	"fetch",
	"--quiet",
	"--no-tags",
	"--no-recurse-submodules"
];
/** Fetches share FETCH_HEAD and the list of shallow commits. */
const oneFetchAtATime = pLimit(1);
async function moveBranch(git, { branch, from, to }) {
	const ref = `refs/heads/${branch}`;
	if (from === to) return;
	if ((await git.list([
		"worktree",
		"list",
		"--porcelain",
		"-z"
	])).includes(`branch ${ref}`)) throw new UserError(`${branch} is checked out, so it was not moved. Switch to another branch and run again.`);
	await git.run([
		"update-ref",
		"--create-reflog",
		"-m",
		"baton run",
		ref,
		to,
		from ?? ""
	]);
}
/** Resolves a revision, fetching it from `origin` if it is not here. */
async function fetchCommit(git, revision) {
	const here = /^[0-9a-f]{40,}$/.test(revision) ? await git.commitOf(revision) : void 0;
	if (here) return here;
	return oneFetchAtATime(async () => {
		await git.run([
			...FETCH,
			...await isShallow(git) ? ["--depth=1"] : [],
			"--end-of-options",
			"origin",
			revision
		]);
		return git.run(["rev-parse", "FETCH_HEAD^{commit}"]);
	});
}
/** The latest commit that two others share. In a shallow clone, the history behind `remote` is fetched until it shows. */
async function mergeBase(git, one, other, remote = [one, other]) {
	for (const depth of await isShallow(git) ? DEPTHS : []) {
		await oneFetchAtATime(() => git.run([
			...FETCH,
			`--depth=${depth}`,
			"origin",
			...new Set(remote)
		]));
		const base = await git.maybe([
			"merge-base",
			one,
			other
		]);
		if (base) return base;
	}
	return git.maybe([
		"merge-base",
		one,
		other
	]);
}
async function isShallow(git) {
	return await git.run(["rev-parse", "--is-shallow-repository"]) === "true";
}
// src/engine/source-commit.ts
async function requireCommit(git, commit) {
	try {
		return await fetchCommit(git, commit);
	} catch (error) {
		throw new UserError(`The run's source, ${commit}, is not in this checkout and cannot be fetched. Check it out first (in actions/checkout, "ref" or "fetch-depth: 0"). ${messageOf(error)}`);
	}
}
async function checkOut(git, commit) {
	if (await git.commitOf("HEAD") !== commit) await git.run([
		"checkout",
		"--quiet",
		"--force",
		"--detach",
		commit
	]);
}
async function loadAt(git, { compile }, source, request) {
	await checkOut(git, source.commit);
	return compile(path.join(git.top, source.project), request, source.policy);
}
function runBranch(playbook, { project, base, isDefault }) {
	return publicName(playbook, project, isDefault ? void 0 : base);
}
/** The paths that travel even if git ignores them, for the work of these tasks, from the top of the repository. */
function declaredPaths(run, tasks, { project, policy }) {
	const outputs = tasks.flatMap((task) => run.graph.lineageOf(task)).flatMap((task) => task.outputs);
	const paths = [
		ARTIFACTS,
		...policy.carry,
		...outputs.map((output) => output.path)
	];
	return [...new Set(paths)].filter((each) => !path.isAbsolute(each)).map((each) => path.posix.join(project, each));
}
// src/workspace/git/bundle.ts
const LONGEST_HEADER = 65536;
/** Writes a bundle of `tips`, each as `refs/baton/<name>`, without what the `known` commits already hold. */
async function writeBundle(git, file, tips, known) {
	const refs = Object.entries(tips).map(([name, tip]) => ({
		ref: `refs/baton/${name}`,
		tip
	}));
	await git.run(["update-ref", "--stdin"], { input: refs.map(({ ref, tip }) => `update ${ref} ${tip}\n`).join("") });
	await git.run([
		"bundle",
		"create",
		"--quiet",
		file,
		...refs.map(({ ref }) => ref),
		...known.map((tip) => `^${tip}`)
	]);
}
/**
* Takes in a bundle's objects, and none of its refs. The pack goes straight to `index-pack --strict`, which refuses
* missing objects and paths such as `..` and `.git`. Fetching from a bundle checks neither before git 2.46.
*/
async function readBundle(git, file) {
	const input = fs.createReadStream(file, { start: headerOf(file).length + 2 });
	await git.run([
		"index-pack",
		"--stdin",
		"--fix-thin",
		"--strict"
	], { input });
}
/** The commits that a bundle builds on and does not hold. */
function bundlePrerequisites(file) {
	return headerOf(file).match(/(?<=^-)[0-9a-f]{40,64}/gm) ?? [];
}
function headerOf(file) {
	const bytes = Buffer.alloc(LONGEST_HEADER);
	const descriptor = fs.openSync(file, "r");
	fs.readSync(descriptor, bytes, 0, bytes.length, 0);
	fs.closeSync(descriptor);
	const header = bytes.toString("latin1", 0, Math.max(0, bytes.indexOf("\n\n")));
	if (!/^# v[23] git bundle\n/.test(header)) throw new GitError("it is not a git bundle");
	return header;
}
async function hasTrees(git, trees) {
	if (trees.length === 0) return true;
	return (await git.run(["cat-file", "--batch-check=%(objecttype)"], { input: trees.map((tree) => `${tree}\n`).join("") })).split("\n").every((type) => type === "tree");
}
// src/engine/stores/artifacts.ts
/** The artifact is gone, or is not what it should be. The message is a phrase that says which. */
var BadArtifact = class extends UserError {};
const MIB = 1048576;
function formatHandle({ run, id, digest }) {
	return `${run}-${id}-${digest}`;
}
function parseHandle(text) {
	const [, run, id, digest] = /^(\d+)-(\d+)-([0-9a-f]{64})$/.exec(text.trim()) ?? [];
	if (run && id && digest) return {
		run,
		id: Number(id),
		digest
	};
	throw new UserError(`${JSON.stringify(text)} is not a journal handle. Pass the "journal" output of a plan step unchanged.`);
}
// src/engine/stores/checkpoint.ts
/** A checkpoint is the whole journal, and a bundle of all the work on top of the source commit. */
const BUNDLE_FILE = "work.bundle";
/** The commit that holds the carried files. It has a fixed date, so every job computes the same id. */
function carriedCommit(git, head) {
	return commit(git, {
		tree: head.snapshot.carried,
		parents: [head.commit],
		message: "Ignored files that travel between jobs"
	});
}
/** The journal is deleted or damaged, so asking again would not help. */
var LostJournal = class extends UserError {};
/** `extras` are more files for the artifact, by name. */
function saveCheckpoint({ git, store, scratch }, events, state, extras = {}) {
	return withFolder(scratch, async (folder) => {
		const { source, head } = positionOf(state);
		const tips = {
			work: resultOf(state),
			carried: await carriedCommit(git, head)
		};
		await writeBundle(git, path.join(folder, BUNDLE_FILE), tips, [source.commit, ...state.anchors]);
		for (const [name, text] of Object.entries(extras)) fs.writeFileSync(path.join(folder, name), text);
		return uploadJournal(store, folder, events, state.ending === void 0);
	});
}
/** Uploads the journal with whatever else is in the folder. A name cannot be used twice, so each has a random part. */
async function uploadJournal(store, folder, events, isShortLived = false) {
	writeJournal(path.join(folder, JOURNAL_FILE), events);
	const name = `baton-journal-${slug(events.find((event) => event.type === "run-started")?.playbook ?? "", 30)}-${events.findLast((event) => event.type === "round-opened")?.round ?? 0}-${randomBytes(4).toString("hex")}`;
	const { name: given = name, ...handle } = await store.upload(name, folder, isShortLived);
	return {
		handle,
		events,
		name: given
	};
}
/** Returns a checkpoint's journal, and puts its work among the repository's objects. */
function openCheckpoint({ git, store, scratch }, handle) {
	return withFolder(scratch, async (folder) => {
		const events = await downloadJournal(store, handle, folder);
		const state = fold(events);
		const { commit: source } = positionOf(state).source;
		const bundle = path.join(folder, BUNDLE_FILE);
		for (const needed of /* @__PURE__ */ new Set([
			source,
			...state.anchors,
			...bundlePrerequisites(bundle)
		])) await requireCommit(git, needed).catch((error) => {
			throw /not our ref|couldn't find remote ref/i.test(messageOf(error)) ? new LostJournal(messageOf(error)) : error;
		});
		await readBundle(git, bundle);
		return {
			handle,
			events
		};
	});
}
async function downloadJournal(store, handle, folder) {
	const name = `The journal ${formatHandle(handle)}`;
	try {
		await store.download(handle, folder, Number.POSITIVE_INFINITY);
		if (!fs.existsSync(path.join(folder, "journal.jsonl"))) throw new BadArtifact("it is some other artifact");
	} catch (error) {
		if (!(error instanceof BadArtifact)) throw error;
		throw new LostJournal(`${name} cannot be read: ${error.message}. Nothing was run again. Start a new run, which recovers the work on the branch.`);
	}
	return parseJournal(fs.readFileSync(path.join(folder, JOURNAL_FILE)), name).events;
}
// src/engine/stores/folder-artifacts.ts
/** Artifacts as folders named `<handle> <name>`. One process at a time may use it. */
var FolderStore = class {
	run;
	attempt = 1;
	#folder;
	#lastId;
	/** With no `run`, uploads belong to a new one. */
	constructor(folder, run) {
		this.#folder = folder;
		const artifacts = this.#all();
		this.run = run ?? String(artifacts.reduce((last, artifact) => Math.max(last, Number(artifact.run)), 0) + 1);
		this.#lastId = artifacts.reduce((last, { id }) => Math.max(last, id), 0);
	}
	async upload(name, folder) {
		const handle = {
			run: this.run,
			id: ++this.#lastId,
			digest: digestOf(folder)
		};
		const staging = path.join(this.#folder, "incoming");
		fs.rmSync(staging, {
			recursive: true,
			force: true
		});
		fs.cpSync(folder, staging, { recursive: true });
		fs.renameSync(staging, this.#pathOf({
			...handle,
			name
		}));
		return handle;
	}
	async list(run) {
		return this.#all().filter((artifact) => artifact.run === run).map((artifact) => ({
			...artifact,
			bytes: sizeOf(this.#pathOf(artifact))
		}));
	}
	async download(handle, folder) {
		const artifact = this.#all().find(({ run, id }) => run === handle.run && id === handle.id);
		if (!artifact) throw new BadArtifact("it has been deleted");
		if (digestOf(this.#pathOf(artifact)) !== handle.digest) throw new BadArtifact("its digest does not match");
		fs.cpSync(this.#pathOf(artifact), folder, { recursive: true });
	}
	/** A checkpoint holds all that came before it, so nothing else need stay. */
	keepOnly(handle) {
		for (const artifact of this.#all()) if (formatHandle(artifact) !== formatHandle(handle)) fs.rmSync(this.#pathOf(artifact), { recursive: true });
	}
	#all() {
		return (fs.existsSync(this.#folder) ? fs.readdirSync(this.#folder) : []).flatMap((entry) => {
			const [, handle, name] = /^([\da-f-]+) (.+)$/.exec(entry) ?? [];
			return handle && name ? {
				...parseHandle(handle),
				name
			} : [];
		});
	}
	#pathOf(artifact) {
		return path.join(this.#folder, `${formatHandle(artifact)} ${artifact.name}`);
	}
};
function filesIn(folder) {
	return fs.readdirSync(folder).sort().map((name) => path.join(folder, name));
}
function sizeOf(folder) {
	return filesIn(folder).reduce((total, file) => total + fs.statSync(file).size, 0);
}
function digestOf(folder) {
	const hash = createHash("sha256");
	for (const file of filesIn(folder)) hash.update(`${path.basename(file)}\0`).update(fs.readFileSync(file));
	return hash.digest("hex");
}
// src/engine/stores/isolated-run.ts
/** Where isolated runs are kept: inside the git folder, so that the working tree is left alone. */
async function isolatedRunsFolder(git) {
	return path.join(await git.commonFolder(), "baton");
}
/** What one isolated run keeps between starts. The caller holds the folder's lock. */
var IsolatedRunStore = class {
	folder;
	constructor(folder) {
		this.folder = folder;
	}
	/** The store for a new start, or for the earlier one with this number. */
	store(run) {
		return new FolderStore(path.join(this.folder, "artifacts"), run);
	}
	get handle() {
		const text = this.#read("handle");
		return text === void 0 ? void 0 : parseHandle(text);
	}
	/** The folder of the jobs of the start that is running, or that was killed. */
	get jobsFolder() {
		return this.#read("jobs");
	}
	set jobsFolder(folder) {
		this.#write("jobs", folder);
	}
	/** The plain copy of the journal lets `status` read it while the run goes on. */
	advance(handle, events) {
		this.#write("handle", formatHandle(handle));
		writeJournal(path.join(this.folder, JOURNAL_FILE), events);
		this.store().keepOnly(handle);
	}
	async append(added) {
		const { handle } = this;
		if (!handle) return;
		const store = this.store();
		await withFolder(this.folder, async (folder) => {
			const events = [...await downloadJournal(store, handle, folder), ...added];
			const { handle: next } = await uploadJournal(store, folder, events);
			this.#write("handle", formatHandle(next));
			writeJournal(path.join(this.folder, JOURNAL_FILE), events);
		});
	}
	startOver() {
		archiveJournal(path.join(this.folder, JOURNAL_FILE));
		fs.rmSync(path.join(this.folder, "handle"), { force: true });
	}
	#read(name) {
		const file = path.join(this.folder, name);
		return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : void 0;
	}
	#write(name, text) {
		replaceFile(path.join(this.folder, name), text);
	}
};
export { resultOf as S, moveBranch as _, openCheckpoint as a, isSameTrees as b, MIB as c, writeBundle as d, declaredPaths as f, mergeBase as g, fetchCommit as h, carriedCommit as i, hasTrees as l, runBranch as m, isolatedRunsFolder as n, saveCheckpoint as o, loadAt as p, BUNDLE_FILE as r, BadArtifact as s, IsolatedRunStore as t, readBundle as u, findCheckout as v, positionOf as x, requireCheckout as y };
