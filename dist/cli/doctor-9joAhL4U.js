import path from "node:path";
import fs from "node:fs";
import { t as CLIS } from "./catalog-Q1UyHMlN.js";
import { n as findOnPath } from "./install-DIvH4G-l.js";
import { i as variablesIn, t as INSTRUCTIONS } from "./protection-BZ8FRm4P.js";
import { r as usesAgent } from "./task-traits-DJpVMNm1.js";
import { a as listPlaybooks, c as readProject, l as ProjectFiles, r as findProjectRoot } from "./locate-BSznPkjb.js";
import { a as parsePolicy } from "./infer-edges-puH_qqwi.js";
import { l as readLocalPolicy, t as compile } from "./compile-D6x8Mw9t.js";
import { a as messageOf, t as UserError } from "./errors-0LEbIyXW.js";
import { n as topOf, r as tryRead } from "./files-BhUx_cP8.js";
import { n as Git } from "./git-DxcPVgUU.js";
import { i as normalisePath } from "./globs-gbj3SREC.js";
import { n as workflowFiles } from "./detect-project-D49hpTpf.js";
import { i as oneLine, r as mark } from "./style--npf5mDf.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
// src/features/init/doctor-finding.ts
function okFinding(topic, finding) {
	return {
		topic,
		level: "ok",
		finding
	};
}
// src/features/init/doctor-workflows.ts
const REUSABLE = /\/\.github\/workflows\/(?:baton-)?playbook\.yml(?:@|$)/;
const PERMISSIONS = [
	"actions",
	"contents",
	"pull-requests",
	"statuses"
];
/**
* Checks the workflows that run Baton. `files` is at the top of the repository. `keys` has a list of variables for each
* agent, which needs any one of them.
*/
function checkWorkflows(files, project, keys) {
	const findings = workflowFiles(files).flatMap((file) => {
		const workflow = files.yaml(file);
		if (!workflow && /baton/i.test(file)) return [{
			topic: file,
			level: "error",
			finding: "It is not valid YAML.",
			fix: "Correct it, or delete it and run: baton init"
		}];
		if (!workflow || workflow.get("on").get("workflow_call").isSet) return [];
		const problems = workflow.get("jobs").entries().filter(([, job]) => !job.get("uses").isSet || normalisePath(job.get("with").get("working-directory").text() ?? ".") === project).map(([, job]) => problemsOfJob(files, workflow, job, keys)).filter((found) => found !== void 0);
		const all = [...new Map(problems.flat())].map(([finding, fix]) => ({
			topic: file,
			level: "error",
			finding,
			fix
		}));
		return problems.length > 0 && all.length === 0 ? [okFinding(file, "It has what it needs. The repository's secrets and settings cannot be seen from here.")] : all;
	});
	return findings.length > 0 ? findings : [{
		topic: "workflow",
		level: "warning",
		finding: "No workflow runs this project.",
		fix: `Run "baton init", or call Baton's workflow with "working-directory: ${project}".`
	}];
}
/** A job's problems, each with its fix. Absent if the job does not run Baton. */
function problemsOfJob(files, workflow, job, keys) {
	const uses = job.get("uses").text() ?? "";
	const step = job.get("steps").items().find((each) => /(?:^|\/)baton(?:@|$)/.test(each.get("uses").text() ?? ""));
	if (!REUSABLE.test(uses) && !step) return void 0;
	const granted = job.get("permissions").isSet ? job.get("permissions") : workflow.get("permissions");
	const writes = (scope) => granted.value === "write-all" || granted.get(scope).value === "write";
	const [mode, publish] = ["mode", "publish"].map((key) => step?.get("with").get(key).text());
	const problems = (!step ? PERMISSIONS : mode !== "plan" || publish === "none" ? [] : publish === "branch" ? ["contents"] : PERMISSIONS.slice(1)).filter((scope) => !writes(scope)).map((scope) => [`It may not write ${scope}.`, `Add "${scope}: write" under permissions.`]);
	if (mode === "work" && PERMISSIONS.some(writes)) problems.push(["A work job, where agents run, can write to GitHub.", "Give it only \"contents: read\"."]);
	if ((step?.get("uses").text() ?? uses).startsWith("OWNER/")) problems.push(["It still says OWNER/baton.", "Name your own copy of Baton, or delete the file and run: baton init"]);
	if (step) return problems;
	if (uses.startsWith("./") && !(files.has(uses) && files.has(".github/baton/dist/action/index.js"))) problems.push(["The vendored Action is incomplete.", "Delete .github/baton, and run: baton init --vendor"]);
	if (!workflow.get("on").get("workflow_dispatch").get("inputs").get("request").isSet || !job.get("with").get("request").isSet) problems.push(["It cannot dispatch itself, so long runs and commands will fail.", "Add a workflow_dispatch input named \"request\", and pass it on under \"with\"."]);
	const secrets = job.get("secrets");
	const isPassed = (key) => secrets.value === "inherit" || secrets.get(key, "env").isSet;
	for (const [key] of keys.filter((any) => any.length > 0 && !any.some(isPassed))) problems.push([`It does not pass ${key} on.`, "Add it under \"secrets\", by name or within \"env\"."]);
	return problems;
}
// src/features/init/doctor.ts
const LONG_INSTRUCTIONS = {
	lines: 200,
	characters: 16e3
};
/** Checks a project's set-up, for `baton doctor`. It runs no agent, and only tests whether keys are set. */
async function checkSetup(root, env) {
	const files = new ProjectFiles(root);
	const { project } = readProject(files);
	const { findings, playbooks } = checkFiles(files);
	const tasks = playbooks.flatMap((playbook) => [...playbook.tasks, ...[...playbook.templates.values()].map(({ task }) => task)]).filter(usesAgent);
	const named = tasks.flatMap(({ ai }) => (ai.length > 0 ? ai : [{}]).flatMap(({ provider }) => provider ?? project.defaultProviders));
	const agents = [...new Set(named.length > 0 ? named : project.defaultProviders)].map((name) => agentOf(project, name));
	return [
		await checkGit(root, env),
		...findings,
		...agents.flatMap((agent) => checkAgent(agent, env, tasks.length > 0)),
		...checkWorkflows(new ProjectFiles(topOf(root)), path.relative(topOf(root), root) || ".", agents.map(({ keys }) => keys)),
		...checkInstructions(files)
	];
}
async function checkGit(root, env) {
	const topic = "git";
	if (!findOnPath("git", env.PATH)) return {
		topic,
		level: "error",
		finding: "git is not on PATH.",
		fix: "Install git 2.38 or later."
	};
	const tooOld = await new Git(root).requireVersion().catch(messageOf);
	if (tooOld) return {
		topic,
		level: "error",
		finding: tooOld,
		fix: "Install git 2.38 or later."
	};
	const git = await Git.find(root);
	if (await git?.commitOf("HEAD")) return okFinding(topic, "It is recent enough, and this is a repository.");
	return {
		topic,
		level: "warning",
		finding: "There is no commit here, so only runs in place will work.",
		fix: `${git ? "" : "git init && "}git add -A && git commit`
	};
}
function checkFiles(files) {
	const findings = [];
	const tryLoad = (topic, fix, load) => {
		try {
			const result = load();
			findings.push(okFinding(topic, "It is valid."));
			return result;
		} catch (error) {
			if (!(error instanceof UserError)) throw error;
			findings.push({
				topic,
				level: "error",
				finding: error.message.split("\n")[0] ?? "",
				fix
			});
			return;
		}
	};
	const { policy } = tryLoad("policy", "Correct .github/baton.yml.", () => readLocalPolicy(files.root)) ?? parsePolicy();
	return {
		findings,
		playbooks: listPlaybooks(files).flatMap(({ name }) => tryLoad(`playbook ${name}`, `baton validate ${name}`, () => compile(files.root, {
			playbook: name,
			vars: {}
		}, policy, "validate"))?.playbook ?? [])
	};
}
function agentOf({ providers }, name) {
	const { backend = name, apiKey, ...settings } = providers[name] ?? {};
	const cli = Object.hasOwn(CLIS, backend) ? backend : void 0;
	const required = variablesIn(JSON.stringify([apiKey, settings]).replace(/\$\{\w+:-[^}]*\}/g, ""));
	const usual = cli ? CLIS[cli].keyVariables : [];
	const own = [apiKey, ...usual.map((variable) => providers[name]?.env[variable])].filter((value) => value !== void 0);
	return {
		name,
		cli,
		required,
		keys: own.length > 0 ? variablesIn(own.join()) : usual
	};
}
function checkAgent({ name, cli, keys, required }, env, isUsed) {
	const topic = `agent ${name}`;
	const level = isUsed ? "error" : "warning";
	const findings = [];
	if (cli && !findOnPath(cli, env.PATH)) findings.push({
		topic,
		level,
		finding: `${cli} is not on PATH. Actions installs it by itself.`,
		fix: `npm install --global ${CLIS[cli].npmPackage}@${CLIS[cli].version}`
	});
	for (const variable of required.filter((each) => !env[each])) findings.push({
		topic,
		level,
		finding: `The project file needs ${variable}, which is not set.`,
		fix: `export ${variable}=...`
	});
	if (keys.length > 0 && !keys.some((variable) => env[variable] || required.includes(variable))) findings.push({
		topic,
		level: "warning",
		finding: `${keys.join(" or ")} is not set, so it needs a login of yours.`,
		fix: `export ${keys[0]}=...`
	});
	return findings.length > 0 ? findings : [okFinding(topic, "It is set up. Whether its key is accepted shows only in a run.")];
}
function checkInstructions(files) {
	const top = path.relative(files.root, topOf(files.root));
	return [...new Set([...INSTRUCTIONS, ".claude/CLAUDE.md"].flatMap((name) => [name, path.posix.join(top, name)]))].flatMap((file) => {
		const text = tryRead(() => fs.readFileSync(path.join(files.root, file), "utf8"));
		if (text === void 0) return [];
		const lines = text.trimEnd().split("\n").length;
		if (lines <= LONG_INSTRUCTIONS.lines && text.length <= LONG_INSTRUCTIONS.characters) return [okFinding(file, "It is short.")];
		return [{
			topic: file,
			level: "warning",
			finding: `It has ${lines} lines, and roughly ${Math.round(text.length / 400) * 100} tokens go into every prompt.`,
			fix: `Cut it to ${LONG_INSTRUCTIONS.lines} short lines. Move the rest to skills, which load only when they are needed.`
		}];
	});
}
// src/entry/cli/doctor.ts
const MARKS = {
	ok: "passed",
	warning: "waiting",
	error: "failed"
};
async function doctor({ dir }, output) {
	const findings = await checkSetup(findProjectRoot(path.resolve(dir)), process.env);
	const { colors } = output;
	const lines = findings.map((each) => {
		const line = `${mark(colors, MARKS[each.level])} ${colors.bold(oneLine(each.topic))}: ${oneLine(each.finding)}`;
		return each.level === "ok" ? line : `${line}\n    Fix: ${oneLine(each.fix)}`;
	});
	const ok = findings.every(({ level }) => level !== "error");
	output.result({
		ok,
		findings
	}, lines.join("\n"));
	return ok ? EXIT.passed : EXIT.badInput;
}
export { doctor };
