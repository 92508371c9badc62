import { i as __toESM } from "./rolldown-runtime-BuRBZLzk.js";
import fs from "node:fs";
import { t as detectProject } from "./detect-project-D49hpTpf.js";
import path from "node:path";
import { N as require_shell_quote, i as POLICY_FILE } from "./infer-edges-puH_qqwi.js";
import { t as CLIS } from "./catalog-Q1UyHMlN.js";
import { c as identifyPlaybook, r as SCENARIOS, t as HOLDOUT_FILE } from "./settings-BNFNWl4P.js";
import { _ as require_dist, a as listPlaybooks, l as ProjectFiles, o as PROJECT_FILES, t as PLAYBOOKS } from "./locate-BSznPkjb.js";
import { t as UserError } from "./errors-0LEbIyXW.js";
import { t as batonHome } from "./install-paths-EBwOktJ6.js";
import { o as walk } from "./walk-B6ux_tIT.js";
import { r as tryRead } from "./files-BhUx_cP8.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
import { createInterface } from "node:readline/promises";
// src/features/init/workflow-files.ts
var import_dist = /* @__PURE__ */ __toESM(require_dist(), 1);
var import_shell_quote = require_shell_quote();
const VENDORED_WORKFLOW = {
	playbook: "baton-playbook.yml",
	holdout: "baton-holdout.yml"
};
const DISPATCH = `  workflow_dispatch:
    inputs:
      request:
        description: A playbook's name, a path to specs, or JSON`;
function batonWorkflow({ action, triggers, key, project = "." }) {
	return `name: Baton
on:
${triggers}  issue_comment:
    types: [created]
${DISPATCH}
permissions: {actions: write, contents: write, pull-requests: write, statuses: write}
jobs:
  baton:
    uses: ${reusable(action, "playbook")}
    with:
      request: \${{ inputs.request }}${project === "." ? "" : `\n      working-directory: ${JSON.stringify(project)}`}
    secrets:
      ${key}: \${{ secrets.${key} }}
`;
}
function holdoutCaller(action) {
	return `name: Holdout
on:
  push:
    branches: [main]
    paths: [scenarios/**, holdout.yml]
  workflow_dispatch:
    inputs:
      request:
        description: Leave it empty to judge the open pull requests again
permissions: {actions: write, contents: write}
jobs:
  holdout:
    uses: ${reusable(action, "holdout")}
    with:
      request: \${{ inputs.request }}
    secrets:
      project-token: \${{ secrets.PROJECT_TOKEN }}
`;
}
function reusable(action, name) {
	return action ? action.replace("@", `/.github/workflows/${name}.yml@`) : `./.github/workflows/${VENDORED_WORKFLOW[name]}`;
}
// src/features/init/holdout-files.ts
const HEAD = "import assert from 'node:assert/strict';\nimport { test } from 'node:test';\n";
const KINDS = {
	cli: {
		settings: {},
		example: `${HEAD}import { execFileSync } from 'node:child_process';

test('it explains itself', () => {
  const output = execFileSync('node', ['cli.js', '--help'], { cwd: process.env.PROJECT_DIR, encoding: 'utf8' });
  assert.match(output, /usage/i);
});
`
	},
	http: {
		settings: { start: "npm start" },
		example: `${HEAD}
test('it answers', async () => {
  const response = await fetch(process.env.BASE_URL);
  assert.equal(response.status, 200);
});
`
	},
	browser: {
		settings: {
			setup: ["npm install --no-save --no-package-lock playwright@1", "npx playwright install --with-deps chromium"],
			start: "npm start"
		},
		example: `${HEAD}import { chromium } from 'playwright';

test('the first page has a heading', async (t) => {
  const browser = await chromium.launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(process.env.BASE_URL);
  assert.ok(await page.getByRole('heading').first().innerText());
});
`
	}
};
const HOLDOUT_KINDS = Object.keys(KINDS);
/** The files of a private repository of scenarios. The example's name begins with `_`, so that it does not run. */
function holdoutFiles({ kind, project, build, action, key }) {
	const { settings, example } = KINDS[kind];
	const yaml = import_dist.stringify({
		project,
		build,
		...settings,
		scenarios: `${SCENARIOS}/**/*.test.mjs`,
		command: "node --test \"$SCENARIO\""
	});
	return {
		[HOLDOUT_FILE]: `# "build" and "start" run in the project; a server must listen on $PORT.\n${yaml}`,
		[`${SCENARIOS}/_example.test.mjs`]: example,
		".github/workflows/holdout.yml": holdoutCaller(action),
		".github/workflows/baton.yml": batonWorkflow({
			action,
			key,
			triggers: ""
		}),
		".gitignore": "node_modules/\n"
	};
}
// src/features/init/starter-files.ts
const STARTER = `${PLAYBOOKS}/default/tasks/01-hello/TASK.md`;
const GREETING = ".converge/hello.md";
/** What `baton init` writes, from the top of the repository. */
function starterFiles(plan) {
	const { project, agent, key, action, autofix, hasProjectFile, hasPlaybook } = plan;
	const inProject = (file) => path.posix.join(project, file);
	const paths = JSON.stringify([".converge/**", "docs/**"].map(inProject)).replace(",", ", ");
	const onCi = autofix ? `  workflow_run: {workflows: [${JSON.stringify(autofix)}], types: [completed]}\n` : "";
	const own = {
		...!hasProjectFile && { ".converge/project.yaml": `ai:\n  provider: ${agent}\n` },
		...!hasPlaybook && starter(plan)
	};
	return {
		...Object.fromEntries(Object.entries(own).map(([file, text]) => [inProject(file), text])),
		[POLICY_FILE]: policy(plan),
		".github/workflows/baton.yml": batonWorkflow({
			action,
			key,
			project,
			triggers: `  push:\n    paths: ${paths}\n${onCi}`
		})
	};
}
function policy({ install, test, autofix }) {
	const settings = {
		version: 1,
		budget: { usd: 20 },
		setup: install ? [install] : [],
		...test && { specs: { checks: [test] } },
		...autofix && { autofix: { workflows: [autofix] } }
	};
	return `${import_dist.stringify(settings)}# Globs that agents may not change, such as test/**\nprotect: []\n`;
}
/** The first playbook. It needs no model key, so that the first run tests the rest of the set-up. */
function starter({ test }) {
	const dir = `${PLAYBOOKS}/default`;
	const check = import_dist.stringify({ checks: [{
		id: "written",
		cmd: "test -s CONTRIBUTING.md"
	}, ...test ? [{
		id: "tests",
		cmd: test
	}] : []] });
	return {
		[`${dir}/playbook.yml`]: "name: default\ndescription: A first run.\n",
		[STARTER]: `---
title: Say hello
passthrough: true
outputs: [${GREETING}]
checks:
  - id: greets
    cmd: grep -q Hello ${GREETING}
---
This task is a script, so it needs no key.

\`\`\`bash
echo 'Hello from Baton.' > ${GREETING}
\`\`\`
`,
		[`${dir}/tasks/_02-guide/TASK.md`]: `---
# This task is for an agent. To run it, take the "_" off its folder's name.
title: Write a guide for contributors
outputs: [CONTRIBUTING.md]
${check}---
Write a short CONTRIBUTING.md that says how to set up this project and run its tests. Say only what you have seen to be true.
`
	};
}
// src/features/init/vendor-action.ts
const VENDORED = ".github/baton";
/** A copy of the Action and of one reusable workflow, so that a repository needs no fork. `home` is Baton's own folder. */
function vendoredFiles(home, workflow) {
	const copies = [
		"action.yml",
		"LICENSE",
		...[
			"action",
			"cli",
			"converge"
		].flatMap((name) => [...walk(path.join(home, "dist", name), () => true)].map((file) => `dist/${name}/${file}`))
	].map((file) => [`${VENDORED}/${file}`, fs.readFileSync(path.join(home, file))]);
	return {
		...Object.fromEntries(copies),
		[`${VENDORED}/.gitignore`]: "!*\n",
		[`${VENDORED}/.gitattributes`]: "* linguist-vendored -diff -text\n",
		[`.github/workflows/${VENDORED_WORKFLOW[workflow]}`]: readWorkflow(home, workflow).replace(/^#.*/, "# Copied by \"baton init --vendor\". To upgrade, delete this file and .github/baton, and run that again.").replaceAll("sparse-checkout: dist", `sparse-checkout: ${VENDORED}`).replaceAll("uses: ./baton", `uses: ./baton/${VENDORED}`)
	};
}
/** The secrets that the reusable workflow takes by name. */
function secretsOf(home) {
	return Object.keys(import_dist.parse(readWorkflow(home, "playbook")).on.workflow_call.secrets);
}
function readWorkflow(home, name) {
	const file = path.join(home, `.github/workflows/${name}.yml`);
	if (fs.existsSync(file)) return fs.readFileSync(file, "utf8");
	throw new UserError(`${file} is missing, as in a vendored copy of Baton. Run init from a full installation.`);
}
// src/features/init/interview.ts
const ACTION = /^[\w-]+\/[\w.-]+@[\w./-]+$/;
function checkChoices(options) {
	if (options.action && options.vendor) throw new UserError("Give --action or --vendor, not both.");
	if (options.action && !ACTION.test(options.action)) throw new UserError("Write --action as owner/repo@ref, such as me/baton@main.");
}
/** Asks whatever the flags have not answered, and returns the files to write and the steps that are left to do. */
async function interview(root, found, options, ask) {
	const agents = Object.keys(CLIS);
	const agent = options.agent ?? await ask(`Which agent: ${agents.join(", ")}?`, found.agent, oneOf(agents));
	const where = options.action ?? (options.vendor ? "vendor" : await ask("Copy the Action in, or use a fork (owner/repo@ref)?", "vendor", new RegExp(`^vendor$|${ACTION.source}`)));
	const passedByName = secretsOf(batonHome());
	const keys = CLIS[agent].keyVariables.filter((name) => passedByName.includes(name));
	const common = {
		agent,
		key: keys.find((name) => process.env[name]) ?? keys[0] ?? "",
		action: where === "vendor" ? void 0 : where
	};
	return (options.holdout ? setUpHoldout : setUpProject)(root, found, common, options, ask);
}
async function setUpProject(root, found, common, options, ask) {
	const test = options.testCommand ?? (await ask("Which command runs the tests?", found.test ?? "") || void 0);
	if (options.autofix && !found.ci) throw new UserError("--autofix needs a CI workflow in .github/workflows, and none was found. Add one first.");
	const fixes = options.autofix ?? (found.ci && /^y/i.test(await ask(`Push fixes when ${found.ci} fails on a pull request?`, "no", /^[yn]/i)));
	const own = new ProjectFiles(root);
	const project = path.relative(found.top, root) || ".";
	const files = starterFiles({
		...common,
		project,
		test,
		install: found.install,
		autofix: fixes ? found.ci : void 0,
		hasProjectFile: PROJECT_FILES.some((file) => own.has(file) && file !== ".converge/project.yaml"),
		hasPlaybook: listPlaybooks(own).some(({ name }) => !identifyPlaybook(root, name, {}).lacks?.length || name === "default")
	});
	const hasStarter = own.has(STARTER) || path.posix.join(project, STARTER) in files;
	const fromHere = (folder, file) => path.relative(process.cwd(), path.join(folder, file));
	const push = `${(0, import_shell_quote.quote)([
		"git",
		"add",
		fromHere(root, ".converge"),
		fromHere(found.top, ".github")
	])} && git commit -m 'Set up Baton' && git push`;
	const steps = [
		hasStarter ? ["Try it here, with no key", "baton run"] : ["See that all is in order", "baton doctor"],
		...onGitHub(common.key),
		hasStarter ? [
			"Take back its output, and push to the default branch: the first pull request makes it again",
			(0, import_shell_quote.quote)([
				"rm",
				"-f",
				fromHere(root, GREETING)
			]),
			push
		] : ["Push to the default branch", push]
	];
	return {
		folder: found.top,
		files: {
			...files,
			...!common.action && vendoredFiles(batonHome(), "playbook")
		},
		steps
	};
}
async function setUpHoldout(root, found, { agent, key, action }, options, ask) {
	const isEmpty = fs.readdirSync(root).every((name) => name === ".git") || fs.existsSync(path.join(root, "holdout.yml"));
	const folder = typeof options.holdout === "string" ? path.resolve(options.holdout) : isEmpty ? root : `${found.top}-holdout`;
	if (!isEmpty && `${folder}/`.startsWith(`${found.top}/`)) throw new UserError(`${folder} is inside the project, where its agents can read it. Name a folder outside.`);
	const kind = options.kind ?? await ask(`What kind of project: ${HOLDOUT_KINDS.join(", ")}?`, "cli", oneOf(HOLDOUT_KINDS));
	const project = options.project ?? await ask("Its repository on GitHub?", !isEmpty && found.repository || "OWNER/PROJECT");
	return {
		folder,
		files: {
			...holdoutFiles({
				kind,
				project,
				key,
				action,
				build: [found.install, found.build].flatMap((cmd) => cmd ?? [])
			}),
			".converge/project.yaml": `ai:\n  provider: ${agent}\n`,
			...!action && {
				...vendoredFiles(batonHome(), "playbook"),
				...vendoredFiles(batonHome(), "holdout")
			}
		},
		steps: [
			[
				"Make the private repository",
				`cd ${(0, import_shell_quote.quote)([folder])} && git init -b main && git add -A && git commit -m 'Set up the holdout'`,
				`gh repo create ${project}-holdout --private --source . --push`
			],
			[`Give it a token for ${project} that reads contents, and writes statuses and pull requests`, "gh secret set PROJECT_TOKEN"],
			...onGitHub(key),
			[`Add "holdout: ${project}-holdout" to the project's ${POLICY_FILE}. Unless the app drives, pass a token that writes this repository's Actions as the secret holdout-token`, `gh secret set HOLDOUT_TOKEN --repo ${project}`]
		]
	};
}
function onGitHub(key) {
	return [["Give it the model's key", `gh secret set ${key}`], ["Let Actions open pull requests", "gh api -X PUT 'repos/{owner}/{repo}/actions/permissions/workflow' -F can_approve_pull_request_reviews=true"]];
}
function oneOf(choices) {
	return new RegExp(`^(?:${choices.join("|")})$`);
}
// src/features/init/write-files.ts
/** Writes the files of a set-up, and overwrites nothing. */
function writeMissingFiles({ folder, files }) {
	const exists = (file) => fs.lstatSync(path.join(folder, file), { throwIfNoEntry: false }) !== void 0;
	const hasCopy = exists(`${VENDORED}/action.yml`);
	const missing = Object.keys(files).filter((file) => !exists(file) && !(hasCopy && isVendored(file)));
	for (const file of missing.toReversed()) {
		fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
		fs.writeFileSync(path.join(folder, file), files[file] ?? "", { flag: "wx" });
	}
	const kept = Object.keys(files).filter((file) => !missing.includes(file));
	const differs = (file) => tryRead(() => fs.readFileSync(path.join(folder, file), "utf8")) !== files[file];
	return {
		written: collapseVendored(missing),
		kept: collapseVendored(kept),
		differing: kept.filter((file) => !isVendored(file) && differs(file))
	};
}
function isVendored(file) {
	return file.startsWith(`${VENDORED}/`);
}
function collapseVendored(files) {
	return [...new Set(files.map((file) => isVendored(file) ? `${VENDORED}/` : file))];
}
// src/entry/cli/questions.ts
/** Runs `action` with a way to ask. Off a terminal, or with `takesDefaults`, every question gets its default answer. */
async function withQuestions(output, takesDefaults, action) {
	if (takesDefaults || !process.stdin.isTTY || !output.stream.isTTY) return action(async (_, defaultAnswer) => defaultAnswer);
	const terminal = createInterface({
		input: process.stdin,
		output: output.stream
	});
	const left = new AbortController();
	terminal.on("close", () => left.abort());
	const ask = async (question, defaultAnswer, valid = /^/) => {
		const answer = (await terminal.question(`${question} ${output.colors.dim(`(${defaultAnswer || "none"})`)} `, { signal: left.signal }).catch(() => {
			throw new UserError("Stopped. Nothing was written.");
		})).trim() || defaultAnswer;
		return valid.test(answer) ? answer : ask(question, defaultAnswer, valid);
	};
	return action(ask).finally(() => terminal.close());
}
// src/entry/cli/init.ts
async function init(options, output) {
	checkChoices(options);
	if (!fs.statSync(options.dir, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`There is no folder ${options.dir}. Create it first.`);
	const root = fs.realpathSync(options.dir);
	const found = await detectProject(root, process.env);
	const setup = await withQuestions(output, options.yes ?? false, (ask) => interview(root, found, options, ask));
	const { folder, steps } = setup;
	const { written, kept, differing } = writeMissingFiles(setup);
	const lines = [
		`In ${folder}:`,
		...written.map((file) => `  ${output.colors.green("wrote")} ${file}`),
		...kept.map((file) => `  ${output.colors.dim("kept ")} ${file}${differing.includes(file) ? "  (not what init would write, so the steps below may not fit it)" : ""}`),
		"\nLeft to do:",
		...steps.flatMap(([comment, ...commands]) => [output.colors.dim(`\n# ${comment}`), ...commands])
	];
	output.result({
		folder,
		written,
		kept,
		steps
	}, lines.join("\n"));
	return EXIT.passed;
}
export { init };
