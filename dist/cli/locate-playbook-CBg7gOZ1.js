import fs from "node:fs";
import path from "node:path";
import { a as nameOfSpecs, r as nameOf } from "./compile-D6x8Mw9t.js";
import { r as findProjectRoot } from "./locate-BSznPkjb.js";
import { t as UserError } from "./errors-0LEbIyXW.js";
// src/entry/cli/locate-playbook.ts
/** The project and the playbook that the command line names. `--spec` may be relative to `--dir`, here or the root. */
function locatePlaybook({ dir, playbook, spec }) {
	const root = findProjectRoot(path.resolve(dir));
	if (spec === void 0) return {
		root,
		name: nameOf(root, playbook)
	};
	if (playbook !== void 0) throw new UserError("Name a playbook or --spec, not both.");
	const found = [
		dir,
		".",
		root
	].map((from) => path.resolve(from, spec)).find((each) => fs.existsSync(each));
	const inProject = found && path.relative(root, path.join(fs.realpathSync(path.dirname(found)), path.basename(found)));
	return {
		root,
		name: nameOfSpecs(root, inProject ?? spec)
	};
}
export { locatePlaybook as t };
