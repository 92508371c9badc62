import { t as Graph } from "./graph-CrL_yTcv.js";
import { t as levelsOf } from "./levels-DLcqilw6.js";
import { F as hasPlaceholder, r as indexProducers } from "./infer-edges-puH_qqwi.js";
import { l as ProjectFiles } from "./locate-BSznPkjb.js";
import { r as groupBy } from "./collections-BbRFv10D.js";
import { r as isGlob } from "./globs-gbj3SREC.js";
// src/playbook/cannot-fail.ts
const ALWAYS_ZERO = /^(?:true|:|exit 0|(?:echo|printf)\b.*|(?:test|\[) (?:-n )?\w+(?: \])?)$/;
const FILTER = /^(?:tee|cat|head|tail|sort|wc)\b/;
const QUOTED = /'[^']*'|"(?:[^"\\]|\\.)*"|\$\([^()]*\)/gs;
/** Whether a shell command clearly exits 0 whatever happens. A script's exit code is that of its last command. */
function cannotFail(cmd) {
	const bare = cmd.replaceAll("\\\n", " ").replace(QUOTED, (text) => text.includes("$") ? "$x" : "x").replace(/(?:^|\s)#.*/g, "").replace(/(&&|\|)\s+/g, "$1");
	const statements = bare.split(/[;\n]/).map((text) => text.trim()).filter(Boolean);
	const last = statements.pop() ?? "";
	const others = statements.filter((text) => !text.startsWith("set "));
	if (/\bset -\w*e/.test(bare) && others.length > 0 || /\bexit (?!0\b)|(?:^|[;&|\n] *)exec /.test(bare)) return false;
	return (last.split("||").at(-1) ?? "").split("&&").every((pipeline) => {
		const stages = pipeline.split("|").map((text) => text.trim());
		const end = stages.at(-1) ?? "";
		return !(stages.length > 1 && bare.includes("pipefail")) && (ALWAYS_ZERO.test(end) || stages.length > 1 && FILTER.test(end));
	});
}
// src/features/lint/lint-playbook.ts
/**
* Warns where a playbook could pass without its work being done, or where its tasks could conflict. `exists` tests a
* path or glob.
*/
function lintPlaybook(playbook, exists) {
	const files = new ProjectFiles(playbook.project.root);
	const { findings } = files;
	const lineOf = ({ location: { file } }, text) => ({
		file,
		line: (files.isFile(file) && files.text(file) || "").split("\n").findIndex((line) => line.includes(text)) + 1 || 1
	});
	const tasks = [...playbook.tasks, ...[...playbook.templates.values()].map(({ task }) => task)].filter(({ skip }) => !skip);
	for (const task of tasks) {
		const { id, outputs, checks, verify, score, handoff, loop } = task;
		const [output] = outputs.filter(({ deleted }) => !deleted);
		if (output && checks.length === 0 && !verify && !score && !handoff && !loop) findings.warn(lineOf(task, "outputs"), `${id} has no check, so an empty or wrong ${output.path} would pass.`, "Add a check on what it holds.");
	}
	for (const { id, cmd, at } of [
		playbook,
		...playbook.goals,
		...tasks
	].flatMap(({ checks }) => checks)) if (at && cannotFail(cmd)) findings.warn(at, `The check ${id} cannot fail: it ends in a command that always exits 0.`, "End it with one that tests the work.");
	const asGlobs = (task) => ({
		...task,
		outputs: task.outputs.map((output) => ({
			...output,
			path: output.path.replace(/\{\{\w+\}\}/g, "*")
		}))
	});
	const producersOf = indexProducers(tasks.map(asGlobs));
	const isMade = (input, reader) => producersOf(input).some(({ id }) => id !== reader.id);
	for (const task of playbook.tasks) for (const input of task.inputs.filter((each) => !hasPlaceholder(each) && !exists(each) && !isMade(each, task))) findings.warn(lineOf(task, input), `The input ${input} is not there, and no task outputs it.`, "Create it, or list it under the outputs of the task that does.");
	for (const [task, other, path] of sharedOutputsOf(playbook)) findings.warn(lineOf(task, path), `${other.id} and ${task.id} both output ${path}, and may run at the same time.`, "Make one depend on the other.");
	return findings.all;
}
function sharedOutputsOf({ tasks }) {
	const graph = new Graph(tasks);
	const declared = levelsOf(graph).flat().flatMap((task) => task.outputs.filter(({ path }) => !isGlob(path)).map(({ path }) => ({
		task,
		path
	})));
	const isOrdered = (later, earlier) => later.needs.some(({ id }) => id === earlier.id) || graph.lineageOf(later).includes(earlier) || graph.upstreamOf([later]).has(earlier);
	return [...groupBy(declared, ({ path }) => path).values()].flatMap((same) => same.flatMap(({ task, path }, index) => {
		const before = same[index - 1]?.task;
		return before && !isOrdered(task, before) ? [[
			task,
			before,
			path
		]] : [];
	}));
}
export { lintPlaybook as t };
