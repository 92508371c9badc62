// src/support/text.ts
/** Keeps the head and the tail of a long text. The tail gets more, since that is where errors are. */
function clip(text, limit) {
	if (text.length <= limit) return text;
	const head = Math.floor(limit / 4);
	return text.slice(0, head) + gapMarker(text.length - limit) + text.slice(head - limit);
}
/** Stands in for the middle of a text that was cut. */
function gapMarker(characters) {
	return characters > 0 ? `\n[... ${characters} characters left out ...]\n` : "";
}
function plural(count, noun) {
	return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
/** `a, b, c and 4 more` */
function listSome(items, most = 5) {
	const shown = items.slice(0, most).join(", ");
	return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
function lastLine(text) {
	const trimmed = text.trimEnd();
	return trimmed.slice(trimmed.lastIndexOf("\n") + 1).trim();
}
/** A form of the text that is safe in a file name, a git ref and an artifact name. */
function slug(text, limit = 60) {
	return [...(text.normalize("NFC").match(/[\p{L}\p{N}_]+/gu) ?? ["x"]).join("-")].slice(0, limit).join("");
}
function formatDuration(ms) {
	if (ms < 1e3) return `${ms}ms`;
	if (ms < 6e4) return `${(ms / 1e3).toFixed(1)}s`;
	const seconds = Math.round(ms / 1e3);
	const minutes = Math.floor(seconds / 60);
	return minutes < 60 ? `${minutes}m${seconds % 60}s` : `${Math.floor(minutes / 60)}h${minutes % 60}m`;
}
export { listSome as a, lastLine as i, formatDuration as n, plural as o, gapMarker as r, slug as s, clip as t };
