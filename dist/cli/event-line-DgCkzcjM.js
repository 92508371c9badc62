import { a as holds, n as describeFailures, o as succeeded, t as describeExit } from "./evidence-BhfDQMTX.js";
import { t as describeUnmet } from "./verification-z_HrG4ss.js";
import { a as listSome, n as formatDuration, o as plural, t as clip } from "./text-DZijibhz.js";
import { i as oneLine, r as mark } from "./style--npf5mDf.js";
// src/report/event-line.ts
/** The log line for an event that the run has just recorded. Most events have none. */
function eventLine(run, event, colors) {
	const id = "task" in event ? event.task ?? "" : "";
	const state = run.stateOf(id);
	const say = (status, text) => [
		mark(colors, status),
		id && colors.bold(oneLine(id)),
		oneLine(clip(text, 600))
	].filter(Boolean).join(" ");
	switch (event.type) {
		case "attempt-started": {
			const { loop, score } = run.graph.byId.get(id) ?? {};
			return say("running", [
				"started",
				loop ?? score ? `wave ${state.wave + 1}` : state.attempts.length > 1 && `attempt ${state.attempts.length}`,
				event.agent && `agent ${event.agent}`
			].filter(Boolean).join(", "));
		}
		case "agent-called": return event.trouble && say("waiting", `${event.agent}: ${event.trouble}`);
		case "attempt-ended":
			if (event.fault) return say("pending", event.fault);
			return succeeded(event.exit) ? void 0 : say("pending", `the body ${describeExit(event.exit)}`);
		case "checked": return state.currentAttempt && !holds(event.evidence) ? say("pending", describeFailures(event.evidence)) : void 0;
		case "scored":
			if (event.wave === void 0) return say("pending", event.value === void 0 ? `has no score yet: ${event.problem}` : `starts at a score of ${event.value}`);
			return say("pending", `wave ${event.wave} is ${event.kept ? "kept" : "rolled back"}: ${event.value ?? event.problem}`);
		case "lesson-drawn": return say("pending", `taught a lesson: ${event.lesson.title}`);
		case "verified": return describeUnmet(event) ? say("pending", describeUnmet(event)) : void 0;
		case "rechecked": return event.occasion === "lane" || holds(event.evidence) ? void 0 : say("failed", `no longer holds: ${describeFailures(event.evidence)}`);
		case "children-linked": return say("pending", `spawned ${listSome(event.linked.map((child) => child.id)) || "nothing new"}`);
		case "task-waiting":
			if (event.for === "budget") return say("waiting", "waits for budget");
			return event.for === "review" ? say("waiting", "awaits review") : void 0;
		case "task-passed": return say("passed", state.attempts.length > 0 ? `passed (${formatDuration(state.ms)})` : "passed without running a body");
		case "task-failed": return say("failed", `${event.reason === "missing-input" ? "is blocked" : "failed"}: ${event.message}`);
		case "task-reopened": return event.cause === "upstream" ? void 0 : say("pending", `reopened: ${event.detail.split(/\n| Do the work/)[0]}`);
		case "hook-ran": return succeeded(event.exit) ? void 0 : say("waiting", `hook ${event.hook} ${describeExit(event.exit)}`);
		case "noted": return `${mark(colors, "waiting")} ${oneLine(clip(event.note, 600))}`;
		case "job-lost": return say("waiting", `lost job ${event.job}: ${event.reason}`);
		case "round-opened": return colors.dim(`Round ${event.round}: ${plural(event.jobs.length, "job")} (${listSome(event.jobs.map((job) => job.name))})`);
		default: return;
	}
}
export { eventLine as t };
