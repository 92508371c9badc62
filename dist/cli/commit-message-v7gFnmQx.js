// src/report/commit-message.ts
const LONGEST_SUBJECT = 100;
const TRAILER = /^Baton-Task: "(.*)"$/m;
/** The trailer names the task, so that the task can be reopened if its commit conflicts with a new base. */
function commitMessage({ publishing }, { id, title }, at) {
	const values = {
		taskId: id,
		taskTitle: title,
		hookId: "git-commit",
		timestamp: new Date(at).toISOString()
	};
	return `${inertLine(publishing.commit ? fillTemplate(publishing.commit, values) : title === id ? id : `${id}: ${title}`)}\n\n${trailerFor(id)}`;
}
function trailerFor(id) {
	return `Baton-Task: "${id.replace(/[^\p{L}\p{N} _.-]|(?<=GH)-/giu, (character) => `%${character.codePointAt(0)};`)}"`;
}
function taskOfCommit(message) {
	return TRAILER.exec(message)?.[1]?.replace(/%(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
}
function fillTemplate(template, values) {
	return template.replace(/\{(\w+)\}/g, (written, name) => Object.hasOwn(values, name) ? values[name] ?? "" : written);
}
/**
* Makes text safe as a commit subject or a title. An agent may have written the text, so it must not skip CI, close an
* issue or mention a person.
*/
function inertLine(text) {
	return [...text.replace(/[\s\p{Cc}]+/gu, " ").replace(/\[\s*((?:skip|no|ci|actions)[ _-](?:ci|skip|actions))\s*\]/gi, "($1)").replace(/\*{3}(?=NO_CI)|(?<=skip-checks):/gi, "").replace(/(#|GH-|\/(?:issues|pull)\/)(?=\d)|(@)(?=\w)/gi, "$1$2 ")].slice(0, LONGEST_SUBJECT).join("").trim();
}
export { trailerFor as a, taskOfCommit as i, fillTemplate as n, inertLine as r, commitMessage as t };
