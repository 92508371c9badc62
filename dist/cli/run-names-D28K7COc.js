import { s as slug } from "./text-DZijibhz.js";
import { t as digest } from "./fingerprint-BI1Frqqn.js";
// src/core/run-names.ts
/** The names of a run, and the folders of its files, from the project root. Playbooks rely on this layout. */
const JOURNALS = ".converge/journal";
const ARTIFACTS = ".converge/artifacts";
const LONGEST_NAME = 60;
/** A playbook that is compiled from other files is named by their path. The name of a playbook's folder has no slash. */
function isPath(name) {
	return name.includes("/");
}
/** Makes a slug of a playbook's name. A long path keeps its end, which differs most, behind a short digest. */
function nameSlug(name) {
	const whole = slug(name, Number.POSITIVE_INFINITY);
	if (!isPath(name) || whole.length <= LONGEST_NAME) return slug(name);
	return `${digest(name).slice(0, 6)}-${slug(whole.slice(-53))}`;
}
function runName({ name, key }) {
	if (isPath(name)) return nameSlug(name);
	return key === void 0 ? name : `${name}--${slug(key)}`;
}
/**
* The name of the run's branch or commit status. Only a branch's name may include the source `branch`: the status is
* named the same on every branch.
*/
function publicName({ name, key }, project, branch) {
	const parts = [
		project === "." ? void 0 : project,
		branch,
		key
	].flatMap((part) => part === void 0 ? [] : slug(part));
	return [`baton/${nameSlug(name)}`, ...parts].join("--");
}
function runFolder(playbook) {
	return `${JOURNALS}/${runName(playbook)}`;
}
function taskFolder(playbook, id) {
	return `${runFolder(playbook)}/tasks/${id}`;
}
function execFolder(playbook, id) {
	return `${taskFolder(playbook, id)}/exec`;
}
function spawnFolder(playbook, id) {
	return `${execFolder(playbook, id)}/spawn`;
}
function attemptLabel(attempt) {
	return String(attempt).padStart(2, "0");
}
function attemptFolder(playbook, id, attempt) {
	return `${taskFolder(playbook, id)}/attempts/${attemptLabel(attempt)}`;
}
/** Existing stubs reach the project root by going up five levels, so this depth must not change. */
function stubFolder(playbook, id) {
	return `${runFolder(playbook)}/${id}/wip`;
}
/** Whether a path lies in the journals of any project, wherever that project is. */
function isInJournals(file) {
	return `/${file}/`.includes(`/${JOURNALS}/`);
}
export { execFolder as a, publicName as c, spawnFolder as d, stubFolder as f, attemptLabel as i, runFolder as l, JOURNALS as n, isInJournals as o, taskFolder as p, attemptFolder as r, nameSlug as s, ARTIFACTS as t, runName as u };
