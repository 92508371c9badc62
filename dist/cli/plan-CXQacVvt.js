import { l as readLocalPolicy, t as compile } from "./compile-D6x8Mw9t.js";
import { t as renderMermaid } from "./mermaid-COCc6QRu.js";
import { t as Graph } from "./graph-CrL_yTcv.js";
import { n as predecessorsOf, t as levelsOf } from "./levels-DLcqilw6.js";
import { o as plural } from "./text-DZijibhz.js";
import { i as oneLine, n as indent } from "./style--npf5mDf.js";
import { t as locatePlaybook } from "./locate-playbook-CBg7gOZ1.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
// src/report/outline.ts
function outline(playbook) {
	const graph = new Graph(playbook.tasks);
	return {
		playbook: playbook.name,
		tasks: graph.tasks.map((task) => {
			const needs = predecessorsOf(graph, task).map(({ id }) => id);
			const reasons = reasonsOf(graph, task);
			const why = Object.fromEntries(needs.map((id) => [id, reasons.get(id) ?? "it is part of a task that this one waits for"]));
			const { id, title, parent, skip, verify } = task;
			const checks = task.checks.map((check) => ({
				id: check.id,
				cmd: check.cmd
			}));
			return {
				id,
				title,
				kind: kindOf(task),
				status: skip ? "skipped" : "pending",
				parent,
				needs,
				why,
				checks,
				criteria: verify && [...verify.criteria, ...verify.rubrics.map(({ text }) => text)]
			};
		}),
		waves: levelsOf(graph).map((wave) => wave.map(({ id }) => id))
	};
}
function renderOutline({ playbook, tasks, waves }, colors) {
	const entries = new Map(tasks.map(({ id, title, kind, status, needs, why, checks, criteria }) => {
		const head = `  ${colors.bold(oneLine(id))}${title === id ? "" : `  ${oneLine(title)}`}  ${colors.dim(`(${kind})`)}`;
		const proof = [...checks.map(({ cmd }) => `$ ${cmd}`), ...criteria ? [`a model judges ${criteria.length} ${criteria.length === 1 ? "criterion" : "criteria"}`] : []];
		return [id, [head, ...[...needs.map((need) => oneLine(`after ${need}: ${why[need]}`)), ...status === "skipped" ? [] : proof].map((line) => indent(line))].join("\n")];
	}));
	return [`${oneLine(playbook)}: ${plural(tasks.length, "task")} in ${plural(waves.length, "wave")}`, ...waves.map((wave, index) => [`Wave ${index + 1}`, ...wave.map((id) => entries.get(id))].join("\n"))].join("\n\n");
}
function reasonsOf(graph, task) {
	const ancestors = graph.lineageOf(task).slice(1);
	return new Map([
		...ancestors.flatMap((above) => above.needs.map((edge) => [edge.id, `${above.id}, above this task, waits for it`])),
		...ancestors.map(({ id }) => [id, "a child reads its output or depends on it, so its body goes first"]),
		...graph.childrenOf(task).map(({ id }) => [id, "children go before their parent"]),
		...task.needs.map((edge) => [edge.id, explain(edge)])
	]);
}
function explain({ reason, via }) {
	if (reason === "declared") return `it depends on ${via}`;
	return reason === "input" ? `it outputs the input ${via}` : "it is the sibling before, and this task declares no edge (order)";
}
function kindOf({ body, gateway, loop, spawning, handoff, skip, score }) {
	if (skip) return `skipped: ${skip.reason}`;
	const traits = [
		loop && "loops",
		score && "scored",
		spawning && "spawns",
		handoff && "review"
	];
	return [gateway ? "gateway" : body.kind === "none" ? "no body" : body.kind, ...traits].filter(Boolean).join(", ");
}
// src/entry/cli/plan.ts
function plan(options, output) {
	const { root, name } = locatePlaybook(options);
	const { playbook, warnings } = compile(root, {
		playbook: name,
		vars: options.var ?? {}
	}, readLocalPolicy(root).policy, "preview");
	output.diagnostics(warnings);
	const planned = outline(playbook);
	const mermaid = options.mermaid ? renderMermaid(planned.tasks) : void 0;
	output.result({
		...planned,
		mermaid
	}, mermaid ?? renderOutline(planned, output.colors));
	return EXIT.passed;
}
export { plan };
