// src/core/schedule/task-traits.ts
/** Whether the task has anything to run. Spawning and looping count, even with an empty body. */
function hasBody(task) {
	return task.body.kind !== "none" || task.spawning !== void 0 || task.loop !== void 0;
}
/** Whether anything can show that the task is done: an output or a check. */
function hasContract(task) {
	return task.outputs.length > 0 || task.checks.length > 0;
}
function usesAgent(task) {
	return task.body.kind === "agent" || task.loop?.kind === "prompt" || task.verify !== void 0;
}
export { hasContract as n, usesAgent as r, hasBody as t };
