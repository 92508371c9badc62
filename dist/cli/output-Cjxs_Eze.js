import { i as __toESM } from "./rolldown-runtime-BuRBZLzk.js";
import { a as plain, o as require_picocolors } from "./style--npf5mDf.js";
import { r as formatDiagnostic } from "./diagnostics-SBVb9HCy.js";
// src/entry/cli/output.ts
var import_picocolors = /* @__PURE__ */ __toESM(require_picocolors(), 1);
const EXIT = {
	passed: 0,
	failed: 1,
	badInput: 2,
	unfinished: 3
};
function exitCodeOf(ending) {
	if (ending?.misconfigured) return EXIT.badInput;
	return ending?.status === "passed" || ending?.status === "failed" ? EXIT[ending.status] : EXIT.unfinished;
}
/** With `--json`, stdout gets one document and all else goes to stderr. */
var Output = class {
	json;
	/** Where text for people goes. */
	stream;
	stdout;
	stderr;
	colors;
	constructor(json, { stdout, stderr }) {
		this.stdout = stdout;
		this.stderr = stderr;
		this.json = json;
		this.stream = json ? stderr : stdout;
		this.colors = import_picocolors.default.createColors(this.stream.isTTY === true && this.stream.hasColors());
		for (const stream of [stdout, stderr]) stream.on("error", () => {});
	}
	print(text) {
		this.stream.write(`${text}\n`);
	}
	result(document, text) {
		if (this.json) this.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
		else this.print(text);
	}
	printError(text) {
		this.stderr.write(`${plain(text)}\n`);
	}
	diagnostics(diagnostics) {
		for (const diagnostic of diagnostics) this.printError(formatDiagnostic(diagnostic));
	}
};
export { Output as n, exitCodeOf as r, EXIT as t };
