// src/core/journal/evidence.ts
function succeeded(exit) {
	return exit.code === 0 && !exit.timedOut;
}
function holds(evidence) {
	return evidence.outputs.length === 0 && evidence.checks.every(succeeded);
}
function failedChecks(checks) {
	return checks.filter((check) => !succeeded(check));
}
function describeExit(exit) {
	return exit.timedOut ? "timed out" : `exited with ${exit.code}`;
}
/** One line that names what does not hold. */
function describeFailures({ outputs, checks }) {
	return [...outputs.map(({ path, problem }) => `output ${path} ${problem}`), ...failedChecks(checks).map((check) => `check ${check.id} ${describeExit(check)}`)].join("; ");
}
/** What does not hold, with each failing command and its output. */
function detailFailures({ outputs, checks }) {
	return [...outputs.map(({ path, problem }) => `Output ${path} ${problem}.`), ...failedChecks(checks).map((check) => `Check ${check.id} ${describeExit(check)}:\n$ ${check.cmd}\n${check.output}`.trimEnd())].join("\n\n");
}
export { holds as a, failedChecks as i, describeFailures as n, succeeded as o, detailFailures as r, describeExit as t };
