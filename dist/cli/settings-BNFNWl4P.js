import { t as UserError } from "./errors-0LEbIyXW.js";
import { n as InvalidPlaybook, t as Findings } from "./diagnostics-SBVb9HCy.js";
import { k as didYouMean } from "./yaml-schema-B0d_4elH.js";
import { i as normalisePath, r as isGlob, t as covers } from "./globs-gbj3SREC.js";
import { i as parseJson } from "./format-C91HNFtI.js";
import { t as globSync } from "./dist-Cfw9kOQn.js";
import { r as tryRead } from "./files-BhUx_cP8.js";
import { C as readText, S as readVars, b as lookUp, c as readProject, d as readMarkdown, g as ignoredKeys, l as ProjectFiles, n as choosePlaybook, s as providerHint, x as mergeVars } from "./locate-BSznPkjb.js";
import { A as RUN, C as readAgentChoices, D as INLINE_KEYS, E as HOOK, F as hasPlaceholder, L as withVars, M as TASK_ENTRY, O as INPUT, P as checksWithVars, T as readTools, d as readTemplate, g as readTask, h as readOutput, j as STALL, k as PLAYBOOK, l as paramsFileOf, n as linkStatic, o as References, p as templateFile, s as TASK_FILE, x as readChecks } from "./infer-edges-puH_qqwi.js";
import path from "node:path";
import fs from "node:fs";
import { createHash } from "node:crypto";
// src/playbook/discover-tasks.ts
const NUMBERED = /^\d{2,3}-/;
const SKIPPED = /^(?:_|(?:seeds|templates|node_modules)$)/;
/** Lists a playbook's static tasks in the author's order, each parent before its children. It opens no task's file. */
function discoverTasks(files, dir, name, list) {
	const onDisk = taskFolders(files, `${dir}/tasks`);
	const listed = list.items().flatMap((entry) => readEntry(files, dir, entry, onDisk) ?? []);
	const entries = new Map(listed.flatMap((discovered) => discovered.file ? [[discovered.file, discovered]] : []));
	const family = (discovered) => {
		const folder = discovered.file?.endsWith(`/TASK.md`) ? path.posix.dirname(discovered.file) : dir;
		return [discovered, ...(folder === dir ? [] : childrenIn(files, folder, entries)).flatMap((child) => family({
			...child,
			parent: discovered.id
		}))];
	};
	const families = (list.items().length > 0 ? listed : onDisk.map(inFolder)).map(family);
	const nested = new Set(families.flatMap((members) => members.slice(1).map((member) => member.file)));
	const tasks = families.filter(([head]) => !head?.file || !nested.has(head.file)).flat();
	const found = new Set(tasks.map((task) => task.file));
	for (const { id, file } of onDisk.map(inFolder).filter((task) => !found.has(task.file))) files.findings.warn({
		file,
		line: 1
	}, `${id} is not listed under "tasks" in playbook.yml, so it does not run.`, "List it, or delete it.");
	const rootFile = `${dir}/${TASK_FILE}`;
	if (!files.has(rootFile) || found.has(rootFile)) return tasks;
	return [{
		id: name,
		file: rootFile
	}, ...tasks.map((task) => ({
		...task,
		parent: task.parent ?? name
	}))];
}
/** The folders directly inside `parent` that hold a task. */
function taskFolders(files, parent) {
	return files.foldersIn(parent).filter((folder) => !path.posix.basename(folder).startsWith("_")).filter((folder) => holdsTask(files, folder));
}
function holdsTask(files, folder) {
	if (files.has(`${folder}/TASK.md`)) return true;
	const lookalike = files.list(folder).find((file) => /\/task\.md(?:\.txt)?$/i.test(file));
	if (lookalike) files.findings.error({
		file: lookalike,
		line: 1
	}, `A task's file must be named ${TASK_FILE}, exactly.`, "Rename it.");
	return false;
}
function inFolder(folder) {
	return {
		id: path.posix.basename(folder).normalize("NFC"),
		file: `${folder}/${TASK_FILE}`
	};
}
function childrenIn(files, parent, entries) {
	const search = (within) => files.foldersIn(within).flatMap((folder) => {
		const { id, file } = inFolder(folder);
		if (SKIPPED.test(id)) return [];
		if (!holdsTask(files, folder)) return search(folder);
		if (NUMBERED.test(id) || entries.has(file)) return entries.get(file) ?? {
			id,
			file
		};
		files.findings.warn({
			file,
			line: 1
		}, `${id} does not run: a nested task's folder must begin with a number.`, `Rename it to 01-${id}.`);
		return [];
	});
	const children = search(parent);
	if (children.length === 0 || !children.every((child) => child.entry)) return children;
	return [...entries.values()].filter((entry) => children.includes(entry));
}
function readEntry(files, dir, entry, onDisk) {
	if (entry.get("playbook").isSet) return entry.warn("A task that names another playbook has no effect.", "Run that playbook by itself.");
	if (entry.isMap) entry.expectKeys(TASK_ENTRY, ignoredKeys("with"));
	const named = entry.get("file").text();
	const locator = entry.isMap ? entry.get("path", "id", "name") : entry;
	const written = named && !locator.isSet ? path.posix.dirname(named) : locator.requiredText("Give the name of a folder under tasks/.");
	if (written === void 0) return void 0;
	const folder = normalisePath(written).replace(/\/TASK\.md$/, "");
	const id = path.posix.basename(folder).normalize("NFC");
	const folders = [
		`tasks/${folder.replaceAll("/", "/tasks/")}`,
		folder,
		`tasks/${folder}`
	];
	const places = named ? [named] : folders.map((each) => `${each}/${TASK_FILE}`);
	const candidates = places.flatMap((place) => [
		place,
		place.normalize("NFC"),
		place.normalize("NFD")
	]).map((place) => path.posix.join(dir, place));
	const file = candidates.find((place) => files.has(place));
	if (file || !named && INLINE_KEYS.some((key) => entry.get(key).isSet)) return {
		id,
		file,
		entry
	};
	const names = onDisk.map((each) => path.posix.basename(each));
	const hint = didYouMean(id, names, "Create it, or remove this entry.");
	files.findings.missingFile(locator.location, [...new Set(candidates)], `There is no ${dir}/${places[0]}.`, hint);
}
// src/playbook/read-goals.ts
const KEYS = [
	"id",
	"title",
	"description",
	"checks",
	"tests",
	"depends_on",
	"status"
];
/** The goals in `goals/` and in playbook.yml. If both have the same id, the one in playbook.yml is used. */
function readGoals(files, dir, list) {
	const inFiles = files.list(`${dir}/goals`).filter((file) => file.endsWith(".md") && !/\/readme\.md$/i.test(file)).flatMap((file) => {
		const source = files.markdown(file);
		return source ? readGoal(source.front, path.posix.basename(file, ".md"), source.body) : [];
	});
	const inline = list.items().map((item, index) => readGoal(item, `goal-${index + 1}`, ""));
	const ids = /* @__PURE__ */ new Set();
	for (const [index, { id }] of inline.entries()) {
		if (ids.has(id)) list.items()[index]?.error(`There are two goals with the id ${id}.`, "Rename one.");
		ids.add(id);
	}
	return [...inline, ...inFiles.filter((goal) => !ids.has(goal.id))];
}
function readGoal(field, fallbackId, body) {
	field.expectKeys(KEYS, ignoredKeys("parent", "source", "metadata"));
	const id = field.get("id").text() ?? fallbackId;
	const checks = readChecks(field);
	if (checks.length === 0) field.warn(`The goal ${id} has no checks, so it is always met.`, "Give it some.");
	return {
		id,
		description: field.get("description").text() ?? (body || id),
		checks,
		dependsOn: field.get("depends_on").texts(),
		status: field.get("status").oneOf("active", "candidate", "rejected", "stalled") ?? "active"
	};
}
// src/playbook/read-hooks.ts
function readHooks(list) {
	return list.items().flatMap((item, index) => {
		item.expectKeys(HOOK);
		if (item.get("fn").get("builtin").isSet) return [];
		const on = item.get("on").requiredText("Use task:start, task:complete or task:fail.") && item.get("on").oneOf("task:start", "task:complete", "task:fail");
		const cmd = item.get("fn").get("shell").requiredText("Write \"fn: {shell: <command>}\".");
		if (!on || !cmd) return [];
		const filter = item.get("filter");
		filter.expectKeys(["tags", "taskIds"]);
		return {
			id: item.get("id").text() ?? `hook-${index + 1}`,
			on,
			cmd,
			tags: [...item.get("tags").texts(), ...filter.get("tags").texts()],
			taskIds: [...item.get("taskIds").texts(), ...filter.get("taskIds").texts()],
			blocking: item.get("blocking").flag() ?? false
		};
	});
}
/** Baton always commits and opens a pull request, so the hooks `git-commit` and `pr-create` only set the wording. */
function readPublishing(hooks) {
	const builtins = hooks.items().map((item) => item.get("fn"));
	const named = builtins.map((fn) => fn.get("builtin").oneOf("git-commit", "pr-create"));
	const [commit, pull] = ["git-commit", "pr-create"].map((name) => builtins[named.indexOf(name)]?.get("config"));
	commit?.expectKeys(["messageTemplate", "skipClean"]);
	pull?.expectKeys([
		"titleTemplate",
		"bodyTemplate",
		"labels",
		"draft"
	], { baseBranch: "The pull request targets the source branch." });
	return {
		commit: commit?.get("messageTemplate").text(),
		title: pull?.get("titleTemplate").text(),
		body: pull?.get("bodyTemplate").text(),
		labels: pull?.get("labels").texts() ?? [],
		draft: pull?.get("draft").flag() ?? true
	};
}
// src/playbook/read-inputs.ts
/** Combines the playbook's `inputs` with the given values. A value for an undeclared input is passed through. */
function readInputs(playbook, vars, required) {
	const inputs = playbook.get("inputs").entries().map(([name, field]) => {
		if (field.isMap) field.expectKeys(INPUT);
		return {
			name,
			field,
			isRequired: field.get("required").flag() ?? false,
			fallback: field.get("default").text()
		};
	});
	const defaults = Object.fromEntries(inputs.flatMap(({ name, fallback }) => fallback === void 0 ? [] : [[name, fallback]]));
	const written = mergeVars(defaults, vars);
	const expand = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value.replace(/\$\{([\w-]+)\}/g, (reference, other) => Object.hasOwn(written, other) && other !== name ? written[other] ?? "" : reference)]));
	const lacking = inputs.filter(({ name, isRequired }) => isRequired && !lookUp(written, name));
	for (const { name, field } of required ? lacking : []) field.error(`The input "${name}" is required, and has no value.`, `Pass --var ${name}=<value>, or "vars" in the Action.`);
	const names = inputs.map(({ name }) => name);
	const keyName = playbook.get("key").text() ?? inputs.find(({ isRequired }) => isRequired)?.name;
	if (keyName !== void 0 && !names.includes(keyName)) playbook.get("key").warn(`"key" names ${keyName}, which is not under "inputs".`, didYouMean(keyName, names, "Declare it there."));
	return {
		defaults: expand(defaults),
		given: expand(vars),
		lacks: lacking.map(({ name }) => name),
		key: keyName && lookUp(expand(written), keyName) || void 0
	};
}
// src/playbook/read-run-settings.ts
function readRunSettings(run) {
	run.expectKeys(RUN, {
		...ignoredKeys("mode", "maxGoals", "maxIterations"),
		resume: "A run always resumes; --fresh starts over.",
		maxStallCount: "Use run.stall.maxConsecutive."
	});
	const stall = run.get("stall");
	stall.expectKeys(STALL);
	return {
		maxTaskAttempts: run.get("maxTaskAttempts").integer(1) ?? 3,
		maxDurationMs: run.get("maxDuration").duration(),
		workers: run.get("workers").integer(1),
		maxStalls: stall.get("maxConsecutive").integer(0) ?? 2,
		stallBackoffMs: stall.get("backoffMs").integer(0) ?? 0
	};
}
// src/playbook/read-skills.ts
/** The skills that tasks name. The search never leaves the project. */
function readSkills(files, dir, tasks) {
	const skills = /* @__PURE__ */ new Map();
	for (const { skills: names, location } of tasks) for (const name of names.filter((each) => !skills.has(each))) {
		const file = [
			".skill",
			`${dir}/skills`,
			".claude/skills",
			".converge/skills",
			".agents/skills"
		].flatMap((folder) => ["SKILL.md", "TASK.md"].map((each) => path.posix.join(folder, name, each))).find((each) => files.isFile(each));
		const text = file && files.text(file);
		if (!file) files.findings.warn(location, `There is no skill "${name}".`, `Add ${dir}/skills/${name}/SKILL.md, or remove it from the task.`);
		if (!file || text === void 0) continue;
		const parsed = readMarkdown(text, file, new Findings());
		skills.set(name, {
			file,
			text: parsed?.body ?? text.trim(),
			allowedTools: parsed && readTools(parsed.front.get("allowed-tools"))
		});
	}
	return skills;
}
/** A task with no `allowed-tools` gets the tools of its skills, provided that every one of its skills lists some. */
function withSkillTools(task, skills) {
	const lists = task.skills.map((name) => skills.get(name)?.allowedTools);
	if (task.allowedTools || lists.length === 0 || lists.includes(void 0)) return task;
	return {
		...task,
		allowedTools: [...new Set(lists.flatMap((list) => list ?? []))]
	};
}
// src/playbook/read-static-tasks.ts
/** Reads the static tasks, fills in their vars, and resolves their references. */
function readStaticTasks(files, discoveredTasks, { defaults, given, workers }) {
	const written = /* @__PURE__ */ new Map();
	for (const discovered of discoveredTasks) {
		const { task, field } = readDiscoveredTask(files, discovered);
		const earlier = written.get(task.id)?.task;
		if (earlier) {
			const place = discovered.entry?.location ?? task.location;
			files.findings.error(place, `The id ${task.id} is already taken by ${earlier.location.file}.`, "Rename one: ids are shared by the whole playbook.");
			continue;
		}
		const inherited = task.parent === void 0 ? defaults : written.get(task.parent)?.task.vars ?? defaults;
		written.set(task.id, {
			task: withVars(task, mergeVars(inherited, task.vars, given)),
			field
		});
	}
	const tasks = [...written.values()].map(({ task }) => task);
	const { needs, bodyFirst, problems } = linkStatic(tasks, workers);
	for (const { task, reference, message, hint } of problems) {
		const source = written.get(task);
		const place = entryOf(source?.field("depends_on", "dependencies"), reference)?.location ?? source?.task.location;
		if (place) files.findings.error(place, message, hint);
	}
	const references = new References(new Map(tasks.map((task) => [task.id, task])));
	const parents = new Set(tasks.map((task) => task.parent));
	return [...written.values()].map((source) => {
		const { task } = source;
		warnIfUnchecked(source, parents.has(task.id));
		return {
			...task,
			body: parents.has(task.id) && isOnlyDescribed(task) ? { kind: "none" } : task.body,
			needs: needs.get(task.id) ?? [],
			bodyFirst: bodyFirst.has(task.id),
			resetOnFail: resolveResets(source, references)
		};
	});
}
function readDiscoveredTask(files, { id, parent, file, entry }) {
	const source = file === void 0 ? void 0 : files.markdown(file);
	const blank = files.blank(file === void 0 && entry ? entry.location : {
		file: file ?? "",
		line: 1
	});
	const task = readTask(id, source ?? {
		front: blank,
		body: ""
	});
	const field = (...keys) => (entry?.get(...keys).isSet ? entry : source?.front)?.get(...keys);
	return {
		task: {
			...task,
			...entry && overrides(task, entry),
			parent,
			location: blank.location
		},
		field
	};
}
/** The keys of an entry in playbook.yml's `tasks` replace those of the task's file. */
function overrides(task, entry) {
	const read = (key, reader, fallback) => entry.get(key).isSet ? reader(entry.get(key)) : fallback;
	const texts = (field) => field.texts();
	const prompt = entry.get("prompt").text();
	const hasInstructions = task.body.kind === "none" && !task.gateway && ["description", "skill"].some((key) => entry.get(key).isSet);
	return {
		title: entry.get("title").text() ?? task.title,
		description: entry.get("description").text() ?? task.description,
		body: prompt || hasInstructions ? {
			kind: "agent",
			prompt: prompt ?? ""
		} : task.body,
		dependsOn: read("depends_on", texts, task.dependsOn),
		inputs: read("inputs", texts, task.inputs),
		outputs: read("outputs", (field) => field.texts().map(readOutput), task.outputs),
		checks: read("checks", () => readChecks(entry), task.checks),
		skills: read("skill", texts, task.skills),
		tags: read("tags", texts, task.tags),
		vars: read("vars", readVars, task.vars),
		ai: entry.get("ai", "agent").isSet ? readAgentChoices(entry) : task.ai
	};
}
function resolveResets({ task, field }, references) {
	return task.resetOnFail.flatMap((reference) => {
		const found = references.resolve(reference, task);
		if ("tasks" in found) return found.tasks.map(({ id }) => id);
		entryOf(field("on-fail")?.get("reset"), reference)?.error(found.problem, found.hint);
		return [];
	});
}
/** A parent with no outputs or checks gets no agent: its text only describes its children. */
function isOnlyDescribed(task) {
	return task.body.kind === "agent" && isUnchecked(task) && !task.always;
}
function isUnchecked({ outputs, checks, spawning, loop, gateway, verify, score }) {
	return outputs.length + checks.length === 0 && !spawning && !loop && !gateway && !verify && !score;
}
function warnIfUnchecked({ task, field }, isParent) {
	if (!isParent && task.body.kind !== "shell" && isUnchecked(task)) field("checks")?.warn(`Nothing proves that ${task.id} is done.`, "Give it outputs or checks.");
	for (const { path } of task.outputs.filter((output) => hasPlaceholder(output.path))) field("outputs")?.warn(`The output ${path} holds a placeholder with no value, so it is not tested.`, "Give that var a value.");
}
function entryOf(list, text) {
	return list?.items().find((item) => item.value === text) ?? list;
}
// src/playbook/script-digests.ts
/**
* Returns a function that digests the scripts, skills and materials that a task names. The digest is part of the task's
* fingerprint, so editing one of those files runs the task again.
*/
function scriptDigester(files, dir, known) {
	const digests = /* @__PURE__ */ new Map();
	const digestOf = (file) => {
		const digest = digests.get(file) ?? createHash("sha256").update(fs.readFileSync(path.join(files.root, file))).digest("hex");
		digests.set(file, digest);
		return digest;
	};
	return (task) => {
		const text = JSON.stringify([
			task.body,
			task.checks.map(({ cmd }) => cmd),
			task.loop,
			task.score
		]);
		const scripts = [...new Set(text.match(/scripts\/[\w./@+-]*\w/g))].flatMap((script) => [dir, path.posix.dirname(task.location.file)].map((folder) => `${folder}/${script}`)).filter((file) => !task.outputs.some((output) => covers(output.path, file)));
		const skills = task.skills.flatMap((name) => known.get(name)?.file ?? []);
		const materials = task.materials.map((file) => path.posix.join(path.posix.dirname(task.location.file), file));
		return [
			...scripts,
			...skills,
			...materials
		].filter((file) => files.isFile(file)).map(digestOf).join() || void 0;
	};
}
// src/playbook/load.ts
/** Reads a playbook and all its tasks and templates. Throws `InvalidPlaybook`, with every problem, if any is an error. */
function loadPlaybook(options) {
	const { root, vars = {}, requireInputs = false, maxTasks = Number.POSITIVE_INFINITY } = options;
	const { name, dir, file } = choosePlaybook(root, options.name);
	const files = new ProjectFiles(root);
	const { findings } = files;
	const { project, variables } = readProject(files);
	const yaml = files.yaml(file) ?? files.blank({
		file,
		line: 1
	});
	yaml.expectKeys(PLAYBOOK, ignoredKeys("partitionBy", "seed_api_version", "vars", "plugins"));
	const discoveredTasks = discoverTasks(files, dir, name, yaml.get("tasks"));
	if (discoveredTasks.length > maxTasks) {
		yaml.error(`The playbook has ${discoveredTasks.length} tasks, and the limit is ${maxTasks}.`, "Split it, or raise limits.tasks in .github/baton.yml.");
		throw new InvalidPlaybook(findings.all);
	}
	const run = readRunSettings(yaml.get("run"));
	const inputs = readInputs(yaml, vars, requireInputs);
	const defaults = mergeVars(variables, readVars(yaml.get("variables")), inputs.defaults);
	const allVars = mergeVars(defaults, inputs.given);
	const tasks = readStaticTasks(files, discoveredTasks, {
		defaults,
		given: inputs.given,
		workers: run.workers
	});
	const templates = readTemplates(files, dir);
	const skills = readSkills(files, dir, [...tasks, ...[...templates.values()].map(({ task }) => task)]);
	for (const template of templates.values()) template.task = withSkillTools(template.task, skills);
	const playbook = {
		name,
		description: yaml.get("description").text()?.trim(),
		dir,
		file,
		project,
		vars: allVars,
		key: inputs.key,
		run,
		tasks: tasks.map((task) => withSkillTools(task, skills)),
		templates,
		skills,
		scripts: globSync("scripts/**", { cwd: path.join(root, dir) }).filter((script) => !files.has(script)),
		checks: checksWithVars(readChecks(yaml), allVars),
		goals: readGoals(files, dir, yaml.get("goals")).map((goal) => ({
			...goal,
			checks: checksWithVars(goal.checks, allVars)
		})),
		hooks: readHooks(yaml.get("hooks")),
		publishing: readPublishing(yaml.get("hooks")),
		sources: [],
		supportDigests: /* @__PURE__ */ new Map()
	};
	const digestScripts = scriptDigester(files, dir, skills);
	const definitions = [...playbook.tasks.map((task) => [task.id, task]), ...[...playbook.templates].map(([key, { task }]) => [key, task])];
	for (const [key, task] of definitions) {
		checkNames(files, playbook, task);
		const digest = digestScripts(task);
		if (digest) playbook.supportDigests.set(key, digest);
	}
	if (discoveredTasks.length + playbook.checks.length + playbook.goals.length === 0 && !findings.hasErrors) yaml.error("The playbook has no tasks.", `Create ${dir}/tasks/<name>/${TASK_FILE}.`);
	for (const flow of ["workflow.js", "playbook.js"].filter((each) => files.has(`${dir}/${each}`))) findings.warn({
		file: `${dir}/${flow}`,
		line: 1
	}, "JavaScript workflows are not run.", "Baton runs playbook.yml and its tasks.");
	if (findings.hasErrors) throw new InvalidPlaybook(findings.all);
	return {
		playbook,
		warnings: findings.all
	};
}
function readTemplates(files, dir) {
	const templates = /* @__PURE__ */ new Map();
	const search = (parent) => {
		const folders = taskFolders(files, parent);
		for (const file of folders.map((folder) => `${folder}/${TASK_FILE}`)) {
			const source = files.markdown(file);
			const params = files.has(paramsFileOf(file)) ? files.yaml(paramsFileOf(file)) : void 0;
			if (source) templates.set(file, readTemplate(source, params));
		}
		for (const folder of files.foldersIn(parent).filter((each) => !path.posix.basename(each).startsWith("_"))) search(folder);
	};
	search(`${dir}/templates`);
	return templates;
}
/** The providers and templates that a task names must exist. */
function checkNames(files, playbook, { ai, materials, spawning, location }) {
	for (const { provider } of ai) {
		const hint = provider && providerHint(playbook.project, provider);
		if (hint) files.findings.warn(location, `There is no provider "${provider}".`, hint);
	}
	for (const material of materials.filter((each) => !isGlob(each) && !hasPlaceholder(each))) {
		const file = path.posix.join(path.posix.dirname(location.file), material);
		if (!files.has(file)) files.findings.warn(location, `The material ${file} is not there.`, "Add it, or remove it from \"materials\".");
	}
	for (const template of [spawning?.template, ...(spawning?.listed ?? []).map((child) => child.template)]) {
		if (template === void 0 || hasPlaceholder(template) || files.has(templateFile(playbook, template))) continue;
		const names = [...playbook.templates.keys()].map((file) => path.posix.basename(path.posix.dirname(file)));
		files.findings.missingFile(location, [path.posix.normalize(templateFile(playbook, template))], `There is no template ${templateFile(playbook, template)}.`, didYouMean(template, names, "Create it."));
	}
}
function identifyPlaybook(root, name, vars) {
	const located = choosePlaybook(root, name);
	const yaml = new ProjectFiles(root).yaml(located.file);
	const { key, lacks } = yaml ? readInputs(yaml, vars, false) : {
		key: void 0,
		lacks: []
	};
	return {
		name: located.name,
		key,
		lacks
	};
}
// src/features/detect-toolchain.ts
const PACKAGE_MANAGERS = {
	"pnpm-lock.yaml": "pnpm test",
	"yarn.lock": "yarn test",
	"bun.lock": "bun run test",
	"bun.lockb": "bun run test"
};
const PYTHON = [
	"pytest.ini",
	"pyproject.toml",
	"setup.py",
	"setup.cfg",
	"tox.ini",
	"requirements.txt"
];
const PYTHON_RUNNERS = {
	"uv.lock": "uv run pytest",
	"poetry.lock": "poetry run pytest"
};
const OTHERS = {
	"Cargo.toml": "cargo test",
	"go.mod": "go test ./...",
	gradlew: "./gradlew test",
	"build.gradle": "gradle test",
	"build.gradle.kts": "gradle test",
	mvnw: "./mvnw test",
	"pom.xml": "mvn test",
	"Package.swift": "swift test",
	"mix.exs": "mix test",
	"deno.json": "deno test",
	".rspec": "bundle exec rspec"
};
const INSTALLS = {
	"package-lock.json": "npm ci",
	"pnpm-lock.yaml": "corepack enable && pnpm install --frozen-lockfile",
	"yarn.lock": "corepack enable && yarn install",
	"bun.lock": "npm install --global bun && bun install --frozen-lockfile",
	"package.json": "npm install --no-package-lock",
	"uv.lock": "pipx install uv && uv sync --locked",
	"poetry.lock": "pipx install poetry && poetry install",
	"requirements.txt": "pip install -r requirements.txt",
	"pyproject.toml": "pip install --editable . pytest",
	"Gemfile.lock": "bundle install"
};
[...PYTHON, ...Object.keys({
	...PACKAGE_MANAGERS,
	...PYTHON_RUNNERS,
	...OTHERS
})];
function detectTestCommand(files) {
	const by = (commands) => commandFor(files, commands);
	const script = readManifest(files)?.scripts?.test;
	if (typeof script === "string" && !script.includes("no test specified")) return by(PACKAGE_MANAGERS) ?? "npm test";
	if (/^test\s*:(?!=)/m.test(textOf(files, "Makefile"))) return "make test";
	return by(OTHERS) ?? (PYTHON.some((file) => files.isFile(file)) ? by(PYTHON_RUNNERS) ?? "pytest" : void 0);
}
/** A package.json, if it can be read. */
function readManifest(files, file = "package.json") {
	return parseJson(textOf(files, file)) ?? void 0;
}
function textOf({ root }, file) {
	return tryRead(() => readText(`${root}/${file}`)) ?? "";
}
function detectInstallCommand(files) {
	return commandFor(files, INSTALLS);
}
function commandFor(files, commands) {
	return Object.entries(commands).find(([file]) => files.isFile(file))?.[1];
}
// src/features/holdout/settings.ts
const HOLDOUT_FILE = "holdout.yml";
const SCENARIOS = "scenarios";
const MIRROR = "specs";
function readHoldoutSettings(root) {
	const files = new ProjectFiles(root);
	if (!files.isFile("holdout.yml")) throw new UserError(`${root} has no ${HOLDOUT_FILE}. Set it up with: baton init --holdout`);
	const yaml = files.yaml("holdout.yml") ?? files.blank({
		file: "holdout.yml",
		line: 1
	});
	yaml.expectKeys([
		"project",
		"setup",
		"build",
		"start",
		"scenarios",
		"command",
		"timeout"
	], {}, "error");
	const settings = {
		project: yaml.get("project").text()?.trim(),
		setup: yaml.get("setup").texts(),
		build: yaml.get("build").texts(),
		start: yaml.get("start").text(),
		scenarios: yaml.get("scenarios").text() ?? `scenarios/**/*.test.*`,
		command: yaml.get("command").text() ?? "node --test \"$SCENARIO\"",
		timeoutMs: yaml.get("timeout").duration() ?? 3e5
	};
	if (files.findings.hasErrors) throw new InvalidPlaybook(files.findings.all);
	return settings;
}
export { detectInstallCommand as a, identifyPlaybook as c, readHoldoutSettings as i, loadPlaybook as l, MIRROR as n, detectTestCommand as o, SCENARIOS as r, readManifest as s, HOLDOUT_FILE as t, readRunSettings as u };
