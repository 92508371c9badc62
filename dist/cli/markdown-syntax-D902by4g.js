import { a as plain, i as oneLine } from "./style--npf5mDf.js";
// src/report/markdown-syntax.ts
const ZERO_WIDTH_SPACE = "​";
/** Escapes text from a task or an agent, as one line in which nothing is markup, a link, a mention or a reference. */
function inert(text) {
	return oneLine(text).replace(/[@#]|GH-(?=\d)|:(?=\S)|www(?=\.)/gi, `$&${ZERO_WIDTH_SPACE}`).replace(/[&<>"\\`*_[\]|~$!]/g, (character) => `&#${character.charCodeAt(0)};`);
}
/** A code block whose fence is longer than any run of backticks in the text, so that the text cannot close it. */
function fenced(text, language = "text") {
	const body = plain(text).trimEnd();
	const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
	const fence = "`".repeat(longest + 1);
	return `${fence}${language}\n${body}\n${fence}`;
}
export { inert as n, fenced as t };
