import path from "node:path";
import { n as isPresent } from "./inputs-and-outputs-Hib6jqdJ.js";
import { c as DRAFTING, l as readLocalPolicy } from "./compile-D6x8Mw9t.js";
import fs from "node:fs";
import { r as findProjectRoot, t as PLAYBOOKS } from "./locate-BSznPkjb.js";
import { t as UserError } from "./errors-0LEbIyXW.js";
import { t as batonHome } from "./install-paths-EBwOktJ6.js";
import { s as slug } from "./text-DZijibhz.js";
import { t as lintPlaybook } from "./lint-playbook-DIBi8amo.js";
import { l as loadPlaybook } from "./settings-BNFNWl4P.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
import { n as runRequest } from "./run-CLfbWtSG.js";
// src/features/draft/request.ts
const GUIDE = "packs/skills/skills/writing-playbooks/SKILL.md";
/** Checks what `baton new` was given. With no name, the goal's first words are the name. */
function draftRequest(root, goal, given) {
	if (!goal.trim()) throw new UserError("Say what the playbook is to do, as in: baton new \"Add a health route\"");
	const name = given ?? slug(goal.toLowerCase()).split("-").slice(0, 5).join("-");
	if (!/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(name)) throw new UserError(`"${name}" cannot name a playbook. Give --name, with letters, digits and dashes.`);
	if (fs.existsSync(path.join(root, ".converge/playbooks", name))) throw new UserError(`${PLAYBOOKS}/${name} is there already. Delete it, or give another --name.`);
	return {
		name,
		goal,
		guide: fs.readFileSync(path.join(batonHome(), GUIDE), "utf8").replace(/^---.*?---\s*/s, "")
	};
}
// src/entry/cli/new.ts
async function draft({ dir, goal, name: given, agentCommand }, output) {
	const root = findProjectRoot(path.resolve(dir));
	const request = draftRequest(root, goal, given);
	const { name } = request;
	const code = await runRequest(root, {
		playbook: DRAFTING,
		draft: request
	}, {
		dir,
		agentCommand,
		fresh: true
	}, output);
	if (code !== EXIT.passed) return code;
	const { playbook } = loadPlaybook({
		root,
		name,
		maxTasks: readLocalPolicy(root).policy.limits.tasks
	});
	output.diagnostics(lintPlaybook(playbook, (pattern) => isPresent(root, pattern)));
	output.print(`Read ${PLAYBOOKS}/${name}, above all its checks, and see that nothing else has changed. Then: baton run ${name}`);
	return code;
}
export { draft };
