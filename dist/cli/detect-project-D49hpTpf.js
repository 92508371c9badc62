import fs from "node:fs";
import path from "node:path";
import { t as CLIS } from "./catalog-Q1UyHMlN.js";
import { l as ProjectFiles } from "./locate-BSznPkjb.js";
import { n as Git } from "./git-DxcPVgUU.js";
import { a as detectInstallCommand, o as detectTestCommand, s as readManifest } from "./settings-BNFNWl4P.js";
// src/features/init/detect-project.ts
async function detectProject(root, env) {
	const git = await Git.find(root);
	const top = git ? fs.realpathSync(git.top) : root;
	const files = new ProjectFiles(root);
	const origin = await git?.maybe([
		"remote",
		"get-url",
		"origin"
	]);
	const test = detectTestCommand(files);
	const names = Object.keys(CLIS);
	return {
		top,
		repository: /github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin ?? "")?.[1],
		agent: names.find((name) => CLIS[name].keyVariables.some((variable) => env[variable])) ?? "claude",
		install: detectInstallCommand(files),
		build: readManifest(files)?.scripts?.build ? `${/^(?:pnpm|yarn|bun)/.exec(test ?? "")?.[0] ?? "npm"} run build` : void 0,
		test,
		ci: findCi(new ProjectFiles(top))
	};
}
function workflowFiles(files) {
	return files.list(".github/workflows").filter((file) => /\.ya?ml$/.test(file));
}
function findCi(files) {
	const candidates = workflowFiles(files).flatMap((file) => {
		const workflow = files.yaml(file);
		const name = workflow?.get("name").text() ?? file;
		return /"pull_request"|"push"(?!:\{"tags")/.test(JSON.stringify(workflow?.get("on").value ?? "")) && /\b(?:ci|tests?|checks?|build)\b/i.test(`${name} ${path.basename(file)}`) ? name : [];
	});
	return candidates.find((name) => /\b(?:ci|tests?)\b/i.test(name)) ?? candidates[0];
}
export { workflowFiles as n, detectProject as t };
