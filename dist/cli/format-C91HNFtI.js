import { t as UserError } from "./errors-0LEbIyXW.js";
import { _ as object, h as literal, p as int } from "./schemas-DIVbFsm0.js";
import { r as journalEvent } from "./events-CF53amDy.js";
const JOURNAL_FILE = "journal.jsonl";
const HEADER = `${JSON.stringify({
	journal: "baton",
	format: 1
})}\n`;
const header = object({
	journal: literal("baton"),
	format: int().positive()
});
const NEWLINE = 10;
function serialize(event) {
	return `${JSON.stringify(event)}\n`;
}
/** `file` is for error messages. */
function parseJournal(bytes, file) {
	const events = [];
	let start = 0;
	for (let line = 1, end = bytes.indexOf(NEWLINE); end !== -1; line++, end = bytes.indexOf(NEWLINE, start)) {
		const value = parseJson(bytes.toString("utf8", start, end));
		if (value === void 0 && line > 1 && end === bytes.length - 1) break;
		if (line === 1) checkHeader(value, file);
		else events.push(parseEvent(value, `${file}:${line}`));
		start = end + 1;
	}
	return {
		events,
		intactBytes: start
	};
}
function parseJson(text) {
	try {
		return JSON.parse(text);
	} catch {
		return;
	}
}
function checkHeader(value, file) {
	const { data } = header.safeParse(value);
	if (!data) throw new UserError(`${file} is not a Baton journal. Move it away, or start over with --fresh.`);
	if (data.format > 1) throw new UserError(`${file} has journal format ${data.format}, and this Baton reads up to format 1. Upgrade Baton to open it.`);
}
function parseEvent(value, place) {
	const { data } = journalEvent.safeParse(value);
	if (data) return data;
	throw new UserError(`${place}: this line of the journal is damaged. Delete it and the lines after it to resume from before it, or start over with --fresh.`);
}
export { serialize as a, parseJson as i, JOURNAL_FILE as n, parseJournal as r, HEADER as t };
