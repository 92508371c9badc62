import path from "node:path";
import { B as redactFields, t as redactorFor } from "./open-engine-CUotWZ8o.js";
import { a as holds, o as succeeded } from "./evidence-BhfDQMTX.js";
import { r as hasFailed } from "./verification-z_HrG4ss.js";
import { i as summarizeUsage } from "./usage-DSVCv-tX.js";
import { t as replaceFile } from "./files-BhUx_cP8.js";
import { o as plural } from "./text-DZijibhz.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
import { n as readRun } from "./read-run-CrdAI8MF.js";
// src/report/export.ts
function exportAttempts(run) {
	return [...run.state.tasks].flatMap(([task, { attempts }]) => attempts.map((attempt) => ({
		task,
		attempt
	}))).sort((a, b) => a.attempt.position - b.attempt.position).map(({ task, attempt }) => {
		const { number, wave, start, end, model, evidence, verification, scored, spending } = attempt;
		return {
			playbook: run.playbook.name,
			task,
			attempt: number,
			wave,
			agent: start.agent ?? null,
			model: model ?? null,
			prompt: start.prompt ?? null,
			answer: end?.answer ?? null,
			patch: end?.patch ?? null,
			passed: hasPassed(attempt),
			fault: end ? end.fault ?? verification?.problem ?? null : "interrupted",
			checks: (evidence?.checks ?? []).map((check) => ({
				...check,
				passed: succeeded(check)
			})),
			outputs: evidence?.outputs ?? [],
			criteria: verification?.findings ?? [],
			score: scored?.value ?? null,
			usage: summarizeUsage(spending) ?? null,
			ms: end?.exit.ms ?? null
		};
	});
}
function hasPassed(attempt) {
	const { evidence, verification, scored } = attempt;
	return evidence !== void 0 && holds(evidence) && !hasFailed(attempt) && !verification?.problem && scored?.kept !== false;
}
// src/entry/cli/export.ts
async function exportRun(options, output) {
	const { run } = await readRun(options);
	const redactor = redactorFor({ env: process.env }, run.playbook.project);
	const attempts = exportAttempts(run).map((attempt) => redactFields(redactor, attempt));
	const lines = attempts.map((attempt) => `${JSON.stringify(attempt)}\n`).join("");
	if (options.output) replaceFile(path.resolve(options.output), lines);
	if (options.output || output.json) output.result({ attempts }, `Wrote ${plural(attempts.length, "attempt")} to ${options.output}`);
	else output.stdout.write(lines);
	return EXIT.passed;
}
export { exportRun };
