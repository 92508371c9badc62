import { isUtf8 } from "node:buffer";
// src/support/file-names.ts
/**
* A file's name need not be UTF-8. In a name that is not, each byte above 127 is held as one private-use character, so that
* the name can be a string and still be turned back into its bytes.
*/
const OFFSET = 61184;
const ESCAPED = /([\uef80-\uefff])/;
/** Decodes a name, or a list of paths that git has separated with NUL. */
function decodeNames(bytes) {
	if (isUtf8(bytes)) return bytes.toString();
	return bytes.toString("latin1").replace(/[^\0/\n]+/g, (part) => {
		const name = Buffer.from(part, "latin1");
		return isUtf8(name) ? name.toString() : part.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(OFFSET + byte.charCodeAt(0)));
	});
}
/** The path as `fs` and git take it. */
function encodeNames(text) {
	if (!ESCAPED.test(text)) return text;
	const parts = text.split(ESCAPED);
	return Buffer.concat(parts.map((part, index) => index % 2 ? Buffer.of(part.charCodeAt(0) - OFFSET) : Buffer.from(part)));
}
export { encodeNames as n, decodeNames as t };
