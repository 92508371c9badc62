import { n as isPresent } from "./inputs-and-outputs-Hib6jqdJ.js";
import { i as isError, n as InvalidPlaybook } from "./diagnostics-SBVb9HCy.js";
import { a as parsePolicy } from "./infer-edges-puH_qqwi.js";
import { l as readLocalPolicy, t as compile } from "./compile-D6x8Mw9t.js";
import { t as lintPlaybook } from "./lint-playbook-DIBi8amo.js";
import { i as oneLine, r as mark } from "./style--npf5mDf.js";
import { o as plural } from "./text-DZijibhz.js";
import { t as locatePlaybook } from "./locate-playbook-CBg7gOZ1.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
// src/features/validate.ts
/** Every error and warning in the policy and in one playbook. `playbook` is absent if it has errors. */
function validatePlaybook(root, name, vars) {
	const diagnostics = [];
	const collect = (load) => {
		try {
			const loaded = load();
			for (const warning of loaded.warnings) diagnostics.push(warning);
			return loaded;
		} catch (error) {
			if (!(error instanceof InvalidPlaybook)) throw error;
			for (const diagnostic of error.diagnostics) diagnostics.push(diagnostic);
			return;
		}
	};
	const { policy } = collect(() => readLocalPolicy(root)) ?? parsePolicy();
	const playbook = collect(() => compile(root, {
		playbook: name,
		vars
	}, policy, "validate"))?.playbook;
	for (const warning of playbook ? lintPlaybook(playbook, (pattern) => isPresent(root, pattern)) : []) diagnostics.push(warning);
	return {
		playbook,
		diagnostics
	};
}
// src/entry/cli/validate.ts
function validate(options, output) {
	const { root, name } = locatePlaybook(options);
	const { playbook, diagnostics } = validatePlaybook(root, name, options.var ?? {});
	const errors = diagnostics.filter(isError).length;
	const warnings = diagnostics.length - errors;
	const counts = [errors > 0 ? plural(errors, "error") : plural(playbook?.tasks.length ?? 0, "task"), warnings > 0 && plural(warnings, "warning")];
	const verdict = `${mark(output.colors, errors > 0 ? "failed" : "passed")} ${oneLine(name)} is ${errors > 0 ? "not valid" : "valid"}`;
	output.diagnostics(diagnostics);
	output.result({
		playbook: name,
		valid: errors === 0,
		diagnostics
	}, `${verdict}: ${counts.filter(Boolean).join(", ")}`);
	return errors > 0 ? EXIT.badInput : EXIT.passed;
}
export { validate };
