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
/** The operating system refused something, such as a write to a full disk. Its message names the file and the cause. */
function isSystemError(error) {
	return error instanceof Error && "syscall" in error;
}
function describeCrash(error) {
	return `Baton hit a bug of its own. Finished work is in the journal, and running again resumes.\n${error instanceof Error ? error.stack : String(error)}`;
}
export { messageOf as a, isSystemError as i, describeCrash as n, hasCode as r, UserError as t };
