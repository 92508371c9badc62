import { n as recordReview } from "./review-9q5Y1F9p.js";
import { c as findTask } from "./run-lock-Cp2BQKd4.js";
import { r as amendStoredRun, t as findLatestRun } from "./read-run-CrdAI8MF.js";
import { i as oneLine } from "./style--npf5mDf.js";
import { t as UserError } from "./errors-0LEbIyXW.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
// src/entry/cli/review.ts
async function review(options, output) {
	const verdict = verdictOf(options);
	const stored = await findLatestRun(options);
	const run = await amendStoredRun(stored, (opened) => recordReview(opened, findTask(opened.graph, options.task), verdict));
	const { id } = findTask(run.graph, options.task);
	const again = [
		"baton run",
		run.playbook.name,
		stored.isolated && "--isolated",
		run.request.stub && "--stub"
	];
	const next = verdict.decision === "reject" ? "The task has failed." : `Go on with: ${again.filter(Boolean).join(" ")}`;
	output.result({
		task: id,
		...verdict
	}, oneLine(`Recorded "${verdict.decision}" for ${id}. ${next}`));
	return EXIT.passed;
}
function verdictOf({ approve, revise, reject }) {
	const given = [];
	if (approve) given.push({
		decision: "approve",
		feedback: ""
	});
	if (revise) given.push({
		decision: "revise",
		feedback: revise
	});
	if (reject) given.push({
		decision: "reject",
		feedback: reject
	});
	if (given[0] && given.length === 1) return given[0];
	throw new UserError("Give exactly one of --approve, --revise TEXT and --reject TEXT.");
}
export { review };
