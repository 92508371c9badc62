import { a as listSome, t as clip } from "./text-DZijibhz.js";
import { a as holds } from "./evidence-BhfDQMTX.js";
// src/core/schedule/verification.ts
/** The overall verdict of a verifier's findings. It is `unreadable` unless every criterion was judged. */
function outcomeOf(task, { findings, problem }) {
	const { criteria = [], rubrics = [] } = task.verify ?? {};
	if (problem !== void 0 || findings.length !== criteria.length + rubrics.length) return "unreadable";
	const has = (verdict) => findings.some((finding) => finding.verdict === verdict);
	return has("fail") ? "fail" : has("needs-person") ? "needs-person" : "pass";
}
function unmet(verification) {
	return verification?.findings.filter(({ verdict }) => verdict === "fail") ?? [];
}
function describeUnmet(verification) {
	const criteria = unmet(verification).map(({ criterion }) => JSON.stringify(clip(criterion, 100).replace(/\s+/g, " ")));
	return criteria.length > 0 ? `by a model's judgement, it does not meet ${listSome(criteria, 3)}` : "";
}
function detailUnmet(verification) {
	return unmet(verification).map(({ criterion, evidence }) => `An independent model finds this unmet: ${criterion}\n${evidence}`).join("\n\n");
}
function hasFailed({ end, evidence, verification }) {
	if (!end || end.excused) return false;
	return end.fault !== void 0 || evidence !== void 0 && !holds(evidence) || unmet(verification).length > 0;
}
export { outcomeOf as i, detailUnmet as n, hasFailed as r, describeUnmet as t };
