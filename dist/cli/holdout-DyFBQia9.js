import path from "node:path";
import { o as plural } from "./text-DZijibhz.js";
import fs from "node:fs";
import os from "node:os";
import { D as BODY_TIMEOUT_MS, F as Redactor, I as allKeyVariables, M as runCommand } from "./open-engine-CUotWZ8o.js";
import { c as readProject, l as ProjectFiles, r as findProjectRoot } from "./locate-BSznPkjb.js";
import { t as UserError } from "./errors-0LEbIyXW.js";
import { _ as object, p as int } from "./schemas-DIVbFsm0.js";
import { i as withFolder, n as topOf, r as tryRead, t as replaceFile } from "./files-BhUx_cP8.js";
import { r as copyWorkingTree } from "./loop-0_XaU3YT.js";
import { n as Git } from "./git-DxcPVgUU.js";
import { a as parsePolicy } from "./infer-edges-puH_qqwi.js";
import { r as nameOf, t as compile } from "./compile-D6x8Mw9t.js";
import { once } from "node:events";
import net from "node:net";
import { n as pRetry } from "./p-retry-BYHRUTAM.js";
import { t as globSync } from "./dist-Cfw9kOQn.js";
import { o as succeeded, t as describeExit } from "./evidence-BhfDQMTX.js";
import { t as digest } from "./fingerprint-BI1Frqqn.js";
import { i as readHoldoutSettings, n as MIRROR, r as SCENARIOS, t as HOLDOUT_FILE } from "./settings-BNFNWl4P.js";
import { r as mark } from "./style--npf5mDf.js";
import { r as stopSignal, t as run } from "./run-CLfbWtSG.js";
import { t as locatePlaybook } from "./locate-playbook-CBg7gOZ1.js";
import { t as EXIT } from "./output-Cjxs_Eze.js";
object({
	passed: int().min(0).max(1e5),
	failed: int().min(0).max(1e5)
});
function isPass({ passed, failed }) {
	return passed > 0 && failed === 0;
}
function describeCounts({ passed, failed }) {
	return passed + failed === 0 ? "There are no scenarios, which is not a pass" : `${passed} of ${plural(passed + failed, "scenario")} passed`;
}
// src/features/holdout/mirror-specs.ts
/** The specs that are still to be built. Nothing else of the project is copied to the holdout repository. */
function specsToMirror(root, path) {
	const { playbook } = compile(root, {
		playbook: nameOf(root, path),
		vars: {}
	}, parsePolicy().policy, "preview");
	return playbook.tasks.filter(({ spec, skip }) => spec && !skip).map(({ location }) => location.file);
}
// src/features/holdout/run-scenarios.ts
const START_MS = 6e4;
/** Builds the project and runs each scenario against it. If it cannot be built or started, all of them fail. */
async function runScenarios({ holdout, project, env, signal, log }) {
	const settings = readHoldoutSettings(holdout);
	const scenarios = globSync(settings.scenarios, {
		cwd: holdout,
		ignore: ["**/node_modules/**"]
	}).filter((file) => !path.basename(file).startsWith("_") && fs.statSync(path.join(holdout, file)).size > 0).sort();
	if (scenarios.length === 0) return {
		passed: 0,
		failed: 0
	};
	const port = await freePort();
	const shared = {
		...env,
		PROJECT_DIR: project,
		PORT: String(port),
		BASE_URL: `http://127.0.0.1:${port}`
	};
	const sh = async (cmd, cwd, more = {}) => (await runCommand({
		file: "bash",
		args: ["-c", cmd],
		cwd,
		env: shared,
		timeoutMs: BODY_TIMEOUT_MS,
		signal,
		redactor: new Redactor([]),
		...more
	})).exit;
	const failAll = (why) => {
		log(why);
		return {
			passed: 0,
			failed: scenarios.length
		};
	};
	for (const cmd of settings.setup) {
		const exit = await sh(cmd, holdout);
		if (!succeeded(exit)) throw new UserError(`${HOLDOUT_FILE}: the setup command ${JSON.stringify(cmd)} ${describeExit(exit)}.\n${exit.output}`);
	}
	const scenariosBefore = digestScenarios(holdout, scenarios);
	for (const cmd of settings.build) {
		const exit = await sh(cmd, project);
		if (!succeeded(exit)) return failAll(`The build command ${JSON.stringify(cmd)} ${describeExit(exit)}.\n${exit.output}`);
	}
	const stop = new AbortController();
	const server = settings.start ? sh(settings.start, project, {
		signal: AbortSignal.any([signal, stop.signal]),
		timeoutMs: Number.POSITIVE_INFINITY
	}).catch(() => void 0) : void 0;
	try {
		const ended = server && await Promise.race([server, listening(port, stop.signal)]);
		if (ended) return failAll(`The server did not listen on $PORT. ${ended === "never" ? "" : `It ${describeExit(ended)}.\n${ended.output}`}`);
		let passed = 0;
		for (const file of scenarios) {
			const exit = await sh(settings.command, holdout, {
				env: {
					...shared,
					SCENARIO: file
				},
				timeoutMs: settings.timeoutMs
			});
			log(succeeded(exit) ? `✓ ${file}` : `✗ ${file} ${describeExit(exit)}\n${exit.output}`);
			passed += Number(succeeded(exit));
		}
		return digestScenarios(holdout, scenarios) !== scenariosBefore ? failAll("The scenarios were changed while they ran.") : {
			passed,
			failed: scenarios.length - passed
		};
	} finally {
		stop.abort();
		await server;
	}
}
/** A digest of the scenarios' contents, and of the fact that one is missing. */
function digestScenarios(holdout, files) {
	return digest(files.map((file) => tryRead(() => fs.readFileSync(path.join(holdout, file), "base64"))));
}
async function freePort() {
	const server = net.createServer().listen(0, "127.0.0.1");
	await once(server, "listening");
	const { port } = server.address();
	await once(server.close(), "close");
	return port;
}
function listening(port, signal) {
	const connect = async () => {
		const socket = net.connect(port, "127.0.0.1");
		await once(socket, "connect").finally(() => socket.destroy());
	};
	return pRetry(connect, {
		forever: true,
		minTimeout: 50,
		maxTimeout: 500,
		maxRetryTime: START_MS,
		signal
	}).catch(() => "never");
}
// src/features/holdout/run-locally.ts
/** The real path of a holdout's folder. Throws unless its settings are valid and it is outside the project. */
function resolveHoldoutFolder(root, given) {
	const top = topOf(root);
	readHoldoutSettings(path.resolve(given));
	const folder = fs.realpathSync(given);
	if (`${folder}/`.startsWith(`${top}/`)) throw new UserError(`${given} is inside the project, where its agents can read it. Move it out, or name the project with --dir.`);
	return folder;
}
/** Copies specs into a holdout's folder, for an agent there to write scenarios from. */
function mirrorSpecsLocally(root, name, folder) {
	const mirror = path.join(folder, MIRROR, path.relative(topOf(root), root));
	for (const file of specsToMirror(root, name)) replaceFile(path.join(mirror, file), fs.readFileSync(path.join(root, file)));
}
/** Runs the scenarios against a copy of the project, with no model key in their environment. */
function runHoldoutLocally(root, folder, { ref, env: inherited, signal, log }) {
	const top = topOf(root);
	const keys = allKeyVariables(readProject(new ProjectFiles(root)).project);
	const env = Object.fromEntries(Object.entries(inherited).filter(([name]) => !keys.includes(name)));
	return withFolder(fs.realpathSync(os.tmpdir()), async (project) => {
		await (ref ? exportCommit(new Git(top), ref, project) : copyWorkingTree(top, project));
		return runScenarios({
			holdout: folder,
			project,
			env,
			signal,
			log
		});
	});
}
async function exportCommit(git, ref, to) {
	const commit = await git.commitOf(ref);
	if (!commit) throw new UserError(`There is no commit ${ref} in ${git.top}. Name a branch or a commit.`);
	await git.run([
		"clone",
		"--quiet",
		"--shared",
		"--no-checkout",
		"--template=",
		".",
		to
	]);
	await new Git(to).run([
		"checkout",
		"--quiet",
		"--detach",
		commit
	]);
}
// src/entry/cli/holdout.ts
/** Runs a folder's scenarios against a copy of the project, or with `--spec`, has an agent write some. */
async function holdout(options, output) {
	const root = findProjectRoot(path.resolve(options.dir));
	const folder = resolveHoldoutFolder(root, options.folder);
	if (options.spec !== void 0) {
		mirrorSpecsLocally(root, locatePlaybook(options).name, folder);
		return run({
			dir: folder,
			playbook: SCENARIOS,
			agentCommand: options.agentCommand
		}, output);
	}
	const log = (text) => void (options.verbose && output.printError(text));
	const counts = await runHoldoutLocally(root, folder, {
		ref: options.ref,
		env: process.env,
		signal: stopSignal(),
		log
	});
	const status = isPass(counts) ? "passed" : "failed";
	output.result({
		status,
		...counts
	}, `${mark(output.colors, status)} ${describeCounts(counts)}`);
	return EXIT[status];
}
export { holdout };
