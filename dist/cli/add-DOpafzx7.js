import { i as __toESM } from "./rolldown-runtime-BuRBZLzk.js";
import { spawnSync } from "node:child_process";
import path from "node:path";
import fs from "node:fs";
import { t as UserError } from "./errors-0LEbIyXW.js";
import os from "node:os";
import { t as digest } from "./fingerprint-BI1Frqqn.js";
import { k as didYouMean } from "./yaml-schema-B0d_4elH.js";
import { t as batonHome } from "./install-paths-EBwOktJ6.js";
import { n as Git } from "./git-DxcPVgUU.js";
import { a as filesIn } from "./objects-D3QYMpyT.js";
import { o as walk, t as DEPENDENCY_FOLDER } from "./walk-B6ux_tIT.js";
import { n as InvalidPlaybook, t as Findings } from "./diagnostics-SBVb9HCy.js";
import { E as encodeLike, S as readVars, T as decodeText, _ as require_dist, l as ProjectFiles, m as readYamlBytes, r as findProjectRoot, t as PLAYBOOKS, w as UnreadableText } from "./locate-BSznPkjb.js";
import { i as normalisePath, t as covers } from "./globs-gbj3SREC.js";
import { r as tryRead, t as replaceFile } from "./files-BhUx_cP8.js";
import { i as oneLine } from "./style--npf5mDf.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
// src/support/paths.ts
/** Whether a path, joined to a folder, could lead outside that folder. A backslash counts as a separator too. */
function leavesItsFolder(file) {
	return /^[/\\]/.test(file) || segmentsOf(file).includes("..");
}
/** Letter case is ignored, because some disks ignore it. */
function entersGitFolder(file) {
	return segmentsOf(file).some((segment) => segment.toLowerCase() === ".git");
}
function segmentsOf(file) {
	return file.split(/[/\\]/);
}
// src/features/packs/read-pack.ts
const MANIFEST = "pack.yml";
/** Codex and Gemini read skills from this folder. Claude Code and Qwen get links to it. */
const SKILLS = ".agents/skills";
const SKILL_LINKS = [".claude/skills", ".qwen/skills"];
/** `files` are the pack's own, by their paths inside it. `label` names it in errors. */
function readPack(files, label) {
	const bytes = files.find(({ file }) => file === MANIFEST)?.bytes;
	if (!bytes) throw new UserError(`${label} has no ${MANIFEST}, so it is no pack. Name the pack's own folder, or give --path.`);
	const findings = new Findings();
	const manifest = readYamlBytes(bytes, `${label}/${MANIFEST}`, findings);
	if (!manifest) throw new InvalidPlaybook(findings.all);
	manifest.expectKeys([
		"name",
		"description",
		"playbooks",
		"skills",
		"commands",
		"files",
		"protected",
		"merged",
		"post-install"
	], {}, "error");
	const name = manifest.get("name").requiredText("Give the pack a name.") ?? "x";
	if (!/^\w[\w.-]*$/.test(name)) manifest.get("name").error("A pack's name must be one word.", "Use letters, digits and dashes.");
	const listed = (key, from, to, how = "copy", suffix = "") => manifest.get(key).items().flatMap((field) => {
		const entry = insidePath(field)?.replace(new RegExp(`(?:${suffix})?$`), suffix);
		if (entry === void 0) return [];
		const found = files.filter(({ file }) => covers(path.posix.join(from, entry), file));
		if (found.length === 0) field.error(`The pack has no ${from}/${entry}.`, "Add it as a plain file or folder, or remove this entry.");
		return found.map(({ file, mode, bytes: content }) => ({
			file: path.posix.join(to, file.slice(from.length + 1)),
			how,
			content,
			isExecutable: mode === "100755"
		}));
	});
	const skills = listed("skills", "skills", SKILLS);
	const links = [...new Set(skills.map(({ file }) => file.split("/")[2]))].flatMap((skill) => SKILL_LINKS.map((folder) => ({
		file: `${folder}/${skill}`,
		how: "link",
		content: Buffer.from(`../../${SKILLS}/${skill}`),
		isExecutable: false
	})));
	const all = [
		...listed("playbooks", "playbooks", PLAYBOOKS),
		...skills,
		...links,
		...listed("commands", "commands", ".claude/commands", "copy", ".md"),
		...listed("files", "files", "."),
		...listed("protected", "files", ".", "once"),
		...listed("merged", "files", ".", "merge")
	];
	const pack = {
		name,
		description: manifest.get("description").text()?.trim() ?? "",
		items: [...new Map(all.map((item) => [item.file, item])).values()],
		postInstall: manifest.get("post-install").text()
	};
	if (findings.hasErrors) throw new InvalidPlaybook(findings.all);
	return pack;
}
function staysInside(file) {
	return !leavesItsFolder(file) && !entersGitFolder(file);
}
function insidePath(field) {
	const text = field.text();
	if (text === void 0 || staysInside(text)) return text && normalisePath(text);
	return field.error(`${text} is outside the project, or inside .git.`, "Write a path from the project root, without \"..\".");
}
// src/features/packs/fetch-pack.ts
const GIT_URL = /^[a-z][\w+.-]*:\/\/|^[\w.-]+@[\w.-]+:/i;
const REFS = [
	"+refs/heads/*:refs/heads/*",
	"+refs/tags/*:refs/tags/*",
	"+HEAD:refs/baton/default"
];
function isGitUrl(source) {
	return GIT_URL.test(source);
}
function withoutCredentials(source) {
	return source.replace(/(?<=^(?:https?|file):\/\/)[^/]*@|(?<=^[\w+.-]+:\/\/[^/:@]*):[^/]*(?=@)/i, "");
}
function builtInFolder() {
	return path.join(batonHome(), "packs");
}
function builtInPacks(folder) {
	return fs.readdirSync(folder).sort().map((name) => readPack(filesOf(path.join(folder, name)), name));
}
async function fetchPack(origin, { root, builtIn, warn }) {
	const { source, ref, path: inside = "." } = origin;
	const label = withoutCredentials(source);
	const names = fs.readdirSync(builtIn);
	const folder = names.includes(source) ? path.join(builtIn, source) : path.resolve(root, source);
	if (!isGitUrl(source) && !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`There is no pack "${source.replace(/^\.\//, "")}". ${didYouMean(path.basename(source), names, "Name a folder, a git URL, or one that \"baton add --list\" shows.")}`);
	if (!isGitUrl(source) && ref === void 0) {
		const own = path.join(folder, inside);
		return {
			pack: readPack(fs.existsSync(path.join(own, "pack.yml")) ? filesOf(own) : [], label),
			origin: {
				source,
				path: origin.path
			}
		};
	}
	const git = await cacheFor(label);
	const fetched = ref !== void 0 && /^[0-9a-f]{40,}$/.test(ref) && await git.commitOf(ref) ? void 0 : await git.result([
		"fetch",
		"--quiet",
		"--prune",
		"--end-of-options",
		isGitUrl(source) ? source : folder,
		...REFS
	]);
	const commit = await git.commitOf(ref ?? "refs/baton/default");
	const problem = fetched?.code ? `${label} cannot be fetched: ${fetched.stderr.replaceAll(source, label).trim()}` : void 0;
	if (!commit) throw new UserError(problem ?? `${label} has no "${ref}". Name one of its branches, tags or commits.`);
	if (problem) warn(`${problem}\nThe cached commit ${commit.slice(0, 12)} is used.`);
	return {
		pack: readPack((await filesIn(git, commit, [inside])).map((each) => ({
			...each,
			file: path.posix.relative(inside, each.file)
		})), label),
		origin: {
			source: label,
			ref,
			path: origin.path,
			commit
		}
	};
}
async function cacheFor(url) {
	const folder = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "baton", "packs", digest(url));
	fs.mkdirSync(folder, { recursive: true });
	const git = new Git(folder).with({ GIT_DIR: folder });
	await git.run([
		"init",
		"--quiet",
		"--bare",
		"--template="
	]);
	return git;
}
/** Links are skipped, because a link could lead to any file on this machine. */
function filesOf(folder) {
	return [...walk(folder, (_, name) => !DEPENDENCY_FOLDER.test(name))].sort().flatMap((file) => {
		const stats = fs.lstatSync(path.join(folder, file));
		return stats.isFile() ? {
			file,
			mode: stats.mode & 64 ? "100755" : "100644",
			bytes: fs.readFileSync(path.join(folder, file))
		} : [];
	});
}
// src/features/packs/installed-packs.ts
var import_dist = /* @__PURE__ */ __toESM(require_dist(), 1);
const RECORD = ".converge/packs.yml";
function readInstalled(root) {
	const files = new ProjectFiles(root);
	const installed = ((files.has(RECORD) ? files.yaml(RECORD) : void 0)?.entries() ?? []).map(([name, field]) => {
		const [source = name, ref, inside, commit] = [
			"source",
			"ref",
			"path",
			"commit"
		].map((key) => field.get(key).text());
		return [name, {
			source,
			ref,
			path: inside,
			commit,
			files: readVars(field.get("files"))
		}];
	});
	if (files.findings.hasErrors) throw new InvalidPlaybook(files.findings.all);
	return new Map(installed);
}
function writeInstalled(root, installed) {
	replaceFile(path.join(root, RECORD), `# Written by "baton add".\n${import_dist.stringify(Object.fromEntries(installed))}`);
}
// src/features/packs/merged-block.ts
const COMMENTS = [
	[/\.(?:md|mdx|markdown|html?|xml)$/i, (text) => `<!-- ${text} -->`],
	[/\.(?:[cm]?[jt]sx?|jsonc|go|rs|java|kt|swift|c|h|cpp|cs)$/i, (text) => `// ${text}`],
	[/\.s?css$/i, (text) => `/* ${text} */`]
];
var MergedBlock = class {
	#begin;
	#end;
	constructor(pack, file) {
		const comment = COMMENTS.find(([names]) => names.test(file))?.[1] ?? ((text) => `# ${text}`);
		this.#begin = comment(`begin baton pack ${pack}`);
		this.#end = comment(`end baton pack ${pack}`);
	}
	/** Absent if the file has no whole block. */
	read(bytes) {
		const lines = decodeText(bytes).split("\n");
		const range = this.#find(lines);
		return range && Buffer.from(lines.slice(range.begin + 1, range.end).join("\n"));
	}
	/**
	* Replaces the block, or with no `content` removes it. If only one of the two markers is left, the text beside it may
	* be the user's, so all of it is kept.
	*/
	write(bytes, content) {
		const lines = decodeText(bytes).split("\n");
		const range = this.#find(lines);
		const block = content ? [
			this.#begin,
			...decodeText(content).trimEnd().split("\n"),
			this.#end
		] : [];
		const withoutStrays = (part) => part.filter((line) => ![this.#begin, this.#end].includes(line.trim()));
		const before = withoutStrays(lines.slice(0, range?.begin));
		const text = range ? [
			...before,
			...block,
			...withoutStrays(lines.slice(range.end + 1))
		].join("\n") : `${before.join("\n").replace(/(?<=[^\n])\n*$/, "\n\n")}${block.join("\n")}\n`;
		return encodeLike(bytes, text);
	}
	#find(lines) {
		let begin;
		for (const [index, line] of lines.entries()) {
			if (line.trim() === this.#begin) begin = index;
			if (line.trim() === this.#end && begin !== void 0) return {
				begin,
				end: index
			};
		}
	}
};
// src/features/packs/plan-install.ts
const BACKUPS = ".converge/replaced";
/** Plans every change of an install, so that errors come before any write. `recorded` has the last install's digests. */
function planInstall(root, pack, recorded, force) {
	const listed = new Set(pack.items.map(({ file }) => file));
	const gone = Object.keys(recorded).filter((file) => !listed.has(file));
	for (const file of [
		...listed,
		...gone,
		`${BACKUPS}/x`
	]) requireInside(root, file);
	return [...pack.items.filter((item) => item.how !== "link" || !isShared(root, item)).map((item) => planItem(root, pack.name, item, recorded[item.file], force)), ...gone.flatMap((file) => {
		const now = contentAt(path.join(root, file));
		if (!now) return [];
		const block = new MergedBlock(pack.name, file);
		const part = tryRead(() => block.read(now));
		if (part && digestOf(part) === recorded[file]) return [{
			file,
			action: "update",
			apply: () => fs.writeFileSync(path.join(root, file), block.write(now))
		}];
		return digestOf(now) === recorded[file] ? [{
			file,
			action: "remove",
			apply: () => fs.rmSync(path.join(root, file))
		}] : [{
			file,
			action: "keep"
		}];
	})];
}
function planItem(root, pack, item, recorded, force) {
	const { file, how, content } = item;
	const target = how === "merge" && tryRead(() => fs.realpathSync(path.join(root, file))) || path.join(root, file);
	requireInside(root, path.relative(root, target), file);
	if (how === "merge" && fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) throw new UserError(`${file} is a link that leads nowhere. Mend or remove it. Nothing was installed.`);
	const existing = contentAt(target);
	const block = how === "merge" ? blockIn(pack, file, existing) : void 0;
	const local = block ? existing && block.read(existing) : existing;
	const [ours, theirs] = [local && digestOf(local), digestOf(content)];
	const write = () => writePackFile(target, item, block ? block.write(existing ?? Buffer.alloc(0), content) : content);
	if (how === "once") return existing ? {
		file,
		action: ours === theirs ? "same" : "keep"
	} : {
		file,
		action: "add",
		apply: write
	};
	if (ours === theirs) return {
		file,
		action: "same",
		digest: recorded === void 0 && !block ? void 0 : theirs
	};
	if (ours === void 0 && (recorded === void 0 || force || block)) return {
		file,
		action: "add",
		digest: theirs,
		apply: write
	};
	if (ours === recorded) return {
		file,
		action: "update",
		digest: theirs,
		apply: write
	};
	if (!force) return {
		file,
		action: theirs === recorded ? "keep" : "clash",
		digest: recorded
	};
	const apply = () => {
		const backup = freeName(path.join(root, BACKUPS, file));
		fs.mkdirSync(path.dirname(backup), { recursive: true });
		if (block) fs.writeFileSync(backup, local ?? "", { mode: 384 });
		else fs.renameSync(target, backup);
		fs.writeFileSync(path.join(root, BACKUPS, ".gitignore"), "*\n");
		write();
	};
	return {
		file,
		action: "replace",
		digest: theirs,
		apply
	};
}
/** Whether an agent's skills folder and the shared one are linked already, so that a skill needs no link of its own. */
function isShared(root, { file }) {
	const [own, shared] = [path.dirname(file), SKILLS].map((folder) => path.join(root, folder));
	const leadsTo = (folder) => tryRead(() => fs.realpathSync(folder)) ?? path.resolve(path.dirname(folder), tryRead(() => fs.readlinkSync(folder)) ?? folder);
	return leadsTo(own) === leadsTo(shared);
}
function blockIn(pack, file, existing) {
	if (/\.json$/i.test(file)) throw new UserError(`The pack would merge into ${file}, but JSON has no comments to mark its part. List it under "protected".`);
	const block = new MergedBlock(pack, file);
	try {
		if (existing) block.read(existing);
	} catch (error) {
		throw error instanceof UnreadableText ? new UserError(`${file}:${error.line}: ${error.message}`) : error;
	}
	return block;
}
function writePackFile(target, { how, isExecutable }, content) {
	fs.mkdirSync(path.dirname(target), { recursive: true });
	if (how !== "merge") fs.rmSync(target, { force: true });
	if (how === "link") fs.symlinkSync(content, target);
	else fs.writeFileSync(target, content, { mode: isExecutable ? 511 : 438 });
}
/** A file's bytes, or a link's target. A folder gives a marker that matches no file's content. */
function contentAt(target) {
	const stats = fs.lstatSync(target, { throwIfNoEntry: false });
	if (!stats) return void 0;
	return stats.isSymbolicLink() ? fs.readlinkSync(target, "buffer") : stats.isFile() ? fs.readFileSync(target) : Buffer.from("\0folder");
}
/** Ignores line endings and trailing spaces, since git or an editor may change those without any edit by the user. */
function digestOf(content) {
	return digest(content.toString("latin1").replace(/[ \t\r]+$/gm, "").trimEnd()).slice(0, 12);
}
/** Throws unless the file would be inside the project and outside .git, even after following linked folders. */
function requireInside(root, file, name = file) {
	let folder = path.dirname(path.join(root, file));
	while (!tryRead(() => fs.lstatSync(folder))) folder = path.dirname(folder);
	const real = tryRead(() => fs.realpathSync(folder));
	if (!staysInside(file) || !real || !staysInside(path.relative(root, real))) throw new UserError(`${name} would be written outside the project, or inside .git. Nothing was installed.`);
	if (!fs.statSync(real).isDirectory()) throw new UserError(`${name} cannot be written, since ${path.relative(root, folder)} is a file. Move it away. Nothing was installed.`);
}
function freeName(wanted) {
	return fs.lstatSync(wanted, { throwIfNoEntry: false }) ? freeName(`${wanted}.orig`) : wanted;
}
// src/features/packs/add-pack.ts
/** Installs or updates a pack, and records it. `given` is a name, a folder or a git URL. It runs no script. */
async function addPack(root, given, options, warn) {
	const builtIn = builtInFolder();
	const installed = readInstalled(root);
	const { pack, origin } = await fetchPack(originOf(given, options, root, builtIn, installed), {
		root,
		builtIn,
		warn
	});
	const earlier = installed.get(pack.name);
	if (earlier && earlier.source !== origin.source && !options.force) throw new UserError(`A pack named ${pack.name} is installed from ${earlier.source}. To replace it with this one, add --force.`);
	const changes = planInstall(root, pack, earlier?.files ?? {}, options.force ?? false);
	if (!options.dryRun) {
		for (const change of changes) change.apply?.();
		const files = Object.fromEntries(changes.flatMap(({ file, digest }) => digest ? [[file, digest]] : []));
		writeInstalled(root, installed.set(pack.name, {
			...origin,
			files
		}));
	}
	return {
		pack,
		origin,
		changes
	};
}
/** The name of an installed pack stands for the source that it was installed from. */
function originOf(given, { ref, path: inside }, root, builtIn, installed) {
	const known = installed.get(given);
	if (known) return {
		source: known.source,
		ref: ref ?? known.ref,
		path: inside ?? known.path
	};
	const [, source = given, hashed] = !fs.existsSync(given) && /^(.+)#([^#]+)$/.exec(given) || [];
	const isNamed = isGitUrl(source) || fs.readdirSync(builtIn).includes(source);
	const folder = path.relative(root, path.resolve(source));
	return {
		source: isNamed ? source : folder.startsWith("../") ? folder : `./${folder}`,
		ref: ref ?? hashed,
		path: inside
	};
}
// src/features/packs/list-packs.ts
/** The built-in packs, and then the project's other installed packs. */
function listPacks(root) {
	const installed = readInstalled(root);
	const own = builtInPacks(builtInFolder()).map(({ name, description }) => ({
		name,
		description,
		installed: installed.has(name)
	}));
	const others = [...installed].filter(([name]) => !own.some((pack) => pack.name === name)).map(([name, { source, commit }]) => ({
		name,
		description: `From ${source}${commit ? ` at ${commit.slice(0, 12)}` : ""}`,
		installed: true
	}));
	return [...own, ...others];
}
// src/entry/cli/add.ts
const REMARKS = {
	keep: "yours is kept",
	clash: "yours is kept, but the pack's differs; --force takes the pack's",
	replace: `yours is put aside in ${BACKUPS}`
};
async function add(options, output) {
	const root = findProjectRoot(path.resolve(options.dir));
	if (options.list) return list(root, output);
	if (!options.pack) throw new UserError("Name a pack, a folder or a git URL. \"baton add --list\" shows the built-in ones.");
	const warn = (message) => output.printError(`warning: ${message}`);
	const { pack, origin, changes } = await addPack(root, options.pack, options, warn);
	const hasClash = changes.some(({ action }) => action === "clash");
	const runsScript = pack.postInstall !== void 0 && options.runScripts && !options.dryRun && !hasClash;
	const shown = changes.filter(({ action }) => action !== "same");
	const lines = [
		`${pack.name}${origin.commit ? ` at ${origin.commit.slice(0, 12)}` : ""}: ${shown.length > 0 ? oneLine(pack.description) : "up to date"}`,
		...shown.map(({ file, action }) => `  ${action.padEnd(7)} ${oneLine(file)}${REMARKS[action] ? `  (${REMARKS[action]})` : ""}`),
		pack.postInstall && !runsScript && `Its post-install script was not run. With --run-scripts, this is: ${oneLine(pack.postInstall)}`,
		options.dryRun && "Nothing was written."
	];
	output.result({
		name: pack.name,
		...origin,
		changes: changes.map(({ file, action }) => ({
			file,
			action
		}))
	}, lines.filter(Boolean).join("\n"));
	if (!runsScript) return hasClash ? EXIT.failed : EXIT.passed;
	const { status } = spawnSync("bash", ["-c", pack.postInstall ?? ""], {
		cwd: root,
		stdio: [
			"inherit",
			output.stream,
			"inherit"
		]
	});
	if (status !== 0) output.printError(`The pack is installed, but its post-install script exited with ${status}.`);
	return status === 0 ? EXIT.passed : EXIT.failed;
}
function list(root, output) {
	const packs = listPacks(root);
	const lines = packs.map((pack) => `${pack.installed ? "✓" : " "} ${pack.name.padEnd(10)} ${oneLine(pack.description)}`);
	output.result({ packs }, lines.join("\n"));
	return EXIT.passed;
}
export { add };
