// src/support/errors.ts
/** Bad input or set-up. The message names the cause and the way out, and is all that the user is shown. */
var UserError = class extends Error {
	name = "UserError";
};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function hasCode(error, ...codes) {
	return error instanceof Error && "code" in error && codes.includes(String(error.code));
}
export { hasCode as n, messageOf as r, UserError as t };
