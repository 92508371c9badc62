import { i as failedChecks, r as detailFailures } from "./evidence-BhfDQMTX.js";
import { n as detailUnmet } from "./verification-z_HrG4ss.js";
import { t as clip } from "./text-DZijibhz.js";
// src/report/failures.ts
/** The output that explains each failure: first for the tasks, then for the last gate. */
function failuresOf(run, { tasks }) {
	const ofTasks = tasks.filter(({ status }) => status !== "skipped").map(({ id }) => {
		const { failure, evidence, attempts, verification } = run.stateOf(id);
		const findings = evidence && detailFailures(evidence) || detailUnmet(verification);
		const bodyOutput = attempts.at(-1)?.end?.exit.output.trim();
		const body = bodyOutput && ["body", "checks"].includes(failure?.reason ?? "") ? `The body printed:\n${clip(bodyOutput, 600)}` : "";
		return {
			title: id,
			detail: failure ? [failure.reason === "body" ? "" : findings, body].filter(Boolean).join("\n\n") : ""
		};
	});
	const gate = detailFailures({
		outputs: [],
		checks: failedChecks(run.state.gate?.checks ?? [])
	});
	return [...ofTasks, {
		title: "The last gate",
		detail: gate
	}].filter(({ detail }) => detail);
}
export { failuresOf as t };
