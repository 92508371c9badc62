import { createHash } from "node:crypto";
// src/core/schedule/fingerprint.ts
/**
* A digest of all that decides what a task does and what proves it. Its title, edges, model and time limits are left
* out: changing those does not make finished work wrong.
*
* Journals hold these digests. A change to what goes in makes every stored task run again.
*/
function fingerprintOf(playbook, task, stub) {
	const { plan, materials } = task;
	const { body, inputs, outputs, vars, skills, loop, spawning, handoff, gateway } = task;
	return digest({
		body,
		inputs,
		outputs,
		checks: task.checks.map((check) => check.cmd),
		vars,
		skills,
		loop,
		spawning,
		handoff,
		gateway,
		plan,
		materials,
		support: playbook.supportDigests.get(task.template ?? task.id),
		criteria: task.verify?.criteria,
		rubrics: task.verify?.rubrics,
		score: task.score && [
			task.score.cmd,
			task.score.direction,
			task.score.target
		],
		stub
	});
}
function digest(value) {
	return createHash("sha256").update(JSON.stringify(value, withSortedKeys)).digest("hex").slice(0, 32);
}
function withSortedKeys(key, value) {
	if (key === "at" && typeof value === "object") return void 0;
	if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
	return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1));
}
export { fingerprintOf as n, digest as t };
