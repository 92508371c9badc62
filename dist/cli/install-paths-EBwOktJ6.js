import fs from "node:fs";
import path from "node:path";
// src/support/install-paths.ts
/** The folder that holds `dist/`, found from the bundle that is running. */
function batonHome(bundle = process.argv[1] ?? "") {
	return path.resolve(fs.realpathSync(bundle), "../../..");
}
function convergeBin(home = batonHome()) {
	return [
		home,
		"dist",
		"converge",
		"index.js"
	].join(path.sep);
}
export { convergeBin as n, batonHome as t };
