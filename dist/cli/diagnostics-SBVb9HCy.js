import { t as UserError } from "./errors-0LEbIyXW.js";
import { o as plural } from "./text-DZijibhz.js";
// src/playbook/diagnostics.ts
/** Collects the errors and warnings of a set of files, so that the user sees them all at once. */
var Findings = class {
	#found = [];
	error({ file, line }, message, hint) {
		this.#found.push({
			severity: "error",
			file,
			line,
			message,
			hint
		});
	}
	missingFile({ file, line }, missing, message, hint) {
		this.#found.push({
			severity: "error",
			file,
			line,
			message,
			hint,
			missing
		});
	}
	warn({ file, line }, message, hint) {
		this.#found.push({
			severity: "warning",
			file,
			line,
			message,
			hint
		});
	}
	/** Forgets what was found in other files. */
	keepOnly(file) {
		this.#found = this.#found.filter((diagnostic) => diagnostic.file === file);
	}
	get hasErrors() {
		return this.#found.some(isError);
	}
	get all() {
		return [...new Map(this.#found.map((diagnostic) => [formatDiagnostic(diagnostic), diagnostic])).values()].sort((a, b) => a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1);
	}
};
var InvalidPlaybook = class extends UserError {
	diagnostics;
	constructor(diagnostics) {
		const errors = diagnostics.filter(isError);
		super([...errors.map(formatDiagnostic), `${plural(errors.length, "error")}. Nothing was run.`].join("\n"));
		this.diagnostics = diagnostics;
	}
};
function isError({ severity }) {
	return severity === "error";
}
function formatDiagnostic({ file, line, severity, message, hint }) {
	return `${file}:${line}: ${severity}: ${message} ${hint}`;
}
export { isError as i, InvalidPlaybook as n, formatDiagnostic as r, Findings as t };
