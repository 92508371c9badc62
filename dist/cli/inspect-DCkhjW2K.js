import { c as findTask, s as Run } from "./run-lock-Cp2BQKd4.js";
import { o as succeeded, t as describeExit } from "./evidence-BhfDQMTX.js";
import { n as taskStatuses } from "./task-status-Du1QNmHG.js";
import { n as formatDuration } from "./text-DZijibhz.js";
import { i as oneLine, n as indent, r as mark, t as NO_COLORS } from "./style--npf5mDf.js";
import { i as summarizeTask } from "./summary-CTeXqeTB.js";
import { i as summarizeUsage, r as formatUsage } from "./usage-DSVCv-tX.js";
import { t as eventLine } from "./event-line-DgCkzcjM.js";
import { t as UserError } from "./errors-0LEbIyXW.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
import { n as readRun } from "./read-run-CrdAI8MF.js";
import { createInterface } from "node:readline";
// src/report/inspect.ts
function inspect$1(run, task) {
	const { attempts, evidence, reviews, hooks, work } = run.stateOf(task.id);
	return {
		...summarizeTask(run, task, taskStatuses(run).get(task.id) ?? { status: "pending" }),
		file: task.location.file,
		vars: task.vars,
		history: attempts.map(({ number, wave, start, end, judgement, mark: marked, evidence: found, verification, spending }) => ({
			number,
			wave,
			agent: start.agent,
			prompt: start.prompt,
			exit: end?.exit,
			usage: summarizeUsage(spending),
			fault: end?.fault,
			verdict: judgement?.verdict,
			reasoning: judgement?.reasoning ?? marked?.reasoning,
			evidence: found,
			criteria: verification?.findings,
			patch: end?.patch
		})),
		evidence,
		reviews: reviews.map(({ decision, feedback }) => ({
			decision,
			feedback
		})),
		hooks: hooks.map(({ hook, exit }) => ({
			hook,
			exit
		})),
		changes: work.filter(({ patch }) => patch).map(({ merged, patch }) => ({
			merged,
			patch
		}))
	};
}
function renderInspection(task, colors) {
	const section = (title, text) => text?.trim() ? `${colors.bold(oneLine(title))}\n${indent(text)}` : "";
	const vars = Object.entries(task.vars).map(([name, value]) => `${name}=${value}`);
	const isNewer = task.evidence !== task.history.at(-1)?.evidence;
	return [
		`${mark(colors, task.status)} ${colors.bold(oneLine(task.id))} ${task.status}${task.note ? `: ${oneLine(task.note)}` : ""}\n${indent(`${task.title}\n${task.file}`, "  ")}`,
		section("Vars", vars.join("\n")),
		...task.history.flatMap((attempt) => {
			const name = `Attempt ${attempt.number}`;
			const ending = attempt.exit ? `${describeExit(attempt.exit)} after ${formatDuration(attempt.exit.ms)}` : "was interrupted";
			return [
				section(`${name}: prompt for ${attempt.agent}`, attempt.prompt),
				section(`${name} ${ending}`, attempt.exit?.output.trim() || "(no output)"),
				section(`${name}: usage`, attempt.usage && formatUsage(attempt.usage)),
				section(`${name}: fault`, attempt.fault),
				section(`${name}: verdict`, [attempt.verdict, attempt.reasoning].filter(Boolean).join(": ")),
				section(`${name}: outputs and checks`, renderEvidence(attempt.evidence)),
				section(`${name}: criteria, by a model's judgement`, renderFindings(attempt.criteria)),
				section(`${name}: diff`, attempt.patch)
			];
		}),
		section("Latest outputs and checks", isNewer ? renderEvidence(task.evidence) : ""),
		section("Criteria, by a model's judgement", task.criteria === task.history.at(-1)?.criteria ? "" : renderFindings(task.criteria)),
		...task.hooks.map(({ hook, exit }) => section(`Hook ${hook} ${describeExit(exit)}`, exit.output || "(no output)")),
		section("Reviews", task.reviews.map(({ decision, feedback }) => [decision, feedback].filter(Boolean).join(": ")).join("\n")),
		...task.changes.map(({ merged, patch }) => section(merged ? "Diff, merged" : "Diff, not merged", patch)),
		section("Left behind", task.leftBehind.join("\n"))
	].filter(Boolean).join("\n\n");
}
function renderFindings(findings = []) {
	const marks = {
		pass: "✓",
		fail: "✗",
		"needs-person": "?"
	};
	return findings.map(({ verdict, criterion, evidence }) => `${marks[verdict]} ${oneLine(criterion)}\n${indent(evidence, "  ")}`).join("\n");
}
function renderEvidence({ outputs, checks } = {
	outputs: [],
	checks: []
}) {
	return [...outputs.map(({ path, problem }) => `✗ ${path} ${problem}`), ...checks.flatMap((check) => [succeeded(check) ? `✓ ${check.id}` : `✗ ${check.id} ${describeExit(check)}`, indent(`$ ${check.cmd}\n${check.output}`, "  ")])].join("\n");
}
// src/report/replay.ts
/** The steps of a run in order, for all its tasks or for the task `only`. */
function replay(playbook, events, only) {
	const run = new Run(playbook);
	return events.flatMap((event) => {
		run.replay(event);
		const task = "task" in event ? event.task : void 0;
		const [plainText, detail = ""] = describe(event);
		const text = eventLine(run, event, NO_COLORS) ?? (plainText && oneLine(`· ${task ?? playbook.name} ${plainText}`));
		if (!text || only !== void 0 && task !== only) return [];
		return {
			ms: event.at - (events[0]?.at ?? 0),
			type: event.type,
			task,
			text,
			detail
		};
	});
}
function renderStep({ ms, text, detail }, index, count, colors) {
	const head = `${colors.dim(`${index + 1}/${count} +${formatDuration(Math.max(0, ms))}`)} ${colors.bold(text)}`;
	return detail.trim() ? `${head}\n${indent(detail)}` : head;
}
/** The text for events that have no log line, and the detail that is shown below each step. */
function describe(event) {
	switch (event.type) {
		case "run-started": return ["started"];
		case "run-ended": return [event.status, event.reason];
		case "attempt-started": return [void 0, event.prompt];
		case "attempt-ended": return ["ended its attempt", [event.exit.output, event.patch].filter(Boolean).join("\n")];
		case "checked":
		case "rechecked": return [event.type === "checked" ? "was checked" : `was checked again (${event.occasion})`, renderEvidence(event.evidence)];
		case "gate-ran": return ["came to the last gate", renderEvidence({
			outputs: [],
			checks: event.checks
		})];
		case "verified": return ["got a model's judgement", event.problem ?? renderFindings(event.findings)];
		case "wave-judged": return [`got the verdict ${event.verdict}`, event.reasoning];
		case "reviewed": return [`was reviewed: ${event.decision}`, event.feedback];
		case "task-reopened": return ["is to be checked again", event.detail];
		default: return [];
	}
}
// src/entry/cli/replay.ts
/** Shows a replay. On a terminal it waits for a key after each step; elsewhere it prints every step. */
async function showSteps(steps, output) {
	const texts = steps.map((step, index) => renderStep(step, index, steps.length, output.colors));
	if (output.json || !process.stdin.isTTY || !output.stream.isTTY) return output.result({ steps }, texts.join("\n"));
	const terminal = createInterface({
		input: process.stdin,
		output: output.stream,
		prompt: output.colors.dim("Enter: next, b: back, q: quit ")
	});
	let index = 0;
	const show = () => {
		output.print(texts[index] ?? "");
		terminal.prompt();
	};
	show();
	for await (const line of terminal) {
		index = line.trim() === "b" ? Math.max(0, index - 1) : index + 1;
		if (line.trim() === "q" || index >= texts.length) break;
		show();
	}
	terminal.close();
}
// src/entry/cli/inspect.ts
async function inspect(options, output) {
	if (!options.task && !options.replay) throw new UserError("Name a task, or add --replay to step through the whole run.");
	const { run, events } = await readRun(options);
	if (options.replay) {
		const isWhole = !options.task || options.task === run.playbook.name && !run.graph.has(options.task);
		await showSteps(replay(run.playbook, events, isWhole ? void 0 : findTask(run.graph, options.task).id), output);
	} else {
		const inspection = inspect$1(run, findTask(run.graph, options.task));
		output.result(inspection, renderInspection(inspection, output.colors));
	}
	return EXIT.passed;
}
export { inspect };
