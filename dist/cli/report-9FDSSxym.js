import path from "node:path";
import { t as replaceFile } from "./files-BhUx_cP8.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
import { n as readRun } from "./read-run-CrdAI8MF.js";
// src/entry/cli/report.ts
async function report(options, output) {
	const { run, events } = await readRun(options);
	const file = path.resolve(options.html);
	replaceFile(file, (await import("./page-UGr4QPWn.js")).renderHtml(run, events));
	output.result({ file }, `Wrote ${options.html}`);
	return EXIT.passed;
}
export { report };
