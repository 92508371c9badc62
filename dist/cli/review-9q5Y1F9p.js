import { t as UserError } from "./errors-0LEbIyXW.js";
import { t as covers } from "./globs-gbj3SREC.js";
import { a as listSome } from "./text-DZijibhz.js";
import { o as nextAction, r as reopen } from "./reopen-dependents-DJVy3fpv.js";
import { c as findTask, u as matching } from "./run-lock-Cp2BQKd4.js";
import { t as hasBody } from "./task-traits-DJpVMNm1.js";
// src/core/review.ts
/** Records a person's review of a task. If the run has ended, also records the ending that now applies. */
function recordReview(run, task, verdict) {
	for (const event of review(run, task, verdict)) run.record(event);
	if (!run.state.ending) return;
	const next = nextAction(run);
	const paused = {
		status: "paused",
		reason: `${task.id} has been reviewed. Run again to go on.`
	};
	run.record({
		type: "run-ended",
		...next.do === "end" ? next.ending : paused
	});
}
/**
* Records the review, and returns the task that it was applied to. An approval is refused if the work changed after the
* comment was written.
*/
function recordLateReview(run, { on, decision, feedback }) {
	const waiting = run.graph.tasks.filter((each) => run.stateOf(each.id).waitingFor === "review");
	const [, word = "", rest = ""] = /^`?([^\s`]*?)`?:?(?:\s+(.*))?$/s.exec(feedback) ?? [];
	const named = (decision === "approve" && word && !rest ? [findTask(run.graph, word)] : matching(run.graph, word)).find((each) => decision === "approve" || isReviewable(run, each));
	const task = named ?? waiting[0];
	if (!task) throw new UserError("No task awaits review.");
	if (!named && waiting.length > 1) throw new UserError(`Name the task to review: ${listSome(waiting.map(({ id }) => id))}.`);
	const verdict = {
		decision,
		feedback: named ? rest : feedback
	};
	if (verdict.decision === "approve" && isReviewable(run, task) && (run.stateOf(task.id).shownOn ?? Number.POSITIVE_INFINITY) >= on + 1e3) throw new UserError(`The approval of ${task.id} was not applied, because the work changed after it was given. Look again, and approve again.`);
	for (const event of review(run, task, verdict)) run.record(event);
	return [task];
}
function review(run, task, { decision, feedback }) {
	if (!isReviewable(run, task)) {
		const waiting = run.graph.tasks.filter((other) => isReviewable(run, other)).map((other) => other.id);
		const hint = waiting.length > 0 ? `These are: ${listSome(waiting)}.` : "No task is; run the playbook first.";
		throw new UserError(`Task ${task.id} is not awaiting review. ${hint}`);
	}
	const reviewed = {
		type: "reviewed",
		task: task.id,
		decision,
		feedback
	};
	if (decision === "approve") return [reviewed];
	if (decision === "reject") return [reviewed, {
		type: "task-failed",
		task: task.id,
		reason: "rejected",
		message: `rejected: ${feedback}`
	}];
	const detail = `A reviewer asks for changes:\n\n${feedback}`;
	return [reviewed, ...reopen(run, [{
		task: authorOf(run, task),
		cause: "revise",
		detail,
		force: true,
		spent: 0
	}])];
}
/** A person may change a rejection, or an approval that the task has not acted on yet. */
function isReviewable(run, task) {
	const { status, waitingFor, failure, approved } = run.stateOf(task.id);
	return waitingFor === "review" || failure?.reason === "rejected" || status === "pending" && approved;
}
/**
* The task that gets a request for changes. A gateway has no body, so the request goes to the task that last output the
* gateway's artifact.
*/
function authorOf(run, task) {
	if (hasBody(task)) return task;
	const artifact = task.handoff?.artifact ?? "";
	const [author] = [...run.graph.upstreamOf([task])].filter(hasBody).filter(({ outputs }) => outputs.some((output) => !output.deleted && covers(output.path, artifact))).sort((a, b) => run.stateOf(b.id).passedAt - run.stateOf(a.id).passedAt);
	if (author) return author;
	throw new UserError(`No task before ${task.id} lists ${artifact} under outputs, so none can revise it. Add it to one, or edit the file and approve.`);
}
export { recordReview as n, recordLateReview as t };
